# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Ways of sending a frame. Each module is imported only when it is used.

An output is any object with these members:

``open(chip, size)``
    Take the hardware, for frames of ``size`` bytes. If this raises, nothing stays taken.
``write(frame)``
    Send one frame, given in wire order. Do not change it, and copy it if it is needed later.
``wait()``
    Return once the last frame has latched.
``deinit()``
    Free the hardware.
``waveform``
    Optional: the `Waveform` that it makes once open, which the strip compares with the chip.
"""
