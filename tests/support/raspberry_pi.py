# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Real Blinka as a Raspberry Pi, in a process of its own."""

import ast

PI3, PI4, PI5 = "a02082", "c03111", "d04170"


def printed(done):
    assert done.returncode == 0, done.stderr
    return ast.literal_eval(done.stdout)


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
