# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""CPython: this driver against neopixel_spi and Pi5Neo, on a bus that discards its writes."""

from __future__ import annotations

import gc
import itertools
import timeit
import tracemalloc
from collections.abc import Callable
from statistics import mean
from typing import Any
from unittest import mock

import numpy as np
from neopixel_spi import NeoPixel_SPI

from adafruit_sk6805 import EC10, SIDE_F_RGBW, SK6805
from adafruit_sk6805._platform.cpython import spi as spidev
from tests.support.spidev import fake_spidev

from .results import RATIO, Table, ratio

Jobs = dict[str, Callable[[], object]]
N = 1024
TARGETS = {
    "load bytes, show()": 60,
    "load NumPy, show()": 60,
    "show()": 50,
    "fill()": 100,
    "change brightness": 100,
    "pixels[:] = tuples": 6,
    "pixels[i] = tuple, for all": 3,
}


class Discard:
    """Both a busio.SPI and a spidev.SpiDev."""

    def try_lock(self) -> bool:
        return True

    def configure(self, *, baudrate: int, **_: int) -> None:
        self.frequency = baudrate

    def write(self, *_: object) -> None:
        pass

    unlock = open = xfer3 = write


def _frames(n: int, bpp: int) -> list[np.ndarray]:
    """Frames of unlike brightness, so that the limiter cannot reuse its last answer."""
    dice = np.random.default_rng(6805)
    return [dice.integers(0, top, (n, bpp), np.uint8) for top in (256, 200, 230)]


def _pixelbuf_jobs(pixels: Any, frames: list[np.ndarray], flat: bool) -> Jobs:
    lists = [list(map(tuple, frame.tolist())) for frame in frames]
    colors, levels = lists[0], itertools.cycle((0.4, 0.5))

    def loader(sources: list[Any]) -> Callable[[], None]:
        turns = itertools.cycle(sources if flat else lists)

        def load() -> None:
            pixels[:] = next(turns)
            pixels.show()

        return load

    def each() -> None:
        for i, color in enumerate(colors):
            pixels[i] = color

    def brightness() -> None:
        pixels.brightness = next(levels)

    jobs: list[Callable[[], object]] = [
        loader([frame.tobytes() for frame in frames]),
        loader(frames),
        pixels.show,
        lambda: pixels.fill(colors[0]),
        brightness,
        lambda: pixels.__setitem__(slice(None), colors),
        each,
    ]
    return dict(zip(TARGETS, jobs))


def ours(bus: Any, n: int = N, bpp: int = 3, **options: Any) -> Jobs:
    pixels = SK6805(
        bus,
        n,
        chip=EC10 if bpp == 3 else SIDE_F_RGBW,
        brightness=0.5,
        auto_write=False,
        max_current_ma=2 * n,
        **options,
    )
    if "gamma" in options:
        pixels.max_current_ma = 0.8 * n
    jobs = _pixelbuf_jobs(pixels, _frames(n, bpp), flat=True)
    for _ in range(3):
        jobs["load bytes, show()"]()
        assert pixels.limited, "the limiter must be at work"
    return jobs


def theirs(bus: Any, n: int = N, bpp: int = 3) -> Jobs:
    pixels = NeoPixel_SPI(bus, n, bpp=bpp, brightness=0.5, auto_write=False)
    jobs = _pixelbuf_jobs(pixels, _frames(n, bpp), flat=False)
    jobs["load bytes, show()"]()
    return jobs


def pi5neo() -> Jobs:
    """It has no brightness, limit or slices, so it does less than the other two."""
    try:
        from pi5neo import Pi5Neo
    except ImportError:
        return {}
    with mock.patch("spidev.SpiDev", Discard):
        strip = Pi5Neo(num_leds=N, quiet_mode=True)
    colors = _frames(N, 3)[0].tolist()

    def each() -> None:
        for i, color in enumerate(colors):
            strip.set_led_color(i, *color)

    def load() -> None:
        each()
        strip.update_strip(None)

    return {
        "load bytes, show()": load,
        "load NumPy, show()": load,
        "show()": lambda: strip.update_strip(None),
        "fill()": lambda: strip.fill_strip(1, 2, 3),
        "pixels[i] = tuple, for all": each,
    }


def race(*jobs: Callable[[], object]) -> list[float]:
    """Return each job's mean time in us. They take turns, so that noise falls on all alike."""
    timers = [timeit.Timer(job, gc.enable) for job in jobs]  # timeit would stop the collector
    counts = [3 * max(1, round(0.001 / timer.timeit(1))) for timer in timers]
    rounds = [[t.timeit(c) / c * 1e6 for t, c in zip(timers, counts)] for _ in range(40)]
    return [mean(times) for times in zip(*rounds)]


def _main_jobs() -> Table:
    table = Table("linux", "Job", "Ours, us", "neopixel_spi, us", RATIO, "Target", "Pi5Neo, us")
    mine, peer, third = ours(Discard()), theirs(Discard()), pi5neo()
    for job, target in TARGETS.items():
        a, b, *c = race(*(jobs[job] for jobs in (mine, peer, third) if job in jobs))
        table.add(
            job, a, b, ratio(a, b), f"1/{target} or less", c[0] if c else "", ok=b / a >= target
        )
    return table


def _variants() -> Table:
    table = Table("linux_variants", "Load bytes, show()", "Ours, us", "neopixel_spi, us", RATIO)
    job = "load bytes, show()"
    with fake_spidev(1 << 20, keep=False, pi=False) as (blinka, _):
        with mock.patch.object(spidev, "read_bufsiz", return_value=1 << 20):
            through_blinka = ours(blinka, on_bad_timing="ignore")
        for name, mine, peer in (
            ("RGBW", ours(Discard(), bpp=4), theirs(Discard(), bpp=4)),
            ("gamma (ours only)", ours(Discard(), gamma=2.2), theirs(Discard())),
            ("dither (ours only)", ours(Discard(), dither=True), theirs(Discard())),
            (
                "auto_white (ours only)",
                ours(Discard(), bpp=4, auto_white=True),
                theirs(Discard(), bpp=4),
            ),
            ("through Blinka to the ioctl", through_blinka, theirs(blinka)),
        ):
            a, b = race(mine[job], peer[job])
            table.add(name, a, b, ratio(a, b))
    return table


def _peak_kb(make: Callable[[int], Any], n: int) -> float:
    """The most that a strip holds, with what one frame allocates."""
    tracemalloc.start()
    make(n).show()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1000


def _growth() -> Table:
    table = Table("linux_growth", "Measure", "Ours", "neopixel_spi")
    job, sizes = "load bytes, show()", (N, 10 * N)
    times = [race(*(jobs(Discard(), n)[job] for n in sizes)) for jobs in (ours, theirs)]
    growth = [large / small for small, large in times]
    table.add("time for 10,240 pixels ÷ time for 1,024", *growth, ok=growth[0] <= 10.5)
    makers = (
        lambda n: SK6805(Discard(), n, chip=EC10, brightness=0.5, max_current_ma=n),
        lambda n: NeoPixel_SPI(Discard(), n, brightness=0.5),
    )
    small, large = ([_peak_kb(make, n) for make in makers] for n in sizes)
    table.add("peak memory for 1,024 pixels, KB", *small)
    table.add("peak memory for 10,240 pixels, KB", *large, ok=large[0] / small[0] <= 10.5)
    return table


def measure() -> list[Table]:
    return [_main_jobs(), _variants(), _growth()]
