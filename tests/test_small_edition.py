# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The one-file edition: on CPython's and micropython's Python PixelBuf, and on real firmware."""

import ast
import runpy
import sys
import types
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sk6805_tools import mpy

from .support import firmware, pins, wire
from .support.process import python, succeed
from .support.wire import SHEETS, Bus
from .test_micropython import MICROPYTHON

SMALL = mpy.SOURCE / "small.py"


@pytest.fixture(scope="module")
def small():
    with pytest.MonkeyPatch.context() as patch:
        for name, module in pins.MODULES.items():
            patch.setitem(sys.modules, name, module)
        return types.SimpleNamespace(**runpy.run_path(SMALL))


def test_it_has_every_chip_with_the_full_tables_figures(small):
    chips = {name: chip for name, chip in vars(small).items() if isinstance(chip, small._Chip)}
    full = {name: wire.chip(name) for name in SHEETS}
    assert chips == {name: (c.pixel_order, c.channel_ma, c.idle_ma) for name, c in full.items()}


@given(st.sampled_from(list(SHEETS)), st.integers(1, 20), st.floats(0, 1), st.data())
def test_no_frame_passes_the_limit(small, name, n, brightness, data):
    sheet = SHEETS[name]
    limit = round(n * sheet.idle_ma + data.draw(st.integers(1, 2000 * n)) / 100, 2)
    pixels = small.SK6805("pin", n, chip=getattr(small, name), brightness=brightness)
    pixels[:] = [data.draw(st.tuples(*[st.integers(0, 255)] * pixels.bpp)) for _ in range(n)]
    pixels.max_current_ma = limit
    whole, frame = pins.frames[-2:]
    drawn = wire.draw_ma(frame, sheet)
    assert drawn <= limit + 1e-9 and pixels.current_ma == pytest.approx(drawn)
    assert pixels.limited == (frame != whole)
    # It is dimmed by little more than it must be: two levels of each channel at most.
    assert drawn >= min(limit, wire.draw_ma(whole, sheet)) - 2 * n * sum(sheet.ma) / 255 - 0.001


def test_white_is_counted_wherever_it_is_in_the_order(small):
    pixels = small.NeoPixel("pin", 1, pixel_order=(1, 3, 0, 2))
    pixels.fill((0, 0, 0, 255))
    assert pins.frames[-1] == b"\0\xff\0\0" and pixels.current_ma == 12.3
    assert (pixels.n, pixels.bpp, pixels.pixel_order, pixels.pin) == (1, 4, "GWRB", "pin")


@pytest.mark.parametrize("name", ["gamma", "dither", "budget", "auto_white", "spi", "frequency"])
def test_another_argument_is_said_to_be_lacking(small, name):
    with pytest.raises(NotImplementedError, match=f"^the small edition lacks {name}$"):
        small.SK6805("pin", 1, **{name: 1})


def test_a_bus_and_the_other_settings_are_lacking_too(small):
    pixels = small.SK6805("pin", 1)
    for attempt in (
        lambda: small.SK6805(Bus(), 1),
        lambda: setattr(pixels, "gamma", 2.2),
        lambda: setattr(pixels, "dither", True),
    ):
        with pytest.raises(NotImplementedError, match="small edition lacks"):
            attempt()


@pytest.mark.parametrize(
    "options",
    [{"bpp": 5}, {"pixel_order": "RRB"}, {"max_current_ma": 0.1}],
)
def test_a_bad_argument_is_named_and_takes_no_pin(small, options):
    pins.events.clear()
    with pytest.raises((TypeError, ValueError), match=next(iter(options))):
        small.SK6805("pin", **{"n": 1, **options})
    assert not pins.events


def test_an_assumed_chip_warns_once(small, capsys):
    small.SK6805("pin", 1, max_current_ma=5).max_current_ma = 6
    small.SK6805("pin", 1, max_current_ma=5, chip=small.EC10)
    assert capsys.readouterr().out.count("5 mA a colour; pass chip=") == 1


def test_with_powers_the_boards_own_pixels_and_ends_in_black(small):
    pins.events.clear()
    with small.NeoPixel(pins.NEOPIXEL, 1) as pixels:
        pixels.fill(0x010203)
    pixels.deinit()
    assert pins.frames[-2:] == [b"\2\1\3", bytes(3)]
    assert pins.events == [("pixel", False), ("power", True), ("pixel", "free"), ("power", "free")]


def test_a_samd21_loads_it_and_nothing_else():
    done = python("""
        import sys
        from tests.support import pins
        sys.modules.update(pins.MODULES)
        import adafruit_pixelbuf
        sys.platform = "Atmel SAMD21"
        from adafruit_sk6805 import EC15, SK6805
        print([name for name in sys.modules if name.startswith("adafruit_sk6805.")])
        from adafruit_sk6805.compat import use_for_neopixel
        use_for_neopixel(chip=EC15, max_current_ma=3)
        import neopixel
        neopixel.NeoPixel("pin", 1).fill(0xFF0000)
        print(pins.frames, "adafruit_sk6805.strip" in sys.modules)
    """)
    assert done.stdout == "['adafruit_sk6805.small']\n[b'\\x00~\\x00'] False\n", done.stderr


@pytest.mark.skipif(not MICROPYTHON, reason="no micropython for this platform")
def test_on_micropython_with_the_python_pixelbuf(tmp_path):
    firmware.install(["adafruit_pixelbuf"], tmp_path)
    (tmp_path / "adafruit_sk6805.py").write_text(SMALL.read_text())
    (tmp_path / "pins.py").write_text(Path(pins.__file__).read_text())
    code = """import sys, pins
sys.modules.update(pins.MODULES)
from adafruit_sk6805 import *
with SK6805("pin", 2, chip=WS2812B, max_current_ma=13.21) as pixels: pixels.fill(0xFF0000)
print(pins.frames)"""
    sent = ast.literal_eval(succeed(MICROPYTHON, "-c", code, cwd=tmp_path))
    assert sent == [b"\0\x7f\0" * 2, bytes(6)]


@firmware.needs_firmware
def test_on_firmware_it_sends_the_full_drivers_bytes_and_holds_its_limit():
    result = firmware.run(
        """
        import board, adafruit_sk6805, operations
        from adafruit_sk6805 import small
        for edition, pin in ((adafruit_sk6805, board.GP2), (small, board.GP3)):
            for options in ({}, {"bpp": 4, "brightness": 0.3}, {"pixel_order": (2, 0, 1)}):
                dice = operations.Dice(19)
                with edition.NeoPixel(pin, 4, **options) as pixels:
                    for _ in range(4):
                        pixels[dice.below(4)] = dice.color()
                        pixels.brightness = dice.below(1001) / 1000
        small.SK6805(board.GP4, 30, chip=small.EC10, max_current_ma=200).fill((255, 80, 0))
        """,
        files={"operations.py": Path(pins.__file__).with_name("operations.py").read_text()},
        pins=(2, 3, 4),
    )
    full, ours, (limited,) = (
        wire.decode(wire.edge_pulses(result.edges[pin]), SHEETS["EC10"]._replace(order="G"))
        for pin in (2, 3, 4)
    )
    assert ours == full and len(full) == 27
    assert 197 < wire.draw_ma(limited, SHEETS["EC10"]) <= 200
