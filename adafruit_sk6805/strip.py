# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The strip: builds its parts, and passes each frame along them."""

from micropython import const

from . import outputs
from ._checks import fix, flag, has, must_be, number
from ._platform import Pixels, runtime
from .chips import EC10, Chip

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from ._stages.color import ColorStages
    from ._stages.limit import Limiter
    from ._types import Frame, Target
    from .power import PowerBudget, Share
    from .timing import Waveform


class SK6805(Pixels):
    """A chain of SK6805 LEDs, used as a list of colours.

    Every argument is also an attribute. ``brightness``, ``auto_write``, ``max_current_ma``,
    ``gamma``, ``color_correction``, ``auto_white`` and ``dither`` can be set at any time. Setting
    one of the others to a new value raises ``AttributeError``.

    :param output: A pin, an SPI bus, a ``Chain`` or an output object. Also ``pin=`` or ``spi=``.
    :param n: The number of pixels, from 1 to 100,000.
    :param chip: The LEDs' profile. The default is ``EC10``, or ``SIDE_F_RGBW`` where ``bpp`` or
        ``pixel_order`` has four channels. A limit with no chip named gives a warning.
    :param brightness: From 0 to 1.
    :param auto_write: Whether each change is sent at once, without ``show()``.
    :param bpp: 3 for RGB, 4 for RGBW. It must agree with the chip.
    :param pixel_order: The order on the wire, where it is not the chip's: ``"RGB"`` or
        ``(0, 1, 2)``.
    :param max_current_ma: This strip's limit, idle current included.
    :param budget: A `PowerBudget` shared by the strips on one supply.
    :param gamma: An exponent from 0.1 to 10, or None.
    :param color_correction: A factor from 0 to 1 for red, green, blue and (if any) white, or None.
    :param auto_white: RGBW only: send what red, green and blue have in common as white.
    :param dither: Show the fractions of a level, by alternating between its neighbours.
    :param on_bad_timing: ``"warn"``, ``"raise"`` or ``"ignore"``, for an output that cannot meet
        the chip's timing.
    """

    output: "Target"
    pin: "Target"
    spi: "Target"
    n: int
    chip: Chip
    bpp: int
    pixel_order: str
    budget: "PowerBudget | None"
    on_bad_timing: str

    # Until they are set, these cost an instance nothing.
    _stages: "ColorStages | None" = None
    _limiter: "Limiter | None" = None
    _share: "Share | None" = None
    _limit: "tuple[float | None, int | None]" = (None, None)  # in mA, and as a load
    _background: "bool | None" = None
    _level = 1.0
    _live = _freed = False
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
        auto_write = flag("auto_write", auto_write)
        if not (budget is None or has(budget, "new_share")):
            raise TypeError(must_be("budget", "a PowerBudget", budget))
        if on_bad_timing not in ("warn", "raise", "ignore"):
            raise ValueError(must_be("on_bad_timing", "warn, raise or ignore", on_bad_timing))
        if not (chip is None or isinstance(chip, Chip)):
            raise TypeError(must_be("chip", "a Chip, such as EC3210R", chip))
        if outputs.bench:
            chip, max_current_ma = outputs.bench.fill_in(
                chip, max_current_ma, count, bpp, pixel_order
            )
        self._guessed = chip is None
        if aliases or bpp is not None or pixel_order is not None:
            from ._neopixel import named_output, ordered_chip

            output, chip = named_output(output, aliases), ordered_chip(chip, bpp, pixel_order)
        else:
            chip = (chip or EC10).replace()
        chosen = self._line = outputs.choose_output(output, self._background)
        order = chip.pixel_order
        self._arguments = {
            "output": output,
            "pin": output,
            "spi": output,
            "n": count,
            "chip": runtime.read_only(chip),
            "bpp": len(order),
            "pixel_order": order,
            "budget": budget,
            "on_bad_timing": on_bad_timing,
        }

        super().__init__(count, order, budget is not None or chosen.start is not None)
        self._recolor(
            gamma=gamma, color_correction=color_correction, auto_white=auto_white, dither=dither
        )
        self.brightness = brightness
        self.max_current_ma = max_current_ma
        if budget:
            self._warn_of_guess()

        # Every argument is good. Take the hardware and join the budget, or do neither.
        chosen.check_open(False)
        try:
            chosen.take(chip, count * len(order), on_bad_timing)
            self._frame = chosen.frame
            if budget:
                self._share = budget.new_share(chosen, self._model(), len(order))
                budget.admit(self._share)
            self._live = True
            self.auto_write = auto_write
        except BaseException:
            if self._share:
                self._share.close()
            chosen.release(unused=True)
            raise

    def _transmit(self, buffer: "Frame") -> None:
        # Native auto-write and _pixelmap come straight here, so this is the way of every frame.
        self._check_live()
        if len(buffer) != len(self._frame):
            raise ValueError(f"a frame is {len(self._frame)} bytes, not {len(buffer)}")
        stages = self._stages
        try:
            if self._dark:
                picture = self._stored_picture(0)
            elif stages:
                levels = stages.gamma.convert(buffer)
                levels = stages.white.convert(levels)
                levels = stages.correction.convert(levels)
                picture = stages.brightness.picture(levels, self._level)
            else:  # with no colour stage, the buffer already has its brightness
                picture = self._stored_picture(int(self._level * 256))
                if buffer != picture.at(picture.top)[0]:  # a subclass has sent bytes of its own
                    from ._stages.brightness import picture_of

                    picture = picture_of(buffer)
            allowed = self._limit[1]
            if self._share:
                self._share.send(picture, allowed, self._interrupting)
            else:
                step = picture.top if allowed is None else self._model().brightest(picture, allowed)
                self._line.send(picture.to_send(step), step < picture.top)
        finally:
            self._apply_brightness()

    def _apply_brightness(self) -> None:
        # The colour stages start from the stored colours, and apply the brightness themselves.
        self._dim_buffer(256 if self._stages else int(self._level * 256))

    def _change(self, name: str, value: object, show: bool = True) -> None:
        """Set one attribute and, with auto-write, show the result. If that fails, set it back."""
        before = getattr(self, name)
        try:
            setattr(self, name, value)
            self._apply_brightness()
            if show and self.auto_write:
                self.show()
        except BaseException:
            setattr(self, name, before)
            self._apply_brightness()
            raise

    @property
    def brightness(self) -> float:
        """From 0 to 1, in steps of 1/256 unless dithered. Values past either end are clamped."""
        return self._level

    @brightness.setter
    @runtime.setting
    def brightness(self, value: float) -> None:
        value = number("brightness", int(value) if isinstance(value, bool) else value, -1e9, 1e9)
        level, steps = min(max(float(value), 0.0), 1.0), 65536 if self.dither else 256
        self._change("_level", level, int(level * steps) != int(self._level * steps))

    @property
    def max_current_ma(self) -> "float | None":
        """This strip's limit, idle current included, or None. It holds from the next frame."""
        return self._limit[0]

    @max_current_ma.setter
    @runtime.setting
    def max_current_ma(self, value: "float | None") -> None:
        allowed = None
        if value is not None:
            value = number("max_current_ma", value, 0, 1000000)
            allowed = self._model().allowed_under(value)
            self._warn_of_guess()
        self._change("_limit", (value, allowed))

    @property
    def gamma(self) -> "float | None":
        """The exponent applied to each level, or None."""
        return self._stages.settings["gamma"] if self._stages else None

    @gamma.setter
    def gamma(self, value: "float | None") -> None:
        self._recolor(gamma=value)

    @property
    def color_correction(self) -> "Sequence[float] | None":
        """The factor for each of red, green, blue and white, or None."""
        return self._stages.settings["color_correction"] if self._stages else None

    @color_correction.setter
    def color_correction(self, value: "Sequence[float] | None") -> None:
        self._recolor(color_correction=value)

    @property
    def auto_white(self) -> bool:
        """Whether what red, green and blue have in common is sent as white."""
        return self._stages.settings["auto_white"] if self._stages else False

    @auto_white.setter
    def auto_white(self, value: bool) -> None:
        self._recolor(auto_white=value)

    @property
    def dither(self) -> bool:
        """Whether the fractions of a level are shown."""
        return self._stages.settings["dither"] if self._stages else False

    @dither.setter
    def dither(self, value: bool) -> None:
        self._recolor(dither=value)

    @runtime.setting
    def _recolor(self, **changes: object) -> None:
        stages = self._stages
        for name, value in changes.items():
            if value is not getattr(self, name):
                from ._stages.color import changed

                stages = changed(stages, self.n, self.pixel_order, changes)
                break
        self._change("_stages", stages)

    def _warn_of_guess(self) -> None:
        if self._guessed:
            ma = self.chip.channel_ma[0]
            runtime.warn(f"the limit assumes {ma} mA a colour, but many LEDs draw 12; pass chip=")
            self._guessed = False

    @property
    def waveform(self) -> "Waveform | None":
        """The pulses that the output makes, or None where they are unknown."""
        return self._line.waveform

    @property
    def timing_faults(self) -> "tuple[str, ...]":
        """How the output misses the chip's timing. Empty if it does not, or if that is unknown."""
        return self._line.faults(self.chip)

    @property
    def limited(self) -> bool:
        """Whether a limit dimmed the last frame sent."""
        return self._line.limited

    @property
    def current_ma(self) -> float:
        """The estimated draw of the last frame sent, idle current included."""
        limiter = self._model()
        return limiter.current_ma(limiter.load((self._frame,)))

    def _model(self) -> "Limiter":
        if not self._limiter:
            from ._stages.limit import Limiter

            self._limiter = Limiter(self.chip, self.n)
        return self._limiter

    def _check_live(self) -> None:
        if not self._live:
            raise ValueError("this strip was released by deinit(); create a new one")

    def write(self) -> None:
        """The same as ``show()``, for NeoPixel programs."""
        self.show()

    @runtime.locked
    def wait(self) -> None:
        """Return once the last frame has latched, which is when the LEDs show it."""
        self._check_live()
        (self._share or self._line).wait()

    @runtime.replayed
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
                SK6805._transmit(self, self._frame)  # not a subclass's, which may hold it back
            self._line.wait()

    def _free(self) -> None:
        # A signal handler leaves the hardware to the call that it interrupted, and runs again.
        if not self._interrupting and not self._freed:
            self._live = False
            # A board cannot intercept an assignment, but this takes it to the check above.
            self.auto_write = True
            if self._share:
                self._share.close()
            self._line.release()
            self._freed = True

    def __enter__(self) -> "SK6805":
        return self

    def __exit__(self, *_: object) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return repr(list(self))


fix(SK6805, "output", "pin", "spi", "n", "chip", "bpp", "pixel_order", "budget", "on_bad_timing")
