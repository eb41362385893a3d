# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Read a Linux board's identity and files, under any root."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from .finding import UNKNOWN, Unreadable

_MOST_BYTES = 1 << 20
_RESAVE = "Save it again as plain ASCII or UTF-8, with Unix line ends"


@dataclass(frozen=True)
class System:
    root: Path
    assumed_model: str = ""  # for an SD card, which does not say which Pi it is for

    def path(self, name: str) -> Path:
        return self.root / name.lstrip("/")

    def first(self, *names: str) -> str | None:
        for name in names:
            try:
                if self.path(name).exists():
                    return name
            except OSError:  # a folder that may not be entered, or a name that is too long
                pass
        return None

    def _bytes(self, name: str) -> bytes:
        if not self.first(name) or not self.path(name).is_file():
            return b""
        with self.path(name).open("rb") as file:
            return file.read(_MOST_BYTES + 1)

    def read(self, name: str) -> str:
        """The text of a file that the system itself wrote, or nothing."""
        try:
            return self._bytes(name).decode("utf-8", "replace").strip("\0\n ")
        except OSError:
            return ""

    def boot_text(self, name: str) -> str:
        """The text of a file that people edit, often on Windows. A missing one is empty."""
        try:
            data = self._bytes(name)
        except OSError as error:
            raise Unreadable(
                name, f"cannot be read ({error.strerror}); use sudo", UNKNOWN
            ) from None
        if len(data) > _MOST_BYTES:
            raise Unreadable(name, "is over a megabyte, so it is no boot file; restore it")
        if data.startswith((b"\xff\xfe", b"\xfe\xff")) or b"\0" in data.rstrip(b"\0"):
            raise Unreadable(name, f"is UTF-16 or binary, which the board cannot read. {_RESAVE}")
        if data.startswith(b"{\\rtf"):
            raise Unreadable(name, f"is rich text, which the board cannot read. {_RESAVE}")
        if re.search(rb"\r[^\r\n]", data):
            raise Unreadable(name, f"ends its lines as an old Mac does. {_RESAVE}", UNKNOWN)
        return data.rstrip(b"\0\x1a").decode("utf-8", "replace")

    def cpuinfo(self, field: str) -> str:
        match = re.search(rf"^{field}\s*: (.+)", self.read("/proc/cpuinfo"), re.MULTILINE)
        return match[1].strip() if match else ""

    @cached_property
    def model(self) -> str:
        return (
            self.assumed_model
            or self.read("/proc/device-tree/model")
            or self.read("/sys/firmware/devicetree/base/model")
            or self.cpuinfo("Model")
        )

    @property
    def is_pi_card(self) -> bool:
        """Whether this is a Pi's boot partition or its whole card, seen from another computer."""
        files = "/config.txt", "/boot/firmware/config.txt", "/boot/config.txt"
        return not self.model and not self.first("/proc/cpuinfo") and bool(self.first(*files))

    @property
    def is_container(self) -> bool:
        return bool(self.first("/.dockerenv", "/run/.containerenv"))

    @property
    def is_pi(self) -> bool:
        return self.model.startswith("Raspberry Pi")
