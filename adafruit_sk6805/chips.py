# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Chip profiles: byte order, timing and current, from the vendors' datasheets."""


def _number(name: str, value: "Any", low: float, high: float) -> "Any":
    """Return ``value`` as a plain int or float, or raise an error that names the argument."""
    if getattr(value, "shape", None) == ():  # a NumPy scalar
        value = value.item()
    valid = isinstance(value, (int, float)) and not isinstance(value, bool)
    if valid and low <= value <= high:
        return value
    raise (ValueError if valid else TypeError)(
        f"{name} must be a number from {low} to {high}, not {repr(value)}"
    )


class Chip:
    """The figures of one kind of LED. Each argument is also an attribute.

    The defaults are the EC3210 parts' figures. A strip takes its own copy of its chip.

    :param name: The part's name, for messages.
    :param pixel_order: The channels in the order that the wire carries them.
    :param channel_ma: The current of red, green, blue and (if any) white at level 255, in that
        order whatever ``pixel_order`` is. One number stands for every channel.
    :param idle_ma: The current of a dark pixel.
    :param t0h_ns: The shortest and longest high of a zero.
    :param t1h_ns: The shortest and longest high of a one.
    :param t0l_min_ns: The shortest low of a zero.
    :param t1l_min_ns: The shortest low of a one.
    :param period_min_ns: The shortest bit.
    :param reset_us: A low longer than this latches the frame.
    """

    def __init__(
        self,
        name: str,
        *,
        pixel_order: str = "GRB",
        channel_ma: "float | Sequence[float]" = 5,
        idle_ma: float = 0.25,
        t0h_ns: "Sequence[float]" = (250, 350),
        t1h_ns: "Sequence[float]" = (850, 950),
        t0l_min_ns: float = 850,
        t1l_min_ns: float = 250,
        period_min_ns: float = 1200,
        reset_us: float = 200,
    ) -> None:
        from ._checks import check_chip

        self.name = name
        self.pixel_order = pixel_order
        self.channel_ma: Any = channel_ma
        self.idle_ma = idle_ma
        self.t0h_ns = t0h_ns
        self.t1h_ns = t1h_ns
        self.t0l_min_ns = t0l_min_ns
        self.t1l_min_ns = t1l_min_ns
        self.period_min_ns = period_min_ns
        self.reset_us = reset_us
        check_chip(self)

    def replace(self, **figures: "Any") -> "Chip":
        """Return a copy with other figures, named as the constructor names them."""
        values = dict(self.__dict__)
        values.update(figures)
        return Chip(**values)

    def __repr__(self) -> str:
        return f"<Chip {self.name}>"


EC3210R = Chip("SK6805-EC3210R")
EC3210F = Chip("SK6805-EC3210F")
# Its naming table says 5 mA, but its switching test, brightness and power rating all say 12.
SK6812_EC3210R = Chip("SK6812-EC3210R", channel_ma=12)
EC10 = Chip(
    "SK6805-EC10-000",
    idle_ma=0.3,
    t0h_ns=(200, 400),
    t1h_ns=(600, 1000),
    t0l_min_ns=800,
    t1l_min_ns=200,
    reset_us=80,
)
SIDE_F_RGBW = EC10.replace(
    name="SK6805SIDE-FRGBW-BW-P6",
    pixel_order="GRBW",
    channel_ma=(5, 5, 5, 12),
    t1h_ns=(650, 1000),
    reset_us=200,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Sequence
