# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""One strip of rpi_ws281x's: its settings, its colours, and the `SK6805` that sends them."""

from __future__ import annotations

import contextlib
import sys
from array import array
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, cast

from .._checks import must_be, number, number_or_none, whole_number
from .._platform import runtime
from .._stages.guess import warn_of_guess
from .._stages.limit import Limiter
from .._stages.steady import checked_setting
from ..chips import SK6812_RGBW, WS2812B, Chip
from ..outputs import benches
from ..outputs.bitbang import BitbangOutput
from ..outputs.spi import SPIOutput
from ..power import PowerBudget
from ..strip import SK6805
from ..switch import PowerSwitch, switch_for

if TYPE_CHECKING:
    from microcontroller import Pin

    from .._types import Bus

#: What ``use_for_rpi_ws281x()`` was given, by the names of `Channel.configure`'s arguments.
overruling: dict = {}

_CHANNELS = {24: "W", 16: "R", 8: "G", 0: "B"}
_SPI_CLOCKS = {10: 11, 20: 21}  # the GPIO of each bus's MOSI, and that of its clock
# Blinka never closes a bus's file, so each is opened only once.
_buses: list[tuple[Pin, Bus]] = []


def order_of(strip_type: object) -> str:
    """A strip type has a byte for each channel on the wire, which gives its place in 0xWWRRGGBB."""
    if isinstance(strip_type, int):
        kind = strip_type or 0x100800  # to the C library, 0 is RGB
        shifts = [(kind >> bits) & 255 for bits in (16, 8, 0)] + [kind >> 24] * (kind >> 24 != 0)
        order = "".join(_CHANNELS.get(shift, "?") for shift in shifts)
        if "".join(sorted(order)) in ("BGR", "BGRW"):
            return order
    raise ValueError(must_be("strip_type", "one such as ws.WS2811_STRIP_GRB", strip_type))


def _pin(gpio: int) -> Pin:
    import board

    if not hasattr(board, f"D{gpio}"):
        raise RuntimeError(f"this computer has no GPIO {gpio}; try sk6805 run")
    return getattr(board, f"D{gpio}")


def _bus(gpio: int) -> Bus:
    import board
    import busio

    mosi = _pin(gpio)
    for pin, bus in _buses:
        if pin is mosi:
            return bus
    _buses.append((mosi, board.SPI() if gpio == 10 else busio.SPI(_pin(_SPI_CLOCKS[gpio]), mosi)))
    return _buses[-1][1]


@contextlib.contextmanager
def _c_library_uncovered() -> Iterator[None]:
    """Blinka sends through the real ``_rpi_ws281x``, so it must not be given this driver's."""
    ours = sys.modules.get("_rpi_ws281x")
    if ours is None or not getattr(ours, "__name__", "").startswith("adafruit_sk6805"):
        yield
        return
    del sys.modules["_rpi_ws281x"]
    try:
        yield
    finally:
        sys.modules["_rpi_ws281x"] = ours


class _PinOutput(BitbangOutput):
    def _remedy(self) -> str:
        return "Move the data wire to GPIO 10, and give 10 as the pin: PixelStrip(num, 10)"

    def open(self, chip: Chip, size: int) -> None:
        with _c_library_uncovered():
            super().open(chip, size)


