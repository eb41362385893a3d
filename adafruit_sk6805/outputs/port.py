# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""An SPI bus on a board: the board's twin of ``host/port.py``."""

import os
import sys
import time
from array import array

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable

    from ..host.protocols import Bus, Frame, Result, Value

#: The longest write on any board: the STM32 port would drop the rest, and the SAMD port pause.
LONGEST = 65535
#: These ports split a longer write, and nothing bounds the pause between the parts.
SPLITS = {"Espressif": 4092, "nRF52840": 8192}


class Port:
    """What this board's ``busio.SPI`` can do, and the work of a frame."""

    rounds_unseen = False

    def __init__(self, spi: "Bus") -> None:
        self._spi = self.place = spi
        platform = getattr(sys, "platform", None) or os.uname().sysname.upper()
        self.split = SPLITS.get(platform, LONGEST)
        # The RP2's controller idles for two clocks after each byte, except in phase 1.
        self.phase = int(platform.startswith("RP2"))
        # The Zephyr and silabs ports report the clock that was asked for, whatever they give.
        self.clock_known = platform != "Zephyr" and not platform.startswith("EFR32")
        self.write = spi.write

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


def encoder(tables: "list[bytes]", buffer: bytearray, start: int) -> "Callable[[Frame], bytearray]":
    """Return a function that writes a frame's symbols into ``buffer``, from an even ``start``."""

    def by_byte(frame: "Frame") -> bytearray:
        at = start
        for level in frame:
            for table in tables:
                buffer[at] = table[level]
                at += 1
        return buffer

    if len(tables) != 4 or not hasattr(memoryview, "cast"):
        return by_byte
    # The usual case, in two stores a level. One store of 32 bits would allocate a long integer.
    halves = memoryview(buffer).cast("H")
    head = array("H", (low | high << 8 for low, high in zip(tables[0], tables[1])))
    tail = array("H", (low | high << 8 for low, high in zip(tables[2], tables[3])))

    def by_half(frame: "Frame") -> bytearray:
        at = start // 2
        for level in frame:
            halves[at] = head[level]
            halves[at + 1] = tail[level]
            at += 2
        return buffer

    return by_half
