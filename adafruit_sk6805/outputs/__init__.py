# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Ways of sending a frame, each imported only when used. ``host/protocols.py`` has their type."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from microcontroller import Pin
    from typing_extensions import TypeGuard

    from ..host.protocols import Bench, Bus, Output, Target

#: Set by ``sk6805 run``, to put virtual LEDs in the place of the hardware.
bench: "Bench | None" = None


def _has(target: object, *names: str) -> bool:
    return not isinstance(target, type) and all(hasattr(target, name) for name in names)


def _is_bus(target: object) -> "TypeGuard[Bus]":
    return _has(target, "try_lock", "unlock", "configure", "write")


def _is_output(target: object) -> "TypeGuard[Output]":
    return _has(target, "open", "write", "wait", "deinit")


def _is_pin(target: object) -> "TypeGuard[Pin]":
    # Blinka's pins have no common class. Some have a write method, but those have an id too.
    return not (
        isinstance(target, (type(None), int, float, str, tuple, list))
        or callable(target)
        or hasattr(target, "switch_to_output")
        or (hasattr(target, "write") and not hasattr(target, "id"))
    )


def choose_output(target: "Target | None") -> "Output":
    """Return the best output for a pin or a bus, or the output that was given."""
    output: "Output"
    if _has(target, "add_link"):
        return target.add_link()  # type: ignore[union-attr]  # a Chain
    if _is_bus(target):
        from .spi import SPIOutput

        output = SPIOutput(target)
    elif _is_output(target):
        output = target
    elif _is_pin(target):
        try:
            import rp2pio  # noqa: F401
        except ImportError:
            from .bitbang import BitbangOutput

            output = BitbangOutput(target)
        else:
            from .pio import PIOOutput

            output = PIOOutput(target)
    else:
        raise TypeError(
            "output must be a pin such as board.D5, a bus such as board.SPI(), or an object with "
            + f"open, write, wait and deinit, not {repr(target)}"
        )
    return bench.connect(output) if bench else output
