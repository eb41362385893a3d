# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Exchange libraries on a board's drive, so that the board can import a whole one at every moment.

Renaming a folder over another takes two steps, and the board may be unplugged between them. But
a board looks in the drive's top folder before it looks in ``lib``. So a new library waits there
while the old one is moved away, and only then goes to ``lib``.
"""

from __future__ import annotations

import contextlib
import errno
import os
import shutil
from pathlib import Path

from .._common import UserError, printable

_FORMS = ("", ".mpy", ".py")  # a package's folder, or one file
_SCRATCH = ".sk6805-install"
_WAITING = "waiting-"  # the start of a marker's name: the rest names a library in the top folder

Files = dict[Path, bytes]


def present(folder: Path, library: str) -> list[Path]:
    return [path for form in _FORMS if os.path.lexists(path := folder / f"{library}{form}")]


def _drop_twins(path: Path) -> None:
    """On a FAT drive, macOS gives each file and folder a twin of 4 KB, whose name begins ``._``."""
    path.with_name(f"._{path.name}").unlink(missing_ok=True)


def _write(path: Path, data: bytes) -> None:
    for folder in reversed(path.parents):
        if not folder.exists():
            folder.mkdir()
            _drop_twins(folder)
    with path.open("wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())
    _drop_twins(path)


def _moves_into_lib(source: Path, lib: Path) -> list[tuple[Path, Path]]:
    old = [(path, lib / _SCRATCH / f"old-{path.name}") for path in present(lib, source.stem)]
    return [*old, (source, lib / source.name)]


def _finish_earlier(lib: Path) -> None:
    """Complete an exchange that was unplugged, and clear away what it left."""
    for marker in (lib / _SCRATCH).glob(f"{_WAITING}*"):
        waiting = lib.parent / marker.name.removeprefix(_WAITING)
        if waiting.exists() and not (lib / _SCRATCH / waiting.name).exists():
            for source, target in _moves_into_lib(waiting, lib):
                source.rename(target)
        marker.unlink()
    shutil.rmtree(lib / _SCRATCH, ignore_errors=True)


def _plan(lib: Path, names: list[str]) -> list[tuple[Path, Path]]:
    moves = []
    for name in names:
        source = lib / _SCRATCH / name
        if present(lib, source.stem) and not present(lib.parent, source.stem):
            _write(source.with_name(_WAITING + name), b"")
            moves.append((source, lib.parent / name))
            source = lib.parent / name
        moves += _moves_into_lib(source, lib)
    return moves


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    """Make every move, or undo those that were made."""
    begun: list[tuple[Path, Path]] = []
    try:
        for source, target in moves:
            begun.append((source, target))
            source.rename(target)
    except BaseException:
        for source, target in reversed(begun):
            if not os.path.lexists(source):  # the last may not have taken place
                target.rename(source)
        raise


def _exchange(lib: Path, files: Files) -> None:
    had_lib, names = lib.exists(), list(dict.fromkeys(path.parts[0] for path in files))
    try:
        _finish_earlier(lib)
        for path, data in files.items():
            _write(lib / _SCRATCH / path, data)
        _move_all(_plan(lib, names))
        for name in names:
            _drop_twins(lib / name)
    finally:
        with contextlib.suppress(OSError):
            _finish_earlier(lib)
            if not had_lib:
                lib.rmdir()  # which fails unless it is empty
    if hasattr(os, "sync"):
        os.sync()  # so that the board may be unplugged at once


def put(drive: Path, files: Files, if_full: str = "") -> None:
    """Put files in ``lib``, in the place of every earlier form of their libraries."""
    try:
        _exchange(drive / "lib", files)
    except OSError as error:
        why = f"cannot be written: {error.strerror}"
        if error.errno == errno.ENOSPC:
            kb = sum(-(-len(data) // 512) + 1 for data in files.values()) // 2 + 2
            why = f"is full; {if_full}delete some files, until about {kb} KB is free"
        elif error.errno in (errno.EROFS, errno.EACCES, errno.EPERM):
            why = "is read-only; see that boot.py does not remount it, and plug it in again"
        raise UserError(f"{printable(str(drive))} {why}") from error
