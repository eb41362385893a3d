# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""One strip's current limit, and the stages ahead of it."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from adafruit_sk6805 import EC10, SK6805

from .support.wire import SHEETS, Bus, Recorder, draw_ma, strip


def test_a_hundred_white_pixels_on_200_ma():
    bus = Bus()
    pixels = SK6805(bus, 100, max_current_ma=200)
    pixels.fill(0xFFFFFF)
    assert bus.frames() == [bytes([28]) * 300]  # 29 would draw 200.6 mA
    assert pixels.limited and pixels.current_ma == pytest.approx(30 + 1500 * 28 / 255)
    for _ in range(99):
        pixels.show()
    assert len(set(bus.transfers)) == 1 and len(bus.transfers) == 100
    assert pixels[0] == (255, 255, 255) and pixels.brightness == 1


@given(st.sampled_from(list(SHEETS)), st.integers(1, 20), st.floats(0, 1), st.data())
def test_a_frame_is_the_brightest_that_fits(name, n, brightness, data):
    sheet = SHEETS[name]
    limit = round(n * sheet.idle_ma + data.draw(st.integers(0, 2000 * n)) / 100, 2)
    pixels, sent = strip(n, name, brightness=brightness, max_current_ma=limit)
    for _ in range(3):
        colors = data.draw(st.binary(min_size=n * pixels.bpp, max_size=n * pixels.bpp))
        pixels[:] = colors
        rows = list(zip(*[iter(colors)] * pixels.bpp))
        ordered = [level for r, g, *rest in rows for level in (g, r, *rest)]
        steps = range(int(brightness * 256), -1, -1)
        dimmed = ((step, bytes(level * step // 256 for level in ordered)) for step in steps)
        step, best = next(pair for pair in dimmed if draw_ma(pair[1], sheet) <= limit + 1e-9)
        assert sent() == best
        assert pixels.limited == (step < steps[0])
        assert pixels.current_ma == pytest.approx(draw_ma(best, sheet))
        assert list(pixels) == rows and pixels.brightness == brightness


def test_a_frame_exactly_on_the_limit_is_untouched():
    pixels, sent = strip(7, max_current_ma=107.1)
    pixels.fill(0xFFFFFF)
    assert sent() == b"\xff" * 21 and not pixels.limited
    pixels.max_current_ma = 107.0999
    assert sent() == b"\xfe" * 21 and pixels.limited
    pixels.max_current_ma = None
    assert sent() == b"\xff" * 21 and not pixels.limited


def test_a_limit_below_idle_gives_the_figure():
    with pytest.raises(ValueError, match=r"idle 30\.0 mA"):
        strip(100, max_current_ma=29.9)
    pixels, _ = strip(100, max_current_ma=30)
    with pytest.raises(ValueError, match=r"idle 30\.0 mA"):
        pixels.max_current_ma = 10
    assert pixels.max_current_ma == 30


def test_measured_currents_follow_their_channel_in_any_order():
    output = Recorder()
    chip = EC10.replace(channel_ma=(4.1, 5.3, 20), idle_ma=1)
    pixels = SK6805(output, 1, chip=chip, pixel_order="BRG", max_current_ma=11)
    pixels.fill(0x0000FF)
    pixels.fill(0xFFFF00)
    assert output.frames == [bytes((127, 0, 0)), bytes((0, 255, 255))]
    assert pixels.current_ma == pytest.approx(10.4)


def test_gamma():
    pixels, sent = strip(1, gamma=2.8)
    pixels[0] = (128, 255, 0)
    assert sent() == bytes((255, 37, 0)) and pixels[0] == (128, 255, 0)
    assert pixels.current_ma == pytest.approx(0.3 + 5 * 292 / 255)


@pytest.mark.parametrize("gamma", [None, 0.5, 2.2])
def test_every_level_is_the_nearest_to_the_formula(gamma):
    factors = (1, 0.69, 0.94, 0.5)
    pixels, sent = strip(256, "SIDE_F_RGBW", gamma=gamma, color_correction=factors)
    pixels[:] = [(level,) * 4 for level in range(256)]
    frame = sent()
    for place, factor in zip((1, 0, 2, 3), factors):
        exact = [255 * factor * (level / 255) ** (gamma or 1) for level in range(256)]
        assert list(frame[place::4]) == pytest.approx(exact, abs=0.5001)


def test_gamma_comes_before_brightness_and_the_limit():
    pixels, sent = strip(1, gamma=2.8, brightness=0.5)
    pixels.fill((128, 128, 128))
    assert sent() == bytes([18]) * 3
    pixels.max_current_ma = 0.9
    assert sent() == bytes([10]) * 3
