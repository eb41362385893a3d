# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Run a program on real CircuitPython. It needs dosfstools, mtools and a UF2 file.

SK6805_FIRMWARE names an RP2040's file, and SK6805_SAMD21_FIRMWARE a SAMD21's.
"""

import ast
import functools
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
SAMD21_FIRMWARE = os.environ.get("SK6805_SAMD21_FIRMWARE")
needs_samd21 = pytest.mark.skipif(not SAMD21_FIRMWARE, reason="SK6805_SAMD21_FIRMWARE is not set")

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


def is_samd21(uf2):
    """An RP2040's flash begins at 0x10000000, and a SAMD21's at 0."""
    with open(uf2, "rb") as file:
        return int.from_bytes(file.read(16)[12:], "little") < 0x10000000


def version(uf2=None):
    """The version of CircuitPython in a UF2 file, from the banner that it prints."""
    data = Path(uf2 or FIRMWARE).read_bytes()
    image = b"".join(data[at + 32 : at + 288] for at in range(0, len(data), 512))
    return tuple(map(int, re.search(rb"CircuitPython (\d+)\.(\d+)\.(\d+)", image).groups()))


def _drive_image(paths, scratch):
    image = Path(scratch, "drive.img")
    mkfs = shutil.which("mkfs.vfat", path=os.environ["PATH"] + ":/usr/sbin:/sbin")
    assert mkfs and shutil.which("mcopy"), "install dosfstools and mtools"
    size = ["-C", "-F12", "-S512", "-n", "CIRCUITPY", image, "1024"]
    subprocess.run([mkfs, *size], check=True, stdout=subprocess.DEVNULL)
    subprocess.run(["mcopy", "-s", "-i", image, *paths, "::"], check=True)
    return image.read_bytes()


def boot(folder, pins=(2,), uf2=None, may_fail=False, **options):
    """Boot the firmware with a copy of `folder` as its CIRCUITPY drive.

    An RP2040's `pins` are GPIO numbers. A SAMD21 records just one, which has a name like "PA02".
    """
    uf2 = Path(uf2 or FIRMWARE)
    with tempfile.TemporaryDirectory() as scratch:
        starter = Path(scratch, "code.txt")
        starter.write_text(_STARTER)
        paths = [*folder.iterdir(), starter]
        if is_samd21(uf2):
            from . import samd21

            console, times = samd21.run(uf2, paths, pins[0], options.get("max_edges"))
            edges, spi = {pins[0]: times}, []
        else:
            from .emulator import Board

            board = Board(uf2.read_bytes(), _drive_image(paths, scratch), pins)
            board.run(**options)
            console, edges, spi = board.console, board.edges, board.spi
    text = re.sub(r"\x1b\].*?\x1b\\|\x1b\[[0-9;]*[A-Za-z]|\r", "", console).strip()
    assert may_fail or "Traceback (most recent call last)" not in text, text
    return Result(text, edges, spi)


@functools.cache
def _compiled_driver(small):
    return mpy.small_package() if small else mpy.package()


def write_files(folder, files):
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data.encode() if isinstance(data, str) else data)


def fill_lib(lib, libraries=(), compiled=False, small=False):
    """Put an edition of the driver, and some libraries, in a folder."""
    install(libraries, lib)
    if compiled:
        for path in list(lib.rglob("*.py")):
            path.with_suffix(".mpy").write_bytes(mpy.compiled(path, path.name, not small))
            path.unlink()
        write_files(lib, _compiled_driver(small))
    elif small:
        sources = {"__init__.py": "small.py", "compat.py": "compat.py"}
        texts = {name: (mpy.SOURCE / source).read_text() for name, source in sources.items()}
        write_files(lib / "adafruit_sk6805", texts)
    else:
        install(["adafruit_sk6805"], lib)


def run(code, libraries=(), files=None, compiled=None, small=False, **options):
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        fill_lib(folder / "lib", libraries, COMPILED if compiled is None else compiled, small)
        write_files(folder, {"code.py": textwrap.dedent(code), **(files or {})})
        return boot(folder, **options)
