# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A pin that cuts the LEDs' supply while they are dark."""

import time

from micropython import const

from ._checks import constructor_only, flag, must_be, number
from ._platform import runtime

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from digitalio import DigitalInOut
    from typing_extensions import TypeIs

    from ._types import OpenLine, SwitchPin

    #: The lines whose last frame is lit. With a released one are the pins that others have taken.
    LitLines = dict[OpenLine, tuple[object, ...]]

__all__ = ("PowerSwitch",)

# Blinka lets a pin be taken twice, so these are the pins of the switches that have a strip.
_in_use: "list[SwitchPin]" = []
# The pins that keep_lit=True left taken, each with the lines that it left lit, for a later switch.
_left_taken: "list[tuple[SwitchPin, DigitalInOut, LitLines]]" = []


def _is_programs_own(pin: object) -> "TypeIs[DigitalInOut]":
    """A ``DigitalInOut``, or a port expander's pin, is the program's to free."""
    return hasattr(pin, "switch_to_output")


def _as_output(pin: "SwitchPin", level: bool) -> "DigitalInOut":
    if _is_programs_own(pin):
        pin.switch_to_output(level)
        return pin
    from digitalio import DigitalInOut

    io = None
    try:
        io = DigitalInOut(pin)
        io.switch_to_output(level)
    except (AttributeError, TypeError) as error:
        raise TypeError(must_be("power", "a pin or a PowerSwitch", pin)) from error
    except Exception as error:  # each of Blinka's back ends has its own kind for a busy pin
        if io:
            io.deinit()
        raise ValueError(f"the power pin cannot be taken ({error}); choose a free one") from error
    return io


def _is_lit_beyond(line: "OpenLine", taken: "tuple[object, ...]") -> bool:
    """Whether a released line has left light on any pin or bus but those that are ``taken``."""
    at = 0
    for place, size in line.places:
        if place not in taken and any(line.frame[at : at + size]):
            return True
        at += size
    return False


