# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Output through a PIO state machine, on the RP2040 and RP2350."""

import gc
import struct
import sys
import time

from micropython import const

from .._checks import constructor_only, flag
from ..timing import reset_for, waveform_at
from . import Output, check_open
from .pio_program import CAN_SHARE, blank_frame, fit_pio, pio_clock, program

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from microcontroller import Pin

    from .._types import Frame, Frames
    from ..chips import Chip
    from .pio_cycle import Cycles

__all__ = ("PIOOutput",)

_NO_WORDS = memoryview(b"")


def _heap_in_psram() -> bool:
    """DMA cannot read PSRAM, an RP2350's outside memory, while a file is being saved."""
    if sys.platform == "RP2040":
        return False
    # No RP2 has 600 KB of its own, and its own begins at this address.
    return gc.mem_free() + gc.mem_alloc() > 600000 or id(_exit) < 0x20000000  # type: ignore[attr-defined]


def _check_reach(pin: "Pin") -> None:
    """Before 9.2.2, rp2pio keeps its pins in 32 bits, and an RP2350B has 48."""
    if sys.platform == "RP2350" and sys.implementation.version[:3] < (9, 2, 2):
        import microcontroller

        if any(pin is getattr(microcontroller.pin, f"GPIO{i}", None) for i in range(32, 48)):
            raise RuntimeError("GPIO 32 to 47 need CircuitPython 9.2.2 or newer; use a lower pin")


class _Exit:
    """The VM stops DMA as the program ends, which would cut the last frames short."""

    def __init__(self) -> None:
        self.outputs: "list[PIOOutput]" = []
        self.begun = self._registered = False

    def add(self, output: "PIOOutput") -> None:
        if not self._registered:
            import atexit

            atexit.register(self._finish)
            self._registered = True
        self.outputs.append(output)

    def _finish(self) -> None:
        self.begun = True  # for frames sent by exit handlers that run after this one
        for output in self.outputs:
            output.wait()


_exit = _Exit()


