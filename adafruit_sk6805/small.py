# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The small edition: the whole driver in one file, for boards with about 14 KB of memory.

It has the chips' orders and currents, and the current limit. It sends with ``neopixel_write``, so
the pulses are the platform's own. No number here reaches 2 ** 30, which the smallest builds lack.
"""

import time
from collections import namedtuple

import board
from adafruit_pixelbuf import PixelBuf
from digitalio import DigitalInOut
from neopixel_write import neopixel_write

RGB, GRB, BGR, RGBW, GRBW = "RGB", "GRB", "BGR", "RGBW", "GRBW"

# The order on the wire, the mA of red, green, blue and white at level 255, and the mA when dark
_Chip = namedtuple("_Chip", ("pixel_order", "channel_ma", "idle_ma"))
EC3210R = EC3210F = _Chip(GRB, (5, 5, 5), 0.25)
EC10 = _Chip(GRB, (5, 5, 5), 0.3)
SIDE_S = _Chip(GRB, (5, 5, 5), 0.35)
EC15 = EC20 = WS2812C_2020 = _Chip(GRB, (5, 5, 5), 0.5)
MINI = MINI_E = MICRO_J = SK6805_2427 = _Chip(GRB, (5, 5, 5), 1)
SK6812_EC3210R = _Chip(GRB, (12, 12, 12), 0.25)
WS2812B = WS2812B_2020 = _Chip(GRB, (12, 12, 12), 0.6)
SK6812_MINI = SK6812_MINI_E = _Chip(GRB, (12, 12, 12), 1)
SIDE_F_RGBW = _Chip(GRBW, (5, 5, 5, 12), 0.3)
SK6812_RGBW = _Chip(GRBW, (12, 12, 12, 20), 1)


def _lacks(what: str) -> None:
    raise NotImplementedError("the small edition lacks " + what)


def _left_out(*_: object, **__: object) -> None:
    _lacks("this")


class SK6805(PixelBuf):
    """A chain of LEDs on a pin, used as a list of colours, with the full edition's arguments."""

    gamma = property(_left_out, _left_out)
    color_correction = auto_white = dither = budget = on_bad_timing = gamma
    _limit_ma = _allowed = _power = None
    _load, _limited = 0, False  # of the last frame. A load is the sum of each level times its mA.

    def __init__(
        self,
        pin: object = None,
        n: int = 0,
        *,
        chip: "_Chip | None" = None,
        brightness: float = 1.0,
        auto_write: bool = True,
        bpp: "int | None" = None,
        pixel_order: "str | tuple[int, ...] | None" = None,
        max_current_ma: "float | None" = None,
        **others: object,
    ) -> None:
        pin = others.pop("output", pin)
        for name in others:
            _lacks(name)
        if hasattr(pin, "try_lock") or hasattr(pin, "wait"):
            _lacks("SPI and other outputs; pass a pin")
        if isinstance(pixel_order, tuple):
            pixel_order = "".join(RGBW[i] for i in pixel_order)
        self._guessed = not chip
        chip = chip or (SIDE_F_RGBW if bpp == 4 or "W" in (pixel_order or "") else EC10)
        if not isinstance(chip, _Chip):
            raise TypeError("chip must be one such as EC10")
        order = pixel_order or chip.pixel_order
        if sorted(order) != sorted(chip.pixel_order) or bpp not in (None, len(order)):
            raise ValueError("chip, bpp and pixel_order disagree")
        if not 0 < n <= 10000:
            raise ValueError("n must be from 1 to 10000")
        super().__init__(n, byteorder=order, brightness=brightness)
        self._pin, self._chip = pin, chip
        self._idle_ua = round(chip.idle_ma * 1000) * n
        self._dimmed = bytearray(n * len(order))
        self.max_current_ma = max_current_ma
        self._io = DigitalInOut(pin)  # type: ignore[arg-type]
        self._io.switch_to_output()
        if pin == getattr(board, "NEOPIXEL", None):
            inverted = getattr(board, "NEOPIXEL_POWER_INVERTED", None)
            power = inverted or getattr(board, "NEOPIXEL_POWER", None)
            try:
                if power:
                    self._power = DigitalInOut(power)
                    self._power.switch_to_output(not inverted)
            except ValueError:
                pass  # the program has taken that pin itself
        self.auto_write = auto_write

    n = property(len)
    pin = output = property(lambda self: self._pin)
    chip = property(lambda self: self._chip)
    pixel_order = property(lambda self: self.byteorder)
    limited = property(lambda self: self._limited)
    current_ma = property(lambda self: self._idle_ua / 1000 + self._load / 255)

    @property
    def max_current_ma(self) -> "float | None":
        return self._limit_ma

    @max_current_ma.setter
    def max_current_ma(self, ma: "float | None") -> None:
        before, allowed = (self._limit_ma, self._allowed), None
        if ma is not None:
            if not self._idle_ua / 1000 <= ma <= 1000000:
                raise ValueError(f"max_current_ma must be at least {self._idle_ua / 1000}")
            spare_ua = max(int(ma * 1000) - self._idle_ua, 0)
            allowed = (spare_ua // 1000 * 255) + (spare_ua % 1000 * 255 // 1000)
            if self._guessed:
                print("Warning: the limit assumes 5 mA a colour; pass chip=")
                self._guessed = False
        self._limit_ma, self._allowed = ma, allowed
        try:
            if self.auto_write:
                self.show()
        except BaseException:
            self._limit_ma, self._allowed = before
            raise

    def _weigh(self, frame: bytearray) -> int:
        # In every chip above, red, green and blue draw the same.
        currents = self._chip.channel_ma
        load = sum(frame) * currents[0]
        if len(currents) == 4:
            for i in range(self.byteorder.index("W"), len(frame), 4):
                load += frame[i] * (currents[3] - currents[0])
        return load

    def _transmit(self, buffer: bytearray) -> None:
        # PixelBuf calls this for every frame, with the brightness already applied.
        frame, load, step = buffer, self._weigh(buffer), 256
        while self._allowed is not None and load > self._allowed:
            frame, step = self._dimmed, min(int(step * (self._allowed / load)), step - 1)
            for i in range(len(frame)):
                frame[i] = (buffer[i] * step) >> 8
            load = self._weigh(frame)
        neopixel_write(self._io, frame)
        self._load, self._limited = load, step < 256

    def write(self) -> None:
        self.show()

    def wait(self) -> None:
        """Return once the LEDs show the last frame."""
        time.sleep(0.002)

    def deinit(self, *, keep_lit: bool = False) -> None:
        """Send one black frame, unless ``keep_lit``, and free the pin."""
        if self._dimmed:
            try:
                if not keep_lit:
                    self._transmit(bytearray(len(self._dimmed)))
                self.wait()
            finally:
                self._dimmed = bytearray()
                self._io.deinit()
                if self._power:
                    self._power.deinit()

    def __enter__(self) -> "SK6805":
        return self

    def __exit__(self, *_: object) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return repr(list(self[:]))


NeoPixel = NeoPixel_SPI = SK6805
Chip = PowerBudget = _left_out
