# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Checks of arguments and settings, and their messages."""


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


def has(target: object, *names: str) -> bool:
    """Whether this is an object, and not a class, with all of these attributes."""
    for name in names:
        if not hasattr(target, name):
            return False
    return not isinstance(target, type)


class _Fixed:
    def __init__(self, name: str) -> None:
        self._name = name

    def __get__(self, owner: object, kind: object) -> object:
        return getattr(owner, "_arguments", {}).get(self._name)

    def __set__(self, owner: object, value: object) -> None:
        if getattr(owner, "_arguments", {}).get(self._name, value) != value:
            raise AttributeError(f"{self._name} cannot be changed; pass it to the constructor")


def fix(kind: type, *names: str) -> None:
    """Give a class attributes that only its constructor can set, by way of ``_arguments``."""
    for name in names:
        setattr(kind, name, _Fixed(name))
