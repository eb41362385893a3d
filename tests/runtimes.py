# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Run the conformance suite and the printed samples on every runtime, and print a table.

Usage: python -m tests.runtimes FOLDER, where the folder holds UF2 files from circuitpython.org.
"""

import argparse
import os
import re
import shutil
import sys
import sysconfig
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from sk6805_tools._common import table
from sk6805_tools.install import selftest

from .support import boards, firmware, kmk, samples
from .support.process import call, environment

MICROPYTHON = shutil.which("micropython", path=sysconfig.get_path("scripts"))
#: The boards and versions that the manual's table has a row for.
EXPECTED = (
    *(f"raspberry_pi_pico {v}" for v in ("9.0.5", "9.1.4", "9.2.1", "9.2.4", "9.2.5", "9.2.9")),
    "waveshare_rp2040_zero 10.0.0-beta.2",
    "raspberry_pi_pico 10.2.1",
    *(f"raspberry_pi_pico2 {version}" for version in ("9.2.1", "10.2.1")),
    "clue_nrf52840_express 9.2.7",
    "circuitplayground_bluefruit 10.0.3",
    "Seeed_XIAO_nRF52840_Sense 10.2.1",
    "gemma_m0 9.1.1",
    "adafruit_neokey_trinkey_m0 10.0.3",
)
COLUMNS = ("Full", "Full, no ulab", "Small", "Samples")
_ROUTINE = "ok |skip |$|Code done|soft reboot|Auto-reload|.* output:"
#: For GP19 to GP22, and GP4 to GP8. None of the tested boards keeps any of them for itself.
_NRF_PINS = ("P0_02", "P0_03", "P0_28", "P0_29", "P0_04", "P0_05", "P0_30", "P0_31", "P1_11")
#: All but 16 and 25, where the tested boards have their status LEDs.
_RP2_PINS = [pin for pin in range(29) if pin not in (16, 25)]
_LIBRARIES = ("adafruit_led_animation", "adafruit_display_text", "adafruit_ticks", "asyncio")
# No emulator has a keyboard. These answer the one example that asks questions.
_ANSWERS = 'answers = ["30", "30", "dark", "b", "r", "g"]\ninput = lambda _: answers.pop()\n'


def on_computer(command, small):
    """Return what the suite prints under CPython or MicroPython."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        firmware.fill_lib(folder, ["adafruit_pixelbuf", "sk6805_conformance"], small=small)
        done = call(command, "-c", selftest.START, cwd=folder, env=environment(PYTHONPATH=""))
    return done.stdout + done.stderr


def on_firmware(uf2, small, ulab=True, only=None):
    """The same for a board, with the files that sk6805 install and sk6805 selftest write."""
    samd21 = boards.of_file(uf2) is boards.SAMD21
    chosen = f"import sk6805_conformance as s\nfor step in s.steps({only!r}, {ulab}): step()"
    text = firmware.run(
        selftest.START if ulab and not only else chosen,
        ["adafruit_pixelbuf"] * samd21,
        {"lib" / path: code for path, code in selftest.files(samd21).items()},
        compiled=True,
        small=small,
        uf2=uf2,
        pins=(),
        may_fail=True,
        exact=False,
    ).text
    if samd21:  # which restarts for each case, and so cannot count them
        passed, skipped = (len(re.findall(f"(?m)^{word} ", text)) for word in ("ok", "skip"))
        failed = int("none failed" not in text)
        text += f"\n{passed} passed, {failed} failed, {skipped} skipped"
    return text


def _on_an_nrf(code):
    """A sample for a Pico, with an nRF52840's pins in the place of its own."""
    code = re.sub(
        r"board\.GP(\d+)", lambda pin: f"microcontroller.pin.{_NRF_PINS[int(pin[1]) % 19]}", code
    )
    return "import microcontroller\n" + code


def run_sample(uf2, sample):
    """Return what the suite would print for one case."""
    on_nrf = boards.of_file(uf2) is boards.NRF52840
    libraries = [name for name in _LIBRARIES if name in sample.code]
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        if "kmk" in sample.code:
            if not kmk.CLONE:
                return f"skip {sample.name} needs SK6805_KMK\n0 passed, 0 failed, 1 skipped"
            kmk.copy_into(folder)
        firmware.fill_lib(folder / "lib", libraries, compiled=True)
        code = _on_an_nrf(sample.code) if on_nrf else sample.code
        (folder / "code.py").write_text(_ANSWERS * ("input(" in code) + code, encoding="utf-8")
        pins = _NRF_PINS if on_nrf else _RP2_PINS
        result = firmware.boot(folder, pins, uf2, may_fail=True, max_edges=30000, exact=False)
    # An nRF's pin has fixed pulses, which miss most chips.
    text = re.sub(r"(?m)^.*misses the .*timing.*\n?", "", result.text) if on_nrf else result.text
    lit = result.spi or any(len(edges) >= 48 for edges in result.edges.values())
    promised = samples.promised_prints(sample.code)
    wrong = re.search("Traceback|Warning", text) or promised not in ([], text.splitlines())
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
        board = boards.of_file(uf2)
        if board.missing:
            if os.environ.get("SK6805_NO_SKIPS"):
                sys.exit(board.missing)
            print(f"{name} is left out: {board.missing}")
            continue
        yield name, "Small", on_firmware, (uf2, True)
        if board is not boards.SAMD21:
            yield name, "Full", on_firmware, (uf2, False)
            yield name, "Full, no ulab", on_firmware, (uf2, False, False)
            for sample in programs:
                if sample.where == "pico":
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
