# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What a limit asks of a strip on several wires, which show a mix of two frames as they change."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._types import AnyLimit, Frame, Wired


class WireOrder:
    """Tells an output, for each frame, whether the order of its wires matters and what they show.

    A mix of two frames of one even limit is within that limit, in any order. Under any other limit
    the order matters. What the wires show is known only if the last frame went out whole.
    """

    def __init__(self, output: "Wired") -> None:
        self._output, self._number, self._is_known = output, 0, False
        self._last_limit: "AnyLimit | None" = None

    def begin(self, limit: "AnyLimit | None", last_frame: "Frame") -> int:
        """Return the frame's number, for `end`."""
        number = self._number = (self._number + 1) % 65536
        is_known, self._is_known = self._is_known, False
        any_order = not limit or (limit.is_even and is_known and limit is self._last_limit)
        self._output.sk6805_expect_frame(not any_order, last_frame if is_known else None)
        return number

    def end(self, number: int, limit: "AnyLimit | None") -> None:
        """The frame is out, and it is whole unless another began in the middle of it."""
        self._last_limit = limit
        self._is_known = number == self._number

    def forget(self) -> None:
        """A frame has failed, perhaps after one that began later."""
        self._is_known = False
