# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""What a frame costs a board in time, and a strip in RAM. ``make bench`` checks these figures."""

from __future__ import annotations

from adafruit_sk6805 import Chip
from adafruit_sk6805._platform import ULAB_SPI_FROM

from .platforms import Platform, Verdict

#: The CPU's part of a ``show()`` of mixed colours with a limit at work, in us: for the call, and
#: for each byte. Only the emulated RP2040 has been measured.
_SHOW_US = {("RP2040", "PIO"): (1750, 1.3), ("RP2040", "SPI"): (2900, 6.9)}
_SHORT_SPI_US = 1700, 21  # with the plain loops that a short strip uses
#: What each wire of a ``Parallel`` on PIO adds to that, to weigh and send its part.
_WIRE_US = 800, 0.35
#: What a ``Parallel`` adds to the RAM below, and each of its wires.
_PARALLEL_KB, _WIRE_KB = 4.5, 0.85
#: The free RAM that the driver needs as .mpy, with a limit, in KB, before the pixels' own.
_BASE_KB = {"bitbang": 41.7, "PIO": 47.6, "SPI": 51.2}
_METER_KB = 7.4  # the code that weighs a long frame
#: The same for the small edition, with the 4 KB of the PixelBuf library that most SAMD21s need.
_SMALL_KB = 11.3


def wire_s(verdict: Verdict, size: int) -> float:
    """The time that a frame of ``size`` bytes takes on the wire, with its resets."""
    if verdict.clock_hz and verdict.transfer_bytes:
        return verdict.transfer_bytes * 8 / verdict.clock_hz
    wave = verdict.waveform
    bit_ns = max(wave.t0h_ns + wave.t0l_ns, wave.t1h_ns + wave.t1l_ns)
    return size * 8 * bit_ns / 1e9 + wave.reset_us / 1e6


def frames_per_s(platform: Platform, verdict: Verdict, size: int, wires: int) -> tuple[float, bool]:
    """Return the rate, and whether it counts the CPU's time. If not, it is only the wire's.

    ``size`` is the bytes on the longest wire. Only PIO sends on several at the same time.
    """
    wire = wire_s(verdict, size) * (1 if verdict.output == "PIO" else wires)
    call_us, byte_us = _SHOW_US.get((platform.name, verdict.output), (0, 0))
    # Symbols of any other length go through a slower encoder, which has not been measured.
    if (
        not call_us
        or verdict.symbol_bits not in (None, 4)
        or (wires > 1 and verdict.output == "SPI")
    ):
        return 1 / wire, False
    if verdict.output == "SPI" and size < ULAB_SPI_FROM:
        call_us, byte_us = _SHORT_SPI_US
    cpu = (call_us + byte_us * size * wires) / 1e6
    if wires > 1:
        cpu += wires * (_WIRE_US[0] + _WIRE_US[1] * size) / 1e6
    return 1 / (max(wire, cpu) if verdict.output == "PIO" else wire + cpu), True


def ram_bytes(platform: Platform, verdict: Verdict, chip: Chip, n: int, wires: int) -> int | None:
    """The free RAM that a board needs for a strip with a limit, or None on Linux."""
    if platform.linux:
        return None
    size = n * len(chip.pixel_order)
    if platform.small:  # the stored colours, and those after the brightness and after the limit
        return round(_SMALL_KB * 1024) + 3 * size
    frames = 3 * size  # the stored colours, the dimmed ones and the last frame sent
    if n > 100 or len(set(chip.channel_ma)) > 1:  # the meter is used, with its copy and its sums
        frames += round(_METER_KB * 1024) + size + size // 4
    bitbang = size * platform.bitbang_bytes
    ulab_copy = 2 * size if size >= ULAB_SPI_FROM else 0
    tables = 272 * (verdict.symbol_bits or 0)  # one for each byte that a level becomes
    spi = ((verdict.transfer_bytes or 0) + tables) * wires + ulab_copy
    output = {"PIO": size, "SPI": spi, "bitbang": bitbang}[verdict.output]
    if wires > 1:  # with a black part, and a meter for one wire
        output += round((_PARALLEL_KB + _WIRE_KB * wires) * 1024) + 2 * size // wires
    return round(_BASE_KB[verdict.output] * 1024) + frames + output
