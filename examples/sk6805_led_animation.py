# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT
"""A comet from the adafruit_led_animation library."""

import board
from adafruit_led_animation.animation.comet import Comet

from adafruit_sk6805 import ANY_NEOPIXEL, SK6805

CHIP = ANY_NEOPIXEL

# The comet never draws more than a tenth of full white, so the limit need make room for no more.
LIMIT = {"max_current_ma": 300, "steady_limit": 0.1}

with SK6805(board.GP22, 30, chip=CHIP, gamma=2.2, auto_write=False, **LIMIT) as pixels:
    comet = Comet(pixels, speed=0.03, color=(160, 0, 255), tail_length=10, bounce=True)
    while True:
        comet.animate()
