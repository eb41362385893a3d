# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What every output has, and the choice among them. Each is imported only when it is used."""

import struct

from micropython import const

from .._platform import runtime
from ..timing import faults

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from digitalio import DigitalInOut
    from microcontroller import Pin
    from typing_extensions import TypeGuard

    from .._types import AnyChain, AnyOutput, Bus, Frame, Frames, Target
    from ..chips import Chip
    from ..switch import PowerSwitch
    from ..timing import Waveform


class Output:
    """A subclass has ``open``, ``write``, ``wait`` and ``deinit``, as ``docs/api.rst`` describes.

    A strip calls `take`, `send` and `release`, which add what every output needs around those.
    """

    is_open = False
    #: The pin or bus that it drives.
    data_line: object = None
    #: Where its bytes begin in the line's frame, if other strips share that line.
    start: "int | None" = None
    #: Whether it sends the signal upside down.
    inverted = False
    #: Whether the line is low at the LEDs between frames, as far as the driver can know.
    rests_low = True
    #: The switch in its LEDs' supply.
    switch: "PowerSwitch | None" = None
    #: The pulses that it makes once open, if they are known.
    waveform: "Waveform | None" = None
    #: Why they are unknown, and what would settle it.
    timing_doubt = ""
    #: How it misses the chip, beyond what ``waveform`` shows.
    other_faults: "tuple[str, ...]" = ()
    #: What to do about a miss, if there is better advice than to use another output.
    timing_remedy = ""
    #: The chip and the bytes of each strip, if it is open for a chain.
    segments: "Sequence[tuple[Chip, int]]" = ()
    #: Whether `write` must allocate nothing, even if that is slower.
    frugal = False
    _onboard_power: "DigitalInOut | None" = None

    if TYPE_CHECKING:

        def open(self, chip: "Chip", size: int) -> None: ...
        def write(self, frame: "Frame") -> None: ...
        def wait(self) -> None: ...
        def deinit(self) -> None: ...

    def repeat_frames(self, frames: "Frames") -> bool:
        """Repeat a cycle until the next write, and return True; or do nothing and return False."""
        return False

    def take(
        self, chip: "Chip", size: int, on_bad_timing: str, switch: "PowerSwitch | None" = None
    ) -> None:
        """Open it for frames of ``size`` bytes. Call `release` afterwards, even if this raises."""
        #: The last frame sent, and whether a limit dimmed it.
        self.frame, self.limited = bytearray(size), False
        self._frame_format = f"{size}s"  # pack_into copies without allocating a slice
        self._black = (bytes(size),)
        self._turn = 0  # the next frame of a dithered cycle
        self.switch = switch
        self.open(chip, size)
        if on_bad_timing != "ignore":
            self._report_timing(chip, on_bad_timing)
        if switch:
            switch.join(self)
            bench.note_switch(self, switch)
        if self.start is None:
            self._power_onboard_pixels()

    def _power_onboard_pixels(self) -> None:
        """As ``neopixel`` does, unless the board has no pin for it or the program has that."""
        board = runtime.board_module()
        inverted = getattr(board, "NEOPIXEL_POWER_INVERTED", None)
        pin = inverted or getattr(board, "NEOPIXEL_POWER", None)
        if (
            pin
            and self.data_line == getattr(board, "NEOPIXEL", self)
            and not (self.switch and self.switch.pin == pin)
        ):
            from digitalio import DigitalInOut

            try:
                self._onboard_power = DigitalInOut(pin)
            except ValueError:
                return
            self._onboard_power.switch_to_output(not inverted)

    def _report_timing(self, chip: "Chip", policy: str) -> None:
        """Warn of faults, or raise if that is the policy. A doubt is never more than a warning."""
        message, found = self.timing_doubt, "; ".join(self.faults(chip))
        if found:
            timing = "second-hand timing" if chip.second_hand else "timing"
            remedy = self.timing_remedy or "Use another, or check the Chip"
            message = f"this output misses the {timing} of {chip.name}: {found}. {remedy}"
            if policy == "raise":
                raise ValueError(message)
        if message:
            runtime.warn(message)

    def pulses(self) -> "Waveform | None":
        """Its `waveform`, or that of the output that it passes its frames to."""
        return self.waveform

    def faults(self, chip: "Chip") -> "tuple[str, ...]":
        waveform = self.pulses()
        return tuple(faults(chip, waveform) if waveform else ()) + self.other_faults

    def send(self, frames: "Frames", limited: bool, frugal: bool = False) -> None:
        """Send a frame or a cycle, by way of the switch if there is one."""
        self.frugal = frugal
        if self.switch:
            self.switch.send(self, frames)
        else:
            self.put(frames)
        self.limited = limited

    def is_black(self, frames: "Frames") -> bool:
        for frame in frames:  # noqa: SIM110 (a generator would allocate)
            if frame != self._black[0]:
                return False
        return True

    def put(self, frames: "Frames") -> None:
        """Put a frame on the wire. A cycle is repeated if it can be, or else gives its next."""
        if len(frames) > 1 and self.repeat_frames(frames):
            frame = frames[-1]  # the one that stays lit when the cycle stops
        else:
            frame = frames[self._turn % len(frames)]
            self.write(frame)
            self._turn = (self._turn + 1) % 4
        struct.pack_into(self._frame_format, self.frame, 0, frame)

    def send_black(self) -> None:
        """This allocates nothing, so that a program whose heap is full can still end dark."""
        self.send(self._black, False, True)

    def release(self, unused: bool = False) -> None:
        """Harmless at any time. It is ``unused`` if its strip's constructor failed."""
        if self._onboard_power:
            self._onboard_power.deinit()
            self._onboard_power = None
        self.deinit()

    def check_open(self, wanted: bool) -> None:
        if self.is_open != wanted:
            state = "is not open" if wanted else "already drives a strip; make one for each"
            raise ValueError(f"this output {state}")


