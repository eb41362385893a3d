# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The one seam through which ``sk6805 run`` puts virtual LEDs in the place of the hardware."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from .._dimmable import Dimmable
    from .._types import Frame
    from ..chips import Chip
    from ..switch import PowerSwitch
    from . import Output

__all__ = ("Bench",)


class Bench:
    """What the driver asks and tells the command, which puts a subclass in ``benches``."""

    def chip(self, channels: int) -> "Chip | None":
        """The chip of a strip that names none."""
        return None

    def limit_ma(self, chip: "Chip", n: int) -> "float | None":
        """The limit of a strip that has none."""
        return None

    def connect(self, output: "Output") -> "Output":
        """The output to use instead of one that was chosen, and is not yet open."""
        return output

    def note_chain(self, output: "Output", strips: "Sequence[tuple[Chip, int]]") -> None:
        """An output has been opened for several strips. Each is given as its chip and its bytes."""

    def note_switch(self, output: "Output", switch: "PowerSwitch") -> None:
        """The supply of an output's LEDs has been given a switch."""

    def note_colors(self, pipeline: object, buffer: "Frame", colors: "Dimmable") -> None:
        """The colours that a strip has made of PixelBuf's buffer are about to meet its limit."""

    def note_frame(self, output: "Output", frame: "Frame", limit_factor: float) -> None:
        """An output is about to send a strip's frame, at a share of its brightness."""

    def note_matrix(self, pixels: object, width: int, leds: "Sequence[int]") -> None:
        """A matrix has been made on a strip. ``leds`` has the index at each place, or -1."""
