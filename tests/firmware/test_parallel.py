# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""One strip on several pins of real CircuitPython, judged from the edges of all of them."""

import pytest

from ..support import firmware, wire
from ..support.pico import frames, run
from ..support.process import ROOT
from ..support.wire import SHEETS

pytestmark = firmware.needs_firmware
IMPORT = "from adafruit_sk6805.outputs.parallel import Parallel"


def latches(result, pin, n, sheet):
    """Each frame of a pin, as the time of its last edge, the pin, and what it draws."""
    ends = result.edges[pin][48 * n - 1 :: 48 * n]
    return [(ns, pin, wire.draw_ma(f, sheet)) for ns, f in zip(ends, frames(result, pin, sheet))]


@pytest.mark.parametrize(
    ("name", "lengths", "background"),
    [
        ("EC10", (60, 60), True),
        ("EC10", (150, 4), True),
        ("ANY_NEOPIXEL", (150, 150), True),  # whose ones last longer than its zeros
        ("EC10", (40, 4), False),
    ],
)
def test_the_wire_that_dims_latches_before_the_one_that_brightens(name, lengths, background):
    sheet, (a, b) = SHEETS[name], lengths
    limit = (a + b) * sheet.idle_ma + 50
    result = run(
        f"""
        {IMPORT}
        from adafruit_sk6805.outputs.pio import PIOOutput
        wires = [PIOOutput(pin, background={background}) for pin in (board.GP2, board.GP3)]
        pixels = SK6805(Parallel(wires, lengths={lengths}), {a + b}, chip={name}, auto_write=False)
        pixels.max_current_ma = {limit}
        for first, second in ((1, 0), (0, 1), (1, 0), (0, 0), (0, 1), (1, 1), (1, 0)):
            pixels[:] = [0xFFFFFF * first] * {a} + [0xFFFFFF * second] * {b}
            pixels.show()
        """,
        pins=(2, 3),
        compiled=True,
    )
    events = sorted(latches(result, 2, a, sheet) + latches(result, 3, b, sheet))
    drawn, peak = {2: a * sheet.idle_ma, 3: b * sheet.idle_ma}, 0
    for _, pin, ma in events:
        drawn[pin] = ma
        peak = max(peak, sum(drawn.values()))
    assert len(events) == 16 and limit - 16 < peak <= limit + 1e-6


def test_the_wires_send_at_the_same_time_and_end_dark():
    code = f"""
        {IMPORT}
        with SK6805(Parallel([board.GP2, board.GP7]), 200, chip=EC10, max_current_ma=900) as pixels:
            pixels[:] = [0x010203] * 100 + [0x040506] * 100
            print(pixels.timing_faults)
    """
    result = run(code, pins=(2, 7), compiled=True)
    assert frames(result, 2) == [bytes(300), b"\2\1\3" * 100, bytes(300)]
    assert frames(result, 7) == [bytes(300), b"\5\4\6" * 100, bytes(300)]
    assert result.edges[7][4800] < result.edges[2][7200] and result.values == [()]


def most_wires():
    """Some versions cannot share a program between state machines, and so have room for fewer."""
    return 6 if (9, 2, 2) <= firmware.version() <= (9, 2, 6) else 8


@pytest.mark.parametrize("together", [False, True])
def test_as_many_wires_as_fit_each_get_their_own_frame(together):
    pins = tuple(range(2, 2 + most_wires()))
    code = f"""
        {IMPORT}
        pins = [getattr(board, "GP%d" % i) for i in {pins}]
        if {together}:
            SK6805(Parallel(pins), len(pins))[:] = {pins}
        else:
            for pixels, color in zip([SK6805(pin, 1) for pin in pins], {pins}):
                pixels.fill(color)
    """
    result = run(code, pins=pins, compiled=True)
    assert [frames(result, pin) for pin in pins] == [[bytes((0, 0, pin))] for pin in pins]


def test_too_few_state_machines_leave_nothing_taken():
    code = f"""
        {IMPORT}
        pins = [getattr(board, "GP%d" % i) for i in range(2, {3 + most_wires()})]
        try:
            SK6805(Parallel(pins), len(pins))
        except RuntimeError as error:
            print(error)
        SK6805(Parallel(pins[::-1][1:]), len(pins) - 1).fill(0x010203)
    """
    result = run(code, compiled=True)
    assert "no PIO state machine is free" in result.text and frames(result) == [b"\2\1\3"]
    assert ("newer have room for more" in result.text) == (most_wires() < 8)


def test_the_example_lights_each_panel_with_its_own_part():
    code, pins = (ROOT / "examples/sk6805_four_panels.py").read_text(), (22, 21, 20, 19)
    edges = firmware.run(code, pins=pins, max_edges=13 * 256 * 48, compiled=True).edges
    sheet, panels = SHEETS["ANY_NEOPIXEL"], []
    for pin in pins:
        sent = wire.decode(wire.edge_pulses(edges[pin][: 3 * 256 * 48]), sheet)
        panels.append(sent[-1])
    # The stripes are diagonal, so the top right panel is like the bottom left, and no other.
    assert panels[1] == panels[2] and len(set(panels)) == 3 and all(map(any, panels))
    assert wire.draw_ma(b"".join(panels), sheet) <= 4000
