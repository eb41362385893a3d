# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Ways of printing frames: live in a terminal, or a line each."""

from __future__ import annotations

import contextlib
import json
import os
import shutil
import sys
import threading
import time
from collections import deque
from collections.abc import Sequence
from typing import TextIO, cast

from .._common import part_name, printable
from ..virtual import colors_of
from .inputs import ENCODER, KNOB, Inputs
from .keyboard import Keyboard
from .layout import Color, Layout, on_screen
from .wire import Part, Wire


class Lines:
    """One line a frame, as text or JSON."""

    def __init__(self, out: TextIO, as_json: bool) -> None:
        self._out = out
        self._as_json = as_json
        #: Where the program's own prints go. They must not land among JSON lines.
        self.stdout = sys.stderr if as_json else out

    def show(self, wire: Wire, parts: Sequence[Part], number: int, time_s: float) -> None:
        faults = [str(fault) for part in parts for fault in part.frame.faults]
        if self._as_json:
            line = json.dumps(
                {
                    "frame": number,
                    "strip": wire.name,
                    "time_s": round(time_s, 6),
                    "data": "".join(part.frame.data.hex() for part in parts),
                    "current_ma": wire.current_ma,
                    "faults": faults,
                    "limited": wire.limited,
                    "chips": [[part.chip.name, len(part.pixels)] for part in parts],
                }
            )
        else:
            strips = (colors_of(part.frame.data, part.chip.pixel_order) for part in parts)
            line = f"frame {number}  {printable(wire.name)}  {wire.current_ma:.1f} mA  "
            line += " | ".join(" ".join(bytes(color).hex() for color in each) for each in strips)
            line += "".join(f"  [{fault}]" for fault in faults)
        self._out.write(line + "\n")  # in one piece, which a signal cannot split
        self._out.flush()

    def refresh(self) -> None:
        pass

    def close(self) -> None:
        pass


def _nearest_of_256(color: Color) -> int:
    """A terminal's colours from 16 are a cube of six levels."""
    levels = 0, 95, 135, 175, 215, 255
    r, g, b = (min(range(6), key=lambda i: abs(levels[i] - level)) for level in color)
    if not r + g + b:  # a dim LED must not look dark
        r, g, b = (int(level == max(color)) for level in color)
    return 16 + 36 * r + 6 * g + b


