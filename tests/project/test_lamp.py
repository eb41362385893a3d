# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The lamp example, on a clock of the test's own."""

import asyncio
import runpy
import sys
import time
import types

import pytest

from adafruit_sk6805 import SK6805

from ..support import wire
from ..support.process import ROOT

SHEET = wire.SHEETS["ANY_NEOPIXEL_RGBW"]


@pytest.fixture
def lamp(monkeypatch):
    """The example's lamp, whose `after` lets some seconds pass and returns the light sent."""
    output, clock = wire.Recorder(), [0]
    monkeypatch.setitem(sys.modules, "board", types.SimpleNamespace(GP22=output))
    monkeypatch.setattr(time, "monotonic_ns", lambda: clock[0])
    monkeypatch.setattr("signal.signal", lambda *_: None)
    monkeypatch.setattr(asyncio, "run", lambda main: main.close())
    monkeypatch.setattr(SK6805, "deinit", lambda _: None)
    names = runpy.run_path(ROOT / "examples/sk6805_lamp.py")
    lamp = names["Lamp"](names["pixels"])

    def after(seconds):
        clock[0] += round(seconds * 1e9)
        lamp.step()
        assert wire.draw_ma(output.frames[-1], SHEET) <= 300
        return sum(output.frames[-1])

    lamp.after, lamp.frames = after, output.frames
    return lamp


def test_its_fade_looks_even_over_the_whole_range(lamp):
    lamp.change(level=1, seconds=1)
    lights = [lamp.after(0.05) for _ in range(20)]
    # CIE's lightness, from 0 to 100, is the eye's own scale.
    shares = [light / lights[-1] for light in lights]
    lightness = [0] + [116 * y ** (1 / 3) - 16 if y > 0.008856 else 903.3 * y for y in shares]
    steps = [b - a for a, b in zip(lightness, lightness[1:])]
    assert lamp.pixels.limited and min(steps) >= 0 and min(steps[2:]) > 3 and max(steps) < 9


def test_a_change_goes_on_from_where_it_interrupts_another(lamp):
    lamp.change(level=1, degrees=6500, seconds=2)
    before = lamp.after(1)
    lamp.change(level=0.2, seconds=1)
    assert lamp.after(0) == before > 0
    lamp.after(5)
    assert (lamp.level, lamp.degrees, lamp.is_moving) == (0.2, 6500, False)
    lamp.change(level=7, degrees=0, seconds=0)
    assert lamp.after(0) and (lamp.level, lamp.degrees) == (1, 1000)


def test_a_sunrise_begins_early_and_changes_a_few_levels_at_a_time(lamp):
    lamp.change(level=0.2, seconds=1000)
    lights = [lamp.after(1) for _ in range(1000)]
    assert lights[0] == 0 < lights[220] and max(b - a for a, b in zip(lights, lights[1:])) <= 3
    pairs = zip(lamp.frames, lamp.frames[1:])
    assert all(a <= b for old, new in pairs for a, b in zip(old, new))
    assert len(lamp.frames[-1]) == 60 * 4 and lamp.after(1) and lamp.frames[-1] == lamp.frames[-2]


@pytest.mark.parametrize("degrees", [2200, 2700, 4000, 4500, 5000, 6500, 12000])
def test_it_uses_most_of_its_current(lamp, degrees):
    lamp.change(level=1, degrees=degrees, seconds=0)
    lamp.after(0)
    assert wire.draw_ma(lamp.frames[-1], SHEET) > (210 if degrees == 6500 else 260)
