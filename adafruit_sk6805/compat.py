# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Stands in for the ``neopixel`` module, so that libraries' own strips get a chip and a limit."""

import sys

from micropython import const

# From the package itself, so that this serves whichever edition the board has loaded.
from . import BGR, EC10, GRB, GRBW, RGB, RGBW, SIDE_F_RGBW, SK6805

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._types import Target

__all__ = ("BGR", "GRB", "GRBW", "RGB", "RGBW", "NeoPixel")

_options: "dict[str, object]" = {}


def _channels(name: str, value: object) -> "int | None":
    """The number of channels that a strip must have for an option to suit it, or None for any."""
    if value is None:
        return None
    if name in ("chip", "pixel_order", "color_correction"):
        try:  # a board's own types have no __len__ to look for
            return 4 if len(getattr(value, "pixel_order", value)) == 4 else 3  # type: ignore[arg-type]
        except TypeError:
            return 3
    if name == "bpp":
        return 4 if value == 4 else 3
    return 4 if name == "auto_white" and value else None


def _suited(options: "dict[str, object]", count: int) -> "dict[str, object]":
    return {key: value for key, value in options.items() if _channels(key, value) in (None, count)}


class NeoPixel(SK6805):
    """Takes the stock class's arguments. As there, ``show()`` returns once the frame is out."""

    _sk6805_background = False  # a library may put the board to sleep next

    def __init__(
        self,
        pin: "Target",
        n: int,
        *,
        bpp: int = 3,
        brightness: float = 1.0,
        auto_write: bool = True,
        pixel_order: "str | tuple[int, ...] | None" = None,
    ) -> None:
        count = len(pixel_order) if pixel_order else 3 if bpp == 3 else 4  # an order overrules bpp
        arguments: dict = {
            "bpp": count,
            "brightness": brightness,
            "auto_write": bool(auto_write),
            "pixel_order": pixel_order or None,
        }
        arguments.update(_suited(_options, count))
        super().__init__(pin, n, **arguments)


class _Nowhere:
    """An output with no hardware, on which to try the options."""

    def open(self, *_: object) -> None:
        pass

    write = wait = deinit = open


def _check(options: "dict[str, object]") -> None:
    """A library may hide an error in its constructor, so a bad option must be found beforehand."""
    counts = [_channels(name, value) for name, value in options.items()]
    for count in set(filter(None, counts)) or (3,):  # an option for any count goes with each
        trial: dict = {"bpp": count, "chip": SIDE_F_RGBW if count == 4 else EC10}
        trial.update(_suited(options, count))
        if hasattr(trial.get("budget"), "new_share"):
            del trial["budget"]  # it is a good one, and would go on counting this strip
        trial.pop("power", None)  # which would take its pin
        try:
            SK6805(_Nowhere(), 1, **trial)
        except NotImplementedError as error:
            # The small edition refuses this output, but only after it has checked all the rest.
            if "outputs" not in str(error):
                raise


def use_for_neopixel(**options: object) -> None:
    """From now on, ``import neopixel`` anywhere in the program gives this driver.

    :param options: Any keyword arguments of ``SK6805``. They apply to every strip that is made
        through ``neopixel``, and overrule its own. One that is for a number of channels, such as
        ``chip``, applies only to the strips that have as many.
    """
    if "neopixel" in sys.modules:
        raise RuntimeError("call use_for_neopixel() once, before anything imports neopixel")
    for name in ("output", "pin", "spi", "n"):
        if name in options:
            raise TypeError(f"{name} is given by whatever makes each strip; leave it out")
    if options.get("power") is not None and hasattr(SK6805, "budget"):  # in the full edition
        from .switch import switch_for

        given: dict = options
        given["power"] = switch_for(given["power"])  # one switch for all of the strips
    _check(options)
    _options.clear()
    _options.update(options)
    sys.modules["neopixel"] = sys.modules[__name__]
