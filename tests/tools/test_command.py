# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What the commands share, and plan and chips."""

import json
import sys

import pytest

from adafruit_sk6805 import EC10, SK6805

from ..support import wire
from ..support.spidev import fake_spidev


@pytest.fixture
def plan(sk6805):
    return lambda *arguments: json.loads(sk6805("plan", "--json", *arguments).out)


@pytest.mark.parametrize(
    "command", ["run", "check", "plan", "chips", "doctor", "install", "selftest"]
)
def test_help_has_an_example(sk6805, command):
    status, out, _ = sk6805(command, "--help")
    assert status == 0 and "--json" in out and f"example:\n  sk6805 {command} " in out


@pytest.mark.parametrize(
    ("typed", "part"),
    [
        ("ec10", "SK6805-EC10-000"),
        ("SK6805-EC10", "SK6805-EC10-000"),
        ("sk6805 ec10 000", "SK6805-EC10-000"),
        ("side-f", "SK6805SIDE-FRGBW-BW-P6"),
        ("SIDE_F_RGBW", "SK6805SIDE-FRGBW-BW-P6"),
        ("ec3210r", "SK6805-EC3210R"),
        ("sk6812", "SK6812-EC3210R"),
        ("ec1", "SK6805-EC10-000"),
        ("ec15", "SK6805-EC15"),
        ("mini", "SK6805MINI"),
        ("sk6812mini-e", "SK6812MINI-E"),
        ("2427", "SK6805-2427"),
        ("ws2812b", "WS2812B-V5"),
        ("neopixel", "any NeoPixel"),
        ("NeoPixel RGBW", "any RGBW NeoPixel"),
    ],
)
def test_chip_names(plan, typed, part):
    assert plan("--chip", typed, "-n", 1)["chip"] == part


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--chip ec3210 -n 1", "EC3210R, EC3210F"),
        ("--chip ws2812 -n 1", "WS2812B, WS2812B_2020"),
        ("--chip apa102 -n 1", "not a known chip"),
        ("--chip ec10 -n 0", "from 1 to 100000"),
        ("--chip ec10 -n 1 --supply-ma nan", "not a number"),
        ("--chip ec10 -n 100 --supply-ma 29", "30 mA when dark"),
    ],
)
def test_refusals(sk6805, arguments, cause):
    status, _, err = sk6805("plan", *arguments.split())
    assert status == 2 and cause in err


@pytest.mark.parametrize(
    ("module", "arguments"),
    [
        ("numpy", ["check", "a.sr", "--chip", "ec10"]),
        ("matplotlib", ["check", "a.sr", "--chip", "ec10", "--plot", "a.png"]),
        ("PIL", ["run", __file__, "--gif", "a.gif"]),
    ],
)
def test_a_missing_extra_says_how_to_install_it(sk6805, monkeypatch, module, arguments):
    monkeypatch.setitem(sys.modules, module, None)
    status, _, err = sk6805(*arguments)
    assert status == 2 and module in err and 'pip install ".[tools]"' in err


def test_chips(sk6805):
    listed = {chip["constant"]: chip for chip in json.loads(sk6805("chips", "--json").out)}
    assert {name: tuple(chip["t1h_ns"]) for name, chip in listed.items()} == {
        name: sheet.t1h for name, sheet in wire.SHEETS.items()
    }
    text = sk6805("chips").out
    assert "5/5/5/12" in text and "580-1000" in sk6805("chips", "--timing").out
    assert [line.split()[0] for line in text.splitlines() if "second-hand" in line] == [
        "EC15",
        "EC20",
        "SK6812_RGBW",
        "ANY_NEOPIXEL",
        "ANY_NEOPIXEL_RGBW",
    ]


