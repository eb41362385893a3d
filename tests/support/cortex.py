# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What the two emulators on unicorn share: their run loop and their drive."""

import struct
import subprocess
import tempfile
import time
from pathlib import Path

from unicorn import UcError
from unicorn.arm_const import UC_ARM_REG_PC


class Cortex:
    """A subclass has ``cpu``, ``hz``, ``cycles``, ``broke`` and ``advance()``."""

    @property
    def seconds(self):
        return self.cycles / self.hz

    def run(self, done, deadline, emulated_s):
        while not done():
            if self.broke:
                return f"CPU break at {self.cpu.reg_read(UC_ARM_REG_PC):#x} ({self.broke})"
            if time.monotonic() > deadline or self.seconds > emulated_s:
                return "time bound"
            try:
                self.advance()
            except UcError as error:
                self.broke = str(error)
        return "done"


def copy_to_drive(memory, paths):
    """Copy files and folders onto the drive in this memory. Return whether there is one."""
    for at in range(0, len(memory), 256):
        if memory[at + 54 : at + 57] == b"FAT" and memory[at + 510 : at + 512] == b"\x55\xaa":
            break
    else:
        return False
    size = 512 * struct.unpack_from("<H", memory, at + 19)[0]
    with tempfile.TemporaryDirectory() as scratch:
        image = Path(scratch, "drive.img")
        image.write_bytes(memory[at : at + size])
        if subprocess.run(["mcopy", "-s", "-o", "-i", image, *paths, "::"], check=False).returncode:
            raise ValueError(f"the files do not fit the drive of {size} bytes")
        memory[at : at + size] = image.read_bytes()
    return True
