# SPDX-License-Identifier: GPL-2.0
"""Decompositions and widths, the same on every version of Python."""

from collections.abc import Iterable
from unicodedata import ucd_3_2_0

from . import source

HALF_WIDTH_SOUND_MARKS = {"\u3099": "\uff9e", "\u309a": "\uff9f"}


def decompose(char: str) -> tuple[str, str] | None:
    """The base and the combining mark that char is made of, if it is."""
    parts = ucd_3_2_0.decomposition(char).split()
    if len(parts) != 2 or parts[0].startswith("<"):
        return None
    base, mark = (chr(int(part, 16)) for part in parts)
    return None if ucd_3_2_0.combining(base) else (base, mark)


def decompositions(chars: Iterable[str]) -> dict[str, tuple[str, str]]:
    return {char: parts for char in chars if (parts := decompose(char))}


def voiced_katakana() -> dict[str, tuple[str, str]]:
    """Each one's plain form and half-width sound mark."""
    voiced = decompositions(source.characters("ァ..ヺ"))
    return {char: (base, HALF_WIDTH_SOUND_MARKS[mark])
            for char, (base, mark) in voiced.items()}


def zero_width_ranges() -> list[tuple[str, str]]:
    words = source.read(source.DATA / "zero-width.txt").split()
    return sorted((span[0], span[-1])
                  for span in map(source.characters, words))
