# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The ``sk6805`` command: its arguments and exit codes. Each subcommand is imported when run."""

from __future__ import annotations

import argparse
import contextlib
import importlib
import io
import json
import os
import re
import sys
from collections.abc import Sequence
from pathlib import Path

from adafruit_sk6805 import __version__

from ._common import UserError, chip_named, is_broken_pipe, number, printable, wrapped
from .boards import family_named


def _setting(text: str) -> tuple[str, int, float]:
    match = re.fullmatch(r"(?:board\.)?([\w:]+)=(-?\d{1,9})(?:@(\d{1,9}\.?\d*|\.\d+))?", text)
    if not match:
        raise argparse.ArgumentTypeError(f"{text!r} is not like D1=0, A0=32768 or D1=0@0.3")
    return match[1], int(match[2]), float(match[3] or 0)


def _rings(text: str) -> tuple[int, ...]:
    is_list = re.fullmatch(r"[0-9]{1,3}(\s*,\s*[0-9]{1,3}){0,31}", text.strip())
    rings = tuple(map(int, text.split(","))) if is_list else (0,)
    if not 1 <= min(rings) <= max(rings) <= 500:
        raise argparse.ArgumentTypeError(
            f"{text!r} is not like 12,24,36: the pixels of up to 32 rings, from 1 to 500 each"
        )
    return rings


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="sk6805",
        description="Try, plan and debug SK6805 LED builds.",
        epilog="example: sk6805 run examples/sk6805_simpletest.py",
    )
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(title="commands", dest="command", metavar="COMMAND")

    def add(name: str, module: str, summary: str, example: str) -> argparse.ArgumentParser:
        command = commands.add_parser(
            name,
            help=summary,
            description=wrapped(summary[0].upper() + summary[1:] + "."),
            epilog=f"example:\n  sk6805 {name} {example}",
            formatter_class=argparse.RawDescriptionHelpFormatter,
        )
        command.add_argument("--json", action="store_true", help="print JSON, for programs")
        command.set_defaults(module=module)
        return command

    def add_chip(
        command: argparse.ArgumentParser, role: str = "the LEDs' chip", **options: object
    ) -> None:
        command.add_argument(
            "--chip",
            type=chip_named,
            metavar="NAME",
            help=f"{role}, such as ec10, or neopixel for an unknown part; see sk6805 chips",
            **options,  # type: ignore[arg-type]
        )

    pixels = number(int, 1, 100_000)

    run = add(
        "run",
        "run.command",
        "run a CircuitPython program, NeoPixel ones too, on virtual LEDs",
        "code.py --width 8 --serpentine --frames 100 --gif demo.gif\n"
        "  sk6805 run code.py --chip ec15 --max-current-ma 200 --set D1=0@0.3",
    )
    run.usage = "%(prog)s FILE [options] [-- the program's own arguments]"
    run.add_argument("file", type=Path, metavar="FILE", help="the program")
    run.add_argument(
        "--frames", type=number(int, 1, 10**9), metavar="N", help="stop after N frames"
    )
    add_chip(run, "the chip of each strip that names none")
    run.add_argument(
        "--max-current-ma",
        type=number(float, 0, 1_000_000),
        metavar="MA",
        help="the limit of each strip that has none of its own",
    )
    run.add_argument(
        "--set",
        type=_setting,
        action="append",
        default=[],
        metavar="PIN=VALUE[@SECONDS]",
        help="an input's reading, from the start or from that time; repeatable",
    )
    run.add_argument("--width", type=pixels, metavar="N", help="a matrix wired in rows of N")
    run.add_argument("--height", type=pixels, metavar="N", help="a matrix wired in columns of N")
    run.add_argument(
        "--serpentine", action="store_true", help="every other row or column runs backwards"
    )
    run.add_argument(
        "--rings", type=_rings, metavar="N,N", help="rings around one centre, such as 12,24,36"
    )
    run.add_argument("--gif", type=Path, metavar="FILE", help="record an animation")
    run.add_argument("--vcd", type=Path, metavar="FILE", help="record the signal, for PulseView")

    check = add(
        "check",
        "check.command",
        "judge a logic analyser's or oscilloscope's capture against a datasheet",
        "capture.sr --chip ec10 --plot timing.png\n\n"
        "exit status: 0 no fault, 1 faults or not LED data, 2 the file cannot be read",
    )
    check.add_argument("capture", type=Path, metavar="CAPTURE", help="a .sr, VCD or CSV file")
    add_chip(check, required=True)
    check.add_argument("--channel", metavar="NAME", help="the channel's name, or its number")
    check.add_argument(
        "--sample-rate", metavar="RATE", help="such as 24MHz, where the file does not state it"
    )
    check.add_argument("--invert", action="store_true", help="judge the signal upside down")
    check.add_argument("--plot", type=Path, metavar="FILE", help="draw to a .png, .svg or .pdf")

    plan = add(
        "plan",
        "plan",
        "work out a build's current, frame rate and battery life",
        "--chip ec10 -n 300 --supply-ma 500",
    )
    add_chip(plan, required=True)
    plan.add_argument("-n", type=pixels, required=True, help="the number of pixels")
    plan.add_argument(
        "--supply-ma", type=number(float, 0, 1_000_000), metavar="MA", help="what the LEDs may draw"
    )
    plan.add_argument(
        "--battery-mah",
        type=number(float, 1, 10_000_000),
        metavar="N",
        help="a battery's capacity, for the hours that it lasts",
    )
    plan.add_argument(
        "--wires",
        type=number(int, 1, 64),
        default=1,
        metavar="N",
        help="share the pixels over N wires",
    )
    plan.add_argument(
        "--board",
        type=family_named,
        metavar="NAME",
        help="also give a program's first lines for a board, such as pico, esp32-s3 or pi4",
    )
    plan.add_argument(
        "--platforms", action="store_true", help="also list each output of each platform"
    )

    install = add(
        "install",
        "install.command",
        "put the driver on a CircuitPython board",
        "/media/me/CIRCUITPY",
    )
    selftest = add(
        "selftest",
        "install.selftest",
        "put the driver's own tests on a CircuitPython board",
        "/media/me/CIRCUITPY",
    )
    selftest.add_argument("--remove", action="store_true", help="take them off the board again")
    for command in (install, selftest):
        command.add_argument(
            "drive",
            nargs="?",
            type=Path,
            metavar="DRIVE",
            help="the board's drive; leave it out if just one board is plugged in",
        )
    install.add_argument(
        "--edition",
        choices=("full", "small"),
        help="by default, the small one on boards with little memory, such as the SAMD21. "
        "With this, DRIVE may be any folder, for a board that has no drive",
    )

    chips = add("chips", "profiles", "list the chips that the driver knows", "--timing")
    chips.add_argument(
        "--timing", action="store_true", help="list their pulses, not their currents"
    )

    doctor = add(
        "doctor",
        "doctor.command",
        "find what keeps SPI from working on this Linux board, changing nothing",
        "-n 1024\n\nexit status: 0 nothing to mend, 1 something to mend",
    )
    doctor.add_argument("-n", type=pixels, help="the number of pixels that must fit one transfer")
    add_chip(doctor, default="ec10")
    doctor.add_argument(
        "--root", type=Path, default=Path("/"), metavar="DIR", help="examine a copy of a system"
    )
    return parser


