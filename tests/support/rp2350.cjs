// SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
// SPDX-License-Identifier: MIT

// An emulated RP2350 (rp2350js) that boots a CircuitPython UF2, and records pins and SPI.
// rp2350.py starts it, and reads the JSON that it prints. Most of this file mends the emulator.
// Float ** and math.exp can still come out wrong, so take expected values from integers.
const fs = require("fs");
const path = require("path");
const { RP2350, USBCDC, BasePeripheral } = require("rp2350js");

const CLOCK_HZ = 150e6, DRIVE_AT = 0x100000;
const BEGIN = "code.py output:\r\n", END = "Code done running.";

// The emulator's flash interface answers no command, and CircuitPython waits for the chip's ID.
class Flash extends BasePeripheral {
  control = 0x01800000; command = []; replies = [];

  readUint32(offset) {
    if (offset === 0) return (this.control | (1 << 11) | (this.replies.length ? 0 : 1 << 16)) >>> 0;
    return offset === 8 ? this.replies.shift() ?? 0 : 0;
  }

  writeUint32(offset, value) {
    if (offset === 0) {
      if (this.control & 4 && !(value & 4)) this.finish();
      this.control = value & 0xffc000cd;
    } else if (offset === 4) {
      if (this.control & 4) this.command.push(value & 0xff);
      const id = this.command[0] === 0x9f ? [0, 0xef, 0x40, 21][this.command.length - 1] : 0;
      if (!(value & (1 << 20))) this.replies.push(id ?? 0);
    }
  }

  finish() {
    const [code, high, middle, low, ...data] = this.command;
    const at = (high << 16) | (middle << 8) | low, flash = this.rp2040.flash;
    if (code === 0x20) flash.fill(0xff, at, at + 0x1000);
    if (code === 0xd8) flash.fill(0xff, at, at + 0x10000);
    if (code === 0x02) data.forEach((byte, i) => (flash[at + i] &= byte));
    this.command = [];
  }
}

// Floating-point instructions that the emulator lacks, or takes for others.
const part = (name) => require(path.join(path.dirname(require.resolve("rp2350js")), "cortex-m33", name));
const fpu = part("execute-fpu.js");
const stockFpu = fpu.fpuExecute;
const toEven = (x) => (Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x));
const ROUND = [(x) => Math.sign(x) * Math.round(Math.abs(x)), toEven, Math.ceil, Math.floor];
fpu.fpuExecute = (core, first, second) => {
  const s = core.regs.s, bit7 = second & 0x80, bit6 = second & 0x40, code = first & 0xffbf;
  const d = ((second >> 11) & 30) | ((first >> 6) & 1);
  const n = s[((first & 15) << 1) | (bit7 >> 7)], m = s[((second & 15) << 1) | ((second >> 5) & 1)];
  if ((second & 0x0f10) !== 0x0a00) return stockFpu(core, first, second);
  if (code === 0xeeb6 && bit6) s[d] = bit7 ? Math.trunc(m) : toEven(m); // VRINTZ, VRINTR
  else if (code === 0xeeb7 && bit6 && !bit7) s[d] = toEven(m); // VRINTX
  else if ((code & 0xfffc) === 0xfeb8) s[d] = ROUND[first & 3](m); // VRINTA, N, P, M
  else if ((code & 0xfffc) === 0xfebc) { // VCVTA, N, P, M
    const [low, high] = bit7 ? [-(2 ** 31), 2 ** 31 - 1] : [0, 2 ** 32 - 1];
    new Uint32Array(s.buffer)[d] = Math.min(high, Math.max(low, ROUND[first & 3](m)));
  } else if ((code & 0xfff0) === 0xfe80) { // VMAXNM, VMINNM
    s[d] = isNaN(n) ? m : isNaN(m) ? n : (bit6 ? Math.min : Math.max)(n, m);
  } else if ((code & 0xffe0) === 0xee00) { // VMLA, VMLS, VNMLS, VNMLA
    s[d] = (first & 0x10 ? -s[d] : s[d]) + (bit6 ? -1 : 1) * Math.fround(n * m);
  } else if ((code & 0xfffa) === 0xeeba && bit6 && bit7) { // VCVT, to and from 32-bit fixed point
    const scale = 2 ** (32 - (((second & 15) << 1) | ((second >> 5) & 1)));
    const fixed = new (first & 1 ? Uint32Array : Int32Array)(s.buffer);
    if (first & 4) fixed[d] = Math.trunc(s[d] * scale);
    else s[d] = fixed[d] / scale;
  } else return stockFpu(core, first, second);
  return 1;
};

