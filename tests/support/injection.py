# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Interrupt the driver at each of its lines in turn."""

import os
import sys

import pytest

import adafruit_sk6805

DRIVER = os.path.dirname(adafruit_sk6805.__file__)


def inject(call, line, action, skip="no file"):
    """Run `action` before the driver's `line`th line. Return whether `call` got that far."""
    seen = 0

    def trace(frame, event, _):
        nonlocal seen
        path = frame.f_code.co_filename
        if not path.startswith(DRIVER) or path.endswith(skip):
            return None
        seen += event == "line"
        if event == "line" and seen == line:
            action()
        return trace

    before = sys.gettrace()
    sys.settrace(trace)
    try:
        call()
    except (KeyboardInterrupt, SystemExit):
        pass
    except ValueError as error:  # the handler released the strip before show() was under way
        assert "deinit()" in str(error)
    finally:
        sys.settrace(before)
    return seen >= line


def ctrl_c(_rig):
    raise KeyboardInterrupt


def lines():
    yield from range(1, 5000)
    pytest.fail("the call never ended")
