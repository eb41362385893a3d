# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A chain of pixels, modelled from the datasheets. It shares no code with the encoders."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from adafruit_sk6805 import EC10, Chip

from . import _judge


@dataclass(frozen=True)
class Fault:
    """The first breach of one rule in one frame."""

    timing: str  #: ``T0H``, ``T1H``, ``T0L``, ``T1L``, ``period`` or ``length``
    bit: int  #: Where in the frame, from 0
    time_ns: float  #: When that bit began
    message: str  #: What was measured, and the limit

    def __str__(self) -> str:
        return f"bit {self.bit}: {self.message}"


@dataclass(frozen=True)
class Frame:
    """What the chain received between two resets."""

    data: bytes  #: In wire order
    start_ns: float  #: When its first bit began
    current_ma: float  #: The chain's draw once it had latched
    faults: tuple[Fault, ...]  #: Empty if it was inside the datasheet


def colors_of(data: bytes, order: str) -> list[tuple[int, ...]]:
    """Turn wire bytes into (r, g, b) or (r, g, b, w) for each whole pixel."""
    return list(zip(*(data[order.index(c) :: len(order)] for c in "RGBW"[: len(order)])))


class VirtualStrip:
    """Takes pulses, latches on a reset, and shows what each pixel would show.

    :param n: The number of pixels. With None, the chain is as long as the longest frame.
    :param chip: The pixels' profile.
    :param resolution_ns: The sample period, if the pulses were measured. A pulse is then a fault
        only if it is outside by at least this much.
    :param on_frame: Called with each `Frame` as it latches, instead of keeping it in ``frames``.
    """

    def __init__(
        self,
        n: int | None = None,
        chip: Chip = EC10,
        *,
        resolution_ns: float = 0,
        on_frame: Callable[[Frame], object] | None = None,
    ) -> None:
        if n is not None and (not isinstance(n, int) or not 1 <= n <= 100_000):
            raise ValueError(f"n must be None or an int from 1 to 100000, not {n!r}")
        if not isinstance(chip, Chip):
            raise TypeError(f"chip must be a Chip, such as EC3210R, not {chip!r}")
        if not resolution_ns >= 0:
            raise ValueError(f"resolution_ns must be 0 or more, not {resolution_ns!r}")
        #: The pixels' profile.
        self.chip = chip
        #: Every frame latched so far.
        self.frames: list[Frame] = []
        self._on_frame = on_frame or self.frames.append
        self._grows = n is None
        self._shown = bytearray((n or 0) * len(chip.pixel_order))
        self._resolution_ns = resolution_ns
        self._reset_ns = chip.reset_us * 1000 - resolution_ns
        self._limits = _judge.limits(chip)
        self._threshold_ns = _judge.threshold_ns(chip)
        # How often each width of each timing has been seen.
        self.widths: dict[str, Counter[float]] = {name: Counter() for name in self._limits}
        self._highs: list[float] = []
        self._lows: list[float] = []
        self._time_ns = 0.0

    @property
    def pixels(self) -> list[tuple[int, ...]]:
        """What each pixel shows, as (r, g, b) or (r, g, b, w)."""
        return colors_of(bytes(self._shown), self.chip.pixel_order)

    @property
    def current_ma(self) -> float:
        """What the chain draws, by the profile's figures."""
        order = self.chip.pixel_order
        lit = sum(
            self.chip.channel_ma["RGBW".index(channel)] * sum(self._shown[place :: len(order)])
            for place, channel in enumerate(order)
        )
        return round(len(self._shown) // len(order) * self.chip.idle_ma + lit / 255, 9)

    @property
    def faults(self) -> list[Fault]:
        """The faults of every frame in ``frames``."""
        return [fault for frame in self.frames for fault in frame.faults]

    def feed(self, pulses: Iterable[tuple[float, float]]) -> None:
        """Receive pulses, each a high and the low after it, in ns."""
        highs, lows, reset_ns = self._highs, self._lows, self._reset_ns
        for high, low in pulses:
            if not (high > 0 and low >= 0):
                raise ValueError(f"a pulse is (high_ns > 0, low_ns >= 0), not {(high, low)}")
            highs.append(high)
            lows.append(low)
            if low > reset_ns:
                self._latch()

    def idle(self, ns: float) -> None:
        """Hold the line low for ``ns`` longer."""
        if not ns >= 0:
            raise ValueError(f"ns must be 0 or more, not {ns!r}")
        if not self._lows:
            self._time_ns += ns
            return
        self._lows[-1] += ns
        if self._lows[-1] > self._reset_ns:
            self._latch()

    def seek(self, time_ns: float) -> None:
        # For check, between frames: say when the next pulse begins.
        self._time_ns = time_ns

    def _latch(self) -> None:
        highs, lows, start_ns = self._highs[:], self._lows[:], self._time_ns
        self._highs.clear()
        self._lows.clear()
        self._time_ns += sum(highs) + sum(lows)
        if len(highs) == 1 and highs[0] > _judge.LONGEST_LOW_NS:
            return  # a line that idles high between two resets, as some boards' MOSI does
        digits = {high: "01"[high >= self._threshold_ns] for high in set(highs)}
        bits = "".join(map(digits.__getitem__, highs))
        data = (int(bits, 2) >> len(bits) % 8).to_bytes(len(bits) // 8, "big")
        found = self._check_pulses(highs, lows)
        bpp = len(self.chip.pixel_order)
        whole = len(data) - len(data) % bpp
        spare = bits[whole * 8 :]
        padded = len(bits) % 32 == 0 and "1" not in spare  # as a Pi 5 pads its frames
        if spare and not padded:
            message = f"the frame ends {len(spare)} bits into a pixel of {bpp * 8}"
            found["length"] = len(bits) - 1, message
        # Each pixel keeps the first bits that it sees. Those that get none stay as they were.
        taken = whole if self._grows else min(whole, len(self._shown))
        self._shown[:taken] = data[:taken]
        faults = [
            Fault(timing, bit, start_ns + sum(highs[:bit]) + sum(lows[:bit]), message)
            for timing, (bit, message) in found.items()
        ]
        faults.sort(key=lambda fault: fault.bit)
        self._on_frame(Frame(data, start_ns, self.current_ma, tuple(faults)))

    def _check_pulses(
        self, highs: Sequence[float], lows: Sequence[float]
    ) -> dict[str, tuple[int, str]]:
        """Tally the widths. Return the first bit that breaks each rule, and how."""
        pulses: list[tuple[float, float | None]] = list(zip(highs, lows))
        pulses[-1] = highs[-1], None  # its low is the reset
        found: dict[str, tuple[int, str]] = {}
        for (high, low), count in Counter(pulses).items():  # in order of first appearance
            name = "T1" if high >= self._threshold_ns else "T0"
            widths = {name + "H": high}
            if low is not None:
                widths.update({name + "L": low, "period": round(high + low, 3)})
            for timing, width in widths.items():
                self.widths[timing][width] += count
                window = self._limits[timing]
                if timing not in found and _judge.misses(width, window, self._resolution_ns):
                    message = f"{timing} is {width:.0f} ns; the limit is {_judge.describe(window)}"
                    found[timing] = pulses.index((high, low)), message
        return found