// Its 64-bit products lose their low bits: SMULL, UMULL, SMLAL and UMLAL.
const wide = part("execute-thumb32.js"), stockWide = wide.executeThumb32;
wide.executeThumb32 = (core, pc, first, second) => {
  if ((first & 0xff90) !== 0xfb80 || second & 0xf0) return stockWide(core, pc, first, second);
  const r = core.regs.r, low = second >> 12, high = (second >> 8) & 15;
  const factor = (i) => BigInt(first & 0x20 ? r[i] >>> 0 : r[i] | 0);
  const before = first & 0x40 ? (BigInt(r[high] >>> 0) << 32n) | BigInt(r[low] >>> 0) : 0n;
  const sum = BigInt.asUintN(64, before + factor(first & 15) * factor(second & 15));
  [r[low], r[high]] = [Number(sum & 0xffffffffn), Number(sum >> 32n)];
  return 1;
};

const { uf2, drive, pins, maxEdges } = JSON.parse(process.argv[2]);
const chip = new RP2350({ coreArch: "arm" });
const quiet = () => {};
chip.logger = { debug: quiet, info: quiet, warn: quiet, error: console.error };
chip.peripherals[0x400d0] = new Flash(chip, "QMI");
chip.clkSys = chip.clkPeri = CLOCK_HZ; // the emulator does not follow the PLL
chip.loadFirmware(uf2, { initChip: false });
chip.flash.set(fs.readFileSync(drive), DRIVE_AT);
chip.reset();

// The emulator drops DMA's byte swap.
for (const channel of chip.dma.channels) {
  const write = channel.writeUint32.bind(channel);
  channel.writeUint32 = (offset, value) => {
    if ([0x0c, 0x10, 0x20, 0x30].includes(offset)) channel.ctrl = (channel.ctrl & ~(1 << 24)) | (value & (1 << 24));
    write(offset, value);
  };
}
// It also raises TXSTALL only once, where the chip raises it for as long as the stall lasts.
for (const pio of chip.pio) {
  const read = pio.readUint32.bind(pio);
  pio.readUint32 = (offset) => {
    for (const machine of pio.machines) {
      const starved = machine.waiting && [3, 5].includes(machine.waitType);
      if (machine.enabled && starved) pio.fdebug |= 1 << (24 + machine.index);
    }
    return read(offset);
  };
}

let printed = "", done = false;
const serial = new USBCDC(chip.usbCtrl);
// A real host waits after a bus reset.
const firstRequest = chip.clock.createAlarm(chip.usbCtrl.onResetReceived);
chip.usbCtrl.onResetReceived = () => firstRequest.schedule(10e6);
serial.onSerialData = (bytes) => {
  printed += Buffer.from(bytes).toString("latin1");
  done = (printed.split(BEGIN)[1] ?? "").includes(END);
};

// PIO is stepped here, so that an edge has the time of its own clock cycle.
let cycle = 0;
const period = 1e9 / CLOCK_HZ;
const edges = pins.map((pin) => {
  const list = [];
  chip.gpio[pin].addListener((state) => {
    if (Number(state === 1) !== list.length % 2) list.push(Math.round(chip.clock.nanos + cycle * period));
  });
  return list;
});
const words = [];
chip.spi.forEach((bus) => {
  const sent = chip.clock.createAlarm(() => bus.completeTransmit(0));
  bus.onTransmit = (value) => {
    words.push([bus.clockFrequency, value]);
    sent.schedule((1e9 * bus.dataBits) / bus.clockFrequency);
  };
});

// A sleeping core wakes at a pending interrupt even while they are masked; the emulator's does not.
const [core, secondCore] = chip.core, nvic = core.ppb();
nvic.nvicPriority.fill(8); // it misses the SDK's default priorities, by which CircuitPython masks interrupts
const pending = () => (nvic.nvicPending[0] & nvic.nvicEnabled[0]) | (nvic.nvicPending[1] & nvic.nvicEnabled[1]);
const working = (pio) => pio.machines.some((machine) => machine.enabled && !machine.waiting);

function step() {
  if (pending()) [core.waiting, core.interruptsUpdated] = [false, true];
  let cycles;
  if (core.waiting && secondCore.waiting && !chip.pio.some(working)) {
    cycles = Math.max(1, Math.min(1500, Math.ceil(chip.clock.nanosToNextAlarm / period)));
  } else {
    cycles = chip.stepCores();
    for (cycle = 0; cycle < cycles; cycle++) for (const pio of chip.pio) pio.step();
    cycle = 0;
  }
  chip.clock.tick(cycles * period);
}

const deadline = Date.now() + 1800e3;
let untilNs = Infinity; // the rule of enough.py
while (!done && Date.now() < deadline) {
  for (let i = 0; i < 100000 && !done; i++) step();
  const sent = edges.reduce((sum, list) => sum + list.length, words.length);
  if (sent >= 48) untilNs = Math.min(untilNs, chip.clock.nanos + 1e9);
  if (maxEdges && (sent >= maxEdges || chip.clock.nanos >= untilNs)) done = true;
}

const output = Buffer.from((printed.split(BEGIN)[1] ?? "").split(END)[0], "latin1").toString();
process.stdout.write(JSON.stringify({ done, console: output, edges, spi: words }));
