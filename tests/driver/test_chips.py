# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

import pytest

from adafruit_sk6805 import EC10, SK6805

from ..support import wire


@pytest.mark.parametrize("name", wire.SHEETS)
def test_profile_matches_its_datasheet(name):
    c = wire.chip(name)
    timing = c.t0h_ns, c.t1h_ns, c.t0l_min_ns, c.t1l_min_ns, c.period_min_ns, c.reset_us
    more = c.t0l_max_ns, c.t1l_max_ns, c.logic_high_v
    assert (*timing, c.pixel_order, c.channel_ma, c.idle_ma, *more) == wire.SHEETS[name]
    second_hand = name in ("EC15", "EC20", "SK6812_RGBW") or name.startswith("ANY_")
    assert c is wire.chip(name) and c.second_hand == second_hand
    assert repr(vars(c.replace())) == repr(vars(c)), "only a copy is checked"


def test_replace_copies():
    measured = EC10.replace(channel_ma=6.5)
    assert (measured.channel_ma, measured.t1h_ns) == ((6.5, 6.5, 6.5), (600, 1000))
    assert EC10.channel_ma == (5, 5, 5)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("name", 5),
        ("pixel_order", "RRB"),
        ("pixel_order", "RGBP"),
        ("channel_ma", 0),
        ("channel_ma", (5, 5)),
        ("channel_ma", "5"),
        ("idle_ma", -1),
        ("idle_ma", float("nan")),
        ("t0h_ns", (400, 200)),
        ("t0h_ns", (0.2, 0.4)),
        ("t0h_ns", 300),
        ("t1h_ns", (300, 900)),
        ("t0l_min_ns", None),
        ("period_min_ns", float("inf")),
        ("reset_us", 80e-6),
        ("t0l_max_ns", 700),
        ("t1l_max_ns", "900"),
        ("logic_high_v", 0),
        ("second_hand", "no"),
        ("colour", 1),
    ],
)
def test_a_bad_figure_is_named(name, value):
    with pytest.raises((TypeError, ValueError), match=name):
        EC10.replace(**{name: value})


@pytest.mark.parametrize(("name", "value"), [("idle_ma", -3), ("name", 5), ("second_hand", "no")])
def test_so_is_a_copy_of_a_built_in_chip(name, value):
    chip = EC10.replace()
    assert chip == EC10 and chip is not EC10
    setattr(chip, name, value)
    with pytest.raises((TypeError, ValueError), match=name):
        SK6805(wire.Bus(), 1, chip=chip)


def test_a_built_in_chip_changed_in_place_sets_the_limit(monkeypatch):
    monkeypatch.setattr(EC10, "channel_ma", 20)
    output = wire.Recorder()
    SK6805(output, 1, chip=EC10, max_current_ma=30.3).fill(0xFFFFFF)
    assert output.frames == [bytes([127]) * 3]
