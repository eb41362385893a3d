# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Several strips, of any chips, on one data line."""

import struct

from .._checks import HOST
from .._line import Line
from ..chips import Chip
from ..timing import faults
from . import choose_output

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Sequence

    from ..host.protocols import Frame, Output, Target
    from ..timing import Waveform

    Segments = Sequence[tuple[Chip, int]]

if TYPE_CHECKING or HOST:
    from ..host.guard import shared
else:
    from .._native import unguarded as shared


def _both(a: Chip, b: Chip) -> Chip:
    """The timing that suits two chips. It raises ValueError if none does."""

    def shorter(x: "float | None", y: "float | None") -> "float | None":
        return min(x, y) if x and y else x or y

    return a.replace(
        t0h_ns=(max(a.t0h_ns[0], b.t0h_ns[0]), min(a.t0h_ns[1], b.t0h_ns[1])),
        t1h_ns=(max(a.t1h_ns[0], b.t1h_ns[0]), min(a.t1h_ns[1], b.t1h_ns[1])),
        t0l_min_ns=max(a.t0l_min_ns, b.t0l_min_ns),
        t1l_min_ns=max(a.t1l_min_ns, b.t1l_min_ns),
        t0l_max_ns=shorter(a.t0l_max_ns, b.t0l_max_ns),
        t1l_max_ns=shorter(a.t1l_max_ns, b.t1l_max_ns),
        period_min_ns=max(a.period_min_ns, b.period_min_ns),
        reset_us=max(a.reset_us, b.reset_us),
    )


def _common(segments: "Segments") -> "tuple[Chip, bool]":
    """Return a chip for the whole line, and whether it suits all. Earlier strips come first."""
    common, suits_all = segments[0][0].replace(), True
    for chip, _ in segments:
        try:
            common = _both(common, chip)
        except ValueError:
            suits_all = False
    common.segments = segments
    return common, suits_all


class Chain:
    """One data line for several strips. Give it to each as its ``output``, in wire order.

    A ``show()`` sends the whole line, with the other strips as they were last shown. A strip that
    is released keeps its place, and the hardware is freed when all of them have been.

    :param output: A pin, an SPI bus or an output object.
    """

    def __init__(self, output: "Target") -> None:
        if isinstance(output, Chain):
            raise TypeError("output is already a Chain; give that to each strip")
        self._trunk = Trunk(choose_output(output))

    def add_link(self) -> "Output":
        # For the strip's constructor. It has no docstring, so that the manual leaves it out.
        return Link(self._trunk)


class Trunk:
    """The output under a chain, and the frame of the whole line."""

    def __init__(self, output: "Output") -> None:
        self.output = output
        self._segments: "Segments" = ()
        self._frames = (bytearray(),)
        self._line: "Line | None" = None
        self._users = 0
        self._suits_all = True

    def _open(self, segments: "Segments") -> None:
        size = sum(size for _, size in segments)
        frame = self._frames[0][:size]
        frames = (frame + bytearray(size - len(frame)),)
        chip, suits_all = _common(segments)
        self._line = Line(self.output, chip, size, "ignore")
        self._segments, self._frames, self._suits_all = segments, frames, suits_all

    def _close(self) -> None:
        if self._line:
            self._line.wait()
            self._line.deinit()
            self._line = None

    @shared
    def join(self, chip: Chip, size: int) -> int:
        """Lengthen the line, or raise and leave it as it was. Return where the new bytes begin."""
        offset = len(self._frames[0])
        try:
            self._close()
            self._open(tuple(self._segments) + ((chip, size),))
        except BaseException:
            if self._users and not self._line:
                self._open(self._segments)
            raise
        self._users += 1
        return offset

    @shared
    def leave(self, cut_at: "int | None") -> None:
        """Count one strip fewer. With ``cut_at``, the last strip to join gives up its place."""
        self._users -= 1
        if cut_at == len(self._frames[0]) - self._segments[-1][1]:
            self._close()
            self._segments, self._frames = self._segments[:-1], (self._frames[0][:cut_at],)
            if self._users:
                self._open(self._segments)
        elif not self._users:
            self._close()

    def send(self, layout: str, offset: int, frame: "Frame", limited: bool) -> None:
        assert self._line
        struct.pack_into(layout, self._frames[0], offset, frame)
        self._line.send(self._frames, limited)

    def wait(self) -> None:
        if self._line:
            self._line.wait()

    def faults(self) -> "tuple[str, ...]":
        """What is wrong with the line as a whole."""
        found = getattr(self.output, "other_faults", ())
        waveform = getattr(self.output, "waveform", None)
        chips = [chip for chip, _ in self._segments]
        missed = waveform and any(faults(chip, waveform) for chip in chips)
        if len(chips) > 1 and (missed or not self._suits_all):
            names = ", ".join(sorted({chip.name for chip in chips}))
            found += (f"no waveform of this output suits all of {names}",)
        return found


class Link:
    """One strip's output on a chain."""

    timing_remedy = "Give the odd chip a line of its own, or use another output"

    def __init__(self, trunk: Trunk) -> None:
        self._trunk = trunk
        self._joined = self._limited = False

    @property
    def waveform(self) -> "Waveform | None":
        return getattr(self._trunk.output, "waveform", None)

    @property
    def other_faults(self) -> "tuple[str, ...]":
        return self._trunk.faults()

    def open(self, chip: Chip, size: int) -> None:
        output = self._trunk.output
        self._offset, self._layout = self._trunk.join(chip, size), f"{size}s"
        self._joined = True
        self.data_line = getattr(output, "data_line", output), self._offset
        self.timing_doubt = getattr(output, "timing_doubt", "")

    def on_limited(self, limited: bool) -> None:
        self._limited = limited

    def write(self, frame: "Frame") -> None:
        self._trunk.send(self._layout, self._offset, frame, self._limited)

    def wait(self) -> None:
        self._trunk.wait()

    def give_up_place(self) -> None:
        self._joined = False
        self._trunk.leave(self._offset)

    def deinit(self) -> None:
        if self._joined:
            self._joined = False
            self._trunk.leave(None)
