# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What the brightness stage hands to the current limit: colours that it can dim."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._types import Frames


class Dimmable:
    """The colours of one ``show()``, which the current limit can have at any step of brightness."""

    #: The step of the strip's own brightness, and of any steady limit. Step 0 is black.
    top = 256

    def at(self, step: int) -> "Frames":
        """The frames at a step. They last until the next call."""
        raise NotImplementedError

    def lower(self, factor: int) -> None:
        """Multiply the brightness by a factor in 256ths."""
        self.top = (self.top * factor) >> 8

    def share_at(self, step: int) -> float:
        """The share of the brightness that is sent at a step."""
        return step / self.top if step < self.top else 1.0

    def to_send(self, step: int) -> "Frames":
        """The frames for the step that the limit chose. They are never brighter than `at` it."""
        return self.at(step)

    def kept(self, step: int) -> "Dimmable | None":
        """A lasting copy of what is sent at a step, if that is more than one frame."""
        return None
