# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Run a program on real CircuitPython. It needs dosfstools, mtools and a UF2 file.

`boards.py` says where each chip's file is. Without `board` or `uf2`, it runs on the RP2040.
"""

import ast
import functools
import importlib.util
import re
import shutil
import sysconfig
import tempfile
import textwrap
from collections import namedtuple
from pathlib import Path

from sk6805_tools import mpy

from . import boards

#: Whether `run` installs the libraries as .mpy, where it is not told.
COMPILED = False
FIRMWARE, needs_firmware = boards.RP2040.uf2, boards.RP2040.needed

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
        if name == "asyncio":  # Adafruit's, which Python's own hides
            source = Path(sysconfig.get_path("purelib"), "asyncio/__init__.py")
        if source.name == "__init__.py":
            ignore = shutil.ignore_patterns("__pycache__")
            shutil.copytree(source.parent, folder / name, ignore=ignore)
        else:
            shutil.copy(source, folder)


def version(uf2=None):
    """The version of CircuitPython in a UF2 file, from the banner that it prints."""
    data = Path(uf2 or FIRMWARE).read_bytes()
    image = b"".join(data[at + 32 : at + 288] for at in range(0, len(data), 512))
    return tuple(map(int, re.search(rb"CircuitPython (\d+)\.(\d+)\.(\d+)", image).groups()))


def boot(folder, pins=None, uf2=None, may_fail=False, board=None, **options):
    """Boot the firmware with a copy of `folder` as its CIRCUITPY drive.

    `pins` are the ones to record, as the board's emulator names them. The default is its data pin.
    """
    uf2 = Path(uf2 or (board or boards.RP2040).uf2)
    board = boards.of_file(uf2)
    with tempfile.TemporaryDirectory() as scratch:
        starter = Path(scratch, "code.txt")
        starter.write_text(_STARTER)
        paths, pins = [*folder.iterdir(), starter], [board.pin] if pins is None else pins
        console, edges, spi = board.emulator.run(uf2, paths, pins, **options)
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
        # Only CircuitPython's own compiler marks an async function as one, so asyncio stays source.
        for path in [path for path in lib.rglob("*.py") if path.parent.name != "asyncio"]:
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
