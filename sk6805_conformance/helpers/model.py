# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The manual's arithmetic for the colour stages, as plain loops over floats."""


def _curved(level, gamma):
    """``255 * (level / 255) ** gamma``, in integers, since not every runtime gets that right."""
    power, root = round(gamma * 20), 20  # so gamma must be a whole number of twentieths
    if power == root:
        return level
    wanted = (255 << 12) ** root * level**power // 255**power
    result = 0
    for bit in range(19, -1, -1):
        if (result | (1 << bit)) ** root <= wanted:
            result |= 1 << bit
    return result / 4096


def exact(stored, bpp, gamma=None, auto_white=False, color_correction=None, brightness=1, **_):
    """The levels that the stages aim for, from stored ones in the order R, G, B and maybe W."""
    result, curve = [], {level: _curved(level, gamma or 1) for level in set(stored)}
    for at in range(0, len(stored), bpp):
        lights = [curve[level] for level in stored[at : at + bpp]]
        if auto_white:
            common = min(lights[0], lights[1], lights[2], 255 - lights[3])
            lights = [light - common for light in lights[:3]] + [lights[3] + common]
        for light, factor in zip(lights, color_correction or (1, 1, 1, 1)):
            result.append(light * factor * brightness)
    return result


def cycle(pixels, sent):
    """Show four frames, and return them."""
    for _ in range(4):
        pixels.show()
    return sent[-4:]


def assert_dithers(frames, wanted):
    """The mean is within 0.135 of each level, and no frame is a whole level from it."""
    assert len(frames[0]) == len(wanted)
    for i, level in enumerate(wanted):
        shown = [frame[i] for frame in frames]
        assert abs(sum(shown) / 4 - level) < 0.1355, (i, shown, level)
        assert level - 1 < min(shown) and max(shown) < level + 1, (i, shown, level)
