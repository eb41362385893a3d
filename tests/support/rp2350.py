# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""An emulated RP2350. The emulator is the npm package that ``package.json`` pins."""

import json
import shutil
import subprocess
import tempfile
from pathlib import Path

from .drive import drive_image

FOLDER = Path(__file__).parent


def missing():
    """What it lacks on this computer, or None."""
    if not shutil.which("node"):
        return "the RP2350's emulator needs Node.js"
    if not (FOLDER / "node_modules/rp2350js").is_dir():
        return "the RP2350's emulator is not installed; run make emulators"
    return None


def run(uf2, paths, pins, max_edges=None, exact=True):
    with tempfile.TemporaryDirectory() as scratch:
        drive = Path(scratch, "drive.img")
        drive.write_bytes(drive_image(paths))
        job = {"uf2": str(uf2), "drive": str(drive), "pins": list(pins), "maxEdges": max_edges}
        command = ["node", FOLDER / "rp2350.cjs", json.dumps(job)]
        result = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
    assert result["done"], f"it hung:\n{result['console']}"
    return result["console"], dict(zip(pins, result["edges"])), list(map(tuple, result["spi"]))
