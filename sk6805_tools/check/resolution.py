# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""How finely a capture was sampled."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .._judge import LONGEST_LOW_NS
from .capture import Capture, Channel

# The rates that analysers offer. Saleae's files do not say which was used.
_RATES_MHZ = (
    *(0.5, 1, 2, 2.5, 3, 4, 5, 6, 6.25, 8, 10, 12, 12.5, 16, 20, 24, 25, 32, 40, 48, 50),
    *(62.5, 80, 100, 125, 200, 250, 400, 500),
)


@dataclass(frozen=True)
class Resolution:
    ns: float
    source: str  # stated, inferred or timestamps
    rounding_ns: float = 0

    def snap(self, widths: np.ndarray) -> np.ndarray:
        """Undo the file's rounding, so that equal numbers of samples are equal widths."""
        whole = np.rint(widths / self.ns) * self.ns
        near = (abs(widths - whole) <= self.rounding_ns + 0.01) & (whole > 0)
        return np.where(near, whole, widths).round(3)


def find(capture: Capture, channel: Channel, rate_hz: float | None) -> Resolution:
    precision = max(capture.precision_ns, 0.001)
    rate_hz = rate_hz or capture.rate_hz
    if rate_hz:
        return Resolution(max(1e9 / rate_hz, precision), "stated", precision)
    spans = [np.diff(np.asarray(trace.edges)) for trace in channel.traces]
    widths = np.unique(np.concatenate(spans).round(3))
    # A sampled signal shows each width as two neighbouring counts; a simulated one does not.
    short = widths[widths < LONGEST_LOW_NS]
    for mhz in _RATES_MHZ:
        period = 1000 / mhz
        slack = precision if precision <= period / 4 else 0
        error = abs(widths - np.rint(widths / period) * period)
        if period > precision and (error <= max(slack * 0.99, 0.01)).all():
            if capture.maybe_simulated and period <= 100 and len(short) <= 4:
                break
            return Resolution(period, "inferred", precision)
    return Resolution(precision, "timestamps")
