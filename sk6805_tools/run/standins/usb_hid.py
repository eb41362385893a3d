# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""``usb_hid``: reports go nowhere."""

from __future__ import annotations

from collections.abc import Sequence
from typing import ClassVar


class Device:
    KEYBOARD: ClassVar[Device]
    MOUSE: ClassVar[Device]
    CONSUMER_CONTROL: ClassVar[Device]

    def __init__(
        self,
        *,
        report_descriptor: bytes,
        usage_page: int,
        usage: int,
        report_ids: Sequence[int],
        in_report_lengths: Sequence[int],
        out_report_lengths: Sequence[int],
    ) -> None:
        self.usage_page, self.usage = usage_page, usage

    def send_report(self, report: bytes, report_id: int | None = None) -> None:
        pass

    def get_last_received_report(self, report_id: int | None = None) -> bytes | None:
        return None


devices = Device.KEYBOARD, Device.MOUSE, Device.CONSUMER_CONTROL = tuple(
    Device(
        report_descriptor=b"",
        usage_page=page,
        usage=usage,
        report_ids=(),
        in_report_lengths=(),
        out_report_lengths=(),
    )
    for page, usage in ((0x01, 0x06), (0x01, 0x02), (0x0C, 0x01))
)


def enable(devices: Sequence[Device] | None, boot_device: int = 0) -> None:
    pass


def disable() -> None:
    pass


def get_boot_device() -> int:
    return 0


def set_interface_name(interface_name: str) -> None:
    pass
