# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""One strip on several of Linux's wires. The conformance suite has the rest of Parallel."""

import contextlib
from functools import partial

import pytest

from adafruit_sk6805 import EC10, SIDE_F_RGBW, SK6805, PowerBudget
from adafruit_sk6805.outputs.parallel import Parallel

from ..support import wire
from ..support.injection import ctrl_c, inject, lines
from ..support.process import python
from ..support.raspberry_pi import PI, PI4, printed


def test_two_buses_through_real_blinka():
    code = f"""{PI}
import board, busio
from adafruit_sk6805 import EC10, SK6805
from adafruit_sk6805.outputs.parallel import Parallel
try:
    Parallel([board.SPI(), board.SPI()])
except ValueError:
    buses = board.SPI(), busio.SPI(board.D21, board.D20)
    SK6805(Parallel(buses, lengths=(2, 1)), 3, chip=EC10)[:] = [0x010203, 0x040506, 0x070809]
print(sent)
"""
    sent = printed(python(code, REVISION=PI4, BLINKA_SKIP_DEPENDENCY_CHECK="1"))
    divider = wire.even_divider(500e6)
    frames = [wire.spi_frame(data, divider(hz), wire.SHEETS["EC10"]) for data, hz in sent]
    assert frames == [bytes((2, 1, 3, 5, 4, 6)), bytes((8, 7, 9))]


def test_the_white_led_is_weighed_at_its_own_current():
    order, wires = [], [wire.Recorder(), wire.Recorder()]
    for number, output in enumerate(wires):
        output.write = lambda frame, number=number: order.append(number)
    pixels = SK6805(Parallel(wires), 2, chip=wire.chip("SIDE_F_RGBW"), max_current_ma=23)
    pixels[:] = [(255, 255, 0, 0), (0, 0, 0, 255)]
    # The first wire's levels now add up to less, but it draws 12 mA where it drew 10.
    pixels[:] = [(0, 0, 0, 255), (255, 255, 0, 0)]
    assert order[-2:] == [1, 0]


def test_a_limit_can_be_taken_off_and_set_again():
    outputs = [wire.Recorder(), wire.Recorder()]
    pixels = SK6805(Parallel(outputs), 2, chip=EC10, max_current_ma=20)
    pixels[:] = [0, 0xFFFFFF]
    pixels.max_current_ma = None
    pixels[:] = [0xFFFFFF, 0xFFFFFF]
    pixels.max_current_ma = 15.6
    assert [output.frames[-1] for output in outputs] == [b"\x7f" * 3] * 2


@pytest.mark.parametrize("chip", [SIDE_F_RGBW, EC10.replace(channel_ma=(5, 4, 4))])
@pytest.mark.parametrize("limit", ["max_current_ma", "budget"])
def test_channels_of_unequal_current_light(chip, limit):
    outputs = [wire.Recorder(), wire.Recorder()]
    options = {limit: PowerBudget(500) if limit == "budget" else 500}
    SK6805(Parallel(outputs), 20, chip=chip, **options).fill((1, 2, 3))
    assert [output.frames[-1][:3] for output in outputs] == [b"\2\1\3"] * 2


class Wires:
    """Twenty EC10 on two wires, and the most that they have drawn after any write."""

    def __init__(self):
        self.lit, self.peak_ma, self.after_write = [bytes(30), bytes(30)], 0, None
        self.outputs = [wire.Recorder(), wire.Recorder()]
        for number, output in enumerate(self.outputs):
            output.write = partial(self._write, number)

    def _write(self, number, frame):
        self.lit[number] = bytes(frame)
        self.peak_ma = max(self.peak_ma, wire.draw_ma(b"".join(self.lit), wire.SHEETS["EC10"]))
        if self.after_write and any(frame):
            action, self.after_write = self.after_write, None
            action()

    def strip(self, **options):
        self.pixels = SK6805(Parallel(self.outputs), 20, chip=EC10, auto_write=False, **options)
        return self.pixels

    def show(self, first, second):
        self.pixels[:] = [first] * 10 + [second] * 10
        self.pixels.show()


WHITE = 0xFFFFFF


def test_a_limit_that_is_set_later_holds_from_its_first_frame():
    wires = Wires()
    wires.strip()
    wires.show(0, WHITE)
    wires.pixels.max_current_ma = 160
    wires.show(WHITE, 0x010101)
    assert 150 < wires.peak_ma <= 160 and wires.lit == [b"\xff" * 30, b"\1" * 30]


def test_leds_that_were_left_lit_do_not_add_to_the_first_frame():
    wires = Wires()
    wires.strip(max_current_ma=100)
    wires.show(0, WHITE)
    wires.pixels.deinit(keep_lit=True)
    wires.strip(max_current_ma=100)
    wires.show(WHITE, 0x101010)
    assert 99 < wires.peak_ma <= 100 and all(map(all, wires.lit))


def test_frames_that_follow_a_whole_one_are_sent_once():
    outputs = [wire.Recorder(), wire.Recorder()]
    pixels = SK6805(Parallel(outputs), 2, chip=EC10, max_current_ma=20)
    for color in (1, 2, 3):
        pixels.fill(color)
    assert [frame[2] for frame in outputs[1].frames] == [0, 1, 2, 3]


def test_a_wire_that_was_not_reached_is_not_sent_the_old_frame():
    wires = Wires()
    wires.strip()
    sent = []
    wires.outputs[1].write = lambda frame: sent.append(frame[2])
    wires.after_write = partial(wires.show, 2, 2)
    wires.show(1, 1)
    assert sent == [2, 2]


