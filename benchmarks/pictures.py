# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Drawing and showing 32 x 32 pixels with a limit, against adafruit_pixel_framebuf."""

from __future__ import annotations

from statistics import median

import numpy as np
from adafruit_pixel_framebuf import PixelFramebuffer
from neopixel_spi import NeoPixel_SPI
from PIL import Image

from adafruit_sk6805 import EC10, SK6805
from adafruit_sk6805.matrix import Matrix
from tests.support import firmware

from .linux import Discard, race
from .results import RATIO, Table

_ROWS = "serpentine=True"
_PANELS = "columns=True, serpentine=True, panels=(2, 2)"
_TURNED = ", panel_rotation=(0, 90, 180, 270)"
_START = """
import board, displayio, gc, time
data = bytes(64 + i * 37 % 191 for i in range(3072))
palette = displayio.Palette(256)
for i in range(256):
    palette[i] = i * 0x3B1D47 & 0xFFFFFF | 0x404040
tuples = [tuple(color.to_bytes(3, "big")) for color in palette]
def bitmap(width):
    made = displayio.Bitmap(width, 32, 256)
    for i in range(1024):
        made[i % 32 + width - 32, i // 32] = i * 37 % 256
    return made
def ms(job, frames=24):
    # The mean, with whatever collections fall among them, but not the wire's time
    job()
    total = 0
    for _ in range(frames):
        getattr(pixels, "wait", int)()
        began = time.monotonic_ns()
        job()
        total += time.monotonic_ns() - began
    print(total / frames / 1e6)
"""
_STRIP = """
from adafruit_sk6805 import EC10, SK6805
from adafruit_sk6805.matrix import Matrix
pixels = SK6805(board.GP2, 1024, chip=EC10, max_current_ma=1000, auto_write=False)
"""
_OURS = """
pixels.gamma = {gamma}
matrix, picture = Matrix(pixels, 32, 32, {wiring}), {picture}
def frame():
    matrix.draw(picture, {options})
    matrix.show()
ms(frame)
assert pixels.limited
gc.collect()
before = gc.mem_alloc()
frame()
print((gc.mem_alloc() - before) / 1024)
"""
# Its display() skips the pixels that have not changed, so every one is changed for each frame.
_PEER = """
from adafruit_pixel_framebuf import PixelFramebuffer
from neopixel import NeoPixel
pixels = NeoPixel(board.GP3, 1024, auto_write=False)
screen, pictures = PixelFramebuffer(pixels, 32, 32), [data, data[1:] + data[:1]]
def show():
    pictures.reverse()
    screen.buf[:] = pictures[0]
    screen.display()
ms(show, 4)
"""
_PEER_LIBRARIES = [
    "adafruit_pixel_framebuf",
    "adafruit_framebuf",
    "adafruit_led_animation",
    "neopixel",
]


def _board_ms(code: str, libraries: tuple[str, ...] = (), before: str = "") -> list[float]:
    return firmware.run(
        before + _START + code, libraries, compiled=True, pins=(), exact=False
    ).values


def on_board(table: Table, garbage: Table) -> None:
    (peer,) = _board_ms(_PEER, _PEER_LIBRARIES)
    bitmap = {"picture": "bitmap(32)", "options": "palette=palette"}
    scrolled = {"picture": "bitmap(512)", "options": "-480, palette=palette"}
    listed = {"picture": "bitmap(32)", "options": "palette=tuples"}
    for label, changes, most_ms, most_kb in (
        ("bytes, serpentine rows", {}, 16, 5),
        ("the same, turned by 90 degrees", {"wiring": _ROWS + ", rotation=90"}, 16, 5),
        ("bytes, four panels of serpentine columns", {"wiring": _PANELS}, 20, 5),
        ("the same, each turned another way", {"wiring": _PANELS + _TURNED}, 20, 5),
        ("8-bit Bitmap, Palette of 256", bitmap, 26, None),
        ("the same, turned by 90 degrees", {**bitmap, "wiring": _ROWS + ", rotation=90"}, 27, None),
        ("the same, scrolled from 512 wide", scrolled, None, None),
        ("8-bit Bitmap, list of 256 tuples", listed, None, None),
        ("bytes, with gamma", {"gamma": 2.2}, 47, None),
        ("bytes, with no ulab", {}, None, None),
    ):
        job = {"gamma": None, "wiring": _ROWS, "picture": "data", "options": "0", **changes}
        before = 'import sys\nsys.modules["ulab"] = sys\n' * ("ulab" in label)
        # Collections come often just before the heap grows, so try several amounts kept alive.
        ballasts = (f"ballast = [bytearray(1008) for _ in range({kb})]\n" for kb in (0, 4, 8))
        runs = [_board_ms(_STRIP + _OURS.format(**job), before=before + each) for each in ballasts]
        ms, kb = map(median, zip(*runs))
        table.compare(f"RP2040: {label}", ms, peer, most_ms)
        garbage.add(label, kb, f"under {most_kb}" if most_kb else "", ok=kb < (most_kb or 999))


def on_linux(table: Table) -> None:
    arrays = list(np.random.default_rng(6805).integers(64, 256, (2, 32, 32, 3), np.uint8))
    screen = PixelFramebuffer(NeoPixel_SPI(Discard(), 1024, auto_write=False), 32, 32)

    def peer() -> None:
        arrays.reverse()
        screen.buf[:] = arrays[0].tobytes()
        screen.display()

    for label, picture, wiring in (
        ("bytes, serpentine rows", arrays[0].tobytes(), {}),
        (
            "bytes, four panels of serpentine columns",
            arrays[0].tobytes(),
            {"columns": True, "panels": (2, 2)},
        ),
        ("NumPy array", arrays[0], {}),
        ("Pillow image", Image.fromarray(arrays[0]), {}),
    ):
        pixels = SK6805(Discard(), 1024, chip=EC10, max_current_ma=1000)
        matrix = Matrix(pixels, 32, 32, serpentine=True, **wiring)
        ours, theirs = race(lambda matrix=matrix, picture=picture: matrix.draw(picture), peer)
        table.compare(f"Linux: {label}", ours / 1000, theirs / 1000)


def measure() -> list[Table]:
    header = "draw() and show()", "Ours, ms", "pixel_framebuf, ms", RATIO, "Target"
    table = Table("pictures", *header, saved=bool(firmware.FIRMWARE))
    garbage = Table("pictures_garbage", "draw() and show()", "Garbage, KB", "Target", saved=False)
    if firmware.FIRMWARE:
        on_board(table, garbage)
    on_linux(table)
    return [table, garbage] if firmware.FIRMWARE else [table]
