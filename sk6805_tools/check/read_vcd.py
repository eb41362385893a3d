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
# VHDL simulators add weak levels (L, H) and more kinds of unknown (U, W, -).
_LEVELS = {**dict.fromkeys("0zZlL", 0), **dict.fromkeys("1hH", 1), **dict.fromkeys("xXuUwW-")}
_NOT_WIRES = ("real", "realtime", "real_parameter", "shortreal", "string", "event")
_DEEPEST = 32  # scopes that a name can show

#: Each one-bit signal's code, and its scopes and name. One code may have several.
Variables = list[tuple[str, tuple[str, ...]]]


def _section(words: Iterator[str]) -> list[str]:
    return list(islice(takewhile("$end".__ne__, words), 100_000))


def _header(words: Iterator[str]) -> tuple[float, float | None, Variables]:
    """Return the ns of a tick, the sample rate if stated, and the one-bit signals."""
    tick_ns, rate = None, None
    names: Variables = []
    scopes: list[str] = []
    for word in words:
        if not word.startswith("$"):
            continue  # sigrok-cli may print a META line first
        body = _section(words)
        if word == "$timescale":
            match = re.fullmatch(r"([0-9]{1,9}(?:\.[0-9]+)?)([munpf]?s)", "".join(body).lower())
            tick_ns = match and float(match[1]) * _UNIT_NS[match[2]]
        elif word == "$comment" and body[:1] == ["Acquisition"]:
            rate = parse_rate("".join(body[-2:]))
        elif word == "$scope":
            scopes.append("".join(body[-1:]))
        elif word == "$upscope":
            del scopes[-1:]
        elif word == "$var" and len(body) >= 4 and body[1] == "1" and body[0] not in _NOT_WIRES:
            names.append((body[2], (*scopes[-_DEEPEST:], " ".join(body[3:]))))
        elif word == "$enddefinitions":
            if not tick_ns:
                raise UserError(
                    "it has no usable $timescale; add one, such as $timescale 1 ns $end"
                )
            if not names:
                raise UserError("it has no one-bit signal; export the data line as its own wire")
            return tick_ns, rate, names
    raise UserError("its VCD header has no $enddefinitions; export it again")


def _ends(path: tuple[str, ...]) -> list[str]:
    """The ways to name a signal, shortest first: data, b.data, top.b.data."""
    return [".".join(path[-count:]) for count in range(1, len(path) + 1)]


def _choose(variables: Variables, wanted: str | None) -> dict[str, Channel]:
    """Return the channels to read, by code. Each has the shortest name that is its alone."""
    owners: dict[str, set[str]] = {}
    for code, path in variables:
        for end in _ends(path):
            owners.setdefault(end.lower(), set()).add(code)
    names: dict[str, str] = {}
    for code, path in variables:
        own = (end for end in _ends(path) if len(owners[end.lower()]) == 1)
        names.setdefault(code, next(own, path[-1]))
    codes = owners.get((wanted or "").strip().lower(), set())
    if len(codes) > 1:
        listed = ", ".join([quote(name) for code, name in names.items() if code in codes][:32])
        raise UserError(f"several signals have that name; give --channel one of {listed}")
    if codes:
        return {code: Channel(names[code]) for code in codes}
    order = list(names)
    return {order[i]: channel for i, channel in pick(list(names.values()), wanted).items()}


def read_vcd(blocks: Iterable[str], wanted: str | None) -> Capture:
    channels: dict[int, Channel] = {}

    def split(block: str) -> list[str]:
        check_size(channels)
        return block.split()

    words = chain.from_iterable(map(split, blocks))
    tick_ns, rate, names = _header(words)
    by_code = _choose(names, wanted)
    channels.update(enumerate(by_code.values()))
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
