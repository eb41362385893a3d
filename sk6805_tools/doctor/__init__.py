# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""``sk6805 doctor``: what keeps SPI from driving LEDs on a Linux board. It only reads."""
