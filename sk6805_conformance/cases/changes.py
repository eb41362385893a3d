# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The colour settings, changed on a strip that is in use."""

from ..helpers.model import cycle
from ..rig import full, refused, same, strip

SETTINGS = (
    ("max_current_ma", 8),
    ("gamma", 2.2),
    ("color_correction", (1, 0.5, 0.25, 1)),
    ("auto_white", True),
    ("dither", True),
)


def lit(**options):
    pixels, sent = strip(2, "SIDE_F_RGBW", brightness=0.9, **options)
    pixels.fill((201, 151, 101, 0))
    return pixels, sent


@full("a setter sends one frame, does what the argument does, and can be undone")
def _():
    plain = lit()[1][0]
    for name, value in SETTINGS:
        given = sorted(cycle(*lit(**{name: value})))
        pixels, sent = lit()
        before = getattr(pixels, name)
        setattr(pixels, name, value)
        same((len(sent), sorted(cycle(pixels, sent))), (2, given))
        setattr(pixels, name, before)
        assert sent[-1] == plain and given != [plain] * 4


@full("a colour setting whose frame fails changes nothing")
def _():
    for name, value in SETTINGS[1:]:
        pixels, sent = lit()
        before, pixels.output.error = getattr(pixels, name), OSError("cut")
        refused(OSError("cut"), setattr, pixels, name, value)
        pixels.output.error = None
        pixels.show()
        same((getattr(pixels, name), sent[1]), (before, sent[0]))


@full("gamma and correction can be changed one at a time")
def _():
    pixels, sent = strip(1, pixel_order="RGB", brightness=0.5)
    pixels.fill((128, 128, 255))
    pixels.gamma = 2.8
    pixels.color_correction = (1, 0, 0.5)
    pixels.gamma = None
    pixels.color_correction = None
    wanted = (64, 64, 127), (18, 18, 127), (18, 0, 64), (64, 0, 64), (64, 64, 127)
    same(sent, [bytes(frame) for frame in wanted])


@full("a bad colour setting changes nothing")
def _():
    pixels, sent = strip(1, gamma=2.8, color_correction=(1, 1, 0.5))
    pixels.fill(0x808080)
    for name, value in (("gamma", 0), ("color_correction", (1, 1)), ("auto_white", True)):
        refused(name, setattr, pixels, name, value)
    pixels.show()
    same((pixels.gamma, pixels.color_correction, pixels.auto_white), (2.8, (1, 1, 0.5), False))
    same(sent, [bytes((37, 37, 19))] * 2)


@full("a released strip still says what it was set to, and what it left lit")
def _():
    for keep_lit, ma in ((False, 0.3), (True, 12.3)):
        pixels = strip(1, "SIDE_F_RGBW", gamma=2)[0]
        pixels.fill(0xFFFFFF)
        pixels.deinit(keep_lit=keep_lit)
        same((pixels.gamma, round(pixels.current_ma * 10)), (2, round(ma * 10)))
