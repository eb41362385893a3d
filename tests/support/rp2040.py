# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""An emulated RP2040 (rp2040py) that boots a CircuitPython UF2 and records pins and SPI."""

import struct
import time

from rp2040py.device.bootrom import BOOTROM_B1
from rp2040py.execute_batch import execute_batch
from rp2040py.simulator import Simulator
from rp2040py.usb.cdc import USBCDC
from rp2040py.utils.logging import ConsoleLogger, LogLevel

from .drive import drive_image
from .enough import Enough

_FLASH, _DRIVE_AT, _NEVER = 0x10000000, 0x100000, 1 << 62
_BEGIN, _END = b"code.py output:\r\n", b"Code done running."


class Board:
    def __init__(self, uf2, drive, pins):
        self._sim = Simulator()
        self._chip = chip = self._sim.rp2040
        self._clock = self._sim.clock
        chip.logger = ConsoleLogger(LogLevel.ERROR)
        chip.load_bootrom(BOOTROM_B1)
        for at in range(0, len(uf2), 512):
            magic, _, _, address, size = struct.unpack_from("<5I", uf2, at)
            assert magic == 0x0A324655, "SK6805_FIRMWARE is not a UF2 file"
            chip.flash[address - _FLASH : address - _FLASH + size] = uf2[at + 32 : at + 32 + size]
        chip.flash[_DRIVE_AT : _DRIVE_AT + len(drive)] = drive
        self.edges = {pin: [] for pin in pins}  # times in ns: a rise, a fall, a rise...
        self.spi = []  # (Hz, byte)
        self._console = bytearray()
        self._stepping = self._broke = False
        self._usb = USBCDC(chip.usb_ctrl)
        self._usb.on_serial_data = self._on_serial
        # A real host waits after a bus reset. 9.0 and 9.1 lose a request that comes with it.
        first_request = self._clock.create_alarm(chip.usb_ctrl.on_reset_received)
        chip.usb_ctrl.on_reset_received = lambda: first_request.schedule(10_000_000)
        chip.on_break = self._on_break
        for pin in pins:
            chip.gpio[pin].add_listener(lambda state, _old, pin=pin: self._on_pin(pin, state))
        for bus in chip.spi:
            bus.on_transmit = lambda value, bus=bus: self._on_spi(bus, value)
        chip.core.pc = _FLASH

    @property
    def console(self):
        return self._console.partition(_BEGIN)[2].partition(_END)[0].decode(errors="replace")

    def _ended(self):
        return _END in self._console.partition(_BEGIN)[2]

    def _on_serial(self, data):
        self._console += bytes(data)
        if self._ended():
            self._sim.stopped = True

    def _on_break(self, _code):
        self._broke = self._sim.stopped = True

    def _on_spi(self, bus, value):
        self.spi.append((bus.clock_frequency, value))
        bus.complete_transmit(0)  # the emulator holds this until the byte's time is over

    def _on_pin(self, pin, state):
        edges = self.edges[pin]
        if (state == 1) == len(edges) % 2:  # not driven counts as low
            return
        ns = self._clock.nanos
        busy = [(p, m) for p in self._chip.pio for m in p.machines if m.enabled and not m.waiting]
        if busy and not self._stepping:
            # A burst's first edge is seen at the end of a CPU instruction: move it back onto the
            # state machine's own grid, and take over from the native loop.
            pio, machine = busy[0]
            late = (pio.cycle_fp - machine.next_due_fp) % machine.div_fp >> 8
            ns -= late * 1e9 / self._chip.clk_sys
            self._sim.stopped = True
        edges.append(round(ns))

    def _step_exactly(self, done):
        """While PIO has work, run each of its instructions on the very clock that it is due."""
        core, clock, pios = self._chip.core, self._clock, list(self._chip.pio)
        a, b = pios
        period, quiet, count = 1e9 / self._chip.clk_sys, 0, 0
        self._stepping = True
        while quiet < 2500 and not self._broke:
            count += 1
            if not count & 0xFFF and done():
                break
            if core.waiting:
                cycles = max(1, min(64, int(clock.nanos_to_next_alarm / period)))
            else:
                cycles = core.execute_instruction()
            quiet = quiet + cycles if a.next_due_fp >= _NEVER and b.next_due_fp >= _NEVER else 0
            while cycles:
                due = min(
                    _NEVER if a.stopped else a.next_due_fp - a.cycle_fp,
                    _NEVER if b.stopped else b.next_due_fp - b.cycle_fp,
                )
                n = max(1, min(cycles, (due + 255) >> 8))
                clock.tick(n * period)
                for pio in pios:
                    if not pio.stopped:
                        pio.advance(n)
                cycles -= n
        self._stepping = False

    def run(self, max_edges=None, exact=True):
        """Run until code.py ends, or until its edges and bytes of SPI are `Enough`."""
        deadline, enough = time.monotonic() + 900, Enough(max_edges)

        def done():
            assert time.monotonic() < deadline and not self._broke, f"it hung:\n{self.console}"
            sent = sum(map(len, self.edges.values())) + len(self.spi)
            return self._ended() or enough.at(sent, self._clock.nanos / 1e9)

        while not done():
            self._sim.stopped = False
            execute_batch(self._sim, 1)
            if exact and any(not p.stopped and p.next_due_fp < _NEVER for p in self._chip.pio):
                self._step_exactly(done)


def run(uf2, paths, pins, max_edges=None, exact=True):
    board = Board(uf2.read_bytes(), drive_image(paths), pins)
    board.run(max_edges, exact)
    return board.console, board.edges, board.spi
