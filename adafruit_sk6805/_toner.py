# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Gamma and colour correction on boards."""

from ._native import Pixels


class Toner(Pixels):
    """A second PixelBuf that holds the corrected frame, so that C code can dim it."""

    def __init__(self, n: int, tables: "list[bytes]") -> None:
        super().__init__(n, byteorder="RGBW"[: len(tables)])
        self._tables = tables
        self._work = bytearray(n * len(tables))

    def load(self, frame: bytearray) -> "Toner":
        work, bpp = self._work, len(self._tables)
        for channel in range(bpp):
            table = self._tables[channel]
            i = channel
            for _ in range(len(self)):
                work[i] = table[frame[i]]
                i += bpp
        if hasattr(self, "parse_byteorder"):  # the Python PixelBuf takes no flat frames
            for i in range(len(self)):
                self[i] = work[i * bpp : (i + 1) * bpp]
        else:
            self[:] = work
        return self
