# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The examples for Linux under plain Python, which does not blank the LEDs for them."""

import contextlib
import itertools
import os
import pty
import re
import runpy
import select
import shlex
import signal
import socket
import subprocess
import sys
import time
import types

import pytest
from PIL import Image
from sacn import DataPacket

from ..support import samples, wire
from ..support.process import ROOT, environment
from ..support.raspberry_pi import PI, PI4, PI5

FOR_LINUX = [sample.name for sample in samples.examples() if sample.where == "linux"]
FOR_LINUX.append("lamp")


class Example:
    """A running example, with some of the settings at its top changed."""

    def __init__(self, folder, name, *arguments, **settings):
        code = (ROOT / f"examples/sk6805_{name}.py").read_text()
        if name == "lamp":
            settings["PIN"] = "board.SPI()"
        if name == "sacn":
            with socket.socket(type=socket.SOCK_DGRAM) as probe:
                probe.bind(("127.0.0.1", 0))
                self.address = settings["ADDRESS"] = probe.getsockname()
        for setting, value in settings.items():
            code, count = re.subn(rf"(?m)^{setting} = .*", f"{setting} = {value}", code)
            assert count == 1
        (folder / "code.py").write_text("from adafruit_sk6805 import *\n" + code)
        command = [
            sys.executable,
            "-m",
            "tests.support.plain_python",
            folder / "code.py",
            *arguments,
        ]
        self.process = subprocess.Popen(
            command, stdout=subprocess.PIPE, env=environment(), text=True
        )
        lines = (line for line in self.process.stdout if line.startswith("frame "))
        self.frames = (bytes.fromhex(line[6:]) for line in lines)

    def until(self, wanted):
        """Return the frames up to the first that is wanted."""
        seen, deadline = [], time.monotonic() + 60
        for frame in self.frames:
            seen.append(frame)
            if wanted(frame):
                return seen
            assert time.monotonic() < deadline, seen[-1].hex()
        pytest.fail("the example has ended")

    def send(self, message):
        with socket.socket(type=socket.SOCK_DGRAM) as sender:
            sender.sendto(message, self.address)


@pytest.fixture
def start(tmp_path):
    started = []

    def run(name, *arguments, **settings):
        started.append(Example(tmp_path, name, *arguments, **settings))
        if name == "sacn":
            next(started[-1].frames)  # it is listening
        return started[-1]

    yield run
    for example in started:
        example.process.kill()
        example.process.communicate()


def packet(levels, universe=1, at=0, replacement=b"", sender=0, **options):
    made = DataPacket((sender,) * 16, "test", universe, tuple(levels), **options)
    message = bytearray(made.getBytes())
    message[at : at + len(replacement)] = replacement
    return message


@pytest.mark.parametrize("how", [signal.SIGTERM, signal.SIGINT])
@pytest.mark.parametrize("name", FOR_LINUX)
def test_every_example_ends_dark_when_it_is_stopped(start, name, how):
    name = name.removeprefix("sk6805_")
    example = start(name, *[ROOT / "docs/figures/demo.gif"] * (name == "gif_player"))
    if name == "sacn":
        example.send(packet([9] * 510))
    example.until(any)
    example.process.send_signal(how)
    if how == signal.SIGTERM:
        example.process.send_signal(how)  # as the timeout command does
    assert not any(list(example.frames)[-1])
    assert example.process.wait(60) == 0 or how == signal.SIGINT


def test_sacn_drops_what_is_damaged_or_not_for_display(start):
    example = start("sacn", COUNT=2, DARK_AFTER_S=600)
    example.send(packet([1, 2, 3] * 2))
    white, next_one = [255] * 6, {"sequence": 1}
    for message in (
        packet(white, at=44, replacement=b"\xff\xfe", **next_one),  # a name that is not UTF-8
        packet(white, at=113, replacement=b"\0\0", **next_one),  # universe 0
        packet(white, at=108, replacement=b"\xff", **next_one),  # priority 255
        packet(white, previewData=True, **next_one),
        packet(white, streamTerminated=True, sender=1),
        packet(white, dmxStartCode=0xDD, **next_one),
        packet(white, priority=99, sender=2),
        packet(white, universe=2, **next_one),
        packet(white, **next_one)[:60],
        b"",
    ):
        example.send(message)
        time.sleep(0.03)
    example.send(packet([4, 5, 6] * 2, **next_one))
    seen = example.until(lambda frame: frame == b"\5\4\6" * 2)
    assert set(seen) <= {bytes(6), b"\2\1\3" * 2, b"\5\4\6" * 2}


