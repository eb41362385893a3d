# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

import json
import textwrap

import pytest

from ..support.process import COMMAND, call


@pytest.fixture
def run(tmp_path):
    """Run a program's text with sk6805 run."""

    def start(code, *options):
        (tmp_path / "code.py").write_text("import board, time, neopixel\n" + textwrap.dedent(code))
        done = call(*COMMAND, "run", tmp_path / "code.py", "--json", *options)
        lines = map(json.loads, done.stdout.splitlines())
        done.frames = [line for line in lines if "frame" in line]
        done.data = [frame["data"] for frame in done.frames]
        return done

    return start
