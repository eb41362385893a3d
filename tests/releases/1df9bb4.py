# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What the seventh release added to the public API."""

import subclasses

from adafruit_sk6805 import EC10, SK6805

with SK6805(subclasses.Printer(), 8, chip=EC10, dither="spatial", brightness=0.01) as pixels:
    pixels.fill((25, 150, 0))
    pixels.dither = pixels.dither
    print(pixels.dither)
