# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""CircuitPython's modules, written from their documented API, for a board that is not there."""
