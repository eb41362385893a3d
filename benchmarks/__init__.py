# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Speed and memory, each beside a peer in the same run. See docs/evidence.rst."""

import tests.support.spidev  # noqa: F401 (it chooses Blinka's board)
