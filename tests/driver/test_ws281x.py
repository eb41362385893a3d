# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""rpi_ws281x's interface, through real Blinka on a Pi whose kernel and C libraries are faked."""

import copy
import importlib.util
import sys
import textwrap

import pytest

from adafruit_sk6805 import WS2812B, PowerBudget, ws281x
from adafruit_sk6805.ws281x import RGBW, Color, PixelStrip

from ..support import wire
from ..support.process import python
from ..support.raspberry_pi import PI, PI4, PI5, printed
from ..support.warned import caught


def frames_on(revision, gpio, code, sheet="WS2812B", invert=False):
    if revision == PI5 and gpio == 18 and sys.version_info < (3, 11):
        pytest.skip("Blinka's neopixel_write needs Python 3.11 on a Pi 5")
    code = f"{PI}GPIO = {gpio}\n{textwrap.dedent(code)}\nprint(sent)"
    sent = printed(python(code, REVISION=revision, BLINKA_SKIP_DEPENDENCY_CHECK="1"))
    if gpio not in (10, 20):
        return sent
    divider = wire.even_divider(500e6 if revision == PI4 else 200e6)
    return [
        wire.spi_frame([byte ^ 255 * invert for byte in data], divider(hz), wire.SHEETS[sheet])
        for data, hz in sent
    ]


everywhere = pytest.mark.parametrize(
    ("revision", "gpio"), [(PI4, 10), (PI4, 18), (PI5, 10), (PI5, 18)]
)


@everywhere
def test_a_program_sends_the_librarys_bytes_and_stays_lit(revision, gpio):
    code = """
        strip = Adafruit_NeoPixel(2, GPIO, 800000, 10, False, 255, 0)
        strip.begin()
        strip.setPixelColor(0, Color(255, 100, 1, 9))
        strip.setPixelColorRGB(1, 7, 7, 7)
        strip.setPixelColor(2, 0xFFFFFF)
        strip.show()
        strip.setBrightness(127)
        strip.show()
        strip.setGamma([255 - level for level in range(256)])
        strip.show()
    """
    sent = [(100, 255, 1, 7, 7, 7), (50, 127, 0, 3, 3, 3), (205, 128, 255, 252, 252, 252)]
    assert frames_on(revision, gpio, code) == list(map(bytes, sent))


@everywhere
def test_the_limit_counts_a_ws2812b_and_comes_after_gamma(revision, gpio):
    code = """
        strip = PixelStrip(10, GPIO, gamma=[0] + [255] * 255, max_current_ma=100)
        strip.begin()
        strip[:] = 0x010101
        strip.show()
        assert strip.limited
    """
    (frame,) = frames_on(revision, gpio, code)
    assert 98 < wire.draw_ma(frame, wire.SHEETS["WS2812B"]) <= 100


def test_a_steady_limit_can_be_given_and_changed():
    code = """
        strip = PixelStrip(10, GPIO, max_current_ma=186, steady_limit=True)
        strip.begin()
        strip[0] = 0xFFFFFF
        strip.show()
        assert strip.limit_factor == 0.5
        strip.steady_limit = False
        try:
            strip.steady_limit = 2
        except ValueError:
            strip.show()
    """
    assert [frame[0] for frame in frames_on(PI4, 10, code)] == [127, 255]


def test_every_strip_type_and_an_inverted_line():
    orders = ["RGB", "RBG", "GRB", "GBR", "BRG", "BGR"]
    for prefix, white, sheet in (("WS2811", "", "WS2812B"), ("SK6812", "W", "SK6812_RGBW")):
        code = f"""
            for order in {orders}:
                kind = getattr(ws, "{prefix}_STRIP_" + order + "{white}")
                strip = PixelStrip(2, GPIO, invert=True, strip_type=kind)
                strip.begin()
                strip[0], strip[1] = int.from_bytes(b"WRGB", "big"), Color(5, 5, 5)
                strip.show()
                strip._cleanup()
        """
        expected = [(order + white).encode() + b"\5\5\5" + bytes(len(white)) for order in orders]
        assert frames_on(PI4, 10, code, sheet, invert=True) == expected


