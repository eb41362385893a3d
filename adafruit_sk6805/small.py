# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The small edition: the whole driver in one file, for boards with about 14 KB of memory.

It has the chips' orders and currents, and the current limit. It sends with ``neopixel_write``, so
the pulses are the platform's own.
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


def _lacks(what: object, *_: object) -> None:
    """Called with an argument's name, or as a property with the strip."""
    raise NotImplementedError(
        "the small edition lacks " + (what if isinstance(what, str) else "that")
    )


class SK6805(PixelBuf):
    """A chain of LEDs on a pin, used as a list of colours, with the full edition's arguments."""

    gamma = color_correction = auto_white = dither = budget = property(_lacks, _lacks)
    n = property(len)
    chip = property(lambda self: self._chip)
    pixel_order = PixelBuf.byteorder
    write = PixelBuf.show

    def __init__(
        self,
        output: object = None,
        n: int = 0,
        *,
        pin: object = None,
        chip: "_Chip | None" = None,
        brightness: float = 1.0,
        auto_write: bool = True,
        bpp: "int | None" = None,
        pixel_order: "str | tuple[int, ...] | None" = None,
        max_current_ma: "float | None" = None,
        **others: object,
    ) -> None:
        for name in others:
            _lacks(name)
        self.pin = pin = output or pin
        if hasattr(pin, "try_lock"):
            _lacks("SPI")
        if isinstance(pixel_order, tuple):
            pixel_order = "".join([RGBW[i] for i in pixel_order])
        self._guessed = not chip
        chip = chip or (SIDE_F_RGBW if bpp == 4 or "W" in (pixel_order or "") else EC10)
        order = pixel_order or chip.pixel_order
        if sorted(order) != sorted(chip.pixel_order) or bpp not in (None, len(order)):
            raise ValueError("chip, bpp and pixel_order disagree")
        super().__init__(n, byteorder=order, brightness=brightness)
        self._chip, self._power = chip, None
        self._dimmed = bytearray(n * len(order))
        self.current_ma, self.limited = n * chip.idle_ma, False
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

    @property
    def max_current_ma(self) -> "float | None":
        return self._limit_ma

    @max_current_ma.setter
    def max_current_ma(self, ma: "float | None") -> None:
        if ma is not None:
            if not ma >= self.n * self._chip.idle_ma:
                raise ValueError("max_current_ma is under the idle current")
            if self._guessed:
                print("Warning: the limit assumes 5 mA a colour; pass chip=")
                self._guessed = False
        self._limit_ma = ma
        if self.auto_write:
            self.show()

    def _transmit(self, buffer: bytearray) -> None:
        # PixelBuf calls this for every frame, with the brightness already applied.
        order, currents, idle_ma = self._chip
        idle_ma *= self.n
        frame, step = buffer, 256
        while True:
            # The load is each level times its mA. Red, green and blue draw alike in every chip.
            load = sum(frame) * currents[0]
            if len(order) == 4:
                for i in range(self.byteorder.index("W"), len(frame), 4):
                    load += frame[i] * (currents[3] - currents[0])
            if self._limit_ma is None:
                break
            allowed = (self._limit_ma - idle_ma) * 254.999  # under 255 by more than a float's error
            if load <= allowed:
                break
            frame = self._dimmed
            step = min(int(step * allowed / load), step - 1)
            for i in range(len(frame)):
                frame[i] = (buffer[i] * step) >> 8
        neopixel_write(self._io, frame)
        self.current_ma, self.limited = idle_ma + load / 255, step < 256

    def wait(self) -> None:
        """Return once the LEDs show the last frame."""
        time.sleep(0.002)

    def deinit(self, *, keep_lit: bool = False) -> None:
        """Send one black frame, unless ``keep_lit``, and free the pin."""
        if self._dimmed:
            if not keep_lit:
                self._transmit(bytearray(len(self._dimmed)))
            self._dimmed = bytearray()
            self._io.deinit()
            if self._power:
                self._power.deinit()

    def __enter__(self) -> "SK6805":
        return self

    def __exit__(self, *_: object) -> None:
        self.deinit()


NeoPixel = SK6805
