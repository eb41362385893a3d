# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Whether there is an SPI device, and whether this user may open it."""

from __future__ import annotations

import getpass
import os
import re
import stat

from . import armbian, pi_config
from .finding import OK, PROBLEM, Finding
from .system import System

# The clock's and MOSI's GPIO, for each other bus that Blinka knows on a Pi's header.
_PI_BUSES = {"1": (21, 20), "3": (3, 2), "4": (7, 6), "5": (15, 14)}
_BUSIO = "busio.SPI(board.D{}, board.D{})"


def devices(system: System) -> list[str]:
    names = sorted(f"/dev/{path.name}" for path in system.path("/dev").glob("spidev*"))
    # Every Pi 5 has spidev10.0, which is its boot EEPROM, not the header.
    return [name for name in names if not (system.is_pi and name.startswith("/dev/spidev10."))]


def _enables_spi(config: pi_config.Config) -> bool:
    on = config.parameters.get("spi") in ("on", "true", "yes", "y", "1", "okay")
    return on or any(re.match(r"spi\d-[123]cs", name) for name in config.overlays)


def _doubtful_line(system: System) -> str:
    """A sentence on a line that was meant to enable SPI, but that a Pi may not understand."""
    for line, config in pi_config.readings(system):
        if line and not line.startswith("[") and _enables_spi(config):
            has_quotes = re.search("[\"'\u2018\u2019\u201c\u201d]", line)
            fault = "quotes" if has_quotes else "blanks, capitals or a comment"
            return f". A Pi may not understand its line {line.strip()}, which has {fault}"
    return ""


def _call_for(system: System, device: str) -> str | None:
    """The call that opens a device, or None if none does. Blinka opens only a bus's device 0."""
    bus, _, number = device.removeprefix("/dev/spidev").partition(".")
    if number != "0":
        return None
    if not system.is_pi:
        return f"board.SPI(), or busio.SPI with the pins of bus {bus}"
    calls = {"0": "board.SPI()", **{key: _BUSIO.format(*pins) for key, pins in _PI_BUSES.items()}}
    has_six_buses = pi_config.model_filters(system)[:1] in (["pi4"], ["pi5"])
    return calls.get(bus) if has_six_buses or bus in "01" else None


def spi_on_card(system: System) -> Finding:
    if all(_enables_spi(config) for _, config in pi_config.readings(system)):
        return Finding("spi", OK, "config.txt enables it")
    file, how = pi_config.config_file(system), "at the end, under a line [all]"
    message = "config.txt does not enable it" + _doubtful_line(system)
    return Finding("spi", PROBLEM, message, file, ["dtparam=spi=on"], how)


def spi(system: System) -> Finding:
    if found := devices(system):
        message = "enabled: " + ", ".join(found)
        if call := next(filter(None, (_call_for(system, device) for device in found)), None):
            return Finding("spi", OK, f"{message}. Give the driver {call}")
        message += ", but Blinka cannot open that. Enable a bus's first device, such as spidev0.0"
        if not system.is_pi:
            return Finding("spi", PROBLEM, message)
        how = "in place of any overlay that takes SPI0 or its CE0 pin, then reboot"
        file = pi_config.config_file(system)
        return Finding("spi", PROBLEM, message, file, ["dtparam=spi=on"], how)
    if system.is_container:
        message = (
            "this is a container, and it has no /dev/spidev device. Enable SPI on the host, and "
            "pass the device in: docker run --device /dev/spidev0.0"
        )
        return Finding("spi", PROBLEM, message)
    message = "not enabled: there is no /dev/spidev device for the header"
    if system.is_pi:
        if all(_enables_spi(config) for _, config in pi_config.readings(system)):
            more = ". config.txt enables it, so reboot; if you have, another overlay has the bus"
            return Finding("spi", PROBLEM, message + more)
        how = "at the end, under a line [all], then reboot"
        message += _doubtful_line(system)
        file = pi_config.config_file(system)
        return Finding("spi", PROBLEM, message, file, ["dtparam=spi=on"], how)
    if env := armbian.env_file(system):
        return armbian.enable_spi(system, env, message)
    if system.model:
        message += ". Enable this board's spidev overlay, as its maker's manual describes"
    else:
        message = (
            "this computer has none. Try programs with sk6805 run, or use a board that has SPI"
        )
    return Finding("spi", PROBLEM, message)


def permission(system: System) -> Finding:
    device = min(devices(system), key=lambda name: not _call_for(system, name))
    path = system.path(device)
    if os.access(path, os.R_OK | os.W_OK):
        return Finding("permission", OK, f"you may open {device}")
    user = getpass.getuser()
    found = Finding("permission", PROBLEM, f"{user} may not open {device}")
    status = path.lstat()
    groups = [line.split(":") for line in system.read("/etc/group").splitlines()]
    group = next((g for g in groups if len(g) == 4 and g[2] == str(status.st_gid)), None)
    if not group or group[0] == "root" or not status.st_mode & stat.S_IWGRP:
        found.file = "/etc/udev/rules.d/90-spidev.rules"
        found.lines = ['SUBSYSTEM=="spidev", GROUP="spi", MODE="0660"']
        found.how = f"then run: sudo groupadd -f spi && sudo usermod -aG spi {user}. Then reboot"
    elif user in group[3].split(","):
        found.message += f", but has been added to the group {group[0]}: log in again"
    else:
        members = [name for name in group[3].split(",") if name]
        found.file, found.lines = "/etc/group", [":".join([*group[:3], ",".join([*members, user])])]
        found.how = f"by running: sudo usermod -aG {group[0]} {user}. Then log in again"
    return found
