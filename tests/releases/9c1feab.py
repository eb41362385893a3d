# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What the sixth release added to the public API."""

import subclasses

from adafruit_sk6805 import EC10, SK6805, PowerBudget
from adafruit_sk6805.matrix import Matrix
from adafruit_sk6805.temperature import kelvin

with SK6805(subclasses.Printer(), 2, chip=EC10, max_current_ma=8, steady_limit=True) as pixels:
    pixels[0] = kelvin(2700)
    matrix = Matrix(pixels, 2, 1)
    matrix.steady_limit = 0.5
    print(pixels.steady_limit, pixels.limit_factor, matrix.serpentine)

supply = PowerBudget(12, steady=True)
first, second = (SK6805(subclasses.Printer(), n, chip=EC10, budget=supply) for n in (1, 2))
first.fill(0xFFFFFF)
second.fill(0xFFFFFF)
print(supply.steady, supply.current_ma, kelvin(degrees=3000, white=4000, gamma=2.2))
