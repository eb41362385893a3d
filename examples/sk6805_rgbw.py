# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Each of an RGBW pixel's four LEDs in turn."""

import time

import board

from adafruit_sk6805 import SIDE_F_RGBW, SK6805

pixels = SK6805(board.GP2, 8, chip=SIDE_F_RGBW)

while True:
    for color in ((255, 0, 0, 0), (0, 255, 0, 0), (0, 0, 255, 0), (0, 0, 0, 255)):
        pixels.fill(color)
        time.sleep(0.25)
