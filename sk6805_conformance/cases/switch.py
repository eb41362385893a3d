# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""PowerSwitch, with everything else that a strip can have."""

import sys
import time

from adafruit_sk6805 import EC10, SK6805, PowerBudget, PowerSwitch
from adafruit_sk6805.compat import use_for_neopixel
from adafruit_sk6805.outputs.chain import Chain
from adafruit_sk6805.outputs.spi import SPIOutput

from ..helpers.bus import Bus
from ..helpers.heap import Frugal, allocates_nothing
from ..rig import Leds, Pin, full, refused, same


class Supplied(Leds):
    """LEDs that must have their supply whenever they are sent a frame."""

    def __init__(self, switch):
        super().__init__()
        self.switch = switch

    def write(self, frame):
        assert self.switch.pin.level == self.switch.active_high
        self.receive(frame)


def on(switch, n=1, **options):
    return SK6805(Supplied(switch), n, chip=EC10, power=switch, **options)


@full("strips share an active-low switch, which is freed with the last of them")
def _():
    switch = PowerSwitch(Pin(), active_high=False, settle_ms=0)
    a, b, levels = on(switch), on(switch), []
    for pixels, color in ((a, 0), (a, 1), (b, 1), (a, 0), (b, 0), (b, 1)):
        pixels.fill(color)
        levels.append((switch.on, switch.pin.level))
    same(levels, [(state, not state) for state in (False, True, True, True, False, True)])
    b.deinit()
    same(switch.pin.level, True)
    a.deinit()
    same((switch.pin.level, len(a.output.frames)), (None, 2))


@full("what is left lit keeps the supply on, until a new strip takes its line")
def _():
    switch = PowerSwitch(Pin())
    a, b = on(switch), on(switch)
    a.fill(1)
    a.deinit(keep_lit=True)
    b.deinit()
    same(switch.pin.level, True)
    for power in (switch, switch.pin):
        again = SK6805(a.output, 1, power=power)
        same(switch.pin.level, False)
        again.fill(1)
        again.deinit(keep_lit=True)


@full("off_after_ms takes effect at the first show() or wait() after that time")
def _():
    if not hasattr(time, "monotonic"):
        return "it needs time.monotonic()"
    patient, brief = (on(PowerSwitch(Pin(), off_after_ms=ms)) for ms in (3600000, 2))
    for pixels in (patient, brief):
        for later in (pixels.show, pixels.wait):
            pixels.fill(1)
            pixels.fill(0)
            time.sleep(0.005)
            assert pixels.power.on and pixels.current_ma > 0
            later()
            same(pixels.power.on, pixels is patient)
        pixels.deinit()
        same(pixels.power.pin.level, None)


@full("a dithered cycle with any light in it keeps the supply on")
def _():
    pixels = on(PowerSwitch(Pin()), dither=True, brightness=0.25)
    pixels.fill(1)
    for _ in range(3):
        pixels.show()
        assert pixels.power.on
    same(sorted(frame[2] for frame in pixels.output.frames), [0, 0, 0, 1])


@full("a chain has one switch, and is sent whole when the supply returns")
def _():
    switch = PowerSwitch(Pin())
    leds = Supplied(switch)
    line = Chain(leds)
    a, b = SK6805(line, 1, power=switch), SK6805(line, 1, power=switch)
    for power in (None, Pin()):
        refused("one PowerSwitch", SK6805, line, 1, power=power)
    for pixels, color in ((a, 0), (b, 2), (b, 0), (a, 0), (a, 1)):
        pixels.fill(color)
    same(leds.frames, [b"\0\0\0\0\0\2", bytes(6), b"\0\0\1\0\0\0"])


@full("a budget keeps room for the idle current of a strip that is switched off")
def _():
    budget = PowerBudget(40)
    dark = on(PowerSwitch(Pin()), 100, budget=budget)
    lit = SK6805(Leds(), 1, chip=EC10, budget=budget)
    lit.fill(0xFFFFFF)
    assert dark.current_ma == 0 and 9.9 < lit.current_ma <= 10


@full("a frame that fails leaves the supply as it was")
def _():
    pixels = on(PowerSwitch(Pin()))
    pixels.output.error = OSError("cut")
    refused(OSError("cut"), pixels.fill, 1)
    assert not pixels.power.on
    pixels.output.error = None
    pixels.fill(1)
    pixels.output.error = OSError("cut")
    refused(OSError("cut"), pixels.fill, 0)
    assert pixels.power.on
    refused(OSError("cut"), pixels.deinit)
    same(pixels.power.pin.level, None)


@full("a bad switch, or an output that rests high, is refused and takes no pin")
def _():
    pin, leds = Pin(), Leds()
    for name, value in (("active_high", "no"), ("settle_ms", -1), ("off_after_ms", "1")):
        refused(name, PowerSwitch, pin, **{name: value})
        refused(AttributeError("constructor"), setattr, PowerSwitch(pin), name, value)
    refused("line high", SK6805, SPIOutput(Bus(leds.receive), invert=True), 1, power=pin)
    refused("another pin", SK6805, leds, 1, power=leds)
    refused("too little", SK6805, leds, 9, chip=EC10, budget=PowerBudget(1), power=pin)
    same((pin.level, leds.level), (None, None))
    with SK6805(leds, 1, power=pin):
        refused("one PowerSwitch", SK6805, Leds(), 1, power=pin)


@full("every strip that a library makes shares the pin given to use_for_neopixel()")
def _():
    pin = Pin()
    use_for_neopixel(power=pin)
    neopixel = sys.modules.pop("neopixel")
    same(pin.level, None)
    with neopixel.NeoPixel(Leds(), 1), neopixel.NeoPixel(Leds(), 1) as second:
        second.fill(1)
        same(pin.level, True)


@full("with a switch too, the way to black allocates nothing")
def _():
    if sys.implementation.name == "cpython":
        return "it needs gc.mem_alloc()"
    leds = Frugal()
    allocates_nothing(leds, SK6805(leds, 9, power=Pin()))


@full("a strip that is refused leaves the supply of kept LEDs on")
def _():
    for shared in (False, True):
        pin, leds, budget = Pin(), Leds(), PowerBudget(20)
        power = PowerSwitch(pin) if shared else pin
        kept = SK6805(leds, 1, chip=EC10, budget=budget, power=power)
        kept.fill(1)
        kept.deinit(keep_lit=True)
        refused("too little", SK6805, leds, 100, chip=EC10, budget=budget, power=power)
        same(pin.level, True)
        SK6805(Leds(), 1, power=power).deinit()
        same(pin.level, True)
        SK6805(leds, 1, power=power).deinit()
        same(pin.level, None)
