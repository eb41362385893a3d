# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""``keypad``: keys that start released. No change is lost, however seldom the queue is read."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from ..inputs import BUTTON
from ..wire import Pin
from .rig import Device, name_of, rig
from .supervisor import TICKS_PERIOD, ticks_ms


@dataclass(unsafe_hash=True)
class Event:
    key_number: int = 0
    pressed: bool = True
    timestamp: int | None = field(default=None, compare=False)

    def __post_init__(self) -> None:
        self.timestamp = ticks_ms() if self.timestamp is None else self.timestamp

    @property
    def released(self) -> bool:
        return not self.pressed


class EventQueue:
    overflowed = False

    def __init__(self, scan: Callable[[], list[Event]], max_events: int) -> None:
        self._scan, self._most = scan, max_events
        self._events: deque[Event] = deque()

    def __len__(self) -> int:
        for event in self._scan():
            if len(self._events) < self._most:
                self._events.append(event)
            else:
                self.overflowed = True
        return len(self._events)

    def __bool__(self) -> bool:
        return len(self) > 0

    def get(self) -> Event | None:
        return self._events.popleft() if self else None

    def get_into(self, event: Event) -> bool:
        found = self.get()
        if found:
            vars(event).update(vars(found))
        return bool(found)

    def clear(self) -> None:
        while self.get():
            pass
        self.overflowed = False


class _Scanner(Device):
    def __init__(self, names: Sequence[str], when_pressed: bool, max_events: int) -> None:
        self._inputs, self._when_pressed = rig().inputs, int(when_pressed)
        self._keys = [self._inputs.use(name, BUTTON, int(not when_pressed)) for name in names]
        self.key_count = len(names)
        self.events = EventQueue(self._scan, max_events)
        self.reset()

    def reset(self) -> None:
        """Take every key to be released, so that any that is held gives an event."""
        self._since = self._inputs.now()
        self._down: set[int] = set()
        self._first = [(self._since, i, key.value) for i, key in enumerate(self._keys)]

    def _scan(self) -> list[Event]:
        since, self._since = self._since, self._inputs.now()
        changes, self._first = self._first, []
        for number, key in enumerate(self._keys):
            changes += [(at_s, number, value) for at_s, value in key.between(since, self._since)]
        events = []
        for at_s, number, value in sorted(changes):
            if (value == self._when_pressed) != (number in self._down):
                self._down ^= {number}
                timestamp = (ticks_ms() - round((self._since - at_s) * 1000)) % TICKS_PERIOD
                events.append(Event(number, number in self._down, timestamp))
        return events


class Keys(_Scanner):
    def __init__(
        self,
        pins: Sequence[Pin],
        *,
        value_when_pressed: bool,
        pull: bool = True,
        interval: float = 0.02,
        max_events: int = 64,
        debounce_threshold: int = 1,
    ) -> None:
        self._claim(*pins)
        super().__init__([name_of(pin) for pin in pins], value_when_pressed, max_events)


class KeyMatrix(_Scanner):
    """Each key is named ``ROW:COLUMN`` after its pins, and reads 1 when pressed."""

    def __init__(
        self,
        row_pins: Sequence[Pin],
        column_pins: Sequence[Pin],
        columns_to_anodes: bool = True,
        interval: float = 0.02,
        max_events: int = 64,
        debounce_threshold: int = 1,
    ) -> None:
        self._claim(*row_pins, *column_pins)
        self._columns = len(column_pins)
        names = [f"{name_of(row)}:{name_of(column)}" for row in row_pins for column in column_pins]
        super().__init__(names, True, max_events)

    def key_number_to_row_column(self, key_number: int) -> tuple[int, int]:
        return divmod(key_number, self._columns)

    def row_column_to_key_number(self, row: int, column: int) -> int:
        return row * self._columns + column


class ShiftRegisterKeys(_Scanner):
    """Each key is named ``DATA:NUMBER``, and reads 1 when pressed."""

    def __init__(
        self,
        *,
        clock: Pin,
        data: Pin | Sequence[Pin],
        latch: Pin,
        value_to_latch: bool = True,
        key_count: int | Sequence[int],
        value_when_pressed: bool,
        interval: float = 0.02,
        max_events: int = 64,
        debounce_threshold: int = 1,
    ) -> None:
        pins = [data] if isinstance(data, Pin) else data
        self._claim(clock, latch, *pins)
        counts = [key_count] if isinstance(key_count, int) else key_count
        names = [f"{name_of(pin)}:{i}" for pin, count in zip(pins, counts) for i in range(count)]
        super().__init__(names, True, max_events)
