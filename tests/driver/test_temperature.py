# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""kelvin(), against the colour-science package."""

import numpy as np
import pytest

from adafruit_sk6805 import SIDE_F_RGBW, SK6805
from adafruit_sk6805.temperature import kelvin

from ..support import boards, firmware
from ..support.process import python
from ..support.wire import Recorder

pytestmark = pytest.mark.filterwarnings("ignore:::colour")
DEGREES = range(1000, 12001, 50)


@pytest.fixture(scope="module")
def black_body():
    """The levels at each of DEGREES."""
    with np.printoptions():  # which it changes
        import colour
    observer = colour.MSDS_CMFS["CIE 1931 2 Degree Standard Observer"]

    def linear(degrees):
        xyz = colour.sd_to_XYZ(colour.sd_blackbody(degrees, observer.shape), observer)
        return colour.XYZ_to_sRGB(xyz / xyz[1], apply_cctf_encoding=False)

    lights = {degrees: (linear(degrees) / linear(6500)).clip(0) for degrees in DEGREES}
    return {degrees: 255 * light / light.max() for degrees, light in lights.items()}


@pytest.mark.parametrize("gamma", [None, 1.5, 2.2, 2.8])
def test_what_is_sent_is_within_4_levels_of_a_black_body(black_body, gamma):
    output = Recorder()
    pixels = SK6805(output, 1, pixel_order="RGB", gamma=gamma)
    for degrees, wanted in black_body.items():
        color = kelvin(degrees, gamma=gamma)
        pixels.fill(color)
        assert max(color) == 255 and {type(level) for level in color} == {int}
        assert abs(list(output.frames[-1]) - wanted).max() <= 4, degrees


@pytest.mark.parametrize("white", [2700, 4000, 6500, 10000])
@pytest.mark.parametrize("gamma", [None, 2.2])
def test_a_white_led_takes_all_that_it_can_and_the_mix_is_the_same(black_body, white, gamma):
    output = Recorder()
    pixels = SK6805(output, 1, chip=SIDE_F_RGBW, pixel_order="RGBW", gamma=gamma)
    for degrees, wanted in black_body.items():
        pixels.fill(color := kelvin(degrees, white=white, gamma=gamma))
        *rgb, w = output.frames[-1]
        mix = np.array(rgb) + black_body[white] * w / 255
        assert min(color[:3]) == 0 and max(color) == 255
        assert abs(255 * mix / mix.max() - wanted).max() <= 4, degrees


def test_known_values():
    found = [kelvin(degrees) for degrees in (1900, 2700.0, np.int16(4000), 6500)]
    assert found == [(255, 63, 0), (255, 112, 25), (255, 177, 97), (255, 255, 255)]
    assert kelvin(4000, white=4000) == (0, 0, 0, 255)


@pytest.mark.parametrize("bad", [999, 12001, float("nan"), "2700", None])
def test_a_bad_temperature_is_given_the_range(bad):
    with pytest.raises((TypeError, ValueError), match=r"degrees .* 1000 to 12000"):
        kelvin(bad)
    with pytest.raises((TypeError, ValueError), match=r"white .* 1000 to 12000"):
        kelvin(2700, white=bad or 0)


def test_nothing_else_imports_it():
    code = "import sys, adafruit_sk6805.matrix; print('adafruit_sk6805.temperature' in sys.modules)"
    assert python(code).stdout == "False\n"


@pytest.mark.parametrize("board", [boards.RP2040.param(), boards.NRF52840.param()])
def test_a_board_gives_the_same_ints(board):
    each = "[kelvin(d, white=w, gamma=g) for d in range(1000, 12001, 1333) for w, g in OPTIONS]"
    options = [(None, None), (None, 2.2), (4000, None), (6500, 2.8), (3000, 0.45)]
    code = f"""
        from adafruit_sk6805 import temperature
        kelvin, OPTIONS = temperature.kelvin, {options}
        print({each})
    """
    result = firmware.run(code, board=board, pins=(), compiled=True, exact=False)
    assert result.values == [eval(each, {"kelvin": kelvin, "OPTIONS": options})]
