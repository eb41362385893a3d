# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Importing this runs the whole suite. On a SAMD21, ``sk6805 selftest`` writes another."""

from . import steps

for step in steps():
    step()
