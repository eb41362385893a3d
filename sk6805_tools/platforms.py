# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Models of each platform's clocks, for asking the driver what it would do there."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from adafruit_sk6805 import Chip
from adafruit_sk6805._platform.board import pin as board_pin
from adafruit_sk6805._platform.board import spi as board_spi
from adafruit_sk6805._platform.cpython import pin as blinka
from adafruit_sk6805._platform.cpython.spi import PI_SPLIT
from adafruit_sk6805.outputs import pio, spi_symbols
from adafruit_sk6805.timing import Waveform, faults, reset_for, waveform_at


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
    state_machines: int = 0
    linux: bool = False
    ram_kb: int | None = None  # no program has more free than this; None if PSRAM may add to it
    small: bool = False  # whether it gets the small edition, which has only bitbang
    bitbang_bytes: int = 0  # that its neopixel_write takes from the heap for each byte
    bitbang_longest: int | None = None  # the most bytes that its neopixel_write sends properly
    last_bit_ns: int = 0  # how much shorter its neopixel_write makes the last low of each byte


PLATFORMS = (
    Platform("RP2040", _even(125e6), "RP2040", pio_hz=125_000_000, state_machines=8, ram_kb=170),
    Platform("RP2350", _even(150e6), "RP2350", pio_hz=150_000_000, state_machines=12),
    Platform("SAMD21", _whole(24e6), "SAMD21", ram_kb=14, small=True, last_bit_ns=120),
    Platform("SAMD51", _whole(24e6), "SAMD51", ram_kb=256),
    Platform("ESP32", _whole(80e6), "Espressif"),
    Platform(
        "nRF52840", _halving(32e6), "nRF52840", ram_kb=136, bitbang_bytes=16, bitbang_longest=4095
    ),
    Platform("STM32F405", _halving(42e6), "STM32", ram_kb=192),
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
    symbol_bits: int | None = None
    longest_transfer_bytes: int | None = None
    doubt: str = ""  # what may spoil the pulses, though no fault is known


def linux_transfer_bytes(chip: Chip, n: int) -> int:
    return spi_symbols.choose(chip, float).length(n * len(chip.pixel_order))


def pio_verdict(chip: Chip, system_hz: int = 125_000_000) -> Verdict:
    tick_ns, ticks = pio.fit_pio(chip)
    waveform = waveform_at(pio.pio_clock(tick_ns, ticks, system_hz), ticks, reset_for(chip))
    return Verdict("PIO", waveform, faults(chip, waveform))


@cache
def _symbols(platform: Platform, chip: Chip) -> spi_symbols.Symbols:
    # Linux echoes the clock that it is asked for. A board reports the true one.
    return spi_symbols.choose(
        chip, float if platform.linux else lambda hz: int(platform.divider(hz))
    )


def _spi_verdict(platform: Platform, chip: Chip, n: int) -> Verdict:
    chosen = _symbols(platform, chip)
    length = chosen.length(n * len(chip.pixel_order))
    hz = platform.divider(chosen.request_hz)
    waveform = chosen.waveform(hz)
    longest: int | None = board_spi.SPLITS.get(platform.port, board_spi.LONGEST)
    if platform.linux:
        longest = None if platform.port == "Pi 5" else PI_SPLIT
    found = chosen.split_faults(chip, n * len(chip.pixel_order), longest)
    if not platform.linux and length > board_spi.LONGEST:
        found = [f"the frame's {length} bytes are past one transfer of {board_spi.LONGEST}"]
    found = faults(chip, waveform) + found
    doubt = "an interrupt can stretch a pulse" * (platform.port in board_spi.POLLED)
    return Verdict("SPI", waveform, found, hz, length, chosen.ticks[2], longest, doubt)


def verdicts(platform: Platform, chip: Chip, n: int) -> list[Verdict]:
    """Each output that the platform has, best first."""
    result = [pio_verdict(chip, platform.pio_hz)] if platform.pio_hz else []
    if not platform.small:
        result.append(_spi_verdict(platform, chip, n))
    fixed = blinka.WAVEFORMS.get(platform.port) or board_pin.board_waveform(platform.port)
    if fixed:
        found = faults(chip, fixed)
        longest = blinka.LONGEST.get(platform.port, platform.bitbang_longest)
        if platform.last_bit_ns:
            t0l_ns, t1l_ns = (low - platform.last_bit_ns for low in (fixed.t0l_ns, fixed.t1l_ns))
            last = faults(chip, fixed._replace(t0l_ns=t0l_ns, t1l_ns=t1l_ns))
            found += [f"in each byte's last bit, {fault}" for fault in last if fault not in found]
        if longest and n * len(chip.pixel_order) > longest:
            found.append(f"it sends at most {longest} bytes")
        result.append(Verdict("bitbang", fixed, found, longest_transfer_bytes=longest))
    return result
