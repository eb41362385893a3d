# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""``alarm``: a light sleep waits, and a deep sleep ends the run."""

from __future__ import annotations

import sys
import time as _time
from collections.abc import Sequence
from types import ModuleType

from ..inputs import BUTTON, PAD
from ..wire import Pin
from .rig import name_of, rig


class TimeAlarm:
    def __init__(
        self, *, monotonic_time: float | None = None, epoch_time: int | None = None
    ) -> None:
        if monotonic_time is not None and epoch_time is None:
            self.monotonic_time = monotonic_time
        elif epoch_time is not None and monotonic_time is None:
            self.monotonic_time = _time.monotonic() + epoch_time - _time.time()
        else:
            raise ValueError("Supply one of monotonic_time or epoch_time")

    def rings(self) -> bool:
        return _time.monotonic() >= self.monotonic_time


class PinAlarm:
    def __init__(self, pin: Pin, value: bool, edge: bool = False, pull: bool = False) -> None:
        self.pin, self.value = pin, value

    def rings(self) -> bool:
        return rig().inputs.use(name_of(self.pin), BUTTON, int(not self.value)).value == self.value


class TouchAlarm:
    def __init__(self, pin: Pin) -> None:
        self.pin = pin

    def rings(self) -> bool:
        return bool(rig().inputs.use(name_of(self.pin), PAD, 0).value)


def _submodule(name: str, kind: type) -> ModuleType:
    module = ModuleType(f"alarm.{name}")
    setattr(module, kind.__name__, kind)
    return module


time, pin, touch = map(_submodule, ("time", "pin", "touch"), (TimeAlarm, PinAlarm, TouchAlarm))
SleepMemory = bytearray
sleep_memory = SleepMemory(256)
wake_alarm: TimeAlarm | PinAlarm | TouchAlarm | None = None


def light_sleep_until_alarms(*alarms: TimeAlarm | PinAlarm | TouchAlarm) -> object:
    while alarms:
        for alarm in alarms:
            if alarm.rings():
                globals()["wake_alarm"] = alarm
                return alarm
        _time.sleep(0.005)
    return None


def exit_and_deep_sleep_until_alarms(*alarms: object, preserve_dios: Sequence[object] = ()) -> None:
    print("the program went into a deep sleep, which ends the run", file=sys.stderr)
    raise SystemExit
