# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The small edition: the whole driver in one file, for boards with about 14 KB of memory.

It has the chips' orders and currents, and the current limit. It sends with ``neopixel_write``, so
the pulses are the platform's own.
"""

# A board's import * takes no notice of __all__, so these names are private or deleted at the end.
from collections import namedtuple
from time import sleep as _sleep

import board as _board
from adafruit_pixelbuf import PixelBuf
from digitalio import DigitalInOut as _InOut
from micropython import const
from neopixel_write import neopixel_write as _write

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
ANY_NEOPIXEL = _Chip(GRB, (20, 20, 20), 1)
ANY_NEOPIXEL_RGBW = _Chip(GRBW, (20, 20, 20, 20), 1)


# A strip's state is one list, because with more than four attributes of its own, it would need a
# larger table for them than a Gemma can find room for. These are the places in that list: the
# brightness, the limit, the greatest load under it, whether the chip is a guess, and the switch.
_LEVEL = const(0)
_LIMIT = const(1)
_ALLOWED = const(2)
_GUESSED = const(3)
_SWITCH = const(4)
_LACKING = "gamma", "color_correction", "auto_white", "dither", "budget", "steady_limit"


# Each new name of an argument costs memory, so these functions reuse those that a board has.
def _lacks(name: str) -> None:
    raise NotImplementedError("the small edition lacks " + name)


def _check(name: str, value: object, low: float, high: float) -> None:
    if not (isinstance(value, (int, float)) and low <= value <= high):
        raise ValueError(name + " is out of range")


def _take(pins: list, pin: object, value: bool) -> object:
    """Make a pin an output, and add it to those to free unless it is the program's own."""
    if not hasattr(pin, "switch_to_output"):
        pin = _InOut(pin)  # type: ignore[arg-type]
        pins.append(pin)
    pin.switch_to_output(value)
    return pin


def _load(buffer: bytearray, byteorder: str, channel_ma: "tuple[int, ...]") -> int:
    """The sum of a frame's levels, each times its channel's mA."""
    load = sum(buffer) * channel_ma[0]  # red, green and blue draw alike in every chip
    if len(byteorder) == 4:
        for i in range(byteorder.index("W"), len(buffer), 4):
            load += buffer[i] * (channel_ma[3] - channel_ma[0])
    return load


