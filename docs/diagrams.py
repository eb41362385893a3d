# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Draw the manual's diagrams: the wiring, the matrices, the signal, and the way of a frame."""

from __future__ import annotations

from pathlib import Path

from adafruit_sk6805 import SK6805
from adafruit_sk6805.matrix import Matrix
from sk6805_tools import VirtualSPI, VirtualStrip

RED, BLACK, GREEN, BLUE, GREY = "#c62828", "#222222", "#2e7d32", "#1f5fa8", "#777777"


class Drawing:
    def __init__(self, width: int, height: int) -> None:
        self._parts = [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
            f'viewBox="0 0 {width} {height}" font-family="sans-serif">'
        ]
        self.box(0, 0, width, height, "white", "white")

    def box(self, x: float, y: float, w: float, h: float, fill: str, edge: str = BLACK) -> None:
        self._parts.append(
            f'<rect x="{x}" y="{y}" width="{w}" height="{h}" rx="4" fill="{fill}" stroke="{edge}"/>'
        )

    def dot(self, x: float, y: float, color: str, radius: float = 5) -> None:
        self._parts.append(f'<circle cx="{x}" cy="{y}" r="{radius}" fill="{color}"/>')

    def line(self, color: str, *points: float, width: float = 3) -> None:
        self._parts.append(
            f'<polyline points="{" ".join(map(str, points))}" fill="none" stroke="{color}" '
            f'stroke-width="{width}" stroke-linejoin="round"/>'
        )

    def text(
        self, x: float, y: float, words: str, at: str = "middle", color: str = BLACK, size: int = 13
    ) -> None:
        self._parts.append(
            f'<text x="{x}" y="{y}" text-anchor="{at}" fill="{color}" font-size="{size}">'
            f"{words}</text>"
        )

    def save(self, name: str) -> None:
        text = "\n".join([*self._parts, "</svg>\n"])
        (Path(__file__).parent / "figures" / f"{name}.svg").write_text(text, encoding="utf-8")


def _row(number: int) -> int:
    """The height of a header's row, counted from 0."""
    return 80 + 17 * number


def _shifter_and_strip(d: Drawing, x: int, labels: list[str], rows: list[float]) -> None:
    """Everything right of the board, whose 5 V, data and ground wires leave it at ``x``."""
    (top, data, ground), rail = rows, 440
    d.box(440, 150, 90, 190, "#444444")
    d.dot(485, 150, "white", 9)
    d.text(485, 132, "74AHCT125")
    for i in range(7):
        for edge, number, inside in ((428, 1 + i, 451), (530, 14 - i, 517)):
            d.box(edge, 166 + 25 * i, 12, 8, "#cccccc")
            d.text(inside, 174 + 25 * i, str(number), color="white", size=10)
    d.box(720, 170, 170, 110, "#eeeeee")
    d.text(805, 160, "LED strip, input end")
    for left in (775, 835):
        d.box(left, 205, 40, 40, "white")
        d.dot(left + 20, 225, "#f5e9a8", 13)
    d.text(825, 268, "→ data flows this way", size=11)
    for y, name in ((190, "5V"), (225, "DIN"), (260, "GND")):
        d.text(728, y + 4, name, "start", size=11)
    d.line(RED, x, top, 680, top, 680, 190, 720, 190)
    d.line(RED, 570, top, 570, 170, 542, 170)
    d.line(GREEN, x, data, 350, data, 350, 195, 428, 195)
    d.line(BLUE, 428, 220, 408, 220, 408, 365, 600, 365, 600, 225, 720, 225)
    d.box(620, 216, 50, 18, "#e8d5b0")
    d.text(645, 252, "470 Ω")
    d.line(BLACK, x, ground, 330, ground, 330, rail, 700, rail, 700, 260, 720, 260)
    d.line(BLACK, 428, 170, 380, 170, 380, rail)
    d.line(BLACK, 428, 320, 380, 320)
    for point in ((380, 320), (380, rail)):
        d.dot(*point, BLACK)
    d.dot(570, top, RED)
    for y, label, color in zip(rows, labels, (RED, GREEN, BLACK)):
        d.text(208, y - 8, label, "start", color)
    d.text(450, 475, "Wires are joined only where there is a dot.", color=GREY)


