# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What the fifth release added to the public API."""

import subclasses

from adafruit_sk6805 import ANY_NEOPIXEL, ANY_NEOPIXEL_RGBW, SK6805, PowerSwitch
from adafruit_sk6805.matrix import Matrix
from adafruit_sk6805.outputs.parallel import Parallel

FREE = "line trunk wires put switch send place blank load parts turn"
subclasses.use_outputs(FREE)
subclasses.use_strips(FREE)
subclasses.use_records(FREE)
print(ANY_NEOPIXEL.channel_ma, ANY_NEOPIXEL_RGBW.pixel_order)

outputs = [subclasses.Printer(), subclasses.Printer()]
wires = subclasses.counting(subclasses.crowded(Parallel, FREE))(outputs=outputs, lengths=(5, 3))
with SK6805(wires, 8, chip=ANY_NEOPIXEL, max_current_ma=20) as pixels:
    turns = {"panels": (2, 1), "panel_rotation": (0, 180), "rotation": 90}
    matrix = subclasses.crowded(Matrix, FREE)(pixels, 4, 2, **turns)
    matrix.auto_write, matrix.brightness = False, 0.5
    matrix.draw(bytes(range(0, 48, 2)))
    matrix.show()
    print(matrix.width, matrix.rotation, pixels.brightness, pixels.limited)
    print(list(wires.lengths), wires.outputs == outputs)


class ExpanderPin:
    def switch_to_output(self, value=False):
        self.value = value


pin = ExpanderPin()
switch = subclasses.crowded(PowerSwitch, FREE)(pin, settle_ms=0)
with SK6805(subclasses.Printer(), 1, power=switch) as pixels:
    pixels.fill(1)
    print(pin.value)
print(pin.value)
