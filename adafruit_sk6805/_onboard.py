# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The supply of a board's own pixels."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from digitalio import DigitalInOut


def switch_on(board: object) -> "DigitalInOut | None":
    """Return the pin that now powers them, unless there is none or the program has taken it."""
    inverted = getattr(board, "NEOPIXEL_POWER_INVERTED", None)
    pin = inverted or getattr(board, "NEOPIXEL_POWER", None)
    if not pin:
        return None
    from digitalio import DigitalInOut

    try:
        switch = DigitalInOut(pin)
    except ValueError:
        return None
    switch.switch_to_output(not inverted)
    return switch
