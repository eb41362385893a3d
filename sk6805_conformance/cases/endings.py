# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""deinit() and with."""

from .. import rig as board
from ..rig import Leds, both, driver, refused, same


@both("deinit() sends one black frame, or none with keep_lit, and frees the pin")
def _():
    leds = Leds()
    for keep_lit in (False, True):
        pixels = driver.SK6805(leds, 2, auto_write=False)
        pixels.deinit(keep_lit=keep_lit)
        pixels.deinit()
        same((leds.frames, leds.level), ([bytes(6)], None))
        refused("deinit", pixels.show)
        refused("deinit", pixels.fill, 1)


@both("with ends in black, after an error too")
def _():
    leds = Leds()

    def program():
        with driver.SK6805(leds, 1) as pixels:
            pixels.fill(0x010203)
            raise OSError("mine")

    refused(OSError("mine"), program)
    same((leds.frames, leds.level), ([b"\2\1\3", bytes(3)], None))


@both("deinit() frees the pin even if the black frame fails")
def _():
    leds = Leds()
    pixels = driver.SK6805(leds, 1)
    leds.error = OSError("cut")
    refused(OSError("cut"), pixels.deinit)
    same(leds.level, None)


@both("a board's own pixels are powered for as long as they have a strip")
def _():
    leds = board.NEOPIXEL = Leds()
    board.NEOPIXEL_POWER = board.Pin()
    with driver.SK6805(Leds(), 1):
        same(board.NEOPIXEL_POWER.level, None)
    with driver.SK6805(leds, 1):
        same(board.NEOPIXEL_POWER.level, True)
    same(board.NEOPIXEL_POWER.level, None)


@both("__exit__() needs no arguments")
def _():
    leds = Leds()
    driver.SK6805(leds, 1).__exit__()
    same((leds.frames, leds.level), ([bytes(3)], None))
