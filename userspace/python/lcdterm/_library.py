# SPDX-License-Identifier: GPL-2.0 OR MIT
"""The calls of <lcdterm.h>, and how Python's values become their arguments."""
from __future__ import annotations

import ctypes
import math
import operator
import os
from ctypes import c_char_p, c_double, c_int, c_size_t, c_void_p
from typing import Any, Callable

from ._errors import invalid

TEXT_SIZE = 4097
GLYPH_SIZE = 11
KEEP = -1
MENU_DEPTH = 8
FIRST_CODE = 0xF000
INT_MAX = 2**31 - 1

OnChange = ctypes.CFUNCTYPE(c_int, c_double, c_void_p)

# A letter for the result, and one for each argument.
_TYPES: dict[str, Any] = {
    "-": None, "i": c_int, "d": c_double, "z": c_size_t, "s": c_char_p, "p": c_void_p}
_SIGNATURES = {
    "open": "i sp", "close": "- p", "error": "s p", "name": "s p", "is_window": "i p",
    "columns": "i p", "rows": "i p", "read": "i ppz", "measure": "i ps",
    "text": "i piiiis", "bars": "i piiiipi", "big": "i piiiiis", "clear": "i p",
    "cursor": "i piii", "write": "i psz",
    "flush": "i p", "sync": "i p", "discard": "- p", "check_slots": "i p",
    "set_glyph": "i pisi", "light": "i pidi", "get": "i pspz", "set": "i pss",
    "window": "i piiiii", "popup_show": "i psdp", "popup_end": "- pi",
    "keys_open": "i ppip", "keys_close": "- p", "keys_warning": "s p", "keys_read": "i pi",
    "keys_fd": "i p", "keys_interrupt": "- p", "key_name": "s i",
    "menu": "i pspipi", "slider": "i psdddpipp",
    "virtual_start": "i iisp", "virtual_error": "s p", "virtual_path": "s p",
    "virtual_stop": "- p",
}


def _load() -> dict[str, Callable[..., Any]]:
    soname = "liblcdterm.so.1"
    carried = os.path.join(os.path.dirname(__file__), soname)
    functions: dict[str, Callable[..., Any]] = {}
    try:
        library = ctypes.CDLL(carried if os.path.exists(carried) else soname)
        for name, signature in _SIGNATURES.items():
            functions[name] = function = library["lcdterm_" + name]
            function.restype = _TYPES[signature[0]]
            function.argtypes = [_TYPES[letter] for letter in signature[2:]]
    except (OSError, AttributeError) as error:
        raise ImportError(f"lcdterm cannot load its C library: {error}. Install the package "
                          "again on this machine, with pip or 'sudo make install'.") from None
    return functions


_functions = _load()


def _argument(letter: str, value: Any) -> Any:
    """ctypes would wrap a large number round, and C would end a string at its first NUL."""
    if letter == "i":
        value = operator.index(value)
        if abs(value) > INT_MAX:
            raise invalid(f"the number {value} is too large")
    elif letter == "d":
        return c_double(value)
    elif letter == "s" and isinstance(value, str):
        if "\0" in value:
            raise invalid(f"{value!r} has a NUL character")
        return encode(value)
    return value


def call(name: str, *arguments: Any) -> Any:
    result = _functions[name](*map(_argument, _SIGNATURES[name][2:], arguments))
    return decode(result) if isinstance(result, bytes) else result


def encode(text: str) -> bytes:
    if not isinstance(text, str):
        raise TypeError(f"text must be a str, not {type(text).__name__}")
    return text.encode("utf-8", "surrogateescape")


def decode(text: bytes) -> str:
    return text.decode("utf-8", "surrogateescape")


def shown(text: str) -> bytes:
    """Text to draw. The library spells out the other controls, but cannot be given a NUL."""
    return encode(text).replace(b"\0", b"^@")


def strings(texts: list[bytes]) -> ctypes.Array[c_char_p]:
    """An array that ends in NULL."""
    return (c_char_p * (len(texts) + 1))(*texts)


def milliseconds(seconds: float | None) -> int:
    if seconds is None:
        return -1
    if not seconds >= 0:
        raise invalid(f"a time is 0 seconds or more, not {seconds}")
    return math.ceil(min(seconds * 1000, INT_MAX))
