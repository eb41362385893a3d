# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""sigrok's session file: a zip of an INI ``metadata`` and numbered chunks of raw samples."""

from __future__ import annotations

import configparser
import re
import struct
import zipfile
import zlib
from collections.abc import Callable, Iterator
from typing import BinaryIO

import numpy as np

from .._common import UserError
from .capture import MAX_BYTES, Capture, Trace, check_size, parse_rate, pick

_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    struct.error,
    configparser.Error,
    EOFError,
    ValueError,
    RuntimeError,  # zipfile's word for encryption, and for features that it lacks
)


def _device(archive: zipfile.ZipFile) -> configparser.SectionProxy:
    if "metadata" not in archive.namelist():
        raise UserError("it is a zip, but not a sigrok .sr; export the capture as CSV or VCD")
    parser = configparser.ConfigParser(interpolation=None, strict=False)
    with archive.open("metadata") as file:
        parser.read_string(file.read(1 << 20).decode("utf-8-sig", "replace"))
    for name in parser.sections():
        if name.startswith("device") and "capturefile" in parser[name]:
            return parser[name]
    raise UserError("it has no logic channels; capture the data line on a digital input")


def _chunks(archive: zipfile.ZipFile, base: str) -> list[zipfile.ZipInfo]:
    pattern = re.compile(re.escape(base) + "(?:-([0-9]{1,9}))?")
    found = {int(m[1] or 1): i for i in archive.infolist() if (m := pattern.fullmatch(i.filename))}
    if not found or sorted(found) != list(range(1, len(found) + 1)):
        raise UserError("some or all of its samples are missing; save it again")
    return [found[number] for number in sorted(found)]


def _samples(
    archive: zipfile.ZipFile, chunks: list[zipfile.ZipInfo], unit: int
) -> Iterator[np.ndarray]:
    """Yield blocks of samples, a row of bytes to each."""
    rest = b""
    for chunk in chunks:
        with archive.open(chunk) as file:
            while block := file.read(1 << 20):
                block = rest + block
                whole = len(block) - len(block) % unit
                rest = block[whole:]
                if whole:
                    yield np.frombuffer(block, np.uint8, whole).reshape(-1, unit)


def _read(
    archive: zipfile.ZipFile, wanted: str | None, rate: float | None, progress: Callable
) -> Capture:
    # zipfile stops at a member's stated size, but only these methods unpack in bounded steps.
    if any(i.compress_type not in (0, zipfile.ZIP_DEFLATED) for i in archive.infolist()):
        raise UserError("it is not compressed as sigrok compresses; save it again from PulseView")
    if sum(info.file_size for info in archive.infolist()) > MAX_BYTES:
        raise UserError("it unpacks to over the limit of 1 GiB; save a shorter stretch")
    device = _device(archive)
    rate = rate or parse_rate(device.get("samplerate", ""))
    if not rate:
        raise UserError("it states no sample rate; give --sample-rate, such as 24MHz")
    unit = int(device.get("unitsize", "1"))
    if not 1 <= unit <= 64:
        raise ValueError(f"unitsize is {unit}")
    bits = [bit for bit in range(unit * 8) if f"probe{bit + 1}" in device]
    channels = pick([device[f"probe{bit + 1}"] for bit in bits], wanted)
    chunks = _chunks(archive, device["capturefile"])
    total = sum(chunk.file_size for chunk in chunks) // unit
    done, last = 0, None
    for block in _samples(archive, chunks, unit):
        before = np.concatenate([block[:1] if last is None else last, block[:-1]])
        flips = block ^ before
        rows = np.flatnonzero(flips.any(axis=1) if unit > 1 else flips)
        flips = flips[rows]
        for index, channel in channels.items():
            byte, bit = divmod(bits[index], 8)
            if last is None:
                channel.traces.append(Trace(0, int(block[0, byte]) >> bit & 1))
            edges = (rows[flips[:, byte] & 1 << bit > 0] + done) * (1e9 / rate)
            channel.traces[0].edges.frombytes(edges.tobytes())
            channel.traces[0].end_ns = (done + len(block)) * 1e9 / rate
        done, last = done + len(block), block[-1:]
        check_size(channels)
        progress(done / total)
    return Capture(list(channels.values()), rate, 0)


def read_sr(file: BinaryIO, wanted: str | None, rate: float | None, progress: Callable) -> Capture:
    try:
        with zipfile.ZipFile(file) as archive:
            return _read(archive, wanted, rate, progress)
    except _DAMAGE as error:
        raise UserError(f"it is a damaged .sr ({str(error)[:80]!a}); save it again") from error
