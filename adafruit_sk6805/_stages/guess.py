# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The warning about a limit that rests on a guess at the chip. A board loads this only then."""

from .._platform import runtime
from ..chips import Chip


def warn_of_guess(chip: Chip) -> None:
    """A limit has been set for a strip that named no chip, and was given this one."""
    unknown = "ANY_NEOPIXEL" + ("_RGBW" if len(chip.pixel_order) == 4 else "")
    runtime.warn(
        f"the limit assumes {chip.channel_ma[0]} mA a colour, but many LEDs draw up to 20; "
        + f"name yours with chip=, or pass chip={unknown}"
    )
