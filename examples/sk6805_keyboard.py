# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""A KMK keyboard with 12 mA key LEDs and RGBW underglow, on one pin and one USB supply.

It needs the kmk folder of the KMK keyboard firmware, beside it or in lib/.
"""

import board
from kmk.extensions.rgb import RGB
from kmk.keys import KC
from kmk.kmk_keyboard import KMKKeyboard
from kmk.scanners import DiodeOrientation

from adafruit_sk6805 import SIDE_F_RGBW, SK6805, SK6812_MINI_E, PowerBudget
from adafruit_sk6805.outputs.chain import Chain

# Make the strips in the order that the data reaches them.
# Name your own chips, or ANY_NEOPIXEL for LEDs of unknown make.
line, supply = Chain(board.GP22), PowerBudget(150, steady=True)
keys = SK6805(line, 6, chip=SK6812_MINI_E, budget=supply)
glow = SK6805(line, 8, chip=SIDE_F_RGBW, budget=supply, gamma=2.8, auto_white=True)
glow.fill((255, 200, 150))
keys.fill((255, 80, 0))

keyboard = KMKKeyboard()
keyboard.col_pins = (board.GP4, board.GP5, board.GP6)
keyboard.row_pins = (board.GP7, board.GP8)
keyboard.diode_orientation = DiodeOrientation.COL2ROW
keyboard.extensions.append(RGB(pixel_pin=None, pixels=(keys, glow), sat_default=128))
keyboard.keymap = [[KC.A, KC.B, KC.C, KC.RGB_TOG, KC.RGB_HUI, KC.RGB_MODE_RAINBOW]]

with keys, glow:
    keyboard.go()
