# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Tests that need a program are skipped without it, unless SK6805_NO_SKIPS is set."""

import os

import pytest


def skip_unless(found, reason):
    """A mark for a test. Where no skips are allowed, the test runs, and so fails."""
    return pytest.mark.skipif(not found and not os.environ.get("SK6805_NO_SKIPS"), reason=reason)
