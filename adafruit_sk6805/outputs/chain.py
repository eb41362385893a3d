# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Several strips, of any chips, on one data line."""

import struct

from micropython import const

from .._checks import constructor_only
from .._platform import runtime
from ..chips import Chip
from ..timing import faults
from . import Output, choose_output

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._types import Frame, Frames, Target
    from ..timing import Waveform


def _shorter(a: "float | None", b: "float | None") -> "float | None":
    return min(a, b) if a and b else a or b


def _narrowed(a: Chip, b: Chip) -> "dict[str, object]":
    """The timing that suits two chips. If none does, a window ends before it begins."""
    return {
        "t0h_ns": (max(a.t0h_ns[0], b.t0h_ns[0]), min(a.t0h_ns[1], b.t0h_ns[1])),
        "t1h_ns": (max(a.t1h_ns[0], b.t1h_ns[0]), min(a.t1h_ns[1], b.t1h_ns[1])),
        "t0l_min_ns": max(a.t0l_min_ns, b.t0l_min_ns),
        "t1l_min_ns": max(a.t1l_min_ns, b.t1l_min_ns),
        "t0l_max_ns": _shorter(a.t0l_max_ns, b.t0l_max_ns),
        "t1l_max_ns": _shorter(a.t1l_max_ns, b.t1l_max_ns),
        "period_min_ns": max(a.period_min_ns, b.period_min_ns),
        "reset_us": max(a.reset_us, b.reset_us),
    }


class Chain:
    """One data line for several strips. Give it to each as its ``output``, in wire order.

    A ``show()`` sends the whole line, with the other strips as they were last shown. A strip that
    is released keeps its place, and the hardware is freed when all of them have been.

    :param output: A pin, an SPI bus or an output object.
    """

    def __init__(self, output: "Target") -> None:
        if isinstance(output, Chain):
            raise TypeError("output is already a Chain; give that to each strip")
        self._given, self._trunk = output, Trunk(choose_output(output))

    @constructor_only("output")
    def output(self) -> "Target":
        return self._given

    def add_link(self) -> Output:
        # For the strip's constructor. It has no docstring, so that the manual leaves it out.
        return Link(self._trunk)


class Trunk:
    """The output under a chain.

    The list of links is the one record of the line. The output is opened for that list whenever it
    is found not to be, so a failure at any point is mended by the next frame.
    """

    def __init__(self, output: Output) -> None:
        self.output = output
        self._links: "list[Link]" = []
        self._taken = False  # whether the output may be open for this chain
        self._ready = False  # whether it is, and for these links
        self._suits_all = True

    def _close(self) -> None:
        self._ready = False
        if self._taken:
            try:
                if self.output.is_open:
                    self.output.wait()
            finally:
                self.output.release()
                self.output.segments = ()
                self._taken = False

    def _open(self) -> None:
        self._close()
        self.output.check_open(False)
        # The line gets the timing that suits every strip. Where none does, earlier ones come first.
        chip, self._suits_all = self._links[0].chip.replace(), True
        for link in self._links[1:]:
            try:
                chip = chip.replace(**_narrowed(chip, link.chip))
            except ValueError:
                self._suits_all = False
        self.output.segments = [(link.chip, len(link.frame)) for link in self._links]
        self._frames = (bytearray(sum(len(link.frame) for link in self._links)),)
        self._taken = True
        self.output.take(chip, len(self._frames[0]), "ignore")
        self._ready = True

    @runtime.shared
    def join(self, link: "Link") -> None:
        # Data for one strip would pass through, and feed, another that is switched off.
        if self._links and link.switch is not self._links[0].switch:
            raise ValueError("give every strip on a Chain one PowerSwitch as power, or none")
        link.start = sum(len(other.frame) for other in self._links)
        self._ready = False
        self._links.append(link)
        self._open()

    @runtime.shared
    def leave(self, link: "Link", keep_place: bool) -> None:
        if not keep_place and self._links and self._links[-1] is link:
            self._ready = False
            self._links.pop()
        if not any(other.is_open for other in self._links):
            self._close()
        elif not self._ready:
            try:
                self._open()
            except Exception:
                pass  # the next frame tries again, and reports what is wrong

    def send(self, sender: "Link", frame: "Frame", limited: bool, frugal: bool) -> None:
        if not self._ready:
            if runtime.interrupting():
                return  # a signal handler has caught the line half open, and will be run again
            self._open()
        for link in self._links:
            link.copy_into(self._frames[0], frame if link is sender else link.frame)
        self.output.send(self._frames, limited, frugal)

    def wait(self) -> None:
        if self._ready:
            self.output.wait()

    def faults(self) -> "tuple[str, ...]":
        """What is wrong with the line as a whole."""
        found, waveform = self.output.other_faults, self.output.pulses()
        chips = [link.chip for link in self._links]
        missed = waveform and any(faults(chip, waveform) for chip in chips)
        if len(chips) > 1 and (missed or not self._suits_all):
            names = ", ".join(sorted({chip.name for chip in chips}))
            found += (f"no waveform of this output suits all of {names}",)
        return found


class Link(Output):
    """One strip's output on a chain."""

    timing_remedy = "Give the odd chip a line of its own, or use another output"
    start: int = 0

    def __init__(self, trunk: Trunk) -> None:
        self._trunk, self.data_line = trunk, trunk.output.data_line
        self.rests_low, self._limited = trunk.output.rests_low, False

    def pulses(self) -> "Waveform | None":
        return self._trunk.output.pulses()

    def faults(self, chip: Chip) -> "tuple[str, ...]":
        return super().faults(chip) + self._trunk.faults()

    def open(self, chip: Chip, size: int) -> None:
        self.chip, self.is_open = chip, True
        self._trunk.join(self)
        self.timing_doubt = self._trunk.output.timing_doubt

    def copy_into(self, line_frame: bytearray, frame: "Frame") -> None:
        struct.pack_into(self._frame_format, line_frame, self.start, frame)

    def send(self, frames: "Frames", limited: bool, frugal: bool = False) -> None:
        self._limited = limited
        super().send(frames, limited, frugal)

    def write(self, frame: "Frame") -> None:
        self._trunk.send(self, frame, self._limited, self.frugal)

    def wait(self) -> None:
        self._trunk.wait()

    def release(self, unused: bool = False) -> None:
        self.is_open = False
        self._trunk.leave(self, not unused)

    def deinit(self) -> None:
        self.release()