class SK6805(PixelBuf):
    """A chain of LEDs on a pin, used as a list of colours, with the full edition's arguments.

    Its own names begin with ``_sk6805``, which leaves every other name to a subclass.
    It has 15 members, and one more would make a board enlarge its table of them.
    """

    n = property(len)
    chip = property(lambda self: self._sk6805[-1])
    pixel_order = PixelBuf.byteorder
    _sk6805_dim = PixelBuf.brightness  # super() cannot reach a native property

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
        power: object = None,
        **others: object,
    ) -> None:
        for name in others:
            _lacks(name)
        _check("n", n, 1, 100000)
        if isinstance(pixel_order, tuple):
            places, pixel_order = pixel_order, ""
            for i in places:  # a comprehension would be one more function to keep
                pixel_order += RGBW[i : i + 1]
        guessed = not chip
        chip = chip or (SIDE_F_RGBW if bpp == 4 or "W" in (pixel_order or "") else EC10)
        usual = getattr(chip, "pixel_order", "")
        order = pixel_order or usual
        if not usual or sorted(order) != sorted(usual) or bpp not in (None, len(order)):
            raise ValueError("chip, bpp and pixel_order disagree")
        pins: list = []  # the data pin comes first, and then any power pin
        dimmed = bytearray(n * len(order))  # for a frame that is dimmed, or black
        inverted = getattr(_board, "NEOPIXEL_POWER_INVERTED", None)
        on = power is not inverted  # the switch's level while the supply is on
        self._sk6805: list = [1.0, None, None, guessed, None, on, pins, dimmed, chip]
        super().__init__(n, byteorder=order)
        self.current_ma, self.limited = n * chip.idle_ma if power is None else 0, False
        self.brightness, self.max_current_ma = brightness, max_current_ma
        pin = output or pin
        if hasattr(pin, "write"):
            _lacks("outputs but a pin")
        if getattr(self, "pin", None) is None:
            self.pin = pin
        pins.append(_take(pins, _InOut(pin), False))  # type: ignore[arg-type]
        if power is not None:
            try:
                self._sk6805[_SWITCH] = _take(pins, power, not on)
            except BaseException:
                pins.pop().deinit()
                raise
        if pin == getattr(_board, "NEOPIXEL", None):
            try:
                _take(pins, inverted or getattr(_board, "NEOPIXEL_POWER", None), not inverted)
            except (TypeError, ValueError):
                pass  # the board has no such pin, or the program has taken it
        self.auto_write = auto_write

    # A SAMD21 never calls this, so _transmit checks as well. A property could refuse at once, but
    # a board's hasattr() finds every property, even one that raises.
    def __setattr__(self, name: str, value: object) -> None:
        if name in _LACKING and value:
            _lacks(name)
        object.__setattr__(self, name, value)

    @property
    def brightness(self) -> float:
        return self._sk6805[_LEVEL]

    @brightness.setter
    def brightness(self, value: float) -> None:
        _check("brightness", value, -1e9, 1e9)
        self._sk6805[_LEVEL] = value = min(max(value, 0.0), 1.0)
        self._sk6805_dim = int(value * 256) / 256

    @property
    def max_current_ma(self) -> "float | None":
        return self._sk6805[_LIMIT]

    @max_current_ma.setter
    def max_current_ma(self, value: "float | None") -> None:
        state, allowed = self._sk6805, None
        if value is not None:
            _check("max_current_ma", value, 0, 1000000)
            # The factor forgives the error of a board's floats.
            allowed = int((((value * 1.000001) - (self.n * self.chip.idle_ma)) * 255) // 1)
            if allowed < 0:
                raise ValueError("max_current_ma is under the idle current")
            if state[_GUESSED]:
                print("Warning: the limit assumes 5 mA a colour; try chip=ANY_NEOPIXEL")
                state[_GUESSED] = False
        state[_LIMIT], state[_ALLOWED] = value, allowed
        if self.auto_write:
            self.show()

    def _transmit(self, buffer: bytearray) -> None:
        # PixelBuf calls this for every frame, with the brightness already applied.
        level, _, allowed, _, switch, on, pins, dimmed, chip = self._sk6805
        if not pins:
            raise ValueError("used after deinit()")
        order, currents = self.byteorder, chip.channel_ma
        frame, load = buffer, _load(buffer, order, currents)
        if allowed is not None and load > allowed:
            # Find the brightest step of the stored colours that fits, as the full edition does.
            # It is in proportion to the load, except that each level loses under 1 in rounding.
            auto_write = self.auto_write
            try:
                self.auto_write, self._sk6805_dim = False, 1
                load = _load(buffer, order, currents)
                low = int(255.9 * allowed / load)
                high = int(256.1 * (allowed + (self.n * sum(currents))) / load)
                while frame is buffer:
                    step = min((low + high + 1) // 2, 255)
                    for i in range(len(buffer)):
                        dimmed[i] = (buffer[i] * step) >> 8
                    load = _load(dimmed, order, currents)
                    if load > allowed:
                        high = step - 1
                    elif step < min(high, 255):
                        low = step
                    else:
                        frame = dimmed
            finally:
                self.brightness, self.auto_write = level, auto_write
        if switch and load and switch.value != on:
            switch.value = on
            _sleep(0.006)  # 5 ms for the supply to settle, and a sleep may be 1 ms short
        if not switch or switch.value == on:
            _write(pins[0], frame)
        self.current_ma = (self.n * chip.idle_ma) + (load / 255)
        if switch and not load:
            switch.value, self.current_ma = not on, 0
        self.limited = frame is not buffer
        for name in _LACKING:
            if getattr(self, name, None) and not hasattr(type(self), name):
                setattr(self, name, None)
                _lacks(name)

    def write(self) -> None:
        self.show()

    def wait(self) -> None:
        """Return once the LEDs show the last frame."""
        _sleep(0.002)

    def deinit(self, *, keep_lit: bool = False) -> None:
        """Send one black frame, unless ``keep_lit``, and free the pin. It allocates nothing."""
        _, _, _, _, switch, on, pins, black, _ = self._sk6805
        try:
            if pins and not keep_lit:
                for i in range(len(black)):
                    black[i] = 0
                SK6805._transmit(self, black)
        finally:
            self.auto_write = True  # so that any later change reaches the error in _transmit
            try:
                if switch and not keep_lit:
                    switch.value = not on  # even if the black frame has failed
                elif switch in pins:
                    pins.remove(switch)  # it stays as it is
                self._sk6805[_SWITCH] = None  # unless that failed, for a second call to try again
            finally:
                while pins:
                    pins.pop().deinit()

    def __enter__(self) -> "SK6805":
        return self

    def __exit__(self, type: object = None, value: object = None, traceback: object = None) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return repr(list(self[:]))


NeoPixel = SK6805
del namedtuple, const, PixelBuf
