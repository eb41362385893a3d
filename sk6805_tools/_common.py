# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What the commands share: errors, chip names, optional libraries and safe output."""

from __future__ import annotations

import argparse
import contextlib
import errno
import importlib.util
import os
import re
import stat
import sys
import textwrap
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from adafruit_sk6805 import Chip, chips

CHIPS = {name: chip for name, chip in vars(chips).items() if isinstance(chip, Chip)}
_FIRST = list(CHIPS)[:5]


class UserError(Exception):
    """A problem that the user can mend. The command prints it and exits with 2."""


def chip_named(text: str) -> Chip:
    """Find a chip by its constant, its part number, or the start of either."""

    def key(name: str) -> str:
        return re.sub("^sk6805", "", re.sub("[^a-z0-9]", "", name.lower()))

    typed = key(text)
    if sold_as := re.fullmatch("neopixels?(rgbw?)?", typed):
        return CHIPS["ANY_NEOPIXEL_RGBW" if sold_as[1] == "rgbw" else "ANY_NEOPIXEL"]
    family_only = not typed and bool(text.strip())  # just "sk6805"
    matches = {
        name: chip
        for name, chip in CHIPS.items()
        if key(name).startswith(typed) or key(chip.name).startswith(typed)
        if not family_only or chip.name.startswith("SK6805")
    }
    exact = [chip for name, chip in matches.items() if typed in (key(name), key(chip.name))]
    # A short name that picks out one of the first five has always meant that one.
    for found in (exact, list(matches.values()), [matches[n] for n in matches if n in _FIRST]):
        if len(found) == 1:
            return found[0]
    problem = "could be more than one chip" if matches else "is not a known chip"
    raise argparse.ArgumentTypeError(
        f"{text!r} {problem}; choose from {', '.join(matches or CHIPS)}"
    )


def part_name(chip: Chip) -> str:
    """The chip's name, for wherever its figures are shown."""
    return chip.name + " (second-hand figures)" * chip.second_hand


def number(kind: type, low: float, high: float) -> Callable[[str], float]:
    """Return an argparse type for a number in a range."""

    def parse(text: str) -> float:
        with contextlib.suppress(ValueError):
            if low <= kind(text) <= high:
                return kind(text)
        what = "a whole number" if kind is int else "a number"
        raise argparse.ArgumentTypeError(f"{text!r} is not {what} from {low} to {high}")

    return parse


def require(module: str, purpose: str) -> None:
    if importlib.util.find_spec(module) is None:
        raise UserError(
            f"{purpose} needs the tools extra ({module} is missing). "
            'In the project\'s folder, run: pip install ".[tools]"'
        )


def is_broken_pipe(error: OSError) -> bool:
    """Windows reports a write to a pipe that has no reader as an invalid argument."""
    on_windows = sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename
    return isinstance(error, BrokenPipeError) or on_windows


def printable(text: str) -> str:
    """Keep a name from a file from steering the terminal."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)


def wrapped(text: str, indent: int = 0) -> str:
    """Fold each long line to fit a terminal of 80 columns, with its later lines indented."""
    folder = textwrap.TextWrapper(
        79, subsequent_indent=" " * indent, break_long_words=False, break_on_hyphens=False
    )
    return "\n".join(folder.fill(line) if len(line) > 79 else line for line in text.split("\n"))


def table(rows: Sequence[Sequence[object]]) -> str:
    cells = [[str(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)


def folded_table(rows: Sequence[Sequence[object]]) -> str:
    """A table whose last column runs on to more lines where it would pass the 80th."""
    indent = sum(max(len(str(row[i])) for row in rows) + 2 for i in range(len(rows[0]) - 1))
    return wrapped(table(rows), indent)


def check_target(path: Path, *inputs: Path | None) -> None:
    """Refuse, before any work is done, a file that could not or should not be written."""
    if any(other and other.resolve() == path.resolve() for other in inputs):
        raise UserError(f"{path} is already used by this command; choose another name")
    if path.exists() and not stat.S_ISREG(path.stat().st_mode):
        raise UserError(f"cannot write {path}: it is not a regular file")
    if not path.parent.is_dir() or not os.access(path.parent, os.W_OK):
        raise UserError(f"cannot write {path}: {path.parent} is not a folder that you may write to")


@contextlib.contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch name that becomes ``path`` only if the block succeeds."""
    path = path.resolve()
    scratch = path.with_name(f".{os.getpid()}-{path.name}")
    try:
        yield scratch
        os.replace(scratch, path)
    except OSError as error:
        raise UserError(f"cannot write {path}: {error.strerror or error}") from error
    finally:
        scratch.unlink(missing_ok=True)
