# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""``board``: a pin of any ordinary name, and none that tells of hardware that is not here."""

from __future__ import annotations

from ..missing import NoPin as _NoPin
from ..wire import Pin as _Pin
from ..wire import Wire as _Wire
from . import busio as _busio
from . import rig as _rig

board_id = "virtual"
I2C = STEMMA_I2C = _busio.I2C
UART = _busio.UART

_ABSENT = {
    "APA102_": "a DotStar",
    "DOTSTAR_": "a DotStar",
    "DISPLAY": "a display",
    "TFT_": "a display",
    "ESP_": "a radio",
    "RFM_": "a radio",
}
_NUMBERED = {"A": 16, "BUTTON": 5, "D": 54, "GP": 30, "IO": 49, "KEY": 13, "TOUCH": 5}
_NAMED = "BUTTON BUTTON_A BUTTON_B LED LIGHT MISO MOSI NEOPIXEL NEOPIXEL_POWER RX SCK SCL SDA TX"
_NAMED += " SCLK SLIDE_SWITCH SPEAKER SPEAKER_ENABLE SWITCH"

__all__ = ["I2C", "SPI", "STEMMA_I2C", "UART", "board_id"]
__all__.extend(_NAMED.split())
__all__.extend(f"{start}{i}" for start, count in _NUMBERED.items() for i in range(count))


def SPI() -> _Wire:
    return _rig.rig().wire("MOSI")


def __getattr__(name: str) -> _Pin:
    for start, what in _ABSENT.items():
        if name.startswith(start):
            raise _NoPin(f"{what} (board.{name})")
    return _rig.pin_named(name)


def __dir__() -> list[str]:
    return __all__
