# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Real CircuitPython on an emulated RP2040, judged at the pin."""

import pytest

from ..support import firmware, wire
from ..support.pico import frames, run
from ..support.process import ROOT, readme_program
from ..support.wire import SHEETS

pytestmark = [firmware.needs_firmware, pytest.mark.usefixtures("both_forms")]


@pytest.mark.parametrize("name", SHEETS)
def test_every_chip_on_pio_and_spi(name):
    result = run(f"""
        import busio
        from adafruit_sk6805 import {name}
        for output in (busio.SPI(board.GP6, board.GP7), board.GP2):
            pixels = SK6805(output, 8, chip={name}, on_bad_timing="raise")
            pixels[:] = [(0xA5, 0x0F, i, 0xF0) for i in range(8)]
    """)
    sheet = SHEETS[name]
    expected = b"".join(bytes((0x0F, 0xA5, i, 0xF0))[: len(sheet.order)] for i in range(8))
    assert frames(result, sheet=sheet) == [expected]
    (hz,) = {hz for hz, _ in result.spi}
    assert wire.spi_frame([byte for _, byte in result.spi], hz, sheet) == expected


def test_a_chain_allocates_nothing_for_a_frame():
    result = run("""
        import gc
        from adafruit_sk6805 import WS2812B
        from adafruit_sk6805.outputs.chain import Chain
        line = Chain(board.GP2)
        keys = SK6805(line, 2, chip=WS2812B, max_current_ma=100)
        keys.fill(0x010203)
        glow = SK6805(line, 3, chip=SIDE_F_RGBW, on_bad_timing="raise")
        glow.fill((4, 5, 6, 7))
        gc.disable()
        before = gc.mem_alloc()
        keys.show()
        glow.show()
        print(gc.mem_alloc() - before)
    """)
    pulses = wire.edge_pulses(result.edges[2])
    assert wire.decode(pulses[:48], SHEETS["WS2812B"]) == [b"\2\1\3" * 2]
    for name in ("WS2812B", "SIDE_F_RGBW"):
        sent = wire.decode(pulses[48:], SHEETS[name]._replace(order="GRB"))
        assert sent == [b"\2\1\3" * 2 + b"\5\4\6\7" * 3] * 3
    assert result.values == [0]


def test_an_inverted_pin_rests_high():
    result = run("""
        from adafruit_sk6805.outputs.pio import PIOOutput
        pixels = SK6805(PIOOutput(board.GP2, invert=True), 1)
        pixels.fill(0x0FA5FF)
        pixels.show()
    """)
    rise, *edges = result.edges[2][:97]
    assert edges[0] > rise + 200_000
    assert wire.decode(wire.edge_pulses(edges), SHEETS["EC3210R"]) == [b"\xa5\x0f\xff"] * 2


def test_the_simple_test_lights_the_strip():
    code = (ROOT / "examples/sk6805_simpletest.py").read_text()
    edges = firmware.run(code, pins=(22,), max_edges=3000).edges[22]
    first, second = wire.decode(wire.edge_pulses(edges[:2880]), SHEETS["EC3210R"])
    assert first[:3] == b"\x00\xff\x00" and len(first) == 90 and second != first


def test_the_readmes_program():
    code = readme_program()
    (frame,) = frames(firmware.run(code, pins=(22,)), 22)
    assert frame == bytes((77, 247, 0)) * 30  # 248 would draw 200.2 mA


def test_every_public_name_is_there():
    result = run("""
        import adafruit_sk6805 as driver
        print([name for name in driver.__all__ if name not in globals()])
        from adafruit_sk6805 import budget, family, matrix
        print(budget.PowerBudget is driver.PowerBudget and family.EC15 is EC15)
    """)
    assert result.values == [[], True]


def test_a_feature_that_is_off_loads_no_code():
    result = run("""
        import sys
        SK6805(board.GP2, 1).fill(1)
        print(sorted(name[16:] for name in sys.modules if name.startswith("adafruit_sk6805.")))
    """)
    core = """_checks _dimmable _line _pipeline _platform _platform.board _platform.board.pixels
        chips outputs outputs.choice outputs.pio strip timing"""
    assert result.values == [core.split()]


