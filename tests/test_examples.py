# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Each example, and the README's, run as a user would run it."""

import shutil

import pytest

from .support import kmk
from .support.process import COMMAND, ROOT, call, readme_program, run_frames

# The first frame that is lit: its start, its length in bytes, and the most that it may draw.
EXPECTED = {
    "simpletest": ("00ff00", 90, 200),
    "rgbw": ("00ff0000", 32, 99),
    "raspberry_pi": ("8000ff000000", 180, 23),
    "usb_limit": ("101010", 300, 350),
    "shared_supply": ("50ff00", 120, 300),
    "led_animation": ("00", 90, 60),
    "numpy_matrix": ("be2100", 576, 900),
    "keyboard": ("00" * 18 + "47c5003a", 50, 150),
    "custom_chip": ("004020", 36, 63),
}


@pytest.mark.parametrize("path", sorted(ROOT.glob("examples/*.py")), ids=lambda path: path.stem)
def test_example(path, tmp_path):
    if "kmk" in path.read_text():
        if not kmk.CLONE:
            pytest.skip("SK6805_KMK is not set")
        kmk.copy_into(tmp_path)
    start, size, most_ma = EXPECTED[path.stem.removeprefix("sk6805_")]
    frames = run_frames(
        shutil.copy(path, tmp_path), "--frames", 4 if "kmk" in path.read_text() else 8
    )
    lit = next(frame["data"] for frame in frames if int(frame["data"], 16))
    assert lit.startswith(start) and len(lit) == 2 * size
    assert all(frame["current_ma"] <= most_ma and not frame["faults"] for frame in frames)


def test_the_readmes_example(tmp_path):
    (tmp_path / "code.py").write_text(readme_program())
    (frame,) = run_frames(tmp_path / "code.py")
    assert len(frame["data"]) == 180 and 195 < frame["current_ma"] <= 200


@kmk.needs_kmk
def test_the_keyboards_keys_can_be_worked(tmp_path):
    kmk.copy_into(tmp_path)
    path = shutil.copy(ROOT / "examples/sk6805_keyboard.py", tmp_path)
    *_, lit, _, dark = run_frames(path, "--frames", 6, "--set", "GP8:GP4=1@3")  # RGB_TOG
    assert int(lit["data"], 16) and not int(dark["data"], 16)


def test_no_example_hides_a_missing_library():
    assert not [path for path in ROOT.glob("examples/*.py") if "ImportError" in path.read_text()]
    done = call(*COMMAND, "run", ROOT / "examples/sk6805_keyboard.py")
    assert done.returncode == 2 and "needs the module kmk" in done.stderr
