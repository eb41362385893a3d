# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The kinds of board that people name: the line to write on each, and how many pixels fit."""

from __future__ import annotations

import argparse
import math
import re
from dataclasses import dataclass
from typing import TypedDict

from adafruit_sk6805 import Chip

from . import costs
from ._common import CHIPS, UserError
from .platforms import PLATFORMS, Platform, Verdict, verdicts

#: What a USB 2.0 port leaves for LEDs, once it has powered the board.
USB_MA = 300
#: The free RAM that is taken for granted on a board where it has not been measured.
ASSUMED_KB = 128


@dataclass(frozen=True)
class Family:
    names: str  # those that people type, with the usual one first
    platform_name: str
    #: What to give the strip for each output, with the one to prefer first.
    outputs: dict[str, str]
    #: The RAM that a strip can have in a program that does little else, found on an emulator. It
    #: is less than what is free, because a long strip needs large blocks.
    free_kb: float | None = None

    @property
    def platform(self) -> Platform:
        return next(each for each in PLATFORMS if each.name == self.platform_name)


def _any_pin(data: str, unused: str) -> dict[str, str]:
    return {"bitbang": f"pin.{data}", "SPI": f"busio.SPI(pin.{unused}, MOSI=pin.{data})"}


_BUS = {"SPI": "board.SPI()"}
FAMILIES = (
    Family("pico pico-w rp2040", "RP2040", {"PIO": "board.GP22"}, 130),
    Family("pico2 pico2-w rp2350", "RP2350", {"PIO": "board.GP22"}, 300),
    Family("esp32 esp32-s2 esp32-s3 esp32-c3 esp32-c6", "ESP32", _any_pin("GPIO4", "GPIO5")),
    Family("nrf52840 nice-nano", "nRF52840", _any_pin("P0_02", "P0_03"), 110),
    Family("samd21 m0 gemma trinket", "SAMD21", {"bitbang": "board.D1"}, 15.7),
    Family("samd51 m4", "SAMD51", _BUS),
    Family("stm32 stm32f405", "STM32F405", _BUS),
    Family("pi3 pi2 pi1 pi0 pi-zero pi-zero-w pi-zero2 pi-zero2-w", "Raspberry Pi 0-3", _BUS),
    Family("pi4 pi400", "Raspberry Pi 4", _BUS),
    Family("pi5 pi500", "Raspberry Pi 5", _BUS),
)


class Advice(TypedDict):
    platform: str
    output: str
    program: list[str]
    most_pixels: int
    most_pixels_assumes_kb: float | None  # of free RAM, where that has not been measured
    ram_bytes: int | None  # None on Linux
    small_edition_ram_bytes: int | None  # None unless the board has a choice of editions
    meets_datasheet: bool
    faults: list[str]
    doubt: str  # what may spoil the pulses, though no fault is known


def family_named(text: str) -> Family:
    def key(name: str) -> str:
        return re.sub(
            "^(raspberry(pi(?=pico))?|r(?=pi))", "", re.sub("[^a-z0-9]", "", name.lower())
        )

    for family in FAMILIES:
        if key(text) in map(key, family.names.split()):
            return family
    names = ", ".join(name for family in FAMILIES for name in family.names.split())
    raise argparse.ArgumentTypeError(f"{text!r} is not a known board; choose from {names}")


def verdict_for(family: Family, output: str, chip: Chip, n: int) -> Verdict:
    return next(each for each in verdicts(family.platform, chip, n) if each.output == output)


def most_pixels(family: Family, output: str, chip: Chip, wires: int = 1) -> int:
    """The longest strip that has room in RAM, and no more faults than one pixel has."""
    own_faults = len(verdict_for(family, output, chip, 1).faults)
    low, high = 0, 100_001
    while high - low > 1:
        n = (low + high) // 2
        verdict = verdict_for(family, output, chip, math.ceil(n / wires))
        ram_bytes = costs.ram_bytes(family.platform, verdict, chip, n, wires) or 0
        if len(verdict.faults) > own_faults or ram_bytes > (family.free_kb or ASSUMED_KB) * 1024:
            high = n
        else:
            low = n
    return low


def _on_wires(family: Family, n: int, wires: int) -> str:
    if wires > family.platform.state_machines:
        raise UserError(
            "--board writes the program for up to 8 wires on a pico, or 12 on a pico2; "
            "lower --wires, or use --platforms"
        )
    pins = ", ".join(f"board.GP{22 - i}" for i in range(wires))
    lengths = tuple(n // wires + (i < n % wires) for i in range(wires))
    return f"Parallel([{pins}]{f', lengths={lengths}' if n % wires else ''})"


def _program(target: str, chip: Chip, n: int, supply_ma: float | None) -> list[str]:
    name = next(name for name, each in CHIPS.items() if each is chip)
    needs = {"board.": "import board", "busio.": "import busio"}
    needs["pin."] = "from microcontroller import pin"
    lines = [line for word, line in needs.items() if word in target]
    lines.append(f"from adafruit_sk6805 import {name}, SK6805")
    if "Parallel" in target:
        lines.append("from adafruit_sk6805.outputs.parallel import Parallel")
    lines.append("")
    if "busio" in target:
        lines.append("# MOSI is the LEDs' pin. The other is any that nothing is wired to.")
    if supply_ma is None:
        idle_ma = n * chip.idle_ma
        supply_ma = USB_MA if 2 * idle_ma <= USB_MA else math.ceil(idle_ma / 50) * 100
        if supply_ma > USB_MA:
            lines.append("# This needs a supply of its own. Set the limit to suit that.")
    limit = f"max_current_ma={supply_ma:.10g}"
    return [*lines, f"output = {target}", f"pixels = SK6805(output, {n}, chip={name}, {limit})"]


def advice(family: Family, chip: Chip, n: int, supply_ma: float | None, wires: int) -> Advice:
    """It chooses an output that meets the chip, and of those the first that holds the strip."""
    most = {output: most_pixels(family, output, chip, wires) for output in family.outputs}
    meeting = [each for each in most if not verdict_for(family, each, chip, 1).faults] or list(most)
    longest = max(meeting, key=most.__getitem__)
    output = next((each for each in meeting if most[each] >= n), longest)
    verdict = verdict_for(family, output, chip, math.ceil(n / wires))
    target = _on_wires(family, n, wires) if wires > 1 else family.outputs[output]
    is_measured = family.free_kb or family.platform.linux
    has_choice = wires == 1 and not (family.platform.linux or family.platform.small)
    return {
        "platform": family.platform_name,
        "output": output,
        "program": _program(target, chip, n, supply_ma),
        "most_pixels": most[longest],
        "most_pixels_assumes_kb": None if is_measured else ASSUMED_KB,
        "ram_bytes": costs.ram_bytes(family.platform, verdict, chip, n, wires),
        "small_edition_ram_bytes": costs.small_ram_bytes(chip, n) if has_choice else None,
        "meets_datasheet": not verdict.faults,
        "faults": verdict.faults,
        "doubt": verdict.doubt,
    }
