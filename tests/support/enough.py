# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""When to stop a program that may never end. ``rp2350.cjs`` has the same rule."""


class Enough:
    """At ``max_edges`` edges, or one emulated second after the first 48, which are one pixel's."""

    def __init__(self, max_edges):
        self._max_edges, self._until_s = max_edges, float("inf")

    def at(self, edges, now_s):
        if not self._max_edges:
            return False
        if edges >= 48:
            self._until_s = min(self._until_s, now_s + 1)
        return edges >= self._max_edges or now_s >= self._until_s
