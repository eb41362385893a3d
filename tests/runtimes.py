# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Run the conformance suite and the printed samples on every runtime, and print a table.

Usage: python -m tests.runtimes FOLDER, where the folder holds UF2 files from circuitpython.org.
"""

import argparse
import re
import shutil
import sys
import sysconfig
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from sk6805_tools._common import table
from sk6805_tools.install import selftest

from .support import firmware, kmk, samples
from .support.process import call, environment

MICROPYTHON = shutil.which("micropython", path=sysconfig.get_path("scripts"))
#: The boards and versions that the manual's table has a row for.
EXPECTED = (
    *(f"raspberry_pi_pico {version}" for version in ("9.0.5", "9.1.4", "9.2.1", "9.2.9", "10.2.1")),
    "waveshare_rp2040_zero 10.0.0-beta.2",
    "gemma_m0 9.1.1",
    "adafruit_neokey_trinkey_m0 10.0.3",
)
COLUMNS = ("Full", "Full, no ulab", "Small", "Samples")
_ROUTINE = "ok |skip |$|Code done|soft reboot|Auto-reload|.* output:"
_LIBRARIES = ("adafruit_led_animation", "adafruit_display_text", "adafruit_ticks")


def on_computer(command, small):
    """Return what the suite prints under CPython or MicroPython."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        firmware.fill_lib(folder, ["adafruit_pixelbuf", "sk6805_conformance"], small=small)
        done = call(command, "-c", selftest.START, cwd=folder, env=environment(PYTHONPATH=""))
    return done.stdout + done.stderr


def on_firmware(uf2, small, ulab=True, only=None):
    """The same for a board, with the files that sk6805 install and sk6805 selftest write."""
    samd21 = firmware.is_samd21(uf2)
    chosen = f"import sk6805_conformance as s\nfor step in s.steps({only!r}, {ulab}): step()"
    text = firmware.run(
        selftest.START if ulab and not only else chosen,
        ["adafruit_pixelbuf"] * samd21,
        {"lib" / path: code for path, code in selftest.files(samd21).items()},
        compiled=True,
        small=small,
        uf2=uf2,
        pins=["PA02"] * samd21,
        may_fail=True,
        exact=False,
    ).text
    if samd21:  # which restarts for each case, and so cannot count them
        passed, skipped = (len(re.findall(f"(?m)^{word} ", text)) for word in ("ok", "skip"))
        failed = int("none failed" not in text)
        text += f"\n{passed} passed, {failed} failed, {skipped} skipped"
    return text


def run_sample(uf2, sample):
    """Return what the suite would print for one case."""
    samd21 = firmware.is_samd21(uf2)
    libraries = [name for name in _LIBRARIES if name in sample.code]
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        if "kmk" in sample.code:
            if not kmk.CLONE:
                return f"skip {sample.name} needs SK6805_KMK\n0 passed, 0 failed, 1 skipped"
            kmk.copy_into(folder)
        firmware.fill_lib(folder / "lib", libraries + ["adafruit_pixelbuf"] * samd21, True, samd21)
        (folder / "code.py").write_text(sample.code, encoding="utf-8")
        pins = ["PA02"] if samd21 else range(29)
        result = firmware.boot(folder, pins, uf2, may_fail=True, max_edges=30000, exact=False)
    lit = result.spi or any(len(edges) >= 48 for edges in result.edges.values())
    promised = samples.promised_prints(sample.code)
    wrong = re.search("Traceback|Warning", result.text) or promised not in (
        [],
        result.text.splitlines(),
    )
    if lit and not wrong:
        return "1 passed, 0 failed, 0 skipped"
    return f"FAIL {sample.name}: {result.text or 'it sent nothing'}\n0 passed, 1 failed, 0 skipped"


def counts(output):
    """Passed, failed and skipped. A run that does not reach its last line has failed."""
    found = re.findall(r"(?m)^(\d+) passed, (\d+) failed, (\d+) skipped$", output)
    return tuple(sum(map(int, column)) for column in zip(*found)) or (0, 1, 0)


def _jobs(folder):
    """Yield a runtime's name, a column, and a function with its arguments."""
    for name, command in (("CPython", sys.executable), ("MicroPython", MICROPYTHON)):
        if command:
            yield name, "Full, no ulab", on_computer, (command, False)
            yield name, "Small", on_computer, (command, True)
    programs = [*samples.printed_in_pages(), *samples.examples()]
    for uf2 in sorted(folder.glob("*.uf2")):
        name = re.sub(r"^adafruit-circuitpython-(\w+)-\w+-", r"\1 ", uf2.stem)
        where = "gemma" if "gemma" in name else None if firmware.is_samd21(uf2) else "pico"
        if where == "pico":
            yield name, "Full", on_firmware, (uf2, False)
            yield name, "Full, no ulab", on_firmware, (uf2, False, False)
        yield name, "Small", on_firmware, (uf2, True)
        for sample in programs:
            if sample.where == where:
                yield name, "Samples", run_sample, (uf2, sample)


def _cell(results):
    totals = zip(map(sum, zip(*results)), ("passed", "FAILED", "skipped"))
    return ", ".join(f"{count} {word}" for count, word in totals if count) or "-"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--only", choices=("suite", "samples"))
    args = parser.parse_args()
    if not args.folder.is_dir() or not args.folder.name:
        parser.error("name a folder of UF2 files, as in: make runtimes FIRMWARE=~/firmware")
    results = {name: {} for name in ("CPython", "MicroPython", *EXPECTED)}
    with ProcessPoolExecutor() as pool:
        left_out = {"suite": COLUMNS[3:], "samples": COLUMNS[:3]}.get(args.only, ())
        jobs = [job for job in _jobs(args.folder) if job[1] not in left_out]
        for name, column, job in [(n, c, pool.submit(f, *given)) for n, c, f, given in jobs]:
            output = repr(job.exception()) if job.exception() else job.result()
            results.setdefault(name, {}).setdefault(column, []).append(counts(output))
            if counts(output)[1]:
                lines = [line for line in output.splitlines() if not re.match(_ROUTINE, line)]
                print(f"{name}, {column}:", *lines, "", sep="\n", flush=True)
    rows = [
        [name, *(_cell(row.get(column, ())) if row else "missing" for column in COLUMNS)]
        for name, row in results.items()
    ]
    print(table([["Runtime", *COLUMNS], *rows]))
    return any("FAILED" in cell for row in rows for cell in row)


if __name__ == "__main__":
    sys.exit(main())