def _run(args: argparse.Namespace) -> int:
    with contextlib.suppress(MemoryError):  # which also frees what the command held
        return importlib.import_module(f".{args.module}", __package__).main(args)
    raise UserError("out of memory; use a shorter capture or one --channel, or free some memory")


def _split(words: list[str]) -> tuple[list[str], list[str]]:
    """Part ``run``'s own words from its program's, which follow ``--``."""
    if words[:1] != ["run"] or "--" not in words:
        return words, []
    at = words.index("--")
    with contextlib.suppress(SystemExit), contextlib.redirect_stderr(io.StringIO()):
        if not {"-h", "--help"} & set(words[:at]):
            _parser().parse_args(words[:at])
            return words[:at], words[at + 1 :]
    return words[: at + 2], words[at + 2 :]  # the file's name comes after it


def main(argv: Sequence[str] | None = None) -> int:
    parser = _parser()
    own, for_the_program = _split(list(sys.argv[1:] if argv is None else argv))
    args, unknown = parser.parse_known_args(own, argparse.Namespace(arguments=for_the_program))
    if unknown:
        words = printable(" ".join(unknown))
        hint = f". If they are for your program, write: -- {words}" * (args.command == "run")
        parser.error(f"unrecognized arguments: {words}{hint}")
    if args.command is None:
        parser.print_help()
        return 0
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    if sys.platform == "win32":
        from colorama import just_fix_windows_console

        just_fix_windows_console()  # its classic console prints escape codes raw until it is asked
    try:
        status = _run(args)
        sys.stdout.flush()
    except UserError as error:
        print(f"sk6805 {args.command}: {error}", file=sys.stderr)
        if args.json:
            print(json.dumps({"error": str(error)}))
        return 2
    except KeyboardInterrupt:
        return 130
    except OSError as error:
        if not is_broken_pipe(error):
            raise
        # The reader has gone, as with "| head". Python would complain as it flushed at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    return status
