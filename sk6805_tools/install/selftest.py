# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""``sk6805 selftest``: put the conformance suite on a board's drive, or take it off."""

from __future__ import annotations

import argparse
import ast
import json
import re
import shutil
from collections.abc import Iterator
from pathlib import Path

import sk6805_conformance as suite

from .. import mpy
from .._common import UserError, printable
from . import exchange
from .drive import Board, find_board, is_plain_folder, read_board

SOURCE = Path(suite.__file__).parent
START = "import sk6805_conformance.start"


def _statements(path: Path) -> Iterator[ast.stmt]:
    """A file's code, with its helpers written into it, for a board that has only ``rig``."""
    for node in ast.parse(path.read_text(encoding="utf-8")).body[1:]:
        if not (isinstance(node, ast.ImportFrom) and node.level):
            yield node
        elif node.module in ("rig", None):
            yield ast.ImportFrom(f"{SOURCE.name}.{node.module or ''}".strip("."), node.names, 0)
        else:
            folder = path.parents[node.level - 1]
            yield from _statements(folder / f"{str(node.module).replace('.', '/')}.py")


def _squeezed(code: str) -> str:
    """Drop docstrings and spare blanks, as a Gemma's drive has only just room for the programs."""
    code = re.sub(r'(?m)^ *""".*"""\n', "", code).replace("    ", "\t")
    string = r"""('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")"""
    return re.sub(string + r"|(?<=[^\w\s]) | (?=[^\w\s])|\n(?=\n)", r"\1", code)


def _programs(name: str) -> Iterator[str]:
    """A program for each of the small edition's cases in a file, with only the code it uses."""
    statements = list(_statements(SOURCE / "cases" / f"{name}.py"))
    for case in statements:
        if isinstance(case, ast.FunctionDef) and re.match("@both|@small", ast.unparse(case)):
            text = ast.unparse(case)
            for node in reversed(statements):
                is_helper = isinstance(node, (ast.FunctionDef, ast.ClassDef))
                helper = getattr(node, "name", "")
                if not is_helper or (helper != "_" and re.search(rf"\b{helper}\b", text)):
                    text = f"{ast.unparse(node)}\n{text}"
            yield _squeezed(text)


def _with_rig_trimmed(program: str) -> str:
    """A Gemma needs the memory of the larger helpers that a case does not call."""
    used = {node.id for node in ast.walk(ast.parse(program)) if isinstance(node, ast.Name)}
    unused = "".join(f"s.rig.{name}=" for name in ("refused", "strip") if name not in used)
    return f"import {SOURCE.name} as s;{unused}0\n{program}"


def _in_steps() -> dict[str, bytes]:
    """A board never frees a name that it has read, so a SAMD21 restarts for each case.

    Each step runs once in the place of ``code.py``. Unless it fails, it then names the next.
    """
    programs = [program for name in suite.FOR_BOTH.split() for program in _programs(name)]
    go_to = [
        f'import supervisor as s;s.set_next_code_file("/lib/{SOURCE.name}/{step}.py");s.reload()'
        for step in range(len(programs))
    ] + ['print("Every case has been run, and none failed.")']
    found = {
        "__init__.mpy": mpy.compiled(SOURCE / "samd21.py", "samd21.py", line_numbers=False),
        "rig.mpy": mpy.compiled(SOURCE / "rig.py", "rig.py", line_numbers=False),
        "start.py": go_to[0].encode(),
    }
    for step, program in enumerate(programs):
        ending = f"if s.rig.run_cases():{go_to[step + 1]}"
        found[f"{step}.py"] = f"{_with_rig_trimmed(program)}\n{ending}".encode()
    return found


def files(samd21: bool) -> exchange.Files:
    """What to put in ``lib``. A SAMD21 has no room for the full edition's cases."""
    if samd21:
        return {Path(SOURCE.name, name): data for name, data in _in_steps().items()}
    return {
        path.relative_to(SOURCE.parent).with_suffix(".mpy"): mpy.compiled(path, path.name)
        for path in sorted(SOURCE.rglob("*.py"))
    }


def _place(drive: Path | None) -> tuple[Path, Board | None]:
    """The board is None for a plain folder that ``sk6805 install`` has filled."""
    if drive and is_plain_folder(drive) and exchange.present(drive / "lib", "adafruit_sk6805"):
        return drive, None
    board = read_board(drive) if drive else find_board()
    return board.drive, board


def main(args: argparse.Namespace) -> int:
    drive, board = _place(args.drive)
    lib = drive / "lib"
    folder = printable(str(lib / SOURCE.name))
    removed = args.remove and (lib / SOURCE.name).exists()
    try:
        if removed:
            shutil.rmtree(lib / SOURCE.name)
            message = f"Removed {folder}"
        elif args.remove:
            message = f"There is nothing to remove: {folder} does not exist"
        elif exchange.present(lib, "adafruit_sk6805"):
            exchange.put(drive, files(bool(board and board.is_samd21)))
            upload = "" if board else "Upload that folder to the lib folder of the board.\n"
            message = (
                f"Copied the tests to {folder}\n{upload}"
                "Open the board's serial console, press Ctrl-C and then Enter, and type:\n\n"
                f"  {START}\n\n"
                "They use no pin. Afterwards, sk6805 selftest --remove takes them off again."
            )
        else:
            raise UserError("the driver is not on this board yet; run sk6805 install first")
    except (OSError, RuntimeError) as error:
        raise UserError(printable(str(error))) from error
    result = {"drive": str(drive), "board": board and board.name, "removed": removed}
    print(json.dumps({**result, "start": START}) if args.json else message)
    return 0
