# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""sk6805 run on programs that were written for NeoPixels, and know nothing of this driver."""

import re
import wave

import pytest
from PIL import Image


@pytest.mark.parametrize(
    "code",
    [
        "neopixel.NeoPixel(board.D5, 2, pixel_order=neopixel.GRB).fill(0xFF00FF)",
        "import neopixel_spi\nneopixel_spi.NeoPixel_SPI(board.SPI(), 2, bit0=0x80).fill(0xFF00FF)",
        "from neopixel_write import neopixel_write\nimport digitalio\n"
        "neopixel_write(digitalio.DigitalInOut(board.D5), bytearray([0, 255, 255] * 2))",
    ],
)
def test_the_stock_modules_take_the_chip_and_the_limit(run, code):
    assert run(code).data == ["00ffff" * 2]
    (frame,) = run(code, "--chip", "ws2812b", "--max-current-ma", 25.2).frames
    assert (frame["data"], frame["chips"]) == ("007f7f" * 2, [["WS2812B-V5", 2]])


def test_a_stock_library_in_lib_is_passed_over(run, tmp_path):
    (tmp_path / "lib").mkdir()
    (tmp_path / "lib/neopixel.py").write_text("raise SystemExit(9)")
    assert run("neopixel.NeoPixel(board.D5, 1).fill(1)").data == ["000001"]


def test_a_librarys_module_is_found_in_any_case_as_on_the_drive(run):
    done = run("""
        from adafruit_led_animation.animation.Solid import Solid
        Solid(neopixel.NeoPixel(board.D5, 1), 0x010203).animate()
    """)
    assert done.data[-1:] == ["020103"], done.stderr


def test_arguments_and_colors_are_taken_as_a_board_takes_them(run):
    done = run(
        """
        pixels = neopixel.NeoPixel(board.D5, 1, bpp=3, pixel_order=(1, 0, 2, 3))
        pixels.fill((256, -1, 257, 4))
        pixels[0] = 0x40010203
        pixels[:] = [(300, 0, 0)]
        """,
        *("--chip", "ec15"),
    )
    assert done.data == ["ff000104", "02010300", "002c0000"] and "4 channels" in done.stderr


def test_a_limit_with_no_chip_points_to_the_flag(run):
    said = run("neopixel.NeoPixel(board.D5, 1).fill(1)", "--max-current-ma", 5).stderr
    assert said.count("the limit assumes") == 1 and "add --chip" in said


def test_a_limit_under_the_idle_current(run):
    done = run("neopixel.NeoPixel(board.D5, 100)", "--max-current-ma", 5)
    assert done.returncode == 2 and "100 mA when dark" in done.stderr


def test_the_summary_is_of_all_the_strips_over_time(run):
    code = """
        a, b = neopixel.NeoPixel(board.D1, 10), neopixel.NeoPixel(board.D2, 10)
        a.fill(0xFFFFFF)
        b.fill(0xFF0000)
        a.fill(0)
        b.fill(0)
        time.sleep(0.5)
    """
    summary = run(code, "--max-current-ma", 103, "--chip", "ec10").stderr
    peak, mean, dimmed, hours = map(float, re.findall(r"([\d.]+)(?: mA\b|%| hours)", summary))
    assert (peak, dimmed) == (156, 25) and 6 < mean < peak / 2
    assert hours == pytest.approx(1000 / mean, rel=0.02)


def test_inputs_start_at_rest_and_follow_set(run):
    code = """
        import analogio, digitalio, rotaryio, touchio
        up, down = digitalio.DigitalInOut(board.D1), digitalio.DigitalInOut(board.D2)
        up.pull = digitalio.Pull.UP
        down.switch_to_input(digitalio.Pull.DOWN)
        knob, pad = analogio.AnalogIn(board.A0), touchio.TouchIn(board.A1)
        wheel = rotaryio.IncrementalEncoder(board.D3, board.D4)
        print((up.value, down.value, knob.value, pad.value, wheel.position))
    """
    assert "(True, False, 32768, False, 0)" in run(code).stderr
    sets = [
        f"--set={text}" for text in ("D1=0", "d2=1", "A0=7", "A1=1", "D3=-2", "A0=9@600", "X=1")
    ]
    said = run(code, *sets).stderr
    assert "(False, True, 7, True, -2)" in said and "--set X: never read" in said
    assert "D1 is a button" in run(code, "--set", "D1=2").stderr


def test_keys_give_every_event_in_order(run):
    code = """
        import keypad
        with keypad.Keys((board.D1, board.D2), value_when_pressed=False) as keys:
            matrix = keypad.KeyMatrix((board.R0, board.R1), (board.C0, board.C1))
            assert not keys.events
            time.sleep(1.7)
            events = [keys.events.get() for _ in range(len(keys.events))] + [matrix.events.get()]
            print([(event.key_number, event.pressed) for event in events], keys.events.get())
    """
    sets = [f"--set={text}" for text in ("D2=0@1.5", "D2=1@1.51", "D1=0@1.52", "R1:C0=1")]
    assert "[(1, True), (1, False), (0, True), (2, True)] None" in run(code, *sets).stderr


