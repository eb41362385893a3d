# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""No limit rests on a silent guess, and no setting is taken and then ignored."""

import threading

import pytest

from adafruit_sk6805 import EC10, SK6805, WS2812B, PowerBudget
from adafruit_sk6805.outputs.bitbang import BitbangOutput
from adafruit_sk6805.outputs.chain import Chain
from adafruit_sk6805.outputs.pio import PIOOutput
from adafruit_sk6805.outputs.spi import SPIOutput

from ..support.warned import caught
from ..support.wire import Bus, Recorder


@pytest.mark.parametrize("how", ["argument", "setter", "budget", "all three"])
def test_a_limit_on_an_assumed_chip_warns_once(how):
    outputs = []

    def make(**chip):
        options = {"max_current_ma": 500} if how in ("argument", "all three") else {}
        if how in ("budget", "all three"):
            options["budget"] = PowerBudget(500)
        outputs.append(Recorder())
        pixels = SK6805(outputs[-1], 60, auto_write=False, **options, **chip)
        for _ in range(2 * (how in ("setter", "all three"))):
            pixels.max_current_ma = 500
        pixels.fill(0xFFFFFF)
        pixels.show()

    (warning,) = caught(make)
    assert "5 mA" in str(warning.message) and "chip=ANY_NEOPIXEL" in str(warning.message)
    assert warning.filename == __file__
    assert not caught(lambda: make(chip=EC10)) and outputs[0].frames == outputs[1].frames


def test_no_limit_gives_no_warning():
    assert not caught(lambda: SK6805(Recorder(), 1).current_ma)


def fixed_settings():
    bus, pin = Bus(), object()
    strip = {"n": 2, "chip": WS2812B, "bpp": 4, "pixel_order": "RGB", "on_bad_timing": "raise"}
    strip.update(budget=PowerBudget(9))
    spi = {"spi": Bus(), "clock_hz": 4e6, "request_hz": 4e6, "invert": True}
    for owner, changes in (
        (SK6805(Recorder(), 1), strip),
        (SPIOutput(bus), spi),
        (PIOOutput(pin), {"pin": bus, "invert": True, "background": False}),
        (BitbangOutput(pin), {"pin": bus}),
        (Chain(Recorder()), {"output": bus}),
        (PowerBudget(5), {"max_current_ma": 6}),
    ):
        for name, value in changes.items():
            yield pytest.param(owner, name, value, id=f"{type(owner).__name__}.{name}")


@pytest.mark.parametrize(("owner", "name", "value"), list(fixed_settings()))
def test_what_cannot_change_says_so(owner, name, value):
    before = getattr(owner, name)
    with pytest.raises(AttributeError, match=f"{name} .* constructor"):
        setattr(owner, name, value)
    setattr(owner, name, before)
    assert getattr(owner, name) is before


def test_a_strips_own_chip_cannot_be_changed_behind_it():
    pixels = SK6805(Recorder(), 1, chip=WS2812B)
    pixels.chip = WS2812B
    with pytest.raises(AttributeError, match=r"chip\.replace\(idle_ma="):
        pixels.chip.idle_ma = 9
    assert SK6805(Recorder(), 1, chip=pixels.chip.replace(idle_ma=9)).current_ma == 9


def test_two_setters_that_wait_for_a_frame_both_hold():
    output, inside, go_on = Recorder(), threading.Event(), threading.Event()
    output.write = lambda frame: (inside.set(), go_on.wait(30))
    pixels = SK6805(output, 1)
    changes = {"gamma": 2.2, "color_correction": (1, 1, 0.5)}
    threads = [threading.Thread(target=pixels.show)]
    threads += [threading.Thread(target=setattr, args=(pixels, *pair)) for pair in changes.items()]
    for thread in threads:
        thread.start()
        inside.wait(30)
        thread.join(0.05)
    go_on.set()
    for thread in threads:
        thread.join()
    assert {name: getattr(pixels, name) for name in changes} == changes


def test_a_misspelt_argument_is_called_unknown():
    with pytest.raises(TypeError, match=r"^unknown argument max_curent_ma$"):
        SK6805(Recorder(), 1, max_curent_ma=100)


@pytest.mark.parametrize("make", [SPIOutput, PIOOutput, BitbangOutput])
def test_an_output_that_is_not_open_says_so(make):
    with pytest.raises(ValueError, match="not open"):
        make(Bus()).write(bytes(3))


def test_a_subclass_may_keep_a_limit_factor_of_its_own():
    class Lamp(SK6805):
        def __init__(self, output):
            self.limit_factor = 0.8
            super().__init__(output, 1, chip=EC10, max_current_ma=7.8)

    output = Recorder()
    lamp = Lamp(output)
    lamp.fill(0xFFFFFF)
    assert (lamp.limit_factor, lamp.limited, output.frames) == (0.8, True, [b"\x7f" * 3])
