# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""``rainbowio``."""


def colorwheel(n: float) -> int:
    """Red at 0, green at 85 and blue at 170, repeating every 256."""
    third = min(int(n % 256 // 85), 2)
    rising = min(int((n % 256 - 85 * third) * 3), 255)
    levels = [0, 0, 0]
    levels[third], levels[(third + 1) % 3] = 255 - rising, rising
    return int.from_bytes(bytes(levels), "big")
