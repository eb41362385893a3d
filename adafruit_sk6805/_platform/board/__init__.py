# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""CircuitPython, on a microcontroller. This file has the few things that every strip may need."""

import gc

#: How far a float may be from the number that was typed, as a fraction of it.
FLOAT_ERROR = 1e-6


def _unchanged(value: object) -> object:
    return value


# A board has no threads or signal handlers to guard against, and most cannot refuse an assignment.
locked = replayed = setting = shared = read_only = _unchanged


class Guard:
    """A board has no threads or signal handlers, so no call begins in the middle of another."""

    interrupting = False


def hasten_allocation(n: int) -> None:
    """Keep the next tuples for ``n`` pixels quick to make. This leaves up to 512 bytes of garbage.

    CircuitPython searches for free memory from a mark. A collection sets the mark back, and only an
    object of one 16-byte block moves it on (``gc_alloc`` in ``py/gc.c``). A colour's tuple takes
    two blocks, so in a loop that makes nothing smaller, every search crosses the whole driver and
    all the garbage since. These tuples take one block each, and so move the mark past all that.
    A longer strip's loop has fewer frames between collections, so it needs more of them in each.
    """
    if gc.isenabled():  # or else nothing would ever take the garbage away
        try:
            for i in range(min(n // 3, 32)):
                _ = (i,)
        except MemoryError:
            pass


def interrupting() -> bool:
    return False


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
