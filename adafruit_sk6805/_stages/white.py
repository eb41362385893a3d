# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""White: what red, green and blue have in common goes to the white LED, as far as it has room."""

from micropython import const

from .._platform import kernels_for

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._types import Converter


def white_stage(size: int, order: str, fine: bool) -> "Converter":
    return kernels_for(size, "kernels_mixing").WhiteExtractor(size, order.index("W"), fine)
