# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Read single keys from the terminal, and put its settings back afterwards."""

from __future__ import annotations

import contextlib
import os
import re
import select
import sys
import threading
from collections.abc import Callable


def _is_ours() -> bool:
    """Whether stdin is a terminal, and this is not a background job on it."""
    if os.name != "posix" or not sys.stdin or not sys.stdin.isatty():
        return False
    try:
        return os.tcgetpgrp(sys.stdin.fileno()) == os.getpgrp()
    except OSError:  # it is not the controlling terminal, so there is no job control
        return True


class Keyboard:
    def __init__(self, on_key: Callable[[str], None]) -> None:
        self._on_key = on_key
        self.available = _is_ours()
        self._closed = threading.Event()
        self._restore: Callable[[], None] | None = None

    def start(self) -> None:
        """Until this is called, the terminal is the program's, for ``input()``."""
        if self._restore or not self.available or self._closed.is_set():
            return
        import termios
        import tty

        fd = sys.stdin.fileno()
        before = termios.tcgetattr(fd)

        def restore() -> None:
            with contextlib.suppress(termios.error):  # the terminal has gone
                termios.tcsetattr(fd, termios.TCSANOW, before)

        self._restore = restore
        tty.setcbreak(fd, termios.TCSANOW)
        threading.Thread(target=self._read, args=(fd,), daemon=True).start()

    def _read(self, fd: int) -> None:
        with contextlib.suppress(OSError):
            while not self._closed.is_set():
                if select.select([fd], [], [], 0.05)[0] and not self._closed.is_set():
                    typed = os.read(fd, 64).decode("ascii", "ignore")
                    if not typed:
                        self._closed.wait(0.05)
                    for key in re.sub(r"\x1b[\[O][0-9;]*.", "", typed):  # less the arrows and such
                        self._on_key(key)

    def close(self) -> None:
        self._closed.set()
        if self._restore:
            self._restore()
