# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Connects the driver's outputs to virtual wires, and gives strips the command's chip and limit."""

from __future__ import annotations

from collections.abc import Sized

from adafruit_sk6805 import EC10, SIDE_F_RGBW, Chip
from adafruit_sk6805._types import Frames
from adafruit_sk6805.outputs import Output
from adafruit_sk6805.outputs.custom import CustomOutput
from adafruit_sk6805.outputs.spi import SPIOutput

from ..._common import UserError
from ..wire import Pin, Wire
from .rig import Rig


class _Attached(CustomOutput):
    """An output on a wire, which it tells what LEDs it is opened for."""

    def __init__(self, output: Output, wire: Wire, rig: Rig, pins: list[str]) -> None:
        super().__init__(output)
        self._real, self._wire, self._rig, self._pins = output, wire, rig, pins

    def open(self, chip: Chip, size: int) -> None:
        super().open(chip, size)
        output = self._real
        self.other_faults, self.timing_remedy = output.other_faults, output.timing_remedy
        self._segments = chip.segments or [(chip, size)]
        self._wire.attach(self._segments, output.inverted)
        self._rig.claim(self._pins)

    def send(self, frames: Frames, limited: bool) -> None:
        if self._wire.segments is not self._segments:  # neopixel_write has used this pin too
            self._wire.attach(self._segments, self._real.inverted)
        self._wire.limited = limited
        super().send(frames, limited)

    def deinit(self) -> None:
        if self.is_open:
            self._rig.release(self._pins)
        super().deinit()


def _channels(bpp: object, order: object) -> int:
    return 4 if bpp == 4 or (isinstance(order, Sized) and len(order) == 4) else 3


class Bench:
    def __init__(self, rig: Rig) -> None:
        self._rig = rig

    def connect(self, output: Output) -> Output:
        """A pin's output is replaced by an SPI one, so that every strip has the real encoder."""
        line = output.data_line
        if isinstance(line, Pin):
            wire = self._rig.wire(line.name)
            return _Attached(SPIOutput(wire), wire, self._rig, [line.name])
        return _Attached(output, line, self._rig, []) if isinstance(line, Wire) else output

    def chip_for(self, bpp: object, order: object) -> Chip | None:
        chip, count = self._rig.chip, _channels(bpp, order)
        if chip and len(chip.pixel_order) != count:
            self._rig.remark(f"a strip has {count} channels, so --chip does not apply to it")
            chip = None
        if not chip and self._rig.max_current_ma is not None:
            self._rig.remark("the limit assumes a chip, which may draw less than yours; add --chip")
        return chip

    def fill_in(
        self, chip: Chip | None, limit_ma: float | None, n: int, bpp: object, order: object
    ) -> tuple[Chip | None, float | None]:
        chip = chip or self.chip_for(bpp, order)
        if limit_ma is None:
            limit_ma = self._rig.max_current_ma
            usual = SIDE_F_RGBW if _channels(bpp, order) == 4 else EC10
            idle_ma = round((chip or usual).idle_ma * n, 6)
            if limit_ma is not None and limit_ma < idle_ma:
                raise UserError(f"{n} pixels draw {idle_ma:g} mA when dark; raise --max-current-ma")
        return chip, limit_ma
