# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""An output in use by a strip: its timing, its supply switch, and what it last sent."""

import struct
import sys

from ._checks import HOST
from .timing import faults

TYPE_CHECKING = False
if TYPE_CHECKING:
    from digitalio import DigitalInOut

    from .chips import Chip
    from .host.protocols import Frames, Output
    from .timing import Waveform


def _warn(message: str) -> None:
    try:
        from warnings import warn
    except ImportError:
        print("Warning:", message)
        return
    if HOST:
        warn(message, RuntimeWarning, stacklevel=5)  # the caller of SK6805()
    else:
        warn(message)  # noqa: B028 (a board's warn has no stacklevel)


class Line:
    """Opens an output for frames of ``size`` bytes, or raises and leaves nothing taken."""

    _switch: "DigitalInOut | None" = None

    def __init__(self, output: "Output", chip: "Chip", size: int, on_bad_timing: str) -> None:
        #: The last frame sent, and whether a limit dimmed it.
        self.frame, self.limited = bytearray(size), False
        #: The pin or bus, where the output names it.
        self.place: object = getattr(output, "data_line", output)
        self._format = f"{size}s"  # pack_into copies without allocating a slice
        self._output, self._chip = output, chip
        output.open(chip, size)
        try:
            if on_bad_timing != "ignore":
                self._judge(on_bad_timing == "raise")
            self._power_up()
        except BaseException:
            self.deinit()
            raise

    def waveform(self) -> "Waveform | None":
        return getattr(self._output, "waveform", None)

    def faults(self) -> "tuple[str, ...]":
        waveform = self.waveform()
        found = faults(self._chip, waveform) if waveform else []
        return tuple(found) + getattr(self._output, "other_faults", ())

    def _judge(self, strict: bool) -> None:
        found = self.faults()
        if found:
            message = f"this output misses the timing of {self._chip.name}: {'; '.join(found)}. "
            message += getattr(self._output, "timing_remedy", "Use another, or check the Chip")
            if strict:
                raise ValueError(message)
            _warn(message)

    def _power_up(self) -> None:
        """Switch on the supply of the board's own pixels."""
        # A program that has board.NEOPIXEL has imported board, which is slow and noisy on Linux.
        on_board = sys.implementation.name == "circuitpython"
        try:
            board = __import__("board") if on_board else sys.modules["board"]
            if self.place != board.NEOPIXEL:
                return
        except (AttributeError, ImportError, KeyError):
            return
        inverted = getattr(board, "NEOPIXEL_POWER_INVERTED", None)
        pin = inverted or getattr(board, "NEOPIXEL_POWER", None)
        if pin:
            from digitalio import DigitalInOut

            try:
                self._switch = DigitalInOut(pin)
            except ValueError:  # the program drives it itself
                return
            self._switch.switch_to_output(not inverted)

    def send(self, frames: "Frames", limited: bool) -> None:
        frame = frames[0]
        self._output.write(frame)
        struct.pack_into(self._format, self.frame, 0, frame)
        self.limited = limited

    def wait(self) -> None:
        self._output.wait()

    def deinit(self) -> None:
        if self._switch:
            self._switch.deinit()
        self._output.deinit()
