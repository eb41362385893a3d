# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Tells the user of an output that misses its chip's timing, or cannot know that it meets it."""

from micropython import const

from .._platform import runtime

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ..chips import Chip


def report(chip: "Chip", faults: "tuple[str, ...]", doubt: str, remedy: str, policy: str) -> None:
    """Warn of faults, or raise if that is the policy. A doubt is never more than a warning."""
    message = doubt
    if faults:
        timing = "second-hand timing" if chip.second_hand else "timing"
        remedy = remedy or "Use another, or check the Chip"
        message = f"this output misses the {timing} of {chip.name}: {'; '.join(faults)}. {remedy}"
        if policy == "raise":
            raise ValueError(message)
    runtime.warn(message)
