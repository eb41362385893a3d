# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Sphinx's settings."""

import sys
from pathlib import Path

sys.path[:0] = [str(Path(__file__).parents[1])]

project = "adafruit_sk6805"
author = "The adafruit_sk6805 contributors"
copyright = "2026, the adafruit_sk6805 contributors"
extensions = ["sphinx.ext.autodoc", "sphinx_rtd_theme"]
exclude_patterns = ["_build"]
default_role = "py:obj"
autodoc_member_order = "bysource"
autodoc_typehints = "none"
html_theme = "sphinx_rtd_theme"
html_static_path = ["wrap.css"]
html_css_files = ["wrap.css"]
