# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The PIO program, stepped in rp2040-pio-emulator. tests/firmware runs the rest of the output."""

import errno
import inspect
import re
import sys
import types
from collections import deque

import adafruit_pioasm
import pytest

from adafruit_sk6805 import EC10, SK6805, Chip
from adafruit_sk6805.outputs.chain import Chain
from adafruit_sk6805.outputs.pio import PIOOutput, program

from ..support import wire

pioemu = pytest.importorskip("pioemu", reason="it needs Python 3.10")


def starved(opcode, state):
    """Whether this is an OUT instruction that has no bits left to take."""
    empty = state.output_shift_register.counter >= 32 and not state.transmit_fifo
    return opcode >> 13 == 3 and empty


class Machine:
    """What rp2pio is given. DMA and the state machine finish at once."""

    writing, txstall, error = False, True, None

    def __init__(self, program, frequency, *, first_sideset_pin, out_shift_right, **_):
        self.program, self.frequency, self.shift_right = list(program), frequency, out_shift_right
        self.words, self.released = [], False
        first_sideset_pin.machine = self

    def background_write(self, words, *, swap):
        if self.error:
            raise self.error
        order = "big" if swap else "little"
        self.words += [int.from_bytes(word.to_bytes(4, "little"), order) for word in words]

    def clear_txstall(self):
        pass

    def deinit(self):
        self.released = True

    def pulses(self):
        """Step the program until it stalls. The last low ends where a next frame could begin."""
        times, tick_ns = [], 1e9 / self.frequency
        for before, after in pioemu.emulate(
            self.program,
            stop_when=starved,
            initial_state=pioemu.State(
                transmit_fifo=deque(self.words),
                pin_directions=1,
                output_shift_register=pioemu.ShiftRegister(0, 32),
            ),
            auto_pull=True,
            shift_osr_right=self.shift_right,
            side_set_count=1,
        ):
            if before.pin_values != after.pin_values:
                times.append(before.clock * tick_ns)
        assert after.pin_values == 0
        times.append(after.clock * tick_ns)
        return [(b - a, c - b) for a, b, c in zip(times[::2], times[1::2], times[2::2])]


@pytest.fixture
def cpu(monkeypatch):
    cpu = types.SimpleNamespace(frequency=125_000_000)
    monkeypatch.setitem(sys.modules, "rp2pio", types.SimpleNamespace(StateMachine=Machine))
    monkeypatch.setitem(sys.modules, "microcontroller", types.SimpleNamespace(cpu=cpu, pin=None))
    monkeypatch.setattr("adafruit_sk6805.outputs.pio._exit.outputs", [])
    cpu.heap = types.SimpleNamespace(mem_free=lambda: 170_000, mem_alloc=lambda: 20_000)
    monkeypatch.setattr("adafruit_sk6805.outputs.pio_rp2350.gc", cpu.heap)
    return cpu


def two_frames(chip, sheet, n):
    pin = types.SimpleNamespace()
    order = "RGBW"[: len(chip.pixel_order)]
    pixels = SK6805(pin, n, chip=chip, pixel_order=order, on_bad_timing="raise")
    frames = [bytes((start + 77 * i) % 256 for i in range(n * len(order))) for start in (1, 128)]
    for frame in frames:
        pixels[:] = frame
    pulses = pin.machine.pulses()
    assert wire.decode(pulses, sheet) == frames
    return pin.machine, pulses


@pytest.mark.parametrize("mhz", [125, 133, 150, 200])
@pytest.mark.parametrize("name", wire.SHEETS)
def test_every_chip_is_inside_its_sheet(cpu, name, mhz):
    cpu.frequency = mhz * 1_000_000
    two_frames(wire.chip(name), wire.SHEETS[name], 1)


def test_a_chain_whose_zero_and_one_must_differ_in_length(cpu):
    pin = types.SimpleNamespace()
    line, names = Chain(pin), ("EC3210R", "WS2812B")
    strips = [SK6805(line, 1, chip=wire.chip(name), on_bad_timing="raise") for name in names]
    strips[1].fill(0x0FA5FF)
    for name in names:
        assert wire.decode(pin.machine.pulses(), wire.SHEETS[name]) == [b"\0\0\0\xa5\x0f\xff"]


@pytest.mark.parametrize("name", wire.FIRST_FIVE)
def test_the_first_five_get_the_common_waveform(cpu, name):
    _, pulses = two_frames(wire.chip(name), wire.SHEETS[name], 2)
    assert {pulse for pulse in pulses if pulse[1] < 200_000} == {(300, 900), (900, 300)}


