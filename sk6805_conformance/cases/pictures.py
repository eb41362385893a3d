# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The kinds of picture that a matrix draws."""

import sys

from adafruit_sk6805.matrix import Matrix

from ..helpers.numbers import draw_ma
from ..rig import full, refused, same, strip


def new_matrix(width=3, height=2, chip="EC10", **options):
    pixels, sent = strip(width * height, chip, **options)
    return Matrix(pixels, width, height), pixels, sent


def boards_module(name):
    """A computer's displayio is Blinka's, and has tests of its own."""
    try:
        return __import__(name) if sys.implementation.name == "circuitpython" else None
    except ImportError:
        return None


def row_of(displayio, *values):
    """A matrix of one row, its strip, and a 16-bit Bitmap that has these values."""
    matrix, pixels, _ = new_matrix(len(values), 1)
    bitmap = displayio.Bitmap(len(values), 1, 65535)
    for x, value in enumerate(values):
        bitmap[x] = value
    return matrix, pixels, bitmap


@full("one draw() sends one frame, through the stages and the limit")
def _():
    matrix, pixels, sent = new_matrix(gamma=2.8, max_current_ma=30)
    for kind in (bytes, bytearray, memoryview):
        matrix.draw(kind(b"\x80" * 18))
    matrix.draw(b"\xff" * 18)
    same((sent[:3], len(sent)), ([bytes([37]) * 18] * 3, 4))
    assert 29 < draw_ma(sent[3]) <= 30
    pixels.auto_write = False
    matrix.draw(bytes(18), 99)
    matrix.show()
    same(sent[3:], [sent[3]] * 2)


@full("RGB goes onto RGBW chips as a colour does, and four bytes carry white")
def _():
    matrix, _, sent = new_matrix(2, 1, "SIDE_F_RGBW")
    matrix.draw(b"\1\2\3\7\7\7")
    matrix.draw(bytes(range(8)), 1)
    same(sent, [b"\2\1\3\0\0\0\0\7", b"\2\1\3\0\1\0\2\3"])


@full("a picture of the wrong length or type, or a bad palette, changes nothing")
def _():
    matrix, pixels, sent = new_matrix()
    refused("has 17 bytes", matrix.draw, bytes(17))
    refused("with a palette", matrix.draw, bytes(18), palette=[0])
    refused("more colors", matrix.draw, b"\0\0\0\0\0\1", palette=[5])
    refused("palette", matrix.draw, b"\0\0\0\0\0\1", palette=[5, "red"])
    refused("palette", matrix.draw, bytes(6), palette=7)
    refused("x must", matrix.draw, bytes(18), 0.5)
    for wrong in (None, "hello", [1] * 6):
        refused("picture must be", matrix.draw, wrong)
    same((sent, set(pixels), pixels.auto_write), ([], {(0, 0, 0)}, True))


@full("a Bitmap of any depth is clipped at every edge, and transparent entries are left alone")
def _():
    displayio = boards_module("displayio")
    if not displayio:
        return "it needs a board's displayio"
    matrix, pixels, _ = new_matrix()
    palette = displayio.Palette(2)
    palette[1] = 0x010203
    palette.make_transparent(0)
    for values in (2, 4, 16, 256, 65535):
        bitmap = displayio.Bitmap(7, 5, values)
        bitmap[2, 1] = bitmap[4, 2] = bitmap[5, 2] = bitmap[3, 3] = 1
        for colors in (palette, [None, (1, 2, 3)]):
            pixels.fill(9)
            matrix.draw(bitmap, -2, -1, palette=colors)
            same([color[2] for color in pixels], [3, 9, 9, 9, 9, 3])
    refused("needs palette", matrix.draw, displayio.Bitmap(3, 2, 256))


@full("RGB565 is read as gifio makes it, or through a ColorConverter")
def _():
    displayio = boards_module("displayio")
    if not displayio:
        return "it needs a board's displayio"
    matrix, pixels, bitmap = row_of(displayio, 0x00F8, 0xE007, 0x1000)
    swapped = displayio.ColorConverter(input_colorspace=displayio.Colorspace.RGB565_SWAPPED)
    for palette in (None, swapped):
        pixels.fill(0)
        matrix.draw(bitmap, palette=palette)
        same(list(pixels), [(255, 0, 0), (0, 255, 0), (0, 0, 132)])


@full("a ulab array is rows of levels, greys, or the values of a palette")
def _():
    np = getattr(boards_module("ulab"), "numpy", None)
    if not np:
        return "it needs ulab"
    matrix, pixels, sent = new_matrix(pixel_order="RGB")
    flat = np.array(range(36), dtype=np.uint8)
    for array in (flat[:18], flat[:18].copy().reshape((6, 3)), flat[:18] + 0.5):
        matrix.draw(array)
    matrix.draw(flat.reshape((2, 18))[:, 3:12])
    same(sent, [bytes(range(18))] * 3 + [bytes(range(3, 12)) + bytes(range(21, 30))])
    matrix.draw(np.array([[1, 2, 3], [4, 5, 6]]))
    matrix.draw(np.array([[0, 1, 0, 1]], dtype=np.uint8), -1, 1, palette=(None, 9))
    same(pixels[2:], ((3, 3, 3), (0, 0, 9), (5, 5, 5), (0, 0, 9)))
    refused("0 to 255", matrix.draw, np.array([[1, 2, 3], [4, 5, 600]]))
    refused("shape", matrix.draw, flat)


@full("a ColorConverter's transparent value is left alone, and its dark ones are black")
def _():
    displayio = boards_module("displayio")
    if not displayio:
        return "it needs a board's displayio"
    matrix, pixels, bitmap = row_of(displayio, 0xF81F, 0x001F, 0)
    converter = displayio.ColorConverter(input_colorspace=displayio.Colorspace.RGB565)
    converter.make_transparent(0xF81F)
    pixels.fill(9)
    matrix.draw(bitmap, palette=converter)
    same(list(pixels), [(0, 0, 9), (0, 0, 255), (0, 0, 0)])
    bitmap[0] = 0x0307  # as RGB888, too dark for RGB565 to hold
    matrix.draw(bitmap, palette=displayio.ColorConverter())
    same(pixels[0], (0, 0, 0))


@full("a palette may mix transparent entries, RGB and RGBW")
def _():
    matrix, pixels, _ = new_matrix(3, 1, "SIDE_F_RGBW")
    pixels.fill(9)
    matrix.draw(b"\0\1\2", palette=[None, (1, 2, 3), (4, 5, 6, 7)])
    same(list(pixels), [(0, 0, 9, 0), (1, 2, 3, 0), (4, 5, 6, 7)])
