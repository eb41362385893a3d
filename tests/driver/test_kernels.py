# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The three sets of kernels give the same bytes, and gamma's tables follow its formula."""

import importlib
import random
import sys
import types
from decimal import Decimal
from pathlib import Path

import numpy as np
import pytest

from adafruit_sk6805 import EC10, SK6805
from adafruit_sk6805._platform.board import kernels as plain
from adafruit_sk6805._stages import gamma

from ..support import firmware, kernel_cases, operations
from ..support.wire import Recorder

SEED = 17


def results(kernels):
    return list(kernel_cases.results(kernels, operations.Dice(SEED), EC10))


def on_the_board(name):
    code = f"""
        import kernel_cases, operations
        from adafruit_sk6805 import EC10
        from adafruit_sk6805._platform.board import {name} as kernels
        for result in kernel_cases.results(kernels, operations.Dice({SEED}), EC10):
            print(result)
    """
    files = {
        Path(m.__file__).name: Path(m.__file__).read_text() for m in (kernel_cases, operations)
    }
    return firmware.run(code, files=files, compiled=True, pins=(), exact=False).values


@pytest.mark.parametrize(
    ("where", "name"),
    [
        ("here", "cpython.kernels"),
        ("here", "board.kernels_ulab"),
        pytest.param("board", "kernels", marks=firmware.needs_firmware),
        pytest.param("board", "kernels_ulab", marks=firmware.needs_firmware),
    ],
)
def test_a_set_gives_what_the_plain_loops_give(monkeypatch, where, name):
    monkeypatch.setitem(sys.modules, "ulab", types.SimpleNamespace(numpy=np))
    if where == "board":
        found = on_the_board(name)
    else:
        kernels = importlib.import_module(f"adafruit_sk6805._platform.{name}")
        # ulab's items are Python's ints. NumPy's keep their width, and would overflow in a sum.
        monkeypatch.setattr(kernels, "sum", lambda items: sum(map(int, items)), raising=False)
        found = results(kernels)
    expected = results(plain)
    assert len(found) == len(expected) > 100
    for number, (got, wanted) in enumerate(zip(found, expected)):
        assert got == wanted, f"case {number}"


def test_a_whole_table_is_within_0_501_of_the_formula():
    dice = random.Random(SEED)
    for power in [100, 999, 1001, 2000, 2333, 10000, *dice.sample(range(100, 10001), 20)]:
        shares = [10000, 5000, dice.randrange(10001)]
        curve = [(Decimal(level) / 255) ** (Decimal(power) / 1000) for level in range(256)]
        tables = gamma.whole_tables(power / 1000, shares)
        for share in shares:
            exact = [point * 255 * share / 10000 for point in curve]
            assert len(tables[share]) == 256
            assert max(abs(got - x) for got, x in zip(tables[share], exact)) < 0.501
        fine = zip(gamma.fine_table(power / 1000), curve)
        assert max(abs(got - point * 65280) for got, point in fine) < 0.7


def test_a_change_of_brightness_builds_no_curve(monkeypatch):
    output = Recorder()
    pixels = SK6805(output, 3, gamma=7 / 3, dither=True, chip=EC10, max_current_ma=20)
    monkeypatch.setattr(gamma, "_curve", None)
    pixels.fill(0x808080)
    pixels.brightness = 0.5
    assert sum(output.frames[1]) == pytest.approx(sum(output.frames[0]) / 2, abs=9)
