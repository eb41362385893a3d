# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A board's modules with one pin, which prints or keeps each frame. For CPython and micropython."""

import sys

frames, events = [], []


class DigitalInOut:
    def __init__(self, pin):
        self.pin, self.free = pin, False

    def switch_to_output(self, value=False):
        events.append((self.pin, value))

    def deinit(self):
        self.free = True
        events.append((self.pin, "free"))


def neopixel_write(io, frame):
    if io.free:
        raise ValueError("Object has been deinitialized")
    frames.append(bytes(frame))


NEOPIXEL, NEOPIXEL_POWER = "pixel", "power"
MODULES = {name: sys.modules[__name__] for name in ("board", "digitalio", "neopixel_write")}
