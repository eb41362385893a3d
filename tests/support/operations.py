# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""One seeded sequence of operations, in the language that boards and CPython share."""

from adafruit_sk6805 import EC10, SIDE_F_RGBW, SK6805, SK6812_EC3210R, PowerBudget

N = 7
#: Each of these is a whole level of white, so the last bit of a board's float decides it.
FIFTHS = [0.2, 0.4, 0.6, 0.8]


class Dice:
    def __init__(self, seed):
        self.state = seed

    def below(self, top):
        self.state = (self.state * 75 + 74) % 65537
        return self.state % top

    def pick(self, *choices):
        return choices[self.below(len(choices))]

    def color(self):
        r, g, b, w = (self.below(256) for _ in range(4))
        return self.pick(
            (r, g, b),
            [r, g, b],
            (r, g, b, w),
            (r, r, r),
            r << 16 | g << 8 | b,
            r * 0x010101,
            float(g << 8 | b),
            (r + 0.9, g + 0.2, b + 0.5),
            (r, g, b, self.pick(0.0, 0.1, 0.25, 0.5, 1.0, *FIFTHS)),
        )

    def span(self):
        start, stop = (self.pick(None, self.below(2 * N + 5) - N - 2) for _ in range(2))
        return start, stop, self.pick(None, 1, 2, 3, -1, -2)


class Log:
    def __init__(self, lines):
        self.lines = lines

    def write(self, frame):
        self.lines.append(bytes(frame))

    def open(self, *_):
        pass

    wait = deinit = open


def operate(pixels, dice):
    start, stop, step = dice.span()
    count = len(list(range(N))[start:stop:step])
    flat = bytes(dice.below(256) for _ in range(count * pixels.bpp))
    kind = dice.below(11)
    if kind == 0:
        pixels.fill(dice.color())
    elif kind == 1:
        pixels[dice.below(2 * N + 2) - N - 1] = dice.color()
    elif kind == 2:
        pixels[start:stop:step] = [dice.color() for _ in range(count)]
    elif kind == 3:
        pixels[start:stop:step] = dice.pick(flat, bytearray(flat), memoryview(flat), list(flat))
    elif kind == 4:
        pixels.brightness = dice.pick(dice.below(1001) / 1000, 0.5, 0.5009, 0.501, 1, 2, -1)
    elif kind == 5:
        pixels.auto_write = dice.pick(True, True, False)
    elif kind == 6:
        pixels.max_current_ma = dice.pick(None, 2.5, 10, 33.3, 60)
        pixels.steady_limit = dice.pick(False, False, True, 0.35)
    elif kind == 7:
        pixels[0:3] = tuple(dice.below(256) for _ in range(dice.pick(3, 5)))
    elif kind == 8:
        pixels[0] = dice.pick((1, 2), None, "red", (1, 2, "3"))
    else:
        pixels.show()
    return pixels[start:stop:step]


def recolor(pixels, dice):
    if dice.below(2):
        pixels.gamma = dice.pick(None, 0.5, 2.2, 2.8, 0)
    else:
        pixels.color_correction = dice.pick(None, (1, 0.69, 0.5, 0.9)[: pixels.bpp], (2, 2, 2))


def play(seed, steps, colorful=False):
    """Yield what is sent, read back or raised at each step."""
    dice, lines, supply = Dice(seed), [], PowerBudget(70, steady=bool(seed % 2))
    stages = (
        {"chip": EC10, "dither": True},
        {"chip": SIDE_F_RGBW, "dither": "spatial", "auto_white": True, "gamma": 2.2},
        {"chip": SIDE_F_RGBW, "auto_white": True, "pixel_order": "GWRB"},
        {"chip": EC10, "dither": True, "gamma": 2.8, "budget": supply},
        {"chip": SIDE_F_RGBW, "dither": True, "auto_white": True, "gamma": 2.2, "budget": supply},
    )
    strips = [
        SK6805(Log(lines), N, **options)
        for options in stages * colorful
        or (
            {"chip": EC10},
            {"chip": SIDE_F_RGBW, "pixel_order": "GWRB", "brightness": 0.3},
            {"chip": SK6812_EC3210R, "gamma": 2.8, "budget": supply},
            {
                "chip": SIDE_F_RGBW,
                "gamma": 2.2,
                "color_correction": (1, 0.69, 0.5, 0.9),
                "budget": supply,
            },
        )
    ]
    for _ in range(steps):
        pixels = dice.pick(*strips)
        try:
            result = (recolor if colorful and not dice.below(12) else operate)(pixels, dice)
        except (IndexError, TypeError, ValueError) as error:
            result = type(error).__name__
        yield list(lines), result, repr(pixels), pixels.limited, int(pixels.current_ma * 255 + 0.27)
        lines.clear()
