# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What both editions refuse, and what the small one lacks."""

from ..rig import FULL, Leds, both, driver, refused, same, small, strip

NAN = float("nan")


@both("a bad argument is named, and takes no pin")
def _():
    for name, values in (
        ("n", (0, -1, 100001, "3", None)),
        ("chip", ("EC10", 3)),
        ("brightness", (NAN, "1", None)),
        ("bpp", (2, 5, "3")),
        ("pixel_order", ("RG", "RRB", "rgb", "RGBX", "PBGR", (0, 1, 1), (0, 1, 5))),
        ("max_current_ma", (-1, NAN, float("inf"), "200")),
    ):
        for value in values:
            leds, options = Leds(), {"n": 3}
            options[name] = value
            refused(name, driver.SK6805, leds, **options)
            same((leds.level, leds.frames), (None, []))
    refused("n ", driver.SK6805, Leds())


@both("arguments that disagree, or that do not exist, are refused")
def _():
    refused("pixel_order", strip, 1, bpp=3, pixel_order="GRBW")
    refused("pixel_order", strip, 1, bpp=4)
    refused((TypeError if FULL else NotImplementedError)("brightnes"), strip, 1, brightnes=1)
    refused("pixel_order", strip, 1, "SIDE_F_RGBW", pixel_order="GRB")


@both("a bad setting is named, and the old one stays")
def _():
    pixels, sent = strip(1, brightness=0.5, max_current_ma=9)
    for name in ("brightness", "max_current_ma"):
        refused(name, setattr, pixels, name, NAN)
    same((pixels.brightness, pixels.max_current_ma, sent), (0.5, 9, []))


@small("what the small edition lacks is not found by hasattr, and cannot be set")
def _():
    pixels, sent = strip(1)

    def set_and_show(name):
        setattr(pixels, name, 1)
        pixels.show()  # a SAMD21 cannot refuse it before this

    for name in ("gamma", "color_correction", "auto_white", "dither", "budget", "steady_limit"):
        assert not hasattr(pixels, name)
        refused(NotImplementedError("lacks " + name), set_and_show, name)
        refused(NotImplementedError("lacks " + name), strip, 1, **{name: 1})
    pixels.fill(1)
    same(sent[-1], b"\0\0\1")
