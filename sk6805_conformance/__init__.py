# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The driver's promises, as cases that run on any board and on a computer.

``sk6805 selftest`` copies this to a board. There, ``import sk6805_conformance.start`` tries
whichever edition is installed. It touches no real pin, and leaves stand-ins for the pins' modules
until the board restarts.

A SAMD21 has about 4 KB left beside the driver. So ``rig`` holds only what every case needs,
and such a board is given one case at a time.
"""

import sys

#: The files in ``cases`` that have some for the small edition, and those that do not.
FOR_BOTH = (
    "colors reading slices chips limit exact brightness settings refusals endings heap subclass "
    "labels compat power"
)
FOR_FULL = (
    "stages dither combined budget sharing chain spi arguments changes heap_features options "
    "wiring pictures matrix_settings switch parallel takeover steady steady_budget spatial"
)


def _unload(core):
    """Free all that a file of cases has loaded. An nRF52840 has no room for every feature."""
    for name in list(sys.modules):
        if name not in core and "sk6805" in name:
            package, member = name.rsplit(".", 1)
            del sys.modules[name]
            if package in sys.modules:
                setattr(sys.modules[package], member, None)


def steps(only=None, ulab=True):
    """Load each file of cases, or those named in ``only``, and yield the function that runs it.

    The caller runs it, which leaves the cases one more of CircuitPython 9's few nested calls.
    """
    from . import cases, rig  # noqa: F401

    if rig.FULL:
        from .helpers.output import Leds

        rig.Leds = Leds
    if not ulab:
        sys.modules["ulab"] = rig  # which has no numpy to import
    print("The", "full" if rig.FULL else "small", "edition on", sys.version)
    core = list(sys.modules)
    for name in (only or (FOR_BOTH + " " + FOR_FULL * rig.FULL)).split():
        __import__("sk6805_conformance.cases." + name)
        yield rig.run_cases
        _unload(core)
    print("{} passed, {} failed, {} skipped".format(*rig.tally))
