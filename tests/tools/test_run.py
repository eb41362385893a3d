# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""sk6805 run, as a process: piped, in a terminal, and recording."""

import json
import os
import re
import signal
import subprocess
import textwrap

import pyte
import pytest
from PIL import Image, ImageSequence
from vcd.reader import TokenKind, tokenize

from ..support import wire
from ..support.process import COMMAND, call, environment, run_frames, succeed

FOREVER = """
    pixels = SK6805(board.D5, 3)
    while True:
        try:
            pixels.fill((255, 0, 0))
            time.sleep(0.005)
        except Exception:
            pass
"""
MATRIX = """
    pixels = SK6805(board.NEOPIXEL, 6, chip=EC3210R)
    for color in (0xFF0000, 0x0000FF):
        pixels[3] = color
        print("showing", color)
        time.sleep(0.1)
"""


@pytest.fixture
def program(tmp_path):
    def write(code):
        path = tmp_path / "code.py"
        path.write_text("import board, time\nfrom adafruit_sk6805 import *" + textwrap.dedent(code))
        return path

    return write


@pytest.mark.parametrize(
    "output", ["board.ANY_NAME", "board.SPI()", "busio.SPI(board.SCK, MOSI=board.GP3)"]
)
def test_json_is_one_line_a_frame(program, output):
    code = f"""
        import busio
        print("not JSON")
        with SK6805({output}, 2, chip=SIDE_F_RGBW, pixel_order="GWRB") as pixels:
            pixels[1] = (1, 2, 3, 255)
    """
    lit, dark = run_frames(program(code))
    assert (lit["data"], lit["faults"]) == ("0000000002ff0103", [])
    assert lit["current_ma"] == pytest.approx(0.6 + 12 + 5 * 6 / 255)
    assert (dark["data"], dark["current_ma"]) == ("00" * 8, 0.6)


@pytest.mark.parametrize("handler", ["except Exception", "except"])
def test_frames_stops_a_program_that_catches_errors(program, tmp_path, handler):
    path = program(FOREVER.replace("except Exception", handler))
    frames = run_frames(path, "--frames", 3, "--vcd", tmp_path / "a.vcd")
    assert [frame["data"] for frame in frames] == ["00ff00" * 3] * 3
    assert (tmp_path / "a.vcd").read_text().count("\n1!") == 3 * 72


def test_a_program_finds_its_own_modules_and_buttons(program, tmp_path):
    (tmp_path / "lib").mkdir()
    (tmp_path / "lib/palette.py").write_text("RED = 0xFF0000")
    code = """
        import digitalio, palette
        button = digitalio.DigitalInOut(board.BUTTON)
        button.switch_to_input(digitalio.Pull.UP)
        SK6805(board.D5, 1).fill(palette.RED * button.value)
    """
    assert [frame["data"] for frame in run_frames(program(code))] == ["00ff00"]


def test_piped_output_is_plain_and_needs_no_extra(program, tmp_path):
    for name in ("numpy", "PIL", "matplotlib"):
        (tmp_path / f"{name}.py").write_text("raise ImportError")
    env = environment()
    env["PYTHONPATH"] += os.pathsep + str(tmp_path)
    out = succeed(*COMMAND, "run", program(FOREVER), "--frames", 1, env=env)
    assert out == "frame 1  D5  15.9 mA  ff0000 ff0000 ff0000\n"


@pytest.mark.parametrize(
    ("stop", "status"),
    [
        (lambda p: p.stdout.close(), 0),
        (lambda p: p.send_signal(signal.SIGINT), 130),
        (lambda p: p.terminate(), 143),
    ],
    ids=["the reader leaves", "Ctrl-C", "SIGTERM"],
)
def test_it_stops_quietly_and_keeps_the_recording(program, tmp_path, stop, status):
    command = [*COMMAND, "run", program(FOREVER), "--gif", tmp_path / "a.gif"]
    with subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        env=environment(),
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # noqa: PLW1509
    ) as process:
        assert process.stdout.readline().startswith(b"frame 1")
        stop(process)
        assert process.wait(60) == status
        summary = rb"\d+ frames?: peak 15\.9 mA.*\nD5: .*\nThe heaviest .*\n"
        assert re.fullmatch(summary, process.stderr.read())
    with Image.open(tmp_path / "a.gif") as image:
        assert image.convert("RGB").getpixel((20, 20)) == (255, 0, 0)


def test_each_strip_of_a_chain_is_drawn_with_its_own_chip(program):
    code = """
        from adafruit_sk6805 import WS2812B
        from adafruit_sk6805.outputs.chain import Chain
        from adafruit_sk6805.outputs.spi import SPIOutput
        line = Chain(SPIOutput(board.SPI(), invert=True))
        keys = SK6805(line, 1, chip=WS2812B, pixel_order="RGB")
        glow = SK6805(line, 2, chip=SIDE_F_RGBW, max_current_ma=12.6)
        keys.fill((255, 0, 0))
        glow.fill((0, 0, 0, 255))
    """
    first, second = run_frames(program(code))
    assert (first["current_ma"], first["limited"], second["limited"]) == (13.2, False, True)
    assert second["data"] == "ff0000" + "0000007f" * 2 and not second["faults"]
    assert second["chips"] == [["WS2812B-V5", 1], ["SK6805SIDE-FRGBW-BW-P6", 2]]
    assert "ff0000 | 0000007f 0000007f" in succeed(*COMMAND, "run", program(code))


