# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Linux's spidev under Blinka: both of them would split or refuse a long transfer."""

import errno

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

BUFSIZ_PATH = "/sys/module/spidev/parameters/bufsiz"


def bufsiz_for(length: int) -> int:
    """The kernel rounds a message up for DMA before it checks it, so allow whole pages."""
    return -(-length // 4096) * 4096


def read_bufsiz(path: "str | None" = None) -> "int | None":
    try:
        with open(path or BUFSIZ_PATH, "rb") as file:
            return int(file.read(32))
    except (OSError, ValueError):
        return None


def device(spi: "Any") -> "Any":
    """Return the PureIO object under a Blinka bus, or None. Blinka has no public way to it."""
    inner = getattr(getattr(spi, "_spi", None), "_spi", None)
    return inner if hasattr(inner, "chunk_size") else None


def _too_long(length: int, limit: str) -> OSError:
    return OSError(
        errno.EMSGSIZE,
        f"a frame is one SPI transfer of {length} bytes, over {limit}. "
        + f"Add spidev.bufsiz={bufsiz_for(length)} to the kernel command line "
        + "(/boot/firmware/cmdline.txt on a Raspberry Pi) and reboot",
    )


def writer(spi: "Any", length: int) -> "Callable[[bytearray], None]":
    """Return a function that sends ``length`` bytes in one message, or raise if none can."""
    inner = device(spi)
    limit = read_bufsiz() if inner else None
    if limit is not None and length > limit:
        raise _too_long(length, f"the kernel's limit of {limit}")

    def write(buffer: bytearray) -> None:
        chunk_size = inner and inner.chunk_size
        try:
            if inner:
                inner.chunk_size = length
            spi.write(buffer)
        except OSError as error:
            if error.errno == errno.EMSGSIZE:
                raise _too_long(length, "the kernel's limit") from error
            raise
        finally:
            if inner:
                inner.chunk_size = chunk_size  # other devices on the bus rely on it

    return write