def test_colours_read_back_as_numbers():
    strip = PixelStrip(3, 18, brightness=9)
    strip[1:] = Color(1, 2, 3, 4)
    strip[-1] = 5
    color = strip.getPixelColorRGBW(2)
    assert (color.r, color.g, color.b, color.w) == (1, 2, 3, 4) and color == RGBW(0x04010203)
    assert strip.getPixels() == list(strip) == [0, 0x04010203, 0x04010203]
    assert (strip.numPixels(), strip.size, strip.getBrightness()) == (3, 3, 9)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("freq_hz", 400000),
        ("invert", True),
        ("brightness", 256),
        ("strip_type", 0x101000),
        ("gamma", [0] * 255),
        ("channel", 2),
        ("dma", 15),
        ("max_current_ma", "x"),
        ("max_current_ma", 0.1),
        ("chip", "WS2812B"),
        ("budget", 5),
        ("power", "on"),
    ],
)
def test_what_cannot_be_honoured_is_an_error(name, value):
    with pytest.raises((TypeError, ValueError), match=name):
        PixelStrip(1, 18, **{name: value})


def test_show_before_begin_and_a_function_that_cannot_be_offered():
    with pytest.raises(RuntimeError, match=r"begin\(\)"):
        PixelStrip(1, 18).show()
    with pytest.raises(AttributeError, match="low-level"):
        ws281x.ws.ws2811_t_device_get(None)


def on_pi_4(code):
    code = PI + textwrap.dedent(code)
    return python(code, REVISION=PI4, BLINKA_SKIP_DEPENDENCY_CHECK="1")


def test_a_subclass_may_use_any_name_that_the_librarys_class_leaves_free():
    code = """
        class Panel(PixelStrip):
            def __init__(self):
                self.size = (2, 1)
                super().__init__(2, GPIO)
                for name in "_brightness _colors _strip _gamma _order _limit _gpio _leds".split():
                    setattr(self, name, "mine")
        panel = Panel()
        panel.begin()
        panel.size = panel.size[0] * 8
        panel[1] = 0x010203
        panel.show()
        assert all(name.startswith("_sk6805") for name in set(vars(PixelStrip(1, 10))) - STOCK)
    """
    stock = 'STOCK = {"size", "_leds", "_channel", "_led_data"}'
    assert frames_on(PI4, 10, stock + textwrap.dedent(code)) == [b"\0\0\0\2\1\3"]


def test_a_strips_chip_is_its_own_and_cannot_be_changed():
    strip = PixelStrip(1, 18)
    with pytest.raises(AttributeError, match="in use"):
        strip.chip.idle_ma = 5
    with pytest.raises(ValueError, match="idle"):
        strip.max_current_ma = 0.1
    assert strip.chip == WS2812B and WS2812B.idle_ma == 0.6 and strip.max_current_ma is None


def test_the_ways_that_versions_4_and_5_set_many_pixels():
    strip = PixelStrip(4, 18)
    strip[:3] = [1, 2, 3, 99]
    strip._led_data[3] = 4
    before = strip.getPixels()
    strip.getPixels()[0] = 5
    strip.getPixels()[1:3] = [6, 7]
    copy.deepcopy(before)[3] = 0
    with pytest.raises(IndexError, match="needs 4"):
        strip[:] = [0]
    assert before == [1, 2, 3, 4] and list(strip) == strip._led_data[:] == [5, 6, 7, 4]


def test_the_librarys_other_names():
    names = {}
    exec("from adafruit_sk6805.ws281x import *", names)
    assert (names["WS2811_SUCCESS"], names["WS2811_ERROR_MMAP"]) == (0, -5)
    assert names["ws2811_get_return_t_str"](0) == "Success" and ws281x.__version__ == "5.0.0"


LOW_LEVEL = """
    import _rpi_ws281x as ws
    both = ws.new_ws2811_t()
    channel = ws.ws2811_channel_get(both, 1)
    ws.ws2811_channel_t_count_set(channel, 2)
    ws.ws2811_channel_t_gpionum_set(channel, 18)
    ws.ws2811_channel_t_brightness_set(channel, 255)
    ws.ws2811_t_freq_set(both, 800000)
    assert ws.ws2811_init(both) == ws.WS2811_SUCCESS
    ws.ws2811_set_custom_gamma_factor(both, 2.8)
    assert [ws.ws2811_led_set(channel, i, 0xFF8000) for i in range(3)] == [0, 0, -1]
    assert ws.ws2811_render(both) == ws.ws2811_wait(both) == 0
    ws.ws2811_fini(both)
    ws.delete_ws2811_t(both)
"""


