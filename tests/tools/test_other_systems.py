# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What can be tried of Windows from here. The workflow runs the command on the real one."""

import ast
import errno
import sys
import types

import pytest

from sk6805_tools import cli, mpy

from ..support.process import ROOT


@pytest.fixture
def console(monkeypatch):
    """Make the command believe that it is on Windows. Return the calls that reach colorama."""
    calls = []
    colorama = types.SimpleNamespace(just_fix_windows_console=lambda: calls.append("fixed"))
    monkeypatch.setitem(sys.modules, "colorama", colorama)
    monkeypatch.setattr(sys, "platform", "win32")
    return calls


def test_windows_console_is_asked_for_escape_codes(sk6805, console):
    assert sk6805("chips").status == 0 and console == ["fixed"]


def test_a_pipe_that_has_lost_its_reader_ends_the_command_quietly(console, monkeypatch):
    def write(_):
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(sys, "stdout", types.SimpleNamespace(write=write, fileno=lambda: -1))
    monkeypatch.setattr(cli.os, "dup2", lambda *_: None)
    assert cli.main(["chips"]) == 0


def test_no_text_file_is_read_or_written_in_the_computers_own_encoding():
    calls = [
        ast.unparse(node)
        for path in ROOT.glob("sk6805_tools/**/*.py")
        if path.name != "bundle.py"  # which is for POSIX alone
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call)
        and getattr(node.func, "attr", "") in ("read_text", "write_text", "open")
        and any(word in ast.unparse(node) for word in ("_text(", "('w'", "('r'", "open()"))
    ]
    assert calls and [call for call in calls if "encoding=" not in call] == []


def test_what_the_compiler_is_given_is_ascii():
    """Its wrapper writes the source to a file in the computer's own encoding."""
    paths = [*mpy.SOURCE.rglob("*.py"), *ROOT.glob("sk6805_conformance/**/*.py")]
    assert [path for path in paths if not path.read_bytes().isascii()] == []
