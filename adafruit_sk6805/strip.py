# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The strip as its users see it: its arguments and its properties."""

from micropython import const

from ._checks import constructor_only, flag, must_be, result_only, whole_number
from ._line import Line
from ._pipeline import Pipeline
from ._platform import Pixels, runtime
from .chips import EC10, SIDE_F_RGBW, Chip
from .outputs import benches

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable, Sequence

    from ._types import Frame, SwitchPin, Target
    from .power import PowerBudget
    from .switch import PowerSwitch
    from .timing import Waveform

__all__ = ("SK6805",)


def _own_copy(chip: Chip, channels: "int | None", order: str) -> Chip:
    """A copy of the chip for one strip, in the order that the strip was given."""
    if not isinstance(chip, Chip):
        raise TypeError(must_be("chip", "a Chip, such as EC3210R", chip))
    if channels not in (None, len(chip.pixel_order)):
        raise ValueError(
            f"chip {chip.name} is {chip.pixel_order}, "
            + f"but bpp or pixel_order has {channels} channels"
        )
    return runtime.read_only(chip.replace(pixel_order=order or chip.pixel_order))


class SK6805(Pixels):
    """A chain of SK6805 LEDs, used as a list of colours.

    Every argument is also an attribute. ``brightness``, ``auto_write``, ``max_current_ma``,
    ``steady_limit``, ``gamma``, ``color_correction``, ``auto_white`` and ``dither`` can be set at
    any time.
    ``output``, ``pin``, ``spi`` and ``power`` are only labels, which the driver never reads.
    Setting one of the others to a new value raises ``AttributeError``.

    A subclass may use any attribute that is not listed here and does not have ``sk6805`` in it.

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
    :param steady_limit: With True, the limit dims every frame by one factor, at which the heaviest
        possible frame fits. With a number up to 1, a frame with that share of its load fits, and a
        heavier one is dimmed further.
    :param budget: A `PowerBudget` shared by the strips on one supply.
    :param gamma: An exponent from 0.1 to 10, or None.
    :param color_correction: A factor from 0 to 1 for red, green, blue and (if any) white, or None.
    :param auto_white: RGBW only: send what red, green and blue have in common as white.
    :param dither: Show the fractions of a level: with True by alternating frames, and with
        ``"spatial"`` by sharing them out over neighbouring pixels.
    :param on_bad_timing: ``"warn"``, ``"raise"`` or ``"ignore"``, for an output that cannot meet
        the chip's timing.
    :param power: A `PowerSwitch`, or the pin or ``DigitalInOut`` to make one from. The supply is
        then cut while the LEDs are dark.
    """

    if TYPE_CHECKING:
        output: "Target"
        pin: "Target"
        spi: "Target"
        power: "SwitchPin | PowerSwitch | None"
    else:
        # Until the constructor sets these, a subclass's __getattr__ must not be asked for them.
        output = pin = spi = power = ...
        _sk6805_pipeline = None
    _sk6805_background: "bool | None" = None  # what a pin's PIOOutput is given as background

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
        steady_limit: "bool | float" = False,
        budget: "PowerBudget | None" = None,
        gamma: "float | None" = None,
        color_correction: "Sequence[float] | None" = None,
        auto_white: bool = False,
        dither: "bool | str" = False,
        on_bad_timing: str = "warn",
        power: "SwitchPin | PowerSwitch | None" = None,
        **aliases: "Target",
    ) -> None:
        n = whole_number("n", n, 1, 100000)
        auto_write = flag("auto_write", auto_write)
        if not (budget is None or hasattr(budget, "new_share")):
            raise TypeError(must_be("budget", "a PowerBudget", budget))
        if on_bad_timing not in ("warn", "raise", "ignore"):
            raise ValueError(must_be("on_bad_timing", "warn, raise or ignore", on_bad_timing))
        order = ""
        if aliases or bpp is not None or pixel_order is not None:
            from ._checks.aliases import named_order, named_output

            output, order = named_output(output, aliases), named_order(bpp, pixel_order)
        channels = len(order) or bpp
        named = benches[0].chip(channels or 3) if benches and chip is None else chip
        usual = SIDE_F_RGBW if channels == 4 else EC10
        chip = _own_copy(usual if named is None else named, channels, order)
        if benches and max_current_ma is None:
            max_current_ma = benches[0].limit_ma(chip, n)
        switch = None
        if power is not None:
            from .switch import switch_for

            switch = switch_for(power)
        line = Line(output, self._sk6805_background, chip, n, switch)

        # PixelBuf's constructor may call a subclass's brightness setter, so the pipeline is first.
        store = self._sk6805_make_store(n, chip.pixel_order, bool(budget) or line.is_shared)
        intercepted = type(self)._transmit is not SK6805._transmit  # noqa: SLF001 (its own)
        pipeline = Pipeline(store, line, named is None, intercepted, budget, on_bad_timing)
        self._sk6805_pipeline = pipeline
        super().__init__(n, chip.pixel_order)
        pipeline.set_colors(
            None,
            gamma=gamma,
            color_correction=color_correction,
            auto_white=auto_white,
            dither=dither,
        )
        self.brightness = brightness
        self.max_current_ma = max_current_ma
        if steady_limit is not False:
            pipeline.set_steady_limit(None, steady_limit)
        for label in ("output", "pin", "spi", "power"):
            if getattr(type(self), label) is ... and getattr(self, label) is ...:
                setattr(self, label, power if label == "power" else output)
        try:
            pipeline.open()  # only now that every argument is good
            self.auto_write = auto_write
        except BaseException:
            pipeline.abandon()
            raise

    def _transmit(self, buffer: "Frame") -> None:
        # PixelBuf calls this for every frame, and on a board its auto-write bypasses show().
        self._sk6805_pipeline.send(buffer)
        runtime.hasten_allocation(self._sk6805_pipeline.n)

    def _sk6805_auto_show(self) -> "Callable[[], None] | None":
        return self.show if self.auto_write else None

    @constructor_only("n")
    def n(self) -> int:
        """The number of pixels."""
        return self._sk6805_pipeline.n

    @constructor_only("chip")
    def chip(self) -> Chip:
        """This strip's own copy of its chip, in the strip's pixel order."""
        return self._sk6805_pipeline.chip

    @constructor_only("bpp")
    def bpp(self) -> int:
        """The bytes of a pixel: 3 for RGB, 4 for RGBW."""
        return len(self.pixel_order)

    @constructor_only("pixel_order")
    def pixel_order(self) -> str:
        """The channels in the order that the wire carries them."""
        return self._sk6805_pipeline.chip.pixel_order

    @constructor_only("budget")
    def budget(self) -> "PowerBudget | None":
        """The budget that this strip shares, or None."""
        return self._sk6805_pipeline.budget

    @constructor_only("on_bad_timing")
    def on_bad_timing(self) -> str:
        """What the constructor was told to do about an output that misses the chip's timing."""
        return self._sk6805_pipeline.on_bad_timing

    @property
    def brightness(self) -> float:
        """From 0 to 1, in steps of 1/256 unless dithered. Values past either end are clamped."""
        return self._sk6805_pipeline.brightness if self._sk6805_pipeline else 1.0

    @brightness.setter
    def brightness(self, value: float) -> None:
        if self._sk6805_pipeline:  # a subclass may note its argument before it passes it on
            self._sk6805_pipeline.set_brightness(self._sk6805_auto_show(), value)

    @property
    def max_current_ma(self) -> "float | None":
        """This strip's limit, idle current included, or None. It holds from the next frame."""
        return self._sk6805_pipeline.settings.limit_ma

    @max_current_ma.setter
    def max_current_ma(self, value: "float | None") -> None:
        self._sk6805_pipeline.set_limit(self._sk6805_auto_show(), value)

    @property
    def steady_limit(self) -> "bool | float":
        """False, True, or the share of the heaviest frame that the limit makes room for."""
        return self._sk6805_pipeline.settings.steady_limit

    @steady_limit.setter
    def steady_limit(self, value: "bool | float") -> None:
        self._sk6805_pipeline.set_steady_limit(self._sk6805_auto_show(), value)

    @property
    def gamma(self) -> "float | None":
        """The exponent applied to each level, or None."""
        return self._sk6805_pipeline.settings.colors["gamma"]

    @gamma.setter
    def gamma(self, value: "float | None") -> None:
        self._sk6805_pipeline.set_colors(self._sk6805_auto_show(), gamma=value)

    @property
    def color_correction(self) -> "Sequence[float] | None":
        """The factor for each of red, green, blue and white, or None."""
        return self._sk6805_pipeline.settings.colors["color_correction"]

    @color_correction.setter
    def color_correction(self, value: "Sequence[float] | None") -> None:
        self._sk6805_pipeline.set_colors(self._sk6805_auto_show(), color_correction=value)

    @property
    def auto_white(self) -> bool:
        """Whether what red, green and blue have in common is sent as white."""
        return self._sk6805_pipeline.settings.colors["auto_white"]

    @auto_white.setter
    def auto_white(self, value: bool) -> None:
        self._sk6805_pipeline.set_colors(self._sk6805_auto_show(), auto_white=value)

    @property
    def dither(self) -> "bool | str":
        """False, or how the fractions of a level are shown: True or ``"spatial"``."""
        return self._sk6805_pipeline.settings.colors["dither"]

    @dither.setter
    def dither(self, value: "bool | str") -> None:
        self._sk6805_pipeline.set_colors(self._sk6805_auto_show(), dither=value)

    @property
    def waveform(self) -> "Waveform | None":
        """The pulses that the output makes, or None where they are unknown."""
        return self._sk6805_pipeline.line.output.waveform

    @property
    def timing_faults(self) -> "tuple[str, ...]":
        """How the output misses the chip's timing. Empty if it does not, or if that is unknown."""
        return self._sk6805_pipeline.line.faults()

    @property
    def limited(self) -> bool:
        """Whether a limit dimmed the last frame sent."""
        return self._sk6805_pipeline.line.limit_factor < 1

    @result_only("limit_factor")
    def limit_factor(self) -> float:
        """The share of its brightness at which the last frame was sent, which is 1 at most."""
        return self._sk6805_pipeline.line.limit_factor

    @property
    def current_ma(self) -> float:
        """The estimated draw of the last frame, idle current included, or 0 with no supply."""
        return self._sk6805_pipeline.current_ma

    def write(self) -> None:
        """The same as ``show()``, for NeoPixel programs."""
        self.show()

    def wait(self) -> None:
        """Return once the last frame has latched, which is when the LEDs show it."""
        self._sk6805_pipeline.wait()

    def deinit(self, *, keep_lit: bool = False) -> None:
        """Send one black frame, wait for it and free the hardware. Calling it again is harmless.

        :param keep_lit: Send no black frame, so that the LEDs go on showing the last one.
        """
        try:
            self._sk6805_pipeline.close(keep_lit)
        finally:
            # A board cannot intercept an assignment. This takes it to the pipeline, which raises.
            self.auto_write = True

    def __enter__(self) -> "SK6805":
        return self

    # With *args this would allocate, and the block may be ending because the heap is full.
    def __exit__(self, kind: object = None, error: object = None, traceback: object = None) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return repr(list(self))
