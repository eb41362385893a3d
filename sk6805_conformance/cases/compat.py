# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""use_for_neopixel()."""

import sys

from ..rig import FULL, NATIVE, Leds, both, driver, refused, same

from adafruit_sk6805.compat import use_for_neopixel  # isort: skip


def neopixel_with(**options):
    use_for_neopixel(**options)
    return sys.modules.pop("neopixel")


@both("import neopixel then gives this driver, and a second call is refused")
def _():
    use_for_neopixel()
    import neopixel

    refused(RuntimeError("before anything imports"), use_for_neopixel)
    del sys.modules["neopixel"]
    assert issubclass(neopixel.NeoPixel, driver.SK6805)


@both("a library's strip gets the chip and the limit, which overrule its own arguments")
def _():
    if not NATIVE and sys.platform == "Atmel SAMD21":
        return "it needs more memory"  # beside the rig; a test at the pin covers this board
    neopixel, leds = neopixel_with(chip=driver.WS2812B, max_current_ma=13.2, brightness=1), Leds()
    ring = neopixel.NeoPixel(leds, 2, brightness=0.1, pixel_order=neopixel.RGB)
    ring.fill(0xFF0000)
    same((leds.frames, ring.pin), ([b"\x7f\0\0" * 2], leds))


@both("a library's RGBW strip gets an RGBW chip")
def _():
    if not NATIVE and sys.platform == "Atmel SAMD21":
        return "it needs more memory"  # beside the rig; a test at the pin covers this board
    leds = Leds()
    neopixel = neopixel_with(chip=driver.SK6812_RGBW, max_current_ma=200)
    neopixel.NeoPixel(leds, 10, bpp=4).fill((255, 255, 255, 255))
    same(leds.frames, [bytes([86]) * 40])  # 10 mA idle, and 2.2 mA for each level


@both("a bad option is named at once")
def _():
    refused("max_current_ma", use_for_neopixel, max_current_ma="1")
    refused("chip", use_for_neopixel, chip="EC10")
    assert "neopixel" not in sys.modules


@both("so is one that does not exist, or that is not for it to give")
def _():
    refused(
        (TypeError if FULL else NotImplementedError)("max_curent_ma"),
        use_for_neopixel,
        max_curent_ma=1,
    )
    refused("gamma" if FULL else NotImplementedError("gamma"), use_for_neopixel, gamma=0)
    refused("budget" if FULL else NotImplementedError("budget"), use_for_neopixel, budget=5)
    refused("n is", use_for_neopixel, n=3)
