# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Finds out whether a program on a board runs in some amount of free RAM."""

#: Prints whether the program's ``light()`` runs in one free block of the given size. It takes that
#: block, fills the rest of the heap, and lets the block go.
SQUEEZE = """
def squeeze(room):
    hogs = [None] * 400
    gc.collect()
    block = bytearray(room)
    size, count = 32768, 0
    while size and count < 400:
        try:
            hogs[count] = bytearray(size)
            count += 1
        except MemoryError:
            size //= 2
    del block
    return hogs
hogs = squeeze({})
gc.collect()
try:
    light()
    fits = True
except MemoryError:
    fits = False
hogs = None
gc.collect()
print(fits)
"""
