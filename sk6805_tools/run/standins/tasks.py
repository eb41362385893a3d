# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""``_asyncio``: a board's queue of tasks in order of time, on which KMK builds its timers."""

from __future__ import annotations

# CPython's asyncio has a module of that name too. It must find its own before this one is there.
import asyncio  # noqa: F401

from .supervisor import TICKS_PERIOD, ticks_ms


class Task:
    def __init__(self, coro: object, globals: object = None) -> None:
        self.coro, self.ph_key = coro, 0


class TaskQueue:
    def __init__(self) -> None:
        self._tasks: list[Task] = []

    def push(self, task: Task, key: int | None = None) -> None:
        task.ph_key = ticks_ms() if key is None else key
        self.remove(task)
        self._tasks.append(task)

    def peek(self) -> Task | None:
        long_ago = ticks_ms() - TICKS_PERIOD // 2  # the ticks wrap round
        return min(self._tasks, key=lambda t: (t.ph_key - long_ago) % TICKS_PERIOD, default=None)

    def pop(self) -> Task:
        task = self.peek()
        if task is None:
            raise IndexError("empty heap")
        self.remove(task)
        return task

    def remove(self, task: Task) -> None:
        if task in self._tasks:
            self._tasks.remove(task)

    push_head = push_sorted = push  # the names that older versions of KMK use
    pop_head = pop
