# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Gamma: each level becomes ``255 * (level / 255) ** gamma``, with gamma taken to three decimals.

The tables are worked out in integers. A board's floats have only 22 bits, and would now and then
round to another level than Linux does. A whole level is within 0.501 of the formula.
"""

from array import array

from micropython import const

from .._platform import kernels_for

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._types import Converter

_BITS = 21  # the bits of a curve's fractions: the most that keep 255 below 2 ** 30
_ONE = 1 << _BITS


def gamma_stage(size: int, gamma: float, shares: "list[int]") -> "Converter":
    """Gives whole levels, each times its channel's share in 10,000ths, to the nearest."""
    tables = whole_tables(gamma, shares)
    return kernels_for(size).LookUp(size, [tables[share] for share in shares])


def fine_gamma_stage(size: int, gamma: float) -> "Converter":
    """Gives levels in 256ths."""
    return kernels_for(size).LookUp(size, [fine_table(gamma)])


def fine_table(gamma: float) -> "array[int]":
    return array("H", [(point + 4096) >> 13 for point in _curve(round(gamma * 1000))])


def whole_tables(gamma: float, shares: "list[int]") -> "dict[int, bytes]":
    power = round(gamma * 1000)
    if power == 1000:
        return {s: bytes((level * s + 5000) // 10000 for level in range(256)) for s in set(shares)}
    curve = _curve(power)
    return {share: _whole_table(curve, share) for share in set(shares)}


def _curve(power: int) -> "list[int]":
    """The curve of gamma ``power / 1000``, from the top down.

    Each point is the one above it times ``(1 - 1 / level) ** gamma``, by the binomial series.
    """
    curve = [0] * 256
    curve[255] = point = 255 * _ONE
    for level in range(255, 1, -1):
        term, factor, divisor = point, -power, level
        while term > level or term < -level:
            term = (term + divisor // 2) // divisor
            term = (term // 1000 * factor) + ((term % 1000 * factor + 500) // 1000)
            point += term
            factor += 1000
            divisor += level
        curve[level - 1] = max(point, 0)
    return curve


def _whole_table(curve: "list[int]", share: int) -> bytes:
    table = bytearray(256)
    for level, point in enumerate(curve):
        exact = (point // 10000 * share) + (point % 10000 * share // 10000)
        table[level] = (exact + (_ONE // 2)) >> _BITS
    return bytes(table)