@pytest.mark.parametrize(("gpio", "limit", "frame"), [(10, None, "ff2500"), (18, 14.9, "7f1200")])
def test_the_low_level_functions_and_blinka_keeps_the_real_ones(gpio, limit, frame):
    start = f"""
    class Finder:  # the C library, which is installed but not yet imported
        def find_spec(name, *_):
            return importlib.util.spec_from_loader(name, Finder) if name == "_rpi_ws281x" else None
        create_module, exec_module = (lambda _: c_library), id
    import importlib.util
    del sys.modules["_rpi_ws281x"]
    sys.meta_path.insert(0, Finder)
    from adafruit_sk6805.ws281x import use_for_rpi_ws281x
    use_for_rpi_ws281x(pin=GPIO, max_current_ma={limit})"""
    assert frames_on(PI4, gpio, start + LOW_LEVEL) == [bytes.fromhex(frame) * 2]


def test_the_real_unicornhat_library_gets_a_limit_and_moves_to_spi_on_a_pi_5():
    code = """
        from adafruit_sk6805.ws281x import use_for_rpi_ws281x
        use_for_rpi_ws281x(pin=10, max_current_ma=300)
        import unicornhat
        unicornhat.set_all(255, 255, 255)
        unicornhat.show()
    """
    if not importlib.util.find_spec("unicornhat"):
        pytest.skip("unicornhat is not installed")
    (frame,) = frames_on(PI5, 10, code)
    assert len(frame) == 192 and 290 < wire.draw_ma(frame, wire.SHEETS["WS2812B"]) <= 300


@pytest.mark.parametrize("name", ["num", "pin", "chip", "max_curent_ma", "max_current_ma"])
def test_a_bad_option_for_every_strip_is_named_at_once(name):
    with pytest.raises((TypeError, ValueError), match=name):
        ws281x.use_for_rpi_ws281x(**{name: "x"})
    assert "rpi_ws281x" not in sys.modules


def test_gpio_20_is_the_second_bus_and_no_bus_is_opened_twice():
    code = """
        opened = []
        pureio.os.open = lambda path, _: opened.append(path) or 99
        for _ in range(50):
            strip = PixelStrip(1, GPIO)
            strip.begin()
            strip[0] = 7
            strip.show()
            strip._cleanup()
        assert opened == [f"/dev/spidev{GPIO // 20}.0"], opened
    """
    assert frames_on(PI4, 10, code) == frames_on(PI4, 20, code) == [b"\0\0\7"] * 50


def test_power_is_a_gpio_number():
    code = """
        import digitalio
        switch = digitalio.DigitalInOut = mock.Mock()
        strip = PixelStrip(1, GPIO, power=23)
        strip.begin()
        for color, on in ((0, False), (1, True), (0, False), (0, False)):
            strip[0] = color
            strip.show()
            assert (switch.return_value.value is True) == on == bool(strip.current_ma)
        assert switch.call_args.args[0].id == 23
    """
    assert frames_on(PI4, 10, code) == [b"\0\0\1", bytes(3)]


def test_two_pins_in_turn_warn_once():
    said = on_pi_4("""
        c_library.ws2811_channel_t_gpionum_get = lambda _: now
        strips = {gpio: PixelStrip(1, gpio) for gpio in (18, 13)}
        for now in (18, 13) * 4:
            strips[now].begin()
            strips[now].show()
    """)
    assert said.returncode == 0, said.stderr
    assert said.stderr.count("restarts its driver") == 1 and "Chain" in said.stderr


@pytest.mark.parametrize(
    ("setup", "words"),
    [
        ("os.geteuid = lambda: 1000", "root"),
        ('del sys.modules["_rpi_ws281x"]', "pip install 'rpi_ws281x"),
    ],
)
def test_advice_is_in_the_programs_own_terms(setup, words):
    error = on_pi_4(f"{setup}\nPixelStrip(1, 18).begin()").stderr.rpartition("Error: ")[2]
    assert words in error and "GPIO 10" in error and "board.SPI()" not in error


@pytest.mark.parametrize("how", ["argument", "setter", "budget"])
def test_a_limit_on_an_assumed_chip_warns_once(how):
    def make(**options):
        options.update({"argument": {"max_current_ma": 1000}, "setter": {}}.get(how, budget))
        strip = ws281x.PixelStrip(100, 10, **options)
        for _ in range(2 * (how == "setter")):
            strip.max_current_ma = 900

    budget = {"budget": PowerBudget(1000)}
    (warning,) = caught(make)
    assert "12 mA" in str(warning.message) and "chip=ANY_NEOPIXEL" in str(warning.message)
    assert warning.filename == __file__ and not caught(lambda: make(chip=WS2812B))
    assert not caught(lambda: ws281x.PixelStrip(100, 10))
