# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Each example, and the README's, run as a user would run it."""

import re
import shutil

import pytest
import terminalio

from ..support import kmk
from ..support.process import COMMAND, ROOT, call, readme_program, run_frames

# The first frame that is lit: its start, its length in bytes, and the most that it may draw.
EXPECTED = {
    "simpletest": ("00ff00", 90, 200),
    "rgbw": ("00ff0000", 32, 99),
    "raspberry_pi": ("8000ff000000", 180, 23),
    "usb_limit": ("101010", 90, 300),
    "shared_supply": ("154500", 120, 300),
    "led_animation": ("00", 90, 300),
    "numpy_matrix": ("b71f00", 576, 900),
    "keyboard": ("00" * 18 + "17400013", 50, 150),
    "scrolling_text": ("", 768, 2000),
    "gif_player": ("", 768, 2000),
    "battery": ("", 300, 200),
    "separate_supply": ("141414", 900, 4000),
    "service": ("0000", 90, 300),
    "four_panels": ("", 3072, 4000),
    "bring_up": ("18000000", 6, 2),
    "lamp": ("", 240, 300),
    "custom_chip": ("004020", 36, 63),
}
# The network's example is dark until it is sent something, and has tests of its own.
EXAMPLES = sorted(path for path in ROOT.glob("examples/*.py") if "sacn" not in path.name)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_example(path, tmp_path):
    if "kmk" in path.read_text():
        if not kmk.CLONE:
            pytest.skip("SK6805_KMK is not set")
        kmk.copy_into(tmp_path)
    start, size, most_ma = EXPECTED[path.stem.removeprefix("sk6805_")]
    count = 4 if re.search("kmk|battery|separate", path.read_text() + path.name) else 8
    count = 60 if "lamp" in path.name else count  # it begins dark
    arguments = ["--", ROOT / "docs/figures/demo.gif"] * ("gif" in path.name)
    frames = run_frames(shutil.copy(path, tmp_path), "--frames", count, *arguments)
    lit = next(frame["data"] for frame in frames if int(frame["data"], 16))
    assert lit.startswith(start) and len(lit) == 2 * size
    assert all(frame["current_ma"] <= most_ma and not frame["faults"] for frame in frames)


def test_the_readmes_example(tmp_path):
    (tmp_path / "code.py").write_text(readme_program())
    (frame,) = run_frames(tmp_path / "code.py")
    assert len(frame["data"]) == 180 and 195 < frame["current_ma"] <= 200


@kmk.needs_kmk
def test_the_keyboard_shows_the_same_picture_after_its_light_is_turned_off_and_on(tmp_path):
    kmk.copy_into(tmp_path)
    path = shutil.copy(ROOT / "examples/sk6805_keyboard.py", tmp_path)
    presses = [f"--set=GP8:GP4={state}" for state in ("1@3", "0@3.5", "1@4")]  # RGB_TOG
    *_, lit, _, dark, _, again = (f["data"] for f in run_frames(path, "--frames", 8, *presses))
    assert int(lit[:36], 16) and int(lit[36:], 16) and not int(dark, 16) and again == lit


def test_no_example_hides_a_missing_library():
    assert not [path for path in ROOT.glob("examples/*.py") if "ImportError" in path.read_text()]
    done = call(*COMMAND, "run", ROOT / "examples/sk6805_keyboard.py")
    assert done.returncode == 2 and "needs the module kmk" in done.stderr


def scrolled(tmp_path, text, count):
    """The frames of the scrolling text, with no pause between them."""
    code = (
        (ROOT / "examples/sk6805_scrolling_text.py").read_text().replace("sleep(0.04)", "sleep(0)")
    )
    (tmp_path / "code.py").write_text(re.sub('TEXT = ".*"', f'TEXT = "{text}"', code))
    return run_frames(tmp_path / "code.py", "--frames", count)


@pytest.mark.parametrize("letter", "gyH")
def test_scrolling_text_shows_every_dot_of_a_letter(tmp_path, letter):
    glyph = terminalio.FONT.get_glyph(ord(letter))
    left, rows = glyph.tile_index * glyph.width, range(glyph.height)
    dots = sum(bool(glyph.bitmap[left + x, y]) for x in range(glyph.width) for y in rows)
    levels = bytes.fromhex(scrolled(tmp_path, letter, 8)[-1]["data"])
    assert sum(map(bool, levels[1::3])) == dots > 10


def test_scrolling_text_is_steady_however_much_is_lit(tmp_path):
    frames = scrolled(tmp_path, "W@ #MWB", 45)
    assert not any(frame["limited"] for frame in frames) and frames[31]["current_ma"] > 700


def test_the_separate_supply_is_not_overdrawn_by_leds_of_20_ma_a_color(tmp_path):
    code = (ROOT / "examples/sk6805_separate_supply.py").read_text()
    (tmp_path / "code.py").write_text(code.replace("sleep(2)", "sleep(0)"))
    frames = [
        bytes.fromhex(frame["data"]) for frame in run_frames(tmp_path / "code.py", "--frames", 3)
    ]
    assert 3900 < max(300 + sum(frame) * 20 / 255 for frame in frames) <= 4000
