# SPDX-License-Identifier: GPL-2.0
"""What each character ROM holds, and what stands in for the rest."""

from . import source, unicode

# The files of data/rom, and the ROMs that have another's.
TABLES = ("0a", "0b", "0t", "a02", "st7032", "us2066-a", "us2066-b", "us2066-c",
          "ws0010-w1", "ws0010-ru")
SHARED = {"st7036": "st7032", "ks0073": "us2066-a", "ws0010-jp": "0a", "ws0010-w2": "0b"}
NAMES = (*TABLES, *SHARED)

ACCENTED_LETTERS = "U+00C0..U+024FU+0386..U+04FFU+1E00..U+1EFF"


class Rom:
    def __init__(self, name: str) -> None:
        self.name = name
        self.table = SHARED.get(name, name)
        # The characters of each code: the one depicted, then its look-alikes.
        self.chars: dict[int, str] = {}
        table = source.read(source.DATA / "rom" / f"{self.table}.tsv")
        for line in table.splitlines():
            code, *words, _sources = line.split()
            self.chars[int(code, 16)] = source.characters("".join(words))
        self.codes = {char: code for code, chars in self.chars.items()
                      for char in chars}
        if len(self.codes) != sum(map(len, self.chars.values())):
            raise source.DataError(f"{name}.tsv gives a character two codes")

    def nearest(self, char: str, stand_ins: dict[str, str]) -> int:
        """The code of char, or else of its best stand-in, or else of "?"."""
        tried = char
        while not any(each in self.codes for each in tried):
            more = stand_ins.get(tried[-1], "?")
            if more[-1] in tried:
                raise source.DataError("the stand-ins of "
                                       f"{source.describe(char)} form a loop")
            tried += more
        return next(self.codes[each] for each in tried if each in self.codes)


def load_stand_ins() -> dict[str, str]:
    """Each character's stand-ins, best first."""
    accented = unicode.decompositions(source.characters(ACCENTED_LETTERS))
    unaccented = {char: base for char, (base, _mark) in accented.items()}
    return unaccented | source.pairs("stand-ins.txt")
