# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Dim light: spatial dithering, and the warnings about a steady limit that leaves too little."""

import contextlib
import random
import warnings
from itertools import accumulate

import pytest

from adafruit_sk6805 import ANY_NEOPIXEL, EC10, SIDE_F_RGBW, SK6805, SK6812_RGBW, PowerBudget
from adafruit_sk6805.matrix import Matrix
from adafruit_sk6805.temperature import kelvin

from ..support.wire import SHEETS, Recorder, draw_ma

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize("seed", range(8))
def test_every_run_of_pixels_adds_up_to_the_exact_light(seed):
    dice, output = random.Random(seed), Recorder()
    gamma, correction = dice.choice([None, 0.5, 2.2]), [round(dice.random(), 3) for _ in range(4)]
    options = {"gamma": gamma, "color_correction": correction, "pixel_order": "RGBW"}
    limit = {"max_current_ma": dice.randrange(300, 9000), "steady_limit": True}
    pixels = SK6805(output, 208, chip=SIDE_F_RGBW, dither="spatial", **options, **limit)
    for _ in range(20):
        color = [dice.choice([0, 255, dice.randrange(256)]) for _ in range(4)]
        pixels.brightness = dice.random() ** 4
        pixels.fill(color)
        for place, level in enumerate(color):
            exact = 255 * (level / 255) ** (gamma or 1) * correction[place]
            exact *= pixels.brightness * pixels.limit_factor
            errors = [got - exact for got in output.frames[-1][place::4]]
            sums = [0, *accumulate(errors)]
            assert max(map(abs, errors)) < 1
            assert max(abs(end - sums[a]) for a in range(64) for end in sums[a + 16 : a + 145]) < 3


def test_a_steady_limit_allows_for_every_level_that_is_rounded_up():
    output = Recorder()
    for limit_ma in range(100, 900, 3):
        options = {"max_current_ma": limit_ma, "steady_limit": True, "dither": "spatial"}
        SK6805(output, 64, chip=EC10, color_correction=(0.93,) * 3, **options).fill(0xFFFFFF)
        assert draw_ma(output.frames[-1], SHEETS["EC10"]) <= limit_ma + 1e-9


def test_a_dimmer_lights_from_4_percent():
    output = Recorder()
    options = {"max_current_ma": 2000, "steady_limit": True, "dither": "spatial"}
    SK6805(output, 144, chip=SK6812_RGBW, brightness=0.04**2.2, **options).fill(0xFFFFFF)
    assert 5 < sum(output.frames[-1]) < 9  # 144 x 255 x 0.23 x 0.00084


def test_the_manuals_number_gives_an_rgbw_strip_most_of_its_current():
    output = Recorder()
    SK6805(output, 144, chip=SK6812_RGBW, max_current_ma=2000, steady_limit=0.36).fill(0xFFFFFF)
    assert 1950 < draw_ma(output.frames[-1], SHEETS["SK6812_RGBW"]) <= 2000


def test_a_sunrise_changes_one_led_of_a_colour_at_a_time():
    output = Recorder()
    options = {"max_current_ma": 400, "steady_limit": 0.5, "dither": "spatial", "brightness": 0}
    pixels = SK6805(output, 60, chip=SIDE_F_RGBW, **options)
    pixels.fill(kelvin(2700, white=6500))
    for step in range(1500):
        pixels.brightness = step / 51000
    for old, new in zip(output.frames, output.frames[1:]):
        for place in range(4):
            rises = [b - a for a, b in zip(old[place::4], new[place::4])]
            assert min(rises) == 0 and sum(rises) <= 1
    assert min(output.frames[-1][1::4]) >= 3


def test_a_matrix_takes_it_and_draws_with_it():
    output = Recorder()
    matrix = Matrix(SK6805(output, 64, brightness=1 / 255), 8, 8, serpentine=True)
    matrix.dither = "spatial"
    matrix.draw(bytes((64, 0, 255)) * 64)
    assert [sum(output.frames[-1][place::3]) for place in range(3)] == [0, 16, 64]


@contextlib.contextmanager
def one_warning(words):
    with pytest.warns(RuntimeWarning, match=words) as caught:
        yield
    assert len(caught) == 1 and caught[0].filename == __file__


