# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""An emulated SAMD21 (unicorn) that boots a CircuitPython UF2 and records one pin.

The firmware boots twice. On blank flash it formats its own drive, so the size and the stock files
are the real ones. The test's files are copied onto that, and the second boot runs it.

Modelled: 256 KB of flash with row erase, 32 KB of RAM, the RTC and its tick through EVSYS, PORT
and IOBUS, and USB with a host that configures the device and opens the console. Clocks are always
ready, and other registers only hold what was written.
Not modelled: SPI flash (so only boards whose drive is in internal flash), the bootloader, mass
storage, console input, SysTick, interrupt priorities, DMA, timers, analog, and data on a SERCOM.

Time: from a change of the pin until it has been quiet for 20 us, each instruction costs what the
Cortex-M0+ manual says at 48 MHz, plus APB_WAIT for a peripheral. Flash wait states and cache misses
cost nothing, so a real pulse can be a few cycles of 21 ns longer. At all other times an instruction
counts as two cycles, which is only a guess.
"""

import struct
import time
from collections import defaultdict

from unicorn import UC_ARCH_ARM, UC_MODE_MCLASS, UC_MODE_THUMB, Uc
from unicorn import arm_const as arm

from .boards import SAMD21
from .cortex import Cortex, copy_to_drive
from .enough import Enough

HZ, RTC_HZ, TICK_HZ = 48_000_000, 16384, 1024
SLICE, QUIET, APB_WAIT = 2000, 960, 2  # instructions, cycles, cycles
FLASH_SIZE, FIRMWARE, RAM, RAM_SIZE, FUSES = 0x40000, 0x2000, 0x20000000, 0x8000, 0x800000
RETURN = 0x100  # in the absent bootloader: where an interrupt handler returns to
PM, SYSCTRL, GCLK, RTC = 0x40000400, 0x40000800, 0x40000C00, 0x40001400
NVMCTRL, PORT, USB, EVSYS = 0x41004000, 0x41004400, 0x41005000, 0x42000400
IOBUS, NVIC, VTOR, AIRCR = 0x60000000, 0xE000E100, 0xE000ED08, 0xE000ED0C
RTC_IRQ, USB_IRQ, EVSYS_IRQ = 3, 7, 8
ENDPOINTS = [USB + 0x100 + 0x20 * n for n in range(8)]
PC, SP, LR = arm.UC_ARM_REG_PC, arm.UC_ARM_REG_SP, arm.UC_ARM_REG_LR

# Registers that always read the same: reset cause, ready flags, the flash's geometry and locks.
FIXED = {
    PM + 0x38: 1,
    SYSCTRL + 0x0C: 0x8ADF,
    SYSCTRL + 0x50: 7,
    NVMCTRL + 0x08: 0x31000,
    NVMCTRL + 0x14: 1,
    NVMCTRL + 0x20: 0xFFFF,
}
# Each SERCOM's flags, and its data register. A word is sent at once, and one is received with it.
SERCOM_FLAGS = {0x42000818 + 0x400 * n: 0x42000828 + 0x400 * n for n in range(6)}
# Registers with one copy for each ID, and the ID's mask. A write of one byte only selects the copy.
INDEXED = {GCLK + 2: 0x3F, GCLK + 4: 0xF, GCLK + 8: 0xF, EVSYS + 4: 0xF, EVSYS + 8: 0x1F}
# (the register that sets bits, the one that clears them, the one that holds them, bytes)
SET_CLEAR = [
    (RTC + 7, RTC + 6, RTC + 7, 1),
    (None, RTC + 8, RTC + 8, 1),
    (EVSYS + 0x14, EVSYS + 0x10, EVSYS + 0x14, 4),
    (None, EVSYS + 0x18, EVSYS + 0x18, 4),
    (USB + 0x18, USB + 0x14, USB + 0x18, 2),
    (None, USB + 0x1C, USB + 0x1C, 2),
    (NVIC, NVIC + 0x80, NVIC, 4),
]
for _ep in ENDPOINTS:
    SET_CLEAR += [
        (_ep + 5, _ep + 4, _ep + 6, 1),
        (None, _ep + 7, _ep + 7, 1),
        (_ep + 9, _ep + 8, _ep + 9, 1),
    ]
SETS = {at + i: held + i for at, _, held, size in SET_CLEAR if at for i in range(size)}
CLEARS = {at + i: held + i for _, at, held, size in SET_CLEAR for i in range(size)}
# SET_ADDRESS, SET_CONFIGURATION, and the console's SET_CONTROL_LINE_STATE with DTR
REQUESTS = [
    struct.pack("<BBHHH", *request, 0, 0) for request in ((0, 5, 1), (0, 9, 1), (0x21, 0x22, 3))
]

BEGIN, END = b"code.py output:\r\n", b"Press any key to enter the REPL"


def flash_image(uf2):
    flash, data = bytearray(b"\xff" * FLASH_SIZE), uf2.read_bytes()
    flash[0x1C:0x2C] = bytes(
        16
    )  # the bootloader's reserved vectors: a Gemma's firmware waits on one
    for at in range(0, max(len(data), 1), 512):
        magic, _, _, address, size = struct.unpack("<5I", data[at : at + 20].ljust(20))
        if magic != 0x0A324655 or not FIRMWARE <= address <= FLASH_SIZE - size:
            raise ValueError(f"{uf2} is not a UF2 file for a SAMD21")
        flash[address : address + size] = data[at + 32 : at + 32 + size]
    return flash


def cost(op, jumped):
    """The cycles of the Cortex-M0+ instruction that begins with this halfword."""
    if op >= 0xF000:  # BL, MRS, MSR and the barriers
        return 3
    if op >> 12 == 0xC:  # LDM, STM
        return 1 + bin(op & 0xFF).count("1")
    if op & 0xF600 == 0xB400:  # PUSH, POP
        return 1 + bin(op & 0x1FF).count("1") + 2 * jumped
    return 2 if jumped or 0x4800 <= op < 0xA000 else 1  # a taken branch, a load or a store


class Board(Cortex):
    hz = HZ

    def __init__(self, flash, group, bit):
        self.cpu = cpu = Uc(UC_ARCH_ARM, UC_MODE_THUMB | UC_MODE_MCLASS)
        cpu.ctl_set_cpu_model(arm.UC_CPU_ARM_CORTEX_M0)
        for at, size in ((0, FLASH_SIZE), (FUSES, 0xB000), (RAM, RAM_SIZE)):
            cpu.mem_map(at, size)
        cpu.mem_write(0, bytes(flash))
        for base, size in ((0x40000000, 0x3000000), (IOBUS, 0x1000), (0xE000E000, 0x1000)):
            cpu.mmio_map(base, size, self.read, base, self.write, base)
        stack, self.pc = struct.unpack_from("<2I", flash, FIRMWARE)
        cpu.reg_write(SP, stack)
        self.bytes, self.copies, self.port = defaultdict(int), {}, defaultdict(int)
        self.put(VTOR, 4, FIRMWARE)
        self.put(USB + 8, 2, 1)  # detached
        self.group, self.bit, self.level, self.edges = group, bit, 0, []
        self.cycles = self.count = self.bus_wait = 0
        self.exact_until, self.stepping, self.broke = -1, False, None
        self.console, self.host, self.received = bytearray(), self.usb_host(), set()

    def get(self, at, size):
        return sum(self.bytes[at + i] << 8 * i for i in range(size))

    def put(self, at, size, value):
        for i in range(size):
            self.bytes[at + i] = value >> 8 * i & 0xFF

    def word(self, at, size=4):
        return int.from_bytes(self.cpu.mem_read(at, size), "little")

    def on_bus(self, base, offset):
        """Note the access's wait, and return its address, with IOBUS folded onto PORT."""
        self.bus_wait = -1 if base == IOBUS else APB_WAIT
        return (PORT if base == IOBUS else base) + offset

    def read(self, _cpu, offset, size, base):
        at = self.on_bus(base, offset)
        if at == RTC + 0x10:
            return self.count
        if at in SERCOM_FLAGS:
            return 7 if SERCOM_FLAGS[at] in self.received else 3
        self.received.discard(at)
        if at & ~3 in FIXED:
            return FIXED[at & ~3] >> 8 * (at & 3) & (1 << 8 * size) - 1
        if at & ~0xFF == PORT and at & 0x7F < 0x24:  # an input reads as it is driven or pulled
            return self.port[at >> 7 & 1, at & 0x7F >= 0x10] >> 8 * (at & 3) & (1 << 8 * size) - 1
        if at == USB + 2:  # TinyUSB waits to see the reset begin, and then to see it end
            return self.bytes.pop(at, 0)
        if at == USB + 0x20:
            return self.endpoint_summary()
        return self.get(SETS.get(at) or CLEARS.get(at, at), size)

    def write(self, _cpu, offset, size, value, base):
        at = self.on_bus(base, offset)
        if at & ~0xFF == PORT and at & 0x7F < 0x20:
            self.write_port(at, size, value)
        elif at in SERCOM_FLAGS.values():
            self.received.add(at)
        elif at in SETS:
            self.put(SETS[at], size, self.get(SETS[at], size) | value)
        elif at in CLEARS:
            self.put(CLEARS[at], size, self.get(CLEARS[at], size) & ~value)
        elif at in INDEXED:
            key = at, value & INDEXED[at]
            if size > 1:
                self.copies[key] = value
            self.put(at, 2 if at in (GCLK + 2, EVSYS + 8) else 4, self.copies.get(key, key[1]))
        elif at == NVMCTRL and value == 0xA502:  # erase a row; page writes go straight to memory
            self.cpu.mem_write(self.get(NVMCTRL + 0x1C, 4) * 2 & ~0xFF, b"\xff" * 256)
        elif at == USB and value & 1:
            self.bytes[USB + 2] = 1
        elif at == AIRCR and value & 4:
            self.broke = "the firmware reset the chip, as it does to enter safe mode"
            self.cpu.emu_stop()
        else:  # bit 0 of a peripheral's first register is its software reset, which ends at once
            self.put(at, size, value if at & 0x3FF else value & ~1)

    def write_port(self, at, size, value):
        key, shift = (at >> 7 & 1, bool(at & 0x10)), 8 * (at & 3)  # (group, OUT rather than DIR)
        old, value, mask = self.port[key], value << shift, (1 << 8 * size) - 1 << shift
        self.port[key] = (old & ~mask | value, old & ~value, old | value, old ^ value)[at >> 2 & 3]
        level = (self.port[self.group, False] & self.port[self.group, True]) >> self.bit & 1
        if level == self.level:  # not driven counts as low
            return
        self.exact_until = self.cycles + QUIET
        if self.stepping:
            self.level = level
            self.edges.append(round(self.cycles * 1e9 / HZ))
        else:  # a stop leaves the CPU before this store: undo it, to run again as a single step
            self.port[key] = old
            self.exact_until += 2 * SLICE
            self.cpu.emu_stop()

    def endpoint_summary(self):
        return sum(
            1 << n for n, ep in enumerate(ENDPOINTS) if self.bytes[ep + 7] & self.bytes[ep + 9]
        )

    def attached(self):
        return self.bytes[USB] & 2 and not self.bytes[USB + 8] & 1

    def usb_in(self, n):
        """Take what endpoint n has for the host, or return None."""
        ep = ENDPOINTS[n]
        if not self.bytes[ep + 6] & 0x80 or self.bytes[ep + 7] & 2:
            return None
        bank = self.get(USB + 0x24, 4) + 32 * n + 16
        self.bytes[ep + 6] &= ~0x80
        self.bytes[ep + 7] |= 2
        size = self.word(bank + 4) & 0x3FFF
        return self.cpu.mem_read(self.word(bank), size) if size else b""

    def usb_host(self):
        """A generator that does one thing on the bus in each tick."""
        while not self.attached():
            yield
        self.bytes[USB + 0x1C] |= 8  # end of reset
        yield from range(150)  # 9.1 loses a request that comes before it has dealt with the reset
        for request in REQUESTS:
            yield from range(10)
            self.cpu.mem_write(self.word(self.get(USB + 0x24, 4)), request)
            self.bytes[ENDPOINTS[0] + 6] |= 0x40
            self.bytes[ENDPOINTS[0] + 7] |= 0x10
            while self.usb_in(0) is None:
                yield
        while True:  # unasked, only the console sends on a bulk endpoint
            for n, ep in enumerate(ENDPOINTS):
                if self.bytes[ep] >> 4 & 7 == 3:
                    self.console += self.usb_in(n) or b""
            yield

    def keep_time(self):
        old, self.count = self.count, self.cycles * RTC_HZ // HZ
        if old < self.get(RTC + 0x18, 4) <= self.count:
            self.bytes[RTC + 8] |= 1
        if old * TICK_HZ // RTC_HZ != self.count * TICK_HZ // RTC_HZ:
            for i in (1, 3):  # the tick is the only event, so it goes to each channel that listens
                self.bytes[EVSYS + 0x18 + i] |= self.bytes[EVSYS + 0x14 + i]
            next(self.host)

    def pending(self):
        b = self.bytes
        lines = {
            RTC_IRQ: b[RTC + 8] & b[RTC + 7],
            USB_IRQ: b[USB + 0x1C] & b[USB + 0x18] or self.endpoint_summary(),
            EVSYS_IRQ: b[EVSYS + 0x19] & b[EVSYS + 0x15] or b[EVSYS + 0x1B] & b[EVSYS + 0x17],
        }
        return next(
            (irq for irq, up in lines.items() if up and b[NVIC + irq // 8] >> irq % 8 & 1), None
        )

    def execute(self, count):
        self.cpu.emu_start(self.pc | 1, RETURN, count=count)
        self.pc = self.cpu.reg_read(PC)

    def interrupt(self, irq):
        """Call the handler as a function, below the 32 bytes that the CPU would stack."""
        cpu, saved = self.cpu, self.cpu.context_save()
        cpu.reg_write(SP, cpu.reg_read(SP) - 32 & ~7)
        cpu.reg_write(LR, RETURN | 1)
        cpu.emu_start(self.word(self.get(VTOR, 4) + 64 + 4 * irq), RETURN, count=1_000_000)
        if cpu.reg_read(PC) != RETURN:
            self.broke = self.broke or f"the handler of interrupt {irq} did not return"
        cpu.context_restore(saved)

    def step_exactly(self):
        self.stepping = True
        for _ in range(SLICE):
            before, op, self.bus_wait = self.pc, self.word(self.pc, 2), 0
            self.execute(1)
            self.cycles += cost(op, self.pc != before + 2) + self.bus_wait
            if self.cycles > self.exact_until:
                break
        self.stepping = False

    def advance(self):
        irq = self.pending()
        if irq is not None and not self.cpu.reg_read(arm.UC_ARM_REG_PRIMASK):
            self.interrupt(irq)
        elif self.cycles <= self.exact_until:
            self.step_exactly()
        elif irq is None and self.word(self.pc - 2 & ~1, 2) == 0xBF30:  # asleep after WFI
            self.cycles += HZ // TICK_HZ // 4
        else:
            count = SLICE if irq is None else 8  # look often for the end of a masked stretch
            self.execute(count)
            self.cycles += 2 * count
        self.keep_time()

    def ended(self):
        """A program that reloads the board has not ended, so this waits for the last prompt."""
        return END in self.console[-200:] and END in self.console.partition(BEGIN)[2]


def run(uf2, paths, pins, max_edges=None, exact=True):
    """Run until code.py ends, or until one pin such as "PA02" has made `max_edges` edges."""
    (pin,) = pins or [SAMD21.pin]
    place, deadline = ("AB".index(pin[1]), int(pin[2:])), time.monotonic() + 900
    blank = Board(flash_image(uf2), *place)
    why = blank.run(blank.attached, deadline, 10)
    assert why == "done", why
    flash = blank.cpu.mem_read(0, FLASH_SIZE)
    if not copy_to_drive(flash, paths):
        raise ValueError("this firmware made no drive in internal flash")
    board, enough = Board(flash, *place), Enough(max_edges)

    def done():
        return board.ended() or enough.at(len(board.edges), board.seconds)

    why = board.run(done, deadline, 300)
    console = board.console.partition(BEGIN)[2].partition(END)[0].decode(errors="replace")
    assert why == "done", f"{why}:\n{console}"
    return console.rpartition("Code done running.")[0] or console, {pin: board.edges}, []
