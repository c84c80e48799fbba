# SPDX-License-Identifier: GPL-2.0 OR MIT
"""Text as cells, one for each character, as RPLCD counts them."""
from __future__ import annotations

import unicodedata

from .._screen import Screen
from ._controller import cell_of

# Shapes of each ROM that RPLCD knows under other characters than the driver does.
_OTHER_NAMES = {
    "A00": {"—": 0x2D, "―": 0x2D, "\u3000": 0xA0, "⁻¹": 0xE9, "¤": 0xEB, "Ⱡ": 0xED,
            "x\u0304": 0xF8},
    "A02": {"´": 0xAF, "ᴼ": 0xB0},
    "ST0B": {"˷": 0x1D, "‘": 0x60, "⌂": 0x7F, "Я": 0xA7, "`": 0xB3, "⁻": 0xBF, "●": 0xCD,
             "◿": 0xD5, "𝐑": 0xF8, "𝐅": 0xFA, "🅂": 0xFE, "🄿": 0xFF},
}
# RPLCD's default is A02, though most panels have A00. Its programs count on these characters
# being sent as their own numbers, as chr(223) is for a degree sign.
_OWN_CODES = {"\\", "~", *map(chr, range(0xA1, 0x100))} - set("¨¬\xad¯°µ¸Ø")


class Charmap:
    """The driver knows the panel's ROM and draws what it lacks, so the rest stays Unicode."""

    def __init__(self, screen: Screen, name: str) -> None:
        self._screen = screen
        self._names = {text: cell_of(code) for text, code in _OTHER_NAMES[name].items()}
        self._cells = {chr(code): cell_of(code) for code in range(8)}
        if name == "A02" and screen.get("rom") != "a02":
            self._cells.update({char: cell_of(ord(char)) for char in _OWN_CODES})
        self._cells.update({cell: cell for cell in ("\r", "\n", *self._names.values())})

    def _cell(self, char: str) -> str:
        if char not in self._cells:
            stands_alone = unicodedata.category(char)[0] not in "CMZ"
            fits = stands_alone and (char.isascii() or self._screen.measure(char) == 1)
            self._cells[char] = char if fits else " "
        return self._cells[char]

    def cells(self, text: str) -> list[str]:
        for name, cell in self._names.items():
            text = text.replace(name, cell)
        return [self._cell(char) for char in text]
