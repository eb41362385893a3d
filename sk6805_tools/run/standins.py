# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The hardware modules that a CircuitPython program imports, wired to virtual strips."""

from __future__ import annotations

import contextlib
import sys
import time
import types
from collections.abc import Callable, Iterator, Sequence
from typing import cast

from adafruit_sk6805 import EC10, Chip, outputs
from adafruit_sk6805.host.protocols import Output
from adafruit_sk6805.outputs.spi import SPIOutput

from ..bus import VirtualSPI
from ..virtual import Frame, VirtualStrip

Pulses = list[tuple[float, float]]


class Wire(VirtualSPI):
    """A data line and the chain on it. A write takes as long as it would on a real wire."""

    def __init__(
        self,
        name: str,
        on_pulses: Callable[[Wire, float, Pulses], None],
        on_frame: Callable[[Wire, Frame], None],
    ) -> None:
        self.name = name
        self._on_pulses = on_pulses
        self._on_frame = on_frame
        super().__init__(self._chain(None, EC10))

    def _chain(self, n: int | None, chip: Chip) -> VirtualStrip:
        return VirtualStrip(n, chip, on_frame=lambda frame: self._on_frame(self, frame))

    @property
    def strip(self) -> VirtualStrip:
        return self._strip

    def attach(self, chip: Chip, size: int) -> None:
        self._strip = self._chain(size // len(chip.pixel_order), chip)

    def write(self, buffer: Sequence[int], *, start: int = 0, end: int | None = None) -> None:
        done = time.monotonic() + len(buffer[start:end]) * 8 / self.frequency
        super().write(buffer, start=start, end=end)
        time.sleep(max(0, done - time.monotonic()))

    def _send(self, lead_ns: float, pulses: Pulses) -> None:
        self._on_pulses(self, lead_ns, pulses)
        super()._send(lead_ns, pulses)

    def deinit(self) -> None:
        self.unlock()

    def __enter__(self) -> Wire:
        return self

    def __exit__(self, *_: object) -> None:
        self.deinit()


class Pin:
    def __init__(self, name: str) -> None:
        self.name = name

    def __repr__(self) -> str:
        return f"board.{self.name}"


class DigitalInOut:
    """A pin with nothing on it: it reads as it was set, or as it is pulled."""

    direction = "INPUT"
    pull: str | None = None
    _value: bool | None = None

    def __init__(self, pin: Pin) -> None:
        pass

    @property
    def value(self) -> bool:
        return self.pull == "UP" if self._value is None else self._value

    @value.setter
    def value(self, value: bool) -> None:
        self._value = bool(value)

    def switch_to_output(self, value: bool = False, drive_mode: object = None) -> None:
        self.direction, self.value = "OUTPUT", value

    def switch_to_input(self, pull: str | None = None) -> None:
        self.direction, self.pull, self._value = "INPUT", pull, None

    def deinit(self) -> None:
        pass

    def __enter__(self) -> DigitalInOut:
        return self

    def __exit__(self, *_: object) -> None:
        pass


class _Attached:
    """An output on a wire, which it tells what LEDs it is opened for."""

    def __init__(self, output: Output, wire: Wire) -> None:
        self._output, self._wire = output, wire

    def open(self, chip: Chip, size: int) -> None:
        self._output.open(chip, size)
        self._wire.attach(chip, size)

    def __getattr__(self, name: str) -> object:
        return getattr(self._output, name)


class Bench:
    """Connects the driver's outputs to wires."""

    def __init__(self, wire_named: Callable[[str], Wire]) -> None:
        self._wire_named = wire_named

    def connect(self, output: Output) -> Output:
        line = getattr(output, "data_line", None)
        if isinstance(line, Pin):
            line = self._wire_named(line.name)
            output = SPIOutput(line)
        return cast("Output", _Attached(output, line)) if isinstance(line, Wire) else output


def _module(name: str, **members: object) -> types.ModuleType:
    module = types.ModuleType(name)
    vars(module).update(members)
    return module


def _constants(*names: str) -> type:
    return type("Constants", (), {name: name for name in names})


@contextlib.contextmanager
def installed(wire_named: Callable[[str], Wire]) -> Iterator[None]:
    """Put the stand-ins in place. Every output, a pin's too, goes through the SPI encoder."""
    pins: dict[str, Pin] = {}

    def pin_named(name: str) -> Pin:
        if name.startswith("__"):
            raise AttributeError(name)
        return pins.setdefault(name, Pin(name))

    def spi(clock: Pin, MOSI: Pin | None = None, MISO: Pin | None = None, **_: object) -> Wire:
        return wire_named((MOSI or clock).name)

    modules = [
        _module("board", __getattr__=pin_named, SPI=lambda: wire_named("MOSI"), board_id="virtual"),
        _module("busio", SPI=spi),
        _module("microcontroller", Pin=Pin, pin=_module("pin", __getattr__=pin_named)),
        _module(
            "digitalio",
            DigitalInOut=DigitalInOut,
            Direction=_constants("INPUT", "OUTPUT"),
            Pull=_constants("UP", "DOWN"),
            DriveMode=_constants("PUSH_PULL", "OPEN_DRAIN"),
        ),
    ]
    with contextlib.ExitStack() as stack:
        for module in modules:
            sys.modules[module.__name__] = module
            stack.callback(sys.modules.pop, module.__name__, None)
        outputs.bench = Bench(wire_named)
        stack.callback(setattr, outputs, "bench", None)
        yield
