# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The gamma curve, in the same whole numbers on a board as on Linux."""


def curve(gamma: float, top: int, scale: int) -> "list[int]":
    """Return ``top / scale * (level / 255) ** gamma`` for each level, to the nearest."""
    power, root = round(gamma * 1000), 1000
    for prime in (2, 2, 2, 5, 5, 5):
        if power % prime == 0:
            power, root = power // prime, root // prime
    table = []
    for level in range(256):
        exact = top / scale * (level / 255) ** (power / root)
        whole = int(exact)
        up = exact - whole >= 0.5
        if abs(exact - whole - 0.5) < max(0.004, exact * (gamma + 4) / 4e6):
            # A board's floats could round this the other way, so settle it in integers.
            try:
                half = (2 * whole + 1) * scale
                up = (2 * top) ** root * level**power >= half**root * 255**power
            except OverflowError:  # the smallest builds have no long integers
                pass
        table.append(whole + up)
    return table
