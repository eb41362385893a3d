# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Run a program against the stand-ins, and report how it ended."""

from __future__ import annotations

import argparse
import contextlib
import runpy
import signal
import sys
import threading
import traceback
from collections.abc import Iterator
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

from .._common import UserError, check_target, printable, require
from . import missing
from .inputs import Inputs
from .recording import Enough, Recording
from .standins.install import installed
from .standins.rig import Rig
from .views import Terminal

_GRACE_S = 2  # for a program to unwind after a signal


def _execute(path: Path) -> None:
    folder = path.absolute().parent
    # As on a CIRCUITPY drive. lib/ comes last, so that the installed driver is the one that runs.
    before = sys.path, sys.argv, sys.dont_write_bytecode
    sys.path = [str(folder), *sys.path, str(folder / "lib")]
    sys.argv, sys.dont_write_bytecode = [str(path)], True
    try:
        runpy.run_path(str(path), run_name="__main__")
    finally:
        sys.path, sys.argv, sys.dont_write_bytecode = before


@contextlib.contextmanager
def _ending_on_signals(recording: Recording) -> Iterator[None]:
    """Unwind on the signals that would kill, so that the recordings and the terminal survive."""

    def end(number: int, _frame: object) -> None:
        timer = threading.Timer(_GRACE_S, recording.abandon, [128 + number])
        stack.callback(timer.cancel)
        timer.start()
        raise SystemExit(128 + number)

    with contextlib.ExitStack() as stack:
        for name in ("SIGTERM", "SIGHUP", "SIGQUIT"):
            number = getattr(signal, name, None)
            is_main = threading.current_thread() is threading.main_thread()
            if number and is_main and signal.getsignal(number) == signal.SIG_DFL:
                stack.callback(signal.signal, number, signal.signal(number, end))
        yield


def _report(error: Exception, path: Path) -> None:
    """Print the program's traceback, without the frames that started it."""
    trace = error.__traceback__
    while trace and trace.tb_frame.f_code.co_filename != str(path):
        trace = trace.tb_next
    traceback.print_exception(type(error), error, trace)


def _check(args: argparse.Namespace) -> None:
    if not args.file.is_file():
        raise UserError(f"{args.file} is not a file; name a CircuitPython program, such as code.py")
    if args.serpentine and not (args.width or args.height):
        raise UserError("--serpentine needs --width or --height, the pixels in a row or column")
    if args.vcd:
        check_target(args.vcd, args.file)
    if args.gif:
        check_target(args.gif, args.file, args.vcd)
        require("PIL", "--gif")


def main(args: argparse.Namespace) -> int:
    _check(args)
    inputs = Inputs(args.set)
    recording = Recording(args, inputs)
    view = recording.view
    rig = Rig(recording.wire, inputs, args.chip, args.max_current_ma, args.file.absolute().parent)
    status, failure = 0, None
    errors = view.stdout if isinstance(view, Terminal) and sys.stderr.isatty() else sys.stderr
    try:
        with (
            _ending_on_signals(recording),
            installed(rig),
            redirect_stdout(view.stdout),
            redirect_stderr(errors),
        ):
            inputs.start()
            _execute(args.file)
    except (Enough, BrokenPipeError):
        pass
    except KeyboardInterrupt:
        status = 0 if recording.finished else 130
    except SystemExit as request:
        status = request.code if isinstance(request.code, int) else int(request.code is not None)
        if not isinstance(request.code, (int, type(None))):
            print(request.code, file=errors)
    except Exception as error:
        status, failure = 1, error
    finally:
        recording.finish()
        view.close()
    lack = failure and missing.one_line(failure)
    if failure and not lack:
        _report(failure, args.file)
    if not failure and (unused := inputs.unused()):
        print(f"--set {printable(', '.join(unused))}: never read as an input", file=sys.stderr)
    if not recording.save() and not failure:
        print("no frame was sent; with auto_write=False, call show()", file=sys.stderr)
    if lack:
        raise UserError(f"{printable(args.file.name)} stopped: {lack}")
    return status
