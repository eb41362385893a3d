# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Dithering by DMA, on real CircuitPython on an emulated RP2040."""

import pytest

from ..support import firmware, wire
from ..support.pico import frames, run
from ..support.wire import SHEETS

pytestmark = [firmware.needs_firmware, pytest.mark.usefixtures("both_forms")]


@pytest.mark.parametrize("n", [1, 30, 78])
def test_one_show_is_enough_and_the_end_tears_no_frame(n):
    result = run(f"""
        import time
        SK6805(board.GP2, {n}, dither=True, brightness=0.01).fill((25, 150, 0))
        time.sleep(0.02)
    """)
    sent, starts = frames(result), result.edges[2][:: n * 48]
    assert len(sent) >= 9 and {len(frame) for frame in sent} == {n * 3}
    assert all(400 <= 1e9 / (b - a) <= 500 for a, b in zip(starts, starts[1:]))
    assert sent[:4] == sent[4:8] and [sum(levels) for levels in zip(*sent[:4])] == [6, 1, 0] * n


def test_cycles_follow_each_other_whole_and_deinit_ends_in_black():
    result = run(
        """
        import digitalio
        flag = digitalio.DigitalInOut(board.GP3)
        flag.switch_to_output()
        pixels = SK6805(board.GP2, 1, dither=True, brightness=0.25)
        for level in (41, 81, 121, 161):
            pixels.fill((level,) * 3)
        pixels.wait()
        flag.value = True
        pixels.wait()
        pixels.deinit()
        SK6805(board.GP2, 1, dither=True).deinit(keep_lit=True)
        """,
        pins=(2, 3),
    )
    *lit, last = frames(result)
    tens = [frame[0] // 10 for frame in lit]
    assert last == bytes(3) and all(len(set(frame)) == 1 for frame in lit)
    assert tens == sorted(tens) and all(tens.count(t) % 4 == 0 < tens.count(t) for t in (1, 2, 3))
    latched = result.edges[2][tens.index(4) * 48 + 47] + 200_000
    assert latched < result.edges[3][0] < result.edges[2][-49]


def test_a_long_strip_sends_the_next_frame_at_each_show():
    result = run("""
        pixels = SK6805(board.GP2, 79, dither=True, brightness=0.01)
        pixels.fill((25, 150, 0))
        for _ in range(3):
            pixels.show()
    """)
    assert [sum(levels) for levels in zip(*frames(result))] == [6, 1, 0] * 79


def test_a_budget_holds_while_two_cycles_run():
    result = run(
        """
        from adafruit_sk6805 import PowerBudget
        supply = PowerBudget(10)
        a, b = [SK6805(pin, 3, dither=True, budget=supply) for pin in (board.GP2, board.GP3)]
        for pixels, color in ((a, 0xFFFFFF), (a, 0), (b, 0xFFFFFF), (a, 0xFFFFFF), (b, 0xFFFFFF)):
            pixels.fill(color)
        a.show()
        a.deinit(keep_lit=True)
        """,
        pins=(2, 3),
    )
    latches = [
        (end + 200_000, pin, wire.draw_ma(frame, SHEETS["EC10"]))
        for pin in (2, 3)
        for end, frame in zip(result.edges[pin][143::144], frames(result, pin))
    ]
    shown, totals = {2: 0.9, 3: 0.9}, []
    for _, pin, ma in sorted(latches):
        shown[pin] = ma
        totals.append(sum(shown.values()))
    assert 9.7 < max(totals) <= 10


def test_spatial_dithering_sends_one_frame_and_leaves_the_line_at_rest():
    result = run("""
        import time
        SK6805(board.GP2, 64, dither="spatial", brightness=0.01).fill((25, 150, 0))
        time.sleep(0.02)
    """)
    (frame,) = frames(result)
    assert [sum(frame[place::3]) for place in range(3)] == [96, 16, 0]
