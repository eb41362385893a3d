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
from adafruit_sk6805._platform.board import kernels_spi
from adafruit_sk6805._stages import gamma
from adafruit_sk6805.outputs.spi_symbols import Symbols

from ..support import firmware, kernel_cases, operations
from ..support.wire import Recorder

SEED = 17


def modules(folder, suffix):
    jobs = "kernels", "kernels_mixing", "kernels_spi"
    return [f"adafruit_sk6805._platform.{folder}.{job}{suffix}" for job in jobs]


def results(names):
    files = map(importlib.import_module, names)
    return list(kernel_cases.results(*files, operations.Dice(SEED), EC10))


def on_the_board(names):
    code = f"""
        import kernel_cases, operations
        from adafruit_sk6805 import EC10
        files = [__import__(name, None, None, ["*"]) for name in {names}]
        for result in kernel_cases.results(*files, operations.Dice({SEED}), EC10):
            print(result)
    """
    files = {
        Path(m.__file__).name: Path(m.__file__).read_text() for m in (kernel_cases, operations)
    }
    return firmware.run(code, files=files, compiled=True, pins=(), exact=False).values


@pytest.mark.parametrize(
    ("run", "folder", "suffix"),
    [
        (results, "cpython", ""),
        (results, "board", "_ulab"),
        pytest.param(on_the_board, "board", "", marks=firmware.needs_firmware),
        pytest.param(on_the_board, "board", "_ulab", marks=firmware.needs_firmware),
    ],
)
def test_a_set_gives_what_the_plain_loops_give(monkeypatch, run, folder, suffix):
    monkeypatch.setitem(sys.modules, "ulab", types.SimpleNamespace(numpy=np))
    # ulab's items are Python's ints. NumPy's keep their width, and would overflow in a sum.
    with_ulab = importlib.import_module(modules("board", "_ulab")[0])
    monkeypatch.setattr(with_ulab, "sum", lambda items: sum(map(int, items)), raising=False)
    found, expected = run(modules(folder, suffix)), results(modules("board", ""))
    assert len(found) == len(expected) > 100
    for number, (got, wanted) in enumerate(zip(found, expected)):
        assert got == wanted, f"case {number}"


@pytest.mark.parametrize("bit", range(3, 41))
def test_the_plain_expander_writes_every_level_for_symbols_of_any_length(bit):
    for zero, one in ((1, 2), (1, bit - 1), (bit - 2, bit - 1)):
        symbols = Symbols(EC10, 3300000, 3300000)
        symbols.ticks = zero, one, bit
        expander = kernels_spi.Expander(symbols.tables(), bytearray(256 * bit + 4), 2)
        highs = ((zero, one)[int(digit)] for level in range(256) for digit in f"{level:08b}")
        ticks = "".join(("1" * high).ljust(bit, "0") for high in highs)
        assert expander.expand(bytes(range(256)))[2:-2] == int(ticks, 2).to_bytes(256 * bit, "big")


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
