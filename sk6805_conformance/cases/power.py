# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A plain pin as power."""

from .. import rig as board
from ..rig import DigitalInOut, Leds, Pin, both, driver, refused, same


@both("the supply is on only while the last frame is lit, and nothing is sent without it")
def _():
    leds, supply = Leds(), Pin()
    leds.receive = lambda frame: leds.frames.append((frame[2], supply.level))
    pixels = driver.SK6805(leds, 1, power=supply)
    pixels.fill(0)
    same((supply.level, pixels.current_ma), (False, 0))
    pixels.fill(9)
    assert supply.level and pixels.current_ma > 0.3
    pixels.brightness = 0
    pixels.show()
    same((leds.frames, supply.level, pixels.current_ma), ([(9, True), (0, True)], False, 0))


@both("deinit() switches off and frees the power pin, unless keep_lit")
def _():
    supply = Pin()
    for keep_lit in (False, True):
        pixels = driver.SK6805(Leds(), 1, power=supply)
        pixels.fill(1)
        pixels.deinit(keep_lit=keep_lit)
        same(supply.level, keep_lit or None)


@both("a power pin that is in use, or is no pin, leaves no pin taken")
def _():
    leds, busy = Leds(), Pin()
    busy.level = True
    for power in (busy, 3, False):
        refused("in", driver.SK6805, leds, 1, power=power)
        same(leds.level, None)


@both("a board's inverted power pin is low while the supply is on")
def _():
    leds = board.NEOPIXEL = Leds()
    supply = board.NEOPIXEL_POWER = board.NEOPIXEL_POWER_INVERTED = Pin()
    with driver.SK6805(leds, 1, power=supply) as pixels:
        levels = [supply.level]
        for color in (1, 0):
            pixels.fill(color)
            levels.append(supply.level)
    board.NEOPIXEL_POWER_INVERTED = None
    same((levels, supply.level, len(leds.frames)), ([True, False, True], None, 2))


@both("a DigitalInOut as power is used, and left for its owner to free")
def _():
    supply = DigitalInOut(Pin())
    for keep_lit in (False, True):
        pixels = driver.SK6805(Leds(), 1, power=supply)
        pixels.fill(1)
        same(supply.value, True)
        pixels.deinit(keep_lit=keep_lit)
        same(supply.value, keep_lit)


class ExpanderPin:
    level = error = None

    def switch_to_output(self, value=False):
        if self.error:
            raise self.error
        self.level = value

    value = property(lambda self: self.level, switch_to_output)


@both("if the switch fails in deinit(), the data pin is freed, and a second call tries again")
def _():
    leds, supply = Leds(), ExpanderPin()
    pixels = driver.SK6805(leds, 1, power=supply)
    pixels.fill(1)
    supply.error = OSError("no answer")
    refused(OSError("no answer"), pixels.deinit)
    same((leds.level, supply.level), (None, True))
    supply.error = None
    other = driver.SK6805(leds, 1)
    pixels.deinit()
    same((leds.level, supply.level), (False, False))
    other.deinit()
