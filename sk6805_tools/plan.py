# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""``sk6805 plan``: a build's current and timing, from running the driver, and its costs."""

from __future__ import annotations

import argparse
import json
import math
import warnings
from dataclasses import asdict, replace
from typing import TypedDict

from adafruit_sk6805 import SK6805, Chip
from adafruit_sk6805._platform.cpython.spi import PI_SPLIT, bufsiz_for

from . import boards, costs
from ._common import UserError, folded_table, part_name, wrapped
from .platforms import PLATFORMS, Platform, Verdict, linux_transfer_bytes, pio_verdict, verdicts

VOLTS = 5
#: How much of a supply's rating to use. The chips' currents are typical ones, not the highest.
USABLE_SHARE = 0.8
_LEFT_OUT = "each other feature, such as gamma, a budget or a switch, adds to that"


class Battery(TypedDict):
    mah: float
    dark_hours: float | None  # None: the LEDs draw nothing
    full_white_hours: float
    limited_hours: float | None  # None: there is no limit
    switch_saves_mah_a_day: float


class Plan(TypedDict):
    chip: str
    second_hand: bool
    n: int
    wires: int
    pixels_on_longest_wire: int
    volts: int
    idle_ma: float
    idle_w: float
    full_white_ma: float
    full_white_w: float
    supply_ma: float | None
    max_brightness: float | None  # for all channels at 255
    white_led_max_brightness: float | None  # for the white LED alone, where there is one
    steady_factor: float | None
    max_frames_per_s: float
    spi_transfer_bytes: int
    spidev_bufsiz: int
    battery: Battery | None
    platforms: dict[str, dict[str, dict]]


class _Nowhere:
    """An output that sends nothing."""

    def write(self, frame: bytes | bytearray | memoryview) -> None: ...
    def open(self, chip: Chip, size: int) -> None: ...
    def wait(self) -> None: ...
    def deinit(self) -> None: ...


def _entry(
    platform: Platform, verdict: Verdict, chip: Chip, n: int, wires: int
) -> dict[str, object]:
    size = math.ceil(n / wires) * len(chip.pixel_order)
    rate, measured = costs.frames_per_s(platform, verdict, size, wires)
    ram_bytes = costs.ram_bytes(platform, verdict, chip, n, wires)
    if wires > 1 and platform.small:
        verdict = replace(verdict, faults=["it drives only one wire", *verdict.faults])
    if verdict.output == "PIO" and wires > platform.state_machines:
        too_many = f"it has only {platform.state_machines} state machines"
        verdict = replace(verdict, faults=[too_many, *verdict.faults])
    return {
        **asdict(verdict),
        "waveform": verdict.waveform._asdict(),
        "ok": not verdict.faults,
        "edition": "small" if platform.small else "full",
        "frames_per_s": rate,
        "frames_per_s_basis": "measured" if measured else "wire",
        "ram_bytes": ram_bytes,
        "too_much_ram": bool(ram_bytes and platform.ram_kb and ram_bytes > platform.ram_kb * 1024),
    }


def _battery(mah: float, idle_ma: float, full_ma: float, limit_ma: float | None) -> Battery:
    return {
        "mah": mah,
        "dark_hours": mah / idle_ma if idle_ma else None,
        "full_white_hours": mah / full_ma,
        "limited_hours": mah / min(limit_ma, full_ma) if limit_ma else None,
        "switch_saves_mah_a_day": 24 * idle_ma,
    }


