# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""``python -m sk6805_tools``, the same as ``sk6805``."""

import sys

from .cli import main

sys.exit(main())
