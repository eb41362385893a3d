# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Find a CircuitPython board's drive, and read what board it is."""

from __future__ import annotations

import contextlib
import ctypes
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
_NO_CIRCUITPYTHON = (
    "{} is a board that is waiting for firmware; get CircuitPython for it from "
    "circuitpython.org, and copy that UF2 file there first"
)


@dataclass(frozen=True)
class Board:
    drive: Path
    name: str
    major_version: int
    processor: str  # in lower case
    board_id: str = ""

    @property
    def is_samd21(self) -> bool:
        return "samd21" in self.processor or self.processor == "sensebox"

    @property
    def has_pixelbuf(self) -> bool:
        """Whether it is sure to have that built in. If it has, it ignores a copy in ``lib``."""
        return self.processor.startswith(("rp2", "esp32")) and "zephyr" not in self.board_id

    @property
    def is_small(self) -> bool:
        """Whether its memory is too little for the full edition."""
        return self.is_samd21 or "imxrt101" in self.processor


def is_bootloader(drive: Path) -> bool:
    return os.path.isfile(drive / "INFO_UF2.TXT")


def _is_blank(drive: Path) -> bool:
    """A board whose file system is damaged shows an empty drive that is called NO NAME."""
    with contextlib.suppress(OSError):
        is_unnamed = re.fullmatch(r"NO[ _]NAME ?\d*", drive.name.upper())
        return bool(is_unnamed) and all(path.name.startswith(".") for path in drive.iterdir())
    return False


def _why_not_a_drive(drive: Path) -> str | None:
    """What is wrong with a place that seems to belong to a board."""
    name, path = printable(str(drive)), drive / "boot_out.txt"
    if os.path.isfile(path):
        what = "does not name a version of CircuitPython"
        with contextlib.suppress(OSError), path.open("rb") as file:
            head = file.read(4096)
            what = "is in UTF-16" if b"\0" in head.strip(b"\0") else what if head else "is empty"
        return f"the boot_out.txt in {name} {what}; delete it and reset the board, which writes it"
    if is_bootloader(drive):
        return _NO_CIRCUITPYTHON.format(name)
    if _is_blank(drive):
        return (
            f"{name} is empty and has no name, as a board's drive is when its file system is "
            "damaged; at the board's console, run: import storage; storage.erase_filesystem()"
        )
    for folder in list(drive.absolute().parents)[:2]:
        if os.path.isfile(folder / "boot_out.txt"):
            return (
                f"{name} is not a board's drive, but a folder on one; name {printable(str(folder))}"
            )
    if drive.name.lower() == "lib":
        return f"the files go in a folder called lib, so name the one above {name}"
    return None


def is_plain_folder(path: Path) -> bool:
    """Whether it is, or could be made as, a folder whose files the user will upload to a board."""
    is_folder = path.is_dir() or (not os.path.lexists(path) and path.parent.is_dir())
    return is_folder and not _why_not_a_drive(path)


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
            _why_not_a_drive(drive)
            or f"{printable(str(drive))} is not a board's drive: it has no "
            "boot_out.txt from CircuitPython. For a board that has no drive, run sk6805 install "
            "with a folder's name and add --edition, then upload the result"
        )
    board_id = "".join(re.findall(r"Board ID:(\S+)", text))
    return Board(drive, printable(found[2]), int(found[1]), found[3].lower(), board_id)


def mount_points() -> list[str]:
    if sys.platform == "win32":
        ctypes.windll.kernel32.SetErrorMode(1)  # or an empty card reader may open a dialog
        return [f"{letter}:\\" for letter in string.ascii_uppercase[2:]]
    places = [place for pattern in _MOUNTED_UNDER for place in glob.glob(pattern)]
    with contextlib.suppress(OSError):
        for line in os.fsdecode(_MOUNT_TABLE.read_bytes()).splitlines():
            _, place, kind, *_ = line.split(" ")
            if kind in ("vfat", "msdos", "drvfs"):
                places.append(place.replace("\\040", " "))
    return sorted(set(map(os.path.realpath, places)))


def find_board() -> Board:
    boards, places = [], mount_points()
    for place in places:
        with contextlib.suppress(UserError):
            boards.append(read_board(Path(place)))
    if not boards:
        raise UserError(
            next(filter(None, (_why_not_a_drive(Path(place)) for place in places)), None)
            or "no CIRCUITPY drive was found; plug the board in, or name its drive. For a board "
            "that has none, name any folder and add --edition"
        )
    if len(boards) > 1:
        drives = printable(", ".join(str(board.drive) for board in boards))
        raise UserError(f"more than one board is plugged in; name one of {drives}")
    return boards[0]
