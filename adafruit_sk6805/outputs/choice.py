# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The choice of an output for whatever a strip was given."""

from micropython import const

from .._checks import shown
from .._platform import runtime
from . import Output, benches, is_bus

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from microcontroller import Pin
    from typing_extensions import TypeGuard

    from .._types import AnyOutput, Target

__all__ = ("choose_output",)


def _is_users_output(target: object) -> "TypeGuard[AnyOutput]":
    return all(hasattr(target, name) for name in ("open", "write", "wait", "deinit"))


def _output_for_pin(pin: "Pin", background: "bool | None") -> Output:
    try:
        import rp2pio  # noqa: F401
    except ImportError:
        from .bitbang import BitbangOutput

        return BitbangOutput(pin)
    from .pio import PIOOutput

    return PIOOutput(pin, background=background)


def choose_output(target: "Target | None", background: "bool | None" = None) -> Output:
    """Return the best output for a pin or a bus, or the output that was given."""
    given = None if isinstance(target, type) else target  # a class has its objects' methods too
    output: Output
    if isinstance(given, Output):
        output = given
    elif is_bus(given):
        from .spi import SPIOutput

        output = SPIOutput(given)
    elif _is_users_output(given):
        from .custom import CustomOutput

        output = CustomOutput(given)
    elif runtime.is_pin(given):
        output = _output_for_pin(given, background)
    else:
        raise TypeError(
            "output must be a pin such as board.D5, a bus such as board.SPI(), "
            + f"or an object with open, write, wait and deinit, not {shown(target)}"
        )
    return benches[0].connect(output) if benches else output
