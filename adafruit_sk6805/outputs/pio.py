# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Background output on the RP2040 and RP2350."""

import struct

from .._checks import flag
from ..timing import reset_for, waveform_at
from .pio_program import blank_frame, plan, program

TYPE_CHECKING = False
if TYPE_CHECKING:
    from microcontroller import Pin

    from ..chips import Chip
    from ..host.protocols import Frame, Frames
    from ._pio_loop import Loop


class _Exit:
    """The VM stops DMA as the program ends, which would cut the last frames short."""

    def __init__(self) -> None:
        self.outputs: "list[PIOOutput]" = []
        self.begun = False
        self._registered = False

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


class PIOOutput:
    """Sends from a private buffer by DMA while the program goes on.

    It holds one state machine and one DMA channel until ``deinit()``.

    :param pin: Any pin of an RP2040 or RP2350.
    :param invert: For an inverting level shifter. The pin then rests high between frames.
    """

    _loop: "Loop | None" = None

    def __init__(self, pin: "Pin", *, invert: bool = False) -> None:
        self.data_line = pin
        self.inverted = flag("invert", invert)

    def open(self, chip: "Chip", size: int) -> None:
        if self in _exit.outputs:
            raise ValueError("this PIOOutput already drives a strip; make one for each")
        try:
            from rp2pio import StateMachine
        except ImportError:
            raise RuntimeError("PIO needs an RP2040 or RP2350; use board.SPI()") from None
        from microcontroller import cpu

        hz, ticks = plan(chip, cpu.frequency)
        reset_us = reset_for(chip)
        self._words = memoryview(bytearray(blank_frame(size, int(reset_us * hz / 1e6)))).cast("I")
        self._format = f"{size}s"
        try:
            self._machine = machine = StateMachine(
                program(ticks, self.inverted),
                hz,
                first_sideset_pin=self.data_line,
                initial_sideset_pin_state=int(self.inverted),
                out_shift_right=False,
                user_interruptible=False,
            )
        except RuntimeError as error:
            raise RuntimeError(
                "no PIO state machine is free; deinit() another strip, chain strips, or use SPI"
            ) from error
        try:
            # A first reset, which also takes the DMA channel now rather than at the first frame.
            machine.background_write(self._words[-1:], swap=True)
            self.waveform = waveform_at(machine.frequency, ticks, reset_us)
            _exit.add(self)
        except BaseException as error:
            machine.deinit()
            if isinstance(error, OSError):
                raise RuntimeError(
                    "no DMA channel is free; deinit() another strip or audio output, or use SPI"
                ) from error
            raise

    def write(self, frame: "Frame") -> None:
        if self._loop:
            self._loop.stop()
        # The buffer is free once DMA has read it; the program itself keeps the frames apart.
        while self._machine.writing:
            pass
        struct.pack_into(self._format, self._words, 4, frame)
        self._machine.background_write(self._words, swap=True)
        if _exit.begun:
            self.wait()

    def repeat_frames(self, frames: "Frames") -> bool:
        if _exit.begun:
            return False
        if not self._loop:
            from ._pio_loop import Loop, rest_us

            reset_us = rest_us(len(frames[0]), self.waveform)
            if not reset_us:
                return False
            self._loop = Loop(self._machine, len(frames[0]), reset_us)
        self._loop.play(frames)
        return True

    def wait(self) -> None:
        if self._loop and self._loop.running:
            if not _exit.begun:
                return self._loop.wait()
            self._loop.stop()
        while self._machine.writing:
            pass
        self._machine.clear_txstall()
        while not self._machine.txstall:
            pass

    def deinit(self) -> None:
        if self in _exit.outputs:
            if self._loop:
                self._loop.stop()
                self.wait()
                self._loop = None
            self._machine.deinit()
            _exit.outputs.remove(self)
