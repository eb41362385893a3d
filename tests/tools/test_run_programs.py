# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""sk6805 run on programs with threads, arguments, a Pi's buttons, sleeps, pictures and switches."""

import re

import pytest
from PIL import Image

from ..support.terminal import Terminal

STRIP = "\npixels = neopixel.NeoPixel(board.D18, 1)\n"


def with_strip(code):
    return re.sub(r"^\n( *)", r"\n\1" + STRIP.strip() + r"\n\1", code, count=1)


def test_threads_go_on_after_the_main_one_and_exit_handlers_come_last(run):
    code = """
        import atexit, concurrent.futures, sys, threading
        def later(color):
            time.sleep(0.2 * color)
            import digitalio
            pixels.fill(color)
        atexit.register(pixels.fill, 3)
        atexit.unregister(atexit.register(print))
        threading.Thread(target=later, args=(2,)).start()
        threading.Thread(target=time.sleep, args=(600,), daemon=True).start()
        pool = concurrent.futures.ThreadPoolExecutor()
        pool.submit(later, 1)
        sys.exit(7)
    """
    done = run(with_strip(code))
    assert (done.returncode, done.data) == (7, ["000001", "000002", "000003"]), done.stderr
    assert "Traceback" not in done.stderr


def test_enough_frames_end_a_program_whose_threads_never_would(run):
    code = """
        import threading
        def flash():
            while True:
                pixels.fill(1)
        threading.Thread(target=time.sleep, args=(600,)).start()
        threading.Thread(target=flash).start()
    """
    done = run(with_strip(code), "--frames", 3)
    assert (done.returncode, len(done.data)) == (0, 3) and "Traceback" not in done.stderr


def test_the_words_after_two_dashes_are_the_programs(run):
    code = "import sys\nprint(sys.argv[1:], __name__, sys.modules['__main__'].sys is sys)"
    assert "['7', '--json', '--'] __main__ True" in run(code, "--", 7, "--json", "--").stderr


PRESS = "--set", "D17=0@1.5", "--set", "D17=1@1.51"


def test_a_button_of_rpi_gpio(run):
    code = """
        import RPi.GPIO as GPIO
        GPIO.setmode(GPIO.BOARD)
        GPIO.setup([11, 13], GPIO.IN, pull_up_down=GPIO.PUD_UP)
        GPIO.setup(12, GPIO.OUT, initial=GPIO.HIGH)
        GPIO.PWM(12, 50).start(10)
        pixels.fill(GPIO.input(11) + GPIO.input(12))
        GPIO.add_event_detect(11, GPIO.FALLING, callback=pixels.fill, bouncetime=50)
        assert GPIO.wait_for_edge(13, GPIO.BOTH, timeout=1800) is None and GPIO.event_detected(11)
        GPIO.cleanup()
    """
    done = run(with_strip(code), *PRESS)
    assert (done.returncode, done.data) == (0, ["000002", "00000b"]), done.stderr


def test_a_button_of_gpiozero(run):
    code = """
        import signal
        from gpiozero import LED, PWMLED, Button
        button, held, led = Button(17), Button(27), PWMLED(4)
        LED(5).close()
        pixels.fill(button.is_pressed + 2 * held.is_pressed)
        button.when_pressed = lambda: pixels.fill(9)
        button.when_released = lambda: pixels.fill(8)
        signal.pause()
    """
    presses = [text.replace("1.5", "3.5") for text in PRESS]
    done = run(with_strip(code), *presses, "--set", "D27=0", "--set", "D5=1", "--frames", 3)
    assert (done.returncode, done.data) == (0, ["000002", "000009", "000008"]), done.stderr
    assert "D5: never read" in done.stderr and "Traceback" not in done.stderr


def test_sleeps(run):
    code = """
        import alarm, asyncio
        from alarm.pin import PinAlarm
        asyncio.run(asyncio.sleep_ms(1))
        soon = alarm.time.TimeAlarm(monotonic_time=time.monotonic() + 0.1)
        button = PinAlarm(board.D17, value=False, pull=True)
        pixels.fill(alarm.light_sleep_until_alarms(button, soon) is soon is alarm.wake_alarm)
        pixels.fill(2 * (alarm.light_sleep_until_alarms(button) is button))
        alarm.exit_and_deep_sleep_until_alarms(soon)
        pixels.fill(3)
    """
    done = run(with_strip(code), "--set", "D17=0@1.5")
    assert (done.returncode, done.data) == (0, ["000001", "000002"]) and "deep" in done.stderr


def test_bitmaps_and_text_from_the_real_libraries(run, tmp_path):
    picture = Image.new("P", (2, 1))
    picture.putpalette([1, 2, 3, 4, 5, 6])
    picture.putpixel((1, 0), 1)
    picture.save(tmp_path / "two.bmp")
    done = run("""
        import adafruit_imageload, terminalio
        from adafruit_display_text.bitmap_label import Label
        from adafruit_sk6805.matrix import Matrix
        bitmap, palette = adafruit_imageload.load("/two.bmp")
        Matrix(neopixel.NeoPixel(board.D5, 2), 2, 1).draw(bitmap, palette=palette)
        text = Label(terminalio.FONT, text="-").bitmap
        Matrix(neopixel.NeoPixel(board.D6, 72), 6, 12).draw(text, palette=(0, 0xFF))
    """)
    assert done.data[0] == "020103050406" and "0000ff" * 4 in done.data[1], done.stderr


