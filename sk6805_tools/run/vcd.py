# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Record the data lines as a Value Change Dump."""

from __future__ import annotations

import heapq
import re
import sys
from array import array
from collections.abc import Iterator
from pathlib import Path

from .._common import replacing
from .wire import Pulses

# PulseView holds a sample for every tick of the timescale, so it is no finer than is needed.
TICK_NS = 10
MAX_EDGES = 10_000_000


class VcdRecorder:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._edges: dict[str, array[int]] = {}
        self._ends: dict[str, float] = {}
        self._full = False

    def add(self, name: str, now_ns: float, lead_ns: float, pulses: Pulses) -> None:
        if self._full:
            return
        if sum(map(len, self._edges.values())) + 2 * len(pulses) > MAX_EDGES:
            self._full = True
            return
        at = max(now_ns, self._ends.get(name, 0)) + max(lead_ns, TICK_NS)
        edges = []
        for high, low in pulses:
            edges += [round(at / TICK_NS), round((at + high) / TICK_NS)]
            at += high + low
        self._ends[name] = at
        self._edges.setdefault(name, array("q")).extend(edges)

    def save(self) -> None:
        def changes(code: str, edges: array[int]) -> Iterator[tuple[int, str]]:
            levels = f"1{code}", f"0{code}"
            return ((tick, levels[i % 2]) for i, tick in enumerate(edges))

        codes = {name: f"s{i}" if i > 93 else chr(33 + i) for i, name in enumerate(self._edges)}
        with replacing(self._path) as scratch, scratch.open("w", encoding="ascii") as file:
            file.write("$version sk6805 run $end\n")
            rate = f"{len(codes)}/{len(codes)} channels at {1000 // TICK_NS} MHz"
            file.write(f"$comment\n  Acquisition with {rate}\n$end\n")
            file.write(f"$timescale {TICK_NS} ns $end\n$scope module board $end\n")
            for name, code in codes.items():
                file.write(f"$var wire 1 {code} {re.sub('[^A-Za-z0-9]', '_', name)} $end\n")
            file.write("$upscope $end\n$enddefinitions $end\n#0\n")
            file.writelines(f"0{code}\n" for code in codes.values())
            last = 0
            for tick, change in heapq.merge(
                *(changes(codes[n], e) for n, e in self._edges.items())
            ):
                file.write(f"{change}\n" if tick == last else f"#{tick}\n{change}\n")
                last = tick
            file.write(f"#{round(max(self._ends.values()) / TICK_NS) + 1}\n")
        if self._full:
            print(f"{self._path} holds only the first {MAX_EDGES:,} edges", file=sys.stderr)
