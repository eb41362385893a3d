# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Dithering over neighbouring pixels."""

from ..helpers.model import exact
from ..helpers.numbers import draw_ma
from ..helpers.supply import Supply
from ..rig import full, refused, same, strip

ORANGE = 255, 128, 0


@full("with spatial dithering, a run of pixels has the true light, and each is within a level")
def _():
    for n, gamma, brightness, correction in (
        (16, None, 0.002, None),
        (60, 2.2, 0.731, (1, 0.69, 0.94)),
        (144, None, 0.03, None),
    ):
        options = {"gamma": gamma, "brightness": brightness, "color_correction": correction}
        pixels, sent = strip(n, pixel_order="RGB", dither="spatial", **options)
        pixels.fill(ORANGE)
        for place, wanted in enumerate(exact(ORANGE, 3, **options)):
            got = [sent[0][i] for i in range(place, 3 * n, 3)]
            assert abs(sum(got) - (wanted * n)) < 3, (n, place, sum(got), wanted * n)
            assert wanted - 1 < min(got) and max(got) < wanted + 1, (n, place, got)


@full("spatial dithering sends one frame, and the same one for the same colours")
def _():
    pixels, sent = strip(8, "SIDE_F_RGBW", dither="spatial", auto_white=True, brightness=1 / 255)
    pixels.fill((128, 64, 64))
    pixels.show()
    same(sent, [b"\0\0\0\0" * 3 + b"\0\1\0\1" + b"\0\0\0\0" * 3 + b"\0\1\0\1"] * 2)


@full("with spatial dithering, no LED gets dimmer in a rising fade, and every limit holds")
def _():
    for steady in (False, True, 0.3):
        pixels, sent = strip(9, dither="spatial", max_current_ma=10, steady_limit=steady)
        pixels.fill((200, 31, 7))
        for brightness in (0, 0.001, 0.002, 0.1, 0.172, 0.173, 0.174, 0.175, 0.9, 1):
            pixels.brightness = brightness
        fade = sent[1:]
        assert all(a <= b for old, new in zip(fade, fade[1:]) for a, b in zip(old, new))
        pixels.fill(0xFFFFFF)
        assert not any(fade[0]) and 9 < max(map(draw_ma, sent)) <= 10


@full("spatial dithering keeps within a budget, steady or not")
def _():
    for steady in (False, True):
        supply = Supply(20, steady=steady)
        for chip in ("EC10", "SIDE_F_RGBW"):
            supply.add(9, chip, dither="spatial").fill((255, 255, 255, 255))
        assert supply.total() > 18


@full("dither takes no other string")
def _():
    pixels = strip(1, dither="spatial")[0]
    refused(ValueError('True, False or "spatial"'), setattr, pixels, "dither", "Spatial")
    same(pixels.dither, "spatial")
