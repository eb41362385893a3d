# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""rpi_ws281x's interface, through real Blinka on a Pi whose kernel and C libraries are faked."""

import sys
import textwrap

import pytest

from adafruit_sk6805 import ws281x
from adafruit_sk6805.ws281x import RGBW, Color, PixelStrip

from .support import wire
from .support.process import python
from .test_bitbang import PI4, PI5, printed

PI = """
import ctypes, os, pathlib, struct, sys, types
from unittest import mock
from adafruit_platformdetect import Detector
from Adafruit_PureIO import spi as pureio
fields = {"Hardware": "BCM2835", "Revision": os.environ["REVISION"]}
Detector.get_cpuinfo_field = lambda self, field: fields.get(field)
os.geteuid = lambda: 0
sent, leds, speed = [], {}, []

c_library = mock.MagicMock(WS2811_SUCCESS=0)
c_library.ws2811_init.return_value = 0
c_library.ws2811_channel_t_gpionum_get.return_value = 18
c_library.ws2811_channel_t_strip_type_get.return_value = c_library.WS2811_STRIP_RGB
c_library.ws2811_led_set = lambda _, i, color: leds.update({i: color.to_bytes(3, "big")})
c_library.ws2811_render = lambda _: sent.append(b"".join(leds.values())) or 0
pi5 = mock.MagicMock(neopixel_write=lambda gpio, data: sent.append(bytes(data)))
sys.modules.update(_rpi_ws281x=c_library, adafruit_raspberry_pi5_neopixel_write=pi5)
gpiod = sys.modules["gpiod"] = mock.MagicMock(__version__="1.6")
gpiod.Chip().label, gpiod.Chip().num_lines = "pinctrl-bcm2711", 54
glob = pathlib.Path.glob
pathlib.Path.glob = lambda at, name: [at / "gpiochip0"] if name == "gpiochip*" else glob(at, name)

def ioctl(_, request, argument, *more):
    if request == 0x40046B04:
        speed.append(int.from_bytes(argument, "little"))
    elif request == 0x40206B00:
        address, _, length = struct.unpack_from("QQI", argument)
        sent.append((ctypes.string_at(address, length), speed[-1]))

pureio.ioctl = ioctl
pureio.os = types.SimpleNamespace(
    path=types.SimpleNamespace(exists=bool), open=lambda *_: 99, O_RDWR=2, environ=os.environ
)
from adafruit_sk6805.ws281x import *
"""


def frames_on(revision, gpio, code, sheet="WS2812B", invert=False):
    if revision == PI5 and gpio != 10 and sys.version_info < (3, 11):
        pytest.skip("Blinka's neopixel_write needs Python 3.11 on a Pi 5")
    code = f"{PI}GPIO = {gpio}\n{textwrap.dedent(code)}\nprint(sent)"
    sent = printed(python(code, REVISION=revision, BLINKA_SKIP_DEPENDENCY_CHECK="1"))
    if gpio != 10:
        return sent
    divider = wire.even_divider(500e6 if revision == PI4 else 200e6)
    return [
        wire.spi_frame([byte ^ 255 * invert for byte in data], divider(hz), wire.SHEETS[sheet])
        for data, hz in sent
    ]


everywhere = pytest.mark.parametrize(
    ("revision", "gpio"), [(PI4, 10), (PI4, 18), (PI5, 10), (PI5, 18)]
)


@everywhere
def test_a_program_sends_the_librarys_bytes_and_stays_lit(revision, gpio):
    code = """
        strip = Adafruit_NeoPixel(2, GPIO, 800000, 10, False, 255, 0)
        strip.begin()
        strip.setPixelColor(0, Color(255, 100, 1, 9))
        strip.setPixelColorRGB(1, 7, 7, 7)
        strip.setPixelColor(2, 0xFFFFFF)
        strip.show()
        strip.setBrightness(127)
        strip.show()
        strip.setGamma([255 - level for level in range(256)])
        strip.show()
    """
    sent = [(100, 255, 1, 7, 7, 7), (50, 127, 0, 3, 3, 3), (205, 128, 255, 252, 252, 252)]
    assert frames_on(revision, gpio, code) == list(map(bytes, sent))


@everywhere
def test_the_limit_counts_a_ws2812b_and_comes_after_gamma(revision, gpio):
    code = """
        strip = PixelStrip(10, GPIO, gamma=[0] + [255] * 255, max_current_ma=100)
        strip.begin()
        strip[:] = 0x010101
        strip.show()
        assert strip.limited
    """
    (frame,) = frames_on(revision, gpio, code)
    assert 98 < wire.draw_ma(frame, wire.SHEETS["WS2812B"]) <= 100


def test_every_strip_type_and_an_inverted_line():
    orders = ["RGB", "RBG", "GRB", "GBR", "BRG", "BGR"]
    for prefix, white, sheet in (("WS2811", "", "WS2812B"), ("SK6812", "W", "SK6812_RGBW")):
        code = f"""
            for order in {orders}:
                kind = getattr(ws, "{prefix}_STRIP_" + order + "{white}")
                strip = PixelStrip(2, GPIO, invert=True, strip_type=kind)
                strip.begin()
                strip[0], strip[1] = int.from_bytes(b"WRGB", "big"), Color(5, 5, 5)
                strip.show()
                strip._cleanup()
        """
        expected = [(order + white).encode() + b"\5\5\5" + bytes(len(white)) for order in orders]
        assert frames_on(PI4, 10, code, sheet, invert=True) == expected


def test_colours_read_back_as_numbers():
    strip = PixelStrip(3, 18, brightness=9)
    strip[1:] = Color(1, 2, 3, 4)
    strip[-1] = 5
    color = strip.getPixelColorRGBW(2)
    assert (color.r, color.g, color.b, color.w) == (1, 2, 3, 4) and color == RGBW(0x04010203)
    assert strip.getPixels() == list(strip) == [0, 0x04010203, 0x04010203]
    assert (strip.numPixels(), strip.size, strip.getBrightness()) == (3, 3, 9)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("freq_hz", 400000),
        ("invert", True),
        ("brightness", 256),
        ("strip_type", 0x101000),
        ("gamma", [0] * 255),
        ("channel", 2),
        ("dma", 15),
    ],
)
def test_what_cannot_be_honoured_is_an_error(name, value):
    with pytest.raises(ValueError, match=name):
        PixelStrip(1, 18, **{name: value})


def test_show_before_begin_and_the_low_level_functions():
    with pytest.raises(RuntimeError, match=r"begin\(\)"):
        PixelStrip(1, 18).show()
    with pytest.raises(AttributeError, match="low-level"):
        ws281x.ws.new_ws2811_t()
