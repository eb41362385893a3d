# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The wires of a ``Parallel``, and the order in which they take a frame."""

from micropython import const

from .._platform import runtime

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._stages.limit import Limiter
    from .._types import Frame
    from ..chips import Chip
    from . import Output

__all__ = ("Wire", "Wires")


class Wire:
    """One output, and the bytes of the frame from ``start`` to ``end`` that it sends."""

    limiter: "Limiter"  # once the strip has had a limit

    def __init__(self, output: "Output", start: int, end: int, black: memoryview) -> None:
        self.output, self.start, self.end = output, start, end
        self.black = black[: end - start]
        #: The load of the last part that it sent, and of its next one, if those have been weighed.
        self.load: "int | None" = None
        self.next_load: "int | None" = None
        self.has_wires = isinstance(output.data_line, list)  # as a Parallel inside another has
        output.must_not_allocate = False

    def time_us(self, longest: bool) -> int:
        """The most or the least time that its part can take, since a zero and a one may differ."""
        t0h, t0l, t1h, t1l, _ = self.output.waveform or (0, 0, 0, 0, 0)
        bit_ns = (max if longest else min)(t0h + t0l, t1h + t1l)
        return int(len(self.black) * bit_ns / 125)


class Wires:
    """With ``in_order``, the wires that dim latch before those that brighten.

    The total then only falls from the old frame's, and only rises to the new one's. That needs the
    frame that they have ``shown``. If it is None, any may be at full white, so all go dark first.
    """

    def __init__(self) -> None:
        self.each: "list[Wire]" = []
        self.guard = runtime.Guard()
        self.all_on_pio = self.in_order = self._was_in_order = self._has_limit = False
        self.shown: "Frame | None" = None
        self._newest: "memoryview | None" = None  # the frame that was last begun

    def expect_limit(self, has_limit: bool, chip: "Chip") -> None:
        if has_limit and not hasattr(self.each[-1], "limiter"):
            from .._stages.limit import Limiter

            # Wires of one length share the memory that weighing takes.
            sizes = {len(wire.black) for wire in self.each}
            limiters = {size: Limiter(chip, size // len(chip.pixel_order)) for size in sizes}
            for wire in self.each:
                wire.limiter = limiters[len(wire.black)]
        for wire in self.each:
            wire.output.expect_limit(has_limit)
        self._has_limit = has_limit

    @runtime.locked
    def send(self, frame: "Frame", must_not_allocate: bool) -> None:
        # Cutting black into parts would allocate. And a write that a signal handler has interrupted
        # may yet light one wire, so only black is safe. The handler's frame is sent again later.
        if (must_not_allocate and not any(frame)) or (self._has_limit and self.guard.interrupting):
            self._newest = None
            return self._blank(must_not_allocate)
        frame = self._newest = memoryview(frame)
        in_order = self.in_order
        shown = memoryview(self.shown) if in_order and self.shown else None
        if in_order and shown is None:
            self._blank(False)
            self.wait()
        dimming, brightening = self._sorted(frame, shown) if in_order else (self.each, [])
        if brightening or (self._was_in_order and not in_order):
            self.wait()  # for the wires that the last frame dimmed
        self._was_in_order = in_order
        for wire in dimming + brightening:
            if dimming and brightening and wire is brightening[0]:
                self._let_latch_first(dimming, brightening)
            if frame is not self._newest:
                return
            if wire.has_wires:
                before = shown[wire.start : wire.end] if shown else wire.black
                wire.output.sk6805_expect_frame(in_order, before)
            wire.output.must_not_allocate = False
            wire.output.write(frame[wire.start : wire.end])
            wire.load = wire.next_load if in_order else None

    def _sorted(
        self, frame: memoryview, shown: "memoryview | None"
    ) -> "tuple[list[Wire], list[Wire]]":
        """The wires that a frame dims or leaves as they are, and those that it brightens."""
        dimming: "list[Wire]" = []
        brightening: "list[Wire]" = []
        for wire in self.each:
            load = wire.load
            if load is None:
                load = wire.limiter.load((shown[wire.start : wire.end],)) if shown else 0
            wire.next_load = next_load = wire.limiter.load((frame[wire.start : wire.end],))
            (brightening if next_load > load else dimming).append(wire)
        return dimming, brightening

    def _let_latch_first(self, first: "list[Wire]", later: "list[Wire]") -> None:
        if not self.all_on_pio:
            return self.wait()
        from microcontroller import delay_us

        # The first have begun, so the later need only be held back until they cannot overtake.
        lead_us = max([w.time_us(True) for w in first]) - min([w.time_us(False) for w in later])
        delay_us(max(lead_us, 0))

    def _blank(self, must_not_allocate: bool) -> None:
        failure = None
        for wire in self.each:
            try:
                wire.output.must_not_allocate = must_not_allocate
                wire.output.write(wire.black)
            except Exception as error:  # the other wires must still go dark
                failure = error
        if failure:
            raise failure

    def wait(self) -> None:
        for wire in self.each:
            wire.output.wait()

    def deinit(self) -> None:
        """A wire that cannot be freed stays in the list, for a second call to try again."""
        failure = self.shown = self._newest = None
        self.in_order = self._has_limit = False
        for i in range(len(self.each) - 1, -1, -1):
            output = self.each[i].output
            try:
                try:
                    if output.is_open:
                        output.wait()  # the strip has not, if another wire has failed
                finally:
                    output.deinit()
                    del self.each[i]
            except Exception as error:
                failure = error
        if failure:
            raise failure
