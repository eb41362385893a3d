# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A short flash every two seconds. Between flashes, a switch on GP3 cuts the LEDs' supply."""

import time

import board

from adafruit_sk6805 import EC15, SK6805

pixels = SK6805(board.GP2, 100, chip=EC15, max_current_ma=200, power=board.GP3)

while True:
    pixels.fill((0, 40, 80))
    time.sleep(0.1)
    pixels.fill(0)  # the dark LEDs would draw 50 mA, and now draw nothing
    time.sleep(1.9)
