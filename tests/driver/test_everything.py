# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Random programs over all the features at once, judged by what the LEDs show after each write."""

import random

import pytest

from adafruit_sk6805 import SK6805, PowerBudget, PowerSwitch
from adafruit_sk6805.outputs.chain import Chain
from adafruit_sk6805.outputs.parallel import Parallel

from ..support import wire

PIXELS, WIRES, SUPPLY_MA, SLACK = 4, 3, 45, 1e-9
#: Each kind of LED, as the driver's profile and as the test's own figures.
KINDS = [(wire.chip(name), wire.SHEETS[name]) for name in ("EC10", "WS2812B", "SIDE_F_RGBW")]
KINDS.append((KINDS[0][0].replace(channel_ma=(7, 4, 3)), KINDS[0][1]._replace(ma=(4, 7, 3))))
CHOICES = {
    "brightness": (0, 0.02, 0.3, 0.731, 1, 1, 1),
    "max_current_ma": (None, 8, 15, 30),
    "steady_limit": (False, False, False, True, True, 0.4),
    "gamma": (None, None, 0.5, 2.2),
    "color_correction": (None, None, (1, 0.69, 0.94, 0.5)),
    "auto_white": (False, True),
    "dither": (False, False, True, "spatial"),
    "auto_write": (False, True),
}


class Row:
    """The LEDs on one wire. A strip is given `output`, which is a bus or an output of its own."""

    def __init__(self, world, kind, on_spi):
        self.world, (self.chip, self.sheet) = world, kind
        self.bpp = len(self.sheet.order)
        self.lit = bytearray(PIXELS * self.bpp)
        self.reach = 0  # the bytes that a strip has ever been made for
        self.strips, self.chain = [], None
        self.output = bus = wire.Bus() if on_spi else wire.Recorder()
        bus.write = lambda data: self.take(
            wire.spi_frame(data, bus.hz, self.sheet) if on_spi else bytes(data)
        )

    @property
    def is_free(self):
        return not any(model.live for model in self.strips)

    def take(self, frame):
        world = self.world
        world.maybe_upset("before")
        assert world.supply_is_on, "a frame was sent to LEDs that have no supply"
        sender = world.sender
        before_ma = sender and sender.drawn_ma()
        self.lit[: len(frame)] = frame
        world.judge_budget()
        if sender:
            sender.judge_write(self, before_ma)
        world.maybe_upset("after")


