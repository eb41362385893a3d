# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Chip profiles: byte order, timing and current, from the vendors' datasheets."""

#: A chip's attributes, in the order of a profile's row.
FIGURES = (
    "name",
    "pixel_order",
    "channel_ma",
    "idle_ma",
    "logic_high_v",
    "second_hand",
    "t0h_ns",
    "t1h_ns",
    "t0l_min_ns",
    "t1l_min_ns",
    "period_min_ns",
    "reset_us",
    "t0l_max_ns",
    "t1l_max_ns",
)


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

    # On a Chain, this has each strip's chip and bytes.
    segments: "list[tuple[Chip, int]] | tuple[()]" = ()
    channel_ma: "tuple[float, ...]"

    def __init__(
        self,
        name: str,
        *,
        pixel_order: str = "GRB",
        channel_ma: "float | tuple[float, ...] | list[int] | list[float]" = 5,
        idle_ma: float = 0.25,
        t0h_ns: "tuple[float, ...] | list[int] | list[float]" = (250, 350),
        t1h_ns: "tuple[float, ...] | list[int] | list[float]" = (850, 950),
        t0l_min_ns: float = 850,
        t1l_min_ns: float = 250,
        period_min_ns: float = 1200,
        reset_us: float = 200,
        t0l_max_ns: "float | None" = None,
        t1l_max_ns: "float | None" = None,
        logic_high_v: "float | None" = 3.5,
        second_hand: bool = False,
    ) -> None:
        self.name = name
        self.pixel_order = pixel_order
        self.channel_ma = channel_ma  # type: ignore[assignment]  # the check makes it a tuple
        self.idle_ma = idle_ma
        self.t0h_ns = t0h_ns
        self.t1h_ns = t1h_ns
        self.t0l_min_ns = t0l_min_ns
        self.t1l_min_ns = t1l_min_ns
        self.period_min_ns = period_min_ns
        self.reset_us = reset_us
        self.t0l_max_ns = t0l_max_ns
        self.t1l_max_ns = t1l_max_ns
        self.logic_high_v = logic_high_v
        self.second_hand = second_hand
        from ._chip_checks import check_chip

        check_chip(self, FIGURES)

    def replace(self, **figures: object) -> "Chip":
        """Return a copy with other figures, named as the constructor names them."""
        for key in FIGURES:
            figures.setdefault(key, getattr(self, key))
        return Chip(**figures)  # type: ignore[arg-type]

    def __eq__(self, other: object) -> bool:
        for key in FIGURES:  # noqa: SIM110 (a generator would take more of a board's RAM)
            if getattr(self, key) != getattr(other, key, ...):
                return False
        return True

    def __hash__(self) -> int:
        return hash(self.name)

    def __repr__(self) -> str:
        return f"<Chip {self.name}>"


class _Profile(Chip):
    """A built-in chip. Its figures need no check, which spares a board that code."""

    _rows: "dict[object, tuple[object, ...]]" = {}  # each one's figures as built, by name

    def __init__(self, *row: object) -> None:
        self._rows[row[0]] = row
        figures = iter(row)  # zip() would leave a board's heap full of small holes
        for name in FIGURES:
            setattr(self, name, next(figures))

    def replace(self, **figures: object) -> Chip:
        """A plain copy needs no check either, unless a program has changed this one in place."""
        row = self._rows.get(str(self.name))
        if figures or not row:
            return super().replace(**figures)
        built = iter(row)
        for name in FIGURES:
            if getattr(self, name) is not next(built):
                return super().replace()
        return _Profile(*row)


def profile(part: "tuple[object, ...]", timing: "tuple[object, ...]") -> Chip:
    """Make a built-in chip from the two halves of its row."""
    return _Profile(*(part + timing))


# These five are here so that "import *" gives them on a board. The rest are in family.py.
# First line: the name, the order, mA a channel, idle mA, logic high in V, whether second-hand.
# Second line: T0H, T1H, the shortest T0L, T1L and period, the reset, the longest T0L and T1L.
# fmt: off
EC3210R = _Profile(
    "SK6805-EC3210R", "GRB", (5, 5, 5), 0.25, 3.5, False,
    (250, 350), (850, 950), 850, 250, 1200, 200, None, None,
)
EC3210F = _Profile(
    "SK6805-EC3210F", "GRB", (5, 5, 5), 0.25, 3.5, False,
    (250, 350), (850, 950), 850, 250, 1200, 200, None, None,
)
# Its naming table says 5 mA, but its switching test, brightness and power rating all say 12.
SK6812_EC3210R = _Profile(
    "SK6812-EC3210R", "GRB", (12, 12, 12), 0.25, 3.5, False,
    (250, 350), (850, 950), 850, 250, 1200, 200, None, None,
)
EC10 = _Profile(
    "SK6805-EC10-000", "GRB", (5, 5, 5), 0.3, 3.5, False,
    (200, 400), (600, 1000), 800, 200, 1200, 80, None, None,
)
SIDE_F_RGBW = _Profile(
    "SK6805SIDE-FRGBW-BW-P6", "GRBW", (5, 5, 5, 12), 0.3, 3.5, False,
    (200, 400), (650, 1000), 800, 200, 1200, 200, None, None,
)
# fmt: on