def test_a_pis_program_may_take_its_pin_twice(run):
    done = run(STRIP * 2 + "pixels.fill(1)")
    assert done.data == ["000001"] and "would stop" not in done.stderr


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("\ufeffA = 1", "would not find it"),
        ("A = 1.5", "ValueError"),
        ("A = true", "ValueError"),
        ("A = 'x'", "use double"),
        ('A = "it\'s" # 1.5', None),
    ],
)
def test_a_setting_that_a_board_would_not_read_is_read_and_remarked_on(run, tmp_path, line, words):
    (tmp_path / "settings.toml").write_text(line, encoding="utf-8")
    done = run("import os\nassert os.getenv('A') and os.getenv('A')")
    said = [each for each in done.stderr.splitlines() if "settings.toml" in each]
    assert done.returncode == 0 and len(said) == bool(words) and all(words in s for s in said)


def test_a_neopixel_is_taken_for_20_ma_a_color(run):
    code = "neopixel.NeoPixel(board.D5, 60).fill(0xFFFFFF)"
    assert run(code).frames[0]["current_ma"] == 3660
    assert run(code, "--chip", "ec10").frames[0]["current_ma"] == 918


def test_a_librarys_own_rpi_ws281x_strip_takes_options(run):
    done = run("""
        from adafruit_sk6805 import WS2812B
        from adafruit_sk6805.ws281x import use_for_rpi_ws281x
        use_for_rpi_ws281x(pin=10, chip=WS2812B, max_current_ma=18.6)
        from rpi_ws281x import PixelStrip
        strip = PixelStrip(1, 18)
        strip.begin()
        strip[0] = 0xFFFFFF
        strip.show()
    """)
    assert [(frame["strip"], frame["data"]) for frame in done.frames] == [("MOSI", "7f7f7f")]


def lit_cells(path, width, height):
    with Image.open(path) as gif:
        picture = gif.convert("RGB")
    assert (picture.width // 32, picture.height // 32) == (width, height)
    cells = [(x, y) for x in range(width) for y in range(height)]
    return [(x, y) for x, y in cells if picture.getpixel((32 * x + 20, 32 * y + 20))[0] > 200]


def test_both_sides_of_a_matrix(run, tmp_path):
    code, gif = "neopixel.NeoPixel(board.D5, 6)[4] = 0xFF0000", tmp_path / "out.gif"
    assert run(code, "--width", 3, "--height", 2, "--gif", gif).returncode == 0
    assert lit_cells(gif, 3, 2) == [(1, 1)]
    done = run(code, "--width", 3, "--height", 3)
    assert done.returncode == 2 and "its strip has 6" in done.stderr


MATRIX = """
import board
from adafruit_sk6805 import SK6805
from adafruit_sk6805.matrix import Matrix
from adafruit_sk6805.outputs.chain import Chain
line = Chain(board.D5)
matrix = Matrix(SK6805(line, 15), 5, 3, start="bottom-right", columns=True, serpentine=True)
matrix[1, 0] = 0xFF0000
"""


def test_a_matrix_is_shown_as_its_picture_with_no_flags(run, tmp_path, monkeypatch):
    assert run(MATRIX, "--gif", tmp_path / "out.gif").returncode == 0
    assert lit_cells(tmp_path / "out.gif", 5, 3) == [(1, 0)]
    monkeypatch.setenv("NO_COLOR", "1")
    terminal = Terminal(tmp_path / "code.py")
    terminal.wait_for("hours on")
    terminal.process.wait(60)
    assert [line.strip() for line in terminal.screen.display[:3]] == ["..@@......", *["." * 10] * 2]


def test_the_estimate_of_battery_life_follows_the_switch(run):
    code = """
        from adafruit_sk6805 import MINI, SK6805
        pixels = SK6805(board.D5, 100, chip=MINI, power={})
        pixels.fill(1)
        pixels.fill(0)
        time.sleep(1)
    """
    always, switched = (
        float(re.search(r"mean ([\d.]+)", run(code.format(power)).stderr)[1])
        for power in (None, "board.D6")
    )
    assert 100 <= always < 102 and switched < 50


def test_a_turned_matrix_is_shown_upright(run, tmp_path):
    from PIL import Image

    code = """
        from adafruit_sk6805 import SK6805
        from adafruit_sk6805.matrix import Matrix
        Matrix(SK6805(board.D5, 8), 4, 2, rotation=90)[0, 0] = 0xFF0000
    """
    assert run(code, "--gif", tmp_path / "a.gif").data == ["000000" * 3 + "00ff00" + "000000" * 4]
    with Image.open(tmp_path / "a.gif") as gif:
        picture = gif.convert("RGB")
    assert picture.height > picture.width
    assert picture.getpixel((picture.width // 4, picture.height // 8))[0] > 200


def test_several_wires_are_shown_as_one_matrix(run, tmp_path):
    from PIL import Image

    code = """
        from adafruit_sk6805 import EC10, SK6805
        from adafruit_sk6805.matrix import Matrix
        from adafruit_sk6805.outputs.parallel import Parallel
        wires = Parallel([board.D5, board.D6], lengths=(1, 3))
        with SK6805(wires, 4, chip=EC10, max_current_ma=6.2, power=board.D7) as pixels:
            Matrix(pixels, 1, 4).draw(b"\\xff\\0\\0" + bytes(6) + b"\\0\\0\\xff")
        SK6805(board.D5, 1, chip=EC10).fill(0xFFFFFF)
    """
    done = run(code, "--gif", tmp_path / "a.gif")
    lit, dark, single = done.frames
    assert (lit["strip"], lit["data"]) == ("D5+D6", "007f00" + "00" * 6 + "00007f")
    assert lit["limited"] and lit["chips"] == [["SK6805-EC10-000", 4]] and not lit["faults"]
    assert (dark["current_ma"], single["strip"]) == (1.2, "D5") and "peak 16.2 mA" in done.stderr
    with Image.open(tmp_path / "a.gif") as gif:
        assert gif.height > 2 * gif.width
