# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The settings that both editions have."""

from ..rig import Leds, both, driver, full, refused, same, strip


@full("a setter whose frame fails changes nothing")
def _():
    leds = Leds()
    pixels = driver.SK6805(leds, 1, chip=driver.EC10, brightness=0.5)
    pixels.fill(0x080808)
    leds.error = OSError("cut")
    refused(OSError("cut"), setattr, pixels, "brightness", 1)
    refused(OSError("cut"), setattr, pixels, "max_current_ma", 0.3)
    leds.error = None
    pixels.show()
    same((pixels.brightness, pixels.max_current_ma, leds.frames[1]), (0.5, None, b"\4\4\4"))


@both("the arguments read back, and those that cannot change say so")
def _():
    pixels = strip(2, "SK6812_RGBW")[0]
    same((pixels.n, len(pixels), pixels.bpp, pixels.pixel_order), (2, 2, 4, "GRBW"))
    for name, value in (("n", 3), ("chip", driver.EC10), ("bpp", 3), ("pixel_order", "RGBW")):
        refused(AttributeError(), setattr, pixels, name, value)
