# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Folders that stand in for a board's CIRCUITPY drive."""

PICO = "Raspberry Pi Pico with rp2040"
TRINKET = "Adafruit Trinket M0 with samd21e18"


def tree(drive):
    return {
        p.relative_to(drive).as_posix(): p.is_file() and p.read_bytes() for p in drive.rglob("*")
    }


def assert_refused(outcome, words):
    assert outcome.status == 2 and words in outcome.err and outcome.err.count("\n") == 1