def pico() -> None:
    d = Drawing(900, 490)
    d.box(50, 60, 140, 362, "#bfe3c0")
    d.box(98, 50, 44, 30, "#cccccc")
    d.text(120, 70, "USB", size=11)
    d.text(120, 35, "Raspberry Pi Pico, from above")
    for i in range(20):
        for x, number, inside in ((62, 1 + i, 80), (178, 40 - i, 160)):
            d.dot(x, _row(i), "#b8860b")
            d.text(inside, _row(i) + 4, str(number), size=10)
    labels = ["pin 40, VBUS", "pin 29, GP22", "pin 23, GND"]
    _shifter_and_strip(d, 178, labels, [_row(0), _row(11), _row(17)])
    d.save("wiring_pico")


def raspberry_pi() -> None:
    d = Drawing(900, 490)
    d.box(20, 50, 182, 390, "#bfe3c0")
    d.text(120, 22, "Raspberry Pi, from above,")
    d.text(120, 39, "with its header on the right")
    d.text(60, 70, "SD card end", size=11)
    d.text(62, 430, "USB end", size=11)
    d.box(128, 68, 58, 347, "#dddddd")
    for i in range(20):
        for x, number in ((144, 1 + 2 * i), (170, 2 + 2 * i)):
            d.dot(x, _row(i), {2: RED, 19: GREEN, 34: BLACK}.get(number, "#8a6508"), 7)
            d.text(x, _row(i) + 3.5, str(number), color="white", size=10)
    between_rows = _row(9) + 8.5
    d.line(GREEN, 150, _row(9) + 4, 157, between_rows, 179, between_rows, width=2)
    labels = ["pin 2, 5V", "pin 19, GPIO 10", "pin 34, GND"]
    _shifter_and_strip(d, 178, labels, [_row(0), between_rows, _row(16)])
    d.save("wiring_pi")


def _part(d: Drawing, x: int, y: int, w: int, h: int, name: str, fill: str = "#eeeeee") -> None:
    d.box(x, y, w, h, fill)
    d.text(x + w / 2, y + h / 2 + 4, name)


def supply() -> None:
    d = Drawing(900, 350)
    d.line(RED, 130, 60, 860, 60, 860, 150, 820, 150)
    d.line(RED, 500, 60, 500, 150, 540, 150)
    d.line(RED, 360, 60, 360, 150)
    d.line(BLACK, 75, 100, 75, 290, 860, 290, 860, 210, 820, 210)
    d.line(BLACK, 500, 290, 500, 210, 540, 210)
    for x in (200, 360):
        d.line(BLACK, x, 210, x, 290)
    d.line(GREEN, 250, 180, 310, 180)
    d.line(BLUE, 410, 180, 540, 180)
    for x, y, color in (
        (360, 60, RED),
        (500, 60, RED),
        *((x, 290, BLACK) for x in (200, 360, 500)),
    ):
        d.dot(x, y, color)
    _part(d, 20, 40, 110, 60, "5 V supply")
    _part(d, 170, 48, 70, 24, "fuse", "#e8d5b0")
    _part(d, 150, 150, 100, 60, "board", "#bfe3c0")
    _part(d, 310, 150, 100, 60, "74AHCT125")
    _part(d, 425, 170, 55, 20, "470 Ω", "#e8d5b0")
    _part(d, 540, 130, 280, 100, "LED strip  →")
    for y, near, far in ((150, "5V", "5V"), (180, "DIN", ""), (210, "GND", "GND")):
        d.text(547, y + 4, near, "start", size=11)
        d.text(813, y + 4, far, "end", size=11)
    for x, y, words in ((145, 52, "+"), (62, 122, "-"), (280, 170, "data")):
        d.text(x, y, words)
    d.text(450, 330, "The board keeps its own USB power, and shares only the ground.", color=GREY)
    d.save("supply")


def switch() -> None:
    d = Drawing(760, 320)
    d.line(RED, 120, 60, 330, 60)
    d.line(RED, 490, 60, 660, 60, 660, 150)
    d.line(BLACK, 70, 90, 70, 280, 660, 280, 660, 230)
    d.line(BLACK, 190, 230, 190, 280)
    d.line(GREEN, 240, 150, 410, 150, 410, 90)
    d.line(GREEN, 410, 150, 410, 230)
    d.line(BLACK, 410, 250, 410, 280)
    d.line(BLUE, 240, 195, 590, 195)
    for x, y, color in ((190, 280, BLACK), (410, 280, BLACK), (410, 150, GREEN)):
        d.dot(x, y, color)
    _part(d, 20, 30, 100, 60, "battery")
    _part(d, 330, 30, 160, 60, "high-side switch")
    _part(d, 140, 130, 100, 100, "board", "#bfe3c0")
    _part(d, 590, 150, 140, 80, "LEDs")
    _part(d, 378, 228, 64, 22, "100 kΩ", "#e8d5b0")
    _part(d, 490, 185, 55, 20, "470 Ω", "#e8d5b0")
    for x, y, words in ((135, 52, "+"), (300, 142, "power pin"), (300, 187, "data pin")):
        d.text(x, y, words)
    d.text(420, 108, "enable", "start", size=11)
    d.text(380, 308, "The ground wire is never cut.", color=GREY)
    d.save("switch")


