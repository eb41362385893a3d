# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Output through a PIO state machine, on the RP2040 and RP2350."""

import struct
import sys
import time
from array import array

from micropython import const

from .._checks import constructor_only, flag
from ..timing import Waveform, faults, reset_for, waveform_at
from . import Output, check_open

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from microcontroller import Pin

    from .._types import Frame, Frames
    from ..chips import Chip
    from .pio_cycle import Cycles

__all__ = ("PIOOutput",)

_NO_WORDS = memoryview(b"")
# rp2pio shares instruction memory between state machines only if they use the very same array.
# From 9.2.2 to 9.2.6, it then hands out a state machine that is in use or that does not exist.
CAN_SHARE = not (9, 2, 2) <= sys.implementation.version[:3] <= (9, 2, 6)
#: The tick in ns and the ticks that most chips take, which need no search.
USUAL = 100, (3, 9, 12, 12)
_programs: "dict[tuple[int, ...], array[int]]" = {}


def program(ticks: "tuple[int, ...]", invert: bool) -> "array[int]":
    """Nine instructions, which take their words by autopull. Bits 8 to 11 of each are its delay."""
    zero, one, bit, zero_bit = ticks
    rest = one - zero - 1
    zero_rest = rest + zero_bit - bit
    values: "tuple[int, ...]" = (
        0x6060,  # 0: out null, 32 side 0; drops a frame's padding
        0x6040,  # 1: out y, 32 side 0
        0x0082,  # 2: jmp y-- 2 side 0; the reset
        0x6040,  # 3: out y, 32 side 0; rests here between frames
        0x6021 | ((bit - one - 3) << 8),  # 4: out x, 1 side 0 [bit - one - 3]; with 8, a one's low
        0x1027 | ((zero - 1) << 8),  # 5: jmp !x 7 side 1 [zero - 1]; a zero's high
        0x1008 | (rest << 8),  # 6: jmp 8 side 1 [rest]; a one stays high
        0xA042 | (zero_rest << 8),  # 7: nop side 0 [zero_rest]; a zero goes low
        0x0184,  # 8: jmp y-- 4 side 0 [1]
    )
    if invert:
        values = tuple(value ^ 0x1000 for value in values)  # the side-set bit
    words = array("H", values)
    return _programs.setdefault(values, words) if CAN_SHARE else words


def blank_frame(size: int, reset_ticks: int) -> bytearray:
    """The words of a frame: its bits less one, ``size`` bytes, 1 to 4 of padding, and its reset."""
    words = bytearray(4 + (size + 4 - size % 4) + 4)
    words[:4] = (size * 8 - 1).to_bytes(4, "big")
    words[-4:] = reset_ticks.to_bytes(4, "big")
    return words


def fit_pio(chip: "Chip") -> "tuple[int, tuple[int, int, int, int]]":
    """Return a tick in ns, and the ticks of a zero's high, a one's high, a one and a zero."""
    # 300 + 900 and 900 + 300 ns, if each edge could move 40 ns. Most parts take that.
    early, late = Waveform(260, 940, 860, 340, 1e6), Waveform(340, 860, 940, 260, 1e6)
    if not faults(chip, early) and not faults(chip, late):
        return USUAL
    from .pio_fitting import search

    return search(chip)


def pio_clock(tick_ns: int, ticks: "tuple[int, ...]", system_hz: int) -> int:
    # The divider is fractional. With whole system clocks to a bit, its jitter cannot shorten one.
    count = -(-ticks[2] * tick_ns * system_hz // 1000000000)
    return system_hz * ticks[2] // count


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

        in_psram = False
        if sys.platform == "RP2350":
            from .pio_rp2350 import check_reach, heap_in_psram

            check_reach(self.pin)
            in_psram = heap_in_psram()
        if self._background is None:
            self._background = not in_psram
        elif self._background and in_psram:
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

            self._cycles = Cycles(self._words, len(frames[0]), self.waveform, self._tick_ns)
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