class Desk:
    """The sACN example on a fake socket and clock. `hear` gives it packets, one a frame."""

    def __init__(self, monkeypatch, **settings):
        self.options, self.now, output = [], 0, wire.Recorder()
        self.code = (ROOT / "examples/sk6805_sacn.py").read_text()
        for setting, value in settings.items():
            self.code = re.sub(rf"(?m)^{setting} = .*", f"{setting} = {value}", self.code)
        monkeypatch.setitem(sys.modules, "board", types.SimpleNamespace(SPI=lambda: output))
        monkeypatch.setattr(socket, "socket", lambda *_: contextlib.nullcontext(self))
        monkeypatch.setattr(signal, "signal", lambda *_: None)
        monkeypatch.setattr(time, "monotonic", lambda: self.now)
        self.frames, self.bind, self.settimeout = output.frames, id, id

    def setsockopt(self, *option):
        self.options.append(option)

    def recv(self, _):
        self.now += 0.011
        if not self.messages:
            raise EOFError
        if message := self.messages.pop(0):
            return bytes(message)
        raise socket.timeout

    def hear(self, *messages):
        """Return the levels that were in each frame, without the frames that repeat."""
        self.messages = list(messages)
        with pytest.raises(EOFError):
            exec(self.code, {})
        levels = (sorted(set(frame)) for frame in self.frames[1:-1])
        return [each for each, _ in itertools.groupby(levels)]


def sent(level, sequence, universe=1, **options):
    return packet([level] * 510, universe, sequence=sequence, **options)


def test_sacn_drops_a_late_packet_but_follows_a_sender_that_restarts(monkeypatch):
    numbers = 254, 255, 1, 0, 1, 238, 237, 100
    heard = Desk(monkeypatch, COUNT=2).hear(*(sent(i + 1, n) for i, n in enumerate(numbers)))
    assert heard == [[1], [2], [3], [7], [8]]


def test_sacn_keeps_the_first_of_equal_senders_and_takes_the_backup_at_once(monkeypatch):
    both = [sent(1 + sender, n, sender=sender) for n in range(3) for sender in (0, 1)]
    higher = sent(3, 0, sender=2, priority=101), sent(9, 1, sender=2, streamTerminated=True)
    ends = [sent(9, 3, sender=sender, streamTerminated=True) for sender in (0, 1)]
    assert Desk(monkeypatch, COUNT=2).hear(*both, *higher, *ends) == [[1], [3], [1], [2], [0]]


def test_sacn_shows_only_whole_frames(monkeypatch):
    messages = [sent(n + 1, n, universe) for n in range(6) for universe in (1, 2, 3)]
    del messages[10], messages[0]  # it began to listen in the middle of one, and lost a packet
    assert Desk(monkeypatch, COUNT=400).hear(*messages) == [[0], [2], [3], [5], [6]]


def test_sacn_follows_a_sender_that_leaves_a_universe_out(monkeypatch):
    heard = Desk(monkeypatch, COUNT=300).hear(*(sent(n + 1, n) for n in range(6)), *[None] * 30)
    assert heard[-4:] == [[0, 3], [0, 4], [0, 5], [0, 6]]


@pytest.mark.parametrize("multicast", [False, True])
def test_sacn_joins_each_universes_group(monkeypatch, multicast):
    desk = Desk(monkeypatch, MULTICAST=multicast, FIRST_UNIVERSE=255)
    desk.hear()
    groups = [bytes((239, 255, *universe, 0, 0, 0, 0)) for universe in ((0, 255), (1, 0))]
    wanted = [(socket.IPPROTO_IP, socket.IP_ADD_MEMBERSHIP, group) for group in groups]
    assert desk.options == wanted * multicast


def test_sacn_goes_dark_when_the_sender_is_quiet(start):
    example = start("sacn", COUNT=2, DARK_AFTER_S=0.5)
    example.send(packet([9] * 6))
    example.until(any)
    example.until(lambda frame: not any(frame))


@pytest.mark.parametrize(
    ("chip", "a_universe", "a_pixel"),
    [
        ("ANY_NEOPIXEL", 510, 3),
        ("ANY_NEOPIXEL", 512, 3),
        ("SK6812_RGBW", 510, 3),
        ("SK6812_RGBW", 512, 4),
    ],
)
def test_sacn_keeps_colors_in_step_across_universes(start, chip, a_universe, a_pixel):
    example = start(
        "sacn", CHIP=chip, LEVELS_A_UNIVERSE=a_universe, LEVELS_A_PIXEL=a_pixel, DARK_AFTER_S=600
    )
    levels = [1, 2, 3, 4][:a_pixel] * 300
    for number, at in enumerate(range(0, len(levels), a_universe)):
        example.send(packet(levels[at : at + a_universe], number + 1))
    pixel = bytes((2, 1, 3, 4 * (a_pixel == 4)))[: len(wire.SHEETS[chip].order)]
    example.until(lambda frame: frame == pixel * 300)


def test_sacn_cannot_pass_the_limit(start):
    example = start("sacn", DARK_AFTER_S=600)
    for universe in (1, 2):
        example.send(packet([255] * 510, universe))
    drawn = [wire.draw_ma(frame, wire.SHEETS["ANY_NEOPIXEL"]) for frame in example.until(all)]
    assert drawn[-1] > 3900 and max(drawn) <= 4000


def lit_leds(frame):
    return sum(any(frame[i : i + 3]) for i in range(0, len(frame), 3))


