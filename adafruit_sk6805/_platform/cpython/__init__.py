# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""CPython, on Linux or another computer. This file has the few things that every strip may need."""

from __future__ import annotations

import sys
import warnings
from typing import TYPE_CHECKING, cast

from ...chips import Chip
from .guard import Guard, interrupting, locked, replayed, setting, shared

if TYPE_CHECKING:
    from microcontroller import Pin
    from typing_extensions import TypeGuard

__all__ = ("Guard", "interrupting", "locked", "replayed", "setting", "shared")

#: How far a float may be from the number that was typed, as a fraction of it.
FLOAT_ERROR = 4e-16


class _ChipInUse(Chip):
    """A strip's own chip, which `read_only` makes. A copy or a new one is a plain ``Chip``."""

    def __new__(cls, *args: object, **figures: object) -> _ChipInUse:
        return cast("type", Chip)(*args, **figures)

    def __reduce__(self) -> tuple[object, ...]:
        return Chip, (self.name,), dict(vars(self))

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"this chip is in use; pass chip.replace({name}=...) to a new strip")


def read_only(chip: Chip) -> Chip:
    """A copy of a chip that refuses changes, which would have no effect."""
    copy = object.__new__(_ChipInUse)
    vars(copy).update(vars(chip))
    return copy


def hasten_allocation(n: int) -> None:
    """Only a board's allocator needs help."""


def board_module() -> object:
    """Importing ``board`` is slow here, and a program that uses its pins has done so already."""
    return sys.modules.get("board")


def is_pin(target: object) -> TypeGuard[Pin]:
    """Blinka's pins have no common class. Some have a write method, but those have an id too."""
    return not (
        isinstance(target, (type(None), int, float, str, tuple, list))
        or callable(target)
        or hasattr(target, "switch_to_output")
        or (hasattr(target, "write") and not hasattr(target, "id"))
    )


def warn(message: str) -> None:
    """Warn at the nearest line outside the driver."""
    frame, level = sys._getframe(), 1  # noqa: SLF001 (a documented function)
    while frame.f_back and frame.f_globals.get("__name__", "").split(".")[0] == "adafruit_sk6805":
        frame, level = frame.f_back, level + 1
    warnings.warn(message, RuntimeWarning, stacklevel=level)