def test_modules_that_load_late_can_be_imported_by_name():
    result = run("""
        SK6805(board.GP2, 1)
        from adafruit_sk6805 import PowerBudget, outputs, timing
        from adafruit_sk6805.power import PowerBudget as same
        print((same is PowerBudget, timing.Waveform(1, 2, 3, 4, 5).reset_us, outputs.__name__))
    """)
    assert result.values == [(True, 5, "adafruit_sk6805.outputs")]


def test_a_new_revision():
    result = run("SK6805(board.GP2, 1, chip=EC10.replace(t1h_ns=(450, 750))).fill(0x0FA5FF)")
    assert frames(result, sheet=wire.REVISION_SHEET) == [b"\xa5\x0f\xff"]


def test_short_frames_stay_apart_and_the_pin_is_reused():
    result = run("""
        for n in range(1, 6):
            with SK6805(board.GP2, n) as pixels:
                pixels.fill(0xFF0181)
                pixels.show()
    """)
    assert frames(result) == [
        frame * n for n in range(1, 6) for frame in (b"\x01\xff\x81", b"\x01\xff\x81", bytes(3))
    ]


def test_strips_send_at_once_and_edits_do_not_reach_a_frame_in_flight():
    result = run(
        """
        a, b = [SK6805(pin, 100, auto_write=False) for pin in (board.GP2, board.GP3)]
        a.fill(0x111111)
        b.fill(0x222222)
        a.show()
        b.show()
        a.fill(0x333333)
        a.show()
        a.fill(0x444444)
        b.deinit(keep_lit=True)
        """,
        pins=(2, 3),
    )
    assert frames(result, 2) == [b"\x11" * 300, b"\x33" * 300]
    assert frames(result, 3) == [b"\x22" * 300]
    assert result.edges[3][0] < result.edges[2][4799]


def test_wait_returns_after_the_latch():
    result = run(
        """
        import digitalio
        flag = digitalio.DigitalInOut(board.GP3)
        flag.switch_to_output()
        pixels = SK6805(board.GP2, 20)
        pixels.fill(1)
        pixels.wait()
        flag.value = True
        """,
        pins=(2, 3),
    )
    assert result.edges[3][0] > result.edges[2][-1] + 200_000


def test_a_frame_from_an_exit_handler_arrives_whole():
    result = run("""
        import atexit
        atexit.register(lambda: pixels.fill(0x070707))
        pixels = SK6805(board.GP2, 200)
    """)
    assert frames(result) == [b"\7" * 600]


def test_running_out_of_state_machines():
    result = run("""
        import digitalio
        strips = [SK6805(getattr(board, "GP%d" % i), 1) for i in range(3, 9)]
        try:
            for pin in (board.GP9, board.GP10):  # some versions have room for only six
                SK6805(pin, 1)
            SK6805(board.GP2, 1)
        except RuntimeError as error:
            print(error)
        digitalio.DigitalInOut(board.GP2).deinit()
        strips[0].deinit()
        SK6805(board.GP2, 1).fill(0x010203)
    """)
    assert "no PIO state machine is free" in result.text
    assert frames(result) == [b"\2\1\3"]


def test_running_out_of_dma_channels():
    if "background_read" not in run("import rp2pio; print(dir(rp2pio.StateMachine))").text:
        pytest.skip("before 9.2, state machines cannot take enough channels to use them all up")
    result = run("""
        import array, digitalio, rp2pio
        hogs = []
        program, data = array.array("H", [0x80A0, 0x4020, 0x8020]), bytearray(4)
        try:
            for i in range(7):
                hogs.append(rp2pio.StateMachine(program, 2000))
                hogs[-1].background_write(data)
                hogs[-1].background_read(data)
        except OSError:
            pass
        try:
            SK6805(board.GP2, 1)
        except RuntimeError as error:
            print(error)
        digitalio.DigitalInOut(board.GP2).deinit()
    """)
    assert "no DMA channel is free" in result.text


def test_bitbang_reports_its_real_pulses():
    result = run("""
        from adafruit_sk6805.outputs.bitbang import BitbangOutput
        pixels = SK6805(BitbangOutput(board.GP2), 1, chip=EC3210R)
        pixels.fill(0x0F0F0F)
    """)
    assert "T1H is 703 ns" in result.text and "SK6805(board.GP2, n)" in result.text
    assert frames(result, sheet=SHEETS["EC10"]._replace(t1h=(695, 711))) == [b"\x0f" * 3]


