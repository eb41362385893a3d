# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Checks that only some programs need: of their own chip, pixel order or colour correction."""

from micropython import const

from ._checks import flag, must_be, number

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Collection

    from typing_extensions import TypeGuard

_RANGES = (
    ("idle_ma", 0, 100),
    ("t0l_min_ns", 0, 10000),
    ("t1l_min_ns", 0, 10000),
    ("period_min_ns", 0, 15000),
    ("reset_us", 20, 10000),
)


def _several(values: object) -> "TypeGuard[Collection[object]]":
    return isinstance(values, (tuple, list)) or bool(getattr(values, "shape", None))


def numbers(name: str, values: object, count: int, low: float, high: float) -> "tuple[float, ...]":
    if not _several(values):
        raise TypeError(must_be(name, f"a tuple of {count} numbers", values))
    if len(values) != count:
        raise ValueError(f"{name} needs {count} numbers, not {repr(values)}")
    return tuple(number(name, value, low, high) for value in values)


def check_order(order: object) -> str:
    if not isinstance(order, str) or "".join(sorted(order)) not in ("BGR", "BGRW"):
        raise ValueError(must_be("pixel_order", "R, G, B and maybe W, once each", order))
    return order


def check_chip(chip: object, names: "tuple[str, ...]") -> None:
    """Check every figure, and leave each as a plain number or a tuple of them."""
    figures = {name: getattr(chip, name) for name in names}
    if not isinstance(figures["name"], str):
        raise TypeError(must_be("a chip's name", "a string", figures["name"]))
    count = len(check_order(figures["pixel_order"]))
    currents = figures["channel_ma"]
    if not _several(currents):
        currents = (currents,) * count
    figures["channel_ma"] = numbers("channel_ma", currents, count, 0.001, 1000)
    zero = figures["t0h_ns"] = numbers("t0h_ns", figures["t0h_ns"], 2, 20, 10000)
    one = figures["t1h_ns"] = numbers("t1h_ns", figures["t1h_ns"], 2, 20, 10000)
    if not zero[0] < zero[1] <= one[0] < one[1]:
        raise ValueError("t0h_ns and t1h_ns must each be (min, max), with t0h_ns below t1h_ns")
    for name, low, high in _RANGES:
        figures[name] = number(name, figures[name], low, high)
    for name, shortest in (("t0l_max_ns", "t0l_min_ns"), ("t1l_max_ns", "t1l_min_ns")):
        if figures[name] is not None:
            least = number(shortest, figures[shortest], 0, 10000) + 1
            figures[name] = number(name, figures[name], least, 20000)
    if figures["logic_high_v"] is not None:
        figures["logic_high_v"] = number("logic_high_v", figures["logic_high_v"], 0.5, 24)
    figures["second_hand"] = flag("second_hand", figures["second_hand"])
    for name, value in figures.items():
        setattr(chip, name, value)
