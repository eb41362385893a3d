# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What every case uses. Nothing here takes an expected value from the driver.

This module also stands in for ``board``, ``digitalio`` and ``neopixel_write``.
"""

import gc
import sys


def churn():
    """Collect garbage and write over it, so that anything that points into it goes wrong."""
    if sys.implementation.name != "cpython":
        gc.collect()
        for i in range(80):
            b"\xa5" * (60 if i < 40 else 12)


class Pin:
    """``level`` is None while it is free. ``error`` is raised in place of sending a frame."""

    level = error = None

    def __init__(self):
        self.frames = []

    def receive(self, frame):
        if self.error:
            raise self.error
        self.frames.append(bytes(bytearray(frame)))  # on 9.0, bytes() of PixelBuf's is no copy
        if len(self.frames) < 3:
            churn()


class DigitalInOut:
    def __init__(self, pin):
        if getattr(pin, "level", 0) is not None:
            raise ValueError("pin in use") if isinstance(pin, Pin) else TypeError("not a Pin")
        self.pin, pin.level = pin, False

    def switch_to_output(self, value=False):
        self.pin.level = value

    value = property(lambda self: self.pin.level, switch_to_output)

    def deinit(self):
        self.pin.level = None


def neopixel_write(io, frame):
    io.pin.receive(frame)


for name in ("board", "digitalio", "neopixel_write"):
    sys.modules[name] = sys.modules[__name__]

import adafruit_sk6805 as driver  # noqa: E402

#: What a strip is given as its output. For the full edition, ``steps`` puts an output object here.
Leds = Pin
FULL = hasattr(driver, "Chip")
#: Whether colours are taken as the built-in PixelBuf takes them. See the table of editions.
NATIVE = FULL or not hasattr(driver.SK6805, "parse_byteorder")
cases, tally = [], [0, 0, 0]


def both(promise):
    """Mark a case for both editions. If it cannot run here, it returns what it needs."""
    return lambda case: cases.append((promise, case))


# These mark a case for one edition. id() is a decorator that does nothing with it.
full, small = (both, lambda _: id) if FULL else (lambda _: id, both)


def run_cases():
    while cases:
        promise, case = cases.pop(0)
        try:
            detail = case()
            result = 2 if detail else 0
        except Exception as error:
            result, detail = 1, repr(error)
        tally[result] += 1
        print(("ok  ", "FAIL", "skip")[result], promise, f"({detail})" if detail else "")
    return not tally[1]


def strip(n, chip="EC10", **options):
    """Return a strip, and the list of the frames that it sends."""
    leds = Leds()
    pixels = driver.SK6805(leds, n, chip=getattr(driver, chip), **options)
    churn()
    return pixels, leds.frames


def same(got, wanted):
    if got != wanted:  # this file is compiled without asserts for a SAMD21
        raise AssertionError(got, wanted)


def refused(wanted, call, *args, **options):
    """The call must raise an error of ``wanted``'s type, with its words in the message.

    Words alone stand for a TypeError or a ValueError, in which the two editions differ.
    """
    kinds = (TypeError, ValueError) if isinstance(wanted, str) else type(wanted)
    try:
        call(*args, **options)
    except kinds as error:
        if str(wanted) not in str(error):
            raise
    else:
        raise AssertionError("not refused", args, options)