def test_plan_gives_current_and_the_brightness_that_fits(sk6805, plan):
    arguments = "--chip", "ec10", "-n", 100, "--supply-ma", 200
    found = plan(*arguments)
    assert (found["idle_ma"], found["full_white_ma"], found["full_white_w"]) == (30, 1530, 7.65)
    assert found["max_brightness"] == 29 / 256
    text = sk6805("plan", *arguments).out
    assert "1530 mA, 7.65 W" in text and "brightness 0.113" in text


@pytest.mark.parametrize(("chip", "rate"), [("ec10", 33.7), ("side-f", 25.3)])
def test_plan_gives_the_wires_frame_rate(plan, chip, rate):
    assert plan("--chip", chip, "-n", 1024)["max_frames_per_s"] == pytest.approx(rate, abs=0.1)


def test_plan_counts_the_encoding_where_it_is_measured_and_says_where_not(sk6805, plan):
    found = plan("--chip", "ec10", "-n", 1024)["platforms"]
    spi, pio, other = found["RP2040"]["SPI"], found["RP2040"]["PIO"], found["RP2350"]["SPI"]
    assert 17 < spi["frames_per_s"] < 20 and 33 < pio["frames_per_s"] < 34
    assert (spi["frames_per_s_basis"], other["frames_per_s_basis"]) == ("measured", "wire")
    assert (
        f"up to {other['frames_per_s']:.1f}"
        in sk6805("plan", "--chip", "ec10", "-n", 1024, "--platforms").out
    )


def test_plan_gives_the_ram(sk6805, plan):
    short, long = (plan("--chip", "ec10", "-n", n)["platforms"] for n in (1000, 11000))
    assert long["RP2040"]["PIO"]["ram_bytes"] - short["RP2040"]["PIO"]["ram_bytes"] == 157_500
    assert [p["RP2040"]["PIO"]["too_much_ram"] for p in (short, long)] == [False, True]
    assert short["Raspberry Pi 4"]["SPI"]["ram_bytes"] is None
    text = sk6805("plan", "--chip", "ec10", "-n", 1000, "--platforms").out
    assert "more RAM than it has" in text  # a SAMD21
    ((output, samd21),) = plan("--chip", "ec10", "-n", 30)["platforms"]["SAMD21"].items()
    assert (output, samd21["edition"], samd21["too_much_ram"]) == ("bitbang", "small", False)


def test_plan_counts_the_time_of_an_nrfs_spi(plan):
    spi = plan("--chip", "ec3210r", "-n", 40)["platforms"]["nRF52840"]["SPI"]
    assert spi["frames_per_s_basis"] == "measured" and 70 < spi["frames_per_s"] < 100


@pytest.mark.parametrize(
    ("name", "offered"), [("pico", True), ("esp32", True), ("gemma", False), ("pi4", False)]
)
def test_plan_offers_the_small_edition_where_it_is_a_choice(sk6805, name, offered):
    text = " ".join(sk6805("plan", "--chip", "ec10", "-n", 8, "--board", name).out.split())
    assert ("--edition small needs 8 KB, but has only a pin's fixed pulses" in text) == offered


def test_plan_knows_the_longest_transfers(plan):
    found = plan("--chip", "ec10", "-n", 6000)["platforms"]
    assert "65532" in found["Raspberry Pi 4"]["SPI"]["faults"][0]
    assert "65535" in found["RP2040"]["SPI"]["faults"][0] and found["Raspberry Pi 5"]["SPI"]["ok"]
    assert not plan("--chip", "ec10", "-n", 22000)["platforms"]["Raspberry Pi 5"]["bitbang"]["ok"]


def test_plan_agrees_with_what_reaches_the_kernel(plan):
    found = plan("--chip", "ec10", "-n", 1024)
    with fake_spidev(found["spidev_bufsiz"]) as (spi, messages):
        SK6805(spi, 1024, chip=EC10).show()
    assert [len(data) for data, _ in messages] == [found["spi_transfer_bytes"]]


