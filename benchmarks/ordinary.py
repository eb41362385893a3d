# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Ordinary programs on emulated boards, beside the stock neopixel. The driver is compiled."""

from __future__ import annotations

from concurrent.futures import ProcessPoolExecutor
from statistics import median

import adafruit_sk6805
from sk6805_tools.plan import plan
from tests.support import boards, firmware

from .results import RATIO, Table, ratio

_OURS = """from adafruit_sk6805 import EC10, SK6805
pixels = SK6805(board.GP2, {n}, chip=EC10, max_current_ma=200, {options})"""
_STOCK = """import neopixel
pixels = neopixel.NeoPixel(board.GP2, {n}, brightness=0.2, {options})"""
_LOOP = """
import board, time
ballast = [bytearray(1008) for _ in range({kb})]
{strip}
def run(frames):
    n = len(pixels)
    for k in range(frames):
        for i in range(n):
            pixels[i] = (i, k, 0)
        pixels.show()
run(5)
began = time.monotonic_ns()
run({frames})
print({frames}e9 / (time.monotonic_ns() - began))
"""
_START = """
import board, gc, time
gc.collect()
free, began = gc.mem_free(), time.monotonic_ns()
{}
pixels.fill((255, 80, 0))
ms = (time.monotonic_ns() - began) / 1e6
gc.collect()
print((free - gc.mem_free(), ms))
"""
_NRF = """
import busio, gc, time, neopixel
from microcontroller import pin
from adafruit_sk6805 import *
spi = busio.SPI(pin.P0_03, MOSI=pin.P0_02)
ballast = [bytearray(1008) for _ in range({kb})]
pixels = {strip}
for i in range(len(pixels)):
    pixels[i] = i * 0x3B1D47 & 0xFFFFFF | 0x404040
gc.collect()
began = time.monotonic_ns()
for i in range(50):
    pixels[i % 8] = 0xA0A0A0 * (i // 8 % 2)
    pixels.show()
print((time.monotonic_ns() - began) / 50e6)
"""


def _run(code: str, board: boards.Board = boards.RP2040) -> object:
    return firmware.run(
        code, ["neopixel"], compiled=True, board=board, pins=(), exact=False
    ).values[0]


def _loop_rate(strip: str, n: int, options: str) -> float:
    """Collections come often just before the heap grows, so try several amounts kept alive."""
    strip = strip.format(n=n, options=f"auto_write=False, {options}")
    programs = [_LOOP.format(kb=kb, strip=strip, frames=4500 // n) for kb in range(0, 25, 4)]
    with ProcessPoolExecutor() as pool:
        return median(pool.map(_run, programs))


def _on_a_pico(table: Table) -> None:
    for n in (30, 60, 144):
        ours, stock = _loop_rate(_OURS, n, "steady_limit=True"), _loop_rate(_STOCK, n, "")
        label = f"Pico, frames/s: {n} pixels set from tuples"
        table.add(label, ours, stock, ratio(ours, stock), "ratio 1 or more", ok=ours >= stock)
    (held, ms), (with_gamma, _), (stock_held, stock_ms) = (
        _run(_START.format(strip.format(n=30, options=options)))
        for strip, options in ((_OURS, ""), (_OURS, "gamma=2.2"), (_STOCK, ""))
    )
    table.compare("Pico, ms from the import to the light of 30 pixels", ms, stock_ms, 165)
    table.compare("Pico, bytes of RAM that they hold", held, stock_held, 45500)
    table.compare("Pico, bytes that gamma adds", with_gamma - held, 0, 9000)


def _nrf_show_ms(chip: str, n: int, limit_ma: int | None = None) -> float:
    options = f"chip={chip}, max_current_ma={limit_ma}, on_bad_timing='ignore', auto_write=False"
    return _nrf_median(f"SK6805(spi, {n}, {options})")


def _nrf_median(strip: str) -> float:
    return median(_run(_NRF.format(kb=kb, strip=strip), boards.NRF52840) for kb in (0, 8, 16))


def _on_an_nrf(table: Table, foretold: Table) -> None:
    for chip, n, most in (("EC3210R", 10, 5), ("EC3210R", 40, 10), ("ANY_NEOPIXEL", 40, 10)):
        stock = f"neopixel.NeoPixel(pin.P0_04, {n}, auto_write=False)"
        label = f"nRF52840, ms for a show() of {n} {chip} on SPI"
        table.compare(label, _nrf_show_ms(chip, n), _nrf_median(stock), most)
    for chip, n in (
        ("EC3210R", 10),
        ("EC3210R", 100),
        ("EC3210R", 240),
        ("EC10", 40),
        ("EC10", 99),
    ):
        found = plan(getattr(adafruit_sk6805, chip), n, None)["platforms"]["nRF52840"]["SPI"]
        said, rate = found["frames_per_s"], 1000 / _nrf_show_ms(chip, n, 4 * n)
        foretold.add(f"{n} {chip}", said, rate, ok=0.9 < said / rate < 1.1)


def measure() -> list[Table]:
    table = Table("ordinary", "Measure", "Ours", "neopixel", RATIO, "Target")
    _on_a_pico(table)
    if not boards.NRF52840.uf2:
        print(f"nRF52840: skipped. Set {boards.NRF52840.variable} to one of its UF2 files.")
        table.saved = False
        return [table]
    foretold = Table("plan_nrf", "Frames/s on an nRF's SPI", "sk6805 plan", "Measured", saved=False)
    _on_an_nrf(table, foretold)
    return [table, foretold]
