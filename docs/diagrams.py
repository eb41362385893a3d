# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Draw the manual's diagrams: the wiring, the signal, and the way of a frame."""

from __future__ import annotations

from pathlib import Path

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
    d.text(120, 35, "Raspberry Pi, from above")
    d.text(60, 70, "SD card end", size=11)
    d.text(62, 430, "USB end", size=11)
    d.box(128, 68, 46, 347, "#dddddd")
    for i in range(20):
        for x, number, beside in ((140, 1 + 2 * i, 116), (162, 2 + 2 * i, 186)):
            d.dot(x, _row(i), "#b8860b")
            d.text(beside, _row(i) + (4 if number % 2 else -3), str(number), size=10)
    d.line(GREEN, 140, _row(9), 151, _row(9) + 9, 163, _row(9) + 9)
    labels = ["pin 2, 5V", "pin 19, GPIO 10", "pin 34, GND"]
    _shifter_and_strip(d, 162, labels, [_row(0), _row(9) + 9, _row(16)])
    d.save("wiring_pi")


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
    for draw in (pico, raspberry_pi, signal, frame):
        draw()
