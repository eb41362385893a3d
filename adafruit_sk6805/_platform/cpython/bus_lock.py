# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Lock an SPI bus so that no exception, signal handler or ``fork()`` leaves it locked."""

from __future__ import annotations

import os
import time
from collections.abc import Callable
from threading import get_ident
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..._types import Bus, Result, Value


class _Claim:
    """One thread's use of a bus, from before it asks for the lock until after it frees it."""

    #: False around those two calls, where an interrupt cannot tell whether they took effect.
    sure = False

    def __init__(self, spi: Bus) -> None:
        self.spi = spi

    def secure(self) -> bool:
        """Have the bus locked for this thread. Return whether it was still to be locked."""
        # Another thread's use ends soon. A lock that does not end is this thread's own.
        for _ in range(50):
            if self.spi.try_lock():
                return True
            if self.sure:
                break
            time.sleep(0.001)
        return False


_claims: dict[tuple[int, int], _Claim] = {}


def hold(spi: Bus, job: Callable[[Value], Result], value: Value) -> Result:
    """Return ``job(value)``, with the bus locked."""
    key = id(spi), get_ident()
    if key in _claims:
        return _borrow(_claims[key], job, value)
    claim = _Claim(spi)
    for _ in range(1000):
        try:
            _claims[key] = claim
            if spi.try_lock():
                claim.sure = True
                result = job(value)
                claim.sure = False
                spi.unlock()
                _claims.pop(key, None)
                return result
            _claims.pop(key, None)
        except BaseException:
            if key in _claims:
                claim.secure()
                spi.unlock()
                del _claims[key]
            raise
        time.sleep(0.001)
    raise RuntimeError("the SPI bus stayed locked for a second; unlock() it after other uses")


def _borrow(claim: _Claim, job: Callable[[Value], Result], value: Value) -> Result:
    """A signal handler uses the lock of the call that it interrupted, and leaves it as it was."""
    locked = claim.secure()
    try:
        return job(value)
    finally:
        if locked:
            claim.spi.unlock()


def _free_in_child() -> None:
    while _claims:
        spi = _claims.popitem()[1].spi
        spi.try_lock()
        spi.unlock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_free_in_child)