class Terminal:
    """Redraws the pixels and the inputs in place, below whatever the program prints."""

    def __init__(self, out: TextIO, layout: Layout, inputs: Inputs) -> None:
        self._inputs = inputs
        self._keyboard = Keyboard(inputs.press)
        inputs.on_new = self._keyboard.start
        self._legend: list[str] = []
        self._out = out
        self._layout = layout
        self._color = not os.environ.get("NO_COLOR")
        # Terminal.app before macOS 26 has only 256 colours. Windows Terminal sets no COLORTERM.
        says_more = os.environ.get("COLORTERM", "").lower() in ("truecolor", "24bit")
        self._has_24_bits = says_more or bool(os.environ.get("WT_SESSION"))
        self._strips: dict[str, tuple[Wire, Part, float]] = {}
        self._times: dict[str, deque[float]] = {}
        self._drawn = 0
        self._stale = False
        self._mid_line = False
        self._line_began = 0.0
        self._lock = threading.RLock()
        self._closed = threading.Event()
        self.stdout = cast("TextIO", _Above(self, out))
        # Drawing on a timer keeps a slow terminal from slowing the program.
        self._painter = threading.Thread(target=self._paint, daemon=True)
        out.write("\x1b[?25l")
        self._painter.start()

    def show(self, wire: Wire, parts: Sequence[Part], number: int, time_s: float) -> None:
        times = self._times.setdefault(wire.name, deque(maxlen=30))
        times.append(time.monotonic())
        rate = (len(times) - 1) / (times[-1] - times[0]) if times[-1] > times[0] else 0
        with self._lock:
            self._strips.update({part.name: (wire, part, rate) for part in parts})
            self._stale = True

    def refresh(self) -> None:
        self._stale = True

    def _input_lines(self) -> list[str]:
        """Each input with its key and its reading, in as few lines as hold them."""
        columns, height = shutil.get_terminal_size()
        inputs, lines = self._inputs.all(), [""]
        for each in inputs:
            keys = each.key
            if each.kind in (KNOB, ENCODER) and keys.isalpha():
                keys += f"/{keys.upper()}"
            label = f"[{keys}] " if keys and self._keyboard.available else ""
            entry = f"{label}{printable(each.name)} {each.kind} = {each.value}   "
            if lines[-1] and len(lines[-1] + entry) >= columns:
                lines.append("")
            lines[-1] += entry
        hint = "Shift holds a button, or turns the other way"
        lines.append(hint if self._keyboard.available else "Work these with --set")
        return [line[: columns - 1] for line in lines[: height // 2]] if inputs else []

    def _cell(self, color: Color | None) -> str:
        if color is None:
            return "\x1b[0m  " if self._color else "  "
        color = on_screen(color)
        if not self._color:
            return ".:-=+*#@"[max(color) // 32] * 2
        if not any(color):  # a dot marks its place, since any grey would outshine a dim LED
            return "\x1b[48;5;16;38;5;238m. "
        if self._has_24_bits:
            return "\x1b[48;2;{};{};{}m  ".format(*color)
        return f"\x1b[48;5;{_nearest_of_256(color)}m  "

    def _lines(self) -> list[str]:
        columns, height = shutil.get_terminal_size()
        across = max(1, (columns - 1) // 2)
        room = max(1, (height - 1 - len(self._legend)) // max(len(self._strips), 1) - 1)
        lines = []
        for wire, part, rate in self._strips.values():
            grid = self._layout.rows(part.chip, part.pixels, across)
            draw = f"{part.frame.current_ma:.1f} mA" if wire.supplied else "switched off"
            status = (
                f"{printable(part.name)}  {len(part.pixels)} x {printable(part_name(part.chip))}  "
                f"{draw}  {rate:.1f} frames/s"
            ) + "".join(f"  FAULT {fault.message}" for fault in part.frame.faults[:1])
            end = "\x1b[0m" if self._color else ""
            lines += ["".join(map(self._cell, row[:across])) + end for row in grid[:room]]
            cropped = len(grid) > room or any(len(row) > across for row in grid)
            lines.append((status + "  (cropped)" * cropped)[: columns - 1])
        return lines + self._legend

    def _draw(self) -> None:
        with self._lock, contextlib.suppress(OSError):  # the terminal has gone
            before, self._legend = self._legend, self._input_lines()
            if (self._stale or before != self._legend) and (self._strips or self._legend):
                lines = self._lines()
                start = f"\x1b[{self._drawn}F" if self._drawn else "\n" * self._mid_line
                self._out.write(start + "".join(f"{line}\x1b[K\n" for line in lines) + "\x1b[J")
                self._out.flush()
                self._drawn, self._stale, self._mid_line = len(lines), False, False

    def _paint(self) -> None:
        while not self._closed.wait(1 / 30):
            # print() writes a line in pieces, and a drawing between them would break it.
            with self._lock:
                if not self._mid_line or time.monotonic() > self._line_began + 0.5:
                    self._draw()

    def print_above(self, text: str) -> None:
        with self._lock:
            if not self._mid_line:
                self._line_began = time.monotonic()
            if self._drawn:
                self._out.write(f"\x1b[{self._drawn}F\x1b[J")
            self._out.write(text)
            self._drawn, self._stale, self._mid_line = 0, True, not text.endswith("\n")

    def close(self) -> None:
        self._keyboard.close()
        self._closed.set()
        self._painter.join()
        self._draw()
        erase = "\r\x1b[K" if self._drawn else ""  # the ^C that the terminal echoed
        with contextlib.suppress(OSError):
            self._out.write(erase + "\x1b[?25h")
            self._out.flush()


class _Above:
    """The program's stdout while the pixels are on the screen."""

    def __init__(self, terminal: Terminal, out: TextIO) -> None:
        self._terminal = terminal
        self._out = out

    def write(self, text: str) -> int:
        if text:
            self._terminal.print_above(text)
        return len(text)

    def __getattr__(self, name: str) -> object:
        return getattr(self._out, name)
