# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""The program's buttons, pads, knobs and encoders, as ``--set`` and the keyboard work them."""

from __future__ import annotations

import math
import string
import threading
import time
from bisect import bisect_right, insort
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from .._common import UserError

BUTTON, PAD, KNOB, ENCODER = "button", "touch pad", "knob", "encoder"
_RANGES = {BUTTON: (0, 1), PAD: (0, 1), KNOB: (0, 65535), ENCODER: (-math.inf, math.inf)}
_KNOB_STEP = 4096
# A terminal does not report a key's release, so a press lasts this long.
_PRESS_S = 0.25

Change = tuple[float, int]  # when, and the reading from then on


@dataclass
class Input:
    name: str
    kind: str
    rest: int  # the reading until something changes it
    key: str
    changes: list[Change]
    clock: Callable[[], float]
    release: Change | None = None

    def between(self, after_s: float, until_s: float) -> list[Change]:
        first, last = (bisect_right(self.changes, (s, math.inf)) for s in (after_s, until_s))
        return self.changes[first:last]

    @property
    def value(self) -> int:
        past = bisect_right(self.changes, (self.clock(), math.inf))
        return self.changes[past - 1][1] if past else self.rest

    def work(self, shifted: bool) -> None:
        """Its key presses it, or turns it up. With Shift, it latches or turns down."""
        now, value = self.clock(), self.value
        if self.kind in (KNOB, ENCODER):
            low, high = _RANGES[self.kind]
            step = (_KNOB_STEP if self.kind == KNOB else 1) * (-1 if shifted else 1)
            insort(self.changes, (now, int(min(max(value + step, low), high))))
            return
        if self.release and self.release[0] > now:
            self.changes.remove(self.release)
        insort(self.changes, (now, 1 - (value if shifted else self.rest)))
        self.release = None if shifted else (now + _PRESS_S, self.rest)
        if self.release:
            insort(self.changes, self.release)


class Inputs:
    """``settings`` are ``--set``'s: a pin's name, a reading, and seconds from the start."""

    def __init__(self, settings: Iterable[tuple[str, int, float]]) -> None:
        self._began = time.monotonic()
        self._scripts: dict[str, dict[float, int]] = {}
        for name, value, at_s in settings:
            self._scripts.setdefault(name.upper(), {})[at_s] = value
        self._inputs: dict[str, Input] = {}
        self._lock, self._ended = threading.RLock(), threading.Event()
        #: Called as each input is first used.
        self.on_new: Callable[[], object] = lambda: None

    def start(self) -> None:
        """Count the seconds from here, where the program begins."""
        self._began = time.monotonic()

    def now(self) -> float:
        return time.monotonic() - self._began

    def use(self, name: str, kind: str, rest: int) -> Input:
        """Return the input of that name, as the program now has it set up."""
        found = self._inputs.get(name)
        if not found or found.kind != kind:
            changes = sorted(self._scripts.get(name.upper(), {}).items())
            low, high = _RANGES[kind]
            if not all(low <= value <= high for _, value in changes):
                raise UserError(f"{name} is a {kind}, so --set must give it {low} to {high}")
            keys = string.ascii_lowercase + string.digits
            key = found.key if found else keys[len(self._inputs) : len(self._inputs) + 1]
            with self._lock:
                found = self._inputs[name] = Input(name, kind, rest, key, changes, self.now)
            self.on_new()
        found.rest = rest
        return found

    def watch(self, watched: Input, changed: Callable[[int], object]) -> None:
        """From a thread, call a function with each new reading, as a Pi's libraries do."""

        def follow(since_s: float, level: int) -> None:
            while not self._ended.wait(0.005):
                after_s, since_s = since_s, self.now()
                for _, reading in watched.between(after_s, since_s):
                    if reading != level:
                        level = reading
                        changed(level)

        threading.Thread(target=follow, args=(self.now(), watched.value), daemon=True).start()

    def end(self) -> None:
        self._ended.set()

    def all(self) -> list[Input]:
        with self._lock:
            return list(self._inputs.values())

    def press(self, key: str) -> None:
        for found in self.all():
            if found.key == key.lower():
                found.work(key.isupper())

    def unused(self) -> list[str]:
        """The names given to ``--set`` that the program never read."""
        return sorted(set(self._scripts) - {name.upper() for name in self._inputs})
