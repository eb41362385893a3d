# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The same bytes on a board and on Linux."""

import re
from pathlib import Path

import pytest

from ..support import firmware, operations

pytestmark = [firmware.needs_firmware, pytest.mark.usefixtures("both_forms")]


@pytest.mark.filterwarnings("ignore:the steady limit", "ignore:a strip with steady_limit")
@pytest.mark.parametrize(("seed", "colorful"), [(1, False), (6805, False), (12, True)])
def test_a_seeded_sequence(monkeypatch, seed, colorful):
    # Linux rounds a float white as version 9 does. Version 10.2 gives a fifth one level more.
    if firmware.run("print(255 * 0.2 >= 51 or 255 * 0.4 >= 102)").values == [True]:
        monkeypatch.setattr(operations, "FIFTHS", [0.21, 0.41, 0.61, 0.81])
    result = firmware.run(
        f"import operations\noperations.FIFTHS = {operations.FIFTHS}\n"
        f"for step in operations.play({seed}, 700, {colorful}): print(step)",
        files={"operations.py": Path(operations.__file__).read_text()},
    )
    result = result._replace(text=re.sub(r"(?m)^Warning: .*steady.limit.*\n", "", result.text))
    expected = list(operations.play(seed, 700, colorful))
    assert sum(len(step[0]) for step in expected) > 250
    for number, (board, linux) in enumerate(zip(result.values, expected)):
        assert board == linux, f"step {number}"
    assert len(result.values) == len(expected)


def test_gamma_tables():
    code = """
from adafruit_sk6805._stages.gamma import fine_table, whole_tables
for gamma in (0.1, 0.45, 1, 1.8, 2, 2.2, 7 / 3, 2.5, 2.6, 2.8, 3, 10):
    print(whole_tables(gamma, [10000, 9400, 6900, 5000]))
    print(list(fine_table(gamma)))
"""
    expected = []
    exec(code, {"print": expected.append})
    assert firmware.run(code).values == expected
