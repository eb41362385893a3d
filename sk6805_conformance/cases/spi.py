# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The pulses on an SPI bus."""

from adafruit_sk6805 import EC10, SK6805
from adafruit_sk6805.outputs.parallel import Parallel
from adafruit_sk6805.outputs.spi import SPIOutput

from ..helpers.bus import Bus, decode
from ..helpers.numbers import levels
from ..rig import Leds, full, refused, same


@full("SPI sends each frame inside the datasheet, at several clocks and upside down")
def _():
    for n, hz, invert in ((2, 3300000, False), (44, 3300000, False), (43, 5000000, True)):
        leds = Leds()
        bus, stored = Bus(leds.receive), levels(n, 3 * n)
        output = SPIOutput(bus, clock_hz=hz, invert=invert)
        with SK6805(output, n, chip=EC10, pixel_order="RGB") as pixels:
            pixels[:] = stored
        sent = [decode(data, bus.frequency, 255 * invert) for data in leds.frames]
        same((sent, bus.locked), ([stored, bytes(3 * n)], False))


@full("a bus that is too slow is reported, and one that fails is left unlocked")
def _():
    leds = Leds()
    slow = SPIOutput(Bus(leds.receive), clock_hz=1000000)
    refused("T0H", SK6805, slow, 1, on_bad_timing="raise")
    assert SK6805(slow, 1, on_bad_timing="ignore").timing_faults
    refused("one for each", SK6805, slow, 1)
    bus, leds.error = Bus(leds.receive), OSError("cut")
    refused(OSError("cut"), SK6805(bus, 1).show)
    assert not bus.locked
    refused("invert", SPIOutput, bus, invert="yes")


@full("timing_faults covers every wire, and a bus may be one of them")
def _():
    good, bad = Leds(), Leds()
    buses = Bus(good.receive), Bus(bad.receive)
    wires = [SPIOutput(bus, clock_hz=hz) for bus, hz in zip(buses, (3300000, 1000000))]
    refused("on wire 2, T0H", SK6805, Parallel(wires), 2, on_bad_timing="raise")
    pixels = SK6805(Parallel(wires), 2, on_bad_timing="ignore")
    pixels.fill(0x010203)
    same((pixels.waveform, decode(good.frames[0], 3300000)), (None, b"\2\1\3"))
    assert all(fault.startswith("on wire 2") for fault in pixels.timing_faults)
