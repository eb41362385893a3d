# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Several strips on one line."""

from adafruit_sk6805 import EC10, SIDE_F_RGBW, SK6805, SK6812_MINI_E, PowerBudget
from adafruit_sk6805.outputs.chain import Chain

from .. import rig as board
from ..helpers.numbers import draw_ma, levels
from ..rig import Leds, full, refused, same


def new_chain():
    leds = Leds()
    return Chain(leds), leds


@full("each strip has its own order, width and settings")
def _():
    line, leds = new_chain()
    SK6805(line, 1)  # a first pixel that only shifts the level
    keys = SK6805(line, 2, chip=SK6812_MINI_E, pixel_order="RGB", brightness=0.5)
    glow = SK6805(line, 1, chip=SIDE_F_RGBW, gamma=2.8)
    keys.fill((10, 20, 30))
    glow.fill((128, 0, 0, 255))
    head = bytes(3) + bytes((5, 10, 15)) * 2
    same(leds.frames, [head + bytes(4), head + bytes((0, 37, 0, 255))])


@full("the others are sent as they were last shown")
def _():
    line, leds = new_chain()
    a, b = SK6805(line, 1, auto_write=False), SK6805(line, 1, auto_write=False)
    a.fill(0x010101)
    a.show()
    a.fill(0x020202)
    b.show()
    SK6805(line, 1).fill(0x030303)
    same(leds.frames[1:], [b"\1\1\1\0\0\0", b"\1\1\1\0\0\0\3\3\3"])


@full("a released strip keeps its place, and the last one frees the line")
def _():
    for keep_lit in (True, False):
        line, leds = new_chain()
        a, b = SK6805(line, 1), SK6805(line, 1)
        a.fill(0x010101)
        a.deinit(keep_lit=keep_lit)
        a.deinit()
        b.fill(0x020202)
        same((leds.frames[-1], leds.level), (bytes([int(keep_lit)]) * 3 + b"\2\2\2", False))
        b.deinit()
        same(leds.level, None)


@full("limits and a budget hold across the line")
def _():
    (line, leds), supply = new_chain(), PowerBudget(200)
    keys = SK6805(line, 10, chip=SK6812_MINI_E, budget=supply, max_current_ma=150)
    glow = SK6805(line, 8, chip=SIDE_F_RGBW, budget=supply)
    for turn, pixels in enumerate((keys, glow, keys, glow, glow, keys)):
        pixels[:] = levels(turn, len(pixels) * pixels.bpp)
    heads = [draw_ma(frame[:30], (12, 12, 12), 1) for frame in leds.frames]
    totals = [ma + draw_ma(frame[30:], (5, 5, 5, 12)) for ma, frame in zip(heads, leds.frames)]
    assert 198 < max(totals) <= 200 and 148 < max(heads) <= 150


@full("a refused frame or strip leaves the line as it was")
def _():
    line, leds = new_chain()
    a, b = SK6805(line, 1, brightness=0.5), SK6805(line, 1)
    a.fill(0x080808)
    leds.error = OSError("cut")
    refused(OSError("cut"), setattr, a, "brightness", 1)
    leds.error = None
    refused("too little", SK6805, line, 100, chip=EC10, budget=PowerBudget(1))
    refused("already a Chain", Chain, line)
    b.show()
    same(leds.frames[-1], b"\4\4\4\0\0\0")


@full("a line that is divided again counts each LED once")
def _():
    leds, supply = Leds(), PowerBudget(100)
    for sizes in ((10, 10), (11, 9), (20,), (3, 4, 13), (12, 8), (5,), (1, 18)):
        line = Chain(leds) if len(sizes) > 1 else leds
        strips = [SK6805(line, n, chip=EC10, budget=supply) for n in sizes]
        same(supply.current_ma, 6)
        for pixels in strips:
            pixels.deinit()


@full("a board's own pixels stay powered until the last strip of their chain is released")
def _():
    line, board.NEOPIXEL = new_chain()
    board.NEOPIXEL_POWER = board.Pin()
    first, second = SK6805(line, 1), SK6805(line, 1)
    first.deinit()
    same(board.NEOPIXEL_POWER.level, True)
    second.deinit()
    same(board.NEOPIXEL_POWER.level, None)
