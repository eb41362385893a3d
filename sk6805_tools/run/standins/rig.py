# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""What the stand-ins share during a run."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypeVar

from adafruit_sk6805 import SK6805, Chip

from ..inputs import Inputs
from ..wire import Pin, Wire

Self = TypeVar("Self")


@dataclass
class Rig:
    wire: Callable[[str], Wire]
    inputs: Inputs
    chip: Chip | None  # of the strips that the program makes through the stock modules
    max_current_ma: float | None
    pins: dict[str, Pin] = field(default_factory=dict)
    raw_strips: dict[str, SK6805] = field(default_factory=dict)  # neopixel_write's, by pin


#: The running program's, while the stand-ins are installed.
active: list[Rig] = []


def rig() -> Rig:
    return active[-1]


def pin_named(name: str) -> Pin:
    if name.startswith("__"):
        raise AttributeError(name)
    return rig().pins.setdefault(name, Pin(name))


def name_of(pin: Pin) -> str:
    if not isinstance(pin, Pin):
        raise TypeError(f"pin must be of type Pin, not {type(pin).__name__}")
    return pin.name


class Device:
    """Nothing is claimed, so there is nothing to free."""

    def deinit(self) -> None:
        pass

    def __enter__(self: Self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.deinit()
