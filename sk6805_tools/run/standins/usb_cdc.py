# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""``usb_cdc``: the console is the program's output, and nothing ever arrives from it."""

from __future__ import annotations

import sys


class Serial:
    connected = True
    in_waiting = out_waiting = 0
    timeout: float | None = 1.0
    write_timeout: float | None = None

    def __init__(self) -> None:
        pass

    def read(self, size: int = -1) -> bytes:
        return b""

    readline = read

    def readinto(self, buf: bytearray) -> int:
        return 0

    def readlines(self) -> list[bytes]:
        return []

    def write(self, buf: bytes | str) -> int:
        if self is console:
            sys.stdout.write(buf if isinstance(buf, str) else bytes(buf).decode(errors="replace"))
        return len(buf)

    def flush(self) -> None:
        pass

    reset_input_buffer = reset_output_buffer = flush


# On a board, data is None until boot.py enables it. A program that uses it has such a boot.py.
console, data = Serial(), Serial()


def enable(*, console: bool = True, data: bool = False) -> None:
    pass


def disable() -> None:
    pass
