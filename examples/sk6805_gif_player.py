# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT
"""Plays a GIF on a serpentine panel. For Linux, with Pillow.

Start it with the file's name: python sk6805_gif_player.py animation.gif
"""

import signal
import sys
import time

import board
from PIL import Image, ImageSequence, ImageStat

from adafruit_sk6805 import ANY_NEOPIXEL, SK6805
from adafruit_sk6805.matrix import Matrix

CHIP = ANY_NEOPIXEL
WIDTH, HEIGHT = 16, 16
LIMIT_MA = 2000  # for a separate supply of 2.5 A


def fitted(frame):
    """The frame at the panel's size, with black where it is transparent."""
    picture = Image.new("RGBA", frame.size, "black")
    picture.alpha_composite(frame.convert("RGBA"))
    is_small = frame.width <= WIDTH and frame.height <= HEIGHT  # pixel art must stay sharp
    return picture.resize((WIDTH, HEIGHT), Image.NEAREST if is_small else Image.BOX)


def share_of_white(picture):
    """What a picture draws, as a share of full white."""
    light = picture.convert("RGB").point(lambda level: round(255 * (level / 255) ** 2.2))
    return sum(ImageStat.Stat(light).mean) / (3 * 255)


if len(sys.argv) != 2:
    sys.exit("Give the name of a GIF file.")
try:
    with Image.open(sys.argv[1]) as gif:
        frames = [(fitted(f), f.info.get("duration") or 100) for f in ImageSequence.Iterator(gif)]
except Exception as error:  # Pillow has many kinds for a file that is damaged or cut short
    sys.exit(f"Cannot play that file: {error}")


def stop(*_):
    """A service is stopped with SIGTERM. As an exit, it ends the with block, and so ends dark."""
    signal.signal(signal.SIGTERM, signal.SIG_IGN)  # a second one must not cut that short
    sys.exit()


signal.signal(signal.SIGTERM, stop)

# With room for the heaviest picture, all are dimmed alike, and the animation does not pulse.
heaviest = max(0.01, *(share_of_white(picture) for picture, _ in frames))
limit = {"max_current_ma": LIMIT_MA, "steady_limit": heaviest}

with SK6805(board.SPI(), WIDTH * HEIGHT, chip=CHIP, gamma=2.2, **limit) as pixels:
    matrix, due = Matrix(pixels, WIDTH, HEIGHT, serpentine=True), time.monotonic()
    while True:
        for picture, milliseconds in frames:
            due += milliseconds / 1000
            if time.monotonic() < due:  # if drawing is slow, a picture is left out
                matrix.draw(picture)
                time.sleep(max(0, due - time.monotonic()))
