# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Models of each platform's clocks, for asking the driver what it would do there."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

from adafruit_sk6805 import Chip
from adafruit_sk6805.outputs import _pio_program, bitbang, spi
from adafruit_sk6805.timing import Waveform, _faults, _reset_us, _waveform

from .bus import VirtualSPI
from .virtual import VirtualStrip


def _even(base_hz: float) -> Callable[[int], float]:
    return lambda hz: base_hz / (2 * math.ceil(base_hz / hz / 2))


def _whole(base_hz: float) -> Callable[[int], float]:
    return lambda hz: base_hz / math.ceil(base_hz / hz)


def _halving(base_hz: float) -> Callable[[int], float]:
    return lambda hz: base_hz / 2 ** max(0, math.ceil(math.log2(base_hz / hz)))


@dataclass(frozen=True)
class Platform:
    name: str
    divider: Callable[[int], float]  # the SPI clock given for the one asked for
    port: str  # its key in the driver's tables
    pio_hz: int = 0
    linux: bool = False


PLATFORMS = (
    Platform("RP2040", _even(125e6), "RP2040", pio_hz=125_000_000),
    Platform("RP2350", _even(150e6), "RP2350", pio_hz=150_000_000),
    Platform("SAMD21", _whole(24e6), "SAMD21"),
    Platform("SAMD51", _whole(24e6), "SAMD51"),
    Platform("ESP32", _whole(80e6), "Espressif"),
    Platform("nRF52840", _halving(32e6), "nRF52840"),
    Platform("STM32F405", _halving(42e6), "STM32"),
    Platform("Raspberry Pi 0-3", _even(250e6), "Pi 0-3", linux=True),
    Platform("Raspberry Pi 4", _even(500e6), "Pi 4", linux=True),
    Platform("Raspberry Pi 5", _even(200e6), "Pi 5", linux=True),
)


@dataclass(frozen=True)
class Verdict:
    """What one output of one platform would send."""

    output: str
    waveform: Waveform
    faults: list[str]
    clock_hz: float | None = None
    transfer_bytes: int | None = None


class _Bus(VirtualSPI):
    def __init__(self, divider: Callable[[int], float]) -> None:
        super().__init__(VirtualStrip())
        self._divider = divider

    def configure(self, *, baudrate: int = 100_000, **_: int) -> None:
        self.frequency = int(self._divider(baudrate))


def linux_transfer_bytes(chip: Chip, n: int) -> int:
    return spi.SPIOutput(_Bus(float))._plan(chip, n * len(chip.pixel_order))


def pio_verdict(chip: Chip, system_hz: int = 125_000_000) -> Verdict:
    waveform = _waveform(*_pio_program.plan(chip, system_hz), _reset_us(chip))
    return Verdict("PIO", waveform, list(_faults(chip, waveform)))


def _spi_verdict(platform: Platform, chip: Chip, n: int) -> Verdict:
    output = spi.SPIOutput(_Bus(float if platform.linux else platform.divider))
    length = output._plan(chip, n * len(chip.pixel_order))
    hz = platform.divider(output._baudrate)
    waveform = _waveform(hz, *output._ticks, output._start * 8e6 / hz)
    faults = list(_faults(chip, waveform))
    if not platform.linux:
        try:
            faults += spi._length_faults(platform.port, length)
        except ValueError as error:
            faults.append(str(error))
    return Verdict("SPI", waveform, faults, hz, length)


def verdicts(platform: Platform, chip: Chip, n: int) -> list[Verdict]:
    """Each output that the platform has, best first."""
    result = [pio_verdict(chip, platform.pio_hz)] if platform.pio_hz else []
    result.append(_spi_verdict(platform, chip, n))
    fixed = bitbang._fixed_waveform(platform.port)
    if fixed:
        result.append(Verdict("bitbang", fixed, list(_faults(chip, fixed))))
    return result
