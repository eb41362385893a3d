# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The one-file edition: what the conformance suite cannot see of it."""

import runpy
import sys
import types
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sk6805_tools import mpy

from ..support import boards, firmware, pins, wire
from ..support.process import python
from ..support.wire import SHEETS, Bus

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
    # It is dimmed no more than it must be: one level of each channel at most.
    assert drawn >= min(limit, wire.draw_ma(whole, sheet)) - n * sum(sheet.ma) / 255 - 0.001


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


def test_an_assumed_chip_warns_once(small, capsys):
    small.SK6805("pin", 1, max_current_ma=5).max_current_ma = 6
    small.SK6805("pin", 1, max_current_ma=5, chip=small.EC10)
    assert capsys.readouterr().out.count("5 mA a colour; try chip=ANY_NEOPIXEL") == 1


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
    assert done.stdout == "['adafruit_sk6805.small']\n[b'\\x00\\x7f\\x00'] False\n", done.stderr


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


@boards.SAMD21.needed
@pytest.mark.parametrize("source", ["install", "bundle"])
def test_a_samd21_sends_the_pulses_that_plan_says_and_limits_a_librarys_strip(source):
    package = mpy.package() if source == "bundle" else {}
    wanted = ("__init__.mpy", "small.mpy", "compat.mpy")
    pin = boards.SAMD21.pin
    result = firmware.run(
        f"""
        import adafruit_sk6805, microcontroller
        from adafruit_sk6805.compat import use_for_neopixel
        use_for_neopixel(chip=adafruit_sk6805.SK6812_RGBW, max_current_ma=200, brightness=1)
        import neopixel
        pin = microcontroller.pin.{pin}
        neopixel.NeoPixel(pin, 10, bpp=4, brightness=0.1).fill((255, 255, 255, 255))
        """,
        ["adafruit_pixelbuf"],
        {"lib" / p: code for p, code in package.items() if p.name in wanted and len(p.parts) == 2},
        compiled=True,
        small=True,
        board=boards.SAMD21,
    )
    any_length = SHEETS["EC15"]._replace(order="G", t1h=(680, 730), t0h=(225, 275))
    assert bytes([86]) * 40 in wire.decode(wire.edge_pulses(result.edges[pin]), any_length)
