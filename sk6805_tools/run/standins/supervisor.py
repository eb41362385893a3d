# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""``supervisor``: the clock and the state of a board that is plugged in."""

from __future__ import annotations

import sys
import time
from enum import Enum

from .settings import setting

TICKS_PERIOD = 1 << 29
RunReason = Enum("RunReason", "STARTUP AUTO_RELOAD SUPERVISOR_RELOAD REPL_RELOAD")
SafeModeReason = Enum(
    "SafeModeReason",
    "NONE BROWNOUT FLASH_WRITE_FAIL GC_ALLOC_OUTSIDE_VM HARD_FAULT INTERRUPT_ERROR NLR_JUMP_FAIL "
    "NO_CIRCUITPY NO_HEAP PROGRAMMATIC SDK_FATAL_ERROR STACK_OVERFLOW USER WATCHDOG "
    "USB_BOOT_DEVICE_NOT_INTERFACE_ZERO USB_TOO_MANY_ENDPOINTS USB_TOO_MANY_INTERFACE_NAMES",
)


class Runtime:
    usb_connected = serial_connected = autoreload = True
    serial_bytes_available = rgb_status_brightness = 0
    run_reason = RunReason.STARTUP
    ble_workflow = False
    safe_mode_reason = SafeModeReason.NONE
    display = None


class StatusBar:
    console = display = False


runtime, status_bar = Runtime(), StatusBar()


def ticks_ms() -> int:
    return time.monotonic_ns() // 1_000_000 % TICKS_PERIOD


def reload() -> None:
    print("the program asked for a restart, which ends the run", file=sys.stderr)
    raise SystemExit


def set_next_code_file(
    filename: str | None,
    *,
    working_directory: str | None = None,
    reload_on_success: bool = False,
    reload_on_error: bool = False,
    sticky_on_success: bool = False,
    sticky_on_error: bool = False,
    sticky_on_reload: bool = False,
) -> None:
    pass


def get_previous_traceback() -> str | None:
    return None


def get_setting(key: str, default: object = None) -> object:
    value = setting(key)
    return default if value is None else value


def set_usb_identification(
    manufacturer: str | None = None, product: str | None = None, vid: int = -1, pid: int = -1
) -> None:
    pass
