# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The boards that have no emulator, with only their name and their bus faked."""

import sys
import types

import pytest

from adafruit_sk6805 import ANY_NEOPIXEL, EC10, EC3210R, SK6805
from adafruit_sk6805._platform.board import advice
from adafruit_sk6805._platform.board import spi as board_spi
from adafruit_sk6805.outputs import pio_rp2350, spi
from adafruit_sk6805.outputs.chain import Chain
from adafruit_sk6805.outputs.parallel import Parallel

from ..releases.subclasses import on_an_rp2040
from ..support import wire
from ..support.wire import DIVIDERS, SHEETS, Bus


@pytest.fixture
def be(monkeypatch):
    """Have the driver's SPI believe that it is on a board. Return that board's processor."""

    def become(platform):
        cpu = types.SimpleNamespace(frequency=240_000_000)
        monkeypatch.setitem(sys.modules, "microcontroller", types.SimpleNamespace(cpu=cpu))
        monkeypatch.setattr(spi, "load", lambda _: board_spi)
        monkeypatch.setattr(board_spi, "sys", types.SimpleNamespace(platform=platform))
        return cpu

    return become


@pytest.mark.parametrize(
    ("platform", "has_spi", "line"),
    [
        ("Espressif", True, "busio.SPI(an_unused_pin, MOSI=board.D0)"),
        ("nRF52840", False, "busio.SPI(an_unused_pin, MOSI=board.D0)"),
        ("nRF52833", True, 'on_bad_timing="ignore"'),
        ("RP2350", False, "SK6805(board.D0, n)"),
        ("MicroChip SAMD51", True, "board.SPI()"),
        ("MicroChip SAMD51", False, "busio.SPI(its_clock_pin, MOSI=that_pin)"),
    ],
)
def test_each_board_is_told_what_it_can_do(monkeypatch, platform, has_spi, line):
    monkeypatch.setattr(advice, "sys", types.SimpleNamespace(platform=platform))
    monkeypatch.setitem(
        sys.modules, "board", types.SimpleNamespace(**{"SPI": 1} if has_spi else {})
    )
    assert line in advice.instead_of_pin("board.D0")


@pytest.mark.parametrize("joiner", [lambda bus: bus, Chain, lambda bus: Parallel([bus])])
def test_a_pause_is_given_in_pixels_with_the_length_that_fits(be, joiner):
    be("Espressif")
    with pytest.raises(ValueError, match=r"(\d+) pixels .*chip=EC10.*Keep to n=\1 ") as caught:
        SK6805(joiner(Bus(DIVIDERS["ESP32"])), 100, chip=ANY_NEOPIXEL, on_bad_timing="raise")
    most, bus = int(str(caught.value).split("n=")[1].split()[0]), Bus(DIVIDERS["ESP32"])
    SK6805(bus, most, chip=ANY_NEOPIXEL, on_bad_timing="raise").fill(0xFFFFFF)
    assert 4092 - 60 < len(bus.transfers[0][0].rstrip(b"\0")) <= 4092
    assert SK6805(bus, most + 1, chip=ANY_NEOPIXEL, on_bad_timing="ignore").timing_faults
    assert not SK6805(bus, 300, chip=EC10).timing_faults


@pytest.mark.parametrize("platform", ["STM32F4", "NXP IMXRT10XX"])
def test_a_polled_bus_is_doubted_but_never_refused(be, platform):
    be(platform)
    with pytest.warns(RuntimeWarning, match=r"interrupt can stretch .* SK6805\(board"):
        SK6805(Bus(DIVIDERS["STM32F405"]), 1, chip=EC3210R, on_bad_timing="raise")


def test_an_esp32s_clock_is_followed(be):
    cpu = be("Espressif")

    class Esp32Bus(Bus):
        """From 10.3 it keeps its divider while the same rate is asked for."""

        asked = None

        def configure(self, *, baudrate, **_):
            source_hz = min(cpu.frequency, 80e6)
            if baudrate != self.asked:
                self.asked, self.ratio = baudrate, -(-source_hz // baudrate)
                self.frequency = int(source_hz / self.ratio)
            self.hz = source_hz / self.ratio

    bus = Esp32Bus()
    pixels = SK6805(bus, 1, chip=EC10)
    for cpu.frequency in (240_000_000, 40_000_000, 160_000_000):
        pixels.fill(0x010203)
        assert wire.spi_frame(*bus.transfers[-1], SHEETS["EC10"]) == b"\2\1\3"


@pytest.mark.parametrize(("version", "number"), [((9, 2, 1), 31), ((9, 2, 1), 32), ((9, 2, 2), 47)])
def test_an_rp2350bs_high_pins_need_9_2_2(monkeypatch, version, number):
    implementation = types.SimpleNamespace(version=version)
    monkeypatch.setattr(pio_rp2350, "sys", types.SimpleNamespace(implementation=implementation))
    monkeypatch.setattr(pio_rp2350, "heap_in_psram", lambda: False)
    with on_an_rp2040():
        sys.platform = "RP2350"  # until the block ends
        pin = object()
        sys.modules["microcontroller"].pin = types.SimpleNamespace(**{f"GPIO{number}": pin})
        if number == 32:
            with pytest.raises(RuntimeError, match=r"CircuitPython 9\.2\.2"):
                SK6805(pin, 1)
        else:
            with SK6805(pin, 1) as pixels:
                assert pixels.waveform.t0h_ns == 300
