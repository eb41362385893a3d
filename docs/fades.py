# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Draw the manual's fades from the bytes that the driver sends: ``make pictures``."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from adafruit_sk6805 import EC10, SK6805
from sk6805_tools import VirtualSPI, VirtualStrip

FIGURES = Path(__file__).parent / "figures"
STEPS, ORANGE, TOP = 160, (255, 128, 0), 6 / 255


def fade(dither: bool | str) -> np.ndarray:
    """The mean light of 60 virtual pixels at each brightness, over four frames."""
    leds = VirtualStrip(60)
    pixels = SK6805(VirtualSPI(leds), 60, gamma=2.2, dither=dither, auto_write=False)
    pixels.fill(ORANGE)
    shown = []
    for brightness in np.linspace(0, TOP, STEPS):
        pixels.brightness = brightness
        for _ in range(4):
            pixels.show()
            shown.append(leds.pixels)
    return np.array(shown).reshape(STEPS, -1, 3).mean(axis=1)


figure = Figure(figsize=(8, 3.3), dpi=100, layout="constrained")
for axes, dither in zip(figure.subplots(3, sharex=True), (False, True, "spatial")):
    # Scaled so that the top of the fade is full, then from linear light to a screen's levels.
    screen = (fade(dither) / (255 * TOP)).clip(0, 1) ** (1 / 2.2)
    axes.imshow([screen], aspect="auto", extent=(0, TOP, 0, 1), interpolation="nearest")
    axes.set(yticks=[], title=f"dither={dither!r}".replace("'", '"'))
axes.set_xlabel("brightness")
figure.savefig(FIGURES / "dither.png")


def limited_fade(steady: bool, fade: np.ndarray) -> list[int]:
    """The level of 72 white pixels under 300 mA, at each brightness."""
    leds, levels = VirtualStrip(72), []
    pixels = SK6805(VirtualSPI(leds), 72, chip=EC10, max_current_ma=300, steady_limit=steady)
    pixels.fill(0xFFFFFF)
    for brightness in fade:
        pixels.brightness = brightness
        levels.append(leds.pixels[0][0])
    return levels


figure, falling = Figure(figsize=(8, 2.4), dpi=100, layout="constrained"), np.linspace(1, 0, 101)
axes = figure.subplots()
for steady in (False, True):
    axes.plot(falling, limited_fade(steady, falling), label=f"steady_limit={steady}")
axes.set(xlim=(1, 0), ylim=(0, None), xlabel="brightness", ylabel="level sent")
axes.set_title("72 white EC10 under 300 mA")
axes.legend(loc="lower left")
figure.savefig(FIGURES / "limits.png")
