# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Another place to import the chips from."""

from .chips import *  # noqa: F403
