# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""``storage``: nothing here mounts, erases or changes any drive."""

from __future__ import annotations

from types import SimpleNamespace

from ..missing import NoDevice


class VfsFat:
    def __init__(self, block_device: object) -> None:
        raise NoDevice("a storage device")


def mount(filesystem: VfsFat, mount_path: str, *, readonly: bool = False) -> None:
    raise NoDevice("a storage device")


def umount(mount: str | VfsFat) -> None:
    pass


def remount(
    mount_path: str, readonly: bool = False, *, disable_concurrent_write_protection: bool = False
) -> None:
    pass


def getmount(mount_path: str) -> SimpleNamespace:
    return SimpleNamespace(label="CIRCUITPY", readonly=True)


def erase_filesystem(extended: bool | None = None) -> None:
    raise NoDevice("a drive that it may erase")


def disable_usb_drive() -> None:
    pass


enable_usb_drive = unsafe_disable_usb_drive = disable_usb_drive
