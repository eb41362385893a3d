# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Pins that switch the LEDs' supply."""

from micropython import const

from ._platform import runtime

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from digitalio import DigitalInOut


def power_onboard_pixels(data_line: object) -> "DigitalInOut | None":
    """If this is the line of a board's own pixels, switch them on as ``neopixel`` does.

    Return the pin that was taken. The board may have none, or the program may have taken it.
    """
    board = runtime.board_module()
    if not hasattr(board, "NEOPIXEL") or data_line != board.NEOPIXEL:
        return None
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
