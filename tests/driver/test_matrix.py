# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The pictures that only a computer has. The conformance suite has the wirings and the rest."""

import io
import tracemalloc

import adafruit_imageload
import displayio
import neopixel_spi
import numpy as np
import pytest
from PIL import Image

from adafruit_sk6805 import SK6805
from adafruit_sk6805.matrix import Matrix

from ..support import firmware, wire
from ..support.process import python

LEVELS = np.random.default_rng(27).integers(0, 256, (5, 7, 3), np.uint8)


@pytest.fixture
def screen():
    """A 4 x 3 serpentine, and a function that gives the picture that the wire carried."""
    pixels, sent = wire.strip(12)

    def shown():
        rows = np.frombuffer(sent(), np.uint8).reshape(3, 4, 3)[..., (1, 0, 2)].copy()
        rows[1] = rows[1, ::-1].copy()
        return rows

    pixels.fill(0x090909)
    return Matrix(pixels, 4, 3, serpentine=True), shown


@pytest.mark.parametrize(
    "convert",
    [
        np.array,
        np.asfortranarray,
        lambda levels: levels[::-1, ::-1].copy()[::-1, ::-1],
        lambda levels: levels.repeat(2, axis=1)[:, ::2],
        lambda levels: levels.astype(">i4"),
        lambda levels: levels.clip(0, 254) + np.where(levels == 255, 1, 0.9),
        lambda levels: np.dstack([levels, levels[..., 0]]),
        Image.fromarray,
    ],
)
def test_an_array_or_an_image_is_clipped_at_every_edge(screen, convert):
    matrix, shown = screen
    matrix.draw(convert(LEVELS), np.int16(-2), -1)
    assert (shown() == LEVELS[1:4, 2:6]).all()
    matrix.draw(convert(LEVELS), 3, 2)
    assert (shown()[2, 3] == LEVELS[0, 0]).all() and (shown()[:2] == LEVELS[1:3, 2:6]).all()


@pytest.mark.parametrize("mode", sorted({*Image.MODES, "I;16", "I;16B", "La", "RGBa"}))
def test_an_image_in_any_mode(screen, mode):
    matrix, shown = screen
    white = {"1": 1, "CMYK": (0,) * 4, "HSV": (0, 0, 255), "LAB": (255, 128, 128)}
    white.update({"YCbCr": (255, 128, 128), "I": 255, "F": 255.0})
    image = Image.new(mode, (2, 1), white.get(mode, (255,) * Image.getmodebands(mode)))
    if mode.startswith("I;16"):
        image.frombytes(b"\xff" * 4)
    if mode.startswith("P"):
        image.putpalette([255] * 768)
    matrix.draw(image, 1, 1)
    assert shown()[1, 1:3].min() >= 253 and (shown() == 9).sum() == 30


def test_sixteen_bits_are_scaled_and_transparent_pixels_left_alone(screen):
    matrix, shown = screen
    matrix.draw(Image.fromarray(np.uint16([[0x1234]])))
    indexed = Image.new("P", (2, 1))
    indexed.putpalette([1, 2, 3, 4, 5, 6])
    indexed.putpixel((1, 0), 1)
    indexed.info["transparency"] = 0
    matrix.draw(indexed)
    matrix.draw(Image.fromarray(np.uint8([[[7, 7, 7, 0], [8, 8, 8, 255]]])), 2)
    assert shown()[0].tolist() == [[0x12] * 3, [4, 5, 6], [9] * 3, [8] * 3]


@pytest.mark.parametrize(
    "array",
    [np.full((3, 4, 3), value) for value in (256, -1, np.nan, np.inf, "x")]
    + [np.zeros(shape) for shape in ((3, 4, 2), (5, 7), (35,), (1, 3, 4, 3), ())],
)
def test_a_bad_array_changes_nothing(screen, array):
    matrix, shown = screen
    with pytest.raises((TypeError, ValueError), match="array"):
        matrix.draw(array)
    matrix.show()
    assert (shown() == 9).all()


