# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Let a program read the files beside it by the names that they have on CIRCUITPY."""

from __future__ import annotations

import builtins
import os
from collections.abc import Callable, Iterator, Sequence
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import spec_from_file_location
from pathlib import Path


def on_drive(folder: Path, path: object) -> object:
    """A path is looked for in the program's folder first, and then on this computer."""
    if not isinstance(path, str):
        return path
    beside = os.path.join(folder, path.lstrip("/"))
    return beside if path and os.access(beside, os.F_OK) else path


class AnyCase:
    """The last import hook. The drive ignores case, so a board finds ``comet.py`` as ``Comet``."""

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: object = None
    ) -> ModuleSpec | None:
        found = PathFinder.find_spec(name.lower(), path) if path else None
        return found and spec_from_file_location(name, found.origin)


def readers(folder: Path) -> Iterator[tuple[object, str, Callable[..., object]]]:
    """Yield ``open``, ``os.listdir`` and ``os.stat`` with that rule, for reading only."""
    real_open: Callable[..., object] = builtins.open

    def open_(file: object, mode: str = "r", *args: object, **kwargs: object) -> object:
        reading = not set(mode) & set("wax+")
        if "b" not in mode and len(args) < 2 and not kwargs.get("encoding"):
            kwargs["encoding"] = "utf-8"  # as on a board, whatever this computer's own is
        return real_open(on_drive(folder, file) if reading else file, mode, *args, **kwargs)

    def redirected(real: Callable[..., object]) -> Callable[..., object]:
        def call(path: object = ".", **kwargs: object) -> object:
            return real(path if kwargs else on_drive(folder, path), **kwargs)

        return call

    yield builtins, "open", open_
    yield os, "listdir", redirected(os.listdir)
    yield os, "stat", redirected(os.stat)
