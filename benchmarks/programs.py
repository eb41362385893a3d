# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The driver inside a program, on the emulated RP2040: nested calls, animations and KMK."""

from __future__ import annotations

import tempfile
from itertools import combinations
from pathlib import Path

from tests.support import firmware, kmk

from .results import RATIO, Table, ratio

# A show() goes deepest when it has to search, to wait for another strip or to switch off, so each
# strip is tried from dark to bright and back, with and without a neighbour that has just dimmed.
_DEPTH = """
import board, busio, neopixel
from adafruit_sk6805 import EC10, SK6805, PowerBudget, PowerSwitch
from adafruit_sk6805.outputs.chain import Chain
spi = busio.SPI(board.GP6, board.GP7)
def nest(depth, job):
    if depth:
        return nest(depth - 1, job)
    job()
def make(features):
    options = {{"chip": EC10, "auto_write": False}}
    if "budget" in features:
        options["budget"] = PowerBudget(400)
    if "switch" in features:
        options["power"] = PowerSwitch(board.GP3, settle_ms=0)
    other = SK6805(board.GP4, 120, **options)
    output = spi if "SPI" in features else board.GP2
    output = Chain(output) if "chain" in features else output
    options["gamma"] = 2.2 if "gamma" in features else None
    options["max_current_ma"] = 300 if "limit" in features else None
    return SK6805(output, 120, dither="dither" in features, **options), other
most = 40
for features in "{}".split(","):
    if features == "neopixel":
        pixels = neopixel.NeoPixel(board.GP2, 120, auto_write=False)
        other = neopixel.NeoPixel(board.GP4, 1)
    else:
        pixels, other = make(features)
    depth = most
    for before, after in ((0, 0xFFFFFF), (0xFFFFFF, 0)):
        while True:
            for strip, color in ((pixels, before), (other, 0xFFFFFF), (other, 0)):
                strip.fill(color)
                strip.show()
            pixels.fill(after)
            try:
                nest(depth, pixels.show)
                break
            except RuntimeError as error:
                assert "pystack" in str(error), error
                depth -= 1
    most = depth if features == "neopixel" else most
    print(depth)
    pixels.deinit()
    other.deinit()
"""
_FEATURES = ("chain", "switch", "budget", "SPI", "gamma")
_ANIMATIONS = """
import board, time
from adafruit_led_animation.animation.comet import Comet
from adafruit_led_animation.animation.rainbow import Rainbow
from adafruit_led_animation.animation.sparkle import Sparkle
{}
for animation in (
    Rainbow(pixels, 0),
    Comet(pixels, 0, 0xFF8000, tail_length=20),
    Sparkle(pixels, 0, 0xFF8000, num_sparkles=10),
):
    animation.animate()
    frames, began = 0, time.monotonic_ns()
    while frames < 60:
        frames += animation.animate()
    print(frames * 1e9 / (time.monotonic_ns() - began))
"""
_STOCK = "import neopixel\npixels = neopixel.NeoPixel(board.GP2, 144, auto_write=False)"
_OURS = """from adafruit_sk6805 import EC10, SK6805
pixels = SK6805(board.GP2, 144, chip=EC10, max_current_ma=300, auto_write=False, gamma={})"""

# It counts the scans in two seconds, after half a second in which KMK starts.
_KEYBOARD = """
import board, supervisor
from kmk.extensions import Extension
from kmk.extensions.rgb import RGB, AnimationModes
from kmk.keys import KC
from kmk.kmk_keyboard import KMKKeyboard
from kmk.scanners import DiodeOrientation
{}
class Counter(Extension):
    scans, began = 0, None
    def before_matrix_scan(self, sandbox):
        self.began = self.began or supervisor.ticks_ms()
        ms = (supervisor.ticks_ms() - self.began) % (1 << 29)
        self.scans += ms >= 500
        if ms >= 2500:
            print("scans", self.scans / 2)
            raise SystemExit
    def nothing(self, sandbox):
        pass
    during_bootup = after_matrix_scan = before_hid_send = after_hid_send = nothing
keyboard = KMKKeyboard()
keyboard.col_pins, keyboard.row_pins = (board.GP4, board.GP5), (board.GP7,)
keyboard.diode_orientation = DiodeOrientation.COL2ROW
keyboard.keymap = [[KC.A, KC.B]]
keyboard.extensions += [RGB(None, pixels=pixels, animation_mode=AnimationModes.RAINBOW), Counter()]
keyboard.go()
"""


def _run(code: str) -> list[float]:
    libraries = ["neopixel", "adafruit_led_animation"]
    return firmware.run(code, libraries, compiled=True, pins=(), exact=False).values


def nested_calls() -> Table:
    header = "Nested calls that still fit around show()", "Ours", "Stock", "Ours takes more"
    table = Table("rp2040_calls", *header, "Target")
    mixes = [
        " ".join(chosen) + limit
        for count in range(1, len(_FEATURES) + 1)
        for chosen in combinations(_FEATURES, count)
        for limit in ("", " limit")
    ]
    strips = ["neopixel", "", "limit", "budget dither", *mixes]
    left = dict(zip(strips, _run(_DEPTH.format(",".join(strips)))))
    for label, ours, most in (
        ("no limit", left[""], 11),
        ("a limit", left["limit"], 11),
        (
            "the worst mix of chain, switch, budget, SPI and gamma",
            min(map(left.get, mixes)),
            13,
        ),
        ("a budget, dithered", left["budget dither"], None),
    ):
        more, target = left["neopixel"] - ours, f"{most} or less" if most else ""
        table.add(label, ours, left["neopixel"], more, target, ok=not most or more <= most)
    return table


def animations() -> Table:
    table = Table("rp2040_animations", "Frames/s on 144 pixels", "Ours", "Stock", RATIO, "Target")
    stock = _run(_ANIMATIONS.format(_STOCK))
    for label, gamma, target in (("limit", None, "ratio over 1"), ("limit, gamma", 2.2, "")):
        rates = _run(_ANIMATIONS.format(_OURS.format(gamma)))
        for name, ours, theirs in zip(("Rainbow", "Comet", "Sparkle"), rates, stock):
            ahead = ours > theirs or not target
            table.add(f"{name}: {label}", ours, theirs, ratio(ours, theirs), target, ok=ahead)
    return table


def _scans_per_s(strip: str) -> float:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        kmk.copy_into(folder)
        firmware.fill_lib(folder / "lib", ["neopixel"], compiled=True)
        (folder / "code.py").write_text(_KEYBOARD.format(strip.replace("144", "54")))
        text = firmware.boot(folder, pins=(), exact=False).text
    return float(next(line for line in text.splitlines() if line.startswith("scans"))[6:])


def keyboard() -> Table:
    header = "KMK's scans/s, with a rainbow on 54 LEDs", "Ours", "Stock", RATIO, "Target"
    table, stock = Table("rp2040_kmk", *header), _scans_per_s(_STOCK)
    for label, options, least in (
        ("limit", "None", 0),
        ("steady limit", "None, steady_limit=True", 0.95),
    ):
        ours = _scans_per_s(_OURS.format(options).replace("=300", "=150"))
        target = f"ratio {least} or more" if least else ""
        table.add(label, ours, stock, ratio(ours, stock), target, ok=ours >= least * stock)
    return table


def measure() -> list[Table]:
    if not kmk.CLONE:
        print("KMK: skipped. Set SK6805_KMK to a clone of KMKfw/kmk_firmware.")
    return [nested_calls(), animations(), *([keyboard()] if kmk.CLONE else [])]
