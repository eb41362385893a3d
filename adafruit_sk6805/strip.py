# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The strip: builds its parts, and passes each frame along them."""

from ._checks import HOST, flag, must_be, number
from ._line import Line
from .chips import EC10, Chip
from .outputs import choose_output

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable, Sequence

    from ._color import Color
    from ._limiter import Limiter
    from .host.protocols import Frame, Levels, Target
    from .power import PowerBudget, Share
    from .timing import Waveform

if TYPE_CHECKING or HOST:
    from .host.guard import locked, replayed
    from .host.pixels import Pixels
else:
    from ._native import Pixels, unguarded

    locked = replayed = unguarded


class SK6805(Pixels):
    """A chain of SK6805 LEDs, used as a list of colours.

    A frame goes one way: stored colours, gamma, white, correction, brightness, limit, output.

    :param output: A pin, an SPI bus, a ``Chain`` or an output object. Also ``pin=`` or ``spi=``.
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
    :param auto_white: RGBW only: send what red, green and blue have in common as white.
    :param dither: Show the fractions of a level, by alternating between its neighbours.
    :param on_bad_timing: ``"warn"``, ``"raise"`` or ``"ignore"``, for an output that cannot meet
        the chip's timing.
    """

    # Until they are set, these cost an instance nothing.
    _stages: "Color | None" = None
    _limiter: "Limiter | None" = None
    _share: "Share | None" = None
    _dimmer: "Callable[[Frame], Levels] | None" = None
    _limit: "tuple[float | None, int | None]" = (None, None)  # in mA, and as a load
    _level = 1.0
    _live = _freed = _auto_white = _dither = False
    _dark = False  # deinit() has begun, so every frame is black

    def __init__(
        self,
        output: "Target | None" = None,
        n: "int | None" = None,
        *,
        chip: "Chip | None" = None,
        brightness: float = 1.0,
        auto_write: bool = True,
        bpp: "int | None" = None,
        pixel_order: "str | tuple[int, ...] | None" = None,
        max_current_ma: "float | None" = None,
        budget: "PowerBudget | None" = None,
        gamma: "float | None" = None,
        color_correction: "Sequence[float] | None" = None,
        auto_white: bool = False,
        dither: bool = False,
        on_bad_timing: str = "warn",
        **aliases: "Target",
    ) -> None:
        count = number("n", n, 1, 100000)
        if not isinstance(count, int):
            raise TypeError(must_be("n", "an int", n))
        if not (chip is None or isinstance(chip, Chip)):
            raise TypeError(must_be("chip", "a Chip, such as EC3210R", chip))
        auto_write = flag("auto_write", auto_write)
        if not (budget is None or hasattr(budget, "open_share")):
            raise TypeError(must_be("budget", "a PowerBudget", budget))
        if on_bad_timing not in ("warn", "raise", "ignore"):
            raise ValueError(must_be("on_bad_timing", "warn, raise or ignore", on_bad_timing))
        if aliases or bpp is not None or pixel_order is not None:
            from ._neopixel import named_output, ordered_chip

            output, chip = named_output(output, aliases), ordered_chip(chip, bpp, pixel_order)
        else:
            chip = (chip or EC10).replace()
        #: The strip's own copy of its profile, with the ``pixel_order`` in use.
        self.chip = chip
        chosen = choose_output(output)

        shared = budget is not None or hasattr(output, "add_link")
        super().__init__(count, chip.pixel_order, shared)
        self._auto_white, self._dither = flag("auto_white", auto_white), flag("dither", dither)
        self._set_color(gamma, color_correction)
        self.brightness = brightness
        self.max_current_ma = max_current_ma

        # Every argument is good. Take the hardware and join the budget, or do neither.
        kind = Line
        if dither:
            from ._turns import CyclingLine as kind
        self._line = kind(chosen, chip, count * self.bpp, on_bad_timing)
        if budget is not None:
            try:
                self._share = budget.open_share(self._line, self._model(), self.bpp)
            except BaseException:
                self._line.deinit(unused=True)
                raise
        self._live = True
        self.auto_write = auto_write

    @property
    def n(self) -> int:
        """The number of pixels."""
        return len(self)

    @property
    def waveform(self) -> "Waveform | None":
        """The pulses that the output makes, or None where they are unknown."""
        return self._line.waveform()

    @property
    def timing_faults(self) -> "tuple[str, ...]":
        """How the output misses the chip's timing. Empty if it does not, or if that is unknown."""
        return self._line.faults()

    @property
    def limited(self) -> bool:
        """Whether a limit dimmed the last frame sent."""
        return self._line.limited

    @property
    def current_ma(self) -> float:
        """The estimated draw of the last frame sent, idle current included."""
        limiter = self._model()
        return limiter.current_ma(limiter.load((self._line.frame,)))

    @property
    def brightness(self) -> float:
        """From 0 to 1, in steps of 1/256 unless dithered. Values past either end are clamped."""
        return self._level

    @brightness.setter
    def brightness(self, value: float) -> None:
        value = number("brightness", int(value) if isinstance(value, bool) else value, -1e9, 1e9)
        before = self._level
        try:
            self._level = min(max(float(value), 0.0), 1.0)
            self._settle()
            steps = 65536 if self._dither else 256
            if self.auto_write and int(self._level * steps) != int(before * steps):
                self.show()
        except BaseException:
            self._level = before
            self._settle()
            raise

    @property
    def max_current_ma(self) -> "float | None":
        """This strip's limit, idle current included, or None. It holds from the next frame."""
        return self._limit[0]

    @max_current_ma.setter
    def max_current_ma(self, value: "float | None") -> None:
        allowed = None
        if value is not None:
            value = number("max_current_ma", value, 0, 1000000)
            allowed = self._model().allowed_under(value)
        self._limit = value, allowed
        self._changed()

    @property
    def gamma(self) -> "float | None":
        """The exponent applied to each level, or None."""
        return self._stages.gamma if self._stages else None

    @gamma.setter
    def gamma(self, value: "float | None") -> None:
        self._set_color(value, self.color_correction)
        self._changed()

    @property
    def color_correction(self) -> "Sequence[float] | None":
        """The factor for each of red, green, blue and white, or None."""
        return self._stages.correction if self._stages else None

    @color_correction.setter
    def color_correction(self, value: "Sequence[float] | None") -> None:
        self._set_color(self.gamma, value)
        self._changed()

    @locked
    def _set_color(self, gamma: "float | None", correction: "Sequence[float] | None") -> None:
        stages = None
        if gamma is not None or correction is not None or self._auto_white or self._dither:
            from ._color import Color

            order = self.chip.pixel_order
            stages = Color(len(self), order, gamma, correction, self._auto_white, self._dither)
        self._stages = stages
        self._settle()

    def _changed(self) -> None:
        if self.auto_write:
            self.show()

    def _model(self) -> "Limiter":
        if not self._limiter:
            from ._limiter import Limiter

            self._limiter = Limiter(self.chip, len(self))
        return self._limiter

    def _top(self) -> int:
        # The colour stages start from the stored colours, and apply the brightness themselves.
        return 256 if self._stages else int(self._level * 256)

    def _check_live(self) -> None:
        if not self._live:
            raise ValueError("this strip was released by deinit(); create a new one")

    def _transmit(self, buffer: "Frame") -> None:
        # Native auto-write and _pixelmap come straight here, so this is where the limit lives.
        self._check_live()
        stages = self._stages
        levels, top = self._levels, int(self._level * 256)
        if len(buffer) != len(self._line.frame):
            raise ValueError(f"a frame is {len(self._line.frame)} bytes, not {len(buffer)}")
        try:
            if stages:
                searched = bool(self._share) or self._limit[1] is not None
                levels, top = stages.levels(buffer, self._level, searched)
            elif buffer != levels(top)[0]:  # a subclass's own bytes, which have their brightness
                levels, top = self._dimmed(buffer), 256
            self._send(levels, 0 if self._dark else top)
        finally:
            self._settle()

    def _dimmed(self, frame: "Frame") -> "Levels":
        if not self._dimmer:
            from ._dimmer import dimmer

            self._dimmer = dimmer(len(self), self.bpp)
        return self._dimmer(frame)

    def _send(self, levels: "Levels", top: int) -> None:
        allowed = self._limit[1]
        if self._share:
            self._share.send(levels, top, allowed, self._interrupting)
        else:
            step = top if allowed is None else self._model().brightest(levels, top, allowed)
            self._line.send(levels(step), step < top)

    def write(self) -> None:
        """The same as ``show()``, for NeoPixel programs."""
        self.show()

    @locked
    def wait(self) -> None:
        """Return once the last frame has latched."""
        self._check_live()
        (self._share or self._line).wait()

    @replayed
    def deinit(self, *, keep_lit: bool = False) -> None:
        """Send one black frame, wait for it and free the hardware. Calling it again is harmless.

        :param keep_lit: Send no black frame, so that the LEDs go on showing the last one.
        """
        try:
            self._finish(keep_lit)
            self._free()
        except BaseException:
            # That may have been Ctrl-C, which must not leave the LEDs lit.
            try:
                self._finish(keep_lit)
            finally:
                self._free()
            raise

    def _finish(self, keep_lit: bool) -> None:
        if self._live:
            if not keep_lit:
                self._dark = True
                black = (bytes(len(self._line.frame)),)
                self._send(lambda _: black, 0)
            self._line.wait()

    def _free(self) -> None:
        # A signal handler leaves the hardware to the call that it interrupted, and runs again.
        if not self._interrupting and not self._freed:
            self._live = False
            # A board cannot intercept an assignment, but this takes it to the check above.
            self.auto_write = True
            if self._share:
                self._share.close(self._share.idle_ua, self._share.held)
            self._line.deinit()
            self._freed = True

    def __enter__(self) -> "SK6805":
        return self

    def __exit__(self, *_: object) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return repr(list(self))
