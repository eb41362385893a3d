# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Run a program against the stand-ins, and report how it ended."""

from __future__ import annotations

import argparse
import contextlib
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import redirect_stderr, redirect_stdout
from functools import partial

from .._common import UserError, check_target, printable, require
from . import missing
from .inputs import Inputs
from .program import Program
from .recording import GRACE_S, Enough, Recording
from .standins.install import installed
from .standins.rig import Rig
from .views import Terminal


@contextlib.contextmanager
def _ending_on_signals(recording: Recording) -> Iterator[list[int]]:
    """Unwind on the signals that would kill, so that the recordings and the terminal survive.

    This yields the list of those that have come.
    """
    signalled: list[int] = []

    def end(number: int, _frame: object) -> None:
        signalled.append(number)
        timer = threading.Timer(GRACE_S, recording.abandon, [128 + number])
        stack.callback(timer.cancel)
        timer.start()
        raise SystemExit(128 + number)

    with contextlib.ExitStack() as stack:
        for name in ("SIGTERM", "SIGHUP", "SIGQUIT", "SIGBREAK"):
            number = getattr(signal, name, None)
            is_main = threading.current_thread() is threading.main_thread()
            if number and is_main and signal.getsignal(number) == signal.SIG_DFL:
                stack.callback(signal.signal, number, signal.signal(number, end))
        yield signalled


def _check(args: argparse.Namespace) -> None:
    if not args.file.is_file():
        raise UserError(f"{args.file} is not a file; name a CircuitPython program, such as code.py")
    if args.serpentine and not (args.width or args.height):
        raise UserError("--serpentine needs --width or --height, the pixels in a row or column")
    if args.rings and (args.width or args.height):
        raise UserError("--rings cannot go with --width or --height; leave one of them out")
    if args.vcd:
        check_target(args.vcd, args.file)
    if args.gif:
        check_target(args.gif, args.file, args.vcd)
        require("PIL", "--gif")


def _attempt(step: Callable[[], None], program: Program, recording: Recording) -> int | str:
    """Return the exit status that a part of the program ends with, or else what it lacks."""
    try:
        step()
    except (Enough, BrokenPipeError):
        recording.finish()
    except KeyboardInterrupt:
        return 0 if recording.finished else 130
    except SystemExit as request:
        if not isinstance(request.code, (int, type(None))):
            print(request.code, file=sys.stderr)
        return request.code if isinstance(request.code, int) else int(request.code is not None)
    except Exception as error:
        if lack := missing.one_line(error):
            recording.finish()
            return lack
        program.report(error)
        return 1
    return 0


def _run_to_the_end(program: Program, recording: Recording, signalled: list[int]) -> int | str:
    """As in Python, the other threads go on after the main one, and the exit handlers come last."""
    ending = _attempt(program.run_main_thread, program, recording)
    wait = partial(program.wait_for_threads, lambda: recording.finished or bool(signalled))
    later = [_attempt(step, program, recording) for step in (wait, program.run_exit_handlers)]
    return ending or later[0]


def main(args: argparse.Namespace) -> int:
    _check(args)
    inputs, program = Inputs(args.set), Program(args.file, args.arguments)
    recording = Recording(args, inputs)
    view, folder = recording.view, args.file.absolute().parent
    rig = Rig(inputs, args.chip, args.max_current_ma, folder, program.is_for_a_pi(), recording)
    errors = view.stdout if isinstance(view, Terminal) and sys.stderr.isatty() else sys.stderr
    failed = True
    try:
        with (
            _ending_on_signals(recording) as signalled,
            installed(rig),
            program.surroundings(),
            redirect_stdout(view.stdout),
            redirect_stderr(errors),
        ):
            inputs.start()
            ending = _run_to_the_end(program, recording, signalled)
        failed = ending == 1 or isinstance(ending, str)
    finally:
        inputs.end()
        recording.note_end()
        recording.conclude(failed)
    if program.threads():  # the run was cut short, and Python might wait for these for ever
        leave = threading.Timer(GRACE_S / 4, os._exit, [2 if isinstance(ending, str) else ending])
        leave.daemon = True
        leave.start()
    if isinstance(ending, str):
        raise UserError(f"{printable(args.file.name)} stopped: {ending}")
    return ending
