# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""An SPI bus on a board."""

import os
import sys
import time

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

    from ..._types import Bus, Result, Value

#: The longest write on any board: the STM32 port would drop the rest, and the SAMD port pause.
LONGEST = 65535
#: These ports split a longer write, and nothing bounds the pause between the parts.
SPLITS = {"Espressif": 4092, "nRF52840": 8192}
# The cxd56, Zephyr, silabs and analog ports report the clock that was asked for, not the true one.
_ECHOING = ("CXD56", "Zephyr", "EFR32", "MGM240", "MAX32")
# Users of the SAMD and i.MX RT ports report that MOSI is high between transfers.
_RESTING_HIGH = ("SAM", "IMXRT")
#: These ports feed the bus from the processor, with interrupts on.
POLLED = ("STM32", "IMXRT")


class Port:
    """What this board's ``busio.SPI`` can do, and how to send a frame on it."""

    rounds_unseen = False

    def __init__(self, spi: "Bus") -> None:
        self._spi = self.place = spi
        platform = getattr(sys, "platform", None) or os.uname().sysname.upper()
        self._platform = platform
        self.clock_known = not any(platform.startswith(name) for name in _ECHOING)
        self.may_rest_high = any(name in platform for name in _RESTING_HIGH)
        self.write = spi.write
        self.doubt = ""
        if any(name in platform for name in POLLED):
            self.doubt = (
                "an interrupt can stretch a pulse on this board's SPI. If the LEDs flicker, use a "
                + 'pin, as in SK6805(board.D5, n); if not, pass on_bad_timing="ignore"'
            )
        # An RP2's controller idles for two clocks after each byte, except in phase 1.
        self.phase, self._cpu = int(platform.startswith("RP2")), None
        if self.phase or platform == "Espressif":
            from microcontroller import cpu

            self._cpu = cpu

    def split(self, ask: "Callable[[int], float]") -> int:
        """The bytes after which it pauses. ``ask`` sets a clock, and returns the true one."""
        # Only an nRF's first bus has a small buffer, and only that one is faster than 8 MHz.
        if self._platform == "nRF52840" and self.hold(ask, 16000000) <= 8000000:
            return LONGEST
        return SPLITS.get(self._platform, LONGEST)

    def system_hz(self) -> int:
        """The clock that the bus's own comes from, where a program can change it."""
        return self._cpu.frequency if self._cpu else 0

    def check(self, length: int) -> None:
        if length > LONGEST:
            raise ValueError(f"{length} bytes is past one SPI transfer of 65535; split the strip")

    def hold(self, job: "Callable[[Value], Result]", value: "Value") -> "Result":
        """Return ``job(value)``, with the bus locked."""
        held = False
        try:
            for _ in range(1000):
                held = self._spi.try_lock()
                if held:
                    return job(value)
                time.sleep(0.001)
        finally:
            if held:
                self._spi.unlock()
        raise RuntimeError("the SPI bus stayed locked for a second; unlock() it after other uses")
