# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""``sk6805 doctor``: what keeps SPI from driving LEDs on a Linux board. It only reads."""

from __future__ import annotations

import argparse
import getpass
import json
import os
import re
import stat
import sys
from dataclasses import asdict, dataclass, field

from adafruit_sk6805 import Chip
from adafruit_sk6805.host.spidev import BUFSIZ_PATH, bufsiz_for, read_bufsiz

from ._bootconfig import System
from ._common import UserError, printable
from .platforms import linux_transfer_bytes

_AT_THE_END = "at the end, under a line [all], then reboot"
# Each family's core clock in MHz at idle and under load, and the value to fix it at.
_CORE_MHZ = {
    "pi1": (250, 250, 250),
    "pi2": (250, 250, 250),
    "pi0": (250, 400, 250),
    "pi0w": (250, 400, 250),
    "pi02": (250, 400, 250),
    "pi3": (250, 400, 250),
    "pi4": (200, 500, 500),
}


@dataclass
class Finding:
    check: str
    status: str  # ok, problem or unknown
    message: str
    file: str | None = None
    lines: list[str] = field(default_factory=list)
    how: str | None = None


def _devices(system: System) -> list[str]:
    return sorted(f"/dev/{path.name}" for path in system.path("/dev").glob("spidev*"))


def _spi(system: System) -> Finding:
    devices = _devices(system)
    # Every Pi 5 has spidev10.0, which is its boot EEPROM, not the header.
    header = [name for name in devices if name.startswith("/dev/spidev0.") or not system.pi_filters]
    if header:
        return Finding("spi", "ok", "enabled: " + ", ".join(header))
    found = Finding("spi", "problem", "not enabled: there is no /dev/spidev device for the header")
    armbian = system.armbian_file
    if system.pi_filters and system.pi_config().get("dtparam=spi") == "on":
        found.message += ". config.txt has dtparam=spi=on, so reboot"
    elif system.pi_filters:
        found.file, found.lines = system.pi_file("config.txt"), ["dtparam=spi=on"]
        found.how = _AT_THE_END
    elif armbian:
        overlays = [name for name in _setting(system, armbian, "overlays") if name != "spi-spidev"]
        found.file = armbian
        found.lines = ["overlays=" + " ".join([*overlays, "spi-spidev"]), "param_spidev_spi_bus=0"]
        found.how = (
            "in place of any overlays= line, then reboot. These are Allwinner's names: "
            "the overlay README under /boot/dtb gives your board's"
        )
    elif system.model:
        found.message += ". Enable this board's spidev overlay, as its maker's manual describes"
    else:
        found.message = "none. Try programs with sk6805 run, or use a board or a USB-to-SPI adapter"
    return found


def _setting(system: System, file: str, name: str) -> list[str]:
    values = re.findall(f"^{name}=(.*)", system.read(file), re.MULTILINE)
    return values[-1].split() if values else []


def _permission(system: System, device: str) -> Finding:
    path = system.path(device)
    if os.access(path, os.R_OK | os.W_OK):
        return Finding("permission", "ok", f"you may open {device}")
    user = getpass.getuser()
    found = Finding("permission", "problem", f"{user} may not open {device}")
    status = path.stat()
    groups = [line.split(":") for line in system.read("/etc/group").splitlines()]
    group = next((g for g in groups if len(g) == 4 and g[2] == str(status.st_gid)), None)
    if group and group[0] != "root" and status.st_mode & stat.S_IWGRP:
        members = [name for name in group[3].split(",") if name and name != user]
        found.file, found.lines = "/etc/group", [":".join([*group[:3], ",".join([*members, user])])]
        found.how = f"by running: sudo usermod -aG {group[0]} {user}. Then log in again"
    else:
        found.file = "/etc/udev/rules.d/90-spidev.rules"
        found.lines = ['SUBSYSTEM=="spidev", GROUP="spi", MODE="0660"']
        found.how = f"then run: sudo groupadd -f spi && sudo usermod -aG spi {user}. Then reboot"
    return found


