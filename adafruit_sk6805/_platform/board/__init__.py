# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""CircuitPython, on a microcontroller. This file has the few things that every strip may need."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ..._types import Value

#: How far a float may be from the number that was typed, as a fraction of it.
FLOAT_ERROR = 1e-6
no_such_name = AttributeError


def _unchanged(value: "Value") -> "Value":
    return value


# A board has no threads or signal handlers to guard against, and most cannot refuse an assignment.
locked = replayed = setting = shared = read_only = _unchanged


def interrupting() -> bool:
    return False


def board_module() -> object:
    try:
        return __import__("board")
    except ImportError:
        return None


def warn(message: str) -> None:
    try:
        from warnings import warn
    except ImportError:
        print("Warning:", message)
    else:
        warn(message)  # noqa: B028 (a board's warn has no stacklevel)
