# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Several strips, of any chips, on one data line."""

from micropython import const

from .._checks import constructor_only
from .._platform import runtime
from ..timing import faults
from . import Output, benches, check_open
from .choice import choose_output

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._types import Frame, OpenLine, Target
    from ..chips import Chip

__all__ = ("Chain",)

_NO_FRAME = bytearray()


def _shorter(a: "float | None", b: "float | None") -> "float | None":
    return min(a, b) if a and b else a or b


def _narrowed(a: "Chip", b: "Chip") -> "dict[str, object]":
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
        if getattr(output, "sk6805_outputs", None):
            raise TypeError("a Parallel is for one strip, so it cannot be a Chain's output")
        self._given = output
        self.sk6805_trunk = Trunk(choose_output(output))  # for each strip's line

    @constructor_only("output")
    def output(self) -> "Target":
        return self._given


class Trunk:
    """What the lines of a chain share: one output, and the frame that holds all of theirs.

    The list of lines is the one record of the chain. The output is opened for that list whenever it
    is found not to be, so a failure at any point is mended by the next frame.
    """

    def __init__(self, output: Output) -> None:
        self.output, self.frame = output, _NO_FRAME
        self._lines: "list[OpenLine]" = []
        self._taken = False  # whether the output may be open for this chain
        #: Whether it is, and for these lines.
        self.is_ready = False
        self._suits_all = True

    def _close(self) -> None:
        self.is_ready = False
        if self._taken:
            try:
                if self.output.is_open:
                    self.output.wait()
            finally:
                self.output.deinit()
                self._taken = False
                self.frame = _NO_FRAME

    def _open(self) -> None:
        self._close()
        check_open(self.output, False)
        # The line gets the timing that suits every strip. Where none does, earlier ones come first.
        chip, self._suits_all = self._lines[0].chip.replace(), True
        for line in self._lines[1:]:
            try:
                chip = chip.replace(**_narrowed(chip, line.chip))
            except ValueError:
                self._suits_all = False
        self.frame = bytearray(sum(line.size for line in self._lines))
        self._taken = True
        self.output.open(chip, len(self.frame))
        if benches:
            benches[0].note_chain(self.output, [(line.chip, line.size) for line in self._lines])
        self.is_ready = True

    @runtime.shared
    def join(self, line: "OpenLine") -> None:
        # Data for one strip would pass through, and feed, another that is switched off.
        if self._lines and line.switch is not self._lines[0].switch:
            raise ValueError("give every strip on a Chain one PowerSwitch as power, or none")
        line.start = sum(other.size for other in self._lines)
        self.is_ready = False
        self._lines.append(line)
        self._open()

    def _has_open_line(self) -> bool:
        for line in self._lines:  # noqa: SIM110 (a generator would allocate)
            if line.is_open:
                return True
        return False

    @runtime.shared
    def leave(self, line: "OpenLine", keep_place: bool) -> None:
        if not keep_place and self._lines and self._lines[-1] is line:
            self.is_ready = False
            self._lines.pop()
        if not self._has_open_line():
            self._close()
        elif not self.is_ready:
            try:
                self._open()
            except Exception:
                pass  # the next frame tries again, and reports what is wrong

    def place(self, sender: "OpenLine", frame: "Frame") -> bool:
        """Fill `frame` with one line's new frame and the others' last. Return whether it could."""
        if not self.is_ready:
            if runtime.interrupting():
                return False
            self._open()
        for line in self._lines:
            line.copy_into(self.frame, frame if line is sender else line.frame)
        return True

    def faults(self) -> "tuple[str, ...]":
        """What is wrong with the chain as a whole."""
        waveform, chips = self.output.waveform, [line.chip for line in self._lines]
        missed = waveform and any(faults(chip, waveform) for chip in chips)
        if len(chips) > 1 and (missed or not self._suits_all):
            names = ", ".join(sorted({chip.name for chip in chips}))
            return (f"no waveform of this output suits all of {names}",)
        return ()
