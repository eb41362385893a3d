# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What every output has. An output only sends, and each is imported only when it is used."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing_extensions import TypeGuard

    from .._types import Bus, Frame, Frames
    from ..chips import Chip
    from ..timing import Waveform
    from .bench import Bench

__all__ = ("Output",)

#: The one that stands in for the hardware under ``sk6805 run``. With real LEDs there is none.
benches: "list[Bench]" = []


class Output:
    """A subclass has ``open``, ``write``, ``wait`` and ``deinit``, and keeps ``is_open`` current.

    People subclass our outputs, so each name here is one that they cannot use. ``docs/api.rst``
    lists them all.
    """

    is_open = False
    #: The pin or bus that it drives.
    data_line: object = None
    #: Whether the line is low at the LEDs between frames, as far as the driver can know.
    rests_low = True
    #: The pulses that it makes once open, if they are known.
    waveform: "Waveform | None" = None
    #: Why they are unknown, and what would settle it.
    timing_doubt = ""
    #: How it misses the chip, beyond what ``waveform`` shows.
    other_faults: "tuple[str, ...]" = ()
    #: Whether the next `write` has to do without new memory, even if that is slower.
    must_not_allocate = False

    if TYPE_CHECKING:

        def open(self, chip: "Chip", size: int) -> None: ...
        def write(self, frame: "Frame") -> None: ...
        def wait(self) -> None: ...
        def deinit(self) -> None: ...

    def timing_remedy(self) -> str:
        """What to do about a miss, with the code to write."""
        return 'Check the Chip, or accept these pulses with on_bad_timing="ignore"'

    def sk6805_places(self, size: int) -> "list[tuple[object, int]]":
        """Each pin or bus that a frame of ``size`` bytes goes to, with its bytes. It is open."""
        return [(self.data_line, size)]

    def expect_limit(self, has_limit: bool) -> None:
        """Whether a limit or a budget holds its frames from now on. It is open."""

    def sk6805_expect_frame(self, in_order: bool, shown: "Frame | None") -> None:
        """For several wires: whether their order matters, and what they show if that is known."""

    def repeat_frames(self, frames: "Frames") -> bool:
        """Repeat a cycle until the next write, and return True; or do nothing and return False."""
        return False


def check_open(output: Output, wanted: bool) -> None:
    if output.is_open != wanted:
        state = "is not open" if wanted else "already drives a strip; make one for each"
        raise ValueError(f"this output {state}")


def is_bus(target: object) -> "TypeGuard[Bus]":
    return all(hasattr(target, name) for name in ("try_lock", "unlock", "configure", "write"))
