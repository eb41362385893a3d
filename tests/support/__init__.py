# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Fakes of the kernel and the pin, and decoders that share nothing with the driver."""
