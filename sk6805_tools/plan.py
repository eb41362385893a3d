# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""``sk6805 plan``: every figure comes from running the driver."""

from __future__ import annotations

import argparse
import json
import math
from dataclasses import asdict
from typing import TypedDict

from adafruit_sk6805 import SK6805, Chip
from adafruit_sk6805.host.spidev import bufsiz_for

from ._common import UserError, table
from .platforms import PLATFORMS, Verdict, linux_transfer_bytes, pio_verdict, verdicts

VOLTS = 5


class Plan(TypedDict):
    chip: str
    n: int
    volts: int
    idle_ma: float
    idle_w: float
    full_white_ma: float
    full_white_w: float
    supply_ma: float | None
    max_brightness: float | None
    max_frames_per_s: float
    spi_transfer_bytes: int
    spidev_bufsiz: int
    platforms: dict[str, dict[str, dict]]


class _Nowhere:
    """An output that only notes the first level of each frame."""

    level = 0

    def write(self, frame: bytes | bytearray) -> None:
        self.level = frame[0]

    def open(self, chip: Chip, size: int) -> None: ...
    def wait(self) -> None: ...
    def deinit(self) -> None: ...


def _frames_per_s(verdict: Verdict, size: int) -> float:
    if verdict.clock_hz and verdict.transfer_bytes:
        return verdict.clock_hz / 8 / verdict.transfer_bytes
    wave = verdict.waveform
    return 1e9 / (size * 8 * (wave.t0h_ns + wave.t0l_ns) + wave.reset_us * 1000)


def plan(chip: Chip, n: int, supply_ma: float | None) -> Plan:
    output = _Nowhere()
    strip = SK6805(output, n, chip=chip)
    size = n * strip.bpp
    idle_ma = strip.current_ma
    strip.fill((255,) * strip.bpp)
    full_ma = strip.current_ma
    brightness = None
    if supply_ma is not None:
        if supply_ma < idle_ma:
            raise UserError(
                f"{n} pixels draw {idle_ma:g} mA when dark, more than --supply-ma {supply_ma:g}; "
                "use fewer pixels or a larger supply"
            )
        strip.max_current_ma = supply_ma
        brightness = (output.level + 1) / 256  # the highest at which 255 becomes that level
    length = linux_transfer_bytes(chip, n)
    return {
        "chip": chip.name,
        "n": n,
        "volts": VOLTS,
        "idle_ma": idle_ma,
        "idle_w": idle_ma * VOLTS / 1000,
        "full_white_ma": full_ma,
        "full_white_w": full_ma * VOLTS / 1000,
        "supply_ma": supply_ma,
        "max_brightness": brightness,
        "max_frames_per_s": _frames_per_s(pio_verdict(chip), size),
        "spi_transfer_bytes": length,
        "spidev_bufsiz": bufsiz_for(length),
        "platforms": {
            platform.name: {
                verdict.output: {
                    **asdict(verdict),
                    "waveform": verdict.waveform._asdict(),
                    "ok": not verdict.faults,
                    "frames_per_s": _frames_per_s(verdict, size),
                }
                for verdict in verdicts(platform, chip, n)
            }
            for platform in PLATFORMS
        },
    }


def _text(result: Plan) -> str:
    rows = [
        [name, f"{ma:.10g} mA, {ma * VOLTS / 1000:.2f} W at {VOLTS} V"]
        for name, ma in (("Idle", result["idle_ma"]), ("Full white", result["full_white_ma"]))
    ]
    if result["max_brightness"] is not None:
        supply = f"{result['supply_ma']:.10g}"
        brightness = math.floor(result["max_brightness"] * 1000) / 1000
        rows.append(
            [
                f"On {supply} mA",
                f"white up to brightness {brightness:g}; set max_current_ma={supply}",
            ]
        )
    rows.append(["Top frame rate", f"{result['max_frames_per_s']:.1f} frames/s"])
    bufsiz = result["spidev_bufsiz"]
    need = (
        "the default spidev.bufsiz=4096 is enough"
        if bufsiz == 4096
        else f"set spidev.bufsiz={bufsiz}"
    )
    rows.append(["Linux SPI", f"{result['spi_transfer_bytes']} bytes a frame; {need}"])
    outputs = [["Platform", "Meets the timing (frames/s)", "Misses it"]]
    for name, found in result["platforms"].items():
        good = [f"{key} ({v['frames_per_s']:.1f})" for key, v in found.items() if v["ok"]]
        bad = [f"{key}: {v['faults'][0]}" for key, v in found.items() if not v["ok"]]
        outputs.append([name, ", ".join(good) or "none", bad[0] if bad else ""])
        outputs += [["", "", more] for more in bad[1:]]
    return (
        f"{result['n']} x {result['chip']}\n\n{table(rows)}\n\n{table(outputs)}\n\n"
        "Currents are typical values, so leave headroom. Timing is from each platform's source."
    )


def main(args: argparse.Namespace) -> int:
    result = plan(args.chip, args.n, args.supply_ma)
    print(json.dumps(result) if args.json else _text(result))
    return 0
