# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Output on the MOSI pin of an SPI bus, on boards and on Linux."""

from micropython import const

from .._checks import constructor_only, flag, must_be, number_or_none
from .._platform import kernels_for, load
from ..timing import faults
from . import Output, check_open, is_bus
from .spi_symbols import Symbols, choose, ulab_from

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._platform.cpython.spi import Port
    from .._types import Bus, Frame
    from ..chips import Chip

__all__ = ("SPIOutput",)


class SPIOutput(Output):
    """Sends each frame as one SPI transfer, with a reset before and after it.

    :param spi: The bus. It is locked and configured for each frame, and never deinitialised.
    :param clock_hz: The clock that the bus really gives, where it cannot tell (as on Linux).
        The pulses are fitted to this. By default the driver searches for a clock.
    :param request_hz: The clock to ask for. The default is ``clock_hz``.
    :param invert: For an inverting level shifter. Between frames, MOSI rests as the bus leaves it.
    """

    def __init__(
        self,
        spi: "Bus",
        *,
        clock_hz: "float | None" = None,
        request_hz: "int | None" = None,
        invert: bool = False,
    ) -> None:
        self._invert = flag("invert", invert)
        if not is_bus(spi):
            raise TypeError(must_be("spi", "a bus such as board.SPI()", spi))
        self._clock_hz = number_or_none("clock_hz", clock_hz, 200000, 100000000)
        self._request_hz = number_or_none("request_hz", request_hz, 200000, 100000000)
        self._spi = spi
        self._port: "Port" = load("spi").Port(spi)
        self.data_line = self._port.place
        self.rests_low = not (self._port.may_rest_high or self._invert)
        self._send = self._transfer  # bound once, because binding allocates

    @constructor_only("spi")
    def spi(self) -> "Bus":
        return self._spi

    @constructor_only("clock_hz")
    def clock_hz(self) -> "float | None":
        return self._clock_hz

    @constructor_only("request_hz")
    def request_hz(self) -> "float | None":
        return self._request_hz

    @constructor_only("invert")
    def invert(self) -> bool:
        return self._invert

    def _configure(self, hz: int) -> None:
        self._spi.configure(baudrate=hz, polarity=0, phase=self._port.phase, bits=8)

    def _ask(self, hz: int) -> float:
        self._configure(hz)
        try:
            return self._spi.frequency or hz
        except (AttributeError, NotImplementedError):
            return hz

    def _search(self, chip: "Chip") -> Symbols:
        if self.request_hz:
            return Symbols(chip, int(self.request_hz), self._ask(int(self.request_hz)))
        return choose(chip, self._ask)

    def open(self, chip: "Chip", size: int) -> None:
        check_open(self, False)
        self._chip, self._size = chip, size
        self._fit()
        self.is_open = True

    def _fit(self) -> None:
        """Choose the symbols for the clock as it is now."""
        port, hz, chip = self._port, self.clock_hz, self._chip
        system_hz = port.system_hz()
        if system_hz:
            # The bus keeps its divider while the same rate is asked for, whatever its clock does.
            port.hold(self._configure, 1000000)
        if hz:
            # Rounded up: a divider that rounds down answers a hair too little with the next step.
            symbols = Symbols(chip, int(self.request_hz or -(-hz // 1)), hz)
        else:
            symbols = port.hold(self._search, chip)
        length = symbols.length(self._size)
        port.check(length)
        waveform = symbols.waveform(symbols.hz)
        split = port.split(self._ask)
        found = symbols.split_faults(chip, self._size, split)
        self._most_pixels = symbols.most_pixels(chip, split) if split and found else None
        self.timing_doubt = port.doubt
        if port.rounds_unseen and not faults(chip, waveform):
            slowest = symbols.waveform(1e9 / (1e9 / symbols.hz + symbols.slip_ns))
            found += ["if Linux rounds the clock down, " + f for f in faults(chip, slowest)]
        if hz or port.clock_known:
            self.waveform = waveform
        else:
            found += faults(chip, waveform)
            self.timing_doubt = (
                "this bus does not report its true clock, so the pulses are unknown. Measure SCK "
                + f"at {symbols.request_hz} Hz, and use SPIOutput(spi, clock_hz=...)"
            )
        # The large buffer comes first, while the heap is least broken up.
        blank, flip = bytearray(length), 0xFF * self._invert
        for i in range(symbols.reset if flip else 0):
            blank[i] = blank[-1 - i] = flip
        tables = symbols.tables(flip)
        kernels = kernels_for(self._size, "kernels_spi", ulab_from(len(tables)))
        self._expander = kernels.Expander(tables, blank, symbols.reset)
        self.other_faults = tuple(found)
        self._baudrate, self._system_hz = symbols.request_hz, system_hz

    def timing_remedy(self) -> str:
        if self._most_pixels is not None:
            return f"Keep to n={self._most_pixels} on this bus"
        if self.clock_hz or self.request_hz:
            return "Try another clock, as in SPIOutput(spi, request_hz=3_300_000)"
        return super().timing_remedy()

    def write(self, frame: "Frame") -> None:
        check_open(self, True)
        if self._port.system_hz() != self._system_hz:
            self._fit()
        expander = self._expander
        if self.must_not_allocate:
            buffer = expander.expand_frugally(frame)
        else:
            buffer = expander.expand(frame)
        self._port.hold(self._send, buffer)

    def _transfer(self, buffer: bytearray) -> None:
        # Calling _configure would take one more of the nested calls that show() leaves a program.
        self._spi.configure(baudrate=self._baudrate, polarity=0, phase=self._port.phase, bits=8)
        self._port.write(buffer)

    def wait(self) -> None:
        pass  # the transfer ends with the reset

    def deinit(self) -> None:
        self.is_open = False
        self._expander = None  # and with it the buffer of a transfer
