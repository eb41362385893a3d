# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The warnings about a build, which a board loads only when it has one to give."""

from micropython import const

from ._platform import runtime

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .chips import Chip
    from .outputs import Output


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


def warn_of_guess(chip: "Chip") -> None:
    """A limit has been set for a strip that named no chip, and was given this one."""
    unknown = "ANY_NEOPIXEL" + ("_RGBW" if len(chip.pixel_order) == 4 else "")
    runtime.warn(
        f"the limit assumes {chip.channel_ma[0]} mA a colour, but many LEDs draw up to 20; "
        + f"name yours with chip=, or pass chip={unknown}"
    )
