# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Draw the colours page's dim fade from the bytes that the driver sends: ``make pictures``."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from adafruit_sk6805 import SK6805
from sk6805_tools import VirtualSPI, VirtualStrip

STEPS, ORANGE, TOP = 160, (255, 128, 0), 6 / 255


def fade(dither: bool) -> np.ndarray:
    """The mean of four frames at each brightness, as a virtual pixel shows them."""
    leds = VirtualStrip(1)
    pixels = SK6805(VirtualSPI(leds), 1, gamma=2.2, dither=dither, auto_write=False)
    pixels.fill(ORANGE)
    shown = []
    for brightness in np.linspace(0, TOP, STEPS):
        pixels.brightness = brightness
        for _ in range(4):
            pixels.show()
            shown.append(leds.pixels[0])
    return np.array(shown).reshape(STEPS, 4, 3).mean(axis=1)


figure = Figure(figsize=(8, 2.4), dpi=100, layout="constrained")
for axes, dither in zip(figure.subplots(2, sharex=True), (False, True)):
    # Scaled so that the top of the fade is full, then from linear light to a screen's levels.
    screen = (fade(dither) / (255 * TOP)).clip(0, 1) ** (1 / 2.2)
    axes.imshow([screen], aspect="auto", extent=(0, TOP, 0, 1), interpolation="nearest")
    axes.set(yticks=[], title=f"dither={dither}")
axes.set_xlabel("brightness")
figure.savefig(Path(__file__).parent / "figures" / "dither.png")
