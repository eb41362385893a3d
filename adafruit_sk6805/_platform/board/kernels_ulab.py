# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The passes of ``kernels.py``, each done by ulab's C code.

ulab has no integers above 16 bits, and copies arrays through floats. So these work in place with
``+=`` and ``*=``, on views of buffers that are made once. It has no look-up, so that stays a loop.

On CircuitPython 9.0 and 9.1 a view does not keep its buffer from the garbage collector. So every
view that outlives a call is of a buffer that its kernel holds too.
"""

import struct

from micropython import const

from .kernels import LookUp, blank_levels

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    import numpy as np  # ulab's own stubs leave most of it out

    from ..._types import Frame, Levels
else:
    from ulab import numpy as np

__all__ = ("LookUp", "Meter", "Scaler", "Work", "view")


def view(buffer: "Levels", fine: bool = False) -> "np.ndarray":
    return np.frombuffer(buffer, dtype=np.uint16 if fine else np.uint8)


class Work:
    """A buffer of whole or fine levels, with ``values`` as its view, and ``spare`` after that."""

    def __init__(self, size: int, fine: bool = False, spare: int = 0) -> None:
        self.buffer = blank_levels(size + spare, fine)
        self.values = view(self.buffer, fine)[:size]
        self._format = f"{2 * size if fine else size}s"
        if fine:
            # Reading the high bytes divides by 256, at no cost.
            both = view(self.buffer)[: 2 * size]
            self.low, self.high = both[0::2], both[1::2]

    def load(self, data: "Frame" = b"") -> None:
        """Copy bytes in, and set the rest to zero."""
        struct.pack_into(self._format, self.buffer, 0, data)

    def set(self, values: "np.ndarray") -> None:
        struct.pack_into(self._format, self.buffer, 0, b"")
        self.values += values


class Meter:
    """A short frame is summed as it is, which allocates nothing.

    ulab's sum of a whole array goes through floats, and its sum of columns wraps round. So a long
    frame is cut into 256 rows, which 16 bits can hold the sum of. They are added in 8 blocks, which
    widens them, and then the 32 rows of the result are summed.
    """

    def __init__(self, weights: "list[int]", n: int) -> None:
        self._weights, bpp = weights, len(weights)
        self._blocks = []
        if n <= 100:
            self._copy = Work(n * bpp)
            self._channels = [self._copy.values[place::bpp] for place in range(bpp)]
            return
        block = 32 * -(-n // 256) * bpp
        self._copy, self._sums = Work(8 * block), Work(block, fine=True)
        self._blocks = [self._copy.values[i * block : (i + 1) * block] for i in range(8)]
        self._rows = self._sums.values.reshape((32, block // 32))

    def weigh(self, frame: "Frame", highest: int) -> int:
        self._copy.load(frame)
        weights, load = self._weights, 0
        if not self._blocks:
            for place in range(len(weights)):
                load += weights[place] * sum(self._channels[place])
            return load
        self._sums.load()
        sums, place = self._sums.values, 0
        for block in self._blocks:
            sums += block
        for column in np.sum(self._rows, axis=0):
            load += weights[place % len(weights)] * int(column)
            place += 1  # noqa: SIM113 (enumerate would make a tuple for each)
        return load


class Scaler:
    def __init__(self, size: int) -> None:
        self._product, self._result = Work(size, fine=True), Work(size)

    def scale(self, frame: "Frame", step: int) -> "Levels":
        self._product.set(view(frame))
        self._product.values *= step
        self._result.set(self._product.high)
        return self._result.buffer
