# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Run a program as Python would: with its arguments, its threads and its exit handlers."""

from __future__ import annotations

import ast
import atexit
import contextlib
import sys
import threading
import traceback
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from types import ModuleType

from .._common import UserError, printable
from . import missing

# A program that imports one of these is for a computer, and so for a Raspberry Pi.
_NOT_ON_A_BOARD = (
    "PIL RPi _rpi_ws281x argparse datetime gpiozero logging numpy rpi_ws281x signal socket "
    "subprocess threading unicornhat"
)


class Program:
    def __init__(self, path: Path, arguments: list[str]) -> None:
        self._path, self._arguments = path, arguments
        self._earlier_threads = set(threading.enumerate())
        self._python_hook = threading.excepthook
        self._at_exit: list[partial] = []
        self._module = ModuleType("__main__")
        self._module.__file__ = str(path)
        self._source = path.read_bytes()
        if b"\0" in self._source:
            raise UserError(f"{printable(path.name)} {missing.NOT_UTF8}")
        self._tree: ast.Module | None = None
        with contextlib.suppress(SyntaxError, ValueError):  # running it will report these
            self._tree = ast.parse(self._source, str(path))

    def is_for_a_pi(self) -> bool:
        """Judged by its first line, its imports, and the two pins that nearly all of them use."""
        nodes = list(ast.walk(self._tree)) if self._tree else []
        names = [each.name for node in nodes if isinstance(node, ast.Import) for each in node.names]
        names += [node.module or "" for node in nodes if isinstance(node, ast.ImportFrom)]
        return (
            self._source.startswith(b"#!")
            or any(name.partition(".")[0] in _NOT_ON_A_BOARD.split() for name in names)
            or any(getattr(node, "attr", "") in ("D18", "D21") for node in nodes)
        )

    @contextlib.contextmanager
    def surroundings(self) -> Iterator[None]:
        folder = self._path.absolute().parent
        changes = (
            # As on a CIRCUITPY drive. lib/ comes last, so that the installed driver is what runs.
            (sys, "path", [str(folder), *sys.path, str(folder / "lib")]),
            (sys, "argv", [str(self._path), *self._arguments]),
            (sys, "dont_write_bytecode", True),
            (threading, "excepthook", self._report_thread),
            (atexit, "register", self._register),
            (atexit, "unregister", self._unregister),
        )
        with contextlib.ExitStack() as stack:
            for owner, name, value in changes:
                stack.callback(setattr, owner, name, getattr(owner, name))
                setattr(owner, name, value)
            stack.callback(sys.modules.__setitem__, "__main__", sys.modules["__main__"])
            sys.modules["__main__"] = self._module
            yield

    def _register(self, function: Callable, /, *args: object, **kwargs: object) -> Callable:
        self._at_exit.append(partial(function, *args, **kwargs))
        return function

    def _unregister(self, function: Callable) -> None:
        self._at_exit = [call for call in self._at_exit if call.func != function]

    def _report_thread(self, failure: threading.ExceptHookArgs) -> None:
        """Python's own hook is silent only for SystemExit itself, not for the end of a run."""
        if isinstance(failure.exc_value, Exception):
            if lack := missing.one_line(failure.exc_value):
                print(f"a thread stopped: {lack}", file=sys.stderr)
            else:
                self._python_hook(failure)

    def run_main_thread(self) -> None:
        code = compile(self._tree or self._source, str(self._path), "exec", dont_inherit=True)
        exec(code, vars(self._module))

    def threads(self) -> list[threading.Thread]:
        """Those that the program started, and that Python would wait for."""
        return [t for t in set(threading.enumerate()) - self._earlier_threads if not t.daemon]

    def wait_for_threads(self, give_up: Callable[[], bool]) -> None:
        if self.threads():
            # This is how Python tells the idle workers of concurrent.futures to end.
            for notify in reversed(getattr(threading, "_threading_atexits", [])):
                threading.Thread(target=notify, daemon=True).start()
        while (running := self.threads()) and not give_up():
            running[0].join(0.05)

    def run_exit_handlers(self) -> None:
        while self._at_exit:
            try:
                self._at_exit.pop()()
            except SystemExit:
                pass
            except Exception as error:
                self.report(error)

    def report(self, error: Exception) -> None:
        """Print a traceback, without the frames that started the program."""
        trace = error.__traceback__
        while trace and Path(trace.tb_frame.f_code.co_filename).parent == Path(__file__).parent:
            trace = trace.tb_next
        traceback.print_exception(type(error), error, trace)