def test_sound_usb_and_pwm_go_nowhere(run, tmp_path):
    with wave.open(str(tmp_path / "beep.wav"), "wb") as file:
        file.setparams((1, 2, 8000, 0, "NONE", ""))
        file.writeframes(bytes(4800))
    done = run("""
        import audiocore, audioio, gc, os, pwmio, rainbowio, storage, usb_hid, usb_midi
        pwmio.PWMOut(board.D1).duty_cycle = 100
        usb_hid.Device.KEYBOARD.send_report(bytes(8))
        usb_midi.ports[1].write(b"abc", 3)
        storage.remount("/")
        assert gc.mem_free() > 0 and "beep.wav" in os.listdir("/")
        began = time.monotonic()
        with audioio.AudioOut(board.A0) as speaker:
            speaker.play(audiocore.WaveFile(open("/beep.wav", "rb")))
            while speaker.playing:
                pass
        assert time.monotonic() - began >= 0.3
        neopixel.NeoPixel(board.D5, 3)[:] = [rainbowio.colorwheel(n) for n in (256, 100, 170)]
    """)
    assert done.data == ["00ff00" + "d2002d" + "0000ff"], done.stderr


def test_board_has_ordinary_names_and_no_others(run):
    done = run("""
        from board import *
        assert not hasattr(board, "APA102_SCK") and not hasattr(board, "DISPLAY")
        assert D5 is board.D5 and hasattr(board, "EXTERNAL_NEOPIXELS")
        neopixel.NeoPixel(NEOPIXEL, 1).fill(1)
    """)
    assert done.data == ["000001"], done.stderr


@pytest.mark.parametrize(
    ("code", "named"),
    [
        ("import rgbmatrix", "a display (rgbmatrix)"),
        ("try: import wifi\nexcept ImportError: pass\nwifi.radio", "a radio (wifi)"),
        ("board.DISPLAY.refresh()", "a display (board.DISPLAY)"),
        ("import wifi", "a radio (wifi)"),
        ("board.I2C()", "an I2C device"),
        ("import bitbangio", "bitbangio"),
        ("import adafruit_blinka.microcontroller", "adafruit_blinka"),
        ("board.SPI().readinto(bytearray(1))", "an SPI device"),
        ("board.SPI().write(bytes(4) + b'\\xff' * 4)", "a DotStar"),
        ("import adafruit_no_such_thing", "pip install adafruit-circuitpython-no-such-thing"),
        ("import lgpio", "a Raspberry Pi's own pins (lgpio)"),
        ("import gpiozero.pins.native", "a Raspberry Pi's own pins (gpiozero.pins.native)"),
        ("from adafruit_circuitplayground import cp", "the board that adafruit_circuitplayground"),
        ("import my_helper", "my_helper"),
    ],
)
def test_what_has_no_stand_in_is_named_in_one_line(run, code, named):
    done = run(code)
    assert done.returncode == 2 and named in done.stderr and done.stderr.count("\n") == 1


def test_a_program_may_do_without_and_may_have_its_own_module(run, tmp_path):
    (tmp_path / "alarm.py").write_text("COLOR = 2")
    done = run("""
        import alarm, sys
        try:
            import wifi
        except ImportError:
            neopixel.NeoPixel(board.D5, 1).fill(alarm.COLOR)
        assert "adafruit_platformdetect" not in sys.modules
    """)
    assert (done.returncode, done.data) == (0, ["000002"])


@pytest.mark.parametrize(
    "code",
    [
        "import adafruit_sk6805 as neopixel\nneopixel.NeoPixel(board.D5, 2).fill(0xFF00FF)",
        "from rpi_ws281x import *\ns = PixelStrip(2, 18)\ns.begin()\ns[:] = 0xFF00FF\ns.show()",
        "from neopixel import *\ns = Adafruit_NeoPixel(2, 10, strip_type=ws.WS2812_STRIP)\n"
        "s.begin()\ns[:] = Color(255, 0, 255)\ns.show()",
    ],
)
def test_the_flags_reach_every_kind_of_strip(run, code):
    assert run(code).data == ["00ffff" * 2]
    done = run(code, "--chip", "sk6812-mini-e", "--max-current-ma", 26)
    assert done.data == ["007f7f" * 2] and ": 2 x SK6812MINI-E\n" in done.stderr


def test_a_strips_own_chip_and_limit_outrank_the_flags(run):
    code = (
        "from adafruit_sk6805 import *\nSK6805(board.D5, 1, chip=EC10, max_current_ma=9).fill(255)"
    )
    done = run(code, "--chip", "ws2812b", "--max-current-ma", 1)
    assert done.data == ["0000ff"] and "D5: 1 x SK6805-EC10-000" in done.stderr


def test_neopixel_write_on_a_strips_own_pin(run):
    done = run("""
        from neopixel_write import neopixel_write
        strip = neopixel.NeoPixel(board.D5, 2)
        neopixel_write(strip.pin, b"abc")
        strip.fill(1)
    """)
    assert done.data == ["616263", "000001" * 2] and "would stop" not in done.stderr
    assert not any(frame["faults"] for frame in done.frames)


