# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Whether a Raspberry Pi's core clock, which SPI's is divided from, stays still."""

from __future__ import annotations

import re

from .finding import OK, PROBLEM, UNKNOWN, Finding
from .pi_config import Config, config_file, model_filters, readings
from .system import System

# Each family's core clock in MHz at idle and under load, and a value that it can be fixed at.
_CORE_MHZ = {
    "pi1": (250, 250, 250),
    "pi2": (250, 250, 250),
    "pi0": (250, 400, 250),
    "pi0w": (250, 400, 250),
    "pi02": (250, 400, 250),
    "pi3": (250, 400, 250),
    "pi4": (200, 500, 500),
}
_NUMBERS = ("core_freq", "core_freq_min", "gpu_freq", "gpu_freq_min")
_SWITCHES = ("core_freq_fixed", "force_turbo", "enable_uart", "hdmi_enable_4kp60", "enable_tvout")


def _judge(config: Config, models: list[str]) -> tuple[str, str]:
    """Return a status and its reason."""
    values = {k: v for k, v in config.settings.items() if k in _NUMBERS + _SWITCHES}
    for name, value in values.items():
        if not re.fullmatch("[0-9]{1,4}" if name in _NUMBERS else "[01]", value):
            return UNKNOWN, f"{name}={value[:20]} is not a value that the documentation gives"
    on = {name for name in _SWITCHES if values.get(name) == "1"}
    idle, busy, _ = _CORE_MHZ[models[0]]
    if models[0] == "pi4":
        busy = 550 if "hdmi_enable_4kp60" in on else 360 if "enable_tvout" in on else busy
    idle = int(values.get("core_freq_min", values.get("gpu_freq_min", idle)))
    busy = int(values.get("core_freq", values.get("gpu_freq", busy)))
    if busy < 200:
        return UNKNOWN, f"the driver's pulses assume a core clock of 200 MHz or more, not {busy}"
    if idle >= busy or on & {"core_freq_fixed", "force_turbo"}:
        return OK, "with this config.txt the core clock is steady, so the SPI clock is too"
    # Where the mini UART is the primary one, enabling it fixes the core at 250 MHz.
    if (
        "enable_uart" in on
        and models[0] in ("pi0w", "pi02", "pi3", "pi4")
        and "cm3" not in models
        and not any(re.fullmatch("(pi3-)?(disable|miniuart)-bt", o) for o in config.overlays)
    ):
        if models[0] == "pi4":
            return UNKNOWN, (
                "Raspberry Pi's own sources disagree on whether enable_uart=1 keeps a Pi 4's "
                "core clock steady"
            )
        if "core_freq" in values or "gpu_freq" in values:
            return UNKNOWN, f"enable_uart=1 asks for a core clock of 250 MHz, another line {busy}"
        return OK, "enable_uart=1 fixes the core clock on this model, so SPI is steady"
    return PROBLEM, (
        f"the core clock drops from {busy} to {idle} MHz when the Pi is idle. That slows SPI "
        "down, so the pixels turn white or flicker"
    )


def check(system: System) -> Finding:
    models, file = model_filters(system), config_file(system)
    if not models:
        return Finding("clock", UNKNOWN, "this model's clocks are not known")
    if models[0] not in _CORE_MHZ:
        return Finding("clock", OK, "SPI does not follow the core clock on this model")
    if not system.first(file):
        return Finding("clock", UNKNOWN, "there is no config.txt; is the boot partition mounted?")
    (_, plain), *others = readings(system)
    status, message = _judge(plain, models)
    for doubt, config in others:
        if _judge(config, models)[0] != status:
            status, message = UNKNOWN, f"it depends on how the firmware takes {doubt!r}"
            break
    if status == OK:
        return Finding("clock", OK, message)
    mhz = _CORE_MHZ[models[0]][2]
    if models[0] == "pi4" and plain.settings.get("hdmi_enable_4kp60") == "1":
        mhz = 550
    how = (
        f"at the end, under a line [all], then reboot (older firmware does not know this line, "
        f"and needs core_freq={mhz} and core_freq_min={mhz} instead)"
    )
    return Finding("clock", status, message, file, ["core_freq_fixed=1"], how)
