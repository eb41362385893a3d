# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The pin with which some boards power their own pixels. As in ``neopixel``, a strip takes it."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from digitalio import DigitalInOut

# The strips of a chain share the pin, which is freed with the last of them.
_holders: "list[OnboardPower]" = []


class OnboardPower:
    """One strip's hold on the power of the pixels on ``board.NEOPIXEL``."""

    pin: object
    io: "DigitalInOut"

    def _other_holder(self) -> "OnboardPower | None":
        for other in _holders:
            if other is not self and other.pin == self.pin:
                return other
        return None

    def take(self, board: object, switch_pin: object) -> None:
        """Switch the pixels on, unless the board has no pin for it or the program has that pin."""
        from digitalio import DigitalInOut

        inverted = getattr(board, "NEOPIXEL_POWER_INVERTED", None)
        self.pin = pin = inverted or getattr(board, "NEOPIXEL_POWER", None)
        if pin and pin != switch_pin:
            other = self._other_holder()
            try:
                self.io = other.io if other else DigitalInOut(pin)
            except ValueError:
                return
            _holders.append(self)
            if not other:
                self.io.switch_to_output(not inverted)

    def release(self) -> None:
        if self in _holders:
            if not self._other_holder():
                self.io.deinit()
            _holders.remove(self)
