# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Background output on the RP2040 and RP2350."""

import struct


class PIOOutput:
    """Sends from a private buffer by DMA while the program goes on.

    It holds one state machine and one DMA channel until ``deinit()``.

    :param pin: Any pin of an RP2040 or RP2350.
    """

    # rp2pio shares instruction memory between state machines only if they use the very same array.
    _programs: "dict[Any, Any]" = {}
    _running: "list[PIOOutput]" = []
    _ending = False
    _machine: "Any" = None
    waveform: "Any"
    _words: "Any"
    _format: str

    def __init__(self, pin: "Any") -> None:
        self._pin = pin

    def open(self, chip: "Chip", size: int) -> None:
        from ._pio_program import start

        start(self, chip, size)

    @staticmethod
    def _finish() -> None:
        """The VM stops DMA as the program ends, which would cut the last frame short."""
        PIOOutput._ending = True  # for frames sent by exit handlers that run after this one
        for output in PIOOutput._running:
            output.wait()

    def write(self, frame: "bytes | bytearray") -> None:
        # The buffer is free once DMA has read it; the program itself keeps the frames apart.
        while self._machine.writing:
            pass
        struct.pack_into(self._format, self._words, 4, frame)
        self._machine.background_write(self._words, swap=True)
        if self._ending:
            self.wait()

    def wait(self) -> None:
        while self._machine.writing:
            pass
        self._machine.clear_txstall()
        while not self._machine.txstall:
            pass

    def deinit(self) -> None:
        if self._machine:
            self._running.remove(self)
            self._machine.deinit()
            self._machine = None


TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..chips import Chip
