# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A moving rainbow on 30 pixels."""

import time

import board
from rainbowio import colorwheel

from adafruit_sk6805 import EC3210R, SK6805

pixels = SK6805(board.GP2, 30, chip=EC3210R, max_current_ma=200, auto_write=False)

while True:
    for shift in range(0, 256, 4):
        for i in range(len(pixels)):
            pixels[i] = colorwheel((i * 256 // len(pixels) + shift) % 256)
        pixels.show()
        time.sleep(0.03)
