# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What only the full edition takes, and refuses."""

from adafruit_sk6805 import EC10, SIDE_F_RGBW, SK6805, Chip, PowerBudget

from ..rig import Leds, full, refused, same

NAN = float("nan")


@full("a bad argument of the full edition's is named, and takes nothing")
def _():
    for name, values in (
        ("n", (2.5, True)),
        ("auto_write", ("no", None)),
        ("pixel_order", (3,)),
        ("max_current_ma", (True,)),
        ("budget", (200,)),
        ("gamma", (0, -1, NAN, 11, "2", True)),
        ("color_correction", (0.5, (1, 1), (1, 1, 1, 1), (1, 1, 1.1), (1, -1, 1), "111")),
        ("auto_white", (True, "yes")),
        ("dither", ("yes",)),
        ("on_bad_timing", ("error", None)),
        ("frequency", (6400000,)),
    ):
        for value in values:
            leds, options = Leds(), {"n": 3}
            options[name] = value
            refused(name, SK6805, leds, **options)
            same((leds.level, leds.frames), (None, []))


@full("what is not an output is refused")
def _():
    for wrong in (None, 18, "D18", print, Leds):
        refused("board.SPI()", SK6805, wrong, 1)


@full("every argument reads back")
def _():
    given = {"output": Leds(), "n": 2, "chip": SIDE_F_RGBW, "bpp": 4, "pixel_order": "GRBW"}
    given.update(budget=PowerBudget(100), brightness=0.5, max_current_ma=8, auto_write=False)
    given.update(gamma=2.2, color_correction=(1, 0.5, 0.25, 1), auto_white=True, dither=True)
    pixels = SK6805(on_bad_timing="raise", **given)
    same({name: getattr(pixels, name) for name in given}, given)
    same((pixels.pin, pixels.spi, pixels.on_bad_timing), (given["output"],) * 2 + ("raise",))
    for name in ("budget", "on_bad_timing"):
        refused(AttributeError("constructor"), setattr, pixels, name, None)


@full("a subclass may note its arguments, before and after it passes them on")
def _():
    class Ring(SK6805):
        def __init__(self, leds):
            self.n, self.pixel_order = 3, None
            super().__init__(leds, 3)
            self.n = 3

    same(Ring(Leds()).pixel_order, "GRB")


@full("a chip's bad figure is named, even if it was changed in place")
def _():
    for name, value in (("name", 5), ("channel_ma", (5, 5)), ("t1h_ns", (300, 900))):
        refused(name, EC10.replace, **{name: value})
    chip = Chip("mine")
    chip.idle_ma = -3
    refused("idle_ma", SK6805, Leds(), 1, chip=chip)


@full("a strip takes its own copy of its chip")
def _():
    chip = EC10.replace(idle_ma=2)
    pixels = SK6805(Leds(), 1, chip=chip)
    chip.idle_ma = 9
    same((pixels.current_ma, EC10.idle_ma), (2, 0.3))
