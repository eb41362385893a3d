# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A CSV file as a spreadsheet saves it."""

import re


def semicolons(text):
    return re.sub(r"(\d)\.(\d)", r"\1,\2", text.replace(",", ";"))


def quoted(text):
    rows = [line.split(",") for line in text.splitlines()]
    return "\n".join(",".join('"' + c.replace(".", ",") + '"' for c in row) for row in rows)
