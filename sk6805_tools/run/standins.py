# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The hardware modules that a CircuitPython program imports, wired to virtual strips."""

from __future__ import annotations

import contextlib
import sys
import time
import types
from collections.abc import Callable, Iterator
from typing import Any
from unittest import mock

from adafruit_sk6805 import EC10, Chip
from adafruit_sk6805.outputs import bitbang, pio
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

    def write(self, buffer: Any, *, start: int = 0, end: int | None = None) -> None:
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
    pull = None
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

    def switch_to_input(self, pull: Any = None) -> None:
        self.direction, self.pull, self._value = "INPUT", pull, None

    def deinit(self) -> None:
        pass

    def __enter__(self) -> DigitalInOut:
        return self

    def __exit__(self, *_: object) -> None:
        pass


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

    def pin_output(pin: Pin) -> SPIOutput:
        return SPIOutput(wire_named(pin.name))

    real_open = SPIOutput.open

    def open_and_attach(output: SPIOutput, chip: Chip, size: int) -> None:
        real_open(output, chip, size)
        if isinstance(output._spi, Wire):
            output._spi.attach(chip, size)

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
        stack.enter_context(mock.patch.object(SPIOutput, "open", open_and_attach))
        stack.enter_context(mock.patch.object(pio, "PIOOutput", pin_output))
        stack.enter_context(mock.patch.object(bitbang, "BitbangOutput", pin_output))
        yield