def test_plan_says_which_outputs_meet_the_chip(plan):
    def good(chip, n):
        platforms = plan("--chip", chip, "-n", n)["platforms"]
        return {
            name: [k for k, v in outputs.items() if v["ok"]] for name, outputs in platforms.items()
        }

    strict, loose = good("ec3210r", 30), good("ec10", 30)
    assert strict["RP2040"] == ["PIO", "SPI"] and loose["RP2040"] == ["PIO", "SPI", "bitbang"]
    assert strict.pop("SAMD21") == []
    assert all("SPI" in outputs and "bitbang" not in outputs for outputs in strict.values())
    assert loose["Raspberry Pi 4"] == ["SPI"] and loose["Raspberry Pi 5"] == ["SPI", "bitbang"]
    assert good("ec3210r", 1024)["ESP32"] == []


def test_an_ambiguous_chip_lists_only_those_that_match(sk6805):
    err = sk6805("plan", "--chip", "sk6805", "-n", 1).err
    assert "EC10" in err and "SK6805_2427" in err and "2812" not in err and "6812" not in err


@pytest.mark.parametrize(
    "command",
    [
        "chips",
        "chips --timing",
        "plan --chip ec3210r -n 100000 --supply-ma 50000",
        "plan --chip sk6812_rgbw -n 300",
        *(
            f"{name} --help"
            for name in ("", "run", "check", "plan", "chips", "doctor", "install", "selftest")
        ),
    ],
)
def test_it_fits_80_columns(sk6805, monkeypatch, command):
    monkeypatch.setenv("COLUMNS", "80")
    lines = sk6805(*command.split()).out.splitlines()
    assert max(map(len, lines)) < 80
    assert not command.startswith("chips") or len(lines) < 24
    assert "-n" not in command.split() or any("Full white" in line for line in lines[-10:])


def test_plan_is_short_and_gives_a_batterys_hours(sk6805, plan):
    build = "--chip", "ws2812b", "-n", 100, "--supply-ma", 300, "--battery-mah", 600
    assert plan(*build)["chip"] == "WS2812B-V5" and plan(*build)["battery"] == {
        "mah": 600,
        "dark_hours": 10,
        "full_white_hours": pytest.approx(600 / 3660),
        "limited_hours": 2,
        "switch_saves_mah_a_day": 1440,
    }
    text = sk6805("plan", *build).out
    assert "10.0 hours when dark, 10 minutes at full white" in text and "1440 mAh" in text
    assert len(text.splitlines()) < 15 and "RP2040" not in text


def test_plan_counts_a_samd21s_short_last_bit(plan):
    found = {
        chip: plan("--chip", chip, "-n", 1)["platforms"]["SAMD21"]["bitbang"]
        for chip in ("ec15", "ec10")
    }
    assert found["ec15"]["ok"] and found["ec15"]["waveform"]["t1h_ns"] == 705
    assert found["ec10"]["faults"] == [
        "in each byte's last bit, period is 1085 ns, outside 1200-30000 ns"
    ]


def test_plan_leaves_room_under_a_supplys_rating(sk6805):
    def said(supply_ma):
        text = sk6805("plan", "--chip", "neopixel", "-n", 300, "--supply-ma", supply_ma).out
        return " ".join(text.split())

    assert "max_current_ma=5000, or 4000 if 5000 mA is the supply's own rating" in said(5000)
    assert "no room to spare" in said(310)


def test_plan_for_several_wires(sk6805, plan):
    build = "--chip", "ec10", "-n", 4096, "--wires", 8
    found, one = plan(*build), plan("--chip", "ec10", "-n", 512)
    for key in ("max_frames_per_s", "spi_transfer_bytes", "spidev_bufsiz"):
        assert found[key] == one[key]
    assert found["full_white_ma"] == pytest.approx(8 * one["full_white_ma"])
    ours, alone = (each["platforms"]["Raspberry Pi 4"]["SPI"] for each in (found, one))
    assert ours["frames_per_s"] == pytest.approx(alone["frames_per_s"] / 8)
    assert found["platforms"]["RP2040"]["PIO"]["ok"]
    assert "8 state machines" in plan(*build[:-1], 9)["platforms"]["RP2040"]["PIO"]["faults"][0]
    assert "66.7 frames/s on PIO, and 8.3 where" in sk6805("plan", *build).out
    assert sk6805("plan", "--chip", "ec10", "-n", 2, "--wires", 3).status == 2


