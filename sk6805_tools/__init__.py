# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Tools for computers: a virtual strip for tests, and the ``sk6805`` command."""

from .bus import VirtualSPI
from .virtual import Fault, Frame, VirtualStrip

__all__ = ["Fault", "Frame", "VirtualSPI", "VirtualStrip"]
