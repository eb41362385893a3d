# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A matrix's wirings, against a walk along the chain."""

from adafruit_sk6805.matrix import Matrix

from ..rig import full, refused, same, strip

CORNERS = ("top-left", "top-right", "bottom-left", "bottom-right")


def walk(width, height, start, columns, serpentine):
    """The places in the order that the chain visits them."""
    xs = list(range(width))[:: -1 if "right" in start else 1]
    ys = list(range(height))[:: -1 if "bottom" in start else 1]
    lines, along = (xs, ys) if columns else (ys, xs)
    for line in lines:
        for place in along:
            yield (line, place) if columns else (place, line)
        if serpentine:
            along = along[::-1]


def shows_places(pixels, sent, matrix, places):
    """Draw each place's own x and y, wholly and then clipped, and see where they come out."""
    width, height = matrix.width, matrix.height
    picture = bytes([v for y in range(height) for x in range(width) for v in (x, y, 9)])
    matrix.draw(picture)
    same(sent[-1], bytes([v for x, y in places for v in (x, y, 9)]))
    same([matrix[place] for place in places], list(pixels))
    for dx, dy in ((1, -1), (-2, 1)):
        pixels.fill(0)
        matrix.draw(picture, dx, dy)
        moved = [(x - dx, y - dy) for x, y in places]
        wanted = [(x, y, 9) if 0 <= x < width and 0 <= y < height else (0, 0, 0) for x, y in moved]
        same(list(pixels), wanted)


@full("every corner, in rows or columns, serpentine or not, at odd and even sizes")
def _():
    for width, height in ((5, 3), (4, 2)):
        pixels, sent = strip(width * height, pixel_order="RGB")
        for kind in range(16):
            start, columns, serpentine = CORNERS[kind % 4], bool(kind & 4), bool(kind & 8)
            matrix = Matrix(
                pixels, width, height, start=start, columns=columns, serpentine=serpentine
            )
            shows_places(
                pixels, sent, matrix, list(walk(width, height, start, columns, serpentine))
            )


@full("panels are chained as text is read, or from any corner, in columns or snaking")
def _():
    pixels, sent = strip(54, pixel_order="RGB")
    for chain in (("top-left", False, False), ("top-right", False, True), (CORNERS[2], True, True)):
        options = dict(zip(("panel_start", "panel_columns", "panel_serpentine"), chain))
        matrix = Matrix(pixels, 9, 6, columns=True, serpentine=True, panels=(3, 2), **options)
        inside = list(walk(3, 3, "top-left", True, True))
        places = [(3 * a + x, 3 * b + y) for a, b in walk(3, 2, *chain) for x, y in inside]
        shows_places(pixels, sent, matrix, places)


@full("a mapping may have holes, and leaves the strip's other LEDs alone")
def _():
    pixels, sent = strip(5)
    for mapping in ([3, None, 0, 4, 1, None], [[3, None, 0], [4, 1, None]]):
        matrix = Matrix(pixels, 3, 2, mapping=mapping)
        pixels.fill(7)
        matrix.draw(bytes(range(6)), palette=[10, 11, 12, 13, 14, 15])
        matrix[1, 0] = 99
        same(([color[2] for color in pixels], matrix[1, 0]), ([12, 14, 7, 10, 13], None))
        matrix.fill(1)
        matrix[0, 1] = 2
        same([sent[-1][i] for i in range(2, 15, 3)], [1, 1, 7, 1, 2])


