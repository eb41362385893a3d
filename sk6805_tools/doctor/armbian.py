# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""The boot settings of Armbian, and of Orange Pi's fork of it."""

from __future__ import annotations

import re

from .finding import PROBLEM, Finding, Unreadable
from .system import System

_USED = ("overlays", "overlay_prefix", "extraargs", "param_spidev_spi_bus")


def env_file(system: System) -> str | None:
    return system.first("/boot/armbianEnv.txt", "/boot/orangepiEnv.txt")


def settings(system: System, file: str) -> dict[str, str]:
    """U-Boot takes each line literally, so an untidy one is not the setting that was meant."""
    found = {}
    for number, line in enumerate(system.boot_text(file).split("\n"), 1):
        name, _, value = line.lstrip(" \t").partition("=")
        if re.sub(r"[^\w#]|[^ -~]", "", name).lower() not in _USED:
            continue
        if line.endswith("\r"):
            raise Unreadable(file, "has Windows line ends, which U-Boot keeps; save it with Unix's")
        quoted = name != "extraargs" and re.search("[\"',#]", value)
        if name not in _USED or quoted or re.search(r"[^ -~\t]", value):
            cause = f"line {number} has stray characters; type it again as name=word word"
            raise Unreadable(file, cause)
        found[name] = value.strip()
    return found


def _spidev_overlays(system: System, prefix: str) -> list[str]:
    folder = system.path("/boot/dtb")
    files = [*folder.glob("overlay/*spidev*.dtbo"), *folder.glob("*/overlay/*spidev*.dtbo")]
    start = f"{prefix}-"
    return sorted({path.stem[len(start) :] for path in files if path.stem.startswith(start)})


def enable_spi(system: System, file: str, message: str) -> Finding:
    env = settings(system, file)
    prefix, overlays = env.get("overlay_prefix", ""), env.get("overlays", "").split()
    own = _spidev_overlays(system, prefix)
    compatible = system.read("/proc/device-tree/compatible")
    # The H616 has an overlay for each bus instead.
    allwinner = re.match(r"sun\d+i(?!.*h616)", prefix) or (
        not prefix and ("allwinner" in compatible or not compatible)
    )
    listed = [name for name in overlays if "spidev" in name]
    # An overlay called spi-spidev, whoever's it is, enables only the bus that a parameter names.
    for_any_bus = [name for name in listed or own if name.endswith("spi-spidev")]
    generic = bool(for_any_bus) or (bool(allwinner) and not own)
    if listed and ("param_spidev_spi_bus" in env or not generic):
        message += f". {file} has the overlay {listed[0]}, so reboot"
        return Finding("spi", PROBLEM, message + "; if you have, it is not one for this board")
    readme = "the overlay README under /boot/dtb"
    if len(for_any_bus) > 1 or (not generic and len(own) != 1):
        bus = ", and the bus as param_spidev_spi_bus" * generic
        choices = f"one of {', '.join(own[:12])}" if own else "this board's spidev overlay"
        return Finding(
            "spi", PROBLEM, f"{message}. Add {choices} to overlays= in {file}{bus}; see {readme}"
        )
    name = (for_any_bus or own or ["spi-spidev"])[0]
    lines = ["overlays=" + " ".join([*(other for other in overlays if other != name), name])]
    how = f"in place of any overlays= line, then reboot. See {readme} for its parameters"
    if generic:
        lines.append(f"param_spidev_spi_bus={env.get('param_spidev_spi_bus', 0)}")
        how = (
            "in place of any overlays= line, then reboot. The number is that of the SPI bus, "
            f"and {readme} says which one is on your board's header"
        )
    return Finding("spi", PROBLEM, message, file, lines, how)
