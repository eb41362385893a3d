# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Finds the colour order of newly soldered LEDs, and where their chain breaks.

Set the pin, run it, and answer its questions at the serial console.
"""

import board

from adafruit_sk6805 import EC10, SK6805

PIN = board.GP22  # on Linux, board.SPI()
# The EC10's pulses suit nearly every chip, and a WS2812 needs a longer reset.
CHIP = EC10.replace(reset_us=280) if hasattr(EC10, "replace") else EC10
RAW = {"chip": CHIP, "pixel_order": "RGB", "auto_write": False}  # just a row of bytes
COLORS = {"red": "R", "green": "G", "blue": "B", "white": "W", "dark": ""}


def light(pixels, places, level):
    pixels.fill(0)
    for at in places:
        color = list(pixels[at // 3])
        color[at % 3] = level
        pixels[at // 3] = tuple(color)
    pixels.show()


def ask(question):
    try:
        return input(question + " ").strip().lower()
    except EOFError:
        raise SystemExit from None


def ask_number(question, most):
    while True:
        answer = ask(question)
        if answer and not answer.strip("0123456789") and 1 <= int(answer) <= most:
            return int(answer)
        print("Type a number from 1 to", most)


def find_order(pixels):
    order = ""
    while len(order) < 4:
        light(pixels, [len(order)], 24)
        answer = ask("Is the FIRST LED red, green, blue, white or dark?")
        letters = [COLORS[name] for name in COLORS if answer in (name, name[0])]
        if letters == [""]:
            break
        if letters and letters[0] not in order:
            order += letters[0]
        else:
            print("Type one of those words. Each colour comes only once.")
    return order


with SK6805(PIN, 2, **RAW) as pixels:
    order = find_order(pixels)
pixels = None  # the smallest boards need that memory back
if "".join(sorted(order)) not in ("BGR", "BGRW"):
    print("LED 1 lacks a colour. Check its DIN, supply, ground and orientation, or replace it.")
    raise SystemExit

count = ask_number("How many LEDs should there be?", 1000)
with SK6805(PIN, (count * len(order) + 2) // 3, **RAW) as pixels:
    marks = (i * len(order) + order.index("BBBBGBBBBR"[i % 10]) for i in range(count))
    light(pixels, marks, min(24, 1200 // count))  # under 100 mA, even at 20 mA a colour
    print("LEDs 5, 15, 25... are green, and 10, 20, 30... are red.")
    lit = ask_number("How many are lit?", count)
pixels = None
if lit < count:
    print(f"Check DOUT of LED {lit}, and DIN, supply, ground and orientation of LED {lit + 1}.")

pin = "board.SPI()" if hasattr(PIN, "write") else str(PIN)
pin = "board.D" + pin if pin.isdigit() else pin  # Linux gives only the number
chip = "ANY_NEOPIXEL_RGBW" if len(order) == 4 else "ANY_NEOPIXEL"
print(f"Paste these lines, with your own chip for {chip}, and a limit to suit your supply:")
print(f"from adafruit_sk6805 import {chip}, SK6805")
print(f"pixels = SK6805({pin}, {count}, chip={chip},", end=" ")
print(f'pixel_order="{order}", max_current_ma={max(300, 2 * count)})')
