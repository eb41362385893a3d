# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""An output in use by a strip: its timing, its supply switch, and what it last sent."""

import struct
import sys

from .timing import faults

TYPE_CHECKING = False
if TYPE_CHECKING:
    from digitalio import DigitalInOut

    from .chips import Chip
    from .host.protocols import Frames, Output
    from .timing import Waveform


class Line:
    """Opens an output for frames of ``size`` bytes, or raises and leaves nothing taken."""

    _switch: "DigitalInOut | None" = None

    def __init__(self, output: "Output", chip: "Chip", size: int, on_bad_timing: str) -> None:
        #: The last frame sent, and whether a limit dimmed it.
        self.frame, self.limited = bytearray(size), False
        self._format = f"{size}s"  # pack_into copies without allocating a slice
        self._output, self._chip = output, chip
        self._tell = getattr(output, "on_limited", None)
        output.open(chip, size)
        try:
            #: The pin or bus, where the output names it.
            self.place: object = getattr(output, "data_line", output)
            if on_bad_timing != "ignore":
                found, doubt = self.faults(), getattr(output, "timing_doubt", "")
                if found or doubt:
                    from ._warning import report

                    report(output, chip, found, on_bad_timing == "raise")
            # A program that has board.NEOPIXEL has imported board, which is slow on Linux.
            board = sys.modules.get("board")
            if sys.implementation.name == "circuitpython":  # which lists no built-in module there
                try:
                    board = __import__("board")
                except ImportError:
                    pass
            if self.place == getattr(board, "NEOPIXEL", self):
                from ._onboard import switch_on

                self._switch = switch_on(board)
        except BaseException:
            self.deinit(unused=True)
            raise

    def waveform(self) -> "Waveform | None":
        return getattr(self._output, "waveform", None)

    def faults(self) -> "tuple[str, ...]":
        waveform = self.waveform()
        found = faults(self._chip, waveform) if waveform else []
        return tuple(found) + getattr(self._output, "other_faults", ())

    def send(self, frames: "Frames", limited: bool) -> None:
        frame = frames[0]
        if self._tell:
            self._tell(limited)
        self._output.write(frame)
        struct.pack_into(self._format, self.frame, 0, frame)
        self.limited = limited

    def wait(self) -> None:
        self._output.wait()

    def deinit(self, unused: bool = False) -> None:
        if self._switch:
            self._switch.deinit()
        if unused and hasattr(self._output, "give_up_place"):
            self._output.give_up_place()
        self._output.deinit()