@full("a strip that is too short, a bad wiring and a bad place are refused")
def _():
    pixels, sent = strip(4)
    refused("needs 6 pixels", Matrix, pixels, 3, 2)
    refused("a strip", Matrix, [0] * 4, 2, 2)
    for words, options in (
        ("count from 1", {"mapping": [1, 2, 3, 4]}),
        ("last is 3", {"mapping": [0, 1, 2, 9]}),
        ("two places", {"mapping": [0, 1, 1, 2]}),
        ("4 places", {"mapping": [0, 1, 2]}),
        ("2 rows of 2", {"mapping": [[0, 1, 2], [3]]}),
        ("None for a hole", {"mapping": [0, 1, 2, -1]}),
        ("whole wiring", {"mapping": range(4), "serpentine": True}),
        ("start", {"start": "left"}),
        ("panel_columns", {"panel_columns": "yes"}),
        ("equal panels", {"panels": (3, 1)}),
        ("panels", {"panels": 2}),
        ("4 places", {"mapping": range(100000000)}),
        ("rotation must", {"rotation": 45}),
        ("each of the 2 panels", {"panels": (2, 1), "panel_rotation": (0,)}),
        ("square", {"panels": (2, 1), "panel_rotation": (0, 90)}),
        ("whole wiring", {"mapping": range(4), "panel_rotation": (180,)}),
    ):
        refused(words, Matrix, pixels, 2, 2, **options)

    def assign(place):
        Matrix(pixels, 2, 2)[place] = 1

    for words, place in (
        (IndexError("outside"), (2, 0)),
        (IndexError("outside"), (0, -1)),
        ("[x, y]", 1),
        ("int()", (1.0, 0)),
    ):
        refused(words, assign, place)
    same(sent, [])


def turn(rows, degrees):
    """Turn a grid clockwise, a quarter at a time, as one would a sheet of paper."""
    for _ in range(degrees // 90):
        rows = [[row[x] for row in rows[::-1]] for x in range(len(rows[0]))]
    return rows


def places_when_turned(places, width, height, degrees):
    """The place in the picture that each LED shows, given its place on the panels."""
    across, down = (height, width) if degrees % 180 else (width, height)
    seen = turn([[(x, y) for x in range(across)] for y in range(down)], degrees)
    return [seen[y][x] for x, y in places]


@full("rotation turns the picture clockwise on any wiring, and on a mapping")
def _():
    pixels, sent = strip(15, pixel_order="RGB")
    for kind in range(8):
        start, columns, degrees = CORNERS[kind // 2], bool(kind & 1), 90 * (1 + kind % 3)
        places = list(walk(5, 3, start, columns, True))
        mapping = [places.index((x, y)) for y in range(3) for x in range(5)]
        wiring = {"start": start, "columns": columns, "serpentine": True}
        for options in (wiring, {"mapping": mapping}):
            matrix = Matrix(pixels, 5, 3, rotation=degrees, **options)
            same((matrix.rotation, matrix.width), (degrees, 5 if degrees == 180 else 3))
            shows_places(pixels, sent, matrix, places_when_turned(places, 5, 3, degrees))
    Matrix(pixels, 5, 3, rotation=90)[0, 0] = 1
    same(pixels[4], (0, 0, 1))


@full("panel_rotation turns each panel, in the chain's order, with or without rotation")
def _():
    pixels, sent = strip(36, pixel_order="RGB")
    turns, inside = (90, 0, 270, 180), list(walk(3, 3, "top-right", False, True))
    places = []
    for (a, b), degrees in zip(walk(2, 2, "top-left", False, True), turns):
        panel = turn([[(x, y) for x in range(3)] for y in range(3)], degrees)
        now_at = {panel[y][x]: (3 * a + x, 3 * b + y) for y in range(3) for x in range(3)}
        places += [now_at[place] for place in inside]
    options = {"start": "top-right", "serpentine": True, "panel_serpentine": True}
    for degrees in (0, 270):
        matrix = Matrix(
            pixels, 6, 6, panels=(2, 2), panel_rotation=turns, rotation=degrees, **options
        )
        shows_places(pixels, sent, matrix, places_when_turned(places, 6, 6, degrees))
    Matrix(pixels, 6, 2, panels=(2, 1), panel_rotation=(0, 180))[3, 0] = 1
    same(pixels[11], (0, 0, 1))
