# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Checks of arguments and settings, and their messages."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable, Sequence, TypeVar

    from typing_extensions import TypeGuard

    Value = TypeVar("Value")
    Result = TypeVar("Result")


def shown(value: object) -> str:
    """A value for a message, in one short line."""
    try:
        length = len(value)  # type: ignore[arg-type]
    except TypeError:
        length = 0
    return f"{type(value)} of length {length}" if length > 40 else repr(value).split("\n")[0][:80]


def must_be(name: str, wanted: str, value: object) -> str:
    """The message for a bad argument."""
    return f"{name} must be {wanted}, not {shown(value)}"


def plain(value: object) -> object:
    """A NumPy scalar as Python's own, and any other value as it is."""
    return value.item() if hasattr(value, "item") and getattr(value, "shape", None) == () else value


def number(name: str, value: object, low: float, high: float) -> float:
    """Return ``value`` as a plain int or float, or raise an error that names the argument."""
    value = plain(value)
    error: "type[Exception]" = TypeError
    if isinstance(value, (int, float)) and not isinstance(value, bool):
        if low <= value <= high:
            return value
        error = ValueError
    raise error(must_be(name, f"a number from {low} to {high}", value))


def number_or_none(name: str, value: object, low: float, high: float) -> "float | None":
    return None if value is None else number(name, value, low, high)


def whole_number(name: str, value: object, low: int, high: int) -> int:
    checked = number(name, value, low, high)
    if not isinstance(checked, int):
        raise TypeError(must_be(name, "an int", value))
    return checked


def is_several(values: object) -> "TypeGuard[Sequence[object]]":
    return isinstance(values, (tuple, list)) or bool(getattr(values, "shape", None))


def numbers(name: str, values: object, count: int, low: float, high: float) -> "tuple[float, ...]":
    if not is_several(values):
        raise TypeError(must_be(name, f"a tuple of {count} numbers", values))
    if len(values) != count:
        raise ValueError(f"{name} needs {count} numbers, not {shown(values)}")
    checked, is_unchanged = [], True
    for value in values:  # a comprehension would be one more call, on a board's small stack
        checked.append(number(name, value, low, high))
        is_unchanged = is_unchanged and checked[-1] is value
    # A tuple that is already right is not copied, so a chip's copies share theirs.
    return values if is_unchanged and type(values) is tuple else tuple(checked)


def flag(name: str, value: object) -> bool:
    if value not in (True, False):
        raise TypeError(must_be(name, "True or False", value))
    return bool(value)


def channel_order(order: object) -> str:
    if not isinstance(order, str) or "".join(sorted(order)) not in ("BGR", "BGRW"):
        raise ValueError(must_be("pixel_order", "R, G, B and maybe W, once each", order))
    return order


def _property(
    getter: "Callable[[Value], Result]", setter: "Callable", doc: "str | None" = None
) -> "Result":
    """A type checker then takes the member for its value."""
    return property(getter, setter, None, doc)  # type: ignore[return-value]


def constructor_only(name: str) -> "Callable[[Callable[[Value], Result]], Result]":
    """Like ``@property``, but an attempt to change the value says where to set it.

    A subclass may still note its own argument under this name, before or after it passes it on.
    """

    def make_property(getter: "Callable[[Value], Result]") -> "Result":
        def refuse_change(owner: "Value", value: object) -> None:
            try:
                current = getter(owner)
            except AttributeError:
                return  # the constructor has not run yet
            if current != value:
                raise AttributeError(f"{name} cannot be changed; pass it to the constructor")

        return _property(getter, refuse_change)

    return make_property


def result_only(name: str) -> "Callable[[Callable[[Value], Result]], Result]":
    """Like ``@property``, but a subclass that assigns to the name has it for its own use."""

    def make_property(getter: "Callable[[Value], Result]") -> "Result":
        def get(owner: "Value") -> "Result":
            own: "Result | None" = getattr(owner, "_sk6805_" + name, None)
            return getter(owner) if own is None else own

        def keep(owner: "Value", value: object) -> None:
            if type(owner).__module__.startswith("adafruit_sk6805"):
                raise AttributeError(f"{name} is a result, and cannot be set")
            setattr(owner, "_sk6805_" + name, value)

        return _property(get, keep, getattr(getter, "__doc__", None))

    return make_property
