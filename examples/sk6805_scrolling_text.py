# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Text that scrolls across a 32 x 8 panel, which is wired in serpentine columns.

It needs the libraries adafruit_display_text and adafruit_ticks in lib/.
"""

import time

import board
import terminalio
from adafruit_display_text.bitmap_label import Label

from adafruit_sk6805 import SK6805, WS2812B
from adafruit_sk6805.matrix import Matrix

pixels = SK6805(board.GP2, 256, chip=WS2812B, max_current_ma=400, auto_write=False)
matrix = Matrix(pixels, 32, 8, columns=True, serpentine=True)
text = Label(terminalio.FONT, text="HELLO, WORLD").bitmap

while True:
    for x in range(matrix.width - 1, -text.width, -1):
        matrix.fill(0)
        matrix.draw(text, x, -2, palette=(None, 0xFF5000))  # the font has blank rows at its top
        matrix.show()
        time.sleep(0.04)
