# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Make each check, and print what they find."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Callable
from dataclasses import asdict

from adafruit_sk6805 import Chip

from .._common import UserError, printable, wrapped
from . import access, buffer, pi_clock
from .finding import OK, PROBLEM, UNKNOWN, Finding, Unreadable
from .system import System


def _examine_card(card: System, chip: Chip, n: int | None) -> list[Finding]:
    """A card does not say which Pi it is for, so this gives the worst result of several."""
    checks: dict[str, Callable[[System], Finding]] = {
        "spi": access.spi_on_card,
        "buffer": lambda system: buffer.check(system, chip, n),
        "clock": pi_clock.check,
    }
    findings = [Finding("board", OK, "a Raspberry Pi's SD card, judged for a Pi 3, 4 and 5")]
    for name, check in checks.items():
        found = {}
        for model in "435":
            try:
                found[model] = check(System(card.root, f"Raspberry Pi {model} Model B"))
            except Unreadable as error:
                found[model] = Finding(name, error.status, str(error))
        worst = min(found.values(), key=lambda each: (PROBLEM, UNKNOWN, OK).index(each.status))
        if any(each.status != worst.status for each in found.values()):
            model = next(model for model, each in found.items() if each is worst)
            worst.message = f"on a Pi {model}, {worst.message}"
        worst.file = worst.file and str(card.path(worst.file))
        findings.append(worst)
    return findings


def examine(system: System, chip: Chip, n: int | None) -> list[Finding]:
    if system.is_pi_card:
        return _examine_card(system, chip, n)
    checks: dict[str, Callable[[System], Finding]] = {"spi": access.spi}
    devices = access.devices(system)
    if devices:
        checks["permission"] = access.permission
    if devices or system.model:
        checks["buffer"] = lambda system: buffer.check(system, chip, n)
    if system.is_pi:
        checks["clock"] = pi_clock.check
    if system.is_container and not devices:  # the rest would judge files that are the host's
        checks = {"spi": access.spi}
    findings = [Finding("board", OK, system.model or "a PC, or a board with no device tree")]
    for name, check in checks.items():
        try:
            findings.append(check(system))
        except Unreadable as error:
            # These two read a boot file only to mend a problem that is certain.
            cause = {"spi": "not enabled, and ", "buffer": "spidev.bufsiz is too small, and "}
            status = PROBLEM if name in cause else error.status
            findings.append(Finding(name, status, cause.get(name, "") + str(error)))
    return findings


def main(args: argparse.Namespace) -> int:
    if not args.root.is_dir():
        raise UserError(f"--root {args.root} is not a folder")
    if sys.platform != "linux" and args.root.parent == args.root:
        raise UserError("this is not Linux; run it on the board that drives the LEDs")
    findings = examine(System(args.root), args.chip, args.n)
    healthy = all(finding.status != PROBLEM for finding in findings)
    if args.json:
        print(json.dumps({"ok": healthy, "findings": [asdict(finding) for finding in findings]}))
        return int(not healthy)
    for finding in findings:
        status = finding.status.upper() if finding.status == PROBLEM else finding.status
        print(wrapped(f"{status:8} {finding.check}: {printable(finding.message)}", 9))
        if finding.file:
            advice = f"Add this to {printable(finding.file)}, {printable(finding.how or '')}:"
            print(wrapped(" " * 9 + advice, 9))
            for line in finding.lines:
                print(f"{'':12} {printable(line)}")
    return int(not healthy)
