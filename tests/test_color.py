# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Dithering, white extraction, and colour settings that change."""

import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from adafruit_sk6805 import SIDE_F_RGBW, SK6805, PowerBudget
from adafruit_sk6805.outputs.chain import Chain

from .support import wire
from .support.wire import SHEETS, Recorder, draw_ma

EVERY_LEVEL = [(i, 255 - i, i * 7 % 256) for i in range(256)]


def cycle(pixels, output):
    for _ in range(4):
        pixels.show()
    return output.frames[-4:]


def assert_dithers(frames, exact, within=1 / 8 + 1 / 100):
    for levels, wanted in zip(zip(*frames), exact):
        assert abs(sum(levels) / 4 - wanted) <= within + 1e-9
        assert all(abs(level - wanted) < 1 for level in levels)
    assert len(frames[0]) == len(exact)


@settings(max_examples=40)
@given(
    st.sampled_from([None, 0.45, 2.2, 2.8]),
    st.one_of(st.integers(0, 1000).map(lambda i: i / 1000), st.just(1 / 255)),
    st.sampled_from([None, (1, 0.69, 0.94)]),
)
def test_the_mean_of_a_cycle_is_within_an_eighth(gamma, brightness, correction):
    output = Recorder()
    options = {"gamma": gamma, "brightness": brightness, "color_correction": correction}
    pixels = SK6805(output, 256, pixel_order="RGB", dither=True, **options)
    pixels[:] = EVERY_LEVEL
    exact = [
        255 * (level / 255) ** (gamma or 1) * brightness * factor
        for color in EVERY_LEVEL
        for level, factor in zip(color, correction or (1, 1, 1))
    ]
    assert_dithers(cycle(pixels, output), exact)


def test_orange_survives_the_lowest_brightness_and_a_fill_does_not_pulse():
    pixels, sent = wire.strip(8, brightness=1 / 255, dither=True)
    pixels.fill((255, 128, 0))
    frames = [(pixels.show(), sent())[1] for _ in range(4)]
    assert {(sum(f[1::3]), sum(f[0::3]), sum(f[2::3])) for f in frames} == {(8, 4, 0)}
    assert [frame[0] for frame in frames] in ([0, 1, 0, 1], [1, 0, 1, 0])


def test_any_change_of_brightness_is_sent_when_dithering():
    output = Recorder()
    SK6805(output, 1, dither=True, brightness=0.001).brightness = 0.002
    assert len(output.frames) == 1


@pytest.mark.parametrize("chained", [False, True])
def test_every_single_frame_is_within_the_limit_and_the_budget(chained):
    dice, supply, outputs = random.Random(12), PowerBudget(9), [Recorder(), Recorder()]
    lines = [Chain(outputs[0])] * 2 if chained else outputs
    strips = [SK6805(line, 5, dither=True, gamma=2.2, budget=supply) for line in lines]
    strips[0].max_current_ma = 4
    totals = []
    for pixels in strips + [dice.choice(strips) for _ in range(300)]:
        if dice.random() < 0.3:
            pixels[:] = bytes(dice.randrange(256) for _ in range(15))
        pixels.show()
        shown = b"".join(output.frames[-1] for output in outputs if output.frames)
        assert draw_ma(shown[:15], SHEETS["EC10"]) <= 4
        totals.append(draw_ma(shown, SHEETS["EC10"]))
    assert 8.8 < max(totals) <= 9


@pytest.mark.parametrize(
    ("options", "color", "expected"),
    [
        ({}, (255, 200, 150), (105, 50, 0, 150)),
        ({"gamma": 2.8}, (255, 200, 150), (197, 71, 0, 58)),
        ({"pixel_order": "GWRB"}, (255, 200, 150, 200), (200, 145, 95, 255)),
        (
            {"color_correction": (1, 0.5, 1, 0.2), "brightness": 0.5},
            (255, 200, 150),
            (52, 12, 0, 15),
        ),
        ({"max_current_ma": 1000}, (9, 9, 9), (0, 0, 0, 9)),
    ],
)
def test_white_is_extracted_after_gamma(options, color, expected):
    pixels, sent = wire.strip(2, "SIDE_F_RGBW", auto_white=True, **options)
    pixels.fill(color)
    assert sent() == bytes(expected["RGBW".index(c)] for c in pixels.byteorder) * 2
    assert sum(pixels[0]) in (sum(color), color[0])


def test_white_with_dithering():
    dice, output, factors = random.Random(4), Recorder(), (1, 0.7, 0.9, 0.5)
    options = {"gamma": 2.8, "color_correction": factors, "brightness": 0.8, "pixel_order": "RGBW"}
    pixels = SK6805(output, 200, chip=SIDE_F_RGBW, auto_white=True, dither=True, **options)
    colors = [[dice.randrange(256) for _ in range(4)] for _ in range(200)]
    pixels[:] = colors
    exact = []
    for color in colors:
        r, g, b, w = (255 * (level / 255) ** 2.8 for level in color)
        common = min(r, g, b, 255 - w)
        lights = r - common, g - common, b - common, w + common
        exact += [light * factor * 0.8 for light, factor in zip(lights, factors)]
    assert_dithers(cycle(pixels, output), exact)


@pytest.mark.parametrize(
    "options", [{"auto_white": True}, {"auto_white": "yes", "bpp": 4}, {"dither": "yes"}]
)
def test_bad_switches(options):
    with pytest.raises((TypeError, ValueError), match=next(iter(options))):
        SK6805(Recorder(), 1, **options)


def test_gamma_and_correction_can_be_set():
    output = Recorder()
    pixels = SK6805(output, 1, pixel_order="RGB", brightness=0.5)
    pixels.fill((128, 128, 255))
    pixels.gamma = 2.8
    pixels.color_correction = (1, 0, 0.5)
    pixels.gamma = None
    pixels.color_correction = None
    sent = [(64, 64, 127), (18, 18, 127), (18, 0, 64), (64, 0, 64), (64, 64, 127)]
    assert output.frames == [bytes(frame) for frame in sent]


@pytest.mark.parametrize(
    ("name", "value"),
    [("gamma", 0), ("gamma", "2"), ("color_correction", (1, 1)), ("color_correction", (1, 1, 2))],
)
def test_a_bad_value_changes_nothing(name, value):
    output = Recorder()
    pixels = SK6805(output, 1, gamma=2.8, color_correction=(1, 1, 0.5))
    pixels.fill(0x808080)
    with pytest.raises((TypeError, ValueError), match=name):
        setattr(pixels, name, value)
    pixels.show()
    assert (pixels.gamma, pixels.color_correction) == (2.8, (1, 1, 0.5))
    assert output.frames == [bytes((37, 37, 19))] * 2


@pytest.mark.parametrize("limit", ["max_current_ma", "budget"])
@pytest.mark.parametrize("color", [0xFFFFFF, (200, 31, 7)])
def test_a_rising_fade_under_a_limit_never_gets_dimmer(limit, color):
    output, options = Recorder(), {limit: PowerBudget(200) if limit == "budget" else 200}
    pixels = SK6805(output, 300, dither=True, auto_write=False, **options)
    pixels.fill(color)
    sums = []
    for parts in (*range(0, 1000, 3), *range(1000, 10001, 90)):
        pixels.brightness = parts / 10000
        frames = cycle(pixels, output)
        assert max(draw_ma(frame, SHEETS["EC10"]) for frame in frames) <= 200
        sums.append(sum(map(sum, frames)))
    assert sums == sorted(sums) and draw_ma(frames[0], SHEETS["EC10"]) > 195 and pixels.limited
