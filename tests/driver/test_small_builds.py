# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The 59 builds with CIRCUITPY_FULL_BUILD=0 lack these, so board code must not use them."""

import ast

import pytest

from sk6805_tools.mpy import SOURCE, board_modules

# From py/circuitpy_mpconfig.h and the uses of MICROPYCPYTHON_COMPAT in CircuitPython's source.
NAMES = {"complex", "delattr", "deque", "frozenset", "NotImplemented", "OrderedDict", "vars"}
ATTRIBUTES = {
    *("__bases__", "__cause__", "__class__", "__context__", "__dict__", "__doc__", "__name__"),
    *("__globals__", "__new__", "bit_length", "cast", "center", "decode", "encode", "itemsize"),
    *("partition", "rpartition", "splitlines", "translate", "_asdict", "_fields", "_replace"),
}
METHODS = {"__delattr__", "__new__", "__setattr__", "__radd__", "__mul__", "__iadd__"}
MODULES = {"array", "collections", "gc", "math", "os", "struct", "sys", "time"}
MODULES |= {
    "adafruit_pixelbuf",
    "board",
    "neopixel_write",
    "digitalio",
    "micropython",
    "microcontroller",
}
# Only a board with rp2pio or ulab goes past their import, and each of those has a full build.
FULL_BUILDS_ONLY = ("pio", "_ulab")


def _never_on_a_board(test):
    return ast.unparse(test) in (
        "TYPE_CHECKING",
        "CPYTHON",
        "_platform.CPYTHON",
        "TYPE_CHECKING or CPYTHON",
        "TYPE_CHECKING or _CPYTHON",
    )


def lacking(source):
    """List what this source needs that a small build does not have."""
    found = []
    tree = ast.parse(source)
    asked_for = {
        node.args[1].value
        for node in ast.walk(tree)
        if isinstance(node, ast.Call) and ast.unparse(node.func) == "hasattr"
        if isinstance(node.args[1], ast.Constant)
    }

    def visit(node, optional):
        children = list(ast.iter_child_nodes(node))
        if isinstance(node, ast.If) and _never_on_a_board(node.test):
            children = node.orelse
        elif isinstance(node, ast.Try):
            optional |= any("ImportError" in ast.unparse(h.type or node) for h in node.handlers)
        elif isinstance(node, ast.Name) and node.id in NAMES:
            found.append(node.id)
        elif isinstance(node, ast.Attribute) and node.attr in ATTRIBUTES - asked_for:
            found.append(node.attr)
        elif isinstance(node, (ast.FunctionDef, ast.alias)) and node.name in METHODS | NAMES:
            found.append(node.name)
        elif isinstance(node, ast.AsyncFunctionDef):
            found.append("async")
        elif isinstance(node, ast.Constant) and type(node.value) is int and node.value >= 1 << 30:
            found.append("long integer")
        elif isinstance(node, ast.Import) and not optional:
            found.extend({alias.name for alias in node.names} - MODULES)
        elif isinstance(node, ast.ImportFrom) and not optional:
            outside = node.module not in MODULES and not node.level
            found.extend([node.module] * (outside or "cpython" in (node.module or "")))
        for child in children:
            visit(child, optional)

    visit(tree, False)
    return found


@pytest.mark.parametrize(
    "path",
    [p for p in board_modules() if not any(word in p.name for word in FULL_BUILDS_ONLY)],
    ids=str,
)
def test_board_code_uses_nothing_that_they_lack(path):
    # The small edition does without __setattr__ where a build never calls it.
    expected = ["__setattr__"] * (path.name == "small.py")
    assert lacking((SOURCE / path).read_text()) == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("dict(self.__dict__)", ["__dict__"]),
        ("def f(): delattr(a, 'b')", ["delattr"]),
        ("import atexit", ["atexit"]),
        ("from warnings import warn", ["warnings"]),
        ("from collections import deque", ["deque"]),
        ("from .cpython.guard import locked", ["cpython.guard"]),
        ("if CPYTHON: import errno\nelse: 'a'.encode()", ["encode"]),
        ("mask = 0xFFFFFFFF", ["long integer"]),
        ("try: import warnings\nexcept ImportError: pass", []),
    ],
)
def test_the_check_finds_each_kind(source, expected):
    assert lacking(source) == expected
