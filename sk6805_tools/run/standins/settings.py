# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The program's ``settings.toml``, which a board reads for ``os.getenv``."""

from __future__ import annotations

import codecs
import re
import sys

from ..._common import UserError
from .rig import rig

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib


def _on_a_board(line: bytes, value: object, has_bom: bool) -> str | None:
    """What CircuitPython 9.2.9 and 10.2.1 make of a line, where that is not what TOML says."""
    if has_bom:
        return "a board would not find it, because the file begins with a BOM; save it without one"
    if isinstance(value, str) and not re.search(rb'=\s*"(?!"")', line.partition(b"#")[0]):
        return "CircuitPython 9 would raise ValueError, and 10.2 keep the quotes; use double ones"
    if not isinstance(value, (str, int)) or isinstance(value, bool):
        return "CircuitPython 9 would raise ValueError; put the value in double quotes"
    return None


def setting(key: str) -> object:
    """The key's value, or None. Like a board, this reads only its line, above any table."""
    try:
        data = (rig().folder / "settings.toml").read_bytes()
    except OSError:
        return None
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        raise UserError("settings.toml is in UTF-16, which a board cannot read; save it as UTF-8")
    for number, line in enumerate(data.removeprefix(codecs.BOM_UTF8).splitlines(), 1):
        if line.lstrip().startswith(b"["):
            break
        if re.match(rb"\s*%s\s*=" % re.escape(key.encode()), line):
            try:
                value = tomllib.loads(line.decode()).popitem()[1]
            except ValueError:
                raise UserError(
                    f'line {number} of settings.toml must be like {key} = "text" or {key} = 5, '
                    "in UTF-8"
                ) from None
            has_bom = number == 1 and data.startswith(codecs.BOM_UTF8)
            if difference := _on_a_board(line, value, has_bom):
                rig().remark(f"{key} in settings.toml: {difference}")
            return value
    return None
