# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Chip profiles: byte order, timing and current, from the vendors' datasheets."""

from micropython import const

from . import _checks

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

__all__ = (
    "ANY_NEOPIXEL",
    "ANY_NEOPIXEL_RGBW",
    "EC10",
    "EC15",
    "EC20",
    "EC3210F",
    "EC3210R",
    "MICRO_J",
    "MINI",
    "MINI_E",
    "SIDE_F_RGBW",
    "SIDE_S",
    "SK6805_2427",
    "SK6812_EC3210R",
    "SK6812_MINI",
    "SK6812_MINI_E",
    "SK6812_RGBW",
    "WS2812B",
    "WS2812B_2020",
    "WS2812C_2020",
    "Chip",
)

# A chip's attributes. The smallest builds have no __dict__ from which to list them.
_FIGURES = (
    "name", "pixel_order", "channel_ma", "idle_ma", "logic_high_v", "second_hand", "t0h_ns",
    "t0l_min_ns", "t0l_max_ns", "t1h_ns", "t1l_min_ns", "t1l_max_ns", "period_min_ns", "reset_us",
)  # fmt: skip


class Chip:
    """The figures of one kind of LED. Each argument is also an attribute.

    The defaults are the EC3210 parts' figures. A strip takes its own copy of its chip.
    Two chips are equal if all their figures are.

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
    :param t0l_max_ns: The longest low of a zero, where the sheet does not allow any under 20 us.
    :param t1l_max_ns: The same for a one.
    :param logic_high_v: The least high level of the data on a 5 V supply, or None if unknown.
    :param second_hand: Whether the figures are from others' notes, not from a datasheet.
    """

    # A pickled chip may lack these, and then takes them from here.
    t0l_max_ns: "float | None" = None
    t1l_max_ns: "float | None" = None
    logic_high_v: "float | None" = 3.5
    second_hand = False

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
        t0l_max_ns: "float | None" = None,
        t1l_max_ns: "float | None" = None,
        logic_high_v: "float | None" = 3.5,
        second_hand: bool = False,
    ) -> None:
        self.name, self.pixel_order = name, pixel_order
        self.channel_ma: "tuple[float, ...]" = channel_ma  # type: ignore[assignment]
        self.idle_ma = idle_ma
        self.t0h_ns, self.t1h_ns = t0h_ns, t1h_ns
        self.t0l_min_ns, self.t1l_min_ns = t0l_min_ns, t1l_min_ns
        self.t0l_max_ns, self.t1l_max_ns = t0l_max_ns, t1l_max_ns
        self.period_min_ns, self.reset_us = period_min_ns, reset_us
        self.logic_high_v, self.second_hand = logic_high_v, second_hand
        if _ours_are_made:
            _check(self)

    def replace(self, **figures: object) -> "Chip":
        """Return a copy with other figures, named as the constructor names them."""
        arguments = {name: getattr(self, name) for name in _FIGURES}
        arguments.update(figures)
        return Chip(**arguments)

    def __eq__(self, other: object) -> bool:
        return all(getattr(self, name) == getattr(other, name, ...) for name in _FIGURES)

    def __hash__(self) -> int:
        return hash(self.name)

    def __repr__(self) -> str:
        return f"<Chip {self.name}>"


def _check(chip: Chip) -> None:
    """Refuse a bad figure, and turn each good one into plain numbers."""
    number, numbers, number_or_none = _checks.number, _checks.numbers, _checks.number_or_none
    if not isinstance(chip.name, str):
        raise TypeError(_checks.must_be("a chip's name", "a string", chip.name))
    channels = len(_checks.channel_order(chip.pixel_order))
    currents = (
        chip.channel_ma if _checks.is_several(chip.channel_ma) else [chip.channel_ma] * channels
    )
    chip.channel_ma = numbers("channel_ma", currents, channels, 0.001, 1000)
    chip.idle_ma = number("idle_ma", chip.idle_ma, 0, 100)
    chip.t0h_ns = zero = numbers("t0h_ns", chip.t0h_ns, 2, 20, 10000)
    chip.t1h_ns = one = numbers("t1h_ns", chip.t1h_ns, 2, 20, 10000)
    if not zero[0] < zero[1] <= one[0] < one[1]:
        raise ValueError("t0h_ns and t1h_ns must each be (min, max), with t0h_ns below t1h_ns")
    chip.t0l_min_ns = number("t0l_min_ns", chip.t0l_min_ns, 0, 10000)
    chip.t1l_min_ns = number("t1l_min_ns", chip.t1l_min_ns, 0, 10000)
    chip.period_min_ns = number("period_min_ns", chip.period_min_ns, 0, 15000)
    chip.reset_us = number("reset_us", chip.reset_us, 20, 10000)
    chip.t0l_max_ns = number_or_none("t0l_max_ns", chip.t0l_max_ns, chip.t0l_min_ns + 1, 20000)
    chip.t1l_max_ns = number_or_none("t1l_max_ns", chip.t1l_max_ns, chip.t1l_min_ns + 1, 20000)
    chip.logic_high_v = number_or_none("logic_high_v", chip.logic_high_v, 0.5, 24)
    chip.second_hand = _checks.flag("second_hand", chip.second_hand)


