# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""``ulab.numpy``: NumPy, with the one name that only ulab has."""

from numpy import *  # noqa: F403
from numpy import fft, float32, linalg  # noqa: F401

globals()["float"] = float32
