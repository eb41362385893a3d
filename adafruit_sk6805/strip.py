# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The strip: joins stored colours, the current limit and an output."""

import sys

from .chips import _number
from .power import _brightest, _microamps

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Sequence

    from .budget import PowerBudget
    from .chips import Chip
    from .power import _Model
    from .timing import Waveform

if TYPE_CHECKING or sys.implementation.name == "cpython":
    from ._cpython import Pixels, locked, weigh
else:
    from ._native import Pixels, locked, weigh


class SK6805(Pixels):
    """A chain of SK6805 LEDs, used as a list of colours.

    A frame goes one way: stored colours, gamma and correction, brightness, current limit, output.

    :param output: A pin, an SPI bus or an output object. ``pin=`` and ``spi=`` name it too.
    :param n: The number of pixels, from 1 to 100,000.
    :param chip: The LEDs' profile. The default is ``EC10``, or ``SIDE_F_RGBW`` where ``bpp`` or
        ``pixel_order`` has four channels.
    :param brightness: From 0 to 1.
    :param auto_write: Whether each change is sent at once, without ``show()``.
    :param bpp: 3 for RGB, 4 for RGBW. It must agree with the chip.
    :param pixel_order: The order on the wire, where it is not the chip's: ``"RGB"`` or
        ``(0, 1, 2)``.
    :param max_current_ma: This strip's limit, idle current included.
    :param budget: A `PowerBudget` shared by the strips on one supply.
    :param gamma: An exponent from 0.1 to 10.
    :param color_correction: A factor from 0 to 1 for red, green, blue and (if any) white.
    :param on_bad_timing: ``"warn"``, ``"raise"`` or ``"ignore"``, for an output that cannot meet
        the chip's timing.
    """

    #: The strip's own copy of its profile, with the ``pixel_order`` in use.
    chip: "Chip"
    #: The pulses that the output makes, or None where they are unknown.
    waveform: "Waveform | None"
    #: How the output misses the chip's timing. Empty if it does not, or if that is unknown.
    timing_faults: "tuple[str, ...]"
    #: Whether a limit dimmed the last frame sent.
    limited = False

    # Until they are set, these cost an instance nothing.
    _output: "Any" = None
    _power: "Any" = None
    _share: "Any" = None
    _sent: "Any" = None
    _tone: "Any" = (None, None)  # gamma and color_correction
    _top = _step = 256  # brightness in 256ths, before and after the limit
    _level = 1.0
    _model: "_Model"

    def __init__(
        self,
        output: "Any" = None,
        n: "Any" = None,
        *,
        chip: "Chip | None" = None,
        brightness: float = 1.0,
        auto_write: bool = True,
        bpp: "Any" = None,
        pixel_order: "str | tuple[int, ...] | None" = None,
        max_current_ma: "float | None" = None,
        budget: "PowerBudget | None" = None,
        gamma: "float | None" = None,
        color_correction: "Sequence[float] | None" = None,
        on_bad_timing: str = "warn",
        **kwargs: "Any",
    ) -> None:
        from ._setup import check, choose_chip, choose_output, start, unload

        try:
            n = check(n, auto_write, on_bad_timing, budget)
            self.chip = choose_chip(chip, bpp, pixel_order)
            output = choose_output(output, kwargs)
            super().__init__(n, byteorder=self.chip.pixel_order)
            self.brightness = brightness
            start(self, output, max_current_ma, budget, gamma, color_correction, on_bad_timing)
            self.auto_write = bool(auto_write)
        finally:
            unload()

    @property
    def n(self) -> int:
        """The number of pixels."""
        return len(self)

    @property
    def current_ma(self) -> float:
        """The estimated draw of the last frame sent, idle current included."""
        return self._model.current_ma(weigh(self._sent or b"", self._weights))

    @property
    def brightness(self) -> float:
        """From 0 to 1, in effect in steps of 1/256. Values past either end are clamped."""
        return self._level

    @brightness.setter
    def brightness(self, value: float) -> None:
        value = _number("brightness", int(value) if isinstance(value, bool) else value, -1e9, 1e9)
        level, top = self._level, self._top
        self._level = min(max(float(value), 0.0), 1.0)
        self._top = int(self._level * 256)
        try:
            if self._top != top and self.auto_write:
                self.show()
        except BaseException:
            self._level, self._top = level, top
            raise

    @property
    def max_current_ma(self) -> "float | None":
        """This strip's limit, idle current included, or None. It holds from the next frame."""
        return self._limit

    @max_current_ma.setter
    def max_current_ma(self, value: "float | None") -> None:
        allowed = None
        if value is not None:
            value = _number("max_current_ma", value, 0, 1000000)
            allowed = self._model.allowed(_microamps(value, 0) - self._model.idle_ua)
            if allowed < 0:
                raise ValueError(
                    f"max_current_ma must be at least the idle {self._model.current_ma(0)} mA"
                )
        self._limit, self._allowed = value, allowed
        if self.auto_write:
            self.show()

    @property
    def gamma(self) -> "float | None":
        """The exponent applied to each level, or None."""
        return self._tone[0]

    @property
    def color_correction(self) -> "Sequence[float] | None":
        """The factor for each of red, green, blue and white, or None."""
        return self._tone[1]

    def _live(self) -> "Any":
        if self._output is None:
            raise ValueError("this strip was released by deinit(); create a new one")
        return self._share or self._output

    @locked
    def _transmit(self, buffer: bytearray) -> None:
        # Native auto-write and _pixelmap come straight here, so this is where the limit lives.
        output = self._live()
        levels = self._levels()
        step = top = self._top
        allowed = self._allowed
        if self._share:
            allowed = output.ask(levels._load(top), allowed)
        if allowed is not None:
            step = _brightest(levels, top, allowed, self._step if self.limited else top)
        frame = levels._at(step)
        output.write(frame)
        self._sent = levels._keep(frame)
        self._step, self.limited = step, step < top

    def write(self) -> None:
        """The same as ``show()``, for NeoPixel programs."""
        self.show()

    @locked
    def wait(self) -> None:
        """Return once the last frame has latched."""
        self._live().wait()

    @locked
    def deinit(self, *, keep_lit: bool = False) -> None:
        """Send one black frame, wait for it and free the hardware. Calling it again is harmless.

        :param keep_lit: Send no black frame, so that the LEDs go on showing the last one.
        """
        output = self._output
        if output is None:
            return
        try:
            if not keep_lit:
                self._live().write(bytes(len(self) * self.bpp))
                self._sent, self.limited = None, False
            self.wait()
        finally:
            self._output = None
            # A board cannot intercept an assignment, but this takes it to the check in _live.
            self.auto_write = True
            for held in (self._share, self._power, output):
                if held is not None:
                    held.deinit()

    def __enter__(self) -> "SK6805":
        return self

    def __exit__(self, *args: "Any") -> None:
        self.deinit()

    def __repr__(self) -> str:
        return repr(list(self))
