# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The bring-up example, answered from what virtual LEDs show."""

import builtins
import itertools
import re
import runpy
import sys
import types

import pytest

from adafruit_sk6805 import ANY_NEOPIXEL, EC3210R, SIDE_F_RGBW, SK6812_RGBW
from sk6805_tools import VirtualSPI, VirtualStrip

from ..support import boards, firmware, pins, wire
from ..support.process import ROOT

EXAMPLE = ROOT / "examples/sk6805_bring_up.py"
NAMES = "red", "green", "blue", "white"
CHIPS = [EC3210R.replace(pixel_order="".join(order)) for order in itertools.permutations("RGB")]
CHIPS += [ANY_NEOPIXEL, SIDE_F_RGBW, SK6812_RGBW.replace(pixel_order="WRGB")]


class Builder:
    """Has soldered `count` LEDs, of which only the first `working` get their data."""

    def __init__(self, chip, count, working, mumbles=()):
        self.leds, self.count = VirtualStrip(max(working, 1), chip), count
        self.working, self.mumbles, self.most_levels = working, mumbles, 0
        self._before_answer = list(mumbles)

    def sees(self):
        lit = (zip(NAMES, pixel) for pixel in self.leds.pixels[: self.working])
        return ["+".join(name for name, level in pixel if level) or "dark" for pixel in lit]

    def answer(self, question):
        self.most_levels = max(self.most_levels, sum(map(sum, self.leds.pixels)))
        if self._before_answer:
            return self._before_answer.pop()
        self._before_answer, seen = list(self.mumbles), self.sees()
        if "FIRST" in question:
            return f" {(seen or ['dark'])[0].title()} "
        if "should" in question:
            return str(self.count)
        # Tens by the red ones, five for a green one after those, and then the blue ones.
        tail = "".join(name[0] for name in seen).rpartition("r")[2]
        return str(10 * seen.count("red") + 5 * ("g" in tail) + len(tail.rpartition("g")[2]))


@pytest.fixture(params=["full", "small"])
def bring_up(request, monkeypatch, capsys):
    def run(builder):
        board = types.SimpleNamespace(GP22=VirtualSPI(builder.leds))
        if request.param == "small":
            board.GP22 = "board.GP22"

            def send(_, frame):
                builder.leds.feed(wire.pulses_for(frame))
                builder.leds.idle(1e6)

            monkeypatch.setitem(sys.modules, "digitalio", pins)
            monkeypatch.setitem(sys.modules, "board", board)
            writer = types.SimpleNamespace(neopixel_write=send)
            monkeypatch.setitem(sys.modules, "neopixel_write", writer)
            small = types.SimpleNamespace(**runpy.run_path(ROOT / "adafruit_sk6805/small.py"))
            monkeypatch.setitem(sys.modules, "adafruit_sk6805", small)
        monkeypatch.setitem(sys.modules, "board", board)
        monkeypatch.setattr(builtins, "input", builder.answer)
        try:
            runpy.run_path(EXAMPLE)
        except SystemExit as request_to_end:
            assert not request_to_end.code
        assert set(builder.sees()) <= {"dark"} and builder.most_levels * 20 / 255 < 100
        return capsys.readouterr().out

    return run


@pytest.mark.parametrize("chip", CHIPS, ids=lambda chip: chip.pixel_order)
def test_the_line_that_it_prints_shows_the_right_colors(bring_up, chip):
    said = bring_up(Builder(chip, 23, 23))
    leds, names = VirtualStrip(23, chip), {}
    names["board"] = types.SimpleNamespace(SPI=lambda: VirtualSPI(leds), GP22=VirtualSPI(leds))
    with pytest.MonkeyPatch.context() as patch:
        patch.setitem(sys.modules, "adafruit_sk6805", wire.adafruit_sk6805)
        exec("\n".join(said.splitlines()[-2:]), names)
    names["pixels"].fill(color := (1, 2, 3, 4)[: len(chip.pixel_order)])
    assert leds.pixels == [color] * 23 and "DOUT" not in said


@pytest.mark.parametrize("chip", [EC3210R, SIDE_F_RGBW], ids=["RGB", "RGBW"])
@pytest.mark.parametrize(("count", "working"), [(60, 1), (60, 5), (60, 30), (60, 59), (1000, 437)])
def test_it_names_the_joints_where_a_chain_is_cut(bring_up, chip, count, working):
    said = bring_up(Builder(chip, count, working))
    assert re.search(f"DOUT of LED {working}, and DIN, .* of LED {working + 1}\\.", said)


def test_a_first_led_that_stays_dark_is_named(bring_up):
    said = bring_up(Builder(EC3210R, 9, 0))
    assert "LED 1 " in said and "SK6805(" not in said


def test_what_it_does_not_understand_is_asked_again(bring_up):
    said = bring_up(Builder(EC3210R, 9, 9, mumbles=("", "pink", "-1", "1.5", "9999", "²")))
    assert '9, chip=ANY_NEOPIXEL, pixel_order="GRB"' in said


@pytest.mark.parametrize("board", [boards.RP2040.param(), boards.SAMD21.param()])
def test_it_runs_on_a_board(board):
    small = board is boards.SAMD21
    pin = "microcontroller.pin." + (board.pin if small else "GPIO2")
    answers = 'answers = ["7", "30", "w", "b", "r", "g"]\ninput = lambda _: answers.pop()\n'
    code = "import microcontroller\n" + answers + EXAMPLE.read_text().replace("board.GP22", pin)
    result = firmware.run(code, ["adafruit_pixelbuf"], compiled=True, small=small, board=board)
    sheet = wire.SHEETS["EC15"]._replace(t1h=(680, 1000))
    *_, pattern, last = wire.decode(wire.edge_pulses(result.edges[board.pin]), sheet)
    assert pattern[36:40] == b"\0\x18\0\0" and last == bytes(120)
    assert "DOUT of LED 7" in result.text and 'pixel_order="GRBW"' in result.text
