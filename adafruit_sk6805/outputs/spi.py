# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Output on the MOSI pin of an SPI bus, on boards and on Linux."""

from .._checks import HOST, flag, must_be, number
from ..timing import faults
from .symbols import Symbols, choose

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable

    from ..chips import Chip
    from ..host.protocols import Bus, Frame
    from ..timing import Waveform

if TYPE_CHECKING or HOST:
    from ..host.port import Port, encoder
else:
    from .port import Port, encoder


def split_faults(split: "int | None", length: int) -> "list[str]":
    if split and length > split:
        return [f"the bus pauses after {split} of the frame's {length} bytes"]
    return []


class SPIOutput:
    """Sends each frame as one SPI transfer, with a reset before and after it.

    :param spi: The bus. It is locked and configured for each frame, and never deinitialised.
    :param clock_hz: The clock that the bus really gives, where it cannot tell (as on Linux).
        The symbols are fitted to this. By default the driver searches for a clock.
    :param request_hz: The clock to ask for. The default is ``clock_hz``.
    :param invert: For an inverting level shifter. Between frames, MOSI rests as the bus leaves it.
    """

    timing_remedy = "Use a bus with another clock, or a shorter strip"
    timing_doubt = ""
    waveform: "Waveform | None" = None
    _encode: "Callable[[Frame], bytearray] | None" = None

    def __init__(
        self,
        spi: "Bus",
        *,
        clock_hz: "float | None" = None,
        request_hz: "int | None" = None,
        invert: bool = False,
    ) -> None:
        self.inverted = flag("invert", invert)
        if not all(hasattr(spi, name) for name in ("try_lock", "unlock", "configure", "write")):
            raise TypeError(must_be("spi", "a bus such as board.SPI()", spi))
        self._clock_hz, self._request_hz = [
            None if value is None else number(name, value, 200000, 100000000)
            for name, value in (("clock_hz", clock_hz), ("request_hz", request_hz))
        ]
        self._spi, self._port = spi, Port(spi)
        self.data_line = self._port.place
        self._send = self._transfer  # bound once, because binding allocates

    def _configure(self, hz: int) -> None:
        self._spi.configure(baudrate=hz, polarity=0, phase=self._port.phase, bits=8)

    def _ask(self, hz: int) -> float:
        self._configure(hz)
        try:
            return self._spi.frequency or hz
        except (AttributeError, NotImplementedError):
            return hz

    def _search(self, chip: "Chip") -> Symbols:
        if self._request_hz:
            request_hz = int(self._request_hz)
            return Symbols(chip, request_hz, self._ask(request_hz))
        return choose(chip, self._ask)

    def open(self, chip: "Chip", size: int) -> None:
        if self._encode:
            raise ValueError("this SPIOutput already drives a strip; make one for each")
        port, hz = self._port, self._clock_hz
        if hz:
            # Rounded up: a divider that rounds down answers a hair too little with the next step.
            symbols = Symbols(chip, int(self._request_hz or -(-hz // 1)), hz)
        else:
            symbols = port.hold(self._search, chip)
        length = symbols.length(size)
        port.check(length)
        waveform = symbols.waveform(symbols.hz)
        found = split_faults(port.split, length)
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
        self.other_faults = tuple(found)
        self._baudrate = symbols.request_hz
        tables, blank = symbols.tables(), bytearray(length)
        if self.inverted:
            tables = [bytes(byte ^ 0xFF for byte in table) for table in tables]
            for i in range(symbols.reset):
                blank[i] = blank[-1 - i] = 0xFF
        self._encode = encoder(tables, blank, symbols.reset)

    def write(self, frame: "Frame") -> None:
        assert self._encode
        self._port.hold(self._send, self._encode(frame))

    def _transfer(self, buffer: bytearray) -> None:
        self._configure(self._baudrate)
        self._port.write(buffer)

    def wait(self) -> None:
        pass  # the transfer ends with the reset

    def deinit(self) -> None:
        self._encode = None
