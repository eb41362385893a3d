# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Open a capture: tell its format from its content, decode its text, and show progress."""

from __future__ import annotations

import codecs
import io
import re
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain, islice
from pathlib import Path

from .._common import UserError, printable
from . import csv_layout, scope_layout
from .capture import MAX_BYTES, Capture
from .read_csv import NotALevel, read_csv
from .read_scope import read_scope
from .read_sr import read_sr
from .read_vcd import read_vcd

_CHUNK = 1 << 20


class Progress:
    """A percentage on stderr, once a job has lasted a second."""

    def __init__(self, label: str) -> None:
        self._label = label
        self._live = sys.stderr.isatty()
        self._due = time.monotonic() + (1 if self._live else 5)
        self._shown = False

    def __call__(self, fraction: float) -> None:
        if time.monotonic() >= self._due:
            self._due = time.monotonic() + (0.2 if self._live else 5)
            self._shown = True
            end = "\r" if self._live else "\n"
            print(f"{self._label} {fraction:4.0%}", end=end, file=sys.stderr, flush=True)

    def __enter__(self) -> Progress:
        return self

    def __exit__(self, *_: object) -> None:
        if self._shown and self._live:
            print("\x1b[K", end="", file=sys.stderr, flush=True)


def _encoding(head: bytes) -> str:
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    for encoding, high_bytes in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if high_bytes.count(0) > len(head) * 0.4 and head.count(0) < len(head) * 0.6:
            return encoding
    if b"\0" in head or head.startswith(b"<SALEAE>"):
        raise UserError("it is binary, and not a sigrok .sr; export the capture as CSV or VCD")
    try:
        codecs.getincrementaldecoder("utf-8")().decode(head)
    except UnicodeDecodeError:
        return "cp1252"  # a wrong guess can garble only a channel's name
    return "utf-8-sig"


def _blocks(path: Path, encoding: str, size: int, progress: Progress) -> Iterator[str]:
    """Yield the text in blocks of whole lines."""
    rest = ""
    with path.open("rb") as file, io.TextIOWrapper(file, encoding, errors="replace") as text:
        while block := text.read(_CHUNK):
            whole, newline, rest = (rest + block).rpartition("\n")
            if len(rest) > _CHUNK:
                raise UserError(
                    "it has a line of over a megabyte, so it is not a CSV or VCD capture"
                )
            progress(file.tell() / size)
            if newline:
                yield whole
    if rest:
        yield rest


def _any_csv(
    blocks: Callable[[], Iterator[str]], channel: str | None, rate_hz: float | None
) -> Capture:
    """Read levels or volts. Where the header does not say which, the numbers do."""

    def lines() -> Iterator[str]:
        return chain.from_iterable(block.split("\n") for block in blocks())

    head = [line[:20_000] for line in islice(lines(), 200)]
    layout = scope_layout.find_layout(head, rate_hz) if scope_layout.says_volts(head) else None
    if not layout:
        try:
            return read_csv(blocks(), csv_layout.find_layout(head, rate_hz), channel)
        except (csv_layout.NoLevels, NotALevel):
            layout = scope_layout.find_layout(head, rate_hz)
            if not layout:
                raise
    return read_scope(lines(), layout, channel)


def read(path: Path, channel: str | None, rate_hz: float | None) -> Capture:
    try:
        size = path.stat().st_size
        if not path.is_file():
            raise UserError("it is not a file")
        if not size:
            raise UserError("it is empty")
        if size > MAX_BYTES:
            raise UserError("it is over the limit of 1 GiB; export a shorter stretch, or as .sr")
        with path.open("rb") as file, Progress(f"reading {printable(path.name)}") as progress:
            head = file.read(1 << 16)
            file.seek(0)
            if head.startswith((b"PK\3\4", b"PK\5\6")):
                return read_sr(file, channel, rate_hz, progress)
            encoding = _encoding(head)
            blocks = partial(_blocks, path, encoding, size, progress)
            start = head.decode(encoding, "replace")
            if re.search(r"(?m)^(import \w|from [\w.]+ import |def \w+\()", start):
                raise UserError("it is a program, not a capture; try it with sk6805 run")
            if start.lstrip().startswith("$") or "$enddefinitions" in start:
                return read_vcd(blocks(), channel)
            return _any_csv(blocks, channel, rate_hz)
    except OSError as error:
        raise UserError(error.strerror or str(error)) from error
    except UnicodeError as error:
        raise UserError(f"its text cannot be decoded ({error}); save it as UTF-8") from error
