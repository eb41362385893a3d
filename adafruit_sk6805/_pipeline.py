# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A strip's settings, and the way of its frames as far as the current limit."""

from micropython import const

from ._checks import number, number_or_none
from ._platform import runtime
from .outputs import benches

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable, Optional

    from ._dimmable import Dimmable
    from ._line import Line
    from ._platform.cpython.pixels import Store
    from ._stages.color import ColorSettings, ColorStages
    from ._stages.limit import Limit, Limiter
    from ._types import Frame
    from .power import PowerBudget
    from .power.accounts import Account

    #: What shows a change of setting, or None if auto-write is off.
    Show = Optional[Callable[[], None]]

# A pipeline is closed before open(), and again from when close() begins to free its hardware.
_OPEN = const(0)
_ENDING = const(1)  # it sends only black
_CLOSED = const(2)

_NO_STAGES: "ColorSettings" = {
    "gamma": None,
    "color_correction": None,
    "auto_white": False,
    "dither": False,
}


class Settings:
    """The colour stages and the limit. A change makes a new one, so no frame meets half of it."""

    def __init__(
        self,
        stages: "ColorStages | None",
        limit_ma: "float | None",
        steady_limit: float,
        limit: "Limit | None",
    ) -> None:
        self.stages, self.colors = stages, stages.settings if stages else _NO_STAGES
        self.limit_ma, self.steady_limit = limit_ma, steady_limit
        self.limit, self.factor = limit, limit.factor if limit else 256


