# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT
"""A plasma on a serpentine matrix, a whole frame at a time. For Linux, with NumPy."""

import signal
import sys
import time

import board
import numpy as np

from adafruit_sk6805 import EC10, SK6805
from adafruit_sk6805.matrix import Matrix

CHIP = EC10  # name your own chip, or ANY_NEOPIXEL for a strip of unknown make
WIDTH, HEIGHT = 24, 8
LIMIT_MA = 900  # for a separate supply of 1.2 A


def stop(*_):
    """A service is stopped with SIGTERM. As an exit, it ends the with block, and so ends dark."""
    signal.signal(signal.SIGTERM, signal.SIG_IGN)  # a second one must not cut that short
    sys.exit()


signal.signal(signal.SIGTERM, stop)
y, x = np.mgrid[:HEIGHT, :WIDTH]

# 0.33 is the heaviest frame's share of full white, as sk6805 run gives it.
limit = {"max_current_ma": LIMIT_MA, "steady_limit": 0.33}

with SK6805(board.SPI(), WIDTH * HEIGHT, chip=CHIP, gamma=2.8, **limit) as pixels:
    matrix = Matrix(pixels, WIDTH, HEIGHT, serpentine=True)
    while True:
        for phase in np.linspace(0, 2 * np.pi, 48, endpoint=False):
            wave = x / 5 + np.sin(y / 3 + phase) + phase
            matrix.draw(127.5 + 127.5 * np.sin(wave[..., None] + (0, 2.1, 4.2)))
            time.sleep(0.04)
