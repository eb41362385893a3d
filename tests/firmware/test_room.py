# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What the driver leaves to the program around it: nested calls, and memory."""

import pytest

from ..support import firmware, kmk
from ..support.pico import frames, run
from ..support.wire import SHEETS

pytestmark = firmware.needs_firmware

# The strips are those of examples/sk6805_keyboard.py. Only the keys' wires are faked.
KEYBOARD = """
import board, busio, keypad
from kmk.keys import KC
from kmk.kmk_keyboard import KMKKeyboard
from kmk.modules.layers import Layers
from kmk.scanners import Scanner
from adafruit_sk6805 import SIDE_F_RGBW, SK6805, SK6812_MINI_E, PowerBudget, PowerSwitch
from adafruit_sk6805.outputs.chain import Chain

line = Chain({output})
shared = dict(budget=PowerBudget(150), power={power}, auto_write=False)
keys = SK6805(line, 6, chip=SK6812_MINI_E, **shared)
glow = SK6805(line, 8, chip=SIDE_F_RGBW, gamma=2.8, auto_white=True, **shared)

class LitLayers(Layers):
    def activate_layer(self, keyboard, layer, idx=None):
        super().activate_layer(keyboard, layer, idx)
        for pixels in (keys, glow):
            pixels.fill((255, 200, 150))
            pixels.show()
        print("lit", keys.limited and glow.current_ma > 0)

    def deactivate_layer(self, keyboard, layer):
        super().deactivate_layer(keyboard, layer)
        for pixels in (keys, glow):
            pixels.fill(0)
            pixels.show()
        print("dark", keys.current_ma)

class Finger(Scanner):
    key_count, events = 1, [keypad.Event(0, False), keypad.Event(0, True)]

    def scan_for_changes(self):
        if not self.events:
            raise SystemExit
        return self.events.pop()

keyboard = KMKKeyboard()
keyboard.matrix = Finger()
keyboard.modules.append(LitLayers())
keyboard.keymap = [[KC.MO(1)], [KC.TRNS]]
keyboard.go()
"""


@kmk.needs_kmk
@pytest.mark.parametrize("output", ["board.GP2", "busio.SPI(board.GP6, board.GP7)"])
@pytest.mark.parametrize("power", ["None", "PowerSwitch(board.GP3)"])
def test_a_kmk_layer_key_lights_a_chain(tmp_path, output, power):
    kmk.copy_into(tmp_path)
    firmware.fill_lib(tmp_path / "lib", compiled=True)
    (tmp_path / "code.py").write_text(KEYBOARD.format(output=output, power=power))
    result = firmware.boot(tmp_path, pins=(2, 3))
    said = [line for line in result.text.splitlines() if line.startswith(("lit", "dark"))]
    assert said == ["lit True", "dark 6.0" if power == "None" else "dark 0.0"], result.text
    assert len(result.edges[3]) == (0 if power == "None" else 2)
    if output == "board.GP2":
        _, lit, _, dark = frames(result, sheet=SHEETS["SIDE_F_RGBW"]._replace(order="G"))
        assert all(lit[:18]) and dark == bytes(50)
    else:
        assert len({byte for _, byte in result.spi}) > 2  # a reset, and zeros and ones


@pytest.mark.usefixtures("both_forms")
def test_long_strips_can_be_made_in_turn():
    code = """
        import busio
        spi = busio.SPI(board.GP6, board.GP7)
        for output, options in (
            (board.GP2, {"max_current_ma": 1000}),
            (spi, {"max_current_ma": 1000}),
            (board.GP2, {"dither": True, "max_current_ma": 1000}),
        ):
            with SK6805(output, 1024, chip=EC10, **options) as pixels:
                pixels.fill(0xFFFFFF)
                print(pixels.limited)
    """
    assert run(code, pins=(), exact=False).values == [True] * 3


