# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The conformance suite, on the runtimes that need no firmware, and the command that ships it."""

import re
import sys

import pytest

import sk6805_conformance
from sk6805_tools.install import selftest

from .. import runtimes
from ..support.circuitpy import PICO, TRINKET, assert_refused, tree

#: The cases that each runtime may skip, by the words in which they say what they need.
MAY_LACK = {
    "CPython": "heap|gc.mem_alloc|displayio|ulab|CircuitPython|built-in PixelBuf",
    "MicroPython": "displayio|ulab|time.monotonic|CircuitPython|built-in PixelBuf",
}


@pytest.mark.parametrize("edition", ["full", "small"])
@pytest.mark.parametrize("runtime", ["CPython", "MicroPython"])
def test_every_case_passes(runtime, edition):
    command = sys.executable if runtime == "CPython" else runtimes.MICROPYTHON
    if not command:
        pytest.skip("no micropython for this platform")
    output = runtimes.on_computer(command, small=edition == "small")
    source = "".join(path.read_text() for path in selftest.SOURCE.glob("cases/*.py"))
    written = len(re.findall(f"(?m)^@(both|{edition})", source))
    may_skip = len(re.findall(rf"(?m)^skip .*\(it needs .*({MAY_LACK[runtime]})", output))
    assert f"The {edition} edition" in output
    assert runtimes.counts(output) == (written - may_skip, 0, may_skip), output
    assert may_skip < written / 8


def test_every_file_of_cases_is_listed_for_its_editions():
    texts = {path.stem: path.read_text() for path in selftest.SOURCE.glob("cases/*.py")}
    for_small = {name for name, text in texts.items() if "\n@both" in text or "\n@small" in text}
    for_full = {name for name, text in texts.items() if "\n@full" in text} - for_small
    assert for_small == set(sk6805_conformance.FOR_BOTH.split())
    assert for_full == set(sk6805_conformance.FOR_FULL.split())


@pytest.mark.parametrize("board", [PICO, TRINKET])
def test_selftest_adds_one_folder_and_takes_it_away_again(sk6805, make_drive, board):
    drive = make_drive(board)
    assert_refused(sk6805("selftest", drive), "sk6805 install first")
    sk6805("install", drive)
    before = tree(drive)
    assert selftest.START in sk6805("selftest", drive).out
    added = tree(drive).items() - before.items()
    assert added and all(name.startswith("lib/sk6805_conformance") for name, _ in added)
    assert sk6805("selftest", drive, "--remove").status == 0 and tree(drive) == before
