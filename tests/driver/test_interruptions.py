# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Exceptions, signal handlers, threads and fork(), at any point of a strip's methods."""

import contextlib
import os
import random
import signal
import sys
import threading
import time
import types
from functools import partial

import pytest

from adafruit_sk6805 import SK6805, PowerBudget, PowerSwitch
from adafruit_sk6805.matrix import Matrix
from adafruit_sk6805.outputs.chain import Chain
from adafruit_sk6805.outputs.spi import SPIOutput

from ..support import process, wire
from ..support.injection import ctrl_c, inject, lines
from ..support.wire import SHEETS, Bus, Recorder

N, LIMIT = 4, 30


class Supply:
    """A switch's pin, as a port expander would give it."""

    def switch_to_output(self, value):
        self.value = value


class Rig:
    """A lit strip with a limit, or two on a budget and maybe a switch.

    The total is judged at every write.
    """

    def __init__(self, budget, seed, **options):
        self.dice, self.peak = random.Random(seed), 0
        self.buses = [Bus() for _ in range(1 + bool(budget))]
        options.update({"budget": PowerBudget(LIMIT)} if budget else {"max_current_ma": LIMIT})
        self.supply = None
        if budget == "switched":
            self.supply = Supply()
            options["power"] = PowerSwitch(self.supply, settle_ms=0)
        self.strips = []
        for bus in self.buses:
            bus.write = self._judged(bus.write)
            self.strips.append(SK6805(bus, N, auto_write=False, **options))
        for pixels in self.strips * 2:
            self.paint(pixels)
            pixels.show()
        self.pixels = self.strips[0]
        self.paint(self.pixels)
        self.show, self.deinit = self.pixels.show, self.pixels.deinit
        self.matrix = Matrix(self.pixels, 2, 2, serpentine=True)

    def draw(self):
        self.pixels.auto_write = True
        self.matrix.draw(b"\xf0" * 3 * N)

    def _judged(self, write):
        def judged(data):
            assert not self.supply or self.supply.value
            write(data)
            total = sum(wire.draw_ma(self.shown(bus), SHEETS["EC10"]) for bus in self.buses)
            self.peak = max(self.peak, total)

        return judged

    def paint(self, pixels):
        pixels[:] = bytes(self.dice.randrange(100, 256) for _ in range(N * 3))

    def shown(self, bus=None):
        transfers = (bus or self.buses[0]).transfers
        return wire.spi_frame(*transfers[-1], SHEETS["EC10"]) if transfers else bytes(N * 3)

    def assert_safe(self):
        assert not any(bus.locked for bus in self.buses)
        assert LIMIT / 2 < self.peak <= LIMIT + 1e-9

    def assert_usable(self, pixels):
        """From another thread, which a lock that was left taken would stop."""

        def use():
            pixels.fill(0x0000FF)
            pixels.show()

        thread = threading.Thread(target=use, daemon=True)
        thread.start()
        thread.join(10)
        frame = self.shown(self.buses[pixels is not self.pixels])
        assert frame == bytes((0, 0, frame[2])) * N and frame[2] > 50


def at_every_line(budget, method, action):
    """Yield a rig after each run of `method` with `action(rig)` injected one line further on."""
    for line in range(1, 5000):
        rig = Rig(budget, seed=line % 3)
        if not inject(getattr(rig, method), line, lambda rig=rig: action(rig)):
            assert line > 60
            return
        yield rig
        rig.assert_safe()
    pytest.fail("the method never ended")


def blank(rig):
    with contextlib.suppress(ValueError):  # deinit() has already released it
        rig.pixels.fill(0)
        rig.pixels.show()


def blank_and_exit(rig):
    blank(rig)
    sys.exit()


def release(rig):
    rig.pixels.deinit()


def release_and_exit(rig):
    release(rig)
    sys.exit()


def light_all(rig):
    for pixels in rig.strips[::-1]:
        with contextlib.suppress(ValueError):
            pixels.fill(0xFFFFFF)
            pixels.show()


