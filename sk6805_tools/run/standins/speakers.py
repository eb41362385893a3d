# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""``audioio``, ``audiopwmio``, ``audiobusio`` and ``audiomixer``: silent, but on time."""

from __future__ import annotations

import math
import time
from collections.abc import MutableSequence

from ..wire import Pin
from .rig import Device
from .sounds import Sound


class _Player(Device):
    """It is ``playing`` for as long as the sound would last."""

    _ends = 0.0
    _left: float | None = None  # while paused

    def play(self, sample: Sound, *, loop: bool = False) -> None:
        self._left = None
        self._ends = math.inf if loop else time.monotonic() + sample.seconds

    def stop(self) -> None:
        self._ends, self._left = 0.0, None

    def deinit(self) -> None:
        self._ends, self._left = 0.0, None
        super().deinit()

    @property
    def playing(self) -> bool:
        return self.paused or time.monotonic() < self._ends

    @property
    def paused(self) -> bool:
        return self._left is not None

    def pause(self) -> None:
        if not self.paused:
            self._left = self._ends - time.monotonic()

    def resume(self) -> None:
        if self._left is not None:
            self._ends, self._left = time.monotonic() + self._left, None


class AudioOut(_Player):
    def __init__(
        self, left_channel: Pin, *, right_channel: Pin | None = None, quiescent_value: int = 0x8000
    ) -> None:
        self._claim(left_channel, right_channel)


PWMAudioOut = AudioOut


class I2SOut(_Player):
    def __init__(
        self,
        bit_clock: Pin,
        word_select: Pin,
        data: Pin,
        *,
        main_clock: Pin | None = None,
        left_justified: bool = False,
        external_clock: bool = False,
    ) -> None:
        self._claim(bit_clock, word_select, data, main_clock)


class MixerVoice(_Player):
    level, panning = 1.0, 0.0
    _loop, _began, _seconds = False, 0.0, 0.0

    def play(self, sample: Sound, *, loop: bool = False) -> None:
        super().play(sample, loop=loop)
        self._loop, self._began, self._seconds = loop, time.monotonic(), sample.seconds

    @property
    def loop(self) -> bool:
        return self._loop

    @loop.setter
    def loop(self, loop: bool) -> None:
        self._loop = loop
        if self.playing:
            now = time.monotonic()
            left = self._seconds and self._seconds - (now - self._began) % self._seconds
            self._ends = math.inf if loop else now + left

    def end(self) -> None:
        """Stop looping, so that the sound plays to its end."""
        self.loop = False


class Mixer(Sound):
    seconds = math.inf

    def __init__(
        self,
        voice_count: int = 2,
        buffer_size: int = 1024,
        channel_count: int = 2,
        bits_per_sample: int = 16,
        samples_signed: bool = True,
        sample_rate: int = 8000,
    ) -> None:
        self.sample_rate = sample_rate
        self.voice = tuple(MixerVoice() for _ in range(voice_count))

    @property
    def playing(self) -> bool:
        return any(voice.playing for voice in self.voice)

    def play(self, sample: Sound, *, voice: int = 0, loop: bool = False) -> None:
        self.voice[voice].play(sample, loop=loop)

    def stop_voice(self, voice: int = 0) -> None:
        self.voice[voice].stop()


class PDMIn(Device):
    """A microphone in a quiet room."""

    def __init__(
        self,
        clock_pin: Pin,
        data_pin: Pin,
        *,
        sample_rate: int = 16000,
        bit_depth: int = 8,
        mono: bool = True,
        oversample: int = 64,
        startup_delay: float = 0.11,
    ) -> None:
        self._claim(clock_pin, data_pin)
        self.sample_rate, self._middle = sample_rate, 1 << bit_depth - 1

    def record(self, destination: MutableSequence[int], destination_length: int) -> int:
        for i in range(destination_length):
            destination[i] = self._middle + i % 3 - 1  # true silence would be log(0) to a meter
        time.sleep(destination_length / self.sample_rate)
        return destination_length
