# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""CPython, on Linux or another computer. This file has the few things that every strip may need."""

from __future__ import annotations

import sys
import warnings
from types import FrameType

from ..._checks import has
from ...chips import Chip
from .guard import interrupting, locked, replayed, setting, shared

__all__ = ("interrupting", "locked", "replayed", "setting", "shared")

#: How far a float may be from the number that was typed, as a fraction of it.
FLOAT_ERROR = 4e-16


class _ChipInUse(Chip):
    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"this chip is in use; pass chip.replace({name}=...) to a new strip")


def read_only(chip: Chip) -> Chip:
    """Have a strip's own copy of its chip refuse changes, which would have no effect."""
    chip.__class__ = _ChipInUse
    return chip


def board_module() -> object:
    """Importing ``board`` is slow here, and a program that uses its pins has done so already."""
    return sys.modules.get("board")


def is_pin(target: object) -> bool:
    """Blinka's pins have no common class. Some have a write method, but those have an id too."""
    return not (
        isinstance(target, (type(None), int, float, str, tuple, list))
        or callable(target)
        or has(target, "switch_to_output")
        or has(target, "open", "write", "wait", "deinit")
        or (has(target, "write") and not has(target, "id"))
    )


def _caller() -> tuple[FrameType, int]:
    """The nearest frame outside the driver, and how far it is above the function that asks."""
    frame, depth = sys._getframe(1), 0  # noqa: SLF001 (a documented function)
    while frame.f_back and frame.f_globals.get("__name__", "").split(".")[0] == "adafruit_sk6805":
        frame, depth = frame.f_back, depth + 1
    return frame, depth


def warn(message: str) -> None:
    warnings.warn(message, RuntimeWarning, stacklevel=_caller()[1] + 1)


def no_such_name(message: str) -> Exception:
    """``hasattr`` needs an AttributeError, but ``from ... import`` would drop its message."""
    importing = _caller()[0].f_code.co_name == "_handle_fromlist"
    return ImportError(message) if importing else AttributeError(message)
