# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""White light of a colour temperature. It is all in integers, so a board and Linux agree."""

from ._checks import number, number_or_none

__all__ = ("kelvin",)

# Degrees, and a black body's red, green and blue. They are from the CIE 1931 observer, in linear
# light with sRGB's primaries, and scaled so that 6500 K is white.
_BLACK_BODY = (
    (1000, 255, 2, 0),
    (1300, 255, 22, 0),
    (1600, 255, 43, 0),
    (1900, 255, 63, 0),
    (2100, 255, 76, 4),
    (2400, 255, 95, 14),
    (2700, 255, 112, 25),
    (3200, 255, 139, 50),
    (4000, 255, 177, 97),
    (5000, 255, 214, 162),
    (6000, 255, 243, 225),
    (6500, 255, 255, 255),
    (7000, 229, 239, 255),
    (8000, 194, 215, 255),
    (9000, 170, 199, 255),
    (10000, 154, 187, 255),
    (12000, 133, 170, 255),
)
_FULL = 255 * 64  # light is counted in 64ths of a level


def _light(name: str, degrees: float) -> "list[int]":
    degrees, row = int(number(name, degrees, 1000, 12000)), 1
    while _BLACK_BODY[row][0] < degrees:
        row += 1
    below, above = _BLACK_BODY[row - 1], _BLACK_BODY[row]
    past, span = degrees - below[0], above[0] - below[0]
    return [(64 * below[i]) + (64 * (above[i] - below[i]) * past // span) for i in (1, 2, 3)]


def _halvings(part: int, whole: int) -> int:
    """``log2(whole / part)`` in 4096ths. Each squaring of the ratio gives one more bit of it."""
    result = 0
    while 2 * part <= whole:
        part, result = 2 * part, result + 1
    ratio = (whole << 14) // part
    for _ in range(12):
        ratio, result = (ratio * ratio) >> 14, 2 * result
        if ratio >= 2 << 14:
            ratio, result = ratio >> 1, result + 1
    return result


def _stored(light: int, power: int) -> int:
    """The level that a gamma of ``power / 1000`` takes nearest to some light."""
    if power == 1000 or not light:
        return (light + 32) // 64
    level, wanted = 0, 1000 * _halvings(light, _FULL)
    for bit in (128, 64, 32, 16, 8, 4, 2, 1):
        if power * _halvings(2 * (level + bit) - 1, 2 * 255) >= wanted:
            level += bit
    return level


def kelvin(
    degrees: float, *, white: "float | None" = None, gamma: "float | None" = None
) -> "tuple[int, ...]":
    """The colour of a black body, as levels of which the highest is 255. 6500 K is plain white.

    :param degrees: From 1000 to 12000. A candle is about 1900, and a warm bulb 2700.
    :param white: The temperature of an RGBW strip's white LED. The result then has four levels,
        with as much as possible on that LED.
    :param gamma: The strip's gamma, if it has one.
    """
    power = round(1000 * (number_or_none("gamma", gamma, 0.1, 10) or 1))
    light = _light("degrees", degrees)
    if white is not None:
        led = _light("white", white)
        on_led = min(_FULL * wanted // gives for wanted, gives in zip(light, led) if gives)
        # Rounding this up leaves nothing of the colour that runs out first.
        light = [max(wanted + (-gives * on_led // _FULL), 0) for wanted, gives in zip(light, led)]
        light.append(on_led)
    highest = max(light)
    return tuple(_stored(each * _FULL // highest, power) for each in light)