class PIOOutput(Output):
    """Sends with one of the small state machines of an RP2040 or RP2350, fed by DMA.

    It holds the state machine until ``deinit()``, and in the background a DMA channel too.

    :param pin: Any pin.
    :param invert: For an inverting level shifter. The pin then rests high between frames.
    :param background: With True, ``show()`` returns while the frame is still going out. With
        False, it returns once the frame has latched. The default is True, unless the board keeps
        Python's memory in PSRAM, where True is an error.
    """

    def __init__(
        self, pin: "Pin", *, invert: bool = False, background: "bool | None" = None
    ) -> None:
        self._pin = self.data_line = pin
        self._invert = flag("invert", invert)
        self._background = None if background is None else flag("background", background)
        self._cycles: "Cycles | None" = None
        self._cycling = False

    @constructor_only("pin")
    def pin(self) -> "Pin":
        return self._pin

    @constructor_only("invert")
    def invert(self) -> bool:
        return self._invert

    @constructor_only("background")
    def background(self) -> "bool | None":
        return self._background

    def open(self, chip: "Chip", size: int) -> None:
        check_open(self, False)
        try:
            import rp2pio  # noqa: F401
        except ImportError:
            raise RuntimeError("PIO needs an RP2040 or RP2350; use board.SPI()") from None
        from microcontroller import cpu

        _check_reach(self.pin)
        if self._background is None:
            self._background = not _heap_in_psram()
        elif self._background and _heap_in_psram():
            raise ValueError("DMA cannot be left to read this board's PSRAM; use background=False")
        self._cpu, self._reset_us = cpu, reset_for(chip)
        self._tick_ns, self._ticks = fit_pio(chip)
        blank = blank_frame(size, int(self._reset_us * 1000 / self._tick_ns))
        self._words, self._format = memoryview(blank).cast("I"), f"{size}s"
        # Far more turns of a loop than a frame, or two cycles of short ones, can last.
        self._patience = 200000 + size * self._tick_ns * max(self._ticks) // 50
        self._start()
        try:
            _exit.add(self)
        except BaseException:
            self._machine.deinit()
            raise
        self.is_open = True

    def _start(self) -> None:
        from rp2pio import StateMachine

        self._system_hz = self._cpu.frequency
        self._program = program(self._ticks, self._invert)  # rp2pio knows it by its address
        try:
            self._machine = StateMachine(
                self._program,
                pio_clock(self._tick_ns, self._ticks, self._system_hz),
                first_sideset_pin=self.pin,
                initial_sideset_pin_state=int(self._invert),
                auto_pull=True,
                out_shift_right=False,
                user_interruptible=False,
            )
        except RuntimeError as error:
            raise RuntimeError(
                "no PIO state machine is free with room for 9 instructions; "
                + "deinit() another strip, chain strips, or use SPI"
                + ("" if CAN_SHARE else ". CircuitPython 9.2.7 and newer have room for more")
            ) from error
        try:
            self._cycling = False
            self.waveform = waveform_at(self._machine.frequency, self._ticks, self._reset_us)
            self._send(self._words[-2:])  # a first reset, which also finds out if DMA is free
        except BaseException:
            self._machine.deinit()
            raise

    def _follow_clock(self) -> None:
        """With a slower system clock every pulse would be a one, and the strip full white."""
        system_hz = self._cpu.frequency
        if system_hz != self._system_hz:
            self._machine.frequency = pio_clock(self._tick_ns, self._ticks, system_hz)
            self.waveform = waveform_at(self._machine.frequency, self._ticks, self._reset_us)
            self._system_hz = system_hz

    def _send(self, words: memoryview) -> None:
        try:
            if self._background:
                self._machine.background_write(words, swap=True)
            else:
                self._machine.write(words, swap=True)
        except OSError as error:
            raise RuntimeError(
                "no DMA channel is free; deinit() another strip or audio output, or use SPI"
            ) from error

    def _wait_until(self, name: str, value: int) -> None:
        """Wait for one of the state machine's attributes, but not for ever."""
        for _ in range(self._patience):
            if getattr(self._machine, name) == value:
                return
        self._machine.deinit()
        self._start()
        raise RuntimeError("DMA stopped during a frame; show() again, or use background=False")

    def _make_ready(self) -> None:
        """Return once DMA has left every buffer, but for a cycle that it is repeating."""
        self._follow_clock()
        if self._cycling:
            # CircuitPython gave this its present name in 9.2.1, and means to remove the old one.
            has_new_name = hasattr(self._machine, "pending_write")
            self._wait_until("pending_write" if has_new_name else "pending", 0)
        elif self._background:
            self._wait_until("writing", False)

    def _end_cycle(self) -> None:
        """End with one more whole frame, where stopping DMA could tear one."""
        if self._cycling and self._cycles:
            self._make_ready()
            self._send(self._cycles.last_frame())
            self._cycling = False

    def write(self, frame: "Frame") -> None:
        check_open(self, True)
        self._make_ready()
        struct.pack_into(self._format, self._words, 4, frame)
        self._send(self._words)  # this follows a cycle at its end, and a frame after its reset
        self._cycling = False
        if _exit.begun:
            self.wait()

    def repeat_frames(self, frames: "Frames") -> bool:
        if _exit.begun or not (self._background and self.waveform):
            return False
        if not self._cycles:
            from .pio_cycle import Cycles

            self._cycles = Cycles(len(frames[0]), self.waveform, self._tick_ns)
        if not self._cycles.worth_repeating(frames):
            return False
        self._make_ready()
        words = self._cycles.fill_spare(frames)
        self._cycling = True
        self._machine.background_write(loop=words, swap=True)
        self._cycles.swap()
        return True

    def wait(self) -> None:
        if not (self.is_open and self._background):
            return
        if self._cycling and not _exit.begun:
            self._make_ready()
            time.sleep(0.012)  # the FIFO holds up to three frames of the shortest strip
            return
        self._end_cycle()
        self._follow_clock()
        self._wait_until("writing", False)
        self._machine.clear_txstall()
        self._wait_until("txstall", True)

    def deinit(self) -> None:
        if self.is_open:
            try:
                if self._cycling:
                    self._end_cycle()
                    self.wait()
            finally:
                self._machine.deinit()
                self.is_open = False
                _exit.outputs.remove(self)
                self._words, self._cycles = _NO_WORDS, None