@pytest.mark.parametrize("upset", ["signal", "ctrl-c"])
def test_the_limit_holds_wherever_a_frame_is_interrupted(upset):
    for line in lines():
        wires = Wires()
        wires.strip(max_current_ma=100)
        wires.show(WHITE, 0)
        handler = partial(wires.show, WHITE, 0) if upset == "signal" else partial(ctrl_c, None)
        wires.pixels[:] = [0] * 10 + [WHITE] * 10
        if not inject(wires.pixels.show, line, handler):
            break
        if upset == "ctrl-c":
            wires.show(WHITE, 0x010101)
        assert 99 < wires.peak_ma <= 100 and all(wires.lit[0]) and not any(wires.lit[1])
    assert line > 100


def test_a_failure_on_one_wire_is_followed_by_a_safe_frame():
    wires = Wires()
    wires.strip(max_current_ma=100)
    wires.show(0, 0)
    wires.after_write = lambda: 1 / 0
    with contextlib.suppress(ZeroDivisionError):
        wires.show(0, WHITE)
    wires.show(WHITE, 0x101010)
    assert 99 < wires.peak_ma <= 100


def test_power_cannot_be_a_pin_of_the_bus():
    code = f"""{PI}
import board
from adafruit_sk6805 import SK6805
try:
    SK6805(board.SPI(), 1, power=board.MOSI)
except ValueError as error:
    print(repr(str(error)))
"""
    assert "another pin" in printed(python(code, REVISION=PI4, BLINKA_SKIP_DEPENDENCY_CHECK="1"))


@pytest.mark.parametrize("step_ma", [-0.5, 0.5])
@pytest.mark.parametrize("steady", [True, 0.5, False])
def test_a_limit_that_follows_a_battery_blanks_nothing_and_is_never_passed(steady, step_ma):
    wires = Wires()
    pixels = wires.strip(max_current_ma=100, steady_limit=steady)
    wires.show(0x010101, WHITE)
    sent = []
    for number, output in enumerate(wires.outputs):
        output.write = lambda frame, n=number: (sent.append(any(frame)), wires._write(n, frame))
    for turn in range(100):
        before_ma, wires.peak_ma = pixels.current_ma, 0
        pixels.max_current_ma += step_ma
        wires.show(*(WHITE, 0x404040)[:: (-1) ** turn])
        assert wires.peak_ma <= max(pixels.max_current_ma, before_ma) + 1e-9
    assert sent == [True] * 200


@pytest.mark.parametrize("nested", [False, True])
def test_a_lowered_steady_limit_holds_while_the_light_changes_wires(nested):
    wires = Wires()
    output = Parallel([Parallel(wires.outputs)] if nested else wires.outputs)
    options = {"max_current_ma": 200, "steady_limit": True, "auto_write": False}
    wires.pixels = SK6805(output, 20, chip=EC10, **options)
    wires.show(WHITE, 0)
    wires.show(0, WHITE)
    wires.pixels.max_current_ma = 110
    wires.show(WHITE, 0x101010)
    assert 100 < wires.peak_ma <= 110


def test_frames_of_one_steady_limit_are_not_weighed(monkeypatch):
    wires = Wires()
    wires.strip(max_current_ma=100, steady_limit=True)
    wires.show(0, WHITE)
    monkeypatch.setattr("adafruit_sk6805._stages.limit.Limiter.load", None)
    wires.show(WHITE, 0)
    assert all(wires.lit[0])


def test_a_limit_whose_removal_failed_still_blanks_a_handlers_frame():
    wires = Wires()
    pixels = wires.strip(max_current_ma=100)
    wires.show(WHITE, 0)
    wires.after_write, pixels.auto_write = (lambda: 1 / 0), True
    with pytest.raises(ZeroDivisionError):
        pixels.max_current_ma = None
    pixels.auto_write = False
    wires.show(0, 0)
    wires.peak_ma, write = 0, wires.outputs[1].write

    def late(frame):
        wires.outputs[1].write = write
        wires.show(WHITE, 0)
        write(frame)

    wires.outputs[1].write = late
    wires.show(0, WHITE)
    assert 99 < wires.peak_ma <= 100


def test_a_higher_steady_limit_that_failed_half_way_is_not_trusted():
    wires = Wires()
    pixels = wires.strip(max_current_ma=110, steady_limit=True)
    wires.show(0, 0)
    pixels[10:], pixels.auto_write = [WHITE] * 10, True
    wires.after_write = lambda: 1 / 0
    with pytest.raises(ZeroDivisionError):
        pixels.max_current_ma = 200
    pixels.auto_write = False
    wires.show(WHITE, 0)
    assert 100 < wires.peak_ma <= 110


@pytest.mark.parametrize("fails", [False, True])
def test_a_frame_that_a_handler_overtook_is_not_taken_for_what_the_wires_show(fails):
    wires = Wires()
    pixels, write = wires.strip(), wires.outputs[1].write

    def overtaken_by_black(frame):
        wires.outputs[1].write = write
        wires.show(0, 0)
        pixels[:], pixels.max_current_ma = [WHITE] * 10 + [1] * 10, 160
        write(frame)
        raise OSError

    def overtaken_by_light(frame):
        wires.outputs[0].write = first
        wires.show(0, WHITE)
        pixels[:], pixels.max_current_ma = [WHITE] * 10 + [1] * 10, 160
        first(frame)

    first = wires.outputs[0].write
    wires.outputs[fails].write = overtaken_by_black if fails else overtaken_by_light
    with contextlib.suppress(OSError):
        wires.show(0, WHITE * fails)
    assert 150 < wires.peak_ma <= 160 and all(wires.lit[0])