def test_a_dot_on_a_transparent_background_lights_one_led(start, tmp_path):
    dots = [Image.frombytes("P", (16, 16), bytes(i == at for i in range(256))) for at in range(3)]
    for dot in dots:
        dot.putpalette([255, 255, 255, 255, 0, 0])
    options = {
        "save_all": True,
        "transparency": 0,
        "disposal": 2,
        "optimize": False,
        "duration": 50,
    }
    dots[0].save(tmp_path / "dot.gif", append_images=dots[1:], **options)
    example = start("gif_player", tmp_path / "dot.gif")
    seen = set()  # on a busy computer, the player leaves pictures out
    example.until(lambda frame: seen.add(frame) or len(seen) == 3)
    assert list(map(lit_leds, seen)) == [1] * 3


def test_pixel_art_stays_sharp(start, tmp_path):
    squares = bytes(255 * ((x + y) % 2) for y in range(8) for x in range(8))
    Image.frombytes("L", (8, 8), squares).save(tmp_path / "art.gif")
    assert lit_leds(next(start("gif_player", tmp_path / "art.gif").frames)) == 128


def test_a_file_that_is_no_picture_ends_the_player_with_an_error(start):
    assert start("gif_player", __file__).process.wait(60) == 1


@pytest.fixture
def play(monkeypatch, tmp_path):
    """Play a GIF for two seconds of a fake clock. Return the time of each frame."""

    def run(data, draw_s=0.01):
        times, now = [], [0]

        def sleep(seconds):
            now[0] += seconds
            if now[0] > 2:
                raise KeyboardInterrupt

        output = wire.Recorder()
        output.write = lambda frame: any(frame) and (times.append(now[0]), sleep(draw_s))
        (tmp_path / "a.gif").write_bytes(data)
        monkeypatch.setitem(sys.modules, "board", types.SimpleNamespace(SPI=lambda: output))
        monkeypatch.setattr(sys, "argv", ["player", str(tmp_path / "a.gif")])
        monkeypatch.setattr(signal, "signal", lambda *_: None)
        # Not the real module's functions, which other threads may be using
        clock = {**vars(time), "monotonic": lambda: now[0], "sleep": sleep}
        monkeypatch.setitem(sys.modules, "time", types.SimpleNamespace(**clock))
        with contextlib.suppress(KeyboardInterrupt):
            runpy.run_path(ROOT / "examples/sk6805_gif_player.py")
        return times

    pictures = [Image.new("RGB", (4, 4), (200, 50 * i, 0)) for i in range(4)]
    pictures[0].save(tmp_path / "b.gif", save_all=True, append_images=pictures[1:], duration=100)
    run.gif = (tmp_path / "b.gif").read_bytes()
    return run


def test_the_player_keeps_the_files_speed_when_drawing_is_slow(play):
    assert play(play.gif, 0.06)[:20] == pytest.approx([i / 10 for i in range(20)])
    assert len(play(play.gif, 0.25)) == 9  # with no pause, and with pictures left out


def test_a_gif_that_is_cut_anywhere_plays_or_gets_the_players_message(play):
    messages = []
    for length in range(len(play.gif)):
        try:
            assert play(play.gif[:length], 1)
        except SystemExit as request:
            messages.append(request.code)
    assert len(messages) > 50 and all(each.startswith("Cannot play") for each in messages)


def test_the_services_prints_reach_the_journal_while_it_runs(tmp_path):
    unit = (ROOT / "examples/sk6805.service").read_text()
    variables = dict(pair.split("=") for pair in re.search("Environment=(.*)", unit)[1].split())
    (tmp_path / "board.py").write_text(
        "from sk6805_tools import *\nSPI = lambda: VirtualSPI(VirtualStrip(on_frame=id))"
    )
    plain = environment(PYTHONPATH=f"{tmp_path}{os.pathsep}{ROOT}", PYTHONUNBUFFERED="")
    program = ROOT / re.search(r"ExecStart=\S+ /home/pi/leds/(\S+)", unit)[1]
    options = {"stdout": subprocess.PIPE, "env": {**plain, **variables}}
    with subprocess.Popen([sys.executable, program], **options) as process:
        try:
            assert select.select([process.stdout], [], [], 60)[0]
            assert b"begun" in process.stdout.readline()
        finally:
            process.kill()


@pytest.mark.parametrize("revision", [PI4, PI5])
def test_after_first_lights_steps_blinka_asks_no_question(revision):
    page = (ROOT / "docs/first_light.rst").read_text()
    name, value = shlex.split(re.search(r"echo (.*) >> \.venv/bin/activate", page)[1])[0][7:].split(
        "="
    )

    def said(**variables):
        ours, theirs = pty.openpty()
        os.write(ours, b"n\n")
        command = [sys.executable, "-c", f"{PI}import board"]
        env = environment(REVISION=revision, **variables)
        subprocess.run(
            command, stdin=theirs, stdout=theirs, stderr=theirs, env=env, timeout=120, check=False
        )
        os.write(theirs, b".")
        text = os.read(ours, 1 << 16)
        os.close(ours)
        os.close(theirs)
        return text

    assert b"nstall" in said() and b"nstall" not in said(**{name: value})
