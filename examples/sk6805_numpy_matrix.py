# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A plasma on a 24 x 8 serpentine matrix, a whole frame at a time. For Linux, with NumPy.

Try it with: sk6805 run sk6805_numpy_matrix.py --width 24 --serpentine
"""

import time

import board
import numpy as np

from adafruit_sk6805 import EC10, SK6805

WIDTH, HEIGHT = 24, 8
pixels = SK6805(board.SPI(), WIDTH * HEIGHT, chip=EC10, gamma=2.8, max_current_ma=900)
y, x = np.mgrid[:HEIGHT, :WIDTH]

while True:
    for phase in np.linspace(0, 2 * np.pi, 48, endpoint=False):
        wave = x / 5 + np.sin(y / 3 + phase) + phase
        image = 127.5 + 127.5 * np.sin(wave[..., None] + (0, 2.1, 4.2))
        image[1::2] = image[1::2, ::-1]  # every other row is wired backwards
        pixels[:] = image
        time.sleep(0.04)
