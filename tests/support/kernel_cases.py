# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Seeded cases for a set of kernels, in the language that boards and CPython share."""

from array import array

from adafruit_sk6805.outputs.spi_symbols import Symbols

#: Each gives the EC10 another number of bytes for a level, and comes with what inverts them.
CLOCKS = (3300000, 0), (4000000, 255), (6400000, 0), (8000000, 0), (2400000, 0), (9e6, 0), (17e6, 0)


def results(kernels, mixing, spi, dice, chip):
    """Yield each name and result from a set's three files. Like a strip, it reuses each kernel."""

    def levels(count, top=256):
        # Half of them are at or near an end, where sums carry and overflow.
        return [
            dice.pick(0, top - 1, top - 2) if dice.below(2) else dice.below(top)
            for _ in range(count)
        ]

    for n, bpp in ((1, 3), (2, 4), (19, 3), (101, 3), (103, 4)):
        size = n * bpp
        frames = [bytearray(levels(size)), bytearray(b"\xff" * size)]
        fines = [array("H", levels(size, 65281)), array("H", [65280] * size)]
        for weights in ([1] * bpp, [41, 53, 200, 7][:bpp]):
            meter = kernels.Meter(weights, n)
            yield "weigh", [meter.weigh(frame, 255) for frame in frames]
        scaler = kernels.Scaler(size)
        for step in (0, 1, dice.below(257), 255, 256):
            yield "scale", list(scaler.scale(frames[step % 2], step))
        whole = [bytes(levels(256)) for _ in range(bpp)]
        wide = [array("H", levels(256, 65281))]
        converters = [kernels.LookUp(size, tables) for tables in (whole, whole[:1] * bpp, wide)]
        for converter in converters + [mixing.Widener(size)]:  # noqa: RUF005
            yield "look up", [list(converter.convert(frame)) for frame in frames]
        for fine, sources in ((False, frames), (True, fines))[: 2 * (bpp == 4)]:
            extractor = mixing.WhiteExtractor(size, dice.below(4), fine)
            yield "white", [list(extractor.convert(source)) for source in sources]
        for count, period in ((4, 4), (1, 64)):
            spreader = mixing.Spreader(n, bpp, [bytes(levels(period)) for _ in range(count)])
            for fine in fines:
                yield "highest", spreader.highest(fine)
                for factors in ([65536] * bpp, [dice.below(65537)] * bpp, levels(bpp, 65537)):
                    yield "spread", [bytes(frame) for frame in spreader.spread(fine, factors)]
        for hz, flip in CLOCKS[: 1 if n > 99 else 7 if n == 19 else 4]:
            tables = [bytes(b ^ flip for b in table) for table in Symbols(chip, hz, hz).tables()]
            blank = bytearray([flip] * (size * len(tables) + 12))
            expander = spi.Expander(tables, blank, 6)
            yield "expand", [bytes(expander.expand(frame)) for frame in frames]
        yield "untouched", [list(source) for source in frames + fines]
