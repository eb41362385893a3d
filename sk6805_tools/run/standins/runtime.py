# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""What CircuitPython adds to modules that CPython has too."""

import asyncio
import builtins
import gc
import os
from collections.abc import Callable

from .settings import setting

_HEAP = 170_000  # about what an RP2040 has free. Nothing here measures the program.


def _getenv(key: str, default: object = None) -> object:
    value = setting(key)
    if value is None:
        return os.environ.get(key, default)
    if isinstance(value, (bool, float)):
        return str(value).lower()
    return value


ADDITIONS: tuple[tuple[object, str, Callable[..., object]], ...] = (
    (os, "getenv", _getenv),
    (asyncio, "sleep_ms", lambda ms: asyncio.sleep(ms / 1000)),
    (asyncio, "wait_for_ms", lambda job, timeout: asyncio.wait_for(job, timeout / 1000)),
    (gc, "mem_free", lambda: _HEAP),
    (gc, "mem_alloc", lambda: 0),
    (builtins, "const", lambda value: value),  # a board's compiler knows it without an import
)
