# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Every sample in the manual runs as pasted, and its tables are current."""

import re
import runpy

import pytest
from sybil import Sybil
from sybil.parsers.rest import CodeBlockParser

from .support.process import COMMAND, ROOT, call

PAGES = [ROOT / "README.rst", *sorted(ROOT.glob("docs/*.rst"))]
# sk6805 run has no display, and the MacroPad library needs one.
FAKE_DISPLAY = """import board, sys, unittest.mock
board.DISPLAY = sys.modules["displayio"] = unittest.mock.Mock()
sys.modules["adafruit_simple_text_display"] = board.DISPLAY
"""


def run_sample(example):
    """A comment that begins "prints" must be what its line prints."""
    code, path = example.parsed, example.namespace["folder"] / "code.py"
    path.write_text(FAKE_DISPLAY * ("adafruit_macropad" in code) + code, encoding="utf-8")
    done = call(*COMMAND, "run", path, "--frames", 20)
    assert done.returncode == 0, done.stderr
    assert "Warning" not in done.stderr and "would stop" not in done.stderr, done.stderr
    frames = [line for line in done.stdout.splitlines() if line.startswith("frame ")]
    printed = [line for line in done.stdout.splitlines() if line not in frames]
    assert printed == re.findall("# prints (.*)", code)
    assert (frames or printed) and not any("[bit" in frame for frame in frames)


SAMPLES = [
    pytest.param(example, id=f"{page.stem}-{example.line}")
    for page in PAGES
    for example in Sybil([CodeBlockParser("python", run_sample)]).parse(page).examples()
]


@pytest.mark.parametrize("example", SAMPLES)
def test_a_sample_runs_as_pasted(example, tmp_path):
    example.namespace["folder"] = tmp_path
    example.evaluate()


def test_every_sample_was_found():
    texts = (page.read_text(encoding="utf-8") for page in PAGES)
    assert len(SAMPLES) == sum(text.count("code-block:: python") for text in texts) > 14


def test_the_tables_are_current():
    update = runpy.run_path(ROOT / "docs/tables.py")["with_current_tables"]
    texts = [page.read_text(encoding="utf-8") for page in PAGES]
    assert sum(text.count("\n.. table-of ") for text in texts) == 4
    assert [update(text) for text in texts] == texts, "run: make tables"
