# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Each emulated chip, judged at the pin beside what the driver says that it sends."""

import json
import textwrap

import pytest

from ..support import boards, firmware, heap, wire
from ..support.boards import NRF52840, RP2040, RP2350, SAMD21
from ..support.process import COMMAND, succeed
from ..support.wire import SHEETS

NRF_SPI = "busio.SPI(pin.P0_03, MOSI=pin.P0_02)"
RP2_OUTPUTS = {
    "PIO": "pin.GPIO2",
    "SPI": "busio.SPI(pin.GPIO6, MOSI=pin.GPIO7)",
    "bitbang": "BitbangOutput(pin.GPIO2)",
}
OUTPUTS = {
    RP2040: RP2_OUTPUTS,
    RP2350: RP2_OUTPUTS,
    NRF52840: {
        "SPI": NRF_SPI,
        "second SPI": f"(other_bus(), {NRF_SPI})[1]",
        "bitbang": "pin.P0_02",
    },
}
START = """
import busio
from microcontroller import pin
import adafruit_sk6805 as driver
from adafruit_sk6805.outputs.bitbang import BitbangOutput
def other_bus():
    return busio.SPI(pin.P0_28, MOSI=pin.P0_29)
"""
ANY_PULSES = wire.Sheet((150, 450), (550, 1100), 0, 0, 0, 200, "G", (5,), 0)


def run(board, code, **options):
    return firmware.run(START + textwrap.dedent(code), board=board, compiled=True, **options)


def pulses_of(result, board):
    """Only the nRF's emulator puts SPI on the pin. The others give its bytes and its clock."""
    if result.edges[board.pin]:
        return wire.edge_pulses(result.edges[board.pin])
    found = []
    for hz in dict.fromkeys(hz for hz, _ in result.spi):
        found += wire.spi_pulses([byte for each, byte in result.spi if each == hz], hz)[1]
    return found


def is_inside(pulses, sheet):
    try:
        wire.decode(pulses, sheet)
    except AssertionError:
        return False
    return True


@pytest.mark.parametrize(
    ("board", "output"), [board.param(name) for board in OUTPUTS for name in OUTPUTS[board]]
)
def test_the_first_five_get_the_pulses_that_the_driver_reports(board, output):
    code = f"""
        output = {OUTPUTS[board][output]}
        for name in {wire.FIRST_FIVE}:
            pixels = driver.SK6805(output, 2, chip=getattr(driver, name), on_bad_timing="ignore")
            pixels.fill((0xA5, 0x0F, 0x81, 0xF0))
            print((tuple(pixels.waveform), pixels.timing_faults))
            pixels.deinit(keep_lit=True)
    """
    result = run(board, code)
    pulses = pulses_of(result, board)
    for name, ((t0h, t0l, t1h, t1l, _), faults) in zip(wire.FIRST_FIVE, result.values):
        sheet = SHEETS[name]
        frame = b"\x0f\xa5\x81\xf0"[: len(sheet.order)] * 2
        own, pulses = pulses[: 8 * len(frame)], pulses[8 * len(frame) :]
        assert wire.decode(own, ANY_PULSES) == [frame]
        for got, wanted in zip(own[:-1], wire.pulses_for(frame, (t0h, t0l), (t1h, t1l))):
            assert got == pytest.approx(wanted, abs=10), name
        assert is_inside(own, sheet) == (not faults), name
        assert output == "bitbang" or not faults
    assert len(result.values) == 5 and not pulses


@SAMD21.needed
def test_a_samd21_sends_the_first_five_the_pulses_that_plan_reports():
    code = f"""
        import adafruit_sk6805 as driver, microcontroller
        for name in {wire.FIRST_FIVE}:
            pixels = driver.SK6805(microcontroller.pin.{SAMD21.pin}, 1, chip=getattr(driver, name))
            pixels.fill((0xA5, 0x0F, 0x81, 0xF0)[: pixels.bpp])
            pixels.deinit(keep_lit=True)
    """
    result = firmware.run(code, ["adafruit_pixelbuf"], compiled=True, small=True, board=SAMD21)
    pulses = wire.edge_pulses(result.edges[SAMD21.pin])
    assert wire.decode(pulses, ANY_PULSES) == [b"\x0f\xa5\x81"] * 4 + [b"\x0f\xa5\x81\xf0"]
    for at, name in zip(range(0, 120, 24), wire.FIRST_FIVE):
        said = plan("samd21", name, 1)["platforms"]["SAMD21"]["bitbang"]
        own = pulses[at : at + 8 * len(SHEETS[name].order)]
        highs = [high for high, _ in own]
        wanted = said["waveform"]["t0h_ns"], said["waveform"]["t1h_ns"]
        assert (min(highs), max(highs)) == pytest.approx(wanted, abs=25)
        assert is_inside(own, SHEETS[name]) == said["ok"]