class Model:
    """A strip, and what it should be. `parts` has its row, its first byte and its last on each."""

    def __init__(self, world, output, parts):
        self.world, self.parts, self.live, self.is_up_to_date = world, parts, True, False
        self.sheet, self.bpp = parts[0][0].sheet, parts[0][0].bpp
        self.settings = {name: self.choice(name) for name in CHOICES}
        n = sum(end - start for _, start, end in parts) // self.bpp
        self.colors, self.stale_writes_allowed = [(0,) * self.bpp] * n, None
        self.factors, world.joins, self.is_torn = {}, world.joins + 1, False
        self.strip = SK6805(output, n, chip=parts[0][0].chip, **world.shared, **self.settings)
        world.models = [*world.live(), self]  # a budget has now set aside room for released ones
        for row, _, end in parts:
            row.strips.append(self)
            row.reach = max(row.reach, end)

    def choice(self, name):
        value = self.world.dice.choice(CHOICES[name])
        if name == "color_correction":
            return value and value[: self.bpp]
        return value and self.bpp == 4 if name == "auto_white" else value

    def lit(self):
        return b"".join(row.lit[start:end] for row, start, end in self.parts)

    def drawn_ma(self):
        return wire.draw_ma(self.lit(), self.sheet)

    def exact(self):
        gamma, factors = self.settings["gamma"] or 1, self.settings["color_correction"] or (1,) * 4
        for color in self.colors:
            levels = [255 * (level / 255) ** gamma for level in color]
            if self.settings["auto_white"]:
                common = min(*levels[:3], 255 - levels[3])
                levels = [level - common for level in levels[:3]] + [levels[3] + common]
            r, g, *rest = (x * f * self.settings["brightness"] for x, f in zip(levels, factors))
            yield from (g, r, *rest)

    def judge_write(self, row, before_ma):
        """LEDs that were over the limit, as older ones may be, must at least get no brighter."""
        limit = self.settings["max_current_ma"]
        if limit is not None:
            self.world.close_calls += len(self.parts) > 1 and self.drawn_ma() > 0.9 * limit
            assert self.drawn_ma() <= max(limit, before_ma) + SLACK, "the limit was passed"
        if self.stale_writes_allowed is not None:
            sent = self.lit_on(row)
            self.stale_writes_allowed -= any(sent[0 :: self.bpp])  # the handler's has no green
            assert self.stale_writes_allowed >= 0, "an old frame followed the handler's"

    def lit_on(self, row):
        return b"".join(row.lit[start:end] for own, start, end in self.parts if own is row)

    def judge_frame(self):
        """Called when the strip has just sent its colours."""
        self.is_up_to_date, self.is_torn, limit = True, False, self.settings["max_current_ma"]
        assert limit is None or self.drawn_ma() <= limit + SLACK
        # Whole levels round at each stage, and brightness is in steps of 1/256.
        slack = 1 if self.settings["dither"] else 3.5
        factor = self.strip.limit_factor
        errors = [got - wanted * factor for got, wanted in zip(self.lit(), self.exact())]
        assert max(map(abs, errors)) < slack and self.strip.limited == (factor < 1)
        if self.is_steady() and not self.world.may_be_overdrawn(self):
            known = self.factors.setdefault(self.steady_key(), factor)
            assert factor == known, "a steady limit changed its factor"

    def is_steady(self):
        steady, budget = self.settings["steady_limit"], self.world.budget
        return (budget.steady and steady in (False, True)) if budget else steady is True

    def steady_key(self):
        """All that the factor may depend on."""
        names = "max_current_ma", "color_correction", "dither"
        return self.world.joins, *(self.settings[name] for name in names)

    def judge_reports(self):
        assert {name: getattr(self.strip, name) for name in self.settings} == self.settings
        assert list(self.strip) == self.colors
        if self.is_up_to_date:
            assert self.strip.current_ma == pytest.approx(self.drawn_ma() * self.world.supply_is_on)

    def paint(self):
        """Light is often all on one wire, which is the hardest case for a limit."""
        dice, self.colors = self.world.dice, []
        for _, start, end in self.parts:
            low, top = dice.choice(((0, 1), (0, 3), (0, 40), (0, 256), (255, 256), (255, 256)))
            for _ in range(start, end, self.bpp):
                self.colors.append(tuple(dice.randrange(low, top) for _ in range(self.bpp)))
        self.strip[:] = self.colors

    def handle_signal(self, moment):
        """Light the first wire, which a write that is under way may not have reached."""
        _, start, end = self.parts[0]
        count, dark = (end - start) // self.bpp, (0,) * self.bpp
        self.colors = [(255, 0, 255, 255)[: self.bpp]] * count + [dark] * (len(self.colors) - count)
        self.strip[:] = self.colors
        self.strip.show()
        self.stale_writes_allowed = int(moment == "before")  # the one that was under way

    def change_setting(self):
        name = self.world.dice.choice([*CHOICES, "max_current_ma"])
        before, self.settings[name] = self.settings[name], self.choice(name)
        try:
            setattr(self.strip, name, self.settings[name])
        except BaseException:
            self.settings[name] = before
            raise

    def release(self):
        # After a failure a budget counts two frames, and could then refuse every later strip.
        may_stay_lit = self.is_up_to_date or not self.world.budget
        self.live, keep_lit = False, may_stay_lit and self.world.dice.random() < 0.5
        self.world.upsets.discard("signal")
        try:
            self.strip.deinit(keep_lit=keep_lit)
        finally:
            assert keep_lit or not any(self.lit())

    def operate(self):
        kind = self.world.dice.random()
        if kind < 0.08:
            self.release()
        elif kind < 0.35:
            self.change_setting()
        else:
            if kind < 0.85:
                self.paint()
            if kind > 0.5 or self.strip.auto_write:
                self.strip.show()
                self.judge_frame()


