# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What is assigned on a matrix takes effect or raises."""

from adafruit_sk6805 import EC15, PowerBudget
from adafruit_sk6805.matrix import Matrix

from ..rig import full, refused, same, strip


class Sign(Matrix):
    pass


@full("a matrix's brightness, auto_write, limit and colour settings are its strip's")
def _():
    pixels, sent = strip(1)
    matrix = Matrix(pixels, 1, 1)
    matrix.auto_write, matrix.brightness = False, 0.5
    matrix.draw(b"\4\4\4")
    same((sent, pixels.auto_write, pixels.brightness, matrix.brightness), ([], False, 0.5, 0.5))
    matrix.show()
    matrix.max_current_ma, matrix.color_correction = 0.325, (1, 0, 0)
    matrix.show()
    same((sent, matrix.max_current_ma), ([b"\2\2\2", b"\0\1\0"], 0.325))
    refused("gamma", setattr, matrix, "gamma", 99)
    for name, value in (("budget", PowerBudget(9)), ("chip", EC15), ("pixel_order", "RGB")):
        refused(AttributeError("constructor"), setattr, matrix, name, value)


@full("a matrix's wiring can be read back, but not changed")
def _():
    changes = {"start": "top-right", "panels": (2, 1), "mapping": [1, 0], "rotation": 90}
    changes.update(columns=True, serpentine=False, panel_rotation=(180,))
    changes.update(panel_start="top-right", panel_columns=True, panel_serpentine=True)
    matrix = Matrix(strip(2)[0], 2, 1, serpentine=True)
    for name, value in changes.items():
        refused(AttributeError(name + " cannot be changed"), setattr, matrix, name, value)
        setattr(matrix, name, getattr(matrix, name))
    same((matrix.serpentine, matrix.columns, matrix.start), (True, False, "top-left"))


@full("on a subclass, the names of the wiring and the settings are its own, whatever their values")
def _():
    pixels, sent = strip(1, gamma=2, max_current_ma=500)
    sign = Sign(pixels, 1, 1)
    own = {"rotation": 90, "panels": ["left", "right"], "columns": 1, "dither": True}
    own.update(gamma=None, max_current_ma=None)
    for name, value in own.items():
        setattr(sign, name, value)
        same(getattr(sign, name), value)
    same((sent, pixels.gamma, pixels.max_current_ma, sign.serpentine), ([], 2, 500, False))
    sign.auto_write, sign.brightness = False, 0.5
    same((pixels.auto_write, pixels.brightness), (False, 0.5))


@full("a subclass's limit is never ignored, even before the constructor")
def _():
    class Ticker(Matrix):
        def __init__(self, pixels, limit_ma):
            self.start, self.max_current_ma, self.brightness, self.gamma = 0, limit_ma, 0.5, 2.2
            super().__init__(pixels, 1, 1)

    pixels = strip(1, max_current_ma=7)[0]
    ticker = Ticker(pixels, None)
    same((ticker.start, pixels.max_current_ma, pixels.brightness, pixels.gamma), (0, 7, 0.5, None))
    same((Ticker(pixels, 9).max_current_ma, pixels.max_current_ma), (9, 9))
    refused("max_current_ma", Ticker, pixels, "500")
    for wrong in ("500", True, 0.1):
        refused("max_current_ma", setattr, ticker, "max_current_ma", wrong)
    same(ticker.max_current_ma, None)
    ticker.max_current_ma = 500
    same(pixels.max_current_ma, 500)


@full("a palette may be a list of tuples, whose levels are checked")
def _():
    pixels, sent = strip(2, pixel_order="RGB")
    matrix = Matrix(pixels, 2, 1)
    for last in ((4, 5, 6), [4, 5, 6], (4.5, 5, 6), (4, 5, 6, 7), 0x040506):
        matrix.draw(b"\0\1", palette=[(1, 2, 3), last])
        same(sent.pop(), b"\1\2\3\4\5\6")
    for last in ((256, 0, 0), (0, -1, 0), (1, 2), (1, 2, "3")):
        refused("palette", matrix.draw, b"\0\1", palette=[(1, 2, 3), last])