def test_settings_and_files_come_from_the_programs_folder(run, tmp_path):
    settings = '\ufeff# mine\r\nN = 3\r\nbad = x\r\n NAME="caf\u00e9" # hi\r\n[t]\r\nLOW = 1\r\n'
    (tmp_path / "settings.toml").write_bytes(settings.encode())
    (tmp_path / "lib").mkdir()
    (tmp_path / "lib/x.wav").write_text("mine")
    done = run("""
        import os, supervisor
        assert (os.getenv("N"), os.getenv("NAME"), os.getenv("LOW", 7)) == (3, "caf\\xe9", 7)
        assert os.listdir("/lib") == ["x.wav"] and open("/lib/x.wav").read() == "mine"
        assert supervisor.runtime.safe_mode_reason == supervisor.SafeModeReason.NONE
        os.getenv("bad")
    """)
    assert done.returncode == 2 and "line 3 of settings.toml" in done.stderr, done.stderr


def test_a_voice_loops_when_told_to(run):
    done = run("""
        import audiocore, audiomixer
        voice = audiomixer.Mixer().voice[0]
        voice.play(audiocore.RawSample(bytes(4000)))
        voice.loop = True
        time.sleep(0.6)
        assert voice.playing
        voice.loop = False
        time.sleep(0.6)
        assert not voice.playing
    """)
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize(
    ("code", "error"),
    [
        ("DigitalInOut(board.D1).value = True", "AttributeError: D1 is an input"),
        ("DigitalInOut(board.D1); PWMOut(board.D1)", "ValueError: D1 in use"),
        ("DigitalInOut(board.D5)", "ValueError: D5 in use"),
        ("a = DigitalInOut(board.D1); a.deinit(); a.value; a.value", "deinitialized"),
        ("PWMOut(board.D1).duty_cycle = 65536", "ValueError: duty_cycle must be 0-65535"),
        ("PWMOut(board.D1).frequency = 50", "variable_frequency"),
        ("PWMOut(board.D1).deinit(); DigitalInOut(board.D1).switch_to_output(True)", None),
    ],
)
def test_what_a_board_would_raise_is_said_once_and_the_run_goes_on(run, code, error):
    start = (
        "from digitalio import *\nfrom pwmio import PWMOut\np = neopixel.NeoPixel(board.D5, 1)\n"
    )
    done = run(f"{start}{code}\np.fill(1)")
    said = [line for line in done.stderr.splitlines() if "a board would stop here" in line]
    assert done.data == ["000001"] and len(said) == bool(error) and all(error in s for s in said)


def test_a_boards_task_queue_is_there_beside_asyncio(run):
    done = run("""
        import asyncio, supervisor, usb_cdc
        from _asyncio import Task, TaskQueue
        queue = TaskQueue()
        queue.push(Task("later"), (supervisor.ticks_ms() + 9000) % 2**29)
        queue.push(Task("now"))
        usb_cdc.console.write(f"{queue.pop().coro} {queue.pop().coro} {queue.peek()}".encode())
        asyncio.run(asyncio.sleep(0))
    """)
    assert done.returncode == 0 and "now later None" in done.stderr


def test_a_panel_that_is_wired_in_columns_is_drawn_as_it_looks(run, tmp_path):
    code = """
        from adafruit_pixel_framebuf import VERTICAL, PixelFramebuffer
        pixels = neopixel.NeoPixel(board.D5, 32, auto_write=False)
        screen = PixelFramebuffer(pixels, 8, 4, orientation=VERTICAL)
        screen.pixel(5, 1, 0xFF0000)
        screen.display()
    """
    done = run(code, "--height", 4, "--serpentine", "--gif", tmp_path / "panel.gif")
    with Image.open(tmp_path / "panel.gif") as gif:
        picture = gif.convert("RGB")
    cells = [(x, y) for x in range(8) for y in range(4)]
    lit = [(x, y) for x, y in cells if picture.getpixel((32 * x + 20, 32 * y + 20))[0] > 200]
    assert lit == [(5, 1)] and picture.width > picture.height, done.stderr


@pytest.mark.parametrize(
    "code",
    [
        "import neopixel\nneopixel.NeoPixel(board.D5, 1).fill(0xFFFFFF)",
        "import rpi_ws281x as m\ns = m.PixelStrip(1, 18)\ns.begin()\ns[0] = 0xFFFFFF\ns.show()",
    ],
)
def test_another_drivers_program_is_taken_for_any_neopixel(run, code):
    (frame,) = run(code).frames
    assert (frame["chips"], frame["current_ma"]) == ([["any NeoPixel", 1]], 61)


@pytest.mark.parametrize(("module", "name"), [("PIL", "Pillow"), ("numpy",) * 2, ("sacn",) * 2])
def test_a_missing_linux_library_is_given_its_pip_name(run, module, name):
    done = run(f"import sys\nsys.modules['{module}'] = None\nimport {module}")
    assert done.returncode == 2 and f"pip install {name}" in done.stderr


def test_a_programs_own_argument_is_pointed_to_the_two_dashes(run):
    done = run("", "x.gif")
    assert done.returncode == 2 and "write: -- x.gif" in done.stderr
