# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Reading pixels back, and colours that are refused."""

from ..rig import NATIVE, both, refused, same, strip


@both("a pixel reads back as it was set, whatever the brightness")
def _():
    pixels, sent = strip(2, brightness=0.5)
    pixels[-2] = (10, 20, 30)
    same((tuple(pixels[0]), sent), ((10, 20, 30), [b"\12\5\17\0\0\0"]))
    if NATIVE:
        same(pixels[:], ((10, 20, 30), (0, 0, 0)))


@both("a bad colour or index is refused, and changes nothing")
def _():
    pixels, sent = strip(2)
    pixels.fill(0x010203)

    def assign(index, color):
        pixels[index] = color

    for index, color in ((0, (1, 2)), (0, (1, 2, 3, 4, 5)), (0, None), (2, 0), (-3, 0)):
        refused(IndexError() if index else "", assign, index, color)
    pixels.show()
    same(sent, [b"\2\1\3" * 2] * 2)


@both("a strip prints as its colours")
def _():
    pixels = strip(2)[0]
    pixels[1] = 0x010203
    same(str(pixels), "[(0, 0, 0), (1, 2, 3)]" if NATIVE else "[[0, 0, 0], [1, 2, 3]]")
