# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""``RPi.GPIO``: an input is a button, named as ``board`` names it, and an output leads nowhere."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterable

from ..inputs import BUTTON, Input
from .rig import rig

LOW, HIGH = OUT, IN = 0, 1
BOARD, BCM = 10, 11
PUD_OFF, PUD_DOWN, PUD_UP = 20, 21, 22
RISING, FALLING, BOTH = 31, 32, 33
UNKNOWN, SERIAL, SPI, I2C, HARD_PWM = -1, 40, 41, 42, 43
VERSION, RPI_REVISION = "0.7.1", 3
RPI_INFO = {"P1_REVISION": 3, "REVISION": "c03111", "TYPE": "Pi 4 Model B", "RAM": "4G"}

# The GPIO at each position of the header, from 1. The dashes are supplies, grounds and the ID pins.
_HEADER = "- - 2 - 3 - 4 14 - 15 17 18 27 - 22 23 - 24 10 - "
_HEADER += "9 25 11 8 - 7 - - 5 - 6 12 13 - 19 16 26 20 - 21"

Callback = Callable[[int], object]


class _Channel:
    def __init__(self, number: int, direction: int, pull: int, level: int) -> None:
        self.number, self.direction, self.level = number, direction, level
        gpio = _HEADER.split()[number - 1] if getmode() == BOARD and 0 < number <= 40 else number
        if not str(gpio).isdigit() or int(gpio) > 53:
            raise ValueError("The channel sent is invalid on a Raspberry Pi")
        self.input: Input | None = None
        if direction == IN:
            self.input = rig().inputs.use(f"D{gpio}", BUTTON, int(pull == PUD_UP))
        self.edge: int | None = None
        self.callbacks: list[Callback] = []
        self.detected, self.bounce_s, self._last_s = False, 0.0, -1e9
        self._watched = False

    def read(self) -> int:
        return self.input.value if self.input else self.level

    def watch(self, edge: int, bouncetime: float | None) -> None:
        if not self.input:
            raise RuntimeError("You must setup() the GPIO channel as an input first")
        self.edge, self.bounce_s = edge, (bouncetime or 0) / 1000
        if not self._watched:
            self._watched = True
            rig().inputs.watch(self.input, self._changed)

    def _changed(self, level: int) -> None:
        now = time.monotonic()
        if self.edge in (BOTH, RISING if level else FALLING) and now - self._last_s > self.bounce_s:
            self.detected, self._last_s = True, now
            for callback in self.callbacks:
                callback(self.number)


_channels: dict[int, _Channel] = {}
_mode: list[int] = []


def _each(values: int | Iterable[int]) -> list[int]:
    return list(values) if isinstance(values, Iterable) else [values]


def _set_up(channel: int) -> _Channel:
    if channel not in _channels:
        raise RuntimeError("You must setup() the GPIO channel first")
    return _channels[channel]


def setmode(mode: int) -> None:
    _mode[:] = [mode]


def getmode() -> int:
    """Blinka sets this mode when a program imports ``board``."""
    return _mode[0] if _mode else BCM


def setwarnings(flag: bool) -> None:
    pass


def setup(
    channel: int | Iterable[int], direction: int, pull_up_down: int = PUD_OFF, initial: int = LOW
) -> None:
    for number in _each(channel):
        cleanup(number)
        _channels[number] = _Channel(number, direction, pull_up_down, int(bool(initial)))


def cleanup(channel: int | Iterable[int] | None = None) -> None:
    for number in _each(_channels if channel is None else channel):
        if number in _channels:
            _channels.pop(number).edge = None


def input(channel: int) -> int:
    return _set_up(channel).read()


def output(channel: int | Iterable[int], value: int | Iterable[int]) -> None:
    channels, levels = _each(channel), _each(value)
    for number, level in zip(channels, levels * len(channels)):
        _set_up(number).level = int(bool(level))


def gpio_function(channel: int) -> int:
    return _channels[channel].direction if channel in _channels else IN


def add_event_detect(
    channel: int, edge: int, callback: Callback | None = None, bouncetime: int | None = None
) -> None:
    _set_up(channel).callbacks = [callback] if callback else []
    _set_up(channel).watch(edge, bouncetime)


def add_event_callback(channel: int, callback: Callback) -> None:
    _set_up(channel).callbacks.append(callback)


def remove_event_detect(channel: int) -> None:
    _set_up(channel).edge = None


def event_detected(channel: int) -> bool:
    found = _set_up(channel)
    detected, found.detected = found.detected, False
    return detected


def wait_for_edge(
    channel: int, edge: int, bouncetime: int | None = None, timeout: float | None = None
) -> int | None:
    add_event_detect(channel, edge, None, bouncetime)
    end_s = time.monotonic() + (float("inf") if timeout is None else timeout / 1000)
    while not (detected := event_detected(channel)) and time.monotonic() < end_s:
        time.sleep(0.005)
    remove_event_detect(channel)
    return channel if detected else None


class PWM:
    def __init__(self, channel: int, frequency: float) -> None:
        _set_up(channel)

    def start(self, dutycycle: float = 0) -> None:
        pass

    stop = ChangeDutyCycle = start

    def ChangeFrequency(self, frequency: float) -> None:
        pass
