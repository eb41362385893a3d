# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Compile the right edition of the driver, and put it on a board's drive."""

from __future__ import annotations

import argparse
import importlib.util
import json
from pathlib import Path

from .. import mpy
from .._common import UserError, printable
from . import exchange
from .drive import Board, find_board, read_board


def _files(board: Board, edition: str) -> dict[Path, bytes]:
    """What to put in ``lib/``."""
    files = mpy.small_package() if edition == "small" else mpy.package()
    folders = board.drive, board.drive / "lib"
    if board.is_samd21 and not any(
        exchange.present(folder, "adafruit_pixelbuf") for folder in folders
    ):
        spec = importlib.util.find_spec("adafruit_pixelbuf")
        if not (spec and spec.origin):
            raise UserError("adafruit_pixelbuf is missing; pip install this project again")
        files[Path("adafruit_pixelbuf.mpy")] = mpy.compiled(Path(spec.origin), "pixelbuf.py")
    return files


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
    exchange.put(board.drive, files)
    notes = [
        f"Delete {printable(str(path))}: the board would import that in its place."
        for path in exchange.present(board.drive, "adafruit_sk6805")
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
