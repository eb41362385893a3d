# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Gamma and colour correction, as a table for each channel. Loaded only where they are used."""

from .chips import _number

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def _table(gamma: float, factor: float) -> bytes:
    """Return 255 * factor * (level / 255) ** gamma for each level, to the nearest."""
    power, root, share = round(gamma * 1000), 1000, round(factor * 10000)
    for prime in (2, 2, 2, 5, 5, 5):
        if power % prime == 0:
            power, root = power // prime, root // prime
    table = bytearray(256)
    for level in range(256):
        exact = share * 255 / 10000 * (level / 255) ** (power / root)
        whole = int(exact)
        up = exact - whole >= 0.5
        if abs(exact - whole - 0.5) < 0.004:
            # A board's floats could round this the other way, so settle it in integers.
            try:
                half = (2 * whole + 1) * 10000
                up = (510 * share) ** root * level**power >= half**root * 255**power
            except OverflowError:  # the smallest builds have no long integers
                pass
        table[level] = whole + up
    return bytes(table)


def tables_for(gamma: "Any", correction: "Any", order: str) -> "tuple[Any, list[bytes] | None]":
    """Check both settings. Return them, and the tables in wire order (None if they do nothing)."""
    if gamma is not None:
        gamma = _number("gamma", gamma, 0.1, 10)
    if correction is not None:
        from ._checks import numbers

        correction = numbers("color_correction", correction, len(order), 0, 1)
    factors = [correction["RGBW".index(channel)] if correction else 1 for channel in order]
    if gamma in (None, 1) and min(factors) == 1:
        return (gamma, correction), None
    tables = {factor: _table(gamma or 1, factor) for factor in set(factors)}
    return (gamma, correction), [tables[factor] for factor in factors]
