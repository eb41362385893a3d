# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The types that the parts share. Only a type checker imports this file."""

from __future__ import annotations

from array import array
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Protocol, TypeVar, Union

if TYPE_CHECKING:
    from busio import SPI
    from digitalio import DigitalInOut
    from microcontroller import Pin

#: Levels from 0 to 255, in the order that the wire carries them.
Frame = Union[bytes, bytearray]
#: What one ``show()`` sends: one frame, or a dithered cycle of four.
Frames = Sequence[Frame]
#: A frame that is being worked on: whole levels, or fine ones, which count 256ths of a level.
Levels = Union[bytes, bytearray, "array[int]"]
#: ``neopixel_write``.
PinSend = Callable[["DigitalInOut", Frame], None]

Method = TypeVar("Method", bound=Callable[..., object])
Value = TypeVar("Value")
Result = TypeVar("Result")


class Picture(Protocol):
    """The colours of one ``show()``, which the current limit can have at any step of brightness."""

    #: The step of the strip's own brightness. Step 0 is black.
    top: int

    def at(self, step: int) -> Frames:
        """The frames at a step. They last until the next call."""

    def to_send(self, step: int) -> Frames:
        """The frames for the step that the limit chose. They are never brighter than `at` it."""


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
    def add_link(self) -> AnyOutput: ...


#: What a strip can be given as its output.
Target = Union["Pin", "SPI", Bus, AnyOutput, AnyChain]


class OpenLine(Protocol):
    """What a budget needs of ``outputs.Output``."""

    frame: bytearray
    data_line: object
    start: int | None

    def send(self, frames: Frames, limited: bool) -> None: ...
    def wait(self) -> None: ...


# The kernels. ``_platform/board/kernels.py`` is the reference, and says what each one does.
# A kernel changes nothing that it is given. What it returns lasts until its next call.


class Meter(Protocol):
    def weigh(self, frame: Frame, highest: int) -> int: ...


class Scaler(Protocol):
    def scale(self, frame: Frame, step: int) -> Frame: ...


class Converter(Protocol):
    def convert(self, levels: Levels) -> Levels: ...


class Spreader(Protocol):
    def highest(self, fine: Levels) -> int: ...
    def spread(self, fine: Levels, factors: Sequence[int]) -> Frames: ...


class Expander(Protocol):
    def expand(self, frame: Frame) -> bytearray: ...


class Kernels(Protocol):
    """A module that has a whole set."""

    @property
    def Meter(self) -> Callable[[list[int], int], Meter]: ...
    @property
    def Scaler(self) -> Callable[[int], Scaler]: ...
    @property
    def LookUp(self) -> Callable[[int, Sequence[Levels]], Converter]: ...
    @property
    def Widener(self) -> Callable[[int], Converter]: ...
    @property
    def WhiteExtractor(self) -> Callable[[int, int, bool], Converter]: ...
    @property
    def Spreader(self) -> Callable[[int, int], Spreader]: ...
    @property
    def Expander(self) -> Callable[[list[bytes], bytearray, int], Expander]: ...