def test_the_limit_holds_for_writes_that_pass_python_by():
    result = run("""
        import _pixelmap
        pixels = SK6805(board.GP2, 10, chip=EC10, max_current_ma=50, brightness=0.9)
        mapped = _pixelmap.PixelMap(pixels, tuple(range(10)))
        mapped.fill(0xFFFFFF)
        mapped.show()
        print((pixels[9], round(pixels.brightness, 3), pixels.auto_write, pixels.limited))
    """)
    assert result.values == [((255, 255, 255), 0.9, True, True)]
    assert frames(result)[-1] == bytes([79]) * 30


def test_a_budget_waits_for_the_room_that_it_hands_on():
    result = run(
        """
        from adafruit_sk6805 import PowerBudget
        supply = PowerBudget(80)
        long, short = [SK6805(p, n, budget=supply) for p, n in ((board.GP2, 200), (board.GP3, 1))]
        long.fill(0xFFFFFF)
        long.fill(0)
        short.fill(0xFFFFFF)
        """,
        pins=(2, 3),
    )
    assert frames(result, 2) == [b"\1" * 600, bytes(600)]
    assert frames(result, 3) == [b"\xff" * 3]
    assert result.edges[3][0] > result.edges[2][-1] + 200_000


def test_failures_leave_the_strip_and_the_pin_usable():
    result = run("""
        class Broken:
            def open(self, chip, size):
                self.inner = SK6805(board.GP3, 1)
            def write(self, frame):
                raise KeyboardInterrupt
            def wait(self): pass
            def deinit(self): pass
        pixels = SK6805(Broken(), 2, chip=EC10, brightness=0.5, max_current_ma=2)
        try:
            pixels.fill(0xFFFFFF)
        except KeyboardInterrupt:
            print((pixels.brightness, pixels.auto_write))
        from adafruit_sk6805 import PowerBudget
        try:
            SK6805(board.GP2, 100, chip=EC10, budget=PowerBudget(1))
        except ValueError:
            pixels = SK6805(board.GP2, 1, auto_write=False)
        pixels.deinit()
        pixels.deinit()
        try:
            pixels[0] = 1
        except ValueError as error:
            print("deinit" in str(error))
    """)
    assert result.values == [(0.5, True), True]
    assert frames(result) == [bytes(3)]


def test_what_is_not_an_output_is_refused():
    result = run("""
        import digitalio
        for wrong in (2, "GP2", None, print, object(), digitalio.DigitalInOut(board.GP3)):
            try:
                SK6805(wrong, 1)
            except TypeError as error:
                print("must be a pin such as board.D5" in str(error))
    """)
    assert result.values == [True] * 6


def test_neopixel_power_is_switched_on():
    stand_in = "import microcontroller\nNEOPIXEL = microcontroller.pin.GPIO2\n"
    result = firmware.run(
        """
        import powered
        import adafruit_sk6805._platform.board as platform
        from adafruit_sk6805 import NeoPixel
        # The emulated boards have no such pin, and a built-in module cannot be replaced.
        platform.__import__ = lambda name: powered if name == "board" else __import__(name)
        with NeoPixel(powered.NEOPIXEL, 1) as pixels:
            pixels.fill(1)
        """,
        files={"powered.py": stand_in + "NEOPIXEL_POWER = microcontroller.pin.GPIO3\n"},
        pins=(2, 3),
    )
    on, off = result.edges[3]
    assert on < result.edges[2][0] and off > result.edges[2][-1]


@pytest.mark.parametrize("name", ["EC10", "SIDE_F_RGBW"])
def test_led_animation(name):
    result = run(
        f"""
        from adafruit_led_animation.animation.comet import Comet
        from adafruit_led_animation.animation.rainbow import Rainbow
        from adafruit_led_animation.animation.sparkle import Sparkle
        from adafruit_led_animation.helper import PixelMap
        pixels = SK6805(board.GP2, 8, chip={name}, max_current_ma=20, auto_write=False)
        pairs = PixelMap(pixels, [(i, i + 2) for i in range(0, 8, 2)])
        for animation in (Rainbow(pixels, 0), Comet(pairs, 0, 0xFF0000), Sparkle(pixels, 0, 0xFF)):
            for _ in range(3):
                while not animation.animate():
                    pass
        """,
        libraries=["adafruit_led_animation"],
    )
    sent = frames(result, sheet=SHEETS[name])
    assert len(set(sent)) >= 4
    assert 19 < max(wire.draw_ma(frame, SHEETS[name]) for frame in sent) <= 20
