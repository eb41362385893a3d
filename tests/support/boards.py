# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The emulated chips. Each has a module whose ``run`` returns the console, the edges and SPI.

A variable of the environment names each chip's UF2 file, and its tests are skipped without one.
"""

import importlib
import os
import struct
from dataclasses import dataclass

import pytest

from . import rp2350


@dataclass(frozen=True)
class Board:
    name: str  # of its emulator's module, and of its family in sk6805 plan --board
    variable: str
    family_ids: tuple  # in a UF2 file
    pin: object  # the data pin that tests use, as the emulator names it

    @property
    def uf2(self):
        return os.environ.get(self.variable)

    @property
    def emulator(self):
        return importlib.import_module(f".{self.name}", __package__)

    @property
    def missing(self):
        """What its emulator lacks on this computer, or None."""
        return rp2350.missing() if self.name == "rp2350" else None

    @property
    def needed(self):
        """The mark for a test on this board, which conftest.py acts on."""
        return pytest.mark.firmware.with_args(self)

    def param(self, *values):
        return pytest.param(self, *values, marks=self.needed, id="-".join([self.name, *values]))


RP2040 = Board("rp2040", "SK6805_FIRMWARE", (0xE48BFF56,), 2)
RP2350 = Board("rp2350", "SK6805_RP2350_FIRMWARE", (0xE48BFF57, 0xE48BFF59), 2)
NRF52840 = Board("nrf52840", "SK6805_NRF52840_FIRMWARE", (0xADA52840,), "P0_02")
# A Gemma's D1 is PA02, which a NeoKey Trinkey lacks.
_SAMD21_PIN = "PA07" if "trinkey" in os.environ.get("SK6805_SAMD21_FIRMWARE", "") else "PA02"
SAMD21 = Board("samd21", "SK6805_SAMD21_FIRMWARE", (0x68ED2B88, 0), _SAMD21_PIN)
ALL = RP2040, RP2350, NRF52840, SAMD21


def of_file(uf2):
    with open(uf2, "rb") as file:
        (family_id,) = struct.unpack("<28xI", file.read(32))
    for board in ALL:
        if family_id in board.family_ids:
            return board
    raise ValueError(f"{uf2} is not a UF2 file for {', '.join(board.name for board in ALL)}")
