# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""``microcontroller``: a processor at room temperature, whose memory lasts for one run."""

from __future__ import annotations

import time
from enum import Enum
from types import ModuleType

from ..wire import Pin
from .rig import pin_named
from .supervisor import reload as reset

__all__ = ["Pin", "cpu", "cpus", "delay_us", "nvm", "pin", "reset"]

ResetReason = Enum(
    "ResetReason",
    "POWER_ON BROWNOUT SOFTWARE DEEP_SLEEP_ALARM RESET_PIN WATCHDOG UNKNOWN RESCUE_DEBUG",
)
RunMode = Enum("RunMode", "NORMAL SAFE_MODE UF2 BOOTLOADER")


class Processor:
    frequency, temperature, voltage = 125_000_000, 25.0, 3.3
    reset_reason = ResetReason.POWER_ON
    uid = bytearray(8)


cpu = Processor()
cpus = (cpu,)
nvm = bytearray(b"\xff" * 4096)  # as erased flash reads
watchdog = None
pin = ModuleType("microcontroller.pin")
vars(pin)["__getattr__"] = pin_named


def delay_us(delay: int) -> None:
    time.sleep(delay / 1e6)


def on_next_reset(run_mode: RunMode) -> None:
    pass


def disable_interrupts() -> None:
    pass


enable_interrupts = disable_interrupts
