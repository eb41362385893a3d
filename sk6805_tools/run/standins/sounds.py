# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""``audiocore`` and ``audiomp3``: a sound is only its format and its length."""

from __future__ import annotations

import contextlib
import os
import wave
from collections.abc import Sized
from typing import BinaryIO

from .rig import Device


class Sound(Device):
    sample_rate, bits_per_sample, channel_count = 22050, 16, 1
    frame_count = 0

    @property
    def seconds(self) -> float:
        return self.frame_count / max(self.sample_rate, 1)


def _opened(file: str | BinaryIO) -> contextlib.AbstractContextManager[BinaryIO]:
    return open(file, "rb") if isinstance(file, str) else contextlib.nullcontext(file)


class RawSample(Sound):
    def __init__(
        self,
        buffer: Sized,
        *,
        channel_count: int = 1,
        sample_rate: int = 8000,
        single_buffer: bool = True,
    ) -> None:
        self.channel_count, self.sample_rate = channel_count, sample_rate
        self.frame_count = len(buffer) // channel_count


class WaveFile(Sound):
    def __init__(self, file: str | BinaryIO, buffer: Sized | None = None) -> None:
        # What Python's reader does not know, a board may well play: it then lasts no time.
        with _opened(file) as data, contextlib.suppress(wave.Error, EOFError):
            data.seek(0)
            with wave.open(data) as sound:
                self.sample_rate, self.frame_count = sound.getframerate(), sound.getnframes()
                self.channel_count = sound.getnchannels()
                self.bits_per_sample = 8 * sound.getsampwidth()


class MP3Decoder(Sound):
    rms_level, samples_decoded = 0.0, 0

    def __init__(self, file: str | BinaryIO, buffer: Sized | None = None) -> None:
        self.file = file

    @property
    def file(self) -> str | BinaryIO:
        return self._file

    @file.setter
    def file(self, file: str | BinaryIO) -> None:
        with _opened(file) as data:  # taken to be 128 kbit/s
            self.frame_count = data.seek(0, os.SEEK_END) * self.sample_rate // 16000
        self._file = file

    def open(self, filepath: str) -> None:
        self.file = filepath
