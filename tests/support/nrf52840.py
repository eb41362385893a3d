# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""An emulated nRF52840 (unicorn) that boots a CircuitPython UF2, and records pins and SPI.

The firmware first boots on blank flash, where it formats its own drive. The test's files are
copied onto that, and a second boot runs them. Only boards whose drive is in QSPI flash have been
tried.

Modelled: flash, 256 KB of RAM, a QSPI flash of 2 MB, RTC2, GPIO, one pass of a PWM sequence, what
a SPIM sends, and USBD with a host that opens the console. Clocks are always ready, and other
registers only hold what was written. The SoftDevice answers every call with "not enabled".
Not modelled: Bluetooth, the bootloader, mass storage, console input, interrupt priorities,
timers, pwmio's pulses, I2C, UART, analog, what a SPIM receives, and the chip's errata.

Time: the pulses of PWM and SPIM are worked out from their registers and buffers, on a perfect
clock. A SPIM is assumed never to pause inside a transfer, and to leave MOSI at its last bit. The
CPU stands still during a transfer. An instruction counts as two cycles, which is only a guess, so
the gaps between transfers are rough. So are the pulses that neopixel_write times with the cycle
counter when it has no PWM or no memory.
"""

import random
import struct
import time
from collections import defaultdict

from unicorn import UC_ARCH_ARM, UC_HOOK_INTR, UC_MODE_MCLASS, UC_MODE_THUMB, Uc
from unicorn import arm_const as arm

from .cortex import Cortex, copy_to_drive
from .enough import Enough

HZ, RTC_HZ, COUNTS_PER_TICK = 64_000_000, 32768, 32
SLICE, SHORT_SLICE = 8000, 16  # instructions
FLASH_SIZE, QSPI_SIZE, PAGE, RAM, RAM_SIZE = 0x100000, 0x200000, 0x1000, 0x20000000, 0x40000
FAMILY, FICR, UICR, ROM_TABLE = 0xADA52840, 0x10000000, 0x10001000, 0xF0000000
RETURN = 0x100  # in the absent SoftDevice: where an interrupt handler returns to
CLOCK, RNG, NVMC, RTC, USBD, QSPI = (
    0x40000000,
    0x4000D000,
    0x4001E000,
    0x40024000,
    0x40027000,
    0x40029000,
)
SPIMS = (0x40003000, 0x40004000, 0x40023000, 0x4002F000)
PWMS = (0x4001C000, 0x40021000, 0x40022000, 0x4002D000)
PORTS = (0x50000000, 0x50000300)
CYCCNT, NVIC, ICSR, AIRCR = 0xE0001004, 0xE000E100, 0xE000ED04, 0xE000ED0C
EVENTS, INTEN, OUT, IN, DIR, PIN_CNF = 0x100, 0x300, 0x504, 0x510, 0x514, 0x700
PC, SP, LR, R0 = arm.UC_ARM_REG_PC, arm.UC_ARM_REG_SP, arm.UC_ARM_REG_LR, arm.UC_ARM_REG_R0
EXCEPTION_SVC, SD_IS_ENABLED, SD_NOT_ENABLED = 2, 0x12, 2

# A firmware accepts only its own board's flash, so these are tried in turn:
# P25Q16H, GD25Q16C, W25Q16JV.
JEDEC_IDS = (0x156085, 0x1540C8, 0x1540EF)
SPIM_HZ = {0x02000000 << n: 125_000 << n for n in range(7)} | {
    0x0A000000: 16_000_000,
    0x14000000: 32_000_000,
}
# Registers that always read the same: a power-on reset, running clocks, USB power, and ready flags.
FIXED = {
    CLOCK + 0x100: 1,
    CLOCK + 0x104: 1,
    CLOCK + 0x400: 0,
    CLOCK + 0x40C: 0x10001,
    CLOCK + 0x418: 0x10001,
    CLOCK + 0x438: 3,
    RNG + 0x100: 1,
    NVMC + 0x400: 1,
    NVMC + 0x408: 1,
    USBD + 0x400: 0x800,
    QSPI + 0x100: 1,
    QSPI + 0x604: 8,
    0x40007110: 1,
}  # the last: the ADC is calibrated
FIXED |= {base + 0x104: 1 for base in SPIMS + PWMS}  # STOPPED
# Registers that set or clear bits, and the one that holds those bits.
SETS, CLEARS = {NVIC: NVIC, NVIC + 4: NVIC + 4}, {NVIC + 0x80: NVIC, NVIC + 0x84: NVIC + 4}
for _held in (RTC + INTEN, USBD + INTEN, *(port + at for port in PORTS for at in (OUT, DIR))):
    SETS[_held + 4] = CLEARS[_held + 8] = _held
CLEARS[USBD + 0x46C] = USBD + 0x46C  # EPDATASTATUS
# SET_CONFIGURATION, and the console's SET_CONTROL_LINE_STATE with DTR.
# USBD sets its address itself.
REQUESTS = ((0, 9, 1), (0x21, 0x22, 3))

BEGIN, END = b"code.py output:\r\n", b"Code done running."


def flash_image(uf2):
    """Return the flash, and the address of the firmware, which depends on its SoftDevice."""
    flash, data, start = bytearray(b"\xff" * FLASH_SIZE), uf2.read_bytes(), FLASH_SIZE
    for at in range(0, max(len(data), 1), 512):
        magic, _, _, address, size, _, _, family = struct.unpack(
            "<8I", data[at : at + 32].ljust(32)
        )
        if magic != 0x0A324655 or family != FAMILY or address + size > FLASH_SIZE:
            raise ValueError(f"{uf2} is not a UF2 file for an nRF52840")
        flash[address : address + size] = data[at + 32 : at + 32 + size]
        start = min(start, address)
    return flash, start


def nanoseconds(cycles):
    return round(cycles * 1e9 / HZ)


class Board(Cortex):
    hz = HZ

    def __init__(self, flash, start, qspi, jedec_id, pins):
        self.cpu = cpu = Uc(UC_ARCH_ARM, UC_MODE_THUMB | UC_MODE_MCLASS)
        cpu.ctl_set_cpu_model(arm.UC_CPU_ARM_CORTEX_M4)
        for at, size in ((0, FLASH_SIZE), (FICR, 2 * PAGE), (RAM, RAM_SIZE), (ROM_TABLE, PAGE)):
            cpu.mem_map(at, size)
        cpu.mem_write(0, bytes(flash))
        cpu.mem_write(FICR, b"\xff" * 2 * PAGE)
        # The reset pin and the NFC pins, as a bootloader leaves them, or the firmware restarts.
        cpu.mem_write(UICR + 0x200, struct.pack("<4I", 18, 18, 0xFFFFFFFF, 0xFFFFFFFE))
        for base, size in ((CLOCK, 0x80000), (PORTS[0], PAGE), (0xE0000000, 0x10000)):
            cpu.mmio_map(base, size, self.read, base, self.write, base)
        cpu.hook_add(UC_HOOK_INTR, self.on_exception)
        stack, self.pc = struct.unpack_from("<2I", flash, start)
        cpu.reg_write(SP, stack)
        self.vectors, self.qspi, self.jedec_id = start, qspi, jedec_id
        self.regs, self.random = defaultdict(int), random.Random(0)
        self.regs.update(
            {pwm + 0x560 + 4 * n: 0xFFFFFFFF for pwm in PWMS for n in range(4)}
        )  # no pins
        self.tasks = {
            QSPI + 4: self.qspi_read,
            QSPI + 8: self.qspi_write,
            QSPI + 0xC: self.qspi_erase,
            QSPI + 0x634: self.qspi_command,
            NVMC + 0x508: self.erase_page,
        }
        self.tasks |= {USBD + 4 + 4 * n: lambda _, n=n: self.usb_in(n) for n in range(8)}
        self.cycles = self.count = self.last_transfer = self.cycle_reads = 0
        self.edges = {pin: [] for pin in pins}  # times in ns: a rise, a fall, a rise...
        self.spi, self.started, self.broke = [], [], None
        self.console, self.host = bytearray(), self.usb_host()

    def word(self, at, size=4):
        return int.from_bytes(self.cpu.mem_read(at, size), "little")

    def read(self, _cpu, offset, _size, base):
        at = base + offset
        if (
            at == RTC + 0x504
        ):  # the tick's handler acts only on a multiple of 32, which a slice would miss
            return self.count - self.count % COUNTS_PER_TICK if self.regs[ICSR] else self.count
        if at == CYCCNT:
            self.cycle_reads += 1
            self.cycles += 6  # about one turn of a loop that polls it
            return self.cycles & 0xFFFFFFFF
        if at == RNG + 0x508:
            return self.random.getrandbits(8)
        if at - IN in PORTS:  # an input reads as it is driven or pulled
            port, regs = at - IN, self.regs
            pulled = sum(1 << n for n in range(32) if regs[port + PIN_CNF + 4 * n] & 0xC == 0xC)
            return regs[port + OUT] & regs[port + DIR] | pulled & ~regs[port + DIR]
        return FIXED[at] if at in FIXED else self.regs[SETS.get(at) or CLEARS.get(at, at)]

    def write(self, _cpu, offset, _size, value, base):
        at, regs = base + offset, self.regs
        if at in SETS:
            regs[SETS[at]] |= value
        elif at in CLEARS:
            regs[CLEARS[at]] &= ~value
        elif at in self.tasks:
            if value:
                self.tasks[at](value)
        elif at - 8 in PWMS or at - 0x10 in SPIMS:  # sent after this slice, when the time is known
            self.started.append(at & ~0xFFF)
        elif at == AIRCR and value & 4:
            self.stop("the firmware reset the chip, as it does to enter safe mode")
        elif at != ICSR:
            regs[at] = value
        if base == PORTS[0]:
            self.on_gpio(at, value)

    def stop(self, why):
        self.broke = self.broke or why
        self.cpu.emu_stop()

    def on_exception(self, cpu, number, _data):
        if number != EXCEPTION_SVC:
            self.stop(f"exception {number}")
        elif self.word(cpu.reg_read(PC) - 2, 1) == SD_IS_ENABLED:
            cpu.mem_write(cpu.reg_read(R0), b"\0")
            cpu.reg_write(R0, 0)
        else:
            cpu.reg_write(R0, SD_NOT_ENABLED)

    def erase_page(self, address):
        self.cpu.mem_write(address, b"\xff" * PAGE)

    def qspi_read(self, _):
        source, target, size = (self.regs[QSPI + at] for at in (0x504, 0x508, 0x50C))
        self.cpu.mem_write(target, bytes(self.qspi[source : source + size]))

    def qspi_write(self, _):
        target, source, size = (self.regs[QSPI + at] for at in (0x510, 0x514, 0x518))
        self.qspi[target : target + size] = self.cpu.mem_read(source, size)

    def qspi_erase(self, _):
        at = self.regs[QSPI + 0x51C]
        self.qspi[at : at + PAGE] = b"\xff" * PAGE

    def qspi_command(self, value):
        """The flash gives its ID, has quad mode on, and is never busy."""
        self.regs[QSPI + 0x638] = {0x9F: self.jedec_id, 0x35: 2}.get(value & 0xFF, 0)

    def drive(self, pin, cycles, level):
        if level != len(self.edges[pin]) % 2:
            self.edges[pin].append(nanoseconds(cycles))

    def on_gpio(self, at, value):
        regs = self.regs
        for port in PORTS:
            if 0 <= at - port - PIN_CNF < 0x80:  # its lowest bit is the pin's bit of DIR
                bit = (at - port - PIN_CNF) // 4
                regs[port + DIR] = regs[port + DIR] & ~(1 << bit) | (value & 1) << bit
        for pin in self.edges:  # not driven counts as low
            port = PORTS[pin >> 5]
            self.drive(pin, self.cycles, (regs[port + OUT] & regs[port + DIR]) >> pin % 32 & 1)

    def play_pwm(self, base):
        regs = self.regs
        tick, top = 4 << regs[base + 0x50C], regs[base + 0x508]
        if (
            not regs[base + 0x510] and not regs[base + 0x504]
        ):  # one value for all channels, counting up
            count = regs[base + 0x524] & 0x7FFF  # the register has only 15 bits
            pins = self.edges.keys() & {regs[base + 0x560 + 4 * n] for n in range(4)}
            for value in struct.unpack(
                f"<{count}H", self.cpu.mem_read(regs[base + 0x520], 2 * count)
            ):
                first, compare = value >> 15, value & 0x7FFF
                for pin in pins:
                    if compare:
                        self.drive(pin, self.cycles, first)
                    if compare < top:
                        self.drive(pin, self.cycles + compare * tick, 1 - first)
                self.cycles += top * tick
        regs[base + 0x108] = regs[base + 0x110] = 1  # SEQSTARTED, SEQEND

    def send_spi(self, base):
        regs = self.regs
        hz, mosi = SPIM_HZ[regs[base + 0x524]], regs[base + 0x50C]
        data = bytes(self.cpu.mem_read(regs[base + 0x544], regs[base + 0x548] & 0xFFFF))
        if mosi in self.edges:
            for n, bit in enumerate("".join(f"{byte:08b}" for byte in data)):
                self.drive(mosi, self.cycles + n * HZ // hz, int(bit))
        self.cycles += 8 * len(data) * HZ // hz
        self.spi += [(hz, byte) for byte in data]
        regs[base + 0x118] = 1  # END

    def attached(self):
        return self.regs[USBD + 0x504]

    def usb_in(self, n):
        """The host takes a packet at once. Unasked, only the console sends any."""
        regs, endpoint = self.regs, USBD + 0x600 + 0x14 * n
        regs[endpoint + 8] = size = regs[endpoint + 4]
        self.console += self.cpu.mem_read(regs[endpoint], size) if size else b""
        regs[USBD + 0x46C] |= 1 << n
        regs[USBD + 0x108 + 4 * n] = regs[USBD + 0x160] = 1  # ENDEPIN, EPDATA

    def usb_host(self):
        """A generator that takes one step in each tick."""
        while not self.attached():
            yield
        self.regs[USBD + 0x100] = 1  # USBRESET
        for request in REQUESTS:
            yield from range(150)  # a request is lost if the reset has not been dealt with
            for n, byte in enumerate(struct.pack("<BBHHH", *request, 0, 0)):
                self.regs[USBD + 0x480 + 4 * n] = byte
            self.regs[USBD + 0x15C] = 1  # EP0SETUP
            while not self.regs.pop(USBD + 0x50, 0):  # EP0STATUS
                yield

    def keep_time(self):
        old, self.count = self.count, self.cycles * RTC_HZ // HZ & 0xFFFFFF
        if self.count < old:
            self.regs[RTC + 0x104] = 1  # OVRFLW
        for n in range(2):
            if (self.regs[RTC + 0x540 + 4 * n] - old - 1) & 0xFFFFFF < (
                self.count - old
            ) & 0xFFFFFF:
                self.regs[RTC + 0x140 + 4 * n] = 1  # COMPARE
        if old // COUNTS_PER_TICK != self.count // COUNTS_PER_TICK:
            self.regs[RTC + 0x100] = 1  # TICK
            next(self.host, None)

    def pending(self):
        """Return an interrupt that has an enabled event. Its number is in its address."""
        regs = self.regs
        for base in (USBD, RTC):
            enabled = regs[base + INTEN]
            if any(
                enabled >> n & 1 and regs[base + EVENTS + 4 * n]
                for n in range(enabled.bit_length())
            ):
                return base >> 12 & 0x3F
        return None

    def masked(self, irq):
        return (
            self.cpu.reg_read(arm.UC_ARM_REG_PRIMASK)
            or not self.regs[NVIC + irq // 32 * 4] >> irq % 32 & 1
        )

    def interrupt(self, irq):
        """Call the handler as a function, below the 104 bytes that the CPU would stack."""
        cpu, saved = self.cpu, self.cpu.context_save()
        self.regs[ICSR] = 16 + irq
        cpu.reg_write(SP, cpu.reg_read(SP) - 104 & ~7)
        cpu.reg_write(LR, RETURN | 1)
        cpu.reg_write(arm.UC_ARM_REG_EPSR, 1 << 24)  # the handler is outside any IT block
        cpu.emu_start(self.word(self.vectors + 64 + 4 * irq), RETURN, count=1_000_000)
        if cpu.reg_read(PC) != RETURN:
            self.stop(f"the handler of interrupt {irq} did not return")
        self.regs[ICSR] = 0
        cpu.context_restore(saved)

    def execute(self, count):
        reads = self.cycle_reads
        self.cpu.emu_start(self.pc | 1, RETURN, count=count)
        self.pc = self.cpu.reg_read(PC)
        if reads == self.cycle_reads:  # or else the reads have kept the time
            self.cycles += (
                2 * count * (1 if self.attached() else 20)
            )  # hurry the waits for a button at boot
        while self.started:
            base = self.started.pop(0)
            (self.play_pwm if base in PWMS else self.send_spi)(base)
            self.last_transfer = self.cycles

    def advance(self):
        irq = self.pending()
        if irq is not None and not self.masked(irq):
            self.interrupt(irq)
        if irq is None and self.word(self.pc - 2 & ~1, 2) == 0xBF30:  # asleep after WFI
            self.cycles += 2 * SLICE
        elif irq is not None and self.masked(irq) and self.attached():
            self.execute(4 * SHORT_SLICE)  # look often for the end of a masked stretch
        else:  # slices grow after a transfer, so the gap before the next is counted to about 6%
            self.execute(min(SLICE, SHORT_SLICE + (self.cycles - self.last_transfer) // 32))
        self.keep_time()

    def ended(self):
        return END in self.console and END in self.console.partition(BEGIN)[2]


def run(uf2, paths, pins, max_edges=None, exact=True):
    """Run until code.py ends, or until pins such as "P0_02" have made `max_edges` edges."""
    numbers = {32 * int(pin[1]) + int(pin[3:]): pin for pin in pins}
    (flash, start), deadline = flash_image(uf2), time.monotonic() + 1800
    for jedec_id in JEDEC_IDS:
        blank = Board(flash, start, bytearray(b"\xff" * QSPI_SIZE), jedec_id, ())
        why = blank.run(blank.attached, deadline, 10)  # with the wrong flash, it may never attach
        assert not blank.broke, why
        written = blank.cpu.mem_read(0, FLASH_SIZE)
        if copy_to_drive(blank.qspi, paths) or copy_to_drive(written, paths):
            break
    else:
        raise ValueError("this firmware made no drive; its flash may be missing from JEDEC_IDS")
    board, enough = Board(written, start, blank.qspi, jedec_id, numbers), Enough(max_edges)

    def done():
        return board.ended() or enough.at(sum(map(len, board.edges.values())), board.seconds)

    why = board.run(done, deadline, 900)
    console = board.console.partition(BEGIN)[2].partition(END)[0].decode(errors="replace")
    assert why == "done", f"{why}:\n{console}"
    return console, {numbers[n]: times for n, times in board.edges.items()}, board.spi
