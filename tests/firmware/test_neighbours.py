# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The driver beside the rest of the board: its clock, its sleep, and other users of PIO."""

import pytest

from ..support import firmware, wire
from ..support.pico import frames, run
from ..support.wire import SHEETS

pytestmark = firmware.needs_firmware


@pytest.mark.parametrize("mhz", [48, 200])
@pytest.mark.parametrize("background", [True, False])
def test_pio_follows_the_system_clock(mhz, background):
    result = run(f"""
        import microcontroller
        from adafruit_sk6805.outputs.pio import PIOOutput
        pixels = SK6805(PIOOutput(board.GP2, background={background}), 2, chip=EC3210R)
        pixels.wait()
        microcontroller.cpu.frequency = {mhz}_000_000
        pixels.fill(0)
        pixels.fill(0x0FA5FF)
        print(pixels.timing_faults)
    """)
    assert frames(result) == [bytes(6), b"\xa5\x0f\xff" * 2] and result.values == [()]


def test_spi_follows_the_system_clock():
    result = run("""
        import busio, microcontroller
        pixels = SK6805(busio.SPI(board.GP6, board.GP7), 2, chip=EC10)
        microcontroller.cpu.frequency = 48_000_000
        pixels.fill(0x0FA5FF)
    """)
    (hz,) = {hz for hz, _ in result.spi}
    assert wire.spi_frame([b for _, b in result.spi], hz, SHEETS["EC10"]) == b"\xa5\x0f\xff" * 2


@pytest.mark.parametrize("dither", [False, True])
def test_with_no_background_show_returns_after_the_latch(dither):
    result = run(
        f"""
        import digitalio, time
        from adafruit_sk6805.outputs.pio import PIOOutput
        flag = digitalio.DigitalInOut(board.GP3)
        flag.switch_to_output()
        pixels = SK6805(PIOOutput(board.GP2, background=False), 40, dither={dither}, brightness=0.5)
        pixels.fill(0x030303)
        flag.value = True
        time.sleep(0.01)
        """,
        pins=(2, 3),
    )
    assert [len(frame) for frame in frames(result)] == [120]
    assert result.edges[3][0] > result.edges[2][-1] + 200_000


def test_it_fits_beside_the_programs_of_usb_host():
    result = run("""
        import array, rp2pio
        hogs = [rp2pio.StateMachine(array.array("H", [0x80A0] * n), 2000) for n in (22, 31)]
        a, b = SK6805(board.GP2, 1), SK6805(board.GP3, 2)
        a.fill(0x010203)
    """)
    assert frames(result) == [b"\2\1\3"]


def test_the_line_rests_when_a_cycle_has_nothing_to_alternate():
    result = run("""
        import time
        pixels = SK6805(board.GP2, 2, dither=True, brightness=0.5)
        pixels.fill(0x030303)
        pixels.fill(0)
        pixels.wait()
        time.sleep(0.03)
    """)
    *lit, last = frames(result)
    assert last == bytes(6) and len(lit) >= 4 and all(map(any, lit))


def test_a_cycle_goes_on_when_a_new_strip_makes_the_budget_dim_it():
    result = run("""
        import time
        from adafruit_sk6805 import PowerBudget
        supply = PowerBudget(10)
        first = SK6805(board.GP2, 4, chip=EC10, dither=True, budget=supply)
        first.fill(0xFFFFFF)
        SK6805(board.GP3, 11, chip=EC10, budget=supply)
        time.sleep(0.04)
    """)
    cycle = frames(result)[-5:-1]
    assert len(set(cycle)) > 1 and len({sum(levels) for levels in zip(*cycle)}) == 1
    assert 6.6 < max(wire.draw_ma(frame, SHEETS["EC10"]) for frame in cycle) <= 6.7


@pytest.mark.usefixtures("both_forms")
def test_up_to_100_pixels_with_no_colour_stage_make_only_the_allocators_garbage():
    result = run(
        """
        import gc
        from adafruit_sk6805 import PowerBudget
        from adafruit_sk6805.outputs.pio import PIOOutput
        before = 0  # a new name may itself take memory
        strips = (100, EC10, True), (100, SIDE_F_RGBW, False), (3, SIDE_F_RGBW, True)
        for n, chip, background in strips:
            for options in ({}, {"max_current_ma": n}, {"budget": PowerBudget(n)}):
                output = PIOOutput(board.GP2, background=background)
                with SK6805(output, n, chip=chip, brightness=0.9, **options) as pixels:
                    pixels.fill(0x8040FF)
                    gc.collect()
                    before = gc.mem_alloc()
                    pixels[0] = 0xFFFFFE
                    print(gc.mem_alloc() - before)
        """,
        pins=(),
        exact=False,
    )
    assert result.values == [512] * 6 + [16] * 3


@pytest.mark.usefixtures("both_forms")
def test_a_short_strip_on_spi_allocates_nothing_whatever_its_symbols():
    code = """
        import busio, gc
        spi, before = busio.SPI(board.GP6, board.GP7), 0
        for chip in (EC10, ANY_NEOPIXEL):
            pixels = SK6805(spi, 8, chip=chip)
            pixels.show()
            gc.disable()
            before = gc.mem_alloc()
            pixels.show()
            print(gc.mem_alloc() - before)
            gc.enable()
    """
    assert run(code, pins=(), exact=False).values == [0, 0]


@pytest.mark.usefixtures("both_forms")
def test_settings_take_effect_or_raise_on_a_board_too():
    result = run("""
        from adafruit_sk6805 import WS2812B
        pixels = SK6805(board.GP2, 1, bpp=4, auto_write=False)
        for name, value in (("chip", WS2812B), ("n", 2), ("bpp", 3), ("budget", 1)):
            try:
                setattr(pixels, name, value)
            except AttributeError as error:
                print("constructor" in str(error))
        pixels.chip, pixels.auto_white = SIDE_F_RGBW, True
        pixels.fill((255, 200, 150))
        pixels.show()
        pixels.max_current_ma = 50
    """)
    *refusals, warning = result.text.splitlines()
    assert refusals == ["True"] * 4 and "5 mA" in warning and "chip=" in warning
    assert frames(result, sheet=SHEETS["SIDE_F_RGBW"]) == [bytes((50, 105, 0, 150))]
