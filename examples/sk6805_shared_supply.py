# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT
"""Two strips of different chips that share 300 mA."""

import time

import board

from adafruit_sk6805 import EC10, SIDE_F_RGBW, SK6805, PowerBudget

# Name your own chips, or ANY_NEOPIXEL for a strip of unknown make.
supply = PowerBudget(300, steady=True)  # each strip gets a fixed part of it
keys = SK6805(board.GP22, 40, chip=EC10, budget=supply, auto_write=False)
edge = SK6805(board.GP21, 16, chip=SIDE_F_RGBW, budget=supply, auto_write=False)

with keys, edge:
    keys.fill((255, 80, 0))
    while True:
        for white in range(0, 256, 15):
            edge.fill((0, 0, 0, white))
            keys.show()
            edge.show()
            time.sleep(0.05)
