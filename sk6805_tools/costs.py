# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""What a frame costs a board in time, and a strip in RAM. ``make bench`` checks these figures."""

from __future__ import annotations

from adafruit_sk6805 import Chip
from adafruit_sk6805.outputs.pio import USUAL, fit_pio
from adafruit_sk6805.outputs.spi_symbols import ulab_from

from .platforms import Platform, Verdict

#: What each wire of a ``Parallel`` on PIO adds to a ``show()``, in us: in all, and for each byte.
_WIRE_US = 800, 0.35
#: What a ``Parallel`` adds to the RAM below, and each of its wires.
_PARALLEL_KB, _WIRE_KB = 4.5, 0.85
#: The free RAM that the driver needs as .mpy, with a limit, in KB, before the pixels' own. Each has
#: 1.5 KB to spare, since the need moves by that much with the layout of the heap.
_BASE_KB = {"bitbang": 40.7, "PIO": 44.6, "SPI": 51.2}
#: What some builds add: the search for PIO's ticks, the warning about a pin's pulses, and the loop
#: for SPI symbols of an unusual length.
_SEARCH_KB, _WARNING_KB, _SYMBOLS_KB = 2.2, 2.2, 10
#: The same for ulab's kernels, and among them the meter for a long frame and the encoder for SPI.
_ULAB_KB, _METER_KB, _ENCODER_KB = 4.4, 1.4, 1
#: The base for the small edition, and the PixelBuf library that most SAMD21s need with it.
_SMALL_KB, _LIBRARY_KB = 7.3, 4


def wire_s(verdict: Verdict, size: int) -> float:
    """The time that a frame of ``size`` bytes takes on the wire, with its resets."""
    if verdict.clock_hz and verdict.transfer_bytes:
        return verdict.transfer_bytes * 8 / verdict.clock_hz
    wave = verdict.waveform
    bit_ns = max(wave.t0h_ns + wave.t0l_ns, wave.t1h_ns + wave.t1l_ns)
    return size * 8 * bit_ns / 1e9 + wave.reset_us / 1e6


def _show_us(platform: Platform, verdict: Verdict, size: int) -> tuple[float, float] | None:
    """The CPU's part of a ``show()`` of mixed colours with a limit at work, or None if unmeasured.

    It is in us: for the call, and for each byte.
    """
    if verdict.output == "PIO":
        return (1750, 1.3) if platform.name == "RP2040" else None
    bits = verdict.symbol_bits or 0
    with_ulab = size >= ulab_from(bits)
    if platform.name == "RP2040" and bits == 4:
        return (2900, 6.9) if with_ulab else (1700, 21)
    if platform.name == "nRF52840" and bits > 4:
        return (6000 + 720 * bits, 15.6 + 0.9 * bits) if with_ulab else (2500, 62)
    return None


def frames_per_s(platform: Platform, verdict: Verdict, size: int, wires: int) -> tuple[float, bool]:
    """Return the rate, and whether it counts the CPU's time. If not, it is only the wire's.

    ``size`` is the bytes on the longest wire. Only PIO sends on several at the same time.
    """
    wire = wire_s(verdict, size) * (1 if verdict.output == "PIO" else wires)
    measured = _show_us(platform, verdict, size)
    if not measured or (wires > 1 and verdict.output == "SPI"):
        return 1 / wire, False
    call_us, byte_us = measured
    cpu = (call_us + byte_us * size * wires) / 1e6
    if wires > 1:
        cpu += wires * (_WIRE_US[0] + _WIRE_US[1] * size) / 1e6
    return 1 / (max(wire, cpu) if verdict.output == "PIO" else wire + cpu), True


def small_ram_bytes(chip: Chip, n: int) -> int:
    """The small edition keeps the colours as stored, after the brightness and after the limit."""
    return round(_SMALL_KB * 1024) + 3 * n * len(chip.pixel_order)


def ram_bytes(platform: Platform, verdict: Verdict, chip: Chip, n: int, wires: int) -> int | None:
    """The free RAM that a board needs for a strip with a limit, or None on Linux."""
    if platform.linux:
        return None
    if platform.small:
        return small_ram_bytes(chip, n) + _LIBRARY_KB * 1024
    size, kb = n * len(chip.pixel_order), _BASE_KB[verdict.output]
    buffers = 3 * size  # the stored colours, the dimmed ones and the last frame sent
    uses_ulab = n > 100 or len(set(chip.channel_ma)) > 1
    if uses_ulab:  # for the meter, with its copy and its sums
        kb += _METER_KB * (n > 100)
        buffers += size + size // 4
    if verdict.output == "PIO":
        kb += _SEARCH_KB * (fit_pio(chip) != USUAL)
        buffers += size
    elif verdict.symbol_bits:
        # There is a table for each byte that a level becomes.
        buffers += ((verdict.transfer_bytes or 0) + 272 * verdict.symbol_bits) * wires
        if size >= ulab_from(verdict.symbol_bits):
            uses_ulab, kb, buffers = True, kb + _ENCODER_KB, buffers + 2 * size
        elif verdict.symbol_bits != 4:
            kb += _SYMBOLS_KB
    else:
        kb += _WARNING_KB * bool(verdict.faults)
        buffers += size * platform.bitbang_bytes
    if wires > 1:  # with a black part, and a meter for one wire
        kb += _PARALLEL_KB + _WIRE_KB * wires
        buffers += 2 * size // wires
    return round((kb + _ULAB_KB * uses_ulab) * 1024) + buffers
