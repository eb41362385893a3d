# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The modules that are served only once a program asks for them."""

from __future__ import annotations

import importlib.util
import sys
from collections.abc import Callable, Sequence
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType

from adafruit_sk6805 import compat, ws281x

from ..missing import NoModule
from .rig import Rig

_ALARM = ("alarm", "alarm.pin", "alarm.time", "alarm.touch")
_WS281X = ("rpi_ws281x", "rpi_ws281x.rpi_ws281x", "_rpi_ws281x")
_ULAB = ("ulab", "ulab.numpy", "ulab.numpy.fft", "ulab.numpy.linalg")
#: All that `Late` may put in ``sys.modules``.
NAMES = ("neopixel", "RPi", "RPi.GPIO", *_ALARM, *_ULAB, *_WS281X)


def _standin(name: str) -> ModuleType:
    return importlib.import_module(f".{name}", __package__)


def _absent_from_ulab(name: str) -> None:
    if name in ("scipy", "utils"):
        raise NoModule(f"a built-in module (ulab.{name})")
    raise AttributeError(name)


class _Then:
    """A loader that calls a function once a module's own loader has run it."""

    def __init__(self, spec: ModuleSpec, then: Callable[[], object]) -> None:
        self._spec, self._loader, self._then = spec, spec.loader, then

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        self._spec.loader = module.__loader__ = self._loader
        if self._loader:
            self._loader.exec_module(module)
        self._then()


class Late:
    """An import hook. Until it has served a driver's module, a program may choose its options."""

    def __init__(self, rig: Rig) -> None:
        self._rig = rig

    def _neopixel(self) -> None:
        del sys.modules["neopixel"]
        compat.use_for_neopixel()
        self._rig.imports_other_driver = True
        sys.modules["neopixel"] = _standin("pixels")

    def _ws281x(self) -> None:
        self._rig.imports_other_driver = True
        sys.modules.update(dict.fromkeys(_WS281X, ws281x))

    @staticmethod
    def _alarm() -> None:
        alarm = _standin("alarm")
        sys.modules.update(zip(_ALARM, (alarm, alarm.pin, alarm.time, alarm.touch)))

    def _ulab(self) -> None:
        numpy = _standin("ulab_numpy")
        vars(sys.modules["ulab"]).update(numpy=numpy, __path__=[], __getattr__=_absent_from_ulab)
        sys.modules.update(zip(_ULAB[1:], (numpy, numpy.fft, numpy.linalg)))
        self._rig.remark(
            "ulab.numpy is served by NumPy. A board's has fewer functions, at most two dimensions "
            "and no integers over 16 bits, and makes floats by default"
        )

    @staticmethod
    def _rpi() -> None:
        gpio = sys.modules["RPi.GPIO"] = _standin("rpi_gpio")
        vars(sys.modules["RPi"]).update(GPIO=gpio, __path__=[])

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: object = None
    ) -> ModuleSpec | None:
        serve = {"neopixel": self._neopixel, **dict.fromkeys(_WS281X, self._ws281x)}.get(name)
        spec: ModuleSpec | None = ModuleSpec(name, None)
        if name == "gpiozero":
            spec, serve = PathFinder.find_spec(name), lambda: _standin("gpiozero_pins").connect()
        elif name == "ulab" and importlib.util.find_spec("numpy"):
            serve = self._ulab
        elif name in ("alarm", "RPi") and not PathFinder.find_spec(name, [str(self._rig.folder)]):
            serve = self._alarm if name == "alarm" else self._rpi
        if not (spec and serve):
            return None
        spec.loader = _Then(spec, serve)  # type: ignore[assignment]
        return spec
