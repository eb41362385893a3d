# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What the summary of sk6805 run says about a limit."""

import re

import pytest

from ..support.process import COMMAND, call

GROWING = """
import board
from adafruit_sk6805 import *
pixels = SK6805(board.D5, 20, max_current_ma=30, {})
for count in (1, 5, 9):
    pixels[:] = [(255, 160, 0)] * count + [0] * (20 - count)
"""


def summary(tmp_path, code):
    (tmp_path / "code.py").write_text(code)
    done = call(*COMMAND, "run", tmp_path / "code.py")
    assert done.returncode == 0, done.stderr
    return done.stderr


@pytest.mark.parametrize(
    ("options", "share"),
    [
        ("chip=EC10", "0.25"),  # 9 / 20 x 415 / 765
        ("chip=EC10, brightness=0.5, gamma=2", "0.11"),
        ("chip=EC10, color_correction=(1, 0.5, 0)", "0.4"),
        ("chip=SIDE_F_RGBW", "0.14"),
    ],
)
def test_the_number_that_it_gives_makes_the_limit_steady(tmp_path, options, share):
    text = summary(tmp_path, GROWING.format(options))
    assert f"share of full white: {share}\n" in text and "unevenly" in text
    setting = re.search(r"pass (steady_limit=[\d.]+)\.", text)[1]
    text = summary(tmp_path, GROWING.format(f"{options}, {setting}"))
    assert f"share of full white: {share}\n" in text and "unevenly" not in text


def test_strips_that_a_budget_dims_unlike_each_other_are_led_to_a_steady_one(tmp_path):
    code = """
import board
from adafruit_sk6805 import *
from adafruit_sk6805.outputs.chain import Chain
line, supply = Chain(board.D5), PowerBudget(100, steady={})
for pixels in [SK6805(line, n, chip=EC10, budget=supply) for n in (42, 12)]:
    pixels.fill(0xFF0000)
"""
    text = summary(tmp_path, code.format(False))
    assert "0.34 on D5, 0.34 on D5 #2" in text and "steady=True to PowerBudget" in text
    assert "unevenly" not in summary(tmp_path, code.format(True))


@pytest.mark.parametrize(
    ("options", "color", "said"),
    [
        ("max_current_ma=500, steady_limit=True, brightness=0.25", 0xFFFFFF, True),
        ("brightness=0.001", 0xFFFFFF, True),
        ("brightness=0.001, power=board.D6", 0xFFFFFF, True),
        ("gamma=2.8", 0x020202, True),
        ("brightness=0.001, dither='spatial'", 0xFFFFFF, False),
        ("brightness=0.001", 0, False),
    ],
)
def test_it_says_when_colours_were_stored_and_nothing_lit(tmp_path, options, color, said):
    code = "import board\nfrom adafruit_sk6805 import *\n"
    code += f"SK6805(board.D5, 256, chip=ANY_NEOPIXEL, {options}).fill({color})"
    assert ("stored for D5, but every frame was black" in summary(tmp_path, code)) == said
