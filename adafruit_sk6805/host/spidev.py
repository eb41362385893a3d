# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Linux's spidev under Blinka: both of them would split or refuse a long transfer."""

from __future__ import annotations

import errno
from typing import TYPE_CHECKING, Protocol

if TYPE_CHECKING:
    from .protocols import Bus

BUFSIZ_PATH = "/sys/module/spidev/parameters/bufsiz"


class Device(Protocol):
    """PureIO's SPI."""

    chunk_size: int


def bufsiz_for(length: int) -> int:
    """The kernel rounds a message up for DMA before it checks it, so allow whole pages."""
    return -(-length // 4096) * 4096


def read_bufsiz(path: str | None = None) -> int | None:
    try:
        with open(path or BUFSIZ_PATH, "rb") as file:
            return int(file.read(32))
    except (OSError, ValueError):
        return None


def device(spi: Bus) -> Device | None:
    """Return the PureIO object under a Blinka bus, or None. Blinka has no public way to it."""
    inner = getattr(getattr(spi, "_spi", None), "_spi", None)
    return inner if hasattr(inner, "chunk_size") else None


def _too_long(length: int, limit: str) -> OSError:
    return OSError(
        errno.EMSGSIZE,
        f"a frame is one SPI transfer of {length} bytes, over {limit}. "
        f"Add spidev.bufsiz={bufsiz_for(length)} to the kernel command line "
        "(/boot/firmware/cmdline.txt on a Raspberry Pi) and reboot",
    )


def check(length: int) -> None:
    limit = read_bufsiz()
    if limit is not None and length > limit:
        raise _too_long(length, f"the kernel's limit of {limit}")


def write(spi: Bus, inner: Device, buffer: bytearray) -> None:
    """Send a buffer in one message."""
    chunk_size = inner.chunk_size
    try:
        inner.chunk_size = len(buffer)
        spi.write(buffer)
        inner.chunk_size = chunk_size  # other devices on the bus rely on it
    except BaseException as error:
        inner.chunk_size = chunk_size
        if isinstance(error, OSError) and error.errno == errno.EMSGSIZE:
            raise _too_long(len(buffer), "the kernel's limit") from error
        raise
