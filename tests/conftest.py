# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

from collections import namedtuple

import pytest
from hypothesis import settings

from sk6805_tools.cli import main

pytest.register_assert_rewrite("tests.support")
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

Outcome = namedtuple("Outcome", "status out err")


@pytest.fixture
def sk6805(capsys):
    """The command, run in this process."""

    def run(*arguments):
        try:
            status = main(list(map(str, arguments)))
        except SystemExit as request:
            status = request.code
        return Outcome(status, *capsys.readouterr())

    return run
