# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Run the command in a pseudo-terminal, and read its screen."""

import os
import select
import signal
import subprocess
import time

import pyte
import pytest

from .process import COMMAND, environment

pty, termios = pytest.importorskip("pty"), pytest.importorskip("termios")


class Terminal:
    def __init__(self, path):
        self.ours, self.theirs = pty.openpty()
        self.settings = termios.tcgetattr(self.theirs)
        self.screen = pyte.Screen(100, 40)
        self._stream = pyte.ByteStream(self.screen)
        self.process = subprocess.Popen(
            [*COMMAND, "run", path],
            **dict.fromkeys(("stdin", "stdout", "stderr"), self.theirs),
            env=environment(COLUMNS="100", LINES="40"),
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # noqa: PLW1509
        )

    def wait_for(self, text):
        deadline = time.monotonic() + 60
        while text not in "\n".join(self.screen.display):
            assert time.monotonic() < deadline, "\n".join(self.screen.display)
            if select.select([self.ours], [], [], 0.1)[0]:
                self._stream.feed(os.read(self.ours, 1 << 16))

    def type(self, keys):
        os.write(self.ours, keys)
