# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Run a program against the stand-ins, and pass its frames to a view and the recorders."""

from __future__ import annotations

import _thread
import argparse
import os
import runpy
import sys
import threading
import time
import traceback
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

from .._common import UserError, check_target, require
from ..virtual import Frame
from . import standins
from .standins import Pulses, Wire
from .vcd import VcdRecorder
from .views import Lines, Terminal


class _Enough(SystemExit):
    """Unwinds the program once it has sent the frames that were asked for."""


class _Run:
    def __init__(self, args: argparse.Namespace) -> None:
        self.frames = 0
        self.finished = False
        self._limit = args.frames
        self._stops = 0
        self._wires: dict[str, Wire] = {}
        self._lock = threading.RLock()
        self._vcd = VcdRecorder(args.vcd.absolute()) if args.vcd else None
        self._gif = None
        if args.gif:
            from .gif import GifRecorder

            self._gif = GifRecorder(args.gif.absolute(), args.width, args.serpentine)
        self.view: Lines | Terminal
        if sys.stdout.isatty() and not args.json:
            self.view = Terminal(sys.stdout, args.width, args.serpentine)
        else:
            self.view = Lines(sys.stdout, args.json)
        self._began: float | None = None

    def _now(self) -> float:
        if self._began is None:
            self._began = time.monotonic()
        return time.monotonic() - self._began

    def wire(self, name: str) -> Wire:
        return self._wires.setdefault(name, Wire(name, self._on_pulses, self._on_frame))

    def _on_pulses(self, wire: Wire, lead_ns: float, pulses: Pulses) -> None:
        with self._lock:
            if self.finished:
                self._stop()
            if self._vcd:
                self._vcd.add(wire.name, self._now() * 1e9, lead_ns, pulses)

    def _on_frame(self, wire: Wire, frame: Frame) -> None:
        with self._lock:
            if self.finished:
                self._stop()
            self.frames += 1
            if self._gif:
                self._gif.add(wire.name, wire.strip.pixels, self._now())
            try:
                self.view.show(wire, frame, self.frames, self._now())
            except BrokenPipeError:
                self._limit = self.frames
            if self.frames == self._limit:
                self._stop()

    def _stop(self) -> None:
        if not self.finished and threading.current_thread() is not threading.main_thread():
            _thread.interrupt_main()
        self.finished = True
        self._stops += 1
        # Each strip's deinit() may come here once. Past that, a bare except is catching _Enough.
        if self._stops > len(self._wires) + 3:
            self._abandon()
        raise _Enough

    def _abandon(self) -> None:
        status = 2
        try:
            self.view.close()
            self.save()
            status = 0
        except UserError as error:
            print(f"sk6805 run: {error}", file=sys.__stderr__)
        finally:
            os._exit(status)

    def save(self) -> None:
        if self._vcd:
            self._vcd.save()
        if self._gif:
            self._gif.save(self._now())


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


def _report(error: Exception, path: Path) -> None:
    """Print the program's traceback, without the frames that started it."""
    trace = error.__traceback__
    while trace and trace.tb_frame.f_code.co_filename != str(path):
        trace = trace.tb_next
    traceback.print_exception(type(error), error, trace)


def main(args: argparse.Namespace) -> int:
    if not args.file.is_file():
        raise UserError(f"{args.file} is not a file; name a CircuitPython program, such as code.py")
    if args.serpentine and not args.width:
        raise UserError("--serpentine needs --width, the number of pixels in a row")
    if args.vcd:
        check_target(args.vcd, args.file)
    if args.gif:
        check_target(args.gif, args.file, args.vcd)
        require("PIL", "--gif")
    run = _Run(args)
    status, failure = 0, None
    errors = (
        run.view.stdout if isinstance(run.view, Terminal) and sys.stderr.isatty() else sys.stderr
    )
    try:
        with (
            standins.installed(run.wire),
            redirect_stdout(run.view.stdout),
            redirect_stderr(errors),
        ):
            _execute(args.file)
    except (_Enough, BrokenPipeError):
        pass
    except KeyboardInterrupt:
        status = 0 if run.finished else 130
    except SystemExit as request:
        status = request.code if isinstance(request.code, int) else int(request.code is not None)
        if not isinstance(request.code, (int, type(None))):
            print(request.code, file=errors)
    except Exception as error:
        status, failure = 1, error
    finally:
        run.finished = True
        run.view.close()
    if failure:
        _report(failure, args.file)
    if run.frames:
        run.save()
    elif not failure:
        print("no frame was sent; with auto_write=False, call show()", file=sys.stderr)
    return status
