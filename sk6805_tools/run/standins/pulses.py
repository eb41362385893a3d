# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""``pwmio`` and ``pulseio``: outputs lead nowhere, and no pulse ever arrives."""

from __future__ import annotations

import time
from collections.abc import Sequence

from ..wire import Pin
from .rig import Device, check_range, rig


class PWMOut(Device):
    def __init__(
        self,
        pin: Pin,
        *,
        duty_cycle: int = 0,
        frequency: int = 500,
        variable_frequency: bool = False,
    ) -> None:
        self._claim(pin)
        self.duty_cycle, self._frequency, self._variable = duty_cycle, frequency, variable_frequency

    @property
    def duty_cycle(self) -> int:
        return self._duty_cycle

    @duty_cycle.setter
    def duty_cycle(self, value: int) -> None:
        check_range("duty_cycle", value, 0, 65535)
        self._duty_cycle = value

    @property
    def frequency(self) -> int:
        return self._frequency

    @frequency.setter
    def frequency(self, value: int) -> None:
        if not self._variable:
            rig().would_raise("AttributeError: frequency needs variable_frequency=True to be set")
        self._frequency = value


class PulseOut(Device):
    def __init__(self, pin: Pin, *, frequency: int = 38000, duty_cycle: int = 1 << 15) -> None:
        self._claim(pin)

    def send(self, pulses: Sequence[int]) -> None:
        time.sleep(sum(pulses) / 1e6)


class PulseIn(Device):
    paused = False

    def __init__(self, pin: Pin, maxlen: int = 2, *, idle_state: bool = False) -> None:
        self._claim(pin)
        self.maxlen = maxlen
        rig().recording.awaited = "a pulse on its PulseIn"

    def pause(self) -> None:
        self.paused = True

    def resume(self, trigger_duration: int = 0) -> None:
        self.paused = False

    def clear(self) -> None:
        pass

    def popleft(self) -> int:
        raise IndexError("pop from empty PulseIn")

    def __len__(self) -> int:
        return 0

    def __bool__(self) -> bool:
        return False

    def __getitem__(self, index: int) -> int:
        raise IndexError("PulseIn index out of range")
