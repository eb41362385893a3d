# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The CIRCUITPY drive of an emulated RP2040 or RP2350."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path


def drive_image(paths):
    mkfs = shutil.which("mkfs.vfat", path=os.environ["PATH"] + ":/usr/sbin:/sbin")
    assert mkfs and shutil.which("mcopy"), "install dosfstools and mtools"
    with tempfile.TemporaryDirectory() as scratch:
        image = Path(scratch, "drive.img")
        size = ["-C", "-F12", "-S512", "-n", "CIRCUITPY", image, "1024"]
        subprocess.run([mkfs, *size], check=True, stdout=subprocess.DEVNULL)
        subprocess.run(["mcopy", "-s", "-i", image, *paths, "::"], check=True)
        return image.read_bytes()
