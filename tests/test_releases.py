# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A program for each release, which must go on printing what it printed with that release.

To add one, write ``releases/COMMIT.py``, and save what that commit prints as ``COMMIT.txt``.
"""

import json
import sys

import pytest

from .support.process import COMMAND, ROOT, succeed

FOLDER = ROOT / "tests/releases"
#: A chip as each release pickled it.
PICKLES = json.loads((FOLDER / "pickles.json").read_text())


@pytest.mark.parametrize("program", sorted(FOLDER.glob("*.py")), ids=lambda path: path.stem)
def test_a_released_program_prints_what_it_printed(program):
    if "import board" in program.read_text():
        printed = succeed(*COMMAND, "run", program)
    else:
        printed = succeed(sys.executable, program)
    assert printed == program.with_suffix(".txt").read_text()


@pytest.mark.parametrize("release", PICKLES)
def test_a_pickled_chip_still_sets_the_limit(release):
    printed = succeed(sys.executable, FOLDER / "aebe8d0.py", PICKLES[release])
    assert printed.endswith("\n939393\n")  # 8.7 mA above idle, of the EC10's 15