@pytest.mark.parametrize("n", [1, 2, 3, 4, 5])
def test_short_frames_are_exact_and_apart(cpu, n):
    two_frames(EC10, wire.SHEETS["EC3210R"], n)


@pytest.mark.parametrize(
    ("t0h", "t1h", "period"),
    [
        ((200, 400), (450, 750), 1200),
        ((350, 650), (1050, 1350), 2500),
        ((220, 270), (540, 580), 900),
    ],
)
def test_a_users_timing_reaches_the_pin(cpu, t0h, t1h, period):
    figures = {"t0h_ns": t0h, "t1h_ns": t1h, "t0l_min_ns": 600, "period_min_ns": period}
    sheet = wire.SHEETS["EC3210R"]._replace(t0h=t0h, t1h=t1h, t0l=600, period=period, reset_us=300)
    two_frames(Chip("mine", reset_us=300, **figures), sheet, 1)


@pytest.mark.parametrize("mhz", [48, 125, 133, 150, 200, 252])
def test_a_bit_is_a_whole_number_of_system_clocks(cpu, mhz):
    cpu.frequency = mhz * 1_000_000
    machine, _ = two_frames(EC10, wire.SHEETS["EC3210R"], 1)
    clocks = 12 * cpu.frequency / machine.frequency
    assert clocks == pytest.approx(round(clocks), abs=1e-3)


def test_no_dma_channel_frees_the_state_machine(cpu, monkeypatch):
    monkeypatch.setattr(Machine, "error", OSError(errno.EIO))
    pin = types.SimpleNamespace()
    with pytest.raises(RuntimeError, match="no DMA channel"):
        SK6805(pin, 1)
    assert pin.machine.released


def test_pio_elsewhere_points_to_spi():
    with pytest.raises(RuntimeError, match=r"board\.SPI\(\)"):
        SK6805(PIOOutput(object()), 1)


def test_a_heap_in_psram_is_never_read_in_the_background(cpu, monkeypatch):
    cpu.heap.mem_free = lambda: 8_000_000
    monkeypatch.setattr("adafruit_sk6805.outputs.pio.sys", types.SimpleNamespace(platform="RP2350"))
    monkeypatch.setattr(Machine, "write", Machine.background_write, raising=False)
    monkeypatch.setattr(Machine, "background_write", None)
    pin = types.SimpleNamespace()
    pixels = SK6805(pin, 1, dither=True, brightness=0.5)
    pixels.fill(0x030303)
    pixels.show()
    assert wire.decode(pin.machine.pulses(), wire.SHEETS["EC10"]) == [b"\1" * 3, b"\2" * 3]
    with pytest.raises(ValueError, match="background=False"):
        SK6805(PIOOutput(pin, background=True), 1)


@pytest.mark.parametrize(("stuck", "value"), [("writing", True), ("txstall", False)])
def test_no_wait_is_for_ever(cpu, stuck, value):
    pin = types.SimpleNamespace()
    pixels = SK6805(pin, 1)
    dead = pin.machine
    setattr(dead, stuck, value)
    with pytest.raises(RuntimeError, match="DMA stopped"):
        pixels.wait()
    pixels.fill(0x010203)
    assert dead.released and wire.decode(pin.machine.pulses(), wire.SHEETS["EC10"]) == [b"\2\1\3"]


@pytest.mark.parametrize("name", ["pending", "pending_write"])
def test_a_cycle_is_followed_under_either_name_for_what_is_pending(cpu, monkeypatch, name):
    cycles = []
    monkeypatch.setattr(Machine, name, 0, raising=False)
    monkeypatch.setattr(
        Machine, "background_write", lambda *_, loop=None, swap: cycles.append(loop)
    )
    with SK6805(types.SimpleNamespace(), 1, dither=True, brightness=0.5) as pixels:
        pixels.fill(0x030303)
        pixels.fill(0x050505)
    assert sum(cycle is not None for cycle in cycles) == 2


@pytest.mark.parametrize("invert", [False, True])
def test_the_programs_comments_assemble_to_its_words(invert):
    ticks, names = (3, 9, 14, 15), {"zero": 3, "one": 9, "bit": 14, "rest": 5, "zero_rest": 6}
    comments = re.findall(r"# (\d): (.*?) +side (\d)(?: \[(.*)\])?", inspect.getsource(program))
    lines = [
        f"{text} side {int(side) ^ invert} [{eval(delay or '0', names)}]"
        for _, text, side, delay in comments
    ]
    assert [int(found[0]) for found in comments] == list(range(9))
    assert adafruit_pioasm.assemble("\n".join([".side_set 1", *lines])) == program(ticks, invert)