def test_plan_gives_the_steady_factor_and_says_which_white_it_means(sk6805):
    arguments = "plan", "--chip", "side-f", "-n", 72, "--supply-ma", 450
    found = json.loads(sk6805(*arguments, "--json").out)
    # 428.4 mA above idle is level 56 of 72 x 27 mA, or level 126 of 72 x 12 mA.
    assert (found["steady_factor"], found["white_led_max_brightness"]) == (57 / 256, 127 / 256)
    text = " ".join(sk6805(*arguments).out.split())
    assert "0.222 on all four channels, and 0.496 on the white LED alone" in text
    assert "steady_limit=True sends every frame at 0.222" in text


@pytest.mark.parametrize(
    ("name", "chip", "output"),
    [
        ("Pico", "ec3210r", "board.GP22"),
        ("Raspberry Pi Pico 2", "ec10", "board.GP22"),
        ("ESP32-S3", "ec3210r", "busio.SPI(pin.GPIO5, MOSI=pin.GPIO4)"),
        ("esp32", "ec10", "pin.GPIO4"),
        ("nRF52840", "ec3210r", "busio.SPI(pin.P0_03, MOSI=pin.P0_02)"),
        ("SAMD21", "ec15", "board.D1"),
        ("samd51", "ec10", "board.SPI()"),
        ("PI4", "neopixel", "board.SPI()"),
    ],
)
def test_plan_gives_a_boards_first_lines(sk6805, plan, tmp_path, name, chip, output):
    arguments = "--board", name, "--chip", chip, "-n", 30
    advice, text = plan(*arguments)["board"], sk6805("plan", *arguments).out
    program = "\n".join(advice["program"])
    assert f"output = {output}\n" in program and text.endswith(program + "\n")
    assert advice["meets_datasheet"] and f"  {advice['most_pixels']}" in text
    assert ("Free RAM" in text) == (name != "PI4") and max(map(len, text.splitlines())) < 80
    (tmp_path / "code.py").write_text(program + "\npixels.fill(0xFFFFFF)")
    done = sk6805("run", tmp_path / "code.py", "--json")
    assert 290 < json.loads(done.out)["current_ma"] <= 300


def test_plan_says_when_a_board_cannot_hold_a_strip_or_is_unknown(sk6805, plan):
    build = "plan", "--chip", "ec3210r", "--board"
    assert "128; 129 is too many" in sk6805(*build, "nrf52840", "-n", 129).out
    assert "choose from pico," in sk6805(*build, "uno", "-n", 1).err
    assert "lower --wires" in sk6805(*build, "esp32", "-n", 9, "--wires", 2).err
    assert "GP21], lengths=(5, 4))" in sk6805(*build, "pico", "-n", 9, "--wires", 2).out
    assert "max_current_ma=1000)" in sk6805(*build, "pico", "-n", 2000).out
    stm32 = plan(*build[1:], "stm32", "-n", 1)["board"]
    assert "interrupt" in stm32["doubt"] and not stm32["faults"]
    assert "datasheet, but an interrupt" in sk6805(*build, "stm32", "-n", 1).out


def test_plan_knows_what_a_usb_port_leaves(sk6805):
    text = " ".join(sk6805("plan", "--chip", "ec10", "-n", 30, "--supply-ma", 500).out.split())
    assert "or 300 for a USB port that also powers the board" in text


@pytest.mark.filterwarnings("error")
def test_plan_gives_a_tiny_steady_factor_without_the_drivers_warning(plan):
    assert plan("--chip", "neopixel", "-n", 256, "--supply-ma", 300)["steady_factor"] == 1 / 256
