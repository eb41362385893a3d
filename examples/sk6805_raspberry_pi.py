# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A dot that runs along a strip on a Raspberry Pi's MOSI pin (GPIO 10).

For Linux. It needs no root.
"""

import time

import board

from adafruit_sk6805 import EC3210F, SK6805

with SK6805(board.SPI(), 60, chip=EC3210F, auto_write=False) as pixels:
    for i in range(len(pixels)):
        pixels.fill(0)
        pixels[i] = (0, 128, 255)
        pixels.show()
        time.sleep(0.02)
