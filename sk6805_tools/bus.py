# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""An SPI bus whose MOSI pin is wired to a virtual strip."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .virtual import VirtualStrip

_PULSE = re.compile("1+0*")


class VirtualSPI:
    """Stands in for ``busio.SPI``, and gives exactly the clock that it is asked for.

    :param strip: The chain on its MOSI pin.
    """

    def __init__(self, strip: VirtualStrip) -> None:
        self._strip = strip
        self._locked = False
        #: The clock in Hz.
        self.frequency = 100_000

    def try_lock(self) -> bool:
        """Take the bus, and return whether it was free."""
        was, self._locked = self._locked, True
        return not was

    def unlock(self) -> None:
        """Free the bus."""
        self._locked = False

    def configure(
        self, *, baudrate: int = 100_000, polarity: int = 0, phase: int = 0, bits: int = 8
    ) -> None:
        """Set the clock. The bus must be locked."""
        if not self._locked:
            raise RuntimeError("call try_lock() first")
        self.frequency = baudrate

    def write(self, buffer: Sequence[int], *, start: int = 0, end: int | None = None) -> None:
        """Clock bytes out to the strip."""
        data = bytes(buffer[start:end])
        if not data:
            return
        bits = format(int.from_bytes(data, "big"), f"0{len(data) * 8}b")
        tick_ns = 1e9 / self.frequency
        symbols = _PULSE.findall(bits)
        widths = {s: (s.count("1") * tick_ns, s.count("0") * tick_ns) for s in set(symbols)}
        self._send(
            (bits.find("1") if symbols else len(bits)) * tick_ns, [widths[s] for s in symbols]
        )

    def _send(self, lead_ns: float, pulses: list[tuple[float, float]]) -> None:
        self._strip.idle(lead_ns)
        self._strip.feed(pulses)