@pytest.fixture(params=[False, True, "switched"], ids=["limit", "budget", "switched"])
def budget(request, monkeypatch):
    monkeypatch.setattr(time, "sleep", lambda _: None)
    return request.param


@pytest.mark.parametrize("method", ["show", "draw"])
def test_an_exception_in_show_or_draw(budget, method):
    for rig in at_every_line(budget, method, ctrl_c):
        assert not rig.buses[0].locked and rig.pixels.auto_write == (method == "draw")
        rig.assert_usable(rig.pixels)


def test_an_exception_in_deinit(budget):
    late = 0
    for rig in at_every_line(budget, "deinit", ctrl_c):
        # One that comes before deinit() is under way is like one before the call.
        late += any(rig.shown())
        rig.pixels.deinit()
        assert not any(rig.shown())
        with pytest.raises(ValueError, match="deinit"):
            rig.pixels.show()
    assert late < 16


@pytest.mark.parametrize("method", ["show", "deinit"])
@pytest.mark.parametrize("handler", [blank, blank_and_exit, release, release_and_exit])
def test_a_handler_that_blanks_the_strip(budget, method, handler):
    for rig in at_every_line(budget, method, handler):
        assert not any(rig.shown())
        if budget:
            rig.assert_usable(rig.strips[1])


@pytest.mark.parametrize("handler", [blank_and_exit, release, release_and_exit])
def test_a_handler_that_stops_a_draw(budget, handler):
    for rig in at_every_line(budget, "draw", handler):
        assert not any(rig.shown())


def test_a_handler_that_only_fills_is_shown_at_once_during_a_draw(budget):
    def fill(rig):
        rig.pixels.fill(0)
        assert not any(rig.shown())

    for rig in at_every_line(budget, "draw", fill):
        assert len(set(rig.shown())) == 1 and rig.pixels.auto_write  # black, or the whole picture


