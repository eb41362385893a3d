# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Value Change Dump (IEEE 1364), as far as one-bit signals go.

pyvcd's tokenizer takes over ten seconds for a million edges, so the words are split here.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice, takewhile

from .._common import UserError
from .capture import Capture, Channel, check_size, parse_rate, pick, quote

_UNIT_NS = {"s": 1e9, "ms": 1e6, "us": 1e3, "ns": 1, "ps": 1e-3, "fs": 1e-6}
# An undriven line is low: DIN has a pull-down. An unknown level is a gap in the data.
_LEVELS = {"0": 0, "1": 1, "z": 0, "Z": 0, "x": None, "X": None}


def _section(words: Iterator[str]) -> list[str]:
    return list(islice(takewhile("$end".__ne__, words), 100_000))


def _header(words: Iterator[str]) -> tuple[float, float | None, dict[str, str]]:
    """Return the ns of a tick, the sample rate if stated, and each one-bit signal's name."""
    tick_ns, rate = None, None
    names: dict[str, str] = {}
    for word in words:
        if not word.startswith("$"):
            continue  # sigrok-cli may print a META line first
        body = _section(words)
        if word == "$timescale":
            match = re.fullmatch(r"([0-9]{1,9}(?:\.[0-9]+)?)([munpf]?s)", "".join(body).lower())
            tick_ns = match and float(match[1]) * _UNIT_NS[match[2]]
        elif word == "$comment" and body[:1] == ["Acquisition"]:
            rate = parse_rate("".join(body[-2:]))
        elif word == "$var" and len(body) >= 4 and body[1] == "1":
            names.setdefault(body[2], " ".join(body[3:]))
        elif word == "$enddefinitions":
            if not tick_ns:
                raise UserError(
                    "it has no usable $timescale; add one, such as $timescale 1 ns $end"
                )
            if not names:
                raise UserError("it has no one-bit signal; export the data line as its own wire")
            return tick_ns, rate, names
    raise UserError("its VCD header has no $enddefinitions; export it again")


def read_vcd(blocks: Iterable[str], wanted: str | None) -> Capture:
    channels: dict[int, Channel] = {}

    def split(block: str) -> list[str]:
        check_size(channels)
        return block.split()

    words = chain.from_iterable(map(split, blocks))
    tick_ns, rate, names = _header(words)
    channels.update(pick(list(names.values()), wanted))
    by_code = {code: channels[i] for i, code in enumerate(names) if i in channels}
    tick, now = 0, 0.0
    for word in words:
        kind, rest = word[0], word[1:]
        if kind == "#":
            if not (rest.isdecimal() and len(rest) < 25 and int(rest) >= tick):
                raise UserError(f"{quote(word)} after #{tick} is not a later time; export it again")
            tick = int(rest)
            now = tick * tick_ns
            continue
        if kind in "bBrRsS":  # a vector, a real or a string, whose code is the next word
            kind, rest = word[-1], next(words, "")
            if rest not in by_code:
                continue
        if kind in _LEVELS:
            if rest in by_code:
                by_code[rest].set(now, _LEVELS[kind])
        elif word == "$comment":
            _section(words)
        elif kind != "$":
            raise UserError(f"{quote(word)} at #{tick} is not a VCD value; export it again")
    check_size(channels)
    for channel in channels.values():
        channel.finish(now)
    return Capture(list(channels.values()), rate, tick_ns, maybe_simulated=True)
