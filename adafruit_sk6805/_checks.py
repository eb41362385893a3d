# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Checks of the arguments that every strip has."""

import sys

#: Whether this is CPython on a computer, not CircuitPython on a board.
HOST = sys.implementation.name == "cpython"


def must_be(name: str, wanted: str, value: object) -> str:
    """The message for a bad argument."""
    return f"{name} must be {wanted}, not {repr(value)}"


def number(name: str, value: object, low: float, high: float) -> float:
    """Return ``value`` as a plain int or float, or raise an error that names the argument."""
    if getattr(value, "shape", None) == ():
        value = value.item()  # type: ignore[attr-defined]  # a NumPy scalar
    error: "type[Exception]" = TypeError
    if isinstance(value, (int, float)) and not isinstance(value, bool):
        if low <= value <= high:
            return value
        error = ValueError
    raise error(must_be(name, f"a number from {low} to {high}", value))


def flag(name: str, value: object) -> bool:
    if value not in (True, False):
        raise TypeError(must_be(name, "True or False", value))
    return bool(value)


def check_order(order: object) -> str:
    if not isinstance(order, str) or "".join(sorted(order)) not in ("BGR", "BGRW"):
        raise ValueError(must_be("pixel_order", "R, G, B and maybe W, once each", order))
    return order
