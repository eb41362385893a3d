# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Compile the right edition of the driver, and put it on a board's drive."""

from __future__ import annotations

import argparse
import contextlib
import errno
import importlib.util
import json
import os
import shutil
from pathlib import Path

from .. import mpy
from .._common import UserError, printable
from .drive import Board, find_board, read_board

_FORMS = ("", ".mpy", ".py")  # a package's folder, or one file


def _present(folder: Path, library: str) -> list[Path]:
    return [path for form in _FORMS if os.path.lexists(path := folder / f"{library}{form}")]


def _files(board: Board, edition: str) -> dict[Path, bytes]:
    """What to put in ``lib/``."""
    if edition == "small":
        files = {Path("adafruit_sk6805.mpy"): mpy.compiled(mpy.SOURCE / "small.py", "small.py")}
    else:
        files = mpy.package()
    folders = board.drive, board.drive / "lib"
    if board.is_samd21 and not any(_present(folder, "adafruit_pixelbuf") for folder in folders):
        spec = importlib.util.find_spec("adafruit_pixelbuf")
        if not (spec and spec.origin):
            raise UserError("adafruit_pixelbuf is missing; pip install this project again")
        files[Path("adafruit_pixelbuf.mpy")] = mpy.compiled(Path(spec.origin), "pixelbuf.py")
    return files


def _replace(lib: Path, files: dict[Path, bytes]) -> None:
    """Write everything beside the earlier install, and only then exchange the two by renaming."""
    scratch = lib / ".sk6805-install"
    with contextlib.ExitStack() as undo:
        if not lib.exists():
            lib.mkdir()
            undo.callback(lib.rmdir)
        shutil.rmtree(scratch, ignore_errors=True)  # left by an install that was unplugged
        undo.callback(shutil.rmtree, scratch, ignore_errors=True)
        for name, code in files.items():
            (scratch / name).parent.mkdir(parents=True, exist_ok=True)
            with (scratch / name).open("wb") as file:
                file.write(code)
                file.flush()
                os.fsync(file.fileno())
        moves = [(old, scratch / f"old-{old.name}") for old in _present(lib, "adafruit_sk6805")]
        moves += [(new, lib / new.name) for new in scratch.iterdir()]
        for source, target in moves:
            source.rename(target)
            undo.callback(target.rename, source)
        undo.pop_all()
    shutil.rmtree(scratch, ignore_errors=True)
    if hasattr(os, "sync"):
        os.sync()  # so that the board may be unplugged at once


def _why_not(error: OSError, files: dict[Path, bytes]) -> str:
    if error.errno == errno.ENOSPC:
        kb = sum(-(-len(code) // 512) + 1 for code in files.values()) // 2 + 2
        return f"is full; delete some files, until about {kb} KB is free"
    if error.errno in (errno.EROFS, errno.EACCES, errno.EPERM):
        return "is read-only; see that boot.py does not remount it, and plug it in again"
    return f"cannot be written: {error.strerror}"


def main(args: argparse.Namespace) -> int:
    board = read_board(args.drive) if args.drive else find_board()
    drive = printable(str(board.drive))
    if board.major_version < 9:
        raise UserError(
            f"{drive} has CircuitPython {board.major_version}; "
            "put version 9 or later on the board, from circuitpython.org"
        )
    edition = args.edition or ("small" if board.is_small else "full")
    try:
        files = _files(board, edition)
    except RuntimeError as error:
        raise UserError(str(error)) from error
    try:
        _replace(board.drive / "lib", files)
    except OSError as error:
        raise UserError(f"{drive} {_why_not(error, files)}") from error
    notes = [
        f"Delete {printable(str(path))}: the board would import that in its place."
        for path in _present(board.drive, "adafruit_sk6805")
    ]
    if edition == "full" and board.is_samd21:
        notes.append("A SAMD21 has room only for the small edition, and loads that from it.")
    added = sorted({name.parts[0] for name in files})
    if args.json:
        result = {"drive": str(board.drive), "board": board.name, "edition": edition}
        print(json.dumps({**result, "installed": added, "notes": notes}))
    else:
        print(f"Installed the {edition} edition on the {board.name}:")
        print(
            *(f"  {printable(str(board.drive / 'lib' / name))}" for name in added), *notes, sep="\n"
        )
    return 0
