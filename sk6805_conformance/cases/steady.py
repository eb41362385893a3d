# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""steady_limit."""

import sys

from adafruit_sk6805 import EC10, SK6805
from adafruit_sk6805.compat import use_for_neopixel
from adafruit_sk6805.outputs.parallel import Parallel

from ..helpers.numbers import draw_ma, levels
from ..rig import Leds, full, refused, same, strip

WHITE = 0xFFFFFF


@full("under a steady limit, a fade by brightness falls evenly")
def _():
    pixels, sent = strip(72, max_current_ma=300, steady_limit=True)
    pixels.fill(WHITE)
    for step in range(20, -1, -1):
        pixels.brightness = step / 20
        assert -2.3 < sent.pop()[0] - (65.8 * step / 20) <= 0, step  # three roundings down
        same((pixels.limit_factor, pixels.limited), (66 / 256, True))
        pixels.show()


@full("under a steady limit, a pixel does not change when others light")
def _():
    for options in ({}, {"gamma": 2.2}, {"dither": True, "brightness": 0.7}):
        pixels, sent = strip(8, max_current_ma=30, steady_limit=True, auto_write=False, **options)
        for others in (0, WHITE):
            pixels.fill(others)
            pixels[0] = (255, 80, 0)
            for _ in range(4):
                pixels.show()
        same([frame[:3] for frame in sent[:4]], [frame[:3] for frame in sent[4:]])


@full("the steady factor is the highest at which the heaviest frame fits, with every stage")
def _():
    print("Four warnings are expected here, because the lowest limit leaves no light.")
    corrected = {"color_correction": (1, 0.5, 0.8, 0.31), "gamma": 2}
    for options in ({}, {"auto_white": True}, corrected, dict(corrected, dither=True)):
        pixels, sent = strip(3, "SIDE_F_RGBW", steady_limit=True, **options)
        pixels.fill((255, 255, 255, 255))
        for limit in (0.9, 1.5, 7.7, 20, 41.1):
            pixels.max_current_ma = limit
            for _ in range(3):
                pixels.show()
            most = max(draw_ma(frame, (5, 5, 5, 12)) for frame in sent[-4:])
            assert limit - (3 * 27 / 255) < most <= limit + 0.0001, (limit, most)


@full("a number makes room for that share of the heaviest frame, and a heavier one is dimmed")
def _():
    pixels, sent = strip(8, max_current_ma=32.4, steady_limit=0.5)
    for lit, level, factor in ((1, 127, 0.5), (4, 127, 0.5), (8, 63, 0.25)):
        pixels[:] = [WHITE] * lit + [0] * (8 - lit)
        same((sent[-1][0], pixels.limit_factor), (level, factor))


@full("steady_limit can be changed, and a bad value changes nothing")
def _():
    pixels, sent = strip(2, max_current_ma=15.6)
    pixels[0] = WHITE
    pixels.steady_limit = True
    for value in (0, -1, 1.01, float("nan"), None, "yes"):
        refused("steady_limit", setattr, pixels, "steady_limit", value)
        refused("steady_limit", strip, 1, steady_limit=value)
    refused(AttributeError("result"), setattr, pixels, "limit_factor", 1)
    same((pixels.steady_limit, pixels.limit_factor), (True, 0.5))
    pixels.steady_limit = False
    same(([frame[0] for frame in sent], pixels.limit_factor), ([255, 127, 255], 1))


@full("a subclass's bytes get the steady factor just once, even if it changes them in place")
def _():
    class Negative(SK6805):
        def _transmit(self, buffer):
            frame = buffer if isinstance(buffer, bytearray) else bytearray(buffer)
            for i in range(len(frame)):
                frame[i] = 255 - frame[i]
            super()._transmit(frame)

    for brightness, level in ((0.5, 64), (0, 127)):
        leds, options = Leds(), {"max_current_ma": 15.6, "steady_limit": True}
        Negative(leds, 2, chip=EC10, brightness=brightness, **options).fill(WHITE)
        same(leds.frames, [bytes([level]) * 6])
    pixels, sent = strip(2, **options)
    pixels._transmit(b"\xff" * 6)
    same(sent, [b"\x7f" * 6])


@full("a steady limit holds between the wires of a Parallel, as it is switched on and off")
def _():
    a, b, totals = Leds(), Leds(), []
    for leds in (a, b):
        leds.frames.append(b"")
        leds.write = lambda frame, leds=leds: (
            leds.receive(frame),
            totals.append(draw_ma(a.frames[-1] + b.frames[-1])),
        )
    pixels = SK6805(Parallel([a, b]), 4, chip=EC10, max_current_ma=20, auto_write=False)
    for turn, choice in enumerate(levels(42, 30, 3)):
        pixels.steady_limit = (False, True, 0.5)[choice]
        pixels[:] = ([WHITE, WHITE, 0, 1], [1, 0, WHITE, WHITE], [WHITE] * 4)[turn % 3]
        pixels.show()
    assert 19.5 < max(totals) <= 20.0001


@full("a library's strip can be given a steady limit")
def _():
    use_for_neopixel(chip=EC10, max_current_ma=15.6, steady_limit=True)
    neopixel, leds = sys.modules.pop("neopixel"), Leds()
    neopixel.NeoPixel(leds, 2)[0] = 0xFF
    same(leds.frames, [b"\0\0\x7f\0\0\0"])
    refused("steady_limit", use_for_neopixel, steady_limit=2)