def test_only_the_visible_part_of_a_picture_is_read(screen):
    matrix, shown = screen
    endless = np.broadcast_to(LEVELS[:, :1], (5, 10**12, 3))
    matrix.draw(endless, -(10**9))
    assert (shown() == LEVELS[:3, :1]).all()


def test_a_pbm_from_imageload_is_white_and_black(screen):
    matrix, shown = screen
    bitmap, palette = adafruit_imageload.load(io.BytesIO(b"P1\n2 1\n0 1\n"))
    matrix.draw(bitmap, palette=palette)
    assert shown()[0, :3, 0].tolist() == [255, 0, 9]


@pytest.mark.parametrize("copied", [False, True])
def test_a_16_bit_pgm_keeps_its_greys(screen, copied):
    matrix, shown = screen
    image = Image.open(io.BytesIO(b"P5 3 1 65535 \x00\x80\x40\x00\xff\xff"))
    matrix.draw(image.copy() if copied else image)
    assert image.mode == "I" and shown()[0, :3, 1].tolist() == [0, 64, 255]


def test_blinkas_16_bit_bitmaps_are_read_as_a_boards_are(screen):
    matrix, shown = screen
    bitmap = displayio.Bitmap(3, 1, 65535)
    bitmap[0], bitmap[1], bitmap[2] = 0x00F8, 0xE007, 0x1000
    matrix.draw(bitmap)
    assert shown()[0, :3].tolist() == [[255, 0, 0], [0, 255, 0], [0, 0, 132]]
    converter = displayio.ColorConverter(input_colorspace=displayio.Colorspace.RGB565_SWAPPED)
    converter.make_transparent(0xE007)
    matrix.draw(bitmap, 0, 1, palette=converter)
    assert shown()[1, :3].tolist() == [[255, 0, 0], [9, 9, 9], [0, 0, 132]]


def test_what_cannot_be_drawn_is_named_with_its_remedy(screen, tmp_path):
    matrix, _ = screen
    Image.new("RGB", (8, 8)).save(tmp_path / "a.bmp")
    with (
        (tmp_path / "a.bmp").open("rb") as file,
        pytest.raises(TypeError, match="adafruit_imageload"),
    ):
        matrix.draw(displayio.OnDiskBitmap(file))
    with pytest.raises(TypeError, match="empty Label"):
        matrix.draw(None)


def test_what_is_too_large_is_refused_in_one_line_and_never_copied(screen):
    matrix, _ = screen
    large, (pixels, _) = bytes(10**7), wire.strip(64)
    tracemalloc.start()
    for attempt in (
        lambda: Matrix(pixels, 8, 8, mapping=range(10**8)),
        lambda: Matrix(pixels, 8, 8, mapping=[large] * 64),
        lambda: matrix.draw(memoryview(large)),
        lambda: matrix.draw(memoryview(large).cast("B", (2, 5 * 10**6))),
        lambda: matrix.draw(bytes(12), palette=large),
        lambda: matrix.draw(bytes(12), palette=[large]),
    ):
        with pytest.raises((TypeError, ValueError)) as caught:
            attempt()
        assert len(str(caught.value)) < 150 and "\n" not in str(caught.value)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 10**6


