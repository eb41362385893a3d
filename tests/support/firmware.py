# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Run a program on real CircuitPython. It needs SK6805_FIRMWARE, dosfstools and mtools."""

import ast
import importlib.util
import os
import re
import shutil
import subprocess
import tempfile
import textwrap
from collections import namedtuple
from pathlib import Path

import pytest

from sk6805_tools import mpy

#: Whether `run` installs the libraries as .mpy, where it is not told.
COMPILED = False
FIRMWARE = os.environ.get("SK6805_FIRMWARE")
needs_firmware = pytest.mark.skipif(not FIRMWARE, reason="SK6805_FIRMWARE is not set")

# code.txt outranks code.py: it waits for the console, then starts code.py in a fresh VM.
_STARTER = """import supervisor
while not supervisor.runtime.serial_connected:
    pass
supervisor.set_next_code_file("code.py")
supervisor.reload()
"""


class Result(namedtuple("Result", "text edges spi")):
    @property
    def values(self):
        """Each line that the program printed, as a Python literal."""
        return [ast.literal_eval(line) for line in self.text.splitlines()]


def install(names, folder):
    """Copy libraries, as they are installed here, into a folder."""
    folder.mkdir(parents=True, exist_ok=True)
    for name in names:
        source = Path(importlib.util.find_spec(name).origin)
        if source.name == "__init__.py":
            ignore = shutil.ignore_patterns("__pycache__")
            shutil.copytree(source.parent, folder / name, ignore=ignore)
        else:
            shutil.copy(source, folder)


def boot(folder, pins=(2,), **options):
    """Boot the firmware with a copy of `folder` as its CIRCUITPY drive."""
    from .emulator import Board

    with tempfile.TemporaryDirectory() as scratch:
        image, starter = Path(scratch, "drive.img"), Path(scratch, "code.txt")
        starter.write_text(_STARTER)
        mkfs = shutil.which("mkfs.vfat", path=os.environ["PATH"] + ":/usr/sbin:/sbin")
        assert mkfs and shutil.which("mcopy"), "install dosfstools and mtools"
        size = ["-C", "-F12", "-S512", "-n", "CIRCUITPY", image, "1024"]
        subprocess.run([mkfs, *size], check=True, stdout=subprocess.DEVNULL)
        subprocess.run(["mcopy", "-s", "-i", image, *folder.iterdir(), starter, "::"], check=True)
        board = Board(Path(FIRMWARE).read_bytes(), image.read_bytes(), pins)
    board.run(**options)
    text = re.sub(r"\x1b\].*?\x1b\\|\x1b\[[0-9;]*[A-Za-z]|\r", "", board.console).strip()
    assert "Traceback (most recent call last)" not in text, text
    return Result(text, board.edges, board.spi)


def run(code, libraries=(), files=None, compiled=None, small=False, **options):
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        if COMPILED if compiled is None else compiled:
            install(libraries, folder / "lib")
            for path in list(folder.rglob("*.py")):
                path.with_suffix(".mpy").write_bytes(mpy.compiled(path, path.name))
                path.unlink()
            mpy.build(folder / "lib")
        else:
            install(["adafruit_sk6805", *libraries], folder / "lib")
        if small:  # in place of the package, as its one file
            (module,) = (folder / "lib/adafruit_sk6805").glob("small.*")
            module.rename(folder / f"lib/adafruit_sk6805{module.suffix}")
            shutil.rmtree(folder / "lib/adafruit_sk6805")
        for name, text in {"code.py": textwrap.dedent(code), **(files or {})}.items():
            (folder / name).write_text(text)
        return boot(folder, **options)
