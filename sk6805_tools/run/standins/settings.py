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
                return tomllib.loads(line.decode()).popitem()[1]
            except ValueError:
                raise UserError(
                    f'line {number} of settings.toml must be like {key} = "text" or {key} = 5, '
                    "in UTF-8"
                ) from None
    return None