def test_a_subclass_that_sees_each_pixel_still_does_in_one_frame():
    class Dim(SK6805):
        def __setitem__(self, index, color):
            super().__setitem__(index, [level // 2 for level in color])

    output = wire.Recorder()
    Matrix(Dim(output, 2), 2, 1).draw(bytes([8] * 6))
    assert output.frames == [bytes([4] * 6)]


def test_another_drivers_strip_is_drawn_on_in_one_frame():
    bus = wire.Bus()
    pixels = neopixel_spi.NeoPixel_SPI(bus, 2)
    Matrix(pixels, 2, 1, start="top-right").draw(bytes(range(6)))
    assert (pixels[:], len(bus.transfers), pixels.auto_write) == ([[3, 4, 5], [0, 1, 2]], 1, True)


@pytest.mark.parametrize("mapping", [None, [0, None]])
def test_fill_takes_any_color_that_the_strip_does_where_it_has_a_spare_led(mapping):
    pixels, sent = wire.strip(3)
    matrix = Matrix(pixels, 2, 1, mapping=mapping)
    matrix.fill(np.array([9, 8, 7]))
    assert sent() == b"\x08\x09\x07" * (1 if mapping else 2) + bytes(6 if mapping else 3)
    with pytest.raises(ValueError, match="wider than 0xRRGGBB"):
        matrix.fill(0x1000000)


def test_a_palette_of_numpys_bytes_does_not_overflow():
    pixels, sent = wire.strip(1)
    Matrix(pixels, 1, 1).draw(b"\0", palette=[tuple(np.uint8([200, 100, 50]))])
    assert sent() == bytes((100, 200, 50))


def test_a_setting_that_another_drivers_strip_lacks_is_refused():
    with pytest.raises(AttributeError, match="has no max_current_ma"):
        Matrix(neopixel_spi.NeoPixel_SPI(wire.Bus(), 1), 1, 1).max_current_ma = 9


def test_it_imports_no_picture_library():
    code = "import sys, adafruit_sk6805.matrix; print({'numpy', 'PIL'} & set(sys.modules))"
    assert python(code).stdout == "set()\n"


@firmware.needs_firmware
def test_what_gifio_and_imageload_really_make(tmp_path):
    colors = [(255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 255, 0)]
    image = Image.fromarray(np.uint8([colors]))
    image.save(tmp_path / "true.bmp")
    for name in ("four.gif", "four.bmp"):
        image.quantize(4).save(tmp_path / name)
    result = firmware.run(
        """
        import adafruit_imageload, board, gifio
        from adafruit_sk6805 import SK6805
        from adafruit_sk6805.matrix import Matrix
        matrix = Matrix(SK6805(board.GP2, 4, pixel_order="RGB"), 4, 1)
        for use_palette in (False, True):
            gif = gifio.OnDiskGif("/four.gif", use_palette=use_palette)
            gif.next_frame()
            matrix.draw(gif.bitmap, palette=gif.palette)
            gif.deinit()
        for name in ("/four.bmp", "/true.bmp"):
            bitmap, palette = adafruit_imageload.load(name)
            matrix.draw(bitmap, palette=palette)
        """,
        ["adafruit_imageload"],
        {path.name: path.read_bytes() for path in tmp_path.iterdir()},
        compiled=True,
    )
    sent = wire.decode(wire.edge_pulses(result.edges[2]), wire.SHEETS["EC10"])
    assert sent == [bytes(sum(colors, ()))] * 4


@firmware.needs_firmware
def test_a_transparent_gif_leaves_no_trail_as_the_manual_plays_it(tmp_path):
    dots = [Image.frombytes("P", (3, 1), bytes(x == at for x in range(3))) for at in range(3)]
    for dot in dots:
        dot.putpalette([255, 255, 255, 255, 0, 0])
    options = {"save_all": True, "transparency": 0, "disposal": 2, "optimize": False}
    dots[0].save(tmp_path / "dot.gif", append_images=dots[1:], **options)
    result = firmware.run(
        """
        import board, gifio
        from adafruit_sk6805 import SK6805
        from adafruit_sk6805.matrix import Matrix
        matrix = Matrix(SK6805(board.GP2, 3, pixel_order="RGB", auto_write=False), 3, 1)
        gif = gifio.OnDiskGif("/dot.gif", use_palette=True)
        for _ in range(3):
            for i in filter(gif.palette.is_transparent, range(256)):
                gif.bitmap.fill(i)
            matrix.fill(0)
            gif.next_frame()
            matrix.draw(gif.bitmap, palette=gif.palette)
            matrix.show()
        """,
        files={"dot.gif": (tmp_path / "dot.gif").read_bytes()},
        compiled=True,
    )
    sent = wire.decode(wire.edge_pulses(result.edges[2]), wire.SHEETS["EC10"])
    assert sent == [bytes(3 * at) + b"\xff" + bytes(8 - 3 * at) for at in range(3)]
