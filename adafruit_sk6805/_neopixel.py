# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What NeoPixel programs expect: pin=, spi=, bpp=, pixel_order=, and a board's power pin."""

from micropython import const

from ._checks import must_be
from .chips import EC10, SIDE_F_RGBW, Chip

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from digitalio import DigitalInOut

    from ._types import Target


def named_output(output: "Target | None", aliases: "dict[str, Target]") -> "Target | None":
    for name, value in aliases.items():
        if name in ("frequency", "reset_time", "bit0", "bit1"):  # NeoPixel_SPI's
            raise TypeError(f"{name} is not an argument; timing comes from the Chip")
        if name not in ("pin", "spi"):
            raise TypeError(f"unknown argument {name}")
        if output is not None:
            raise TypeError("give only one of output, pin and spi")
        output = value
    return output


def ordered_chip(chip: "Chip | None", bpp: "int | None", order: object) -> Chip:
    """Return a copy of the chip, or of the default for so many channels, in the given order."""
    from ._chip_checks import check_order  # here, so that switch_on does not load it

    if isinstance(order, tuple) and all(i in range(4) for i in order):
        order = "".join("RGBW"[int(i)] for i in order)
    if bpp not in (None, 3, 4):
        raise ValueError(must_be("bpp", "3 or 4", bpp))
    given = "" if order in (None, "") else check_order(order)
    count = len(given) or bpp
    if bpp not in (None, count):
        raise ValueError(f"bpp={bpp} disagrees with pixel_order={order}; leave bpp out")
    chip = (chip or (SIDE_F_RGBW if count == 4 else EC10)).replace()
    if count not in (None, len(chip.pixel_order)):
        raise ValueError(
            f"chip {chip.name} is {chip.pixel_order}, but bpp or pixel_order has {count} channels"
        )
    chip.pixel_order = given or chip.pixel_order
    return chip


def switch_on(board: object) -> "DigitalInOut | None":
    """Power a board's own pixels, unless it has no pin for that or the program has taken it."""
    inverted = getattr(board, "NEOPIXEL_POWER_INVERTED", None)
    pin = inverted or getattr(board, "NEOPIXEL_POWER", None)
    if not pin:
        return None
    from digitalio import DigitalInOut

    try:
        switch = DigitalInOut(pin)
    except ValueError:
        return None
    switch.switch_to_output(not inverted)
    return switch