def panel(**options):
    return SK6805(Recorder(), 256, chip=ANY_NEOPIXEL, **options)


def test_a_steady_limit_that_leaves_only_black_warns_once_with_the_remedies():
    with one_warning('but black; .*steady_limit a lower number.*brightness.*dither="spatial"'):
        pixels = panel(max_current_ma=500, steady_limit=True, brightness=0.25)
        pixels.fill(0xFFFFFF)
        pixels.max_current_ma = 300
    assert not any(pixels.output.frames[0])


@pytest.mark.parametrize("remedy", [{"steady_limit": 0.1}, {"dither": "spatial"}])
def test_a_remedy_gives_light_and_no_warning(remedy):
    pixels = panel(**{"max_current_ma": 500, "steady_limit": True, "brightness": 0.25, **remedy})
    pixels.fill(0xFFFFFF)
    assert any(pixels.output.frames[0])


@pytest.mark.parametrize(
    ("options", "name", "value"),
    [
        ({"max_current_ma": 500}, "steady_limit", True),
        ({"steady_limit": True}, "max_current_ma", 500),
        ({"steady_limit": True, "max_current_ma": 9000}, "max_current_ma", 500),
        ({"steady_limit": True, "brightness": 0}, "max_current_ma", 500),
    ],
)
def test_so_does_one_that_is_set_later_and_as_an_error_it_changes_nothing(options, name, value):
    pixels = panel(**options)
    before = getattr(pixels, name)
    with pytest.raises(RuntimeWarning, match=r"only 5 levels.*raise the limit"):
        setattr(pixels, name, value)
    assert getattr(pixels, name) == before


def test_so_does_a_steady_budget():
    with one_warning("steady limit leaves"):
        panel(budget=PowerBudget(500, steady=True))


@pytest.mark.parametrize("dither", [False, True, "spatial"])
@pytest.mark.parametrize("first", [0, 0.002, 0.2, 1])
@pytest.mark.parametrize(("n", "limit_ma"), [(8, 100), (30, 300), (60, 500), (144, 2000)])
def test_an_ordinary_build_fades_through_black_with_no_warning(n, limit_ma, first, dither):
    options = {"max_current_ma": limit_ma, "steady_limit": True, "dither": dither}
    with warnings.catch_warnings(record=True) as caught:
        pixels = SK6805(Recorder(), n, chip=ANY_NEOPIXEL, brightness=first, **options)
        for step in range(-50, 50):
            pixels.brightness = abs(step) / 250
            pixels.max_current_ma -= 0.5  # as it might to follow a battery
    assert not caught


def on(budget, **options):
    return SK6805(Recorder(), 60, chip=EC10, budget=budget, **options)


def test_steady_strips_on_a_plain_budget_warn_once():
    budget = PowerBudget(500)
    with one_warning(r"PowerBudget\(500, steady=True\)"):
        for _ in range(3):
            on(budget, steady_limit=True).fill(0xFFFFFF)


def test_so_does_a_steady_limit_that_is_set_later():
    budget = PowerBudget(500)
    pixels, _ = on(budget), on(budget)
    with one_warning("steady=True"):
        pixels.steady_limit = True
        pixels.steady_limit = 0.5


@pytest.mark.parametrize(
    ("limit_ma", "steady", "own_ma"), [(500, True, None), (500, False, 250), (1836, False, None)]
)
def test_strips_that_cannot_take_each_others_room_do_not_warn(limit_ma, steady, own_ma):
    budget = PowerBudget(limit_ma, steady=steady)
    strips = [on(budget, steady_limit=True, max_current_ma=own_ma) for _ in range(2)]
    for pixels in strips:
        pixels.fill(0xFFFFFF)
    assert strips[0].output.frames[-1] == strips[1].output.frames[-1] != bytes(180)


def test_the_manuals_way_to_correct_an_rgbw_strip_acts_on_its_colours():
    output = Recorder()
    pixels = SK6805(output, 1, chip=SIDE_F_RGBW, color_correction=(1, 0.6, 0.8, 1))
    pixels.fill((255, 255, 255, 0))
    pixels.fill(kelvin(6500, white=4000))
    assert output.frames[0] == bytes((153, 255, 204, 0)) and all(output.frames[1][2:])
