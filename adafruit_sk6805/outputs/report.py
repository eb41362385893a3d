# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What a strip says of an output that misses its chip. A board loads this only then."""

from micropython import const

from .._platform import runtime

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ..chips import Chip
    from . import Output

__all__ = ("report_timing",)


def report_timing(
    output: "Output", chip: "Chip", faults: "tuple[str, ...]", of_chain: bool, policy: str
) -> None:
    """Warn of faults, or raise if that is the policy. A doubt is never more than a warning."""
    message = output.timing_doubt
    if faults:
        timing = "second-hand timing" if chip.second_hand else "timing"
        found, remedy = "; ".join(faults), output.timing_remedy()
        if of_chain:
            remedy += ". Or give the odd chip a line of its own: SK6805(another_pin, n)"
        message = f"this output misses the {timing} of {chip.name}: {found}. {remedy}"
        if policy == "raise":
            raise ValueError(message)
    runtime.warn(message)
