# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The programs that are printed in the README, the manual and ``examples/``."""

import re
import textwrap
from collections import namedtuple

from .process import ROOT

PAGES = [ROOT / "README.rst", *sorted(ROOT.glob("docs/*.rst"))]
#: `where` is "pico", or else the block's :class:, which is "linux" or "esp32".
Sample = namedtuple("Sample", "name code where")
_BLOCK = re.compile(r"(?m)^( *)\.\. code-block:: python\n(?: +:class: (\w+)\n)?((?:\n|\1 .*\n)+)")


def printed_in_pages():
    for page in PAGES:
        text = page.read_text(encoding="utf-8")
        for block in _BLOCK.finditer(text):
            line = text.count("\n", 0, block.start()) + 1
            yield Sample(f"{page.stem}-{line}", textwrap.dedent(block[3]), block[2] or "pico")


def examples():
    for path in sorted(ROOT.glob("examples/*.py")):
        code = path.read_text(encoding="utf-8")
        yield Sample(path.stem, code, "linux" if "For Linux" in code else "pico")


def promised_prints(code):
    """A comment that begins "prints" must be what its line prints."""
    return re.findall("# prints (.*)", code)
