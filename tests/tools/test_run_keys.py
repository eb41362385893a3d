# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""sk6805 run in a real pseudo-terminal: its keys work the inputs, and it is left as it was."""

import os
import signal

import pytest

from ..support.terminal import Terminal, termios

PROGRAM = """
import analogio, board, keypad, neopixel, time, touchio
keys = keypad.Keys((board.D1,), value_when_pressed=False)
knob, pad = analogio.AnalogIn(board.A0), touchio.TouchIn(board.A1)
pixels = neopixel.NeoPixel(board.D5, 1)
while True:
    try:
        event = keys.events.get()
        if event:
            print("pressed" if event.pressed else "released", end=" ")
            time.sleep(0.05)  # long enough for a drawing to fall inside the line
            print(knob.value)
        pixels.fill(1)
        time.sleep(0.01)
    except CAUGHT:
        pass
    if pad.value:
        ENDING
"""


@pytest.fixture
def start(tmp_path):
    started = []

    def begin(ending="break", caught="()"):
        path = tmp_path / "code.py"
        path.write_text(PROGRAM.replace("ENDING", ending).replace("CAUGHT", caught))
        started.append(Terminal(path))
        started[0].wait_for("[c] A1 touch pad = 0")
        started[0].wait_for("frames/s")
        return started[0]

    yield begin
    started[0].process.kill()
    os.close(started[0].ours), os.close(started[0].theirs)


def test_each_input_is_listed_and_its_key_works_it(start):
    terminal = start()
    terminal.wait_for("[a] D1 button = 1   [b/B] A0 knob = 32768")
    terminal.type(b"bbB\x1b[Aa")
    terminal.wait_for("pressed 36864")
    terminal.wait_for("released 36864")
    terminal.type(b"A")
    terminal.wait_for("D1 button = 0")


@pytest.mark.parametrize(
    ("ending", "caught", "status"),
    [
        ("break", "()", 0),
        ("1 / 0", "()", 1),
        ("import wifi", "()", 2),
        (signal.SIGINT, "()", 130),
        (signal.SIGTERM, "()", 143),
        (signal.SIGTERM, "BaseException", 143),
    ],
)
def test_the_terminal_is_restored_however_the_run_ends(start, ending, caught, status):
    terminal = start(ending if isinstance(ending, str) else "break", caught)
    assert termios.tcgetattr(terminal.theirs) != terminal.settings
    if isinstance(ending, str):
        terminal.type(b"C")
    else:
        terminal.process.send_signal(ending)
    terminal.wait_for("hours on 1000 mAh")
    assert terminal.process.wait(60) == status
    assert termios.tcgetattr(terminal.theirs) == terminal.settings
    assert not terminal.screen.cursor.hidden
