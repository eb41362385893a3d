# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Keeps a strip whole under threads, signal handlers and ``fork()``.

Threads take turns. A signal handler cannot wait for its turn, since it has suspended the very call
that has it, and may never return. So its call runs at once. It runs again when the interrupted
call is over, because that one may meanwhile have sent a frame that is older.
"""

from __future__ import annotations

import contextlib
import os
from collections.abc import Callable
from functools import partial, wraps
from threading import RLock, get_ident
from typing import TYPE_CHECKING, Protocol, cast
from weakref import WeakSet

if TYPE_CHECKING:
    from ..._types import Method, Result

# A timer's handler may interrupt every frame, and the program must still get on.
_MOST_REPLAYS = 3


class Guard:
    """A call's *depth* is the number of calls that may send, its own too, that its thread is in."""

    def __init__(self) -> None:
        self.reset()
        _guards.add(self)

    def reset(self) -> None:
        self._lock = RLock()
        self._depths: dict[int, int] = {}  # of each thread that is inside
        self._replays: dict[int, list[tuple[Callable[[], object], bool]]] = {}

    @property
    def interrupting(self) -> bool:
        """Whether the running call began in the middle of another."""
        return self._depths.get(get_ident(), 0) > 1

    def run(self, job: Callable[[], Result], replay: bool = False, sends: bool = True) -> Result:
        thread = get_ident()
        if thread in self._depths:
            return self._run_within(thread, job, replay, sends)
        try:
            return self._run_alone(thread, job, sends)
        finally:
            if self._replays:
                self._replay(thread)

    def _run_alone(self, thread: int, job: Callable[[], Result], sends: bool) -> Result:
        try:
            self._depths[thread] = sends
            with self._lock:
                result = job()
            self._depths.pop(thread, None)
        except BaseException:
            # An interrupt may have fallen on the way out of the block.
            with contextlib.suppress(RuntimeError):
                while True:
                    self._lock.release()
            self._depths.pop(thread, None)
            raise
        return result

    def _run_within(
        self, thread: int, job: Callable[[], Result], replay: bool, sends: bool
    ) -> Result:
        depth = self._depths[thread]
        with self._lock:
            try:
                self._depths[thread] = depth + sends
                # A setter calls show() itself, and that is no interruption.
                if replay and (depth or not sends):
                    self._replays.setdefault(thread, []).append((job, sends))
                return job()
            finally:
                self._depths[thread] = depth

    def _replay(self, thread: int) -> None:
        for _ in range(_MOST_REPLAYS):
            for job, sends in self._replays.pop(thread, ()):
                # Its strip has been released since, or the handler has already had this error.
                with contextlib.suppress(TypeError, ValueError):
                    self._run_alone(thread, job, sends)


_guards: WeakSet[Guard] = WeakSet()
#: Strips on budgets, chains and switches reach into each other, so they all have this one.
SHARED = Guard()


def _forget_other_threads() -> None:
    for guard in _guards:
        guard.reset()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_other_threads)


class _Guarded(Protocol):
    guard: Guard


def _wrap(method: Method, replay: bool, sends: bool = True) -> Method:
    @wraps(method)
    def wrapper(self: _Guarded, *args: object, **kwargs: object) -> object:
        return self.guard.run(partial(method, self, *args, **kwargs), replay, sends)

    return cast("Method", wrapper)


def locked(method: Method) -> Method:
    """Run a method in the turn that its object's ``guard`` gives it."""
    return _wrap(method, False)


def replayed(method: Method) -> Method:
    """Run a method in its turn, and again afterwards if a signal handler called it out of turn."""
    return _wrap(method, True)


def setting(method: Method) -> Method:
    """As `replayed`, for a method that changes a setting and then may call ``show()``."""
    return _wrap(method, True, sends=False)


def interrupting() -> bool:
    """Whether the running call began in the middle of another that shares `SHARED`."""
    return SHARED.interrupting


def shared(method: Method) -> Method:
    """Run a method of any class in the turn of the strips that share `SHARED`."""

    @wraps(method)
    def wrapper(*args: object) -> object:
        return SHARED.run(partial(method, *args))

    return cast("Method", wrapper)