def _buffer(system: System, chip: Chip, n: int | None) -> Finding:
    stated = read_bufsiz(str(system.path(BUFSIZ_PATH)))
    bufsiz = stated or 4096
    size = f"{bufsiz} bytes" if stated else "not readable; the default is 4096 bytes"
    empty = linux_transfer_bytes(chip, 0)
    # The kernel rounds a message up to at most 128 bytes before comparing it.
    most = max(0, (bufsiz // 128 * 128 - empty) // (linux_transfer_bytes(chip, 1) - empty))
    message = f"spidev.bufsiz is {size}, enough for {most} pixels of {chip.name}"
    if n is None or n <= most:
        return Finding("buffer", "ok" if stated else "unknown", message)
    setting = f"spidev.bufsiz={bufsiz_for(linux_transfer_bytes(chip, n))}"
    found = Finding("buffer", "problem", f"{message}, not {n}", lines=[setting])
    armbian = system.armbian_file
    instead = "in place of any other spidev.bufsiz"
    if system.pi_filters:
        found.file = system.pi_file("cmdline.txt")
        found.how = f"on the end of its one line, after a space and {instead}, then reboot"
    elif armbian:
        others = [w for w in _setting(system, armbian, "extraargs") if "spidev.bufsiz" not in w]
        found.file, found.lines = armbian, ["extraargs=" + " ".join([*others, setting])]
        found.how = "in place of any extraargs= line, then reboot"
    elif system.first("/boot/extlinux/extlinux.conf"):
        found.file = "/boot/extlinux/extlinux.conf"
        found.how = f"on the end of the append line, {instead}, then reboot"
    elif system.first("/etc/default/grub"):
        found.file = "/etc/default/grub"
        found.how = "inside the quotes of GRUB_CMDLINE_LINUX, then run update-grub and reboot"
    else:
        found.file = "/etc/modprobe.d/spidev.conf"
        found.lines = ["options " + setting.replace(".", " ")]
        found.how = f"then reboot. If spidev is built in, put {setting} on the kernel command line"
    return found


def _core_clock(system: System) -> Finding:
    family = system.pi_filters[0]
    if family not in _CORE_MHZ:
        return Finding("clock", "ok", "SPI does not follow the core clock on this model")
    config = system.pi_config()
    idle, busy, steady = _CORE_MHZ[family]

    def mhz(default: int, *names: str) -> int:
        values = (config.get(name, "") for name in names)
        return next((int(value) for value in values if re.fullmatch("[0-9]{1,5}", value)), default)

    idle, busy = mhz(idle, "core_freq_min", "gpu_freq_min"), mhz(busy, "core_freq", "gpu_freq")
    # Where the mini UART is the console, enabling it fixes the core at 250 MHz.
    uart = (
        config.get("enable_uart") == "1"
        and family in ("pi0w", "pi02", "pi3")
        and "Compute Module" not in system.model
        and not re.search("(?m)^dtoverlay=.*-bt", system.read(system.pi_file("config.txt")))
    )
    if idle >= busy or config.get("force_turbo") == "1" or uart:
        return Finding("clock", "ok", "config.txt fixes the core clock, and SPI's with it")
    return Finding(
        "clock",
        "problem",
        f"the core clock drops from {busy} to {idle} MHz at idle, and SPI's with it: "
        "pixels turn white or flicker",
        system.pi_file("config.txt"),
        [f"core_freq={steady}", f"core_freq_min={steady}"],
        _AT_THE_END,
    )


def examine(system: System, chip: Chip, n: int | None) -> list[Finding]:
    spi = _spi(system)
    findings = [Finding("board", "ok", system.model or "a PC, or a board with no device tree"), spi]
    if spi.status == "ok":
        findings.append(_permission(system, _devices(system)[0]))
    if spi.status == "ok" or system.model:
        findings.append(_buffer(system, chip, n))
    if system.pi_filters:
        findings.append(_core_clock(system))
    return findings


def main(args: argparse.Namespace) -> int:
    if not args.root.is_dir():
        raise UserError(f"--root {args.root} is not a folder")
    if sys.platform != "linux" and args.root.parent == args.root:
        raise UserError("this is not Linux; run it on the board that drives the LEDs")
    findings = examine(System(args.root), args.chip, args.n)
    healthy = all(finding.status != "problem" for finding in findings)
    if args.json:
        print(json.dumps({"ok": healthy, "findings": [asdict(finding) for finding in findings]}))
        return int(not healthy)
    for finding in findings:
        status = finding.status.upper() if finding.status == "problem" else finding.status
        print(f"{status:8} {finding.check}: {printable(finding.message)}")
        if finding.file:
            print(f"{'':8} Add to {finding.file}, {printable(finding.how or '')}:")
            for line in finding.lines:
                print(f"{'':12} {printable(line)}")
    return int(not healthy)