@pytest.mark.parametrize("sees_each_pixel", [False, True])
def test_threads_that_draw_leave_whole_pictures_and_auto_write_on(eager_threads, sees_each_pixel):
    class Watching(SK6805):
        def __setitem__(self, index, color):
            super().__setitem__(index, color)

    output = Recorder()
    pixels = (Watching if sees_each_pixel else SK6805)(output, 16)
    matrix = Matrix(pixels, 4, 4, serpentine=True)

    def draw(level):
        for _ in range(200):
            matrix.draw(bytes([level]) * 48)

    threads = [threading.Thread(target=draw, args=(level,)) for level in (1, 2)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert sees_each_pixel or all(len(set(frame)) == 1 for frame in output.frames)
    pixels.fill(0)
    assert len(output.frames) == 401 and not any(output.frames[-1])


@pytest.mark.parametrize("method", ["show", "deinit"])
def test_a_handler_that_lights_every_strip(budget, method):
    for rig in at_every_line(budget, method, light_all):
        assert len(set(rig.shown())) == 1
        assert method == "show" or not any(rig.shown())


@pytest.mark.parametrize("method", ["show", "deinit"])
def test_a_handler_that_releases_every_strip_of_a_dithered_chain(monkeypatch, method):
    monkeypatch.setattr(time, "sleep", lambda _: None)
    for line in range(1, 5000):
        bus, supply = Bus(), PowerBudget(LIMIT)
        chain = Chain(bus)
        strips = [SK6805(chain, 2, budget=supply, dither=True) for _ in range(2)]
        for pixels in strips:
            pixels.fill(0xFFFFFF)

        def handler(strips=strips):
            for pixels in strips:
                pixels.deinit()

        if not inject(getattr(strips[0], method), line, handler):
            break
        frames = bus.frames()
        assert not any(frames[-1]) and not bus.locked
        assert max(wire.draw_ma(frame, SHEETS["EC10"]) for frame in frames) <= LIMIT
    assert 60 < line < 4999


def test_an_exception_in_a_dithered_show(budget):
    for line in lines():
        rig = Rig(budget, line % 3, dither=True)
        if not inject(rig.pixels.show, line, lambda: ctrl_c(None)):
            break
        rig.pixels.dither = False
        rig.assert_usable(rig.pixels)
        rig.assert_safe()
    assert line > 60


SETTINGS = {
    "brightness": 0.1,
    "max_current_ma": 5,
    "color_correction": (0.1, 0.1, 0.1),
    "dither": True,
}


def lit_strip(**options):
    output = Recorder()
    pixels = SK6805(output, 1, **{"brightness": 0.9, **options})
    pixels.fill(0xFFFFFF)
    return pixels, output


def each_line_of_a_setter(name, action):
    """Building a table takes thousands of lines and changes nothing, so those are passed over."""
    for line in lines():
        pixels, output = lit_strip()
        call, act = partial(setattr, pixels, name, SETTINGS[name]), partial(action, pixels)
        if not inject(call, line, act, skip="gamma.py"):
            assert line > 40
            return
        yield pixels, output


def assert_shows_its_settings(pixels, output):
    twin, expected = lit_strip(**{name: getattr(pixels, name) for name in (*SETTINGS, "gamma")})
    for _ in range(4):
        pixels.show()
        twin.show()
    assert sorted(output.frames[-4:]) == sorted(expected.frames[-4:])


@pytest.mark.parametrize("name", SETTINGS)
def test_an_exception_in_a_setter(name):
    before = getattr(lit_strip()[0], name)
    for pixels, output in each_line_of_a_setter(name, ctrl_c):
        # The new value holds only if its frame went out.
        assert getattr(pixels, name) in (before, SETTINGS[name])[: len(output.frames)]
        assert_shows_its_settings(pixels, output)


@pytest.mark.parametrize("name", SETTINGS)
def test_a_handler_that_changes_another_setting(name):
    for pixels, output in each_line_of_a_setter(name, lambda strip: setattr(strip, "gamma", 1)):
        assert (getattr(pixels, name), pixels.gamma) == (SETTINGS[name], 1)
        assert_shows_its_settings(pixels, output)


def each_line_of_a_join(action, dither):
    for line in lines():
        bus, supply = Bus(), PowerBudget(LIMIT)
        chain, joined = Chain(SPIOutput(bus, clock_hz=3.3e6)), []
        first = SK6805(chain, 2, budget=supply, dither=dither)
        first.fill(0xFFFFFF)

        def join(chain=chain, supply=supply, joined=joined):
            joined.append(SK6805(chain, 1, budget=supply))

        if not inject(join, line, partial(action, first), skip="spi_symbols.py"):
            assert line > 300
            return
        yield bus, chain, first, joined
        assert not bus.locked
        assert max(wire.draw_ma(frame, SHEETS["EC10"]) for frame in bus.frames()) <= LIMIT


@pytest.mark.parametrize("dither", [False, True])
def test_an_exception_in_a_join(dither):
    for bus, chain, first, _ in each_line_of_a_join(ctrl_c, dither):
        first.fill(0x010101)
        last = SK6805(chain, 1)
        first.deinit()
        last.deinit()
        assert bus.frames()[-3:] == [b"\1" * 6, bytes(9), bytes(9)] and not chain.output.is_open


@pytest.mark.parametrize("handler", [lambda pixels: pixels.fill(0), SK6805.deinit])
def test_a_handler_that_blanks_a_chain_during_a_join(handler):
    for bus, _, _, (second,) in each_line_of_a_join(handler, False):
        assert not any(bus.frames()[-1])
        second.fill(0x010101)
        assert bus.frames()[-1] == bytes(6) + b"\1" * 3


def test_an_exception_in_a_chains_show():
    for line in lines():
        bus = Bus()
        chain = Chain(bus)
        a, b = SK6805(chain, 1), SK6805(chain, 1)
        if not inject(partial(a.fill, 0x010101), line, lambda: ctrl_c(None)):
            break
        b.fill(0x020202)
        assert wire.draw_ma(bus.frames()[-1][:3], SHEETS["EC10"]) == pytest.approx(a.current_ma)
    assert line > 60


@pytest.mark.skipif(os.name != "posix", reason="it needs signals")
def test_sigterm_on_real_blinka():
    done = process.python("""
        import os, random, signal, threading
        from adafruit_sk6805 import SK6805
        from tests.support import wire
        from tests.support.spidev import fake_spidev

        def stop(*_):
            pixels.fill(0)
            pixels.show()
            raise SystemExit

        signal.signal(signal.SIGTERM, stop)
        signal.signal(signal.SIGALRM, lambda *_: os.kill(os.getpid(), signal.SIGTERM))
        dice, dark = random.Random(1), 0
        for _ in range(40):
            with fake_spidev() as (spi, messages):
                pixels = SK6805(spi, 300, auto_write=False, on_bad_timing="ignore")
                pixels.fill(0x102030)
                try:
                    signal.setitimer(signal.ITIMER_REAL, dice.uniform(0.001, 0.003))
                    while True:
                        pixels.show()
                except SystemExit:
                    last = wire.spi_frame(*messages[-1], wire.SHEETS["EC10"])
                    dark += not any(last) and spi.try_lock()
        print(dark)
    """)
    assert done.stdout == "40\n", done.stderr


def test_threads_lose_no_write(eager_threads):
    output, lost = Recorder(), []
    pixels = SK6805(output, 40)

    def write(start):
        for i in range(1, 200):
            pixels[start::2] = [(i, start, 0)] * 20
            lost.extend(set(pixels[start::2]) - {(i, start, 0)})

    threads = [threading.Thread(target=write, args=(start,)) for start in (0, 1)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert not lost and output.frames[-1] == bytes((0, 199, 0, 1, 199, 0)) * 20


@pytest.mark.skipif(not hasattr(os, "fork"), reason="it needs fork()")
@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_child_forked_during_a_frame_can_send():
    bus, inside, go_on = Bus(), threading.Event(), threading.Event()
    write, parent = bus.write, os.getpid()

    def stall(data):
        if os.getpid() == parent:
            inside.set()
            go_on.wait(30)
        write(data)

    bus.write = stall
    pixels = SK6805(bus, 1, budget=PowerBudget(100))
    thread = threading.Thread(target=pixels.show)
    thread.start()
    assert inside.wait(30)
    child = os.fork()
    if not child:
        try:
            signal.alarm(20)
            pixels.fill(0x010203)
        finally:
            os._exit(not bus.transfers)
    go_on.set()
    thread.join()
    assert os.waitpid(child, 0)[1] == 0


@pytest.mark.parametrize("handler", [lambda pixels: pixels.fill(0), SK6805.deinit, ctrl_c])
def test_no_handler_has_a_frame_sent_without_a_supply(monkeypatch, handler):
    monkeypatch.setattr(time, "sleep", lambda _: None)
    monkeypatch.setattr("adafruit_sk6805.switch._in_use", [])
    io = types.SimpleNamespace(deinit=lambda: None, value=False)
    io.switch_to_output = partial(setattr, io, "value")
    monkeypatch.setitem(sys.modules, "digitalio", types.SimpleNamespace(DigitalInOut=lambda _: io))
    for line in lines():
        output = Recorder()
        output.write = lambda frame, sent=output.frames: sent.append((any(frame), io.value))
        pixels = SK6805(output, 1, power=object(), auto_write=False)
        pixels.fill(1)
        pixels.auto_write = True
        if not inject(pixels.show, line, partial(handler, pixels)):
            break
        assert all(supplied for _, supplied in output.frames)
        assert handler is ctrl_c or not io.value
    assert line > 60