class Channel:
    """Its settings are checked as they are given. Those that need the pin are fixed by `open`."""

    def __init__(self) -> None:
        self.colors = array("I")
        self.strip: SK6805 | None = None
        self.gpio, self.invert, self.brightness = 0, False, 0
        self.strip_type: int | None = 0  # None stands for the chip's own order
        self.gamma = list(range(256))
        self.max_current_ma: float | None = None
        self.steady_limit: float = False
        self.budget: PowerBudget | None = None
        self.switch: PowerSwitch | None = None
        self._chip: Chip | None = None
        self._overruled = self._warned = False

    def configure(self, **settings: object) -> None:
        """Change some settings, named as ``PixelStrip``'s arguments are."""
        for name, value in settings.items():
            if self.strip is not None and name not in ("brightness", "gamma", "steady_limit"):
                raise RuntimeError(f"{name} cannot be changed once the strip has begun")
            getattr(self, f"_set_{name}")(value)

    def _set_num(self, num: object) -> None:
        self.colors = array("I", [0]) * int(number("num", num, 0, 100000))

    def _set_pin(self, pin: object) -> None:
        self.gpio = int(number("pin", pin, 0, 53))

    def _set_invert(self, invert: object) -> None:
        self.invert = bool(invert)

    def _set_brightness(self, brightness: object) -> None:
        self.brightness = int(number("brightness", brightness, 0, 255))

    def _set_strip_type(self, strip_type: int | None) -> None:
        if strip_type is not None:
            order_of(strip_type)
        self.strip_type = strip_type

    def _set_gamma(self, gamma: Sequence[int] | None) -> None:
        gamma = range(256) if gamma is None else gamma
        if not hasattr(gamma, "__len__") or len(gamma) != 256:
            raise ValueError("gamma must be a list of 256 levels")
        self.gamma = [int(number("a level of gamma", level, 0, 255)) for level in gamma]

    def _set_chip(self, chip: Chip | None) -> None:
        if not (chip is None or isinstance(chip, Chip)):
            raise TypeError(must_be("chip", "a Chip, such as ANY_NEOPIXEL", chip))
        self._chip = chip and runtime.read_only(chip.replace())

    def _set_budget(self, budget: PowerBudget | None) -> None:
        if not (budget is None or isinstance(budget, PowerBudget)):
            raise TypeError(must_be("budget", "a PowerBudget", budget))
        self.budget = budget

    def _set_power(self, power: int | Pin | PowerSwitch | None) -> None:
        if isinstance(power, int):
            power = _pin(whole_number("power", power, 0, 53))
        self.switch = None if power is None else switch_for(power)

    def _set_max_current_ma(self, value: object) -> None:
        self.max_current_ma = number_or_none("max_current_ma", value, 0, 1000000)

    def _set_steady_limit(self, value: object) -> None:
        steady_limit = checked_setting(value)
        if self.strip is not None:
            self.strip.steady_limit = steady_limit
        self.steady_limit = steady_limit

    def overrule(self) -> None:
        """Take ``use_for_rpi_ws281x()``'s options, once. A chip needs as many channels."""
        if not self._overruled:
            self.configure(**{key: value for key, value in overruling.items() if key != "chip"})
            chip = overruling.get("chip")
            if chip and len(chip.pixel_order) == len(self._order() or self.chip.pixel_order):
                self.configure(chip=chip)
            self._overruled = True

    def _order(self) -> str | None:
        return None if self.strip_type is None else order_of(self.strip_type)

    @property
    def chip(self) -> Chip:
        if self._chip:
            return self._chip
        usual = SK6812_RGBW if self._channels() == 4 else WS2812B
        return runtime.read_only((self._bench_chip() or usual).replace())

    def _bench_chip(self) -> Chip | None:
        return benches[0].chip(self._channels()) if benches else None

    def _channels(self) -> int:
        return len(self._order() or "RGB")

    def _warn_if_guessed(self) -> None:
        if not (self._warned or self._chip or self._bench_chip()):
            warn_of_guess(self.chip)
            self._warned = True

    def limit_to(self, value: object) -> None:
        limit_ma = number_or_none("max_current_ma", value, 0, 1000000)
        if limit_ma is not None or self.budget:
            self._warn_if_guessed()
        if self.strip is not None:
            self.strip.max_current_ma = limit_ma
        elif limit_ma is not None:
            Limiter(self.chip, len(self.colors)).allowed_under(limit_ma)
        self.max_current_ma = limit_ma

    def check(self) -> None:
        """Raise if the settings do not suit each other."""
        if self.invert and self.gpio not in _SPI_CLOCKS:
            raise ValueError("invert works only on SPI; move the data wire to GPIO 10")
        chip, order = self.chip, self._order()
        if order and len(order) != len(chip.pixel_order):
            raise ValueError(f"chip {chip.name} is {chip.pixel_order}, but strip_type is {order}")
        self.limit_to(self.max_current_ma)

    def open(self) -> None:
        if self.strip is not None:
            return
        self.overrule()
        self.check()
        on_spi = self.gpio in _SPI_CLOCKS
        self.strip = SK6805(
            SPIOutput(_bus(self.gpio), invert=self.invert)
            if on_spi
            else _PinOutput(_pin(self.gpio)),
            len(self.colors),
            chip=self.chip,
            pixel_order=self._order(),
            auto_write=False,
            max_current_ma=self.max_current_ma,
            steady_limit=self.steady_limit,
            budget=self.budget,
            power=self.switch,
        )

    def begun(self) -> SK6805:
        if self.strip is None:
            raise RuntimeError("call begin() first")
        return self.strip

    def render(self) -> None:
        strip, scale = self.begun(), self.brightness + 1
        table = bytes(self.gamma[(level * scale) >> 8] for level in range(256))
        levels, frame = self.colors.tobytes().translate(table), bytearray(len(strip) * strip.bpp)
        for channel, byte in enumerate((2, 1, 0, 3)[: strip.bpp]):
            first = byte if sys.byteorder == "little" else 3 - byte
            frame[channel :: strip.bpp] = levels[first::4]
        strip[:] = frame
        strip.show()

    def close(self) -> None:
        """Free the pin. As with the C library, the LEDs stay lit."""
        strip, self.strip = self.strip, None
        if strip is not None:
            strip.deinit(keep_lit=True)

    # Common animations run past the ends of the strip, and count on that doing nothing.

    def __getitem__(self, pos: int | slice) -> int | list[int]:
        if isinstance(pos, slice):
            return self.colors[pos].tolist()
        return self.colors[pos] if 0 <= pos < len(self.colors) else 0xFFFFFFFF

    def __setitem__(self, pos: int | slice, value: int | Iterable[int]) -> None:
        if isinstance(pos, slice):
            count = len(self.colors[pos])
            # Version 4 of rpi_ws281x takes a list for a slice, and version 5 one colour.
            colors = list(value)[:count] if isinstance(value, Iterable) else [value] * count
            if len(colors) < count:
                raise IndexError(f"this slice needs {count} colors, not {len(colors)}")
            if count:
                self.colors[pos] = array("I", colors)
        elif 0 <= pos < len(self.colors):
            self.colors[pos] = cast("int", value)

    def __len__(self) -> int:
        return len(self.colors)

    def __iter__(self) -> Iterator[int]:
        return iter(self.colors)
