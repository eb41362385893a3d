# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Read a capture, judge it and print the result."""

from __future__ import annotations

import argparse
import json

from .._common import UserError, check_target, printable, require
from .capture import parse_rate


def main(args: argparse.Namespace) -> int:
    require("numpy", "check")
    if args.plot:
        require("matplotlib", "--plot")
        check_target(args.plot, args.capture)
        if args.plot.suffix.lower() not in (".png", ".svg", ".pdf"):
            raise UserError(f"--plot {args.plot} must end in .png, .svg or .pdf")
    rate_hz = args.sample_rate and parse_rate(args.sample_rate)
    if args.sample_rate is not None and (not rate_hz or rate_hz < 1000):
        raise UserError(f"--sample-rate {args.sample_rate!r} is not a rate such as 24MHz")

    from . import analysis, files, report, resolution

    try:
        capture = files.read(args.capture, args.channel, rate_hz)
        channel = analysis.live_channel(capture)
    except UserError as error:
        raise UserError(f"cannot read {printable(str(args.capture))}: {error}") from error
    with files.Progress("decoding") as progress:
        sampling = resolution.find(capture, channel, rate_hz)
        result = analysis.analyse(channel, args.chip, sampling, args.invert, progress)
    if args.plot:
        from .plot import draw

        draw(result, args.plot)
    print(json.dumps(report.as_json(result)) if args.json else report.as_text(result))
    return int(bool(result.faults or result.stranger))
