# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What the third release added to the public API. It runs under ``sk6805 run``."""

import board

import adafruit_sk6805 as driver
from adafruit_sk6805 import SK6812_RGBW, PowerBudget, small, ws281x
from adafruit_sk6805.outputs.bitbang import BitbangOutput
from adafruit_sk6805.outputs.chain import Chain
from adafruit_sk6805.outputs.pio import PIOOutput
from adafruit_sk6805.outputs.spi import SPIOutput

driver.compat.use_for_neopixel(chip=SK6812_RGBW, max_current_ma=20)
import neopixel  # noqa: E402

pixels = neopixel.NeoPixel(board.D5, 1, pixel_order=neopixel.GRBW)
pixels.fill((255, 255, 255, 255))
pixels.n, pixels.chip = 1, SK6812_RGBW
print(pixels.chip == SK6812_RGBW, pixels.pixel_order, pixels.on_bad_timing, pixels.budget)
print(pixels.output, pixels.pin, pixels.spi, len({SK6812_RGBW, SK6812_RGBW.replace()}))
pixels.dither = pixels.auto_white = False

pio, spi = PIOOutput(board.D6, background=False), SPIOutput(board.SPI(), clock_hz=3.2e6)
print(pio.pin, pio.invert, pio.background, BitbangOutput(board.D7).pin, Chain(board.D8).output)
print(spi.spi is board.SPI(), spi.clock_hz, spi.request_hz, spi.invert)

supply = PowerBudget(500)
kind = ws281x.ws.SK6812_STRIP_GRBW
strip = ws281x.Adafruit_NeoPixel(
    2, 18, ws281x.WS2811_TARGET_FREQ, 10, False, 255, 0, kind, max_current_ma=90, budget=supply
)
strip.begin()
strip.setPixelColor(0, ws281x.Color(1, 2, 3, 4))
strip.setPixelColorRGB(1, 50, 60, 70)
strip.setBrightness(200)
strip.setGamma(range(256))
strip.max_current_ma = 80
strip.show()
color = strip.getPixelColorRGBW(0)
print(color.r, color.g, color.b, color.w, strip.getPixelColorRGB(1).b, ws281x.RGBW(1, 2, 3))
print(strip.getPixels() == [0x04010203, 0x323C46], strip.getPixels()[1:], strip.getPixelColor(1))
print(strip.numPixels(), strip.size, len(strip), list(strip), strip.getBrightness(), strip[0:1])
print(strip.chip, strip.budget is supply, round(strip.current_ma, 2), strip.limited)

with small.NeoPixel(board.D9, 1, chip=small.EC10, max_current_ma=50, brightness=0.5) as tiny:
    tiny.fill(0x204060)
    print(tiny.n, tiny.pixel_order, tiny.chip.idle_ma, round(tiny.current_ma, 2), tiny.limited)
