# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The types that the parts share. The driver imports this only for a type checker."""

from __future__ import annotations

from array import array
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Protocol, TypeVar, Union

if TYPE_CHECKING:
    from busio import SPI
    from microcontroller import Pin

    from ..chips import Chip

#: Levels in wire order.
Frame = Union[bytes, bytearray]
#: What one ``show()`` makes: one frame, or a dithered cycle of four.
Frames = Sequence[Frame]
#: Gives the frames at a step of brightness, from 0 to 256. They last until the next call.
Levels = Callable[[int], Frames]

#: Levels that are being worked on, in 8 bits or in 16.
Numbers = TypeVar("Numbers", bytearray, "array[int]")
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


class Output(Protocol):
    """What ``docs/api.rst`` documents. The driver's own outputs may also have:

    ``data_line``
        The pin or bus that it drives.
    ``other_faults``
        How it misses a chip, beyond what ``waveform`` shows.
    ``timing_remedy``
        What to do about its faults.
    ``repeat_frames(frames)``
        Repeat a cycle until the next write, and return True; or do nothing and return False.
    ``on_limited(limited)``
        Told before each write whether a limit dimmed that frame.
    ``inverted``
        Whether it sends the signal upside down.
    ``give_up_place()``
        On a line that other strips share: called for a strip whose constructor failed.
    ``timing_doubt``
        Why its ``waveform`` is unknown, and what would settle it.
    """

    def open(self, chip: Chip, size: int) -> None: ...
    def write(self, frame: Frame) -> None: ...
    def wait(self) -> None: ...
    def deinit(self) -> None: ...


class Splitter(Protocol):
    """A ``Chain``."""

    def add_link(self) -> Output:
        """Return the output for one more strip."""


#: What a strip can be given as its output.
Target = Union["Pin", "SPI", Bus, Output, Splitter]


class Bench(Protocol):
    """Takes the place of the hardware, as ``adafruit_sk6805.outputs.bench``."""

    def connect(self, output: Output) -> Output:
        """Return the output to use instead of one that was chosen, and is not yet open."""
