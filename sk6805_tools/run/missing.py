# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""What a program may need that ``run`` does not have, and the one line that says so."""

from __future__ import annotations

import ast
import importlib
import linecache
import re
import sys
import traceback
from collections.abc import Sequence
from importlib.machinery import PathFinder
from pathlib import Path

from .._common import UserError, printable

# CircuitPython's built-in modules with no stand-in. Blinka has some, which would seek hardware.
_BUILT_IN = {
    "a display": "bitmapfilter dotclockframebuffer framebufferio is31fl3741 picodvi rgbmatrix "
    "sharpdisplay",
    "a picture decoder": "gifio jpegio",
    "a radio": "_bleio cyw43 espnow mdns socketpool wifi",
    "a bus": "bitbangio canio i2ctarget onewireio ps2io sdcardio sdioio spitarget usb_host",
    "real hardware": "adafruit_blinka machine",
    "a Raspberry Pi's own pins": "gpiod lgpio pigpio smbus smbus2 spidev wiringpi",
    "a built-in module": "_pixelmap aesio analogbufio audiodelays audiofilters countio "
    "espcamera espidf frequencyio keypad_demux memorymap rp2pio rtc synthio watchdog",
}
# The rest of CircuitPython's built-in modules. PyPI has others by some of these names.
_ALSO_BUILT_IN = (
    "_eve _pew _stage audiofilewriter audiofreeverb audioi2sin audiospeed aurora_epaper bitops "
    "camera dualbank espulp floppyio gnss i2cioexpander imagecapture lvfontio max3421e mcp4822 "
    "memorymonitor mipidsi msgpack nvm qrio qspibus rclcpy samd tilepalettemapper uheap "
    "ulab.scipy ulab.utils usb usb_audio usb_video ustack "
    "emmcio hostnetwork picogame videocore"
)
NOT_UTF8 = "is in UTF-16 or is not text, so a board could not read it either; save it as UTF-8"
# gpiozero's mock pins are served, and these others would reach a Pi's own.
_REAL_PINS = {f"gpiozero.pins.{name}" for name in ("lgpio", "native", "pigpio", "rpigpio")}
# What the tools extra brings: gpiozero, NumPy for ulab, and the modules of Blinka's displayio.
_EXTRA = "bitmaptools busdisplay displayio epaperdisplay fontio fourwire gpiozero i2cdisplaybus "
_EXTRA += "paralleldisplaybus terminalio ulab vectorio"
_KINDS = {name: kind for kind, names in _BUILT_IN.items() for name in names.split()}
# Each of these is for one board, and needs its sensors or its display.
_BOARD_LIBRARIES = "circuitplayground clue funhouse magtag matrixportal pybadger pyportal trellism4"
# Adafruit's libraries whose name on PyPI does not follow from their module's.
_PIP_NAMES = {
    "adafruit_bluefruit_connect": "bluefruitconnect",
    "adafruit_bus_device": "busdevice",
    "adafruit_character_lcd": "charlcd",
    "adafruit_connection_manager": "connectionmanager",
    "adafruit_io": "adafruitio",
    "simpleio": "simpleio",
}
# Libraries that programs for a Raspberry Pi often use, and their names on PyPI.
_LINUX_LIBRARIES = {
    "PIL": "Pillow",
    "cv2": "opencv-python",
    "paho": "paho-mqtt",
    "serial": "pyserial",
    "yaml": "PyYAML",
    **{name: name for name in ("flask", "numpy", "requests", "sacn")},
}


class NoStandIn(Exception):
    """Each kind is also what a board without that part raises, so that a program can do without."""

    def __init__(self, what: str) -> None:
        super().__init__(f"it needs {what}, and only LEDs, plain inputs and outputs are simulated")


class NoDevice(NoStandIn, RuntimeError):
    pass


class NoPin(NoStandIn, AttributeError):
    pass


class NoModule(NoStandIn, ModuleNotFoundError):
    pass


class Gate:
    """An import hook that keeps hardware modules out, unless the program has its own so named."""

    def __init__(self, folder: Path) -> None:
        self._own = [str(folder), str(folder / "lib")]

    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> None:
        if name.startswith("adafruit_") and name[9:] in _BOARD_LIBRARIES.split():
            raise NoModule(f"the board that {name} is written for")
        if name == "adafruit_neopxl8":
            raise NoModule(
                "adafruit_neopxl8, which works PIO itself (for several wires, give an SK6805 a "
                "Parallel, from adafruit_sk6805.outputs.parallel)"
            )
        if name in _REAL_PINS:
            raise NoModule(f"a Raspberry Pi's own pins ({name})")
        if name in _KINDS and not PathFinder.find_spec(name, self._own):
            raise NoModule(f"{_KINDS[name]} ({name})")

    @staticmethod
    def already_imported() -> list[str]:
        return [name for name in sys.modules if name.partition(".")[0] in _KINDS]


def _hidden_import(error: NameError) -> BaseException | None:
    """A library may catch the error of a failed import, and only later miss what it imported.

    This tries the failing file's imports of that name again, and returns what one of them raises.
    """
    wanted = re.findall(r"name '(\w+)'", str(error))
    last = traceback.extract_tb(error.__traceback__)[-1]
    for node in ast.walk(ast.parse("".join(linecache.getlines(last.filename)))):
        if isinstance(node, (ast.Import, ast.ImportFrom)) and not getattr(node, "level", 0):
            for alias in node.names:
                if [alias.asname or alias.name.partition(".")[0]] == wanted:
                    try:
                        importlib.import_module(getattr(node, "module", None) or alias.name)
                    except ImportError as cause:
                        return cause
    return None


def one_line(error: BaseException) -> str | None:
    """Say what was missing, or return None for an error of the program's own."""
    if isinstance(error, NameError):
        error = _hidden_import(error) or error
    # A library may turn the error into one of its own.
    cause: BaseException | None = error
    for _ in range(5):
        if isinstance(cause, (NoStandIn, UserError)):
            return printable(str(cause))
        cause = cause and cause.__cause__
    if isinstance(error, (SyntaxError, ValueError)) and "source code" in str(error):
        return f"a module that it imports {NOT_UTF8}"  # Python found null bytes there
    name = printable(error.name or "") if isinstance(error, ModuleNotFoundError) else ""
    if name in _ALSO_BUILT_IN.split():
        return str(NoStandIn(f"a built-in module ({name})"))
    if not name or "." in name:
        return None
    if name in _EXTRA.split():
        return f'it needs {name}. In this project\'s folder, run: pip install ".[tools]"'
    if name in _LINUX_LIBRARIES:
        return f"it needs the library {name}: pip install {_LINUX_LIBRARIES[name]}"
    if name in _PIP_NAMES or name.startswith("adafruit_"):
        short = _PIP_NAMES.get(name, name.removeprefix("adafruit_").replace("_", "-").lower())
        return f"it needs the library {name}: pip install adafruit-circuitpython-{short}"
    return f"it needs the module {name}: put its .py beside the program or in lib/, or install it"
