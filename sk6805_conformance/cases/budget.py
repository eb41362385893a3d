# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""How strips divide one supply."""

from ..helpers.numbers import levels
from ..helpers.supply import Supply
from ..rig import full, refused, same


@full("the total holds after every frame, in any order, dithered or not")
def _():
    supply, peak = Supply(60), 0
    strips = [
        supply.add(7, max_current_ma=20),
        supply.add(3, "WS2812B"),
        supply.add(8, "SIDE_F_RGBW", dither=True, gamma=2.2),
    ]
    for turn, choice in enumerate(levels(9, 24)):
        pixels = strips[choice % 3]
        pixels[:] = levels(turn, len(pixels) * pixels.bpp, 256 if choice % 4 else 9)
        peak = max(peak, supply.total())
        assert supply.budget.current_ma > supply.total() - 0.001 and strips[0].current_ma <= 20
    assert peak > 59, peak


@full("strips that keep showing settle on an even dimming")
def _():
    supply = Supply(100)
    strips = [supply.add(15), supply.add(5, "WS2812B"), supply.add(2)]
    for pixels in strips * 4:
        pixels.fill(0xFFFFFF)
    shown = [leds.lit[0] for leds, _ in supply.rows]
    assert max(shown) - min(shown) <= 1 and supply.total() > 98
    assert all(leds.frames[2] == leds.frames[3] for leds, _ in supply.rows)


@full("room that one strip cannot use goes to the other")
def _():
    supply = Supply(300)
    capped, free = supply.add(40, max_current_ma=50), supply.add(40)
    for pixels in (free, capped, free, capped, free):
        pixels.fill(0xFFFFFF)
    assert 47 < capped.current_ma <= 50 and supply.total() > 297


@full("frames that fit are untouched")
def _():
    supply = Supply(306)
    for pixels in (supply.add(10), supply.add(10)):
        pixels.fill(0xFFFFFF)
        assert not pixels.limited
    same([leds.frames for leds, _ in supply.rows], [[b"\xff" * 30]] * 2)


@full("a late strip dims the lit ones to make room for its idle current")
def _():
    supply = Supply(100)
    first = supply.add(20)
    first.fill(0xFFFFFF)
    supply.add(100)
    assert 68 < first.current_ma <= 70


@full("a failed frame leaves the budget safe")
def _():
    supply = Supply(100)
    first, second = supply.add(10), supply.add(10)
    first.fill(0xFFFFFF)
    first.output.error = OSError("cut")
    refused(OSError("cut"), first.fill, 0)
    second.fill(0xFFFFFF)
    first.output.error = None
    first.show()
    second.show()
    assert second.current_ma > 96
