# SPDX-License-Identifier: GPL-2.0
"""The characters that are shown as another one, or spelled with several."""

import unicodedata
from collections.abc import Collection, Iterable
from dataclasses import dataclass

from . import source

# Unicode never changes a decomposition, and has added none here since version 14,
# so every Python from 3.11 on gives the same.
DECOMPOSED = ("U+00A0..U+33FFU+A69C..U+A7F0U+A7F2..U+ABFFU+FB00..U+FB06U+FE10..U+FE6F"
              "U+FF00..U+FFEFU+1D400..U+1D7FFU+1F100..U+1F2FFU+1FBF0..U+1FBF9")
HIRAGANA = "ぁ..ゖゝゞ"
HIRAGANA_TO_KATAKANA = 0x60
# These take a cell, so they must not read back as combining characters.
SOUND_MARKS = "\u3099\u309a"
FLAG_LETTERS = "U+1F1E6..U+1F1FF"

# What the bit-fields of struct spelling hold.
LONGEST_SPELLING = 7
LARGEST_POOL = 4096


def decomposition(char: str) -> str:
    """One step of it, canonical or for compatibility; empty if there is none."""
    parts = unicodedata.decomposition(char).split()
    return "".join(chr(int(part, 16)) for part in parts if not part.startswith("<"))


class Forms:
    """Known characters are those that have a ROM code or a stand-in."""

    def __init__(self, known: Collection[str]) -> None:
        self.known = set(known)
        listed = source.pairs("variants.txt")
        self.steps = {char: parts for char in source.characters(DECOMPOSED)
                      if char not in self.known and (parts := decomposition(char))}
        self.steps |= {char: chr(ord(char) + HIRAGANA_TO_KATAKANA)
                       for char in source.characters(HIRAGANA)}
        self.steps |= zip(source.characters(FLAG_LETTERS), source.characters("A..Z"))
        self.steps |= {chr(ord(source.characters(zero)) + value): str(value)
                       for zero in source.read(source.DATA / "digits.txt").split()
                       for value in range(10)}
        self.steps |= listed

        self.plain: dict[str, str] = {}
        self.spelled: dict[str, str] = {}
        for char in sorted(self.steps):
            word = self.resolve(char)
            if self.is_usable(char, word):
                is_plain = len(word) == 1 and char not in SOUND_MARKS
                (self.plain if is_plain else self.spelled)[char] = word
            elif char in listed:
                raise source.DataError(f"variants.txt cannot show {source.describe(char)} "
                                       f"as {word}")

    def resolve(self, char: str, path: str = "") -> str:
        if char in path:
            raise source.DataError(f"the variants of {source.describe(char)} form a loop")
        if char not in self.steps:
            return char
        return "".join(self.resolve(part, path + char) for part in self.steps[char])

    def is_usable(self, char: str, word: str) -> bool:
        if len(word) > 1:
            return len(word) <= LONGEST_SPELLING and self.known.issuperset(word)
        # A variant would hide the character's own code or stand-in.
        return char not in self.known and (word in self.known or unicodedata.combining(word) > 0)


@dataclass
class Run:
    """A struct variant_run."""

    first: str
    plain: str
    count: int = 1
    step: int = 0

    def extend(self, char: str, plain: str) -> bool:
        distance = ord(plain) - ord(self.plain)
        step = self.step if self.count > 1 else int(distance == 1)
        if ord(char) != ord(self.first) + self.count or distance != step * self.count:
            return False
        self.count += 1
        self.step = step
        return True


def runs(plain: dict[str, str]) -> list[Run]:
    result: list[Run] = []
    for char, form in plain.items():
        if not result or not result[-1].extend(char, form):
            result.append(Run(char, form))
    return result


def pool(words: Iterable[str]) -> str:
    """A text that holds each of the words."""
    text = ""
    for word in sorted(words, key=lambda word: (-len(word), word)):
        if word not in text:
            text += word
    if len(text) > LARGEST_POOL:
        raise source.DataError("the spellings are too many for their table")
    return text
