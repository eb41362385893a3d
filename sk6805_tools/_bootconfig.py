# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Read a Linux board's identity and boot files, under any root."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

# The model's name after "Raspberry Pi ", and the config.txt filters that it answers to.
_FILTERS = (
    ("Zero 2", "pi02 pi0 pi0w"),
    ("Zero W", "pi0w pi0"),
    ("Zero", "pi0"),
    ("500", "pi5 pi500"),
    ("5", "pi5"),
    ("Compute Module 5", "pi5 cm5"),
    ("400", "pi4 pi400"),
    ("4", "pi4"),
    ("Compute Module 4S", "pi4 cm4s"),
    ("Compute Module 4", "pi4 cm4"),
    ("3 Model . Plus", "pi3 pi3+"),
    ("3", "pi3"),
    ("Compute Module 3 Plus", "pi3 pi3+ cm3 cm3+"),
    ("Compute Module 3", "pi3 cm3"),
    ("2", "pi2"),
    ("", "pi1"),
)


@dataclass(frozen=True)
class System:
    root: Path

    def path(self, name: str) -> Path:
        return self.root / name.lstrip("/")

    def read(self, name: str) -> str:
        """A file's text, or nothing. Boot files are often edited on Windows."""
        try:
            if not self.path(name).is_file():
                return ""
            with self.path(name).open("rb") as file:
                data = file.read(1 << 20)
        except OSError:
            return ""
        return data.decode("utf-8-sig", "replace").strip("\0\r\n ")

    def first(self, *names: str) -> str | None:
        return next((name for name in names if self.path(name).exists()), None)

    @property
    def model(self) -> str:
        cpuinfo = re.search(r"^Model\s*: (.+)", self.read("/proc/cpuinfo"), re.MULTILINE)
        return (
            self.read("/proc/device-tree/model")
            or self.read("/sys/firmware/devicetree/base/model")
            or (cpuinfo[1] if cpuinfo else "")
        )

    @property
    def pi_filters(self) -> list[str]:
        """Empty unless this is a Raspberry Pi. The first names its family."""
        model = self.model
        for pattern, filters in _FILTERS:
            if re.match(f"Raspberry Pi {pattern}", model):
                return filters.split()
        return []

    @property
    def armbian_file(self) -> str | None:
        """The boot settings of Armbian, or of Orange Pi's fork of it."""
        return self.first("/boot/armbianEnv.txt", "/boot/orangepiEnv.txt")

    def pi_file(self, name: str) -> str:
        # Since Bookworm, /boot/config.txt is only a note that points to /boot/firmware.
        moved = self.first(f"/boot/firmware/{name}") or not self.first(f"/boot/{name}")
        return f"/boot/firmware/{name}" if moved else f"/boot/{name}"

    def pi_config(self) -> dict[str, str]:
        """The settings in config.txt that apply to this model. dtparams are ``dtparam=NAME``."""
        folder = self.pi_file("config.txt").rpartition("/")[0]
        filters = self.pi_filters
        lines = self.read(f"{folder}/config.txt").splitlines()[::-1]
        settings: dict[str, str] = {}
        included = set()
        right_model = others_pass = True
        while lines:
            line = lines.pop().partition("#")[0].strip()
            if line.startswith("["):
                name = line.strip("[]").lower()
                if name == "all":
                    right_model = others_pass = True
                elif re.match(r"pi\d|cm\d", name):
                    right_model = name in filters
                else:
                    others_pass = False  # [none], or a condition that cannot be tested from here
            elif not (right_model and others_pass):
                continue
            elif line.startswith("include ") and line not in included:
                included.add(line)
                lines += self.read(f"{folder}/{line[8:].strip()}").splitlines()[::-1]
            elif line.startswith("dtparam="):
                for parameter in line[8:].split(","):
                    name, _, value = parameter.strip().partition("=")
                    settings[f"dtparam={name}"] = value or "on"
            else:
                name, _, value = line.partition("=")
                settings[name] = value
        return settings
