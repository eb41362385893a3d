# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""CircuitPython, on a microcontroller. This file has the few things that every strip may need."""

#: How far a float may be from the number that was typed, as a fraction of it.
FLOAT_ERROR = 1e-6


def _unchanged(value: object) -> object:
    return value


# A board has no threads or signal handlers to guard against, and most cannot refuse an assignment.
locked = replayed = setting = shared = read_only = _unchanged


def interrupting() -> bool:
    return False


def thread() -> int:
    return 0


def is_pin(target: object) -> bool:
    try:
        from microcontroller import Pin
    except ImportError:
        return False
    return isinstance(target, Pin)


def board_module() -> object:
    try:
        return __import__("board")
    except ImportError:
        return None


def warn(message: str) -> None:
    try:
        import warnings
    except ImportError:
        print("Warning:", message)
    else:
        warnings.warn(message)  # noqa: B028 (a board's has no stacklevel)
