# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What PIO has to allow for on an RP2350, and not on an RP2040."""

import gc
import sys

__all__ = ("check_reach", "heap_in_psram")


def heap_in_psram() -> bool:
    """DMA cannot read PSRAM, an RP2350's outside memory, while a file is being saved."""
    # No RP2 has 600 KB of its own, and its own begins at this address.
    return gc.mem_free() + gc.mem_alloc() > 600000 or id(check_reach) < 0x20000000  # type: ignore[attr-defined]


def check_reach(pin: object) -> None:
    """Before 9.2.2, rp2pio keeps its pins in 32 bits, and an RP2350B has 48."""
    if sys.implementation.version[:3] < (9, 2, 2):
        pins = __import__("microcontroller").pin
        if any(pin is getattr(pins, f"GPIO{i}", None) for i in range(32, 48)):
            raise RuntimeError("GPIO 32 to 47 need CircuitPython 9.2.2 or newer; use a lower pin")
