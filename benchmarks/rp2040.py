# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Real CircuitPython on an emulated RP2040, against the stock neopixel and neopixel_spi."""

from __future__ import annotations

from statistics import median

from adafruit_sk6805 import EC10
from sk6805_tools.plan import plan
from tests.support import firmware, wire

from .results import RATIO, Table, ratio

_START = """
import board, busio, gc, time
from adafruit_sk6805 import EC10, SIDE_F_RGBW, SK6805
def mixed(pixels):
    for i in range(len(pixels)):
        pixels[i] = i * 0x3B1D47 & 0xFFFFFF | 0x404040
"""
_FILL = "pixels.fill((255, 200 - 10 * i, 100, 255))"
_FRAMES = 12
# The mean, with whatever collections fall among the frames. The wire is idle before every show().
_SHOW = """
def show_ms(pixels):
    mixed(pixels)
    pixels.show()
    gc.collect()
    total = 0
    for i in range(30):
        pixels[i % 8] = 0xA0A0A0 * (i // 8 % 2)  # so that a limit has to search each time
        getattr(pixels, "wait", int)()
        time.sleep(0.005)
        began = time.monotonic_ns()
        pixels.show()
        total += time.monotonic_ns() - began
    return total / 30e6
"""
_HEAP = """
import board, gc
def held(pin):
    gc.collect()
    before = gc.mem_alloc()
    {}
    pixels.fill(0xFFFFFF)
    gc.collect()
    return pixels, gc.mem_alloc() - before
def steady(pixels):
    pixels[0] = 0x102030
    gc.collect()
    before = gc.mem_alloc()
    for _ in range(10):
        pixels.show()
    return (gc.mem_alloc() - before) // 10
a, first = held(board.GP2)
b, second = held(board.GP3)
print((first, second, steady(a)))
"""
_ALLOCATED = """
spi = busio.SPI(board.GP6, board.GP7)
for n in (30, 1024):
    with SK6805({}, n, auto_write=False, {}) as pixels:
        mixed(pixels)
        pixels.show()
        gc.collect()
        before = gc.mem_alloc()
        pixels.show()
        print(gc.mem_alloc() - before)
"""
# Gamma, dither and a limit. The fades cross the limit in small steps and in jumps.
_SETTERS = """
import neopixel
def worst_ms(pixels, name, values):
    worst = 0
    for value in values:
        time.sleep(0.012)
        gc.collect()
        gc.disable()
        began = time.monotonic_ns()
        setattr(pixels, name, value)
        pixels.show()
        worst = max(worst, time.monotonic_ns() - began)
        gc.enable()
    return worst / 1e6
fade = [i / 20 for i in range(21)] + [0.05, 1, 0.15, 0.731]
pixels = SK6805(
    board.GP2, 30, chip=EC10, max_current_ma=100, gamma=7 / 3, dither=True, auto_write=False
)
worst = 0
for color in (0xFFFFFF, (255, 80, 0), (150, 150, 150), None):
    pixels.brightness = 0
    mixed(pixels) if color is None else pixels.fill(color)
    pixels.show()
    worst = max(worst, worst_ms(pixels, "brightness", fade))
print(worst)
print(worst_ms(pixels, "gamma", (0.1, 0.333, 1.001, 2.2, 7 / 3, 5.555, 9.999, 10)))
print(worst_ms(neopixel.NeoPixel(board.GP3, 30, auto_write=False), "brightness", fade))
"""
_STOCK = "neopixel.NeoPixel(board.GP2, 1024, brightness=0.5, auto_write=False"
_OURS = "SK6805(board.GP2, 1024, auto_write=False"


def _run(code: str, **options: object) -> firmware.Result:
    return firmware.run(code, libraries=["neopixel", "neopixel_spi"], **options)


def _frames_per_s(strip: str, bpp: int, change: str) -> float:
    """The mean rate at the pin, from the second frame to the last."""
    if bpp == 4:
        strip = strip.replace("EC10", "SIDE_F_RGBW")
    result = _run(
        f"{_START}import neopixel\npixels = {strip}, bpp={bpp})\nmixed(pixels)\n"
        f"for i in range({_FRAMES + 2}):\n    {change}\n    pixels.show()\n"
        "    assert getattr(pixels, 'limited', True)\n"
    )
    edges = result.edges[2]
    if strip != _STOCK:
        sheet = wire.SHEETS["EC10" if bpp == 3 else "SIDE_F_RGBW"]
        assert len(wire.decode(wire.edge_pulses(edges), sheet)) == _FRAMES + 2
    starts = edges[:: 1024 * bpp * 16]
    return _FRAMES * 1e9 / (starts[-1] - starts[1])


def _show_ms(*strips: str) -> list[float]:
    lines = [
        f"pixels = {strip}\nprint(show_ms(pixels))\npixels.deinit()\npixels = None\n"
        for strip in strips
    ]
    bus = "import neopixel, neopixel_spi\nspi = busio.SPI(board.GP6, board.GP7)\n"
    return _run(_START + _SHOW + bus + "".join(lines), pins=(), exact=False).values


def _heap(strip: str) -> list[tuple[int, ...]]:
    """The collector is conservative, so the result shifts with the layout. Try nine layouts."""
    programs = (f"padding = bytearray({48 * i})\n" + _HEAP.format(strip) for i in range(9))
    return list(zip(*(_run(code, pins=(), exact=False).values[0] for code in programs)))