def plan(
    chip: Chip, n: int, supply_ma: float | None, battery_mah: float | None = None, wires: int = 1
) -> Plan:
    if wires > n:
        raise UserError(f"{n} pixels cannot be shared by {wires} wires; lower --wires")
    longest = math.ceil(n / wires)
    strip = SK6805(_Nowhere(), n, chip=chip)
    idle_ma = strip.current_ma
    strip.fill((255,) * strip.bpp)
    full_ma = strip.current_ma
    brightness = white_led_brightness = steady_factor = None
    if supply_ma is not None:
        if supply_ma < idle_ma:
            raise UserError(
                f"{n} pixels draw {idle_ma:g} mA when dark, more than --supply-ma {supply_ma:g}; "
                "use fewer pixels or a larger supply"
            )
        strip.max_current_ma = supply_ma
        brightness = strip.limit_factor
        if strip.bpp == 4:
            strip.fill(0xFFFFFF)
            white_led_brightness = strip.limit_factor
        with warnings.catch_warnings():  # of few levels, which the factor itself shows
            warnings.simplefilter("ignore")
            strip.steady_limit = True
        steady_factor = strip.limit_factor
    length = linux_transfer_bytes(chip, longest)
    return {
        "chip": chip.name,
        "second_hand": chip.second_hand,
        "n": n,
        "wires": wires,
        "pixels_on_longest_wire": longest,
        "volts": VOLTS,
        "idle_ma": idle_ma,
        "idle_w": idle_ma * VOLTS / 1000,
        "full_white_ma": full_ma,
        "full_white_w": full_ma * VOLTS / 1000,
        "supply_ma": supply_ma,
        "max_brightness": brightness,
        "white_led_max_brightness": white_led_brightness,
        "steady_factor": steady_factor,
        "max_frames_per_s": 1 / costs.wire_s(pio_verdict(chip), longest * strip.bpp),
        "spi_transfer_bytes": length,
        "spidev_bufsiz": bufsiz_for(length),
        "battery": _battery(battery_mah, idle_ma, full_ma, supply_ma) if battery_mah else None,
        "platforms": {
            platform.name: {
                verdict.output: _entry(platform, verdict, chip, n, wires)
                for verdict in verdicts(platform, chip, longest)
            }
            for platform in PLATFORMS
        },
    }


def _outputs(result: Plan) -> str:
    rows = [["Platform", "Output", "Frames/s", "RAM KB", "Verdict"]]
    for name, found in result["platforms"].items():
        for number, (output, entry) in enumerate(found.items()):
            bound = "up to " * (entry["frames_per_s_basis"] == "wire")
            ram = str(_kb(entry["ram_bytes"])) if entry["ram_bytes"] else ""
            wrong = ["needs more RAM than it has"] * entry["too_much_ram"] + entry["faults"][:1]
            rate = f"{bound}{entry['frames_per_s']:.1f}"
            fine = f"ok, but {entry['doubt']}" if entry["doubt"] else "ok"
            verdict = ["; ".join(wrong) or fine, *["small edition"] * (entry["edition"] == "small")]
            label = "" if number else name.removeprefix("Raspberry ")
            rows.append([label, output, rate, ram, "; ".join(verdict)])
    return folded_table(rows)


def _kb(ram_bytes: int) -> int:
    return math.ceil(ram_bytes / 1024)


def _small_edition(ram_bytes: int) -> str:
    return (
        f"sk6805 install --edition small needs {_kb(ram_bytes)} KB, but has only a pin's fixed "
        "pulses, a plain limit and no colour stages"
    )


def _down(share: float) -> str:
    return f"{math.floor(share * 1000) / 1000:g}"


def _hours(hours: float) -> str:
    return f"{hours:.1f} hours" if hours >= 1 else f"{hours * 60:.0f} minutes"


def _battery_rows(battery: Battery, idle_ma: float) -> list[list[str]]:
    spans = (
        (battery["dark_hours"], "when dark"),
        (battery["full_white_hours"], "at full white"),
        (battery["limited_hours"], "at the limit"),
    )
    lasts = ", ".join(f"{_hours(hours)} {when}" for hours, when in spans if hours)
    saved = (
        f"power= cuts the {idle_ma:.10g} mA of dark LEDs, which saves "
        f"{battery['switch_saves_mah_a_day']:.0f} mAh for each day in the dark"
    )
    return [
        [f"On {battery['mah']:.10g} mAh", f"{lasts}, for the LEDs alone"],
        ["With a switch", saved],
    ]


