# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Output on the MOSI pin of an SPI bus, on boards and on Linux."""

import sys
import time

from ..chips import _number
from ..timing import _faults, _reset_us, _waveform
from ._symbols import choose, expander, rank

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..chips import Chip

_PLATFORM = getattr(sys, "platform", "")
# These ports split a longer write, and nothing bounds the pause between the parts.
_SPLITS = {"Espressif": 4092, "nRF52840": 8192}
# The RP2's controller idles for two clocks after each byte, except in phase 1.
_PHASE = int(_PLATFORM.startswith("RP2"))


def _length_faults(platform: str, length: int) -> "list[str]":
    if length > 65535:  # the STM32 port would drop the rest, and the SAMD port would pause
        raise ValueError(f"{length} bytes is past one SPI transfer of 65535; split the strip")
    if length > _SPLITS.get(platform, length):
        return [f"the bus pauses after {_SPLITS[platform]} of the frame's {length} bytes"]
    return []


class SPIOutput:
    """Sends each frame as one SPI transfer, with a reset before and after it.

    :param spi: The bus. It is locked and configured for each frame, and never deinitialised.
    :param clock_hz: The clock that the bus really gives, where it cannot tell (as on Linux).
        The symbols are fitted to this. By default the driver searches for a clock.
    :param request_hz: The clock to ask for. The default is ``clock_hz``.
    """

    _remedy = "Use a bus with another clock, or a shorter strip"
    _buffer: "Any" = None

    def __init__(
        self, spi: "Any", *, clock_hz: "float | None" = None, request_hz: "int | None" = None
    ) -> None:
        if not all(hasattr(spi, name) for name in ("try_lock", "unlock", "configure", "write")):
            raise TypeError(f"spi must be a bus such as board.SPI(), not {repr(spi)}")
        self._spi = spi
        self._clock_hz, self._request_hz = [
            None if value is None else _number(name, value, 200000, 100000000)
            for name, value in (("clock_hz", clock_hz), ("request_hz", request_hz))
        ]

    def _lock(self) -> None:
        for _ in range(1000):
            if self._spi.try_lock():
                return
            time.sleep(0.001)
        raise RuntimeError("the SPI bus stayed locked for a second; unlock() it after other uses")

    def _configure(self, hz: int) -> None:
        self._spi.configure(baudrate=hz, polarity=0, phase=_PHASE, bits=8)

    def _ask(self, hz: int) -> int:
        self._configure(hz)
        try:
            return self._spi.frequency or hz
        except (AttributeError, NotImplementedError):
            return hz

    def _plan(self, chip: "Chip", size: int) -> int:
        """Settle the clock and the symbols. Return the transfer's length."""
        hz, request, slip_ns = self._clock_hz, self._request_hz, 0
        if not hz:
            self._lock()
            try:
                if request:
                    hz = self._ask(int(request))
                else:
                    request, hz, slip_ns = choose(chip, self._ask)
            finally:
                self._spi.unlock()
        # Rounded up: a divider that rounds down would answer a hair too little with the next step.
        self._baudrate = int(request or -(-hz // 1))
        _, zero, one, bit = rank(chip, hz, slip_ns)
        self._ticks = zero, one, bit
        # The reset's bytes, rounded up to the even number that expander needs.
        self._start = int(_reset_us(chip) * hz / 16e6) * 2 + 2
        self.waveform = _waveform(hz, zero, one, bit, self._start * 8e6 / hz)
        slowest = _waveform(1e9 / (1e9 / hz + slip_ns), zero, one, bit, self.waveform.reset_us)
        self._if_slow = [] if _faults(chip, self.waveform) else _faults(chip, slowest)
        return size * bit + 2 * self._start

    def open(self, chip: "Chip", size: int) -> None:
        if self._buffer:
            raise ValueError("this SPIOutput already drives a strip; make one for each")
        length = self._plan(chip, size)
        self._misses = []
        self._write = self._spi.write
        if sys.implementation.name == "cpython":
            from . import _spidev

            self._write = _spidev.writer(self._spi, length)
            if _spidev.device(self._spi):
                self._misses = ["if Linux rounds the clock down, " + f for f in self._if_slow]
        else:
            self._misses = _length_faults(_PLATFORM, length)
        buffer = bytearray(length)
        self._expand: Any = expander(self._ticks, buffer, self._start)
        self._buffer = buffer

    def write(self, frame: "bytes | bytearray") -> None:
        self._expand(frame)
        self._lock()
        try:
            self._configure(self._baudrate)
            self._write(self._buffer)
        finally:
            self._spi.unlock()

    def wait(self) -> None:
        pass  # the transfer ends with the reset

    def deinit(self) -> None:
        self._buffer = self._expand = None