@pytest.mark.parametrize(
    ("output", "options"),
    [
        ("PIOOutput(board.GP2)", "max_current_ma=400, dither=True, gamma=2"),
        ("SPIOutput(spi)", "budget=PowerBudget(400)"),
        ("Chain(spi)", "budget=PowerBudget(400), gamma=2"),
    ],
)
def test_a_released_strip_keeps_only_its_colors(output, options):
    code = f"""
        import busio, gc
        from adafruit_sk6805 import PowerBudget
        from adafruit_sk6805.outputs.chain import Chain
        from adafruit_sk6805.outputs.pio import PIOOutput
        from adafruit_sk6805.outputs.spi import SPIOutput
        spi, kept = busio.SPI(board.GP6, board.GP7), []
        for n in (100, 100, 600):
            gc.collect()
            before = gc.mem_alloc()
            with SK6805({output}, n, chip=EC10, {options}) as pixels:
                pixels.fill(0xFFFFFF)
                kept.append(pixels)
            gc.collect()
            print(gc.mem_alloc() - before)
    """
    _, short, long = run(code, pins=(), exact=False, compiled=True).values
    assert long - short < 500 * 3 * 2.5  # PixelBuf has two buffers, which it never frees


def test_the_first_cycle_that_dma_repeats_keeps_no_more_memory():
    code = """
        import gc
        pixels = SK6805(board.GP2, 50, power=board.GP3, brightness=0.5)
        pixels.dither = True
        gc.collect()
        before = gc.mem_alloc()
        pixels.fill(0x030303)
        gc.collect()
        print(gc.mem_alloc() - before)
    """
    assert run(code, pins=(), exact=False, compiled=True).values[0] < 600


def test_import_star_on_a_board_gives_no_other_module_or_function():
    result = firmware.run("""
        sys = const = time = board = "mine"
        from adafruit_sk6805 import *
        from adafruit_sk6805.small import *
        print({sys, const, time, board})
    """)
    assert result.values == [{"mine"}]


@pytest.mark.parametrize("compiled", [False, True], ids=["py", "mpy"])
@pytest.mark.parametrize("columns", [False, True])
def test_a_pico_draws_32_by_32_with_gamma_dithering_and_a_limit(columns, compiled):
    code = f"""
        from adafruit_sk6805.matrix import Matrix
        picture = bytearray(b"\\xc0") * 3072
        colors = dict(gamma=2.2, dither=True)
        pixels = SK6805(board.GP2, 1024, chip=EC10, max_current_ma=1000, **colors)
        matrix = Matrix(pixels, 32, 32, serpentine=True, columns={columns})
        for level in (100, 200, 250):
            picture[0] = level
            matrix.draw(picture)
            print(pixels.limited)
    """
    assert run(code, compiled=compiled, pins=(), exact=False).values == [True] * 3


def test_the_help_for_the_allocator_fails_no_show_on_a_full_heap():
    code = """
        def main():
            pixels = SK6805(board.GP2, 100, chip=EC10, max_current_ma=200, steady_limit=True)
            hog, size = None, 4096
            while size:
                try:
                    hog = hog, bytearray(size)
                except MemoryError:
                    size //= 20
            try:
                while True:
                    hog = (hog,)
            except MemoryError:
                pass
            pixels.fill(0xFF0000)
            pixels.fill(0x0000FF)
            pixels.wait()
        main()
    """
    assert frames(run(code, compiled=True)) == [b"\0\x1c\0" * 100, b"\0\0\x1c" * 100]


def test_a_program_that_has_turned_collections_off_gets_no_garbage():
    code = """
        import gc
        pixels = SK6805(board.GP2, 100)
        pixels.show()
        gc.disable()
        before = 0
        before = gc.mem_alloc()
        pixels.show()
        print(gc.mem_alloc() - before)
    """
    assert run(code, compiled=True, pins=(), exact=False).values == [0]


@pytest.mark.parametrize(
    ("options", "kernels"),
    [
        ("gamma=2.2", "kernels kernels_ulab"),
        ("dither=True", "kernels kernels_mixing_ulab kernels_ulab"),
    ],
)
def test_a_colour_stage_loads_only_its_own_kernels(options, kernels):
    code = f"""
        import sys
        SK6805(board.GP2, 30, {options}).fill(1)
        print(sorted(name.split(".")[-1] for name in sys.modules if "kernels" in name))
    """
    assert run(code, compiled=True, pins=(), exact=False).values == [kernels.split()]