def _text(result: Plan, chip: Chip, with_platforms: bool) -> str:
    rows = [
        [name, f"{ma:.10g} mA, {ma * VOLTS / 1000:.2f} W at {VOLTS} V"]
        for name, ma in (("All dark", result["idle_ma"]), ("Full white", result["full_white_ma"]))
    ]
    if result["max_brightness"] is not None:
        supply = f"{result['supply_ma']:.10g}"
        advice = f"white fits up to brightness {_down(result['max_brightness'])}"
        if result["white_led_max_brightness"] is not None:
            alone = _down(result["white_led_max_brightness"])
            advice += f" on all four channels, and {alone} on the white LED alone (0xFFFFFF)"
        advice += f"; set max_current_ma={supply}"
        rated = math.floor((result["supply_ma"] or 0) * USABLE_SHARE)
        if rated >= result["idle_ma"]:
            advice += f", or {rated} if {supply} mA is the supply's own rating"
        else:
            advice += ", but that leaves the supply no room to spare"
        if result["supply_ma"] == 500 and result["idle_ma"] <= boards.USB_MA:
            advice += f", or {boards.USB_MA} for a USB port that also powers the board"
        rows.append([f"On {supply} mA", advice])
        factor = _down(result["steady_factor"] or 0)
        rows.append(["Steady factor", f"steady_limit=True sends every frame at {factor}"])
    if result["battery"]:
        rows += _battery_rows(result["battery"], result["idle_ma"])
    rate, wires = result["max_frames_per_s"], result["wires"]
    top = f"{rate:.1f} frames/s, all that the wire can carry"
    if wires > 1:
        rows.append([f"On {wires} wires", f"up to {result['pixels_on_longest_wire']} pixels each"])
        top = f"{rate:.1f} frames/s on PIO, and {rate / wires:.1f} where the wires take turns"
    rows.append(["Top frame rate", top])
    bufsiz = result["spidev_bufsiz"]
    need = (
        "the default spidev.bufsiz=4096 is enough"
        if bufsiz == 4096
        else f"set spidev.bufsiz={bufsiz}"
    )
    if result["spi_transfer_bytes"] > PI_SPLIT:
        need += f"; too long for a Pi 0-4, whose kernel splits at {PI_SPLIT}"
    each = "a frame" if wires == 1 else "for each bus"
    rows.append(["Linux SPI", f"{result['spi_transfer_bytes']} bytes {each}; {need}"])
    small_bytes = costs.small_ram_bytes(chip, result["n"])
    notes = (
        '"Up to" counts only the time on the wire. The other rates add the time that the driver '
        "takes with a limit, as measured on an emulator. None counts your own code. RAM is for "
        f"the compiled driver with a limit; {_LEFT_OUT}. On any board, "
        f"{_small_edition(small_bytes)}. The currents are typical values, so leave some room."
    )
    answer = f"{result['n']} x {part_name(chip)}\n{folded_table(rows)}"
    if not with_platforms:
        return f"{answer}\n\nThe currents are typical. Add --platforms to compare outputs."
    return f"{_outputs(result)}\n\n{wrapped(notes)}\n\n{answer}"


def _board_text(advice: boards.Advice, n: int) -> str:
    most = str(advice["most_pixels"])
    if advice["most_pixels_assumes_kb"]:
        most += f", if {advice['most_pixels_assumes_kb']} KB of RAM is free"
    if n > advice["most_pixels"]:
        most += f"; {n} is too many, so use a shorter strip or another board"
    pulses = "; ".join(advice["faults"][:2])
    doubt = advice["doubt"] and f", but {advice['doubt']}"
    rows = [
        ["Board", f"{advice['platform']}, by {advice['output']}"],
        ["Pulses", pulses or "inside the datasheet" + doubt],
        ["Most pixels", most],
    ]
    if advice["ram_bytes"]:
        needed = f"{_kb(advice['ram_bytes'])} KB with a limit; {_LEFT_OUT}"
        rows.append(["Free RAM needed", needed])
    if small_bytes := advice["small_edition_ram_bytes"]:
        rows.append(["If RAM is short", _small_edition(small_bytes)])
    program = "\n".join(advice["program"])
    return f"{folded_table(rows)}\n\nBegin your program like this, with your own pins:\n\n{program}"


def main(args: argparse.Namespace) -> int:
    result = plan(args.chip, args.n, args.supply_ma, args.battery_mah, args.wires)
    advice = args.board and boards.advice(args.board, args.chip, args.n, args.supply_ma, args.wires)
    if args.json:
        print(json.dumps({**result, "board": advice}))
        return 0
    print(_text(result, args.chip, args.platforms))
    if advice:
        print(f"\n{_board_text(advice, args.n)}")
    return 0
