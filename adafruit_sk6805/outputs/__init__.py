# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What every output has, and the choice among them. Each is imported only when it is used."""

import struct

from micropython import const

from .._checks import has
from .._platform import runtime
from ..timing import faults

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Protocol

    from digitalio import DigitalInOut

    from .._types import Frame, Frames, Target
    from ..chips import Chip
    from ..timing import Waveform

    class Bench(Protocol):
        def connect(self, output: "Output") -> "Output":
            """Return the output to use instead of one that was chosen, and is not yet open."""

        def chip_for(self, bpp: object, order: object) -> "Chip | None":
            """The chip of a strip that names none."""

        def fill_in(
            self, chip: "Chip | None", limit_ma: "float | None", n: int, bpp: object, order: object
        ) -> "tuple[Chip | None, float | None]":
            """A strip's chip and limit, with the bench's in the place of any that is None."""


#: Set by ``sk6805 run``, to put virtual LEDs in the place of the hardware.
bench: "Bench | None" = None


class Output:
    """A subclass has ``open``, ``write``, ``wait`` and ``deinit``, as ``docs/api.rst`` describes.

    A strip calls `take`, `send` and `release`, which add what every output needs around those.
    """

    is_open = False
    #: The pin or bus that it drives.
    data_line: object = None
    #: Where its bytes begin in the line's frame, if other strips share that line.
    start: "int | None" = None
    #: Whether it sends the signal upside down.
    inverted = False
    #: The pulses that it makes once open, if they are known.
    waveform: "Waveform | None" = None
    #: Why they are unknown, and what would settle it.
    timing_doubt = ""
    #: How it misses the chip, beyond what ``waveform`` shows.
    other_faults: "tuple[str, ...]" = ()
    #: What to do about a miss, if there is better advice than to use another output.
    timing_remedy = ""
    _switch: "DigitalInOut | None" = None

    if TYPE_CHECKING:

        def open(self, chip: "Chip", size: int) -> None: ...
        def write(self, frame: "Frame") -> None: ...
        def wait(self) -> None: ...
        def deinit(self) -> None: ...

    def repeat_frames(self, frames: "Frames") -> bool:
        """Repeat a cycle until the next write, and return True; or do nothing and return False."""
        return False

    def take(self, chip: "Chip", size: int, on_bad_timing: str) -> None:
        """Open it for frames of ``size`` bytes. Call `release` afterwards, even if this raises."""
        #: The last frame sent, and whether a limit dimmed it.
        self.frame, self.limited = bytearray(size), False
        self._frame_format = f"{size}s"  # pack_into copies without allocating a slice
        self._turn = 0  # the next frame of a dithered cycle
        self.open(chip, size)
        if on_bad_timing != "ignore":
            found = self.faults(chip)
            if found or self.timing_doubt:
                from .timing_report import report

                report(chip, found, self.timing_doubt, self.timing_remedy, on_bad_timing)
        board = runtime.board_module()
        if self.start is None and self.data_line == getattr(board, "NEOPIXEL", self):
            from .._neopixel import switch_on

            self._switch = switch_on(board)

    def faults(self, chip: "Chip") -> "tuple[str, ...]":
        return tuple(faults(chip, self.waveform) if self.waveform else ()) + self.other_faults

    def send(self, frames: "Frames", limited: bool) -> None:
        """Send a frame. A cycle is repeated if that can be done; if not, this sends its next."""
        if len(frames) > 1 and self.repeat_frames(frames):
            frame = frames[-1]  # the one that stays lit when the cycle stops
        else:
            frame = frames[self._turn % len(frames)]
            self.write(frame)
            self._turn = (self._turn + 1) % 4
        struct.pack_into(self._frame_format, self.frame, 0, frame)
        self.limited = limited

    def release(self, unused: bool = False) -> None:
        """Harmless at any time. It is ``unused`` if its strip's constructor failed."""
        if self._switch:
            self._switch.deinit()
            self._switch = None
        self.deinit()

    def check_open(self, wanted: bool) -> None:
        if self.is_open != wanted:
            state = "is not open" if wanted else "already drives a strip; make one for each"
            raise ValueError(f"this output {state}")


def choose_output(target: "Target | None", background: "bool | None" = None) -> Output:
    """Return the best output for a pin or a bus, or the output that was given."""
    output: Output
    if has(target, "add_link"):
        return target.add_link()  # type: ignore[union-attr, return-value]  # a Chain
    if isinstance(target, Output):
        output = target
    elif has(target, "try_lock", "unlock", "configure", "write"):
        from .spi import SPIOutput

        output = SPIOutput(target)  # type: ignore[arg-type]
    elif runtime.is_pin(target):
        try:
            import rp2pio  # noqa: F401
        except ImportError:
            from .bitbang import BitbangOutput

            output = BitbangOutput(target)  # type: ignore[arg-type]
        else:
            from .pio import PIOOutput

            output = PIOOutput(target, background=background)  # type: ignore[arg-type]
    else:
        from .custom import CustomOutput

        output = CustomOutput(target)  # type: ignore[arg-type]  # which refuses anything else
    return bench.connect(output) if bench else output
