# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""What CircuitPython adds to modules that CPython has too."""

import builtins
import gc
from collections.abc import Callable

_HEAP = 170_000  # about what an RP2040 has free. Nothing here measures the program.

ADDITIONS: tuple[tuple[object, str, Callable[..., object]], ...] = (
    (gc, "mem_free", lambda: _HEAP),
    (gc, "mem_alloc", lambda: 0),
    (builtins, "const", lambda value: value),  # a board's compiler knows it without an import
)
