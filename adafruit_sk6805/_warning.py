# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Tell the user of an output that misses its chip's timing, or cannot know that it meets it."""

from ._checks import HOST

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .chips import Chip


def _warn(message: str) -> None:
    try:
        import warnings
    except ImportError:
        print("Warning:", message)
        return
    if HOST:
        warnings.warn(message, RuntimeWarning, stacklevel=5)  # the caller of SK6805()
    else:
        warnings.warn(message)  # noqa: B028 (a board's warn has no stacklevel)


def report(output: object, chip: "Chip", faults: "tuple[str, ...]", strict: bool) -> None:
    """Warn of faults, or raise if ``strict``. A doubt is never more than a warning."""
    message = getattr(output, "timing_doubt", "")
    if faults:
        timing = "second-hand timing" if chip.second_hand else "timing"
        message = f"this output misses the {timing} of {chip.name}: {'; '.join(faults)}. "
        message += getattr(output, "timing_remedy", "Use another, or check the Chip")
        if strict:
            raise ValueError(message)
    _warn(message)
