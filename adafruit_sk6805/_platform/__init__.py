# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The one place that asks which Python this is.

``board/`` is for CircuitPython, and ``cpython/`` for Linux and other computers. A file has the same
name and the same interface in both. Kernels, SPI and pins load only when they are used.
"""

import sys

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from types import ModuleType

CPYTHON = sys.implementation.name == "cpython"

if TYPE_CHECKING or CPYTHON:
    from . import cpython as runtime
    from .cpython.pixels import Pixels
else:
    from . import board as runtime  # noqa: F401
    from .board.pixels import Pixels  # noqa: F401


def load(job: str) -> "ModuleType":
    """This platform's module for a job: advice, pictures, pin, spi, or a file of kernels."""
    return __import__(f"{__name__}.{'cpython' if CPYTHON else 'board'}.{job}", None, None, ["*"])


def kernels_for(size: int, job: str = "kernels", ulab_from: int = 24) -> "ModuleType":
    """The quickest set for ``size`` levels. For a few, a loop is over before ulab has begun."""
    if size >= ulab_from and not CPYTHON:
        try:
            from ulab import numpy  # noqa: F401
        except ImportError:
            pass
        else:
            return load(job + "_ulab")
    return load(job)
