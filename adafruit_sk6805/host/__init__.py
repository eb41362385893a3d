# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What only CPython loads, and ``make mpy`` leaves out. Nothing here is public."""
