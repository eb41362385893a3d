# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""For tools that look for a setup.py. Everything is in pyproject.toml."""

from setuptools import setup

setup()
