# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Real Blinka and PureIO, with only the kernel's device node and ioctl faked."""

import contextlib
import ctypes
import errno
import os
import struct
import types
from unittest import mock

from Adafruit_PureIO import spi as pureio

# A board whose back end needs nothing but spidev.
_BOARD = {"BLINKA_FORCECHIP": "CV1800B", "BLINKA_FORCEBOARD": "MILKV_DUO"}
# Blinka's modules choose their board once, so this must come before anything else imports them.
with mock.patch.dict(os.environ, _BOARD):
    import board
    import busio
    import microcontroller  # noqa: F401
    from adafruit_blinka.agnostic import detector

_SPEED, _MESSAGE = 0x40046B04, 0x40206B00


@contextlib.contextmanager
def fake_spidev(bufsiz=4096, keep=True, pi=True):
    """Yield a Blinka bus, and the list of (bytes, requested Hz) that reach the kernel.

    With `pi`, Blinka then reports a Raspberry Pi's SoC.
    """
    messages, speed = [], [0]

    def ioctl(_fd, request, argument, *_):
        if request == _SPEED:
            speed[0] = int.from_bytes(argument, "little")
        elif request == _MESSAGE:
            address, _, length = struct.unpack_from("QQI", argument)
            if -(-length // 128) * 128 > bufsiz:  # arm64 aligns the length for DMA
                raise OSError(errno.EMSGSIZE, os.strerror(errno.EMSGSIZE))
            if keep:
                messages.append((ctypes.string_at(address, length), speed[0]))

    fake_os = types.SimpleNamespace(
        path=types.SimpleNamespace(exists=lambda path: path.startswith("/dev/spidev")),
        open=lambda path, flags: 99,
        O_RDWR=os.O_RDWR,
        environ=os.environ,
    )
    with mock.patch.dict(os.environ, _BOARD), mock.patch.multiple(pureio, os=fake_os, ioctl=ioctl):
        bus = busio.SPI(board.SCLK, board.MOSI)
        with mock.patch.object(detector.chip, "_chip_id", "BCM2XXX" if pi else "CV1800B"):
            yield bus, messages
