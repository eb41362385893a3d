# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The current model. No I/O.

A frame's *load* is the sum of its levels, each times its channel's weight. Weights are the
channels' currents over their greatest common divisor, so limits are compared in exact integers,
which stay small enough that a board does not allocate for them.
"""


def _microamps(ma: float, up: int) -> int:
    ua = ma * 1000
    n = round(ua)
    # Forgive the float's own error, which is far larger on a board, and nothing more.
    if abs(ua - n) <= ua * (1e-6 if 1 + 1e-9 == 1 else 4e-16):
        return n
    return int(ua) + up


class _Model:
    """The current of one strip."""

    def __init__(self, weights: "Sequence[int]", unit: int, idle_ua: int) -> None:
        self.weights = weights  # in wire order
        self.unit = unit  # the microamps of a weight of 1 at level 255
        self.idle_ua = idle_ua

    def allowed(self, ua: int) -> int:
        """The greatest load that draws at most ``ua`` above idle."""
        return ua // self.unit * 255 + ua % self.unit * 255 // self.unit

    def current_ma(self, load: int) -> float:
        return (self.idle_ua + load // 255 * self.unit + load % 255 * self.unit / 255) / 1000


def _brightest(levels: "Any", top: int, allowed: int, step: int) -> int:
    """Return the highest step, in 256ths up to ``top``, at which the load is within ``allowed``.

    ``step`` is a first guess. It changes how often the frame is weighed, never the answer.
    """
    low = count = 0
    high = top + 1
    while high - low > 1:
        step = min(max(step, low + 1), high - 1)
        load = levels._load(step)
        if load <= allowed:
            low = step
        else:
            high = step
        count += 1
        # Load is nearly proportional to the step, except in dim frames, where halving is quicker.
        step = int(step * (allowed / load)) if load and count < 4 else (low + high) // 2
    return low


def __getattr__(name: str) -> "Any":
    # Loaded on first use, so that a single strip does not pay for it in RAM.
    if name != "PowerBudget":
        raise AttributeError(name)
    from .budget import PowerBudget

    return PowerBudget


TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Sequence
