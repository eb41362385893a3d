# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A slow blue glow, which ends in the dark when systemd stops it. For Linux."""

import math
import signal
import sys
import time

import board

from adafruit_sk6805 import ANY_NEOPIXEL, SK6805


def stop(*_):
    """A service is stopped with SIGTERM. As an exit, it ends the with block, and so ends dark."""
    signal.signal(signal.SIGTERM, signal.SIG_IGN)  # a second one must not cut that short
    sys.exit()


signal.signal(signal.SIGTERM, stop)

with SK6805(board.SPI(), 30, chip=ANY_NEOPIXEL, max_current_ma=300, steady_limit=True) as pixels:
    print("The glow has begun.")
    while True:
        pixels.fill((0, 0, int(140 + 115 * math.sin(time.monotonic()))))
        time.sleep(0.03)
