# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A lamp on an RGBW strip, with a brightness, a colour temperature, and smooth changes of both.

On a board it needs the libraries asyncio and adafruit_ticks in lib/.
"""

import asyncio
import sys
import time

import board

from adafruit_sk6805 import ANY_NEOPIXEL_RGBW, SK6805
from adafruit_sk6805.temperature import kelvin

PIN = board.GP22  # on Linux, board.SPI()
CHIP, COUNT, LIMIT_MA = ANY_NEOPIXEL_RGBW, 60, 300
WHITE_LED_K = 6500  # the white LED's own temperature, from its datasheet


def share_of(color):
    """The share of the strip's highest current that a colour draws."""
    drawn = sum(level * ma for level, ma in zip(color, CHIP.channel_ma))
    return drawn / (255 * sum(CHIP.channel_ma))


WARM_SHARE = share_of(kelvin(2700, white=WHITE_LED_K))


class Lamp:
    """Its level runs from 0 to 1, in steps that look equal to the eye."""

    def __init__(self, pixels):
        self.pixels = pixels
        self.level, self.degrees = self.start = self.goal = 0, 2700
        self.began_ns, self.seconds, self.is_moving = 0, 0, False

    def change(self, level=None, degrees=None, seconds=1):
        """Head for a new light from the present one, even in the middle of another change."""
        level = self.goal[0] if level is None else min(max(level, 0), 1)
        degrees = self.goal[1] if degrees is None else min(max(degrees, 1000), 12000)
        self.start, self.goal = (self.level, self.degrees), (level, degrees)
        self.began_ns, self.seconds, self.is_moving = time.monotonic_ns(), seconds, True

    def step(self):
        passed = (time.monotonic_ns() - self.began_ns) / 1e9
        self.is_moving = passed < self.seconds
        done = passed / self.seconds if self.is_moving else 1
        self.level = self.start[0] * (1 - done) + self.goal[0] * done
        # The eye sees equal steps in 1 / degrees.
        self.degrees = round(1 / ((1 - done) / self.start[1] + done / self.goal[1]))
        color = kelvin(self.degrees, white=WHITE_LED_K)
        # A colour that draws more than warm white is dimmed to match, so no fade meets the limit.
        self.pixels.brightness = self.level**2.2 * min(WARM_SHARE / share_of(color), 1)
        self.pixels.fill(color)
        self.pixels.show()

    async def shine(self):
        while True:
            if self.is_moving:
                self.step()
            await asyncio.sleep(0.01)


async def evening(lamp):
    """Put your own buttons or timetable here."""
    while True:
        lamp.change(level=1, degrees=5000, seconds=2)
        await asyncio.sleep(3)
        lamp.change(degrees=2200, seconds=4)
        await asyncio.sleep(2)
        lamp.change(level=0, seconds=3)  # which interrupts the last change, and keeps its goal
        await asyncio.sleep(4)


async def main(lamp):
    await asyncio.gather(evening(lamp), lamp.shine())


if sys.platform == "linux":
    import signal

    def stop(*_):
        """A service is stopped with SIGTERM. As an exit, it ends the with block, and ends dark."""
        signal.signal(signal.SIGTERM, signal.SIG_IGN)  # a second one must not cut that short
        sys.exit()

    signal.signal(signal.SIGTERM, stop)

# The steady limit makes room for warm white. Behind a diffuser, the dithering smooths dim light.
LIMIT = {"max_current_ma": LIMIT_MA, "steady_limit": WARM_SHARE}
with SK6805(PIN, COUNT, chip=CHIP, dither="spatial", auto_write=False, **LIMIT) as pixels:
    asyncio.run(main(Lamp(pixels)))