def _allocations() -> Table:
    table = Table("rp2040_allocations", "Bytes allocated by one show()", "30 pixels", "1024 pixels")
    for label, output, options in (
        ("PIO", "board.GP2", ""),
        ("PIO, limit", "board.GP2", "chip=EC10, max_current_ma=n"),
        ("PIO, steady limit", "board.GP2", "chip=EC10, max_current_ma=n, steady_limit=True"),
        ("SPI, limit", "spi", "chip=EC10, max_current_ma=n"),
        ("PIO, gamma", "board.GP2", "gamma=2.2, brightness=0.5"),
        ("PIO, auto_white", "board.GP2", "bpp=4, auto_white=True"),
        ("PIO, dither", "board.GP2", "dither=True, brightness=0.9"),
        ("PIO, dither, limit", "board.GP2", "dither=True, chip=EC10, max_current_ma=n"),
    ):
        code = _START + _ALLOCATED.format(output, options)
        table.add(label, *_run(code, pins=(), exact=False).values)
    return table


def measure() -> list[Table]:
    table = Table("rp2040", "Measure", "Ours", "Stock", RATIO, "Target")

    def add(label: str, ours: float, stock: float, target: str = "", ok: bool = True) -> None:
        table.add(label, ours, stock, ratio(ours, stock), target, ok=ok)

    foretold = Table("plan_rates", "Frames/s on SPI", "sk6805 plan", "Measured", saved=False)

    def check_plan(n: int, show_ms: float) -> None:
        rate = plan(EC10, n, None)["platforms"]["RP2040"]["SPI"]["frames_per_s"]
        foretold.add(f"{n} pixels", rate, 1000 / show_ms, ok=0.9 < rate * show_ms / 1000 < 1.1)

    limited = _OURS + ", max_current_ma=1000, chip=EC10"
    for name, bpp, least in (("RGB", 3, 33), ("RGBW", 4, 24.55)):
        ours, stock = (_frames_per_s(strip, bpp, _FILL) for strip in (limited, _STOCK))
        add(f"frames/s: {name}, fill()", ours, stock, f"{least} or more", ours >= least)
    for name, bpp in (("RGB", 3), ("RGBW", 4)):
        ours, stock = (_frames_per_s(strip, bpp, "pixels[i] = 0") for strip in (limited, _STOCK))
        add(f"frames/s: {name}, mixed colors", ours, stock)

    stock, plain, limit, steady, gamma, both = _show_ms(
        _STOCK + ")",
        _OURS + ", brightness=0.5)",
        limited + ")",
        limited + ", steady_limit=True)",
        _OURS + ", gamma=2.2, brightness=0.5)",
        limited + ", gamma=2.2)",
    )
    stock_spi, spi = _show_ms(  # on a fresh heap, as each needs a large block
        "neopixel_spi.NeoPixel_SPI(spi, 1024, brightness=0.5, auto_write=False)",
        "SK6805(spi, 1024, brightness=0.5, auto_write=False, max_current_ma=1000, chip=EC10)",
    )
    table.compare("show(), ms: no limit", plain, stock, 1.2)
    table.compare("show(), ms: limit", limit, stock, 8)
    table.compare("show(), ms: steady limit", steady, stock, 1.5)
    add("show(), ms: gamma", gamma, stock, "ratio 1 or less", gamma <= stock)
    table.compare("show(), ms: gamma, limit", both, stock, 42)
    table.compare("show(), ms: SPI, limit", spi, stock_spi, 62)
    check_plan(1024, spi)
    stock_rgbw, white, dither, spatial = _show_ms(
        _STOCK + ", bpp=4)",
        _OURS + ", bpp=4, auto_white=True)",
        _OURS + ", dither=True)",
        _OURS + ", dither='spatial')",
    )
    table.compare("show(), ms: RGBW, auto_white", white, stock_rgbw, 12)
    table.compare("show(), ms: dither", dither, stock, 25)
    table.compare("show(), ms: spatial dither", spatial, stock, round(dither, 1))
    short = "SK6805({}, 30, auto_write=False, chip=EC10, {})"
    stock, stock_spi, limit, spi, dither, both = _show_ms(
        "neopixel.NeoPixel(board.GP2, 30, brightness=0.5, auto_write=False)",
        "neopixel_spi.NeoPixel_SPI(spi, 30, brightness=0.5, auto_write=False)",
        short.format("board.GP2", "max_current_ma=30"),
        short.format("spi", "max_current_ma=30"),
        short.format("board.GP2", "dither=True"),
        short.format("board.GP2", "dither=True, max_current_ma=30"),
    )
    add("show(), ms: 30 pixels, limit", limit, stock)
    add("show(), ms: 30 pixels, SPI, limit", spi, stock_spi)
    check_plan(30, spi)
    add("show(), ms: 30 pixels, dither", dither, stock)
    add("show(), ms: 30 pixels, dither, limit", both, stock)
    fade, new_gamma, stock = _run(_START + _SETTERS, pins=(), exact=False).values
    table.compare(
        "30 pixels, gamma, dither, limit: set brightness and show, worst ms", fade, stock, 12
    )
    table.compare(
        "30 pixels, gamma, dither, limit: set gamma and show, worst ms", new_gamma, stock, 100
    )

    ours, stock = (
        _heap(code)
        for code in (
            "from adafruit_sk6805 import EC10, SK6805; "
            "pixels = SK6805(pin, 30, chip=EC10, max_current_ma=99)",
            "import neopixel; pixels = neopixel.NeoPixel(pin, 30, brightness=0.5)",
        )
    )
    for label, column, pick, most in (
        ("heap, bytes: import and 30 pixels, median", 0, median, None),
        ("heap, bytes: the same, worst", 0, max, None),
        ("heap, bytes: a second such strip", 1, median, None),
        ("allocated by a show(), bytes", 2, max, 512),
    ):
        table.compare(label, pick(ours[column]), pick(stock[column]), most)
    return [table, _allocations(), foretold]
