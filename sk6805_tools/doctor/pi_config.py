# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""A Raspberry Pi's config.txt, read by the rules in Raspberry Pi's documentation.

Some filters cannot be tested from Linux, and the documentation is silent on untidy lines. Each of
those is a *doubt*, and the file is read both ways.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass, field

from .finding import UNKNOWN, Unreadable
from .system import System

# The model's name after "Raspberry Pi ", and the filters that it answers to, its family first.
_MODELS = (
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
    ("Compute Module (Rev|1)", "pi1 cm1"),
    ("Model [AB]", "pi1"),
)
_LONGEST_LINE, _MOST_LINES, _MOST_DOUBTS = 98, 20_000, 16


def model_filters(system: System) -> list[str]:
    """Empty for a model that the documentation does not list."""
    model = system.model
    found = (names for name, names in _MODELS if re.match(rf"Raspberry Pi {name}\b", model))
    return next(found, "").split()


def config_file(system: System) -> str:
    # Since Bookworm, /boot/config.txt is only a note that points to /boot/firmware.
    names = "/boot/firmware/config.txt", "/boot/config.txt"
    if system.assumed_model and system.first("/config.txt"):
        return "/config.txt"
    return system.first(*names) or names[0]


@dataclass
class Config:
    settings: dict[str, str] = field(default_factory=dict)
    parameters: dict[str, str] = field(default_factory=dict)  # of dtparam
    overlays: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)

    def take(self, line: str) -> None:
        name, _, value = line.partition("=")
        if name in ("dtparam", "device_tree_param"):
            for parameter in value.split(","):
                key, _, state = parameter.partition("=")
                self.parameters[key] = state or "on"
        elif name in ("dtoverlay", "device_tree_overlay"):
            self.overlays.append(re.split("[,:]", value)[0])
        else:
            self.settings[name] = value


def _tidied(line: str) -> str:
    """The line as it was meant."""
    line = unicodedata.normalize("NFKC", line).partition("#")[0]
    line = re.sub("[\ufeff\ufffd\u200b\"'\u2018\u2019\u201c\u201d]", "", line)
    line = re.sub(r"\s*([=,])\s*", r"\1", " ".join(line.split()))
    return re.sub(r"^\w+", lambda name: name[0].lower(), line)


class _Reader:
    """Reads the file once, taking the doubts in ``granted`` to be true."""

    def __init__(self, system: System, granted: Collection[str]) -> None:
        self._system, self._granted = system, granted
        self._models = model_filters(system)
        self._revision, self._serial = system.cpuinfo("Revision"), system.cpuinfo("Serial")
        self._filters: dict[str, bool] = {}  # one of each kind: the latest replaces the last
        self._count = 0
        self.config = Config()
        self._folder, _, name = config_file(system).rpartition("/")
        self._read(name, ())

    def _doubt(self, text: str) -> bool:
        self.config.doubts.append(text)
        return text in self._granted

    def _filter(self, name: str) -> tuple[str, bool]:
        """Return a filter's kind, and whether it passes."""
        revision, serial = self._revision, self._serial
        if name in ("none", "tryboot"):
            return name, False
        if re.fullmatch(r"(pi|cm)\d\S*", name):
            return "model", name in self._models if self._models else self._doubt(f"[{name}]")
        board_type = re.fullmatch("board-type=(0x[0-9a-f]{1,2})", name)
        if board_type and re.fullmatch("[0-9a-f]{6,8}", revision):
            return "model", int(board_type[1], 16) == int(revision, 16) >> 4 & 0xFF
        if re.fullmatch("0x[0-9a-f]{8}", name):
            return "serial", name[2:] == serial[-8:] if serial else self._doubt(f"[{name}]")
        kind = "model" if board_type else re.split("[^a-z_]", name)[0]
        return kind, self._doubt(f"[{name}]")

    def _read(self, name: str, within: tuple[str, ...]) -> None:
        file = f"{self._folder}/{name}"
        for raw in self._system.boot_text(file).split("\n"):
            self._count += 1
            if self._count > _MOST_LINES or len(within) > 16:
                raise Unreadable(file, "is too long with its includes; shorten it", UNKNOWN)
            written = raw[:_LONGEST_LINE].rstrip("\r")
            line = _tidied(written)
            # A number is read up to whatever follows it.
            plain = re.fullmatch(rf"{re.escape(line)}([ \t]*|(?<=\d)\s*#.*)", written)
            if not line or not (plain or self._doubt(written)):
                continue
            if line.lower() == "[all]":
                self._filters.clear()
            elif line.startswith("["):
                kind, passes = self._filter(line.strip("[]").lower())
                self._filters[kind] = passes
            elif not all(self._filters.values()):
                continue
            elif line.startswith("include "):
                if line[8:] not in (name, *within):
                    self._read(line[8:], (name, *within))
            else:
                self.config.take(line)


def readings(system: System) -> list[tuple[str, Config]]:
    """Each way to read the file, with the doubt that it grants. The first grants none."""
    plain = _Reader(system, ()).config
    if plain.settings.get("boot_ramdisk") == "1":
        raise Unreadable(config_file(system), "hands over to the one inside boot.img", UNKNOWN)
    doubts = list(dict.fromkeys(plain.doubts))
    found = [(doubt, _Reader(system, [doubt]).config) for doubt in doubts[:_MOST_DOUBTS]]
    if doubts:
        # Granting one doubt can bring others to light.
        more = _Reader(system, doubts).config.doubts
        found.append((", ".join(doubts[:3]), _Reader(system, {*doubts, *more}).config))
    return [("", plain), *found]


def cmdline_file(system: System) -> str:
    """The file that holds the kernel's command line."""
    folder = config_file(system).rpartition("/")[0]
    settings = readings(system)[0][1].settings
    name, prefix = settings.get("cmdline") or "cmdline.txt", settings.get("os_prefix", "")
    if name.startswith("/"):
        return folder + name
    kernels = [settings["kernel"]] if "kernel" in settings else []
    kernels += [f"kernel{kind}.img" for kind in ("", "7", "7l", "8", "_2712")]

    def has(where: str, *names: str) -> bool:
        return bool(system.first(*(f"{folder}/{where}{each}" for each in names)))

    # The firmware drops a prefix under which there is no kernel.
    if not has(prefix, *kernels) and (has("", *kernels) or not has(prefix, name)):
        prefix = ""
    return f"{folder}/{prefix}{name}"
