# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Put the stand-ins where a program will import them, and take them away again."""

from __future__ import annotations

import contextlib
import importlib
import sys
import warnings
from collections.abc import Iterator
from importlib.machinery import ModuleSpec
from types import ModuleType

from adafruit_sk6805 import compat, outputs, ws281x

from ..missing import Gate
from . import drive, runtime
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


class _OnImport:
    """Serves ``neopixel`` only once it is asked for, so that a program may choose its options."""

    def __init__(self, standin: ModuleType) -> None:
        self._standin = standin

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name == "neopixel" else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> ModuleType:
        compat.use_for_neopixel()
        return self._standin

    def exec_module(self, module: ModuleType) -> None:
        pass


@contextlib.contextmanager
def installed(rig: Rig) -> Iterator[None]:
    folder = rig.folder
    modules = {name: importlib.import_module(f".{f}", __package__) for name, f in MODULES.items()}
    modules["microcontroller.pin"] = modules["microcontroller"].pin
    modules["_asyncio"] = importlib.import_module(".tasks", __package__)
    modules["rpi_ws281x"] = modules["_rpi_ws281x"] = ws281x
    gate = Gate(folder)
    displaced = [name for name in (*modules, *gate.already_imported()) if name in sys.modules]
    with contextlib.ExitStack() as stack:
        stack.callback(sys.modules.update, {name: sys.modules.pop(name) for name in displaced})
        for name, module in modules.items():
            sys.modules[name] = module
            stack.callback(sys.modules.pop, name, None)
        for hook in (gate, _OnImport(sys.modules.pop("neopixel"))):
            sys.meta_path.insert(0, hook)
            stack.callback(sys.meta_path.remove, hook)
        sys.meta_path.append(drive.AnyCase())
        stack.callback(sys.meta_path.remove, sys.meta_path[-1])
        if rig.max_current_ma is not None:  # the bench then says so, with this command's remedy
            stack.enter_context(warnings.catch_warnings())
            warnings.filterwarnings("ignore", "the limit assumes")
        active[:] = [rig]
        stack.callback(setattr, outputs, "bench", outputs.bench)
        outputs.bench = VirtualBench(rig)
        for owner, name, value in (*drive.readers(folder), *runtime.ADDITIONS):
            if hasattr(owner, name):
                stack.callback(setattr, owner, name, getattr(owner, name))
            else:
                stack.callback(delattr, owner, name)
            setattr(owner, name, value)
        yield
