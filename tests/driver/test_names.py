# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The names that the package gives to a program, and those that it leaves to a subclass."""

import gc
import pkgutil
import re
import sys
import types

import pytest

import adafruit_sk6805
from adafruit_sk6805 import SK6805, PowerBudget
from adafruit_sk6805.outputs.bitbang import BitbangOutput
from adafruit_sk6805.outputs.chain import Chain
from adafruit_sk6805.outputs.parallel import Parallel
from adafruit_sk6805.outputs.pio import PIOOutput
from adafruit_sk6805.outputs.spi import SPIOutput

from ..releases.subclasses import on_an_rp2040
from ..support import pins
from ..support.process import ROOT
from ..support.wire import SHEETS, Bus

FOUND = pkgutil.walk_packages(adafruit_sk6805.__path__, "adafruit_sk6805.")
MODULES = ["adafruit_sk6805", *(each.name for each in FOUND if "._" not in each.name)]


def star(module):
    names = {}
    exec(f"from {module} import *", names)
    del names["__builtins__"]
    return names


@pytest.mark.parametrize("module", MODULES)
def test_import_star_gives_only_our_names(monkeypatch, module):
    for name, stand_in in pins.MODULES.items():
        monkeypatch.setitem(sys.modules, name, stand_in)
    names = star(module)
    sys.modules.pop("adafruit_sk6805.small", None)  # it has met the stand-ins
    assert names and "TYPE_CHECKING" not in names
    for name, value in names.items():
        home = value.__name__ if isinstance(value, types.ModuleType) else None
        home = home or getattr(value, "__module__", "adafruit_sk6805")
        assert home.startswith("adafruit_sk6805") or value is len, name


@pytest.mark.parametrize("module", ["", ".chips", ".family"])
def test_import_star_gives_every_chip(module):
    assert {"Chip", *SHEETS} <= set(star("adafruit_sk6805" + module))


@pytest.mark.parametrize("kind", [SPIOutput, PIOOutput, BitbangOutput])
@pytest.mark.parametrize("chained", [False, True])
def test_the_api_page_lists_every_name_that_an_output_uses(kind, chained):
    listed = set(re.findall(r"``(\w+)", (ROOT / "docs/api.rst").read_text()))
    arguments = set(kind.__init__.__annotations__)
    with on_an_rp2040():
        output = kind(Bus() if kind is SPIOutput else object())
        with SK6805(Chain(output) if chained else output, 1, dither=True) as pixels:
            pixels.fill(1)
            used = {name for name in dir(output) if not name.startswith(("_", "sk6805"))}
    assert "write" in used and not used - listed - arguments


def attributes_of_every_part():
    parts = [each for each in gc.get_objects() if "adafruit_sk6805" in str(type(each).__module__)]
    return [(part, set(vars(part))) for part in parts if hasattr(part, "__dict__")]


@pytest.mark.parametrize("kind", [SPIOutput, PIOOutput, BitbangOutput])
@pytest.mark.parametrize("joiner", [None, Chain, Parallel])
def test_deinit_gives_no_object_a_new_attribute(kind, joiner):
    """On a board that could allocate, when the heap may be full."""
    with on_an_rp2040():
        output = kind(Bus() if kind is SPIOutput else object())
        output = joiner([output] if joiner is Parallel else output) if joiner else output
        pixels = SK6805(output, 1, budget=PowerBudget(9), power=object(), dither=True)
        before = attributes_of_every_part()
        pixels.deinit()
    assert [part for part, names in before if set(vars(part)) != names] == []