class Bench:
    """The one seam through which ``sk6805 run`` puts virtual LEDs in the place of the hardware.

    This one is real hardware, where all is as the program says. The command sets a subclass.
    """

    def chip(self, channels: int) -> "Chip | None":
        """The chip of a strip that names none."""
        return None

    def limit_ma(self, chip: "Chip", n: int) -> "float | None":
        """The limit of a strip that has none."""
        return None

    def connect(self, output: Output) -> Output:
        """The output to use instead of one that was chosen, and is not yet open."""
        return output

    def note_switch(self, output: Output, switch: "PowerSwitch") -> None:
        """The supply of an output's LEDs has been given a switch."""

    def note_matrix(self, pixels: object, width: int, leds: "Sequence[int]") -> None:
        """A matrix has been made on a strip. ``leds`` has the index at each place, or -1."""


bench = Bench()


def is_bus(target: object) -> "TypeGuard[Bus]":
    return all(hasattr(target, name) for name in ("try_lock", "unlock", "configure", "write"))


def _is_chain(target: object) -> "TypeGuard[AnyChain]":
    return hasattr(target, "add_link")


def _is_users_output(target: object) -> "TypeGuard[AnyOutput]":
    return all(hasattr(target, name) for name in ("open", "write", "wait", "deinit"))


def _output_for_pin(pin: "Pin", background: "bool | None") -> Output:
    try:
        import rp2pio  # noqa: F401
    except ImportError:
        from .bitbang import BitbangOutput

        return BitbangOutput(pin)
    from .pio import PIOOutput

    return PIOOutput(pin, background=background)


def choose_output(target: "Target | None", background: "bool | None" = None) -> Output:
    """Return the best output for a pin or a bus, or the output that was given."""
    given = None if isinstance(target, type) else target  # a class has its objects' methods too
    output: Output
    if _is_chain(given):
        link = given.add_link()
        assert isinstance(link, Output)
        return link  # the chain's own output has already been through the bench
    if isinstance(given, Output):
        output = given
    elif is_bus(given):
        from .spi import SPIOutput

        output = SPIOutput(given)
    elif _is_users_output(given):
        from .custom import CustomOutput

        output = CustomOutput(given)
    elif runtime.is_pin(given):
        output = _output_for_pin(given, background)
    else:
        raise TypeError(
            "output must be a pin such as board.D5, a bus such as board.SPI(), "
            + f"or an object with open, write, wait and deinit, not {repr(target)}"
        )
    return bench.connect(output)