class World:
    """Two kinds of LED with some wires each, and maybe one budget and one switch for them all."""

    def __init__(self, seed):
        self.dice = dice = random.Random(seed)
        kinds = KINDS[seed % len(KINDS)], dice.choice(KINDS)
        self.groups = [
            [Row(self, kind, dice.random() < 0.15) for _ in range(WIRES)] for kind in kinds
        ]
        self.rows = [row for group in self.groups for row in group]
        self.budget = PowerBudget(SUPPLY_MA, steady=seed % 3 == 2) if seed % 3 else None
        self.switch = PowerSwitch(self, settle_ms=0) if dice.random() < 0.4 else None
        self.shared = {"budget": self.budget, "power": self.switch}
        self.supply_is_on, self.sender, self.upsets = not self.switch, None, set()
        self.upset_count = self.close_calls = self.peak_ma = self.joins = 0
        self.models = []

    def switch_to_output(self, value):
        """This is the switch's pin too. LEDs that lose their supply forget their colours."""
        self.supply_is_on = value
        for row in () if value else self.rows:
            row.lit[:] = bytes(len(row.lit))

    value = property(None, switch_to_output)

    def total_ma(self):
        return sum(wire.draw_ma(row.lit[: row.reach], row.sheet) for row in self.rows)

    def judge_budget(self):
        self.peak_ma = max(self.peak_ma, self.total_ma())
        assert not self.budget or self.peak_ma <= SUPPLY_MA + SLACK, "the budget was passed"

    def may_be_overdrawn(self, model):
        """Another strip's frame that was cut short may take from this one's part of a budget."""
        return any(other is not model and other.is_torn for other in self.models) and self.budget

    def maybe_upset(self, moment):
        """At most once in a call: a signal, Ctrl-C or a failure, on either side of a write."""
        if self.upsets and self.dice.random() < 0.06:
            upset, self.upsets = self.dice.choice(sorted(self.upsets)), set()
            self.upset_count += 1
            if upset == "signal":
                return self.sender.handle_signal(moment)
            for model in self.live():  # the LEDs may now show what no strip has on record
                model.is_up_to_date = False
                model.is_torn |= self.sender in (None, model)
            raise KeyboardInterrupt if upset == "ctrl-c" else OSError

    def live(self):
        return list(dict.fromkeys(m for row in self.rows for m in row.strips if m.live))

    def add_strip(self):
        dice = self.dice
        group = dice.choice(self.groups)
        row, free = dice.choice(group), [row for row in group if row.is_free]
        for each in free:
            each.strips, each.chain = [], None
        if len(free) > 1 and dice.random() < 0.6:
            rows = dice.sample(free, dice.randint(2, len(free)))
            lengths = [dice.randint(1, PIXELS) for _ in rows]
            output = Parallel([row.output for row in rows], lengths=lengths)
            return Model(self, output, [(r, 0, n * r.bpp) for r, n in zip(rows, lengths)])
        if row.is_free and dice.random() < 0.6:
            row.chain = Chain(row.output)
        start = max((model.parts[0][2] for model in row.strips), default=0)
        if row.is_free or (row.chain and start < len(row.lit)):
            end = start + dice.randint(1, PIXELS - start // row.bpp) * row.bpp
            Model(self, row.chain or row.output, [(row, start, end)])

    def step(self):
        live = self.live()
        self.sender = self.dice.choice(live) if live and self.dice.random() < 0.9 else None
        self.upsets = {"ctrl-c", "failure", *["signal"] * bool(self.sender)}
        try:
            self.sender.operate() if self.sender else self.add_strip()
        except (KeyboardInterrupt, OSError):
            pass
        except ValueError as error:  # released strips were left lit, and use up the supply
            assert "too little" in str(error)
        self.sender, self.upsets = None, set()
        for model in self.live():
            model.stale_writes_allowed = None
            model.judge_reports()
        assert not self.budget or self.budget.current_ma >= self.total_ma() - SLACK

    def end(self):
        """Once plain strips have blanked every wire, each LED is on the account just once."""
        for model in self.live():
            model.strip.deinit()
        for last in (False, True):
            for row in self.rows:
                n = PIXELS if last else row.reach // row.bpp
                if n:
                    SK6805(row.output, n, chip=row.chip, **self.shared).deinit()
        idle_ma = sum(PIXELS * row.sheet.idle_ma for row in self.rows)
        assert not self.budget or self.budget.current_ma == pytest.approx(idle_ma), "counted twice"
        assert not (self.switch and self.supply_is_on), "the switch stayed on"


@pytest.mark.filterwarnings("ignore:the steady limit", "ignore:a strip with steady_limit")
@pytest.mark.parametrize("seed", range(36))
def test_every_write_is_within_the_limits_and_the_strips_report_what_is_lit(seed):
    world = World(seed)
    for _ in range(600):
        world.step()
    world.end()
    assert world.upset_count > 10 and world.peak_ma > 0.65 * SUPPLY_MA
    assert world.close_calls or world.budget