class Pipeline:
    """Takes the colours in ``store`` to ``line``, from `open` until `close`.

    ``guessed`` says that the program named no chip, and ``intercepted`` that a subclass may change
    each frame before it gets here.
    """

    def __init__(
        self,
        store: "Store",
        line: "Line",
        guessed: bool,
        intercepted: bool,
        budget: "PowerBudget | None",
        on_bad_timing: str,
    ) -> None:
        self.line, self.chip = line, line.chip
        self.n = line.size // len(line.chip.pixel_order)
        self.budget, self.on_bad_timing = budget, on_bad_timing
        self.guard = store.guard
        self.brightness = 1.0
        self.settings = Settings(None, None, False, None)
        self._store, self._guessed, self._intercepted = store, guessed, intercepted
        self._limiter: "Limiter | None" = None
        self._account: "Account | None" = None
        self._state, self._has_warned = _CLOSED, False

    def send(self, buffer: "Frame") -> None:
        """Take one frame from PixelBuf's buffer to the LEDs."""
        self._check_open()
        if len(buffer) != self.line.size:
            raise ValueError(f"a frame is {self.line.size} bytes, not {len(buffer)}")
        if self._state == _ENDING:  # a signal handler has called show() in the middle of deinit()
            return self._send_black()
        settings, account = self.settings, self._account
        try:
            # Gamma, white, correction and brightness
            if settings.stages:
                levels = settings.stages.gamma.convert(buffer)
                levels = settings.stages.white.convert(levels)
                levels = settings.stages.correction.convert(levels)
                colors = settings.stages.brightness.dimmable(levels, self.brightness)
            else:
                colors = self._plain_colors(buffer, settings)
            if benches:
                benches[0].note_colors(self, buffer, colors)

            # The current limit comes last, so that nothing can raise a frame after it.
            colors.lower(settings.factor)
            replaced_ua = account.begin_frame(self.guard.interrupting) if account else 0
            step = settings.limit.step_for(colors) if settings.limit else colors.top

            share_sent = colors.share_at(step) * settings.factor / 256
            self.line.send(colors.to_send(step), share_sent, settings.limit)
            if account:
                account.settle(replaced_ua, colors.kept(step))
        finally:
            self._dim_store()  # the limit may have left it at another step

    def _plain_colors(self, buffer: "Frame", settings: Settings) -> "Dimmable":
        """With no colour stage, PixelBuf has applied the brightness, and can apply any other."""
        colors = self._store.dimmable(buffer, int(self.brightness * 256))
        # On a board, a subclass can change PixelBuf's own buffer, and a steady limit never looks.
        if colors and not (self._intercepted and settings.factor < 256):
            return colors
        from ._stages.brightness import dimmable_of

        return dimmable_of(buffer)

    def _send_black(self) -> None:
        """This passes every stage by, and so allocates nothing."""
        account = self._account
        replaced_ua = account.begin_frame(self.guard.interrupting) if account else 0
        self.line.send_black()
        if account:
            account.settle(replaced_ua, None)

    def _dim_store(self) -> None:
        """Keep PixelBuf at the step that the next frame most likely has, which is then free."""
        # A subclass's bytes get a steady limit's factor afterwards, and must not get it twice.
        factor = 256 if self._intercepted else self.settings.factor
        # The colour stages start from the stored colours, and apply the brightness themselves.
        self._store.dim(256 if self.settings.stages else (int(self.brightness * 256) * factor) >> 8)

    def _prepare(self, settings: Settings) -> None:
        """Take now what memory some settings' frames need, when the heap may not yet be full."""
        has_limit = bool(self.budget) or settings.limit_ma is not None
        if has_limit and not settings.stages:
            self._store.expect_dimming()
        if self.line.is_open:
            self.line.output.expect_limit(has_limit)
            if settings.colors["dither"] is True:
                self.line.expect_cycles()

    def _model(self) -> "Limiter":
        if not self._limiter:
            from ._stages.limit import Limiter

            self._limiter = Limiter(self.chip, self.n)
        return self._limiter

    def _check_open(self) -> None:
        if self._state == _CLOSED:
            raise ValueError("this strip was released by deinit(); create a new one")

    @property
    def current_ma(self) -> float:
        if self.line.switch and not self.line.switch.on:
            return 0.0
        limiter = self._model()
        return limiter.current_ma(limiter.load((self.line.frame,)))

    def _settings_with(
        self, stages: "ColorStages | None", limit_ma: "float | None", steady_limit: float
    ) -> Settings:
        allowed = None if limit_ma is None else self._model().allowed_under(limit_ma)
        limit: "Limit | None" = None
        if self._account:
            from .power.limits import limit_on_budget

            limit = limit_on_budget(self._account, allowed, stages, steady_limit)
        elif allowed is not None and steady_limit:
            from ._stages.steady import SteadyLimit

            limit = SteadyLimit(self._model(), allowed, stages, steady_limit)
        elif allowed is not None:
            from ._stages.limit import Limit

            limit = Limit(self._model(), allowed)
        settings = Settings(stages, limit_ma, steady_limit, limit)
        if settings.factor < self.settings.factor and not self._has_warned:
            from ._stages.steady import warn_if_few_levels

            self._has_warned = warn_if_few_levels(
                settings.factor, self.settings.factor, self.brightness, settings.colors["dither"]
            )
        return settings

    def _change(self, show: "Show", brightness: float, settings: Settings) -> None:
        """Make a change and show the result. If that fails, undo it."""
        brightness_before, settings_before = self.brightness, self.settings
        is_new = settings is not settings_before
        try:
            if is_new:
                self._prepare(settings)
            self.brightness, self.settings = brightness, settings
            if is_new and self._account:
                self._account.warn_if_unsteady()
            self._dim_store()
            if show:
                show()
        except BaseException:
            self.brightness, self.settings = brightness_before, settings_before
            if is_new:
                self._prepare(settings_before)
            self._dim_store()
            raise

    @runtime.setting
    def set_brightness(self, show: "Show", value: float) -> None:
        value = number("brightness", int(value) if isinstance(value, bool) else value, -1e9, 1e9)
        value = min(max(float(value), 0.0), 1.0)
        steps = 65536 if self.settings.colors["dither"] else 256
        visible = int(value * steps) != int(self.brightness * steps)
        self._change(show if visible else None, value, self.settings)

    @runtime.setting
    def set_limit(self, show: "Show", ma: "float | None") -> None:
        ma = number_or_none("max_current_ma", ma, 0, 1000000)
        settings = self._settings_with(self.settings.stages, ma, self.settings.steady_limit)
        if ma is not None:
            self._warn_of_guess()
        self._change(show, self.brightness, settings)

    @runtime.setting
    def set_steady_limit(self, show: "Show", value: object) -> None:
        from ._stages.steady import checked_setting

        old = self.settings
        settings = self._settings_with(old.stages, old.limit_ma, checked_setting(value))
        self._change(show, self.brightness, settings)

    @runtime.setting
    def set_colors(self, show: "Show", **changes: object) -> None:
        settings, colors = self.settings, dict(self.settings.colors)
        if any(value is not colors[name] for name, value in changes.items()):
            from ._stages.color import ColorStages

            colors.update(changes)
            stages = ColorStages(self.n, self.chip.pixel_order, colors)
            settings = self._settings_with(
                None if stages.settings == _NO_STAGES else stages,
                settings.limit_ma,
                settings.steady_limit,
            )
        self._change(show, self.brightness, settings)

    def follow_budget(self) -> int:
        """Take up a new part of the budget. Return what that dims the strip by, in 256ths."""
        old = self.settings
        self.settings = self._settings_with(old.stages, old.limit_ma, old.steady_limit)
        return 256 * self.settings.factor // old.factor if old.factor else 256

    def _warn_of_guess(self) -> None:
        if self._guessed:
            from ._stages.guess import warn_of_guess

            warn_of_guess(self.chip)
            self._guessed = False

    def open(self) -> None:
        """Take the hardware and join the budget. If this raises, call `abandon`."""
        if self.budget:
            self._warn_of_guess()
        self.line.open(self.on_bad_timing)
        self._prepare(self.settings)
        self._dim_store()
        if self.budget:
            self._account = self.budget.new_share(self.line, self._model(), self)
            self._account.join()
        if self.line.switch:  # last, since a strip that is refused must not cut the supply
            self.line.switch.take_over_leds(self.line)
        self._state = _OPEN

    def abandon(self) -> None:
        """Undo as much of `open` as was done."""
        if self._account:
            self._account.close()
        self.line.close(unused=True)

    @runtime.locked
    def wait(self) -> None:
        self._check_open()
        (self._account or self.line).wait()
        if self.line.switch:
            self.line.switch.turn_off_if_due()

    @runtime.replayed
    def close(self, keep_lit: bool) -> None:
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
        if self._state != _CLOSED:
            if not keep_lit:
                self._state = _ENDING
                self._send_black()
            self.line.wait()

    def _free(self) -> None:
        # A signal handler leaves the hardware to the call that it interrupted, and runs again.
        if not self.guard.interrupting:
            self._state = _CLOSED
            if self._account:
                self._account.close()
            self.settings.stages = self.settings.limit = self._limiter = self._account = None
            self.line.close()
