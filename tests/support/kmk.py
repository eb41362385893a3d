# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The KMK keyboard firmware, which is in no registry. SK6805_KMK names a clone of it."""

import os
import shutil
from pathlib import Path

import pytest

CLONE = os.environ.get("SK6805_KMK")
needs_kmk = pytest.mark.skipif(not CLONE, reason="SK6805_KMK is not set")


def copy_into(folder):
    shutil.copytree(Path(CLONE, "kmk"), folder / "kmk")
