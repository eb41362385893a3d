# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""An SPI bus, and a decoder of its bytes that shares nothing with the driver's encoder."""


class Bus:
    """Gives the clock that it is asked for, up to ``fastest``, and each transfer to ``receive``."""

    def __init__(self, receive, fastest=32000000):
        self.write, self.fastest, self.locked = receive, fastest, False

    def try_lock(self):
        was, self.locked = self.locked, True
        return not was

    def unlock(self):
        self.locked = False

    def configure(self, baudrate, polarity, phase, bits):
        self.frequency = min(baudrate, self.fastest)


def _runs(data, flip):
    """Yield the ticks of the first low, and then of each high and each low in turn."""
    level = ticks = 0
    for byte in data:
        for shift in range(7, -1, -1):
            if ((byte ^ flip) >> shift) & 1 != level:
                yield ticks
                level, ticks = 1 - level, 0
            ticks += 1
    yield ticks


def decode(data, hz, flip=0):
    """Return the frame, once sure that every pulse and both resets suit an EC10."""
    tick_ns, runs, frame = 1e9 / hz, _runs(data, flip), bytearray()
    assert next(runs) * tick_ns > 80000, "the first reset is missing"
    period_ns = 1200
    for bit, high in enumerate(runs):
        assert 1200 <= period_ns < 20000, bit
        high_ns, low_ns = high * tick_ns, next(runs) * tick_ns
        assert 200 <= high_ns <= 400 or 600 <= high_ns <= 1000, high_ns
        period_ns = high_ns + low_ns
        if not bit % 8:
            frame.append(0)
        frame[-1] = (frame[-1] << 1) | (high_ns > 500)
    assert low_ns > 80000, "the last reset is missing"
    return frame
