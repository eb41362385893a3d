# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Connects the driver's outputs to virtual wires, and gives strips the command's chip and limit."""

from __future__ import annotations

from collections.abc import Sequence

from adafruit_sk6805 import ANY_NEOPIXEL, ANY_NEOPIXEL_RGBW, Chip, PowerSwitch
from adafruit_sk6805._dimmable import Dimmable
from adafruit_sk6805._pipeline import Pipeline
from adafruit_sk6805._types import Frame
from adafruit_sk6805.outputs import Output
from adafruit_sk6805.outputs.bench import Bench
from adafruit_sk6805.outputs.custom import CustomOutput
from adafruit_sk6805.outputs.parallel import Parallel
from adafruit_sk6805.outputs.spi import SPIOutput

from ..._common import UserError
from ..dimming import Dimming
from ..wire import Pin, Wire
from .rig import Rig


class _Attached(CustomOutput):
    """An output on a wire, which it tells what LEDs it is opened for."""

    def __init__(self, output: Output, wire: Wire, rig: Rig, pins: list[str]) -> None:
        super().__init__(output)
        self.rests_low, self.wire = output.rests_low, wire
        self._real, self._rig, self._pins = output, rig, pins
        self.is_on_a_pin = bool(pins)

    def open(self, chip: Chip, size: int) -> None:
        super().open(chip, size)
        self.other_faults = self._real.other_faults
        self.wire.listener, self.wire.takes_time = self._rig.recording, True  # not a bundle's
        self.attach([(chip, size)])
        self._rig.claim(self._pins)

    def timing_remedy(self) -> str:
        return self._real.timing_remedy()

    def attach(self, segments: Sequence[tuple[Chip, int]]) -> None:
        self._segments = segments
        self.wire.attach(segments, isinstance(self._real, SPIOutput) and self._real.invert)

    def write(self, frame: Frame) -> None:
        if self.wire.segments is not self._segments:  # neopixel_write has used this pin too
            self.attach(self._segments)
        super().write(frame)

    def deinit(self) -> None:
        if self.is_open:
            self._rig.release(self._pins)
        super().deinit()


class _Bundled(CustomOutput):
    """A ``Parallel`` whose outputs are all on virtual wires."""

    def __init__(self, parallel: Parallel, members: Sequence[_Attached], rig: Rig) -> None:
        super().__init__(parallel)
        self.rests_low = parallel.rests_low
        self._real, self._members, self._rig = parallel, members, rig

    def open(self, chip: Chip, size: int) -> None:
        super().open(chip, size)
        self.other_faults = self._real.other_faults
        on_pins = all(member.is_on_a_pin for member in self._members)
        self.wire = self._rig.recording.bundle([each.wire for each in self._members], on_pins)
        self.wire.attach([(chip, size)], False)

    def timing_remedy(self) -> str:
        return self._real.timing_remedy()

    def sk6805_places(self, size: int) -> list[tuple[object, int]]:
        return self._real.sk6805_places(size)

    def expect_limit(self, has_limit: bool) -> None:
        self._real.expect_limit(has_limit)

    def sk6805_expect_frame(self, in_order: bool, shown: Frame | None) -> None:
        self._real.sk6805_expect_frame(in_order, shown)

    def write(self, frame: Frame) -> None:
        self._real.must_not_allocate = self.must_not_allocate
        super().write(frame)
        self.wire.finish_frame()


class VirtualBench(Bench):
    def __init__(self, rig: Rig) -> None:
        self._rig = rig
        self._under_way: dict[Output, Dimming] = {}  # each output's frame that has met no limit yet

    def connect(self, output: Output) -> Output:
        """A pin's output is replaced by an SPI one, so that every strip has the real encoder."""
        if isinstance(output, Parallel):
            members = [each for each in output.sk6805_outputs if isinstance(each, _Attached)]
            is_virtual = len(members) == len(output.sk6805_outputs)
            return _Bundled(output, members, self._rig) if is_virtual else output
        line = output.data_line
        if isinstance(line, Pin):
            wire = self._rig.wire(line.name)
            return _Attached(SPIOutput(wire), wire, self._rig, [line.name])
        return _Attached(output, line, self._rig, []) if isinstance(line, Wire) else output

    def chip(self, channels: int) -> Chip | None:
        chip = self._rig.chip
        if chip and len(chip.pixel_order) != channels:
            self._rig.remark(f"a strip has {channels} channels, so --chip does not apply to it")
            chip = None
        if not chip and self._rig.max_current_ma is not None:
            self._rig.remark("the limit assumes a chip; add --chip, or --chip neopixel if unsure")
        if not chip and self._rig.imports_other_driver:
            return ANY_NEOPIXEL_RGBW if channels == 4 else ANY_NEOPIXEL
        return chip

    def note_chain(self, output: Output, strips: Sequence[tuple[Chip, int]]) -> None:
        if isinstance(output, _Attached):
            output.attach(strips)

    def note_colors(self, pipeline: object, buffer: Frame, colors: Dimmable) -> None:
        if not isinstance(pipeline, Pipeline) or self._rig.recording.finished:
            return
        output = pipeline.line.output
        if isinstance(output, (_Attached, _Bundled)):
            place = output.wire.name, pipeline.line.start
            dimming = self._under_way[output] = self._rig.recording.dimming_at(place)
            dimming.note_colors(pipeline, buffer, colors)

    def note_frame(self, output: Output, frame: Frame, limit_factor: float) -> None:
        if isinstance(output, (_Attached, _Bundled)):
            output.wire.limited = limit_factor < 1
        if dimming := self._under_way.pop(output, None):
            dimming.note_sent(frame, limit_factor)

    def note_switch(self, output: Output, switch: PowerSwitch) -> None:
        if isinstance(output, (_Attached, _Bundled)):
            output.wire.switch = switch
            self._rig.recording.note_supplies()

    def note_matrix(self, pixels: object, width: int, leds: Sequence[int]) -> None:
        if chip := getattr(pixels, "chip", None):
            self._rig.recording.layout.add_matrix(chip, width, leds)

    def limit_ma(self, chip: Chip, n: int) -> float | None:
        limit_ma, idle_ma = self._rig.max_current_ma, round(chip.idle_ma * n, 6)
        if limit_ma is not None and limit_ma < idle_ma:
            raise UserError(f"{n} pixels draw {idle_ma:g} mA when dark; raise --max-current-ma")
        return limit_ma
