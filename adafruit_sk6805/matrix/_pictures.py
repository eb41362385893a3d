# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Chooses the reader for a picture. Each loads with the first picture of its kind.

None of them imports the library that makes its pictures.
"""

from micropython import const

from ._read_bytes import BytesReader, Reader, view_reader

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from numpy import ndarray
    from PIL.Image import Image
    from typing_extensions import TypeGuard

    from .._types import Bitmap


def _is_array(picture: object) -> "TypeGuard[ndarray]":
    return hasattr(picture, "shape") and hasattr(picture, "flatten")


def _is_image(picture: object) -> "TypeGuard[Image]":
    return hasattr(picture, "crop") and hasattr(picture, "mode")


def _is_bitmap(picture: object) -> "TypeGuard[Bitmap]":
    return hasattr(picture, "width") and hasattr(picture, "dirty")


def reader_for(picture: object, palette: object, width: int, height: int) -> Reader:
    """``width`` and ``height`` are the matrix's, for a picture with no size of its own."""
    if isinstance(picture, (bytes, bytearray)):
        return BytesReader(picture, palette, width, height)
    if isinstance(picture, memoryview):
        return view_reader(picture, palette, width, height)
    if _is_array(picture):
        from ._read_array import array_reader

        return array_reader(picture, palette, width, height)
    if _is_image(picture):
        if palette is not None:
            raise TypeError("a Pillow image has its own colors; leave palette out")
        from ._read_image import ImageReader

        return ImageReader(picture)
    if _is_bitmap(picture):
        from ._read_bitmap import BitmapReader

        return BitmapReader(picture, palette)
    if picture is None:
        raise TypeError(
            "picture must be given, but is None, as an empty Label's bitmap is; skip it"
        )
    if hasattr(picture, "pixel_shader") and not hasattr(picture, "x"):
        raise TypeError("an OnDiskBitmap's pixels cannot be read; use adafruit_imageload.load()")
    raise TypeError(
        "picture must be bytes, a displayio.Bitmap, a ulab or NumPy array, or a Pillow image, "
        + f"not {type(picture)}"
    )