def test_stopping_inside_a_task(program):
    code = """
        import asyncio
        async def blink(pixels):
            while True:
                pixels.fill(1)
                await asyncio.sleep(0)
        async def main():
            await asyncio.gather(blink(SK6805(board.D1, 1)), blink(SK6805(board.D2, 1)))
        asyncio.run(main())
    """
    done = call(*COMMAND, "run", program(code), "--frames", 3)
    assert (done.returncode, done.stdout.count("\n"), done.stderr.count("\n")) == (0, 3, 3)


def test_an_error_shows_the_programs_own_traceback(program):
    done = call(*COMMAND, "run", program("\nSK6805(board.D5, 1).fill(nothing)"))
    assert done.returncode == 1 and "NameError" in done.stderr
    assert 'code.py", line 3' in done.stderr and "runpy" not in done.stderr


@pytest.mark.parametrize(
    ("colorterm", "code"), [("truecolor", b"48;2;0;0;255m"), ("", b"48;5;21m")]
)
def test_in_a_terminal(program, colorterm, code):
    pty = pytest.importorskip("pty")
    ours, theirs = pty.openpty()
    command = [*COMMAND, "run", program(MATRIX), "--width", "3", "--serpentine"]
    env = environment(COLUMNS="80", LINES="24", NO_COLOR="", COLORTERM=colorterm, WT_SESSION="")
    subprocess.run(command, stdout=theirs, stderr=theirs, env=env, check=True, timeout=60)
    screen = pyte.Screen(80, 24)
    os.set_blocking(ours, False)
    pyte.ByteStream(screen).feed(sent := os.read(ours, 1 << 16))
    assert code in sent and (b"48;2;" in sent) == bool(colorterm)
    os.close(ours), os.close(theirs)
    lines = [line.strip() for line in screen.display]
    assert lines[:4] == ["showing 16711680", "showing 255", ". . .", ". ."] and not any(lines[8:])
    assert lines[6].endswith(" x SK6805-EC3210R")
    assert lines[5].startswith("2 frames: peak 6.5 mA")
    assert "6.5 mA" in lines[4] and "frames/s" in lines[4]
    assert [screen.buffer[3][x].bg for x in (0, 2, 4)] == ["000000", "000000", "0000ff"]
    assert not screen.cursor.hidden


@pytest.mark.parametrize(("options", "column"), [((), 0), (("--serpentine",), 2)])
def test_gif(program, tmp_path, options, column):
    succeed(*COMMAND, "run", program(MATRIX), "--width", 3, *options, "--gif", tmp_path / "a.gif")
    with Image.open(tmp_path / "a.gif") as image:
        at = image.width * (2 * column + 1) // 6, image.height * 3 // 4
        colors = [frame.convert("RGB").getpixel(at) for frame in ImageSequence.Iterator(image)]
    assert colors == [(255, 0, 0), (0, 0, 255)]


def test_a_gif_never_draws_more_light_darker(program, tmp_path):
    code = "\nimport neopixel\nneopixel.NeoPixel(board.D5, 4)[:] = 0, 1, 0x010101, 0x020202"
    succeed(*COMMAND, "run", program(code), "--gif", tmp_path / "a.gif")
    with Image.open(tmp_path / "a.gif") as image:
        drawn = [image.convert("RGB").getpixel((32 * x + 20, 20)) for x in range(4)]
    assert len(set(drawn)) == 4 and all(list(each) == sorted(each) for each in zip(*drawn))


def test_vcd_is_read_by_another_parser_and_passes_check(program, tmp_path, sk6805):
    path = tmp_path / "a.vcd"
    sent = [frame["data"] for frame in run_frames(program(MATRIX), "--vcd", path)]
    edges = []
    with path.open("rb") as file:
        for token in tokenize(file):
            if token.kind is TokenKind.CHANGE_TIME:
                now_ns = token.data * 10
            elif token.kind is TokenKind.CHANGE_SCALAR:
                edges.append(now_ns)
    frames = wire.decode(wire.edge_pulses(edges[1:]), wire.SHEETS["EC3210R"])
    assert [frame.hex() for frame in frames] == sent and len(sent) == 2
    status, out, _ = sk6805("check", path, "--chip", "ec3210r", "--json")
    assert (status, json.loads(out)["verdict"], json.loads(out)["frames"]) == (0, "ok", sent)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["missing.py"], "not a file"),
        (["code.py", "--serpentine"], "--width"),
        (["code.py", "--frames", "0"], "from 1"),
        (["code.py", "--set", "D1=on"], "D1=0@0.3"),
        (["code.py", "--gif", "nowhere/a.gif"], "not a folder"),
        (["code.py", "--vcd", "code.py"], "already used"),
    ],
)
def test_refusals(program, tmp_path, monkeypatch, sk6805, arguments, cause):
    program("\nraise SystemExit(7)")
    monkeypatch.chdir(tmp_path)
    status, _, err = sk6805("run", *arguments)
    assert status == 2 and cause in err
