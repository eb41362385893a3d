# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Run the command, or Python, as a user would."""

import json
import os
import re
import subprocess
import sys
import textwrap
from pathlib import Path

ROOT = Path(__file__).parents[2]
COMMAND = [sys.executable, "-m", "sk6805_tools"]


def environment(**extra):
    plain = {name: value for name, value in os.environ.items() if not name.startswith("BLINKA_")}
    return {**plain, "PYTHONPATH": str(ROOT), **extra}


def call(*command, **options):
    options.setdefault("env", environment())
    return subprocess.run(
        list(map(str, command)),
        capture_output=True,
        text=True,
        stdin=subprocess.DEVNULL,
        timeout=300,
        check=False,
        **options,
    )


def succeed(*command, **options):
    done = call(*command, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def python(code, **variables):
    return call(sys.executable, "-c", textwrap.dedent(code), env=environment(**variables))


def readme_program():
    code = re.search(r"code-block:: python\n((?:\n|    .*\n)+)", (ROOT / "README.rst").read_text())
    return textwrap.dedent(code[1])


def run_frames(program, *options):
    lines = succeed(*COMMAND, "run", program, "--json", *options).splitlines()
    return [json.loads(line) for line in lines]
