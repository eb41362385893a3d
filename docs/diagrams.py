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
    d.text(120, 39, "with the SD card at the top")
    d.text(60, 70, "SD card end", size=11)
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


def _capacitor(d: Drawing, x: int, y: int) -> None:
    """Drawn over an upright wire."""
    d.box(x - 14, y - 4, 28, 8, "white", "white")
    for plate in (y - 5, y + 5):
        d.line(BLACK, x - 14, plate, x + 14, plate)


def supply() -> None:
    d, thick = Drawing(940, 370), 5
    d.line(RED, 130, 60, 900, 60, 900, 170, 860, 170, width=thick)
    d.line(RED, 550, 60, 550, 170, 580, 170, width=thick)
    d.line(RED, 340, 60, 340, 170, width=2)
    d.line(BLACK, 75, 100, 75, 310, 900, 310, 900, 230, 860, 230, width=thick)
    d.line(BLACK, 550, 310, 550, 230, 580, 230, width=thick)
    for x in (190, 340):
        d.line(BLACK, x, 230, x, 310, width=2)
    d.line(RED, 490, 60, 490, 260)
    d.line(BLACK, 490, 260, 490, 310)
    _capacitor(d, 490, 260)
    d.line(GREEN, 240, 200, 290, 200)
    d.line(BLUE, 390, 200, 580, 200)
    for x in (340, 490, 550):
        d.dot(x, 60, RED, 7)
    for x in (190, 340, 490, 550):
        d.dot(x, 310, BLACK, 7)
    _part(d, 20, 40, 110, 60, "5 V supply")
    _part(d, 170, 48, 70, 24, "fuse", "#e8d5b0")
    _part(d, 300, 85, 80, 24, "0.5 A fuse", "#e8d5b0")
    _part(d, 140, 170, 100, 60, "board", "#bfe3c0")
    _part(d, 290, 170, 100, 60, "74AHCT125")
    _part(d, 410, 190, 55, 20, "470 Ω", "#e8d5b0")
    _part(d, 580, 150, 280, 100, "LED strip  →")
    for y, near, far in ((170, "5V", "5V"), (200, "DIN", ""), (230, "GND", "GND")):
        d.text(587, y + 4, near, "start", size=11)
        d.text(853, y + 4, far, "end", size=11)
    for x, y, words in ((145, 50, "+"), (60, 122, "-"), (265, 190, "data"), (507, 248, "+")):
        d.text(x, y, words)
    d.text(470, 265, "1000 µF", "end")
    d.text(470, 350, "The board keeps its own USB power. Wires join only at a dot.", color=GREY)
    d.save("supply")


def _mosfet(d: Drawing, x: int, y: int, name: str, kind: str, legs: dict[str, tuple]) -> None:
    """A box of 130 by 70, with each leg named just inside its edge."""
    d.box(x, y, 130, 70, "#eeeeee")
    d.text(x + 65, y + 32, name)
    d.text(x + 65, y + 46, kind, color=GREY, size=11)
    for leg, (across, down) in legs.items():
        d.text(x + across, y + down, leg, size=11)


def switch() -> None:
    d = Drawing(860, 470)
    d.line(RED, 120, 65, 400, 65)
    d.line(RED, 530, 65, 760, 65, 760, 150)
    d.line(RED, 330, 65, 330, 110)
    d.line(GREY, 330, 110, 330, 160, 465, 160)
    d.line(GREY, 465, 100, 465, 265)
    d.line(BLACK, 70, 95, 70, 400, 760, 400, 760, 240)
    for x in (170, 330, 465):
        d.line(BLACK, x, 340 if x < 400 else 335, x, 400)
        d.dot(x, 400, BLACK)
    d.line(GREEN, 220, 300, 400, 300)
    d.line(GREEN, 330, 300, 330, 340)
    d.line(BLUE, 220, 215, 690, 215)
    for x, y, color in ((330, 65, RED), (465, 160, GREY), (330, 300, GREEN)):
        d.dot(x, y, color)
    _part(d, 20, 35, 100, 60, "battery")
    _mosfet(d, 400, 30, "AO3401A", "P-channel", {"S": (10, 39), "D": (120, 39), "G": (65, 65)})
    _mosfet(d, 400, 265, "AO3400A", "N-channel", {"G": (10, 39), "D": (65, 14), "S": (65, 65)})
    _part(d, 120, 190, 100, 150, "board", "#bfe3c0")
    _part(d, 690, 150, 140, 90, "LEDs")
    _part(d, 298, 100, 64, 22, "100 kΩ", "#e8d5b0")
    _part(d, 298, 335, 64, 22, "4.7 kΩ", "#e8d5b0")
    _part(d, 590, 205, 55, 20, "470 Ω", "#e8d5b0")
    for x, y, words in ((135, 55, "+"), (265, 292, "power pin"), (265, 207, "data pin")):
        d.text(x, y, words)
    d.text(430, 432, "G, S and D are gate, source and drain. Wires join only at a dot.", color=GREY)
    d.text(430, 452, "On 5 V, add a level shifter that is fed from the switched side.", color=GREY)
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
        ("current limit", "_stages/limit and power/", "Meter"),
        ("output", "_line and outputs/", "Expander, for SPI"),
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
