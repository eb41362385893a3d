# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Put the stand-ins where a program will import them, and take them away again."""

from __future__ import annotations

import contextlib
import importlib
import sys
from collections.abc import Iterator
from pathlib import Path

from adafruit_sk6805 import outputs

from ..missing import Gate
from ..wire import Bench
from . import drive, runtime
from .rig import Rig, active

#: Each module that a program can import, and the file here that stands in for it.
MODULES = {
    **{name: name for name in ("analogio", "board", "busio", "digitalio", "keypad")},
    **{name: name for name in ("microcontroller", "rainbowio", "rotaryio", "storage")},
    **{name: name for name in ("supervisor", "touchio", "usb_hid", "usb_midi")},
    **dict.fromkeys(("audiobusio", "audioio", "audiomixer", "audiopwmio"), "speakers"),
    **dict.fromkeys(("audiocore", "audiomp3"), "sounds"),
    **dict.fromkeys(("neopixel", "neopixel_spi", "neopixel_write"), "pixels"),
    **dict.fromkeys(("pulseio", "pwmio"), "pulses"),
}


@contextlib.contextmanager
def installed(rig: Rig, folder: Path) -> Iterator[None]:
    """``folder`` is the program's, which plays the CIRCUITPY drive."""
    modules = {name: importlib.import_module(f".{f}", __package__) for name, f in MODULES.items()}
    modules["microcontroller.pin"] = modules["microcontroller"].pin
    gate = Gate(folder)
    displaced = [name for name in (*modules, *gate.already_imported()) if name in sys.modules]
    with contextlib.ExitStack() as stack:
        stack.callback(sys.modules.update, {name: sys.modules.pop(name) for name in displaced})
        for name, module in modules.items():
            sys.modules[name] = module
            stack.callback(sys.modules.pop, name, None)
        sys.meta_path.insert(0, gate)
        stack.callback(sys.meta_path.remove, gate)
        sys.meta_path.append(drive.AnyCase())
        stack.callback(sys.meta_path.remove, sys.meta_path[-1])
        active[:] = [rig]
        outputs.bench = Bench(rig.wire)
        stack.callback(setattr, outputs, "bench", None)
        for owner, name, value in (*drive.readers(folder), *runtime.ADDITIONS):
            if hasattr(owner, name):
                stack.callback(setattr, owner, name, getattr(owner, name))
            else:
                stack.callback(delattr, owner, name)
            setattr(owner, name, value)
        yield
