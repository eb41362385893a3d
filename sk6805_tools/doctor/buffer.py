# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Whether a frame fits one transfer, and where to make the kernel's buffer larger."""

from __future__ import annotations

import re
from dataclasses import dataclass

from adafruit_sk6805 import Chip
from adafruit_sk6805._platform.cpython.spi import BUFSIZ_PATH, PI_SPLIT, bufsiz_for, read_bufsiz

from .._common import part_name
from ..platforms import linux_transfer_bytes
from . import armbian, pi_config
from .finding import OK, PROBLEM, UNKNOWN, Finding, Unreadable
from .system import System

_INSTEAD = "in place of any other spidev.bufsiz"


@dataclass
class _Place:
    """Where the setting goes."""

    file: str
    present: str  # the arguments that it holds now
    line: str
    how: str
    apply: str = "reboot"


def _size_in(arguments: str) -> int:
    sizes = re.findall(
        r"(?<![^\s\"'=])spidev\.bufsiz=([0-9]{1,9})(?![^\s\"'])", arguments, re.ASCII
    )
    return int(sizes[-1]) if sizes else 0


def _matching(system: System, file: str, pattern: str) -> str:
    return " ".join(re.findall(pattern, system.boot_text(file), re.MULTILINE | re.IGNORECASE))


def _place(system: System, setting: str) -> _Place:
    if system.is_pi:
        file = pi_config.cmdline_file(system)
        first, _, rest = system.boot_text(file).partition("\n")
        if "spidev.bufsiz" in rest:
            raise Unreadable(
                file, f"is read only to the end of its first line; put {setting} there"
            )
        how = f"on the end of its one line, after a space and {_INSTEAD}, then reboot"
        return _Place(file, first, setting, how)
    if env := armbian.env_file(system):
        present = armbian.settings(system, env).get("extraargs", "")
        others = [word for word in present.split() if "spidev.bufsiz" not in word]
        line = "extraargs=" + " ".join([*others, setting])
        return _Place(env, present, line, "in place of any extraargs= line, then reboot")
    if system.first(file := "/boot/extlinux/extlinux.conf"):
        how = f"on the end of the append line, {_INSTEAD}, then reboot"
        return _Place(file, _matching(system, file, r"^[ \t]*append\b.*"), setting, how)
    if system.first(file := "/etc/default/grub"):
        apply = "run update-grub and reboot"
        how = f"inside the quotes of GRUB_CMDLINE_LINUX, {_INSTEAD}, then {apply}"
        return _Place(file, _matching(system, file, "^GRUB_CMDLINE_LINUX.*"), setting, how, apply)
    file = "/etc/modprobe.d/spidev.conf"
    present = "spidev." + _matching(system, file, r"^options spidev .*?(bufsiz=\d+)")
    built_in = f"If spidev is built in, put {setting} on the kernel command line"
    line = "options " + setting.replace(".", " ")
    return _Place(file, present, line, f"then reboot. {built_in}", f"reboot. {built_in}")


def check(system: System, chip: Chip, n: int | None) -> Finding:
    stated = read_bufsiz(str(system.path(BUFSIZ_PATH))) or _size_in(system.read("/proc/cmdline"))
    if system.assumed_model:  # it is not running, so its file says what it will start with
        line = system.boot_text(pi_config.cmdline_file(system)).partition("\n")[0]
        stated = _size_in(line) or 4096
    bufsiz = stated or 4096
    size = f"{bufsiz} bytes" if stated else "not readable; the default is 4096 bytes"
    empty = linux_transfer_bytes(chip, 0)
    each = linux_transfer_bytes(chip, 1) - empty

    def pixels_in(length: int) -> int:
        return max(0, (length - empty) // each)

    splits = system.is_pi and "pi5" not in pi_config.model_filters(system)
    if splits and n and n > pixels_in(PI_SPLIT):
        message = (
            f"this Pi's kernel splits a transfer at {PI_SPLIT} bytes, which is "
            f"{pixels_in(PI_SPLIT)} pixels, not {n}; put the rest on another bus"
        )
        return Finding("buffer", PROBLEM, message)
    # The kernel rounds a message up to at most 128 bytes before comparing it.
    usable = bufsiz // 128 * 128
    most = pixels_in(min(usable, PI_SPLIT) if splits else usable)
    message = f"spidev.bufsiz is {size}, enough for {most} pixels of {part_name(chip)}"
    if n is None or n <= most:
        return Finding("buffer", OK if stated else UNKNOWN, message)
    length = linux_transfer_bytes(chip, n)
    place = _place(system, f"spidev.bufsiz={bufsiz_for(length)}")
    message += f", not {n}"
    if (present := _size_in(place.present)) // 128 * 128 >= length:
        message += f". {place.file} already has spidev.bufsiz={present}, so {place.apply}"
        return Finding("buffer", PROBLEM, message)
    return Finding("buffer", PROBLEM, message, place.file, [place.line], place.how)
