# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A moving rainbow on 32 x 32 pixels: four panels of 16 x 16, each on a pin of its own."""

import board
from rainbowio import colorwheel

from adafruit_sk6805 import ANY_NEOPIXEL, SK6805
from adafruit_sk6805.matrix import Matrix
from adafruit_sk6805.outputs.parallel import Parallel

PINS = (board.GP22, board.GP21, board.GP20, board.GP19)  # in the order in which you read text
LIMIT_MA = 4000  # for a separate supply of 5 A

stripes = bytes((x + y) * 4 for y in range(32) for x in range(32))
limit = {"max_current_ma": LIMIT_MA, "steady_limit": 0.34}  # a rainbow is a third of full white

with SK6805(Parallel(PINS), 1024, chip=ANY_NEOPIXEL, **limit) as pixels:
    matrix = Matrix(pixels, 32, 32, serpentine=True, panels=(2, 2))
    colors = [colorwheel(i) for i in range(256)]
    while True:
        colors = colors[4:] + colors[:4]
        matrix.draw(stripes, palette=colors)
