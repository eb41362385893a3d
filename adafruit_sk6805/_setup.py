# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The strip's constructor. A board drops this code from RAM once it has run: see `unload`."""

import sys

from ._checks import check_order
from .chips import EC10, SIDE_F_RGBW, Chip, _number
from .power import _microamps, _Model
from .timing import _faults

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .strip import SK6805

# Outputs being opened. One may make a strip of its own, which must not unload this module.
_running: "list[object]" = []


def check(n: "Any", auto_write: "Any", on_bad_timing: "Any", budget: "Any") -> int:
    """Check the arguments that have no setter to check them. Return ``n`` as a plain int."""
    n = _number("n", n, 1, 100000)
    if not isinstance(n, int):
        raise TypeError(f"n must be an int, not {n}")
    if auto_write not in (True, False):
        raise TypeError(f"auto_write must be True or False, not {repr(auto_write)}")
    if on_bad_timing not in ("warn", "raise", "ignore"):
        raise ValueError(f"on_bad_timing is 'warn', 'raise' or 'ignore', not {repr(on_bad_timing)}")
    if budget is not None and not hasattr(budget, "_join"):
        raise TypeError(f"budget must be a PowerBudget, not {repr(budget)}")
    return n


def choose_chip(chip: "Any", bpp: "Any", order: "Any") -> Chip:
    """Return the strip's own copy of its chip, with the channel order that it will use."""
    if isinstance(order, tuple) and all(i in range(4) for i in order):
        order = "".join("RGBW"[int(i)] for i in order)
    if bpp not in (None, 3, 4):
        raise ValueError(f"bpp must be 3 or 4, not {repr(bpp)}")
    count = bpp if order in (None, "") else len(check_order(order))
    if bpp not in (None, count):
        raise ValueError(f"bpp={bpp} disagrees with pixel_order={order}; leave bpp out")
    if chip is None:
        chip = SIDE_F_RGBW if count == 4 else EC10
    if not isinstance(chip, Chip):
        raise TypeError(f"chip must be a Chip, such as EC3210R, not {repr(chip)}")
    if count not in (None, len(chip.pixel_order)):
        raise ValueError(
            f"chip {chip.name} is {chip.pixel_order}, but bpp or pixel_order has {count} channels"
        )
    return chip.replace(pixel_order=order or chip.pixel_order)


