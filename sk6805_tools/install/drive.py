# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Find a CircuitPython board's drive, and read what board it is."""

from __future__ import annotations

import contextlib
import glob
import os
import re
import string
import sys
from dataclasses import dataclass
from pathlib import Path

from .._common import UserError, printable

_BANNER = re.compile(r"CircuitPython (\d{1,4})\.\S+ on \S+; (.*) with (\S+)")
_MOUNTED_UNDER = ("/Volumes/*", "/media/*", "/media/*/*", "/run/media/*/*", "/mnt/*/removable/*")
_MOUNT_TABLE = Path("/proc/mounts")


@dataclass(frozen=True)
class Board:
    drive: Path
    name: str
    major_version: int
    processor: str  # in lower case

    @property
    def is_samd21(self) -> bool:
        return "samd21" in self.processor

    @property
    def is_small(self) -> bool:
        """Whether its memory is too little for the full edition."""
        return self.is_samd21 or "imxrt101" in self.processor


def read_board(drive: Path) -> Board:
    """A board writes its name and version to ``boot_out.txt`` each time that it starts."""
    path, text = drive / "boot_out.txt", ""
    with contextlib.suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                text = file.read(4096).decode(errors="replace")
    found = _BANNER.search(text)
    if not found:
        raise UserError(
            f"{printable(str(drive))} is not a board's drive: it has no boot_out.txt "
            "from CircuitPython"
        )
    return Board(drive, printable(found[2]), int(found[1]), found[3].lower())


def mount_points() -> list[str]:
    if sys.platform == "win32":
        return [f"{letter}:\\" for letter in string.ascii_uppercase[2:]]
    places = [place for pattern in _MOUNTED_UNDER for place in glob.glob(pattern)]
    with contextlib.suppress(OSError):
        for line in os.fsdecode(_MOUNT_TABLE.read_bytes()).splitlines():
            _, place, kind, *_ = line.split(" ")
            if kind in ("vfat", "msdos", "drvfs"):
                places.append(place.replace("\\040", " "))
    return sorted(set(map(os.path.realpath, places)))


def find_board() -> Board:
    boards = []
    for place in mount_points():
        with contextlib.suppress(UserError):
            boards.append(read_board(Path(place)))
    if not boards:
        raise UserError("no CIRCUITPY drive was found; plug the board in, or name its drive")
    if len(boards) > 1:
        drives = printable(", ".join(str(board.drive) for board in boards))
        raise UserError(f"more than one board is plugged in; name one of {drives}")
    return boards[0]
