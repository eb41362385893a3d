# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""An analysis as text and as JSON."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import asdict

from .. import _judge
from .._common import part_name, printable, table, wrapped
from ..virtual import colors_of
from .analysis import NOTHING, Analysis
from .recognise import FOREIGN, INVERTED

_FRAMES_SHOWN, _PIXELS_SHOWN, _FAULTS_SHOWN = 3, 6, 3
_MEANINGS = {
    "T0H": "T0H, a zero's high",
    "T0L": "T0L, a zero's low",
    "T1H": "T1H, a one's high",
    "T1L": "T1L, a one's low",
    "period": "period, a whole bit",
}


def _peak_ma(result: Analysis) -> float | None:
    return max((frame.current_ma for frame in result.frames), default=None)


def _warnings(result: Analysis) -> list[str]:
    """The supply is not in the capture, so a low level is a warning and not a fault."""
    volts, needed = result.channel.volts, result.chip.logic_high_v
    if not volts or not needed or volts[1] >= needed or result.inverted or not result.timings:
        return []
    remedy = "add a level shifter" if volts[1] > 1 else "check the scope's 10:1 probe setting"
    return [
        f"The high level of {volts[1]:.2f} V is under the {needed:g} V that {result.chip.name} "
        f"needs on a 5 V supply: {remedy}."
    ]


def as_json(result: Analysis) -> dict[str, object]:
    low_v, high_v = [round(v, 3) for v in result.channel.volts or ()] or (None, None)
    return {
        "chip": result.chip.name,
        "second_hand": result.chip.second_hand,
        "low_v": low_v,
        "high_v": high_v,
        "warnings": _warnings(result),
        "channel": result.channel.name,
        "verdict": result.verdict,
        "sample_period_ns": result.resolution.ns,
        "sample_period_source": result.resolution.source,
        "frames": [frame.data.hex() for frame in result.frames],
        "cut_frames": result.cut,
        "frames_per_s": result.frames_per_s,
        "peak_current_ma": _peak_ma(result),
        "timings": {
            name: {
                "measured_ns": [min(timing.widths), max(timing.widths)],
                "limits_ns": [None if limit == math.inf else limit for limit in timing.limits],
                "verdict": timing.verdict,
            }
            for name, timing in result.timings.items()
        },
        "faults": [{"frame": number, **asdict(fault)} for number, fault in result.faults],
    }


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"


def _span(low: float, high: float) -> str:
    return f"{low:.0f}" if round(low) == round(high) else f"{low:.0f}-{high:.0f}"


def _frames(result: Analysis) -> list[str]:
    order = result.chip.pixel_order
    lengths = [len(frame.data) // len(order) for frame in result.frames]
    summary = _count(len(lengths), "frame")
    if lengths:
        summary += f" of {_span(min(lengths), max(lengths))} pixels"
        if result.frames_per_s:
            summary += f", {result.frames_per_s:.1f} frames/s"
        summary += f", peak {_peak_ma(result):.1f} mA"
    if result.cut:
        summary += f"; {result.cut} cut short by the capture"
    rows = [["Frame", "At ms", f"Colors ({'RRGGBBWW'[: 2 * len(order)]})"]]
    for number, frame in enumerate(result.frames[:_FRAMES_SHOWN], 1):
        colors = [bytes(color).hex() for color in colors_of(frame.data, order)]
        shown = " ".join(colors[:_PIXELS_SHOWN]) + " ..." * (len(colors) > _PIXELS_SHOWN)
        rows.append([str(number), f"{frame.start_ns / 1e6:.3f}", shown])
    if len(lengths) > _FRAMES_SHOWN:
        rows.append(["...", "", "--json lists them all"])
    return [summary, table(rows)] if lengths else [summary]


def _timings(result: Analysis) -> str:
    rows = [["Pulse", "Measured", "Limit", "Verdict"]]
    for name, timing in result.timings.items():
        measured = _span(min(timing.widths), max(timing.widths)) + " ns"
        verdict = timing.verdict.upper() if timing.verdict == _judge.FAULT else timing.verdict
        rows.append([_MEANINGS[name], measured, _judge.describe(timing.limits), verdict])
    if result.resets_ns:
        measured = _span(min(result.resets_ns) / 1000, max(result.resets_ns) / 1000) + " us"
        rows.append(
            ["reset, between frames", measured, f"over {result.chip.reset_us:g} us", _judge.OK]
        )
    return table(rows)


def conclusion(result: Analysis) -> str:
    if result.verdict == FOREIGN:
        return (
            "This is not LED data. Probe the wire at the first LED's DIN, or try another --channel."
        )
    if result.verdict == INVERTED and result.inverted:
        return (
            "With --invert this is inverted LED data, so it was the right way up: leave that out."
        )
    if result.verdict == INVERTED:
        return "This is inverted LED data: it rests high. To judge it so, add --invert."
    if result.verdict == NOTHING:
        return "No whole frame: capture for longer, with the quiet line before and after a frame."
    if result.verdict == _judge.OK:
        if result.chip.second_hand:
            return f"Inside the second-hand figures of {result.chip.name}."
        subject = "The timing is inside" if _warnings(result) else "Inside"
        return f"{subject} the datasheet of {result.chip.name}."
    if result.verdict == _judge.FAULT:
        kinds = ", ".join(Counter(fault.timing for _, fault in result.faults))
        frames = len({number for number, _ in result.faults if number})
        if not frames:
            return f"Faults in a frame that the capture cut short: {kinds}."
        return f"Faults in {frames} of {_count(len(result.frames), 'frame')}: {kinds}."
    return (
        f"No fault is certain, but a sample every {result.resolution.ns:.3g} ns is "
        f"{_judge.COARSE}{'' if result.decodable else ', or to trust the colors'}."
    )


def as_text(result: Analysis) -> str:
    resolution = result.resolution
    sampling = {
        "stated": f"sampled at {1000 / resolution.ns:.6g} MHz",
        "inferred": f"sampled at {1000 / resolution.ns:.6g} MHz (worked out from its edges)",
        "timestamps": f"times good to {resolution.ns:g} ns",
    }[resolution.source]
    name = printable(result.channel.name) + ", inverted" * result.inverted
    parts = [f"Channel {name}, {sampling}, against {part_name(result.chip)}"]
    if result.channel.volts:
        parts[0] += "\nLow {:.2f} V, high {:.2f} V".format(*result.channel.volts)
    if not result.stranger:
        parts += _frames(result)
    if result.timings:
        parts.append(_timings(result))
    faults = result.faults
    if faults:
        lines = [
            (f"Frame {number}, bit {fault.bit}" if number else "A cut frame")
            + f", at {fault.time_ns / 1e6:.4f} ms: {fault.message}"
            for number, fault in faults[:_FAULTS_SHOWN]
        ]
        more = [f"... and {len(faults) - _FAULTS_SHOWN} more"] * (len(faults) > _FAULTS_SHOWN)
        parts.append("\n".join(lines + more))
    advice = ""
    if result.verdict == _judge.COARSE:
        advice = "\nCapture at a higher rate"
        advice += (
            "." if resolution.source == "stated" else ", or give the true one with --sample-rate."
        )
    return wrapped("\n\n".join([*parts, conclusion(result) + advice, *_warnings(result)]))
