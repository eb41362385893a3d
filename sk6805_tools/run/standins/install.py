# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Put the stand-ins where a program will import them, and take them away again."""

from __future__ import annotations

import contextlib
import importlib
import sys
import warnings
from collections.abc import Iterator

from adafruit_sk6805.outputs import benches

from ..missing import Gate
from . import drive, late, runtime
from .bench import VirtualBench
from .rig import Rig, active

#: Each module that a program can import, and the file here that stands in for it.
MODULES = {
    **{name: name for name in ("analogio", "board", "busio", "digitalio", "keypad")},
    **{name: name for name in ("microcontroller", "rainbowio", "rotaryio", "storage")},
    **{name: name for name in ("supervisor", "touchio", "usb_cdc", "usb_hid", "usb_midi")},
    **dict.fromkeys(("audiobusio", "audioio", "audiomixer", "audiopwmio"), "speakers"),
    **dict.fromkeys(("audiocore", "audiomp3"), "sounds"),
    **dict.fromkeys(("neopixel", "neopixel_spi", "neopixel_write"), "pixels"),
    **dict.fromkeys(("pulseio", "pwmio"), "pulses"),
}


@contextlib.contextmanager
def installed(rig: Rig) -> Iterator[None]:
    folder = rig.folder
    modules = {name: importlib.import_module(f".{f}", __package__) for name, f in MODULES.items()}
    modules["microcontroller.pin"] = modules["microcontroller"].pin
    modules["_asyncio"] = importlib.import_module(".tasks", __package__)
    modules["adafruit_raspberry_pi5_neopixel_write"] = modules.pop("neopixel")
    gate = Gate(folder)
    displaced = [
        name for name in {*modules, *late.NAMES, *gate.already_imported()} if name in sys.modules
    ]
    with contextlib.ExitStack() as stack:
        stack.callback(sys.modules.update, {name: sys.modules.pop(name) for name in displaced})
        sys.modules.update(modules)
        for name in (*modules, *late.NAMES):
            stack.callback(sys.modules.pop, name, None)
        for hook in (gate, late.Late(rig)):
            sys.meta_path.insert(0, hook)
            stack.callback(sys.meta_path.remove, hook)
        sys.meta_path.append(drive.AnyCase())
        stack.callback(sys.meta_path.remove, sys.meta_path[-1])
        if rig.max_current_ma is not None:  # the bench then says so, with this command's remedy
            stack.enter_context(warnings.catch_warnings())
            warnings.filterwarnings("ignore", "the limit assumes")
        active[:] = [rig]
        stack.callback(benches.clear)
        benches[:] = [VirtualBench(rig)]
        for owner, name, value in (*drive.readers(folder), *runtime.ADDITIONS):
            if hasattr(owner, name):
                stack.callback(setattr, owner, name, getattr(owner, name))
            else:
                stack.callback(delattr, owner, name)
            setattr(owner, name, value)
        yield
