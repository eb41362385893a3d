# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What sk6805 run does for someone who is building a light: rings, ulab and its messages."""

import math
import sysconfig
from pathlib import Path

import pytest
from PIL import Image

from adafruit_sk6805 import EC10
from sk6805_tools.run import missing
from sk6805_tools.run.layout import Layout
from sk6805_tools.run.standins import install, late

from ..support.process import COMMAND, call, environment

START = "import board\nfrom adafruit_sk6805 import *\n"


@pytest.fixture
def run(tmp_path):
    def start(code, *options, encoding="utf-8", **variables):
        (tmp_path / "code.py").write_text(START + code, encoding=encoding)
        return call(*COMMAND, "run", tmp_path / "code.py", *options, env=environment(**variables))

    return start


@pytest.mark.parametrize("rings", [(12, 24, 36), (36, 24, 12, 1), (1,), (2, 2, 3), (500,) * 3])
def test_a_terminal_has_a_cell_for_every_pixel_of_the_rings(rings):
    pixels = [(i + 1, 0, 0) for i in range(sum(rings))]
    rows = Layout(None, None, False, rings).rows(EC10, pixels, 80)
    assert sorted(cell for row in rows for cell in row if cell) == pixels


def test_rings_in_a_gif_run_clockwise_from_the_top_around_one_centre(run, tmp_path):
    lit = {0: 0xFF0000, 12 + 6: 0x00FF00, 36 + 18: 0x0000FF}
    code = f"SK6805(board.D5, 72)[:] = [{lit}.get(i, 0) for i in range(72)]"
    assert run(code, "--rings", "12,24,36", "--gif", tmp_path / "a.gif").returncode == 0
    with Image.open(tmp_path / "a.gif") as gif:
        image, middle = gif.convert("RGB"), gif.width / 2
    places = []
    for band in image.split():
        left, top, right, bottom = band.point(lambda level: 255 * (level > 200)).getbbox()
        x, y = (left + right) / 2 - middle, middle - (top + bottom) / 2
        places.append((round(math.degrees(math.atan2(x, y))) % 360, math.hypot(x, y)))
    assert [angle for angle, _ in places] == pytest.approx([0, 90, 180], abs=1)
    assert places[0][1] < places[1][1] < places[2][1]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (("--rings", "12,24"), "--rings 12,24 is 36 pixels, but its strip has 72"),
        (("--rings", "72", "--width", 8), "cannot go with --width"),
        *((("--rings", bad), "not like 12,24,36") for bad in ("", "12,", "0", "501", "a", "1;2")),
    ],
)
def test_rings_that_cannot_be_drawn(run, options, words):
    done = run("SK6805(board.D5, 72).fill(1)", *options)
    assert done.returncode == 2 and words in done.stderr


@pytest.mark.parametrize("line", ["from ulab import numpy as np", "import ulab.numpy as np"])
def test_ulab_is_numpy_and_the_driver_keeps_its_own_kernels(run, line):
    done = run(f"""{line}
import sys
from adafruit_sk6805.matrix import Matrix
pixels = SK6805(board.D5, 64, chip=EC10, gamma=1, max_current_ma=900)
Matrix(pixels, 8, 8).draw(np.zeros((64, 3), dtype=np.float) + np.array([1, 2, 3]))
print([name for name in sys.modules if "board.kernels" in name], np.fft.fft([1])[0].real)
""")
    assert "010203 010203" in done.stdout and done.stdout.endswith("[] 1.0\n"), done.stderr
    assert done.stderr.count("served by NumPy") == 1


@pytest.mark.parametrize(
    ("code", "status", "words"),
    [
        ("import bitops", 2, "a built-in module (bitops)"),
        ("from ulab import scipy", 2, "a built-in module (ulab.scipy)"),
        ("import ulab.utils", 2, "a built-in module (ulab.utils)"),
        ("import adafruit_neopxl8", 2, "Parallel, from adafruit_sk6805.outputs.parallel"),
        ("import busio; busio.SPI(None, MOSI=board.D5)", 1, "TypeError"),
        ("import pulseio; pulseio.PulseIn(board.D1); SK6805(board.D5, 1)", 0, "on its PulseIn"),
        ("import usb_midi; usb_midi.ports[0].read(3)", 0, "waiting for a MIDI message"),
        ("import touchio; touchio.TouchIn(board.A1).value; SK6805(board.D5, 1)", 0, "--set can"),
        ("pass", 0, "the program made no strip"),
    ],
)
def test_what_stops_a_program_is_named(run, code, status, words):
    done = run(code)
    assert done.returncode == status and words in done.stderr, done.stderr


def test_every_built_in_module_is_served_or_named():
    stubs = {path.name[:-6] for path in Path(sysconfig.get_path("purelib")).glob("*-stubs")}
    stubs -= {path.stem for path in Path(sysconfig.get_path("stdlib")).iterdir()}
    served = {*install.MODULES, *late.NAMES, "adafruit_bus_device", "adafruit_pixelbuf"}
    served.add("micropython")  # Blinka has these three
    served |= {"atexit", "math", "time", "zlib"}  # which are inside Python itself
    assert len(stubs) > 90
    for name in stubs - served:
        try:
            missing.Gate(Path("nowhere")).find_spec(name, None)
        except missing.NoModule:
            continue
        assert "put its .py" not in missing.one_line(ModuleNotFoundError(name=name)), name


def test_a_program_or_a_module_in_utf_16_is_named(run, tmp_path):
    done = run("pass", encoding="utf-16")
    assert done.returncode == 2 and "code.py is in UTF-16" in done.stderr
    (tmp_path / "mine.py").write_text("pass", encoding="utf-16")
    assert "imports is in UTF-16" in run("import mine").stderr


def test_a_text_file_is_utf_8_whatever_the_computers_own_encoding(run, tmp_path):
    (tmp_path / "text.txt").write_text("é°", encoding="utf-8")
    plain = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = run('print(ascii(open("/text.txt").read()))', **plain)
    assert done.stdout == "'\\xe9\\xb0'\n", done.stderr