def model_for(chip: Chip, n: int) -> _Model:
    values = [_microamps(chip.channel_ma["RGBW".index(name)], 1) for name in chip.pixel_order]
    unit = 0
    for value in values:  # Euclid: boards have no math.gcd
        ua = value
        while ua:
            unit, ua = ua, unit % ua
    return _Model([ua // unit for ua in values], unit, _microamps(chip.idle_ma, 1) * n)


def _has(output: "Any", names: str) -> bool:
    return not isinstance(output, type) and all(hasattr(output, name) for name in names.split())


def choose_output(output: "Any", kwargs: "dict[str, Any]") -> "Any":
    for name, value in kwargs.items():
        if name in "frequency reset_time bit0 bit1".split():  # noqa: SIM905 (interns no names)
            raise TypeError(f"{name} is not needed: timing comes from the Chip and the SPIOutput")
        if name not in ("pin", "spi"):
            raise TypeError(f"unexpected keyword argument '{name}'")
        if output is not None:
            raise TypeError("give only one of output, pin and spi")
        output = value
    if _has(output, "try_lock unlock configure write"):
        from .outputs.spi import SPIOutput

        return SPIOutput(output)
    if _has(output, "open write wait deinit"):
        return output
    # Some of Blinka's pins have a write method, but those have an id too.
    if isinstance(output, (type(None), int, float, str, tuple, list)) or (
        callable(output)
        or hasattr(output, "switch_to_output")
        or (hasattr(output, "write") and not hasattr(output, "id"))
    ):
        raise TypeError(
            "output must be a pin such as board.D5, a bus such as board.SPI(), or an object with "
            + f"open, write, wait and deinit, not {repr(output)}"
        )
    try:
        __import__("rp2pio")
    except ImportError:
        from .outputs.bitbang import BitbangOutput

        return BitbangOutput(output)
    from .outputs.pio import PIOOutput

    return PIOOutput(output)


def start(
    strip: "SK6805",
    output: "Any",
    max_current_ma: "Any",
    budget: "Any",
    gamma: "Any",
    color_correction: "Any",
    on_bad_timing: str,
) -> None:
    """Check the remaining arguments. Then take the hardware and join the budget, or do neither."""
    chip = strip.chip
    strip._model = model_for(chip, len(strip))
    strip.max_current_ma = max_current_ma
    tables = None
    if gamma is not None or color_correction is not None:
        from ._tone import tables_for

        strip._tone, tables = tables_for(gamma, color_correction, chip.pixel_order)
    if sys.implementation.name == "cpython":
        strip._weights, strip._tables = strip._model.weights, tables
    else:
        bind(strip, strip._model.weights, tables)
    _running.append(output)
    try:
        output.open(chip, len(strip) * strip.bpp)
    finally:
        _running.pop()
    strip._output = output
    try:
        strip.waveform = waveform = getattr(output, "waveform", None)
        faults = list(_faults(chip, waveform) if waveform else ()) + list(
            getattr(output, "_misses", ())
        )
        strip.timing_faults = tuple(faults)
        if faults and on_bad_timing != "ignore":
            message = f"this output misses the timing of {chip.name}: {'; '.join(faults)}. "
            message += getattr(output, "_remedy", "Use another output, or check the Chip")
            if on_bad_timing == "raise":
                raise ValueError(message)
            _warn(message)
        _power_up(strip, output)
        if budget is not None:
            strip._share = budget._join(strip)
    except BaseException:
        if strip._power:
            strip._power.deinit()
        output.deinit()
        raise


def bind(pixels: "Any", weights: "Any", tables: "Any") -> None:
    """On a board, allocate now all that a frame will need."""
    from ._native import Pixels

    # PixelBuf shows its buffer to _transmit alone.
    items: Any = []
    pixels._transmit = items.append
    super(Pixels, pixels).show()
    del pixels._transmit
    pixels._buffer = buffer = items[0]
    bpp = len(weights)
    pixels._weights = weights
    pixels._copy = bytearray(len(buffer))
    pixels._format = f"{len(buffer)}s"  # pack_into copies without allocating a slice
    pixels._ends = memoryview(buffer)[:-bpp], memoryview(buffer)[bpp:]
    if max(weights) > 1:
        try:
            from ulab.numpy import frombuffer, uint8

            # A view of each channel, which sum() can walk in C.
            pixels._lanes = [frombuffer(buffer, dtype=uint8)[i::bpp] for i in range(bpp)]
        except ImportError:
            pass
    if tables:
        from ._toner import Toner

        pixels._toner = Toner(len(pixels), tables)
        bind(pixels._toner, weights, None)


def _warn(message: str) -> None:
    try:
        from warnings import warn
    except ImportError:
        print("Warning:", message)
        return
    if sys.implementation.name == "cpython":
        warn(message, RuntimeWarning, stacklevel=4)
    else:
        warn(message)  # noqa: B028 (a board's warn has no stacklevel)


def _power_up(strip: "SK6805", output: "Any") -> None:
    """Switch on the supply of the board's own pixels."""
    # A program that has board.NEOPIXEL has imported board, which is slow and noisy on Linux.
    board = __import__("board") if sys.implementation.name == "circuitpython" else None
    board = board or sys.modules.get("board")
    if not hasattr(board, "NEOPIXEL") or getattr(output, "_pin", 0) != board.NEOPIXEL:  # type: ignore[union-attr]
        return
    invert = getattr(board, "NEOPIXEL_POWER_INVERTED", None)
    pin = invert or getattr(board, "NEOPIXEL_POWER", None)
    if pin:
        from digitalio import DigitalInOut

        try:
            strip._power = DigitalInOut(pin)
        except ValueError:  # the program drives it itself
            return
        strip._power.switch_to_output(not invert)


def unload() -> None:
    """On a board, free the code that only constructors need: over a third of the driver."""
    if sys.implementation.name == "cpython" or _running:
        return
    for name in ("timing", "outputs._pio_program", "_checks", "_setup"):
        path = __name__.rsplit(".", 1)[0] + "." + name
        module = sys.modules.pop(path, None)
        if module:
            parts = path.rsplit(".", 1)
            delattr(sys.modules[parts[0]], parts[1])
            # The collector is conservative: one stray word that looks like a pointer to any
            # function would keep its whole module. Other code may still be using timing.
            if name != "timing":
                module.__dict__.clear()
