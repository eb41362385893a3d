# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""One strip whose pixels are shared out over several wires."""

from micropython import const

from .._checks import constructor_only, is_several, must_be, whole_number
from ..timing import faults
from . import Output, check_open
from .choice import choose_output
from .parallel_wires import Wire, Wires

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from .._types import Frame, Target
    from ..chips import Chip
    from ..timing import Waveform

__all__ = ("Parallel",)


class Parallel(Output):
    """Several wires that act as one output. Give it to one strip, whose pixels they share in order.

    On PIO the wires send at the same time, and elsewhere one after another.

    :param outputs: A pin, an SPI bus or an output object for each wire.
    :param lengths: The number of pixels on each. The default is equal parts.
    """

    def __init__(
        self, outputs: "Sequence[Target]", *, lengths: "Sequence[int] | None" = None
    ) -> None:
        if not is_several(outputs) or not len(outputs):
            raise TypeError(must_be("outputs", "a list of pins, buses or outputs", outputs))
        if any(getattr(each, "sk6805_trunk", None) for each in outputs):
            raise TypeError("a Chain cannot be one of a Parallel's outputs; give its pin instead")
        if lengths is not None:
            if not is_several(lengths) or len(lengths) != len(outputs):
                raise ValueError(must_be("lengths", f"{len(outputs)} numbers, one a wire", lengths))
            lengths = [whole_number("each of lengths", n, 1, 100000) for n in lengths]
        self._given, self._lengths = outputs, lengths
        self.sk6805_outputs = [choose_output(each) for each in outputs]
        places = [output.data_line for output in self.sk6805_outputs]
        for i, place in enumerate(places):
            if place in places[:i]:
                raise ValueError(f"outputs has {place} twice; give each wire a pin of its own")
        self.rests_low = all(output.rests_low for output in self.sk6805_outputs)
        self.data_line = places
        self._wires = Wires()

    @constructor_only("outputs")
    def outputs(self) -> "Sequence[Target]":
        return self._given

    @constructor_only("lengths")
    def lengths(self) -> "Sequence[int] | None":
        return self._lengths

    def _lengths_for(self, n: int) -> "Sequence[int]":
        count = len(self.sk6805_outputs)
        if self._lengths is None and n % count:
            raise ValueError(f"{n} pixels cannot be shared equally by {count} wires; give lengths=")
        lengths = self._lengths or [n // count] * count
        if sum(lengths) != n:
            raise ValueError(f"lengths add up to {sum(lengths)}, but the strip has {n} pixels")
        return lengths

    def open(self, chip: "Chip", size: int) -> None:
        check_open(self, False)
        bpp = len(chip.pixel_order)
        lengths = self._lengths_for(size // bpp)
        self._chip = chip
        black, start = memoryview(bytes(max(lengths) * bpp)), 0
        try:
            for output, n in zip(self.sk6805_outputs, lengths):
                check_open(output, False)
                self._wires.each.append(Wire(output, start, start + (n * bpp), black))
                output.open(chip, n * bpp)
                start += n * bpp
                self.timing_doubt = self.timing_doubt or output.timing_doubt
        except BaseException:
            self.deinit()
            raise
        self.other_faults = self._faults_of_wires()
        self._wires.all_on_pio = all(getattr(o, "background", False) for o in self.sk6805_outputs)
        self.is_open = True

    @property
    def waveform(self) -> "Waveform | None":  # type: ignore[override]  # nothing sets this one
        first = self.sk6805_outputs[0].waveform
        return first if all(each.waveform == first for each in self.sk6805_outputs) else None

    def _faults_of_wires(self) -> "tuple[str, ...]":
        found = []
        for number, output in enumerate(self.sk6805_outputs):
            own = (
                faults(self._chip, output.waveform) if output.waveform and not self.waveform else []
            )
            found += [f"on wire {number + 1}, {fault}" for fault in own + list(output.other_faults)]
        return tuple(found)

    def timing_remedy(self) -> str:
        """That of the first wire that misses the chip."""
        for output in self.sk6805_outputs:
            if output.other_faults or (output.waveform and faults(self._chip, output.waveform)):
                return output.timing_remedy()
        return super().timing_remedy()

    def sk6805_places(self, size: int) -> "list[tuple[object, int]]":
        places = []
        for wire in self._wires.each:
            places += wire.output.sk6805_places(len(wire.black))
        return places

    def expect_limit(self, has_limit: bool) -> None:
        self._wires.expect_limit(has_limit, self._chip)

    def sk6805_expect_frame(self, in_order: bool, shown: "Frame | None") -> None:
        self._wires.in_order, self._wires.shown = in_order, shown

    def write(self, frame: "Frame") -> None:
        check_open(self, True)
        self._wires.send(frame, self.must_not_allocate)

    def wait(self) -> None:
        self._wires.wait()

    def deinit(self) -> None:
        try:
            self._wires.deinit()
        finally:
            self.is_open = bool(self._wires.each)
