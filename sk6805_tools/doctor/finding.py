# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""What one check concludes."""

from __future__ import annotations

from dataclasses import dataclass, field

OK, PROBLEM, UNKNOWN = "ok", "problem", "unknown"


@dataclass
class Finding:
    check: str
    status: str
    message: str
    file: str | None = None
    lines: list[str] = field(default_factory=list)  # to add to the file
    how: str | None = None


class Unreadable(Exception):
    """A boot file that the board cannot read either, or that this user may not."""

    def __init__(self, file: str, cause: str, status: str = PROBLEM) -> None:
        super().__init__(f"{file} {cause}")
        self.status = status
