# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""PowerSwitch on real Blinka's DigitalInOut, with only the pin under it faked."""

import errno
import sys
import time
from functools import partial

import digitalio
import pytest

from adafruit_sk6805 import SK6805, PowerSwitch

from ..support.injection import ctrl_c, inject, lines
from ..support.wire import Recorder


class Gpio:
    """Both a pin of ``board``, and the one that Blinka makes from its id."""

    IN, OUT = 0, 1
    busy = taken = False

    def __init__(self):
        self.id, self.levels = self, []

    def init(self, mode=IN, pull=None):
        if self.busy:
            raise OSError(errno.EBUSY, "Device or resource busy")
        self.taken = True

    def value(self, level):
        assert self.taken
        if [level] != self.levels[-1:]:
            self.levels.append(level)

    def deinit(self):
        self.taken = False


@pytest.fixture(autouse=True)
def fake_pins(monkeypatch):
    def make(gpio):
        return gpio

    make.IN, make.OUT = Gpio.IN, Gpio.OUT
    monkeypatch.setattr(digitalio, "Pin", make, raising=False)
    monkeypatch.setitem(sys.modules, "digitalio", digitalio)
    monkeypatch.setattr(time, "sleep", lambda _: None)


@pytest.mark.parametrize("shared", [False, True])
def test_a_supply_that_was_kept_on_stays_on_as_a_strip_joins(shared):
    pin = Gpio()
    power = PowerSwitch(pin) if shared else pin
    kept = SK6805(Recorder(), 1, power=power)
    kept.fill(1)
    kept.deinit(keep_lit=True)
    SK6805(Recorder(), 1, power=power).fill(0)
    assert pin.levels == [0, 1]


def test_a_busy_pin_is_named_and_can_be_tried_again():
    pin, output = Gpio(), Recorder()
    switch, pin.busy = PowerSwitch(pin), True
    with pytest.raises(ValueError, match=r"power pin cannot be taken .*busy.*choose a free one"):
        SK6805(output, 1, power=switch)
    assert not output.is_open
    pin.busy = False
    SK6805(output, 1, power=switch).fill(1)
    assert pin.levels == [0, 1]


def test_a_programs_own_pin_can_be_active_low_and_is_not_freed():
    pin = Gpio()
    switch = PowerSwitch(digitalio.DigitalInOut(pin), active_high=False)
    with SK6805(Recorder(), 1, power=switch) as pixels:
        pixels.fill(1)
    assert pin.levels[-3:] == [1, 0, 1] and pin.taken


@pytest.mark.parametrize("off_after_ms", [0, 500])
def test_ctrl_c_anywhere_in_deinit_and_then_deinit_again(off_after_ms):
    for line in lines():
        pin = Gpio()
        pixels = SK6805(Recorder(), 1, power=PowerSwitch(pin, off_after_ms=off_after_ms))
        pixels.fill(1)
        if not inject(pixels.deinit, line, partial(ctrl_c, None)):
            break
        pixels.deinit()
        assert (pin.levels[-1], pin.taken, pixels.power.on) == (0, False, False)
        SK6805(Recorder(), 1, power=pin).deinit()
    assert line > 60
