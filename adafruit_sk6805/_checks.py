# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Checks of a chip's figures. Like ``_setup``, a board drops this code once it has run."""

from .chips import _number

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .chips import Chip


def numbers(name: str, values: "Any", count: int, low: float, high: float) -> "tuple[Any, ...]":
    if not isinstance(values, (tuple, list)) and not getattr(values, "shape", None):
        raise TypeError(f"{name} must be a tuple of {count} numbers, not {repr(values)}")
    if len(values) != count:
        raise ValueError(f"{name} needs {count} numbers, not {repr(values)}")
    plain = tuple(_number(name, value, low, high) for value in values)
    if type(values) is tuple and all(plain[i] is values[i] for i in range(count)):
        return values  # profiles share it, which saves RAM
    return plain


def check_order(order: "Any") -> str:
    if not isinstance(order, str) or "".join(sorted(order)) not in ("BGR", "BGRW"):
        raise ValueError(f"pixel_order must hold R, G, B and maybe W once each, not {repr(order)}")
    return order


def check_chip(chip: "Chip") -> None:
    """Check every figure, and leave each as a plain number or a tuple of them."""
    if not isinstance(chip.name, str):
        raise TypeError(f"a chip's name must be a string, not {repr(chip.name)}")
    count = len(check_order(chip.pixel_order))
    values = chip.channel_ma
    if not isinstance(values, (tuple, list)) and not getattr(values, "shape", None):
        values = (values,) * count
    chip.channel_ma = numbers("channel_ma", values, count, 0.001, 1000)
    chip.t0h_ns = numbers("t0h_ns", chip.t0h_ns, 2, 20, 10000)
    chip.t1h_ns = numbers("t1h_ns", chip.t1h_ns, 2, 20, 10000)
    if not chip.t0h_ns[0] < chip.t0h_ns[1] < chip.t1h_ns[0] < chip.t1h_ns[1]:
        raise ValueError("t0h_ns and t1h_ns must each be (min, max), with t0h_ns below t1h_ns")
    for name, low, high in (
        ("idle_ma", 0, 100),
        ("t0l_min_ns", 0, 10000),
        ("t1l_min_ns", 0, 10000),
        ("period_min_ns", 0, 15000),
        ("reset_us", 20, 10000),
    ):
        setattr(chip, name, _number(name, getattr(chip, name), low, high))
