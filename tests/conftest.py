# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

import importlib
import json
import sys
from collections import namedtuple

import pytest
from hypothesis import settings

from sk6805_tools.cli import main

from .support.circuitpy import PICO
from .support.programs import skip_unless

_WITH_ASSERTS = "firmware", "injection", "process", "raspberry_pi", "wire"
pytest.register_assert_rewrite(*(f"tests.support.{n}" for n in _WITH_ASSERTS))
if sys.platform == "linux":
    importlib.import_module("tests.support.spidev")  # it chooses Blinka's board
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

Outcome = namedtuple("Outcome", "status out err")


def pytest_collection_modifyitems(items):
    for item in items:
        for mark in list(item.iter_markers("firmware")):
            (board,) = mark.args
            if board.uf2:
                item.add_marker(skip_unless(not board.missing, board.missing or ""))
            else:
                item.add_marker(pytest.mark.skip(reason=f"{board.variable} is not set"))


@pytest.fixture(params=["py", "mpy"])
def both_forms(request, monkeypatch):
    """Run a firmware test on the source, and on the folder that make mpy gives."""
    monkeypatch.setattr("tests.support.firmware.COMPILED", request.param == "mpy")


@pytest.fixture
def eager_threads():
    """Switch threads as often as CPython will."""
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    yield
    sys.setswitchinterval(interval)


@pytest.fixture
def sk6805(capsys):
    """The command, run in this process."""

    def run(*arguments):
        try:
            status = main(list(map(str, arguments)))
        except SystemExit as request:
            status = request.code
        return Outcome(status, *capsys.readouterr())

    return run


@pytest.fixture
def check(sk6805, tmp_path):
    """Check a capture, given as text, bytes or a path. Return the JSON, with the exit status."""

    def run(capture, *options, chip="ec10"):
        path = capture
        if isinstance(capture, (str, bytes)):
            path = tmp_path / "capture"
            path.write_bytes(capture.encode() if isinstance(capture, str) else capture)
        status, out, _ = sk6805("check", path, "--chip", chip, "--json", *options)
        return {**json.loads(out), "status": status}

    return run


@pytest.fixture
def make_drive(tmp_path):
    def make(board=PICO, version="9.2.1", name="CIRCUITPY"):
        drive = tmp_path / name
        (drive / "lib").mkdir(parents=True)
        banner = f"Adafruit CircuitPython {version} on 2024-11-20; {board}\r\nBoard ID:x\r\n"
        (drive / "boot_out.txt").write_bytes(banner.encode() + b"\xff")
        (drive / "code.py").write_text("print('mine')")
        (drive / "lib/adafruit_sk6805_helper.py").write_text("# mine")
        return drive

    return make