def plan(board_name, chip, n):
    arguments = "--board", board_name, "--chip", chip, "-n", n, "--json"
    return json.loads(succeed(*COMMAND, "plan", *arguments))


@pytest.mark.parametrize(
    ("board", "chip"), [board.param(chip) for board in boards.ALL for chip in ("EC3210R", "EC10")]
)
def test_the_lines_that_plan_prints_light_as_many_pixels_as_it_says_fit(board, chip):
    most = plan(board.name, chip, 1)["board"]["most_pixels"]
    for n in (8, most):
        advice = plan(board.name, chip, n)["board"]
        code = "\n".join([*advice["program"], "pixels.fill((0, 0, 255))", "pixels.wait()"])
        pins = [22 if board in (RP2040, RP2350) else board.pin]
        if board is SAMD21:  # not each of which has a D1
            code = "from microcontroller import pin\n" + code.replace(
                "board.D1", f"pin.{board.pin}"
            )
        small = {"small": board is SAMD21, "libraries": ["adafruit_pixelbuf"] * (board is SAMD21)}
        options = {"pins": pins, "max_edges": 3000, "compiled": True, **small}
        result = firmware.run(code, board=board, **options)
        sheet = SHEETS[chip] if advice["meets_datasheet"] else ANY_PULSES
        edges = max(result.edges.values(), key=len)[-48 * n :] if n == 8 else None
        if edges:
            (frame,) = wire.decode(wire.edge_pulses(edges), sheet)
            assert frame == bytes((0, 0, frame[2])) * n and frame[2]
        assert max(map(len, result.edges.values())) >= min(3000, 48 * n) and not result.text


@pytest.mark.parametrize(
    ("chip", "n"),
    [("EC10", 8), ("EC3210R", 60), ("ANY_NEOPIXEL", 30), ("SK6812_RGBW", 60), ("EC10", 144)],
)
@pytest.mark.parametrize(
    ("board", "output"),
    [b.param(name) for b in (RP2040, NRF52840) for name in OUTPUTS[b] if name != "second SPI"],
)
def test_a_strip_lights_in_the_ram_that_plan_gives(board, output, chip, n):
    found = plan(board.name, chip, n)
    ram_bytes = found["platforms"][found["board"]["platform"]][output]["ram_bytes"]
    target = OUTPUTS[board][output]
    code = f"""
import busio, gc
from microcontroller import pin
def light():
    from adafruit_sk6805 import {chip}, SK6805
    {"from adafruit_sk6805.outputs.bitbang import BitbangOutput" * (output == "bitbang")}
    SK6805({target}, {n}, chip={chip}, max_current_ma={4 * n}).fill((255, 80, 0))
{heap.SQUEEZE.format(ram_bytes)}"""
    result = firmware.run(code, board=board, compiled=True, pins=(), exact=False)
    assert result.text.splitlines()[-1] == "True"


@NRF52840.needed
@pytest.mark.parametrize("bus", ["SPI", "second SPI"])
def test_an_nrf_lights_450_pixels_over_spi(bus):
    code = f"""
        options = dict(chip=driver.EC3210R, max_current_ma=500, on_bad_timing="ignore")
        pixels = driver.SK6805({OUTPUTS[NRF52840][bus]}, 450, **options)
        pixels.fill(0xFFFFFF)
        print(pixels.timing_faults)
    """
    result, sheet = run(NRF52840, code), SHEETS["EC3210R"]
    (faults,), (hz,) = result.values, {hz for hz, _ in result.spi}
    assert wire.spi_frame([byte for _, byte in result.spi], hz, sheet) == bytes([14]) * 1350
    assert is_inside(pulses_of(result, NRF52840), sheet) == (bus != "SPI") == (not faults)


@NRF52840.needed
@pytest.mark.parametrize("n", [120, 128, 129])
def test_a_pause_in_the_closing_reset_is_no_fault(n):
    code = f"""
        pixels = driver.SK6805({NRF_SPI}, {n}, chip=driver.EC3210R, on_bad_timing="ignore")
        pixels.fill(0x0FA5FF)
        print(pixels.timing_faults)
    """
    result = run(NRF52840, code)
    inside = is_inside(pulses_of(result, NRF52840), SHEETS["EC3210R"])
    assert inside == (n <= 128) == (result.values == [()])


@NRF52840.needed
def test_an_nrfs_warning_gives_a_line_that_mends_it():
    warning = run(NRF52840, "driver.SK6805(pin.P0_02, 1, chip=driver.EC3210R)").text
    line = warning[warning.index("busio.SPI(") : warning.index(" in its place")]
    code = f"""
        import board, microcontroller
        an_unused_pin = pin.P0_03
        driver.SK6805({line}, 1, chip=driver.EC3210R).fill(0x010203)
    """
    result = run(NRF52840, code)
    assert wire.decode(pulses_of(result, NRF52840), SHEETS["EC3210R"]) == [b"\2\1\3"]
    assert not result.text
