# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Real Blinka, each case in its own process because Blinka detects its board once."""

import sys
import textwrap

import pytest

from ..support.process import python
from ..support.raspberry_pi import PI3, PI4, PI5, printed

# A Raspberry Pi, with only the C libraries that touch its pins faked.
PI = """
import os, sys
from unittest import mock
from adafruit_platformdetect import Detector
fields = {"Hardware": "BCM2835", "Revision": os.environ["REVISION"]}
Detector.get_cpuinfo_field = lambda self, field: fields.get(field)
ws = mock.MagicMock(WS2811_SUCCESS=0)
ws.ws2811_init.return_value = ws.ws2811_render.return_value = 0
ws.ws2811_channel_t_gpionum_get.return_value = 18
ws.ws2811_channel_t_strip_type_get.return_value = ws.WS2811_STRIP_RGB
pi5 = mock.MagicMock()
sys.modules.update(_rpi_ws281x=ws, adafruit_raspberry_pi5_neopixel_write=pi5)
sys.modules["digitalio"] = mock.Mock(DigitalInOut=lambda pin: mock.Mock(_pin=pin))
os.geteuid = lambda: 0
pin = mock.NonCallableMock(["id"], id=18)
from adafruit_sk6805 import *
"""


def on_pi(revision, code):
    if revision == PI5 and sys.version_info < (3, 11):
        pytest.skip("Blinka's neopixel_write needs Python 3.11 on a Pi 5")
    variables = {"REVISION": revision, "BLINKA_SKIP_DEPENDENCY_CHECK": "1"}
    return python(PI + textwrap.dedent(code), **variables)


def test_import_is_quiet_and_leaves_blinka_alone():
    done = python(
        "import sys, adafruit_sk6805; "
        "print(list({'board', 'adafruit_blinka', 'numpy', 'sk6805_tools'} & set(sys.modules)))"
    )
    assert (done.stdout, done.stderr) == ("[]\n", "")


def test_a_pin_on_a_pc_points_to_spi():
    done = python("import adafruit_sk6805; adafruit_sk6805.SK6805(object(), 1)")
    assert "board.SPI()" in done.stderr.splitlines()[-1]


@pytest.mark.parametrize("n", [1, 2, 3, 4])
def test_rgbw_on_the_mock_that_takes_three_bytes_at_a_time(n):
    code = f"""
        import board, adafruit_sk6805
        with adafruit_sk6805.SK6805(board.Dx_OUTPUT, {n}, bpp=4) as pixels:
            pixels.fill((1, 2, 3, 4))
            print((pixels.waveform, pixels.timing_faults))
    """
    assert printed(python(code, BLINKA_OS_AGNOSTIC="1")) == (None, ())


@pytest.mark.parametrize(
    ("revision", "t0h", "faults"),
    [
        (PI3, 417, ("T0H is 417 ns, outside 200-400 ns",)),
        (PI4, 407, ("T0H is 407 ns, outside 200-400 ns",)),
        (PI5, 375, ()),
    ],
)
def test_a_pis_fixed_pulses_are_reported(revision, t0h, faults):
    done = on_pi(revision, "p = SK6805(pin, 1); print((p.waveform.t0h_ns, p.timing_faults))")
    assert printed(done) == (t0h, faults)
    assert ("board.SPI()" in done.stderr) == bool(faults)


def test_a_pis_driver_starts_once_for_each_strip():
    code = """
        with SK6805(pin, 2, max_current_ma=20) as pixels:
            pixels.fill(0xFFFFFF)
            pixels.fill(0x010203)
        first = ws.ws2811_init.call_count
        SK6805(pin, 1).fill(0x040506)
        sent = [call.args[2] for call in ws.ws2811_led_set.call_args_list]
        print((first, ws.ws2811_init.call_count, sent[2:]))
    """
    assert printed(on_pi(PI4, code)) == (1, 2, [0x020103, 0x020103, 0, 0, 0x050406])


@pytest.mark.parametrize(
    ("revision", "code", "cause"),
    [
        (PI4, "os.geteuid = lambda: 1000; SK6805(pin, 1)", "root"),
        (PI4, "pin.id = 5; SK6805(pin, 1)", "GPIO 10"),
        (PI4, "ws.ws2811_init.return_value = -5; SK6805(pin, 1).show()", "sudo"),
        (PI5, "SK6805(pin, 30000)", "65532"),
    ],
)
def test_a_pin_that_cannot_work_points_to_spi(revision, code, cause):
    error = on_pi(revision, code).stderr.splitlines()[-1]
    assert cause in error and "board.SPI()" in error
