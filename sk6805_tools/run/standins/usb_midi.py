# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""``usb_midi``: messages go nowhere, and none arrives."""

from __future__ import annotations

from .rig import rig


class PortIn:
    def read(self, nbytes: int | None = None) -> bytes:
        rig().recording.awaited = "a MIDI message"
        return b""

    def readinto(self, buf: bytearray, nbytes: int | None = None) -> int:
        return 0


class PortOut:
    def write(self, buf: bytes, nbytes: int | None = None) -> int:
        """A board takes ``nbytes`` too, as any stream does, and adafruit_midi gives it."""
        return len(buf[:nbytes])


ports = PortIn(), PortOut()


def enable() -> None:
    pass


def disable() -> None:
    pass


def set_names(
    *,
    streaming_interface_name: str | None = None,
    audio_control_interface_name: str | None = None,
    in_jack_name: str | None = None,
    out_jack_name: str | None = None,
) -> None:
    pass
