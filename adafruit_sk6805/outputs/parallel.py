# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""One strip whose pixels are shared out over several wires."""

from micropython import const

from .._checks import constructor_only, is_several, must_be, whole_number
from .._platform import runtime
from ..timing import faults
from . import Output, check_open
from .choice import choose_output

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from .._stages.limit import Limiter
    from .._types import Frame, Target
    from ..chips import Chip
    from ..timing import Waveform

__all__ = ("Parallel",)

_WEIGHED = const(-1)


class Wire:
    """One output, and the bytes of the frame from ``start`` to ``end`` that it sends."""

    def __init__(self, output: Output, start: int, end: int, black: memoryview) -> None:
        self.output, self.start, self.end = output, start, end
        self.black = black[: end - start]
        #: What weighs its part, once the strip has had a limit.
        self.limiter: "Limiter | None" = None
        #: The load of the last part that it sent, and of the one that it is about to send.
        self.load = self.next_load = 0
        output.must_not_allocate = False

    def time_us(self, longest: bool) -> int:
        """The most or the least time that its part can take, since a zero and a one may differ."""
        t0h, t0l, t1h, t1l, _ = self.output.waveform or (0, 0, 0, 0, 0)
        bit_ns = (max if longest else min)(t0h + t0l, t1h + t1l)
        return int(len(self.black) * bit_ns / 125)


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
        self._wires: "list[Wire]" = []
        # How frames are held to a limit, and how the last was, if it went out whole. Each is
        # None for no limit, _WEIGHED, or the even load of a steady limit.
        self._rule: "int | None" = None
        self._lit_rule: "int | None" = None
        self._writer: "int | None" = None  # the thread that is in write()
        self._write_number = 0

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
        self._chip, self._lit_rule = chip, None
        black, start = memoryview(bytes(max(lengths) * bpp)), 0
        try:
            for output, n in zip(self.sk6805_outputs, lengths):
                check_open(output, False)
                self._wires.append(Wire(output, start, start + (n * bpp), black))
                output.open(chip, n * bpp)
                start += n * bpp
                self.timing_doubt = self.timing_doubt or output.timing_doubt
        except BaseException:
            self.deinit()
            raise
        self.other_faults = self._faults_of_wires()
        self._all_on_pio = all(getattr(each, "background", False) for each in self.sk6805_outputs)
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
        for wire in self._wires:
            places += wire.output.sk6805_places(len(wire.black))
        return places

    def expect_limit(self, has_limit: bool, even_load: "int | None") -> None:
        if has_limit and not self._wires[-1].limiter:
            from .._stages.limit import Limiter

            # Wires of one length share the memory that weighing takes.
            bpp = len(self._chip.pixel_order)
            sizes = {len(wire.black) for wire in self._wires}
            limiters = {size: Limiter(self._chip, size // bpp) for size in sizes}
            for wire in self._wires:
                wire.limiter = limiters[len(wire.black)]
        for wire in self._wires:
            wire.output.expect_limit(has_limit, even_load)
        self._rule = _WEIGHED if has_limit and even_load is None else even_load

    def write(self, frame: "Frame") -> None:
        """Send a frame. Under a limit, the total stays within it from one wire to the next.

        What the wires draw is known only if the last frame went out whole, under the same rule.
        Otherwise any of them may be at its brightest, so all go dark first.
        """
        check_open(self, True)
        writer_before, rule = self._writer, self._rule
        try:
            self._writer = runtime.thread()
            number = self._write_number = (self._write_number + 1) % 65536
            lit_rule, self._lit_rule = self._lit_rule, None
            if self.must_not_allocate and not any(frame):
                self._blank()  # cutting the frame into parts would allocate
            elif rule is not None and writer_before == self._writer:
                # This is a signal handler, and the write that it interrupted may yet light one
                # wire. So only black is safe. The handler's frame is sent again afterwards.
                self._blank()
            else:
                if rule is not None and rule != lit_rule:
                    self._blank()
                    self.wait()
                self._send_parts(memoryview(frame), rule == _WEIGHED, number)
                self._lit_rule = rule if number == self._write_number else None
            self._writer = writer_before
        except BaseException:
            self._writer = writer_before
            raise

    def _send_parts(self, frame: memoryview, weigh: bool, number: int) -> None:
        dimming: "list[Wire]" = []
        brightening: "list[Wire]" = []
        for wire in self._wires:
            if weigh and wire.limiter:
                wire.next_load = wire.limiter.load((frame[wire.start : wire.end],))
            (brightening if weigh and wire.next_load > wire.load else dimming).append(wire)

        # Between two frames within a limit, the total is too if the wires that dim latch first.
        if brightening:
            self.wait()
        for wire in dimming + brightening:
            if dimming and brightening and wire is brightening[0]:
                self._let_latch_first(dimming, brightening)
            if number != self._write_number:
                return  # a signal handler has sent a newer frame
            wire.output.must_not_allocate = False
            wire.output.write(frame[wire.start : wire.end])
            wire.load = wire.next_load

    def _let_latch_first(self, first: "list[Wire]", later: "list[Wire]") -> None:
        if not self._all_on_pio:
            return self.wait()
        from microcontroller import delay_us

        # The first have begun, so the later need only be held back until they cannot overtake.
        lead_us = max([w.time_us(True) for w in first]) - min([w.time_us(False) for w in later])
        delay_us(max(lead_us, 0))

    def _blank(self) -> None:
        failure = None
        for wire in self._wires:
            try:
                wire.output.must_not_allocate = self.must_not_allocate
                wire.output.write(wire.black)
            except Exception as error:  # the other wires must still go dark
                failure = error
        if failure:
            raise failure

    def wait(self) -> None:
        for wire in self._wires:
            wire.output.wait()

    def deinit(self) -> None:
        """A wire that cannot be freed stays in the list, for a second call to try again."""
        failure = None
        for i in range(len(self._wires) - 1, -1, -1):
            output = self._wires[i].output
            try:
                try:
                    if output.is_open:
                        output.wait()  # the strip has not, if another wire has failed
                finally:
                    output.deinit()
                    del self._wires[i]
            except Exception as error:
                failure = error
        self.is_open = bool(self._wires)
        if failure:
            raise failure