_Profile = Chip  # a pickle may name the class so
# The tests check the chips below, which would take a board 50 ms at every start. So each of their
# figures is written as the check would leave it.
_ours_are_made = False

# Every chip is GRB unless it says otherwise. A part that is written as a copy of another has the
# same figures in its datasheet, but for those that are named.
# The EC3210R sheets print a logic high of 2.6 x VDD, a misprint for the 0.7 of the others.
EC3210R = Chip("SK6805-EC3210R", channel_ma=(5, 5, 5))  # its other figures are the defaults above
EC3210F = EC3210R.replace(name="SK6805-EC3210F")
# Its naming table says 5 mA, but its switching test, brightness and power rating all say 12.
SK6812_EC3210R = EC3210R.replace(name="SK6812-EC3210R", channel_ma=(12, 12, 12))

EC10 = Chip(
    "SK6805-EC10-000",
    channel_ma=(5, 5, 5),
    idle_ma=0.3,
    t0h_ns=(200, 400),
    t1h_ns=(600, 1000),
    t0l_min_ns=800,
    t1l_min_ns=200,
    period_min_ns=1200,
    reset_us=80,
)

# One table of its sheet gives a logic high of 2.7 V, and another the safer 0.7 x VDD.
SIDE_F_RGBW = EC10.replace(
    name="SK6805SIDE-FRGBW-BW-P6",
    pixel_order="GRBW",
    channel_ma=(5, 5, 5, 12),
    t1h_ns=(650, 1000),
    reset_us=200,
)

MINI_E = EC10.replace(name="SK6805MINI-E", idle_ma=1, t1h_ns=(580, 1000))
SK6812_MINI_E = MINI_E.replace(name="SK6812MINI-E", channel_ma=(12, 12, 12))
MINI = MINI_E.replace(name="SK6805MINI")
SK6812_MINI = MINI_E.replace(name="SK6812MINI", channel_ma=(12, 12, 12))
MICRO_J = MINI_E.replace(name="SK6805MICRO-J")
SIDE_S = MINI_E.replace(name="SK6805SIDE-S", idle_ma=0.35, t1h_ns=(650, 1000), reset_us=200)

# Its sheet states no current. Its name, its 0.1 W rating and MICRO-J, the same body, say 5 mA.
SK6805_2427 = Chip(
    "SK6805-2427",
    channel_ma=(5, 5, 5),
    idle_ma=1,
    t0h_ns=(150, 450),
    t1h_ns=(450, 750),
    t0l_min_ns=750,
    t0l_max_ns=1050,
    t1l_min_ns=450,
    t1l_max_ns=750,
    period_min_ns=650,
    reset_us=80,
    logic_high_v=3.4,
)

WS2812B = Chip(
    "WS2812B-V5",
    channel_ma=(12, 12, 12),
    idle_ma=0.6,
    t0h_ns=(220, 380),
    t1h_ns=(580, 1000),
    t0l_min_ns=580,
    t0l_max_ns=1000,
    t1l_min_ns=580,
    t1l_max_ns=1000,
    period_min_ns=0,
    reset_us=280,
    logic_high_v=2.7,
)
WS2812B_2020 = WS2812B.replace(name="WS2812B-2020")
WS2812C_2020 = WS2812B.replace(name="WS2812C-2020", channel_ma=(5, 5, 5), idle_ma=0.5)

# The public notes on EC15 and EC20 give no longest T1H. The similar parts above allow 1000 ns.
EC15 = Chip(
    "SK6805-EC15",
    channel_ma=(5, 5, 5),
    idle_ma=0.5,
    t0h_ns=(200, 400),
    t1h_ns=(700, 1000),
    t0l_min_ns=700,
    t1l_min_ns=200,
    period_min_ns=900,
    reset_us=200,
    logic_high_v=3.9,
    second_hand=True,
)
EC20 = EC15.replace(name="SK6805-EC20", logic_high_v=None)

# The common 5050 RGBW strip. Its sheets state no current, so these are set above what the
# jackw01/led-control project measured on 150 of them.
SK6812_RGBW = SK6805_2427.replace(
    name="SK6812RGBW", pixel_order="GRBW", channel_ma=(12, 12, 12, 20), second_hand=True
)

# For a strip whose exact part is unknown. Only the V5 sheet of the WS2812B says 12 mA, and the
# figure that is published for NeoPixels at large is up to 20 mA a colour. T1H is narrowed to around
# the 700 ns that the stock driver sends to every make, and most makes need 0.7 times their supply.
ANY_NEOPIXEL = WS2812B.replace(
    name="any NeoPixel",
    channel_ma=(20, 20, 20),
    idle_ma=1,
    t1h_ns=(650, 750),
    logic_high_v=3.5,
    second_hand=True,
)
ANY_NEOPIXEL_RGBW = SK6812_RGBW.replace(
    name="any RGBW NeoPixel", channel_ma=(20, 20, 20, 20), logic_high_v=3.5
)

_ours_are_made = True
del const  # a board's import * takes no notice of __all__