def matrices() -> None:
    kinds = (
        ("the default", 4, {}),
        ("serpentine=True", 4, {"serpentine": True}),
        ("columns=True, serpentine=True", 4, {"columns": True, "serpentine": True}),
        ('start="bottom-right"', 4, {"start": "bottom-right"}),
        ("panels=(2, 1), serpentine=True", 6, {"panels": (2, 1), "serpentine": True}),
        ("mapping=[...]", 4, {"mapping": [None, 0, 1, None, 5, 4, 3, 2, 6, None, None, 7]}),
    )
    d = Drawing(840, 370)
    for i, (title, width, options) in enumerate(kinds):
        pixels = SK6805(VirtualSPI(VirtualStrip()), width * 3, auto_write=False)
        pixels[:] = list(range(width * 3))  # each LED's colour is its index
        matrix = Matrix(pixels, width, 3, **options)
        middle, top = 140 + 280 * (i % 3), 60 + 180 * (i // 3)
        places = sorted(
            (color[2], middle + 42 * (x - (width - 1) / 2), top + 42 * y)
            for x in range(width)
            for y in range(3)
            if (color := matrix[x, y])
        )
        d.text(middle, top - 32, title)
        d.line(GREY, *(value for _, *point in places for value in point), width=2)
        for led, x, y in places:
            d.dot(x, y, BLUE if led else RED, 12)
            d.text(x, y + 4, str(led), color="white", size=11)
    d.save("matrices")


def signal() -> None:
    d, high, low = Drawing(860, 220), 60, 130

    def span(left: int, right: int, y: int, label: str) -> None:
        d.line(GREY, left, y - 5, left, y, right, y, right, y - 5, width=1)
        d.text((left + right) / 2, y + 16, label)

    d.line(BLUE, 50, low, 80, low, 80, high, 140, high, 140, low, 320, low, 320, high, 500, high)
    d.line(BLUE, 500, high, 500, low, 680, low)
    d.line(BLUE, 710, low, 840, low)
    d.text(695, low + 3, "···", color=BLUE, size=18)
    for y, level in ((high, "high"), (low, "low")):
        d.text(42, y + 4, level, "end", GREY)
    for x, name in ((200, "a zero"), (440, "a one"), (700, "a reset")):
        d.text(x, 35, name, size=17)
    for left, right, name in ((80, 140, "T0H"), (140, 320, "T0L"), (320, 500, "T1H")):
        span(left, right, 150, name)
    span(500, 560, 150, "T1L")
    span(560, 840, 150, "a long low: the LEDs now show the frame")
    span(80, 320, 190, "the period: 300 + 900 ns")
    span(320, 560, 190, "the period: 900 + 300 ns")
    d.save("signal")


def frame() -> None:
    steps = [
        ("stored colours", "_platform/*/pixels", ""),
        ("gamma", "_stages/gamma", "LookUp"),
        ("white", "_stages/white", "WhiteExtractor"),
        ("correction", "_stages/gamma", "LookUp"),
        ("brightness", "_stages/brightness or dither", "Scaler or Spreader"),
        ("current limit", "_stages/limit and power", "Meter"),
        ("output", "outputs/", "Expander, for SPI"),
    ]
    d = Drawing(640, 400)
    for x, title in ((100, "Step"), (320, "Its code"), (540, "Its kernels")):
        d.text(x, 22, title, color=GREY)
    for i, (step, code, kernels) in enumerate(steps):
        y = 36 + 52 * i
        d.box(20, y, 160, 32, "#eeeeee" if 0 < i < 4 else "#cfe2f7")
        for x, words in ((100, step), (320, code), (540, kernels)):
            d.text(x, y + 21, words, size=14)
        if i:
            d.line(BLACK, 100, y - 20, 100, y, 95, y - 7, 100, y, 105, y - 7, width=1.5)
    d.save("frame")


if __name__ == "__main__":
    for draw in (pico, raspberry_pi, supply, switch, matrices, signal, frame):
        draw()
