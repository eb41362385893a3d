# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A strip's use of its output: the way of a frame from the current limit to the wire."""

import struct

from micropython import const

from ._platform import runtime
from .outputs import benches, check_open
from .outputs.choice import choose_output
from .timing import faults

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._platform.onboard import OnboardPower
    from ._stages.wire_order import WireOrder
    from ._types import AnyLimit, Frame, Frames, Target
    from .chips import Chip
    from .outputs.chain import Trunk
    from .switch import PowerSwitch


class Line:
    """Sends the frames of ``n`` pixels, from `open` until `close`.

    ``target`` is what the strip was given as its output, and ``background`` is for a pin's PIO.

    On a board, the first assignment to an attribute may allocate. So whatever `send_black` and
    `close` assign, here and in an output, exists before they run.
    """

    def __init__(
        self,
        target: "Target | None",
        background: "bool | None",
        chip: "Chip",
        n: int,
        switch: "PowerSwitch | None",
    ) -> None:
        self._trunk: "Trunk | None" = getattr(target, "sk6805_trunk", None)
        if self._trunk:
            self.output = self._trunk.output
        else:
            self.output = choose_output(target, background)
            check_open(self.output, False)
        self.chip, self.switch = chip, switch
        self.is_open = self._holds_output = self.output.must_not_allocate = False
        #: The share of its brightness at which the last frame was sent.
        self.limit_factor = 1.0
        #: Where its bytes begin in the frame of its chain.
        self.start = 0
        #: Each pin or bus of its LEDs, with the number of its bytes that go there, once it is open.
        self.places: "list[tuple[object, int]]" = []
        self._turn = 0  # the next frame of a dithered cycle
        self._onboard: "OnboardPower | None" = None
        self._order: "WireOrder | None" = None  # if it has several wires
        self._keep_lit = True  # until send_black()
        self.rests_low = self.output.rests_low
        #: Whether other strips may reach it, through its chain or its switch.
        self.is_shared = bool(self._trunk or switch)
        self.size = n * len(chip.pixel_order)
        frame = bytearray(self.size)
        #: The last frame sent. Once the line is closed, this is empty unless it was kept lit.
        self.frame: "Frame" = frame
        self._blanked = [frame]  # what send_black() sends
        self._zeros = bytes(self.size if switch else 0)  # to tell a black frame by
        self._format = f"{self.size}s"  # pack_into copies without allocating a slice

    def send(self, frames: "Frames", limit_factor: float, limit: "AnyLimit | None") -> None:
        """Send a frame. A dithered cycle is repeated if it can be, or else gives its next frame."""
        output, switch = self.output, self.switch
        order = self._order
        frame = whole = frames[self._turn % len(frames)]
        was_dark = switch and not switch.counts_as_lit(self)

        # Place the frame on its chain. A signal handler may find that half open, and is run again.
        can_send = True
        if self._trunk:
            can_send = self._trunk.place(self, frame)
            whole = self._trunk.frame

        try:
            # Switch on. LEDs that have no supply are sent nothing.
            dark = switch and self._is_black(frames)
            if switch:
                if not dark:
                    switch.note_lit(self)
                can_send = can_send and switch.takes_frames

            # Write.
            number = order.begin(limit, self.frame) if order and can_send else 0
            if can_send:
                if benches:
                    benches[0].note_frame(output, frame, limit_factor)
                if len(frames) > 1 and not self._trunk and output.repeat_frames(frames):
                    frame = frames[-1]  # the one that stays lit when the cycle stops
                else:
                    output.must_not_allocate = frames is self._blanked
                    output.write(whole)
                    self._turn = (self._turn + 1) % 4
            struct.pack_into(self._format, self.frame, 0, frame)
            if order and can_send:
                order.end(number, limit)
        except BaseException:
            if order:
                order.forget()
            if switch and was_dark:
                switch.note_dark(self)
                switch.turn_off_if_due()
            raise

        # Switch off.
        if switch and dark:
            switch.note_dark(self)
            switch.turn_off_if_due()
        self.limit_factor = limit_factor

    def send_black(self) -> None:
        """This allocates nothing, so that a program whose heap is full can still end dark."""
        self._keep_lit = False
        struct.pack_into(self._format, self._blanked[0], 0, b"")
        self.send(self._blanked, 1.0, None)

    def _is_black(self, frames: "Frames") -> bool:
        for frame in frames:  # noqa: SIM110 (a generator would allocate)
            if frame != self._zeros:
                return False
        return True

    def copy_into(self, whole: bytearray, frame: "Frame") -> None:
        """Put a frame of this line's at its place in the frame of its chain."""
        struct.pack_into(self._format, whole, self.start, frame)

    def expect_cycles(self) -> None:
        """Have the output take the memory for repeating a cycle. It sends no steady one."""
        if not self._trunk:
            self.output.repeat_frames([self.frame] * 4)

    def wait(self) -> None:
        """Return once the last frame has latched."""
        if self.is_open and (not self._trunk or self._trunk.is_ready):
            self.output.wait()

    def faults(self) -> "tuple[str, ...]":
        waveform = self.output.waveform
        found = tuple(faults(self.chip, waveform) if waveform else ()) + self.output.other_faults
        return found + self._trunk.faults() if self._trunk else found

    def open(self, on_bad_timing: str) -> None:
        """Take the hardware. Call `close` afterwards, even if this raises."""
        self.is_open = self._holds_output = True
        if self._trunk:
            self._trunk.join(self)
        else:
            self.output.open(self.chip, self.size)
        self.places = self.output.sk6805_places(self.size)
        if len(self.places) > 1:
            from ._stages.wire_order import WireOrder

            self._order = WireOrder(self.output)
        if on_bad_timing != "ignore" and (self.faults() or self.output.timing_doubt):
            from .outputs.report import report_timing

            of_chain = bool(self._trunk and self._trunk.faults())
            report_timing(self.output, self.chip, self.faults(), of_chain, on_bad_timing)
        if self.switch:
            self.switch.join(self)
            if benches:
                benches[0].note_switch(self.output, self.switch)
        board = runtime.board_module()
        if any(place == getattr(board, "NEOPIXEL", self) for place, _ in self.places):
            from ._platform.onboard import OnboardPower

            self._onboard = OnboardPower()
            self._onboard.take(board, self.switch.pin if self.switch else None)

    def close(self, unused: bool = False) -> None:
        """Free the hardware and the buffers. It is ``unused`` if its strip's constructor failed.

        If one thing cannot be freed, the others still are, and a second call tries it again.
        """
        self.is_open = False
        keep_lit = self._keep_lit = self._keep_lit and not unused
        try:
            try:
                if self.switch:
                    self.switch.leave(self, keep_lit)
            finally:
                if self._onboard:
                    self._onboard.release()
        finally:
            if self._holds_output:  # once that is free, it may drive another strip
                if self._trunk:
                    self._trunk.leave(self, not unused)
                else:
                    self.output.deinit()
                self._holds_output = False
        self._blanked.clear()
        self._zeros, self._order = b"", None
        if not keep_lit:
            self.frame = b""
