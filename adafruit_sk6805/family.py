# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""The rest of the profiles. A program that uses none of them never loads this module."""

from .chips import Chip, profile

# T0H, T1H, the shortest T0L, T1L and period, the reset, the longest T0L and T1L
_MINI = (200, 400), (580, 1000), 800, 200, 1200, 80, None, None
_SIDE = (200, 400), (650, 1000), 800, 200, 1200, 200, None, None
_2427 = (150, 450), (450, 750), 750, 450, 650, 80, 1050, 750
_WS2812 = (220, 380), (580, 1000), 580, 580, 0, 280, 1000, 1000
# The public notes on EC15 and EC20 give no longest T1H. The similar parts above allow 1000 ns.
_EC15 = (200, 400), (700, 1000), 700, 200, 900, 200, None, None

#: The name, the order, mA a channel, idle mA, logic high in V, whether second-hand; the timing
ROWS = {
    "MINI_E": (("SK6805MINI-E", "GRB", (5, 5, 5), 1, 3.5, False), _MINI),
    "SK6812_MINI_E": (("SK6812MINI-E", "GRB", (12, 12, 12), 1, 3.5, False), _MINI),
    "MINI": (("SK6805MINI", "GRB", (5, 5, 5), 1, 3.5, False), _MINI),
    "SK6812_MINI": (("SK6812MINI", "GRB", (12, 12, 12), 1, 3.5, False), _MINI),
    "MICRO_J": (("SK6805MICRO-J", "GRB", (5, 5, 5), 1, 3.5, False), _MINI),
    "SIDE_S": (("SK6805SIDE-S", "GRB", (5, 5, 5), 0.35, 3.5, False), _SIDE),
    # Its sheet states no current. Its name, its 0.1 W rating and MICRO-J, the same body, say 5 mA.
    "SK6805_2427": (("SK6805-2427", "GRB", (5, 5, 5), 1, 3.4, False), _2427),
    "WS2812B": (("WS2812B-V5", "GRB", (12, 12, 12), 0.6, 2.7, False), _WS2812),
    "WS2812B_2020": (("WS2812B-2020", "GRB", (12, 12, 12), 0.6, 2.7, False), _WS2812),
    "WS2812C_2020": (("WS2812C-2020", "GRB", (5, 5, 5), 0.5, 2.7, False), _WS2812),
    "EC15": (("SK6805-EC15", "GRB", (5, 5, 5), 0.5, 3.9, True), _EC15),
    "EC20": (("SK6805-EC20", "GRB", (5, 5, 5), 0.5, None, True), _EC15),
    # The common 5050 RGBW strip. Its sheets state no current, so these are set above what the
    # jackw01/led-control project measured on 150 of them.
    "SK6812_RGBW": (("SK6812RGBW", "GRBW", (12, 12, 12, 20), 1, 3.4, True), _2427),
}
_made: "dict[str, Chip]" = {}


def named(constant: str) -> Chip:
    """Return the profile of one of the ``ROWS``, which is made on its first use."""
    if constant not in ROWS:
        raise ValueError(f"there is no chip {constant}; 'sk6805 chips' lists them")
    if constant not in _made:
        _made[constant] = profile(*ROWS[constant])
    return _made[constant]
