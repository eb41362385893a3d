# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The types that the parts share. Only a type checker imports this file."""

from __future__ import annotations

from array import array
from collections.abc import Callable, Iterator, MutableSequence, Sequence
from typing import TYPE_CHECKING, Protocol, TypeVar, Union

if TYPE_CHECKING:
    from busio import SPI
    from digitalio import DigitalInOut
    from microcontroller import Pin

    from .chips import Chip

#: Levels from 0 to 255, in the order that the wire carries them.
Frame = Union[bytes, bytearray, memoryview]
#: What one ``show()`` sends: one frame, or a dithered cycle of four.
Frames = Sequence[Frame]
#: A frame that is being worked on: whole levels, or fine ones, which count 256ths of a level.
Levels = Union[Frame, "array[int]"]
#: Colours as a strip takes them. An array holds them only as 0xRRGGBB.
ColorList = MutableSequence
#: ``neopixel_write``.
PinSend = Callable[["DigitalInOut", Frame], None]

Method = TypeVar("Method", bound=Callable[..., object])
Value = TypeVar("Value")
Result = TypeVar("Result")


class Bus(Protocol):
    """The part of ``busio.SPI`` that is used."""

    @property
    def frequency(self) -> int: ...
    def try_lock(self) -> bool: ...
    def unlock(self) -> None: ...
    def configure(self, *, baudrate: int, polarity: int, phase: int, bits: int) -> None: ...
    def write(self, buffer: bytearray) -> None: ...


class AnyOutput(Protocol):
    """The members that a user's own output must have."""

    @property
    def open(self) -> Callable[..., None]: ...
    def write(self, frame: Frame) -> None: ...
    def wait(self) -> None: ...
    def deinit(self) -> None: ...


class AnyChain(Protocol):
    @property
    def sk6805_trunk(self) -> object: ...


#: What works a switch.
SwitchPin = Union["Pin", "DigitalInOut"]
#: What a strip can be given as its output.
Target = Union["Pin", "SPI", Bus, AnyOutput, AnyChain]


class AnyLimit(Protocol):
    is_even: bool


class Wired(Protocol):
    def sk6805_expect_frame(self, in_order: bool, shown: Frame | None) -> None: ...


class OpenLine(Protocol):
    """What a chain, a budget and a switch need of a ``Line``."""

    chip: Chip
    size: int
    start: int
    frame: Frame
    places: list[tuple[object, int]]
    rests_low: bool
    is_open: bool
    limit_factor: float

    @property
    def switch(self) -> object: ...
    def copy_into(self, whole: bytearray, frame: Frame) -> None: ...
    def send(self, frames: Frames, limit_factor: float, limit: AnyLimit | None) -> None: ...
    def wait(self) -> None: ...


class OwnLimit(Protocol):
    limit_ma: float | None
    steady_limit: float


class Follower(Protocol):
    """What a budget needs of a ``Pipeline``."""

    @property
    def settings(self) -> OwnLimit: ...
    def follow_budget(self) -> int: ...


class Strip(Protocol):
    """What a painter needs of a strip, which may be another driver's."""

    auto_write: bool

    def __setitem__(self, index: int | slice, value: object) -> None: ...
    def show(self) -> None: ...


class Bitmap(Protocol):
    """A ``displayio.Bitmap``. On a board it is a buffer too, which its stubs leave out."""

    width: int
    height: int

    def __getitem__(self, index: int) -> int: ...
    def __buffer__(self, flags: int) -> memoryview: ...


class Palette(Protocol):
    """A ``displayio.Palette``."""

    def __iter__(self) -> Iterator[int]: ...
    def is_transparent(self, index: int) -> bool: ...


class Part(Protocol):
    """What a painter needs of the visible part of a picture. ``matrix/_parts.py`` has them."""

    width: int
    height: int

    @property
    def has_white(self) -> bool: ...
    @property
    def may_be_clear(self) -> bool: ...
    def rgb_bytes(self) -> tuple[Frame, int, int] | None: ...
    def read(self, colors: ColorList, at: int, stride: int) -> None: ...


class Converter(Protocol):
    """A stage, or a kernel, that turns one frame's levels into another's."""

    def convert(self, levels: Levels) -> Levels: ...