class PowerSwitch:
    """A transistor or a relay in the LEDs' positive wire. Give it to each strip as ``power``.

    The supply is on only while the last frame of one of its strips is not black. The switch takes
    its pin with its first strip, and frees it with its last.

    :param pin: The pin that works the switch. It may also be a ``DigitalInOut`` or a port
        expander's pin, which is then left for you to free.
    :param active_high: Whether the pin is high while the supply is on. The default is True, except
        for ``board.NEOPIXEL_POWER_INVERTED``.
    :param settle_ms: The wait between switching on and the first bit, from 0 to 10,000.
    :param off_after_ms: How long all strips must be black before it switches off, up to an hour.
        Nothing runs in the background, so it takes a ``show()`` or ``wait()`` after that time.
    """

    _has_pin = False
    _maybe_on = False  # true for a little longer than _on, in case switching off is interrupted
    _borrowed = False  # whether the pin was left taken, and no strip has been admitted since

    def __init__(
        self,
        pin: "SwitchPin",
        *,
        active_high: "bool | None" = None,
        settle_ms: float = 5,
        off_after_ms: float = 0,
    ) -> None:
        if pin is None or isinstance(pin, (int, float, str)):
            raise TypeError(must_be("power", "a pin such as board.GP3, or a PowerSwitch", pin))
        if active_high is None:
            active_high = pin is not getattr(
                runtime.board_module(), "NEOPIXEL_POWER_INVERTED", None
            )
        self._pin, self._active_high = pin, flag("active_high", active_high)
        self._settle_ms = number("settle_ms", settle_ms, 0, 10000)
        self._off_after_ms = number("off_after_ms", off_after_ms, 0, 3600000)
        self._on = self._settled = False
        self._dark_since: "float | None" = None
        self._lines: "list[OpenLine]" = []  # of each of its strips
        self._lit: "LitLines" = {}

    @property
    def on(self) -> bool:
        """Whether the supply is on."""
        return self._on

    @constructor_only("pin")
    def pin(self) -> "SwitchPin":
        return self._pin

    @constructor_only("active_high")
    def active_high(self) -> bool:
        return self._active_high

    @constructor_only("settle_ms")
    def settle_ms(self) -> float:
        return self._settle_ms

    @constructor_only("off_after_ms")
    def off_after_ms(self) -> float:
        return self._off_after_ms

    # The rest is for a strip's line. With no docstring, the manual leaves it out.

    @runtime.shared
    def join(self, line: "OpenLine") -> None:
        for place, _ in line.places:
            # On Linux, a bus is known by its pins, of which the first two are SCK and MOSI.
            if self._pin in (place[:2] if isinstance(place, tuple) else (place,)):
                raise ValueError("power must be another pin than the data's")
        if not line.rests_low:
            raise ValueError(
                "this output may leave the data line high, which would feed LEDs that have no "
                + "supply; with power=, use a pin"
            )
        self._lines.append(line)
        if not self._has_pin:
            self._take_pin()

    def _take_pin(self) -> None:
        if self._pin in _in_use:
            raise ValueError(
                "the power pin is in use; to share it, give each strip one PowerSwitch"
            )
        left = [entry for entry in _left_taken if entry[0] == self._pin]
        self._borrowed = bool(left)
        self._lit = left[0][2] if left else {}
        self._maybe_on = self._on = self._settled = bool(self._lit)
        level = self._on == self._active_high
        self._io, self._has_pin = left[0][1] if left else _as_output(self._pin, level), True
        _in_use.append(self._pin)
        if left:
            self._io.value = level  # Blinka's switch_to_output would first drive it low

    @runtime.shared
    def take_over_leds(self, line: "OpenLine") -> None:
        # What a released strip left lit on these pins is now the new strip's, which is black.
        self._borrowed = False
        for other in list(self._lit):
            if other not in self._lines and not line.start:
                self._lit[other] += tuple(place for place, _ in line.places)
                if not _is_lit_beyond(other, self._lit[other]):
                    del self._lit[other]
        if self._on and not self._lit and (len(self._lines) == 1 or not self._off_after_ms):
            self._turn_off()

    def counts_as_lit(self, line: "OpenLine") -> bool:
        return line in self._lit

    @property
    def takes_frames(self) -> bool:
        return self._settled

    def note_lit(self, line: "OpenLine") -> None:
        self._lit[line] = ()
        self._dark_since = None
        if not self._settled:
            self._maybe_on = self._on = True
            self._io.value = self._active_high
            if self._settle_ms:
                time.sleep((self._settle_ms + 1) / 1000)  # a board's sleep may be 1 ms short
            self._settled = True

    def note_dark(self, line: "OpenLine") -> None:
        self._lit.pop(line, None)

    def turn_off_if_due(self) -> None:
        # A signal handler leaves it on for the frame that it interrupted, and is then run again.
        if self._lit or not self._maybe_on or runtime.interrupting():
            return
        if self._off_after_ms:
            if self._dark_since is None:
                self._dark_since = time.monotonic()
            if (time.monotonic() - self._dark_since) * 1000 < self._off_after_ms:
                return
        self._turn_off()

    def _turn_off(self) -> None:
        try:
            for line in self._lines:
                line.wait()  # PIO may still be sending
        finally:
            self._settled = self._on = False
            self._io.value = not self._active_high
            self._maybe_on = False

    def leave(self, line: "OpenLine", keep_lit: bool) -> None:
        # The line goes from the list last, so that a second call finishes an interrupted one.
        if line not in self._lines:
            return
        if not keep_lit:
            self.note_dark(line)  # in case its black frame has failed
        if len(self._lines) > 1:
            self.turn_off_if_due()
        elif self._has_pin:
            self._free_pin(keep_lit)
        self._lines.remove(line)

    def _free_pin(self, keep_lit: bool) -> None:
        if self._maybe_on and not self._lit:
            self._turn_off()
        if self._pin in _in_use:
            _in_use.remove(self._pin)
        for entry in _left_taken:
            if entry[1] is self._io:
                _left_taken.remove(entry)
        if keep_lit or self._lit or self._borrowed:
            _left_taken.append((self._pin, self._io, self._lit))
        elif not _is_programs_own(self._pin):
            self._io.deinit()
        self._has_pin = False


def switch_for(power: "SwitchPin | PowerSwitch") -> PowerSwitch:
    return power if isinstance(power, PowerSwitch) else PowerSwitch(power)
