# SPDX-License-Identifier: GPL-2.0
"""The drawn set: sheets of text art, accented letters and block elements."""

import re
from pathlib import Path

from . import source, unicode

WIDTH = 5
HEIGHT = 8
ACCENT_HEIGHT = 2

# Pixel rows, top first, with bit 4 leftmost.
Picture = tuple[int, ...]
BLANK: Picture = (0,) * HEIGHT

SHEETS = source.DATA / "glyphs"
ACCENTS = SHEETS / "accents.txt"
SQUEEZED = SHEETS / "squeezed.txt"
ROM_ONLY = SHEETS / "rom-only.txt"

# Those that no sheet draws whole are put together from a letter and an accent.
ACCENTED_LETTERS = "U+00C0..U+017FȘșȚțЁёЇї"


def parse_row(art: str) -> int:
    return int(art.replace(".", "0").replace("#", "1"), 2)


def read_sheets(*paths: Path, top: int = 0) -> dict[str, Picture]:
    """The pictures in some sheets, whose art starts at pixel row top."""
    pictures: dict[str, Picture] = {}
    for path in paths:
        for strip in re.split(r"\n{2,}", source.read(path).strip()):
            names, *rows = (line.split() for line in strip.splitlines())
            where = f"{path.name}, in the strip that starts with {names[0]}"
            if not 0 < len(rows) <= HEIGHT - top:
                raise source.DataError(f"{where}: there must be 1 to "
                                       f"{HEIGHT - top} rows")
            for row in rows:
                if len(row) != len(names) or not all(
                        re.fullmatch("[.#]" * WIDTH, art) for art in row):
                    raise source.DataError(f"{where}: each row needs {WIDTH} "
                                           "of . and # for each name")
            for name, *art in zip(names, *rows):
                padded = [0] * top + [*map(parse_row, art)] + [0] * HEIGHT
                for char in source.characters(name):
                    if char in pictures:
                        raise source.DataError(
                            f"{where}: {source.describe(char)} is drawn twice")
                    pictures[char] = tuple(padded[:HEIGHT])
    return pictures


def overlay(*pictures: Picture) -> Picture:
    result = BLANK
    for picture in pictures:
        result = tuple(a | b for a, b in zip(result, picture))
    return result


def accented_letters(drawn: dict[str, Picture]) -> dict[str, Picture]:
    accents = read_sheets(ACCENTS)
    squeezed = drawn | read_sheets(SQUEEZED, top=ACCENT_HEIGHT)
    wanted = (c for c in source.characters(ACCENTED_LETTERS) if c not in drawn)
    pictures = {}
    for char, (base, mark) in unicode.decompositions(wanted).items():
        above = any(accents[mark][:ACCENT_HEIGHT])
        body = squeezed[base] if above else drawn[base]
        pictures[char] = overlay(body, accents[mark])
    return pictures


def rectangle(left: int, top: int, right: int, bottom: int) -> Picture:
    row = (1 << WIDTH - left) - (1 << WIDTH - right)
    return tuple(row if top <= y < bottom else 0 for y in range(HEIGHT))


def block_elements() -> dict[str, Picture]:
    def columns(eighths: int) -> int:
        return (eighths * WIDTH + 4) // 8

    blocks = {}
    for eighths, (lower, left) in enumerate(zip("▁▂▃▄▅▆▇█", "▏▎▍▌▋▊▉█"), 1):
        blocks[lower] = rectangle(0, HEIGHT - eighths, WIDTH, HEIGHT)
        blocks[left] = rectangle(0, 0, columns(eighths), HEIGHT)
    blocks["▔"] = rectangle(0, 0, WIDTH, 1)
    blocks["🮂"] = rectangle(0, 0, WIDTH, 2)
    blocks["⚌"] = overlay(blocks["🮂"], blocks["▂"])
    blocks["▕"] = rectangle(WIDTH - 1, 0, WIDTH, HEIGHT)

    x, y = columns(4), HEIGHT // 2
    blocks["▘"] = rectangle(0, 0, x, y)
    blocks["▝"] = rectangle(x, 0, WIDTH, y)
    blocks["▖"] = rectangle(0, y, x, HEIGHT)
    blocks["▗"] = rectangle(x, y, WIDTH, HEIGHT)
    unions = {"▀": "▘▝", "▐": "▝▗", "▚": "▘▗", "▞": "▝▖",
              "▙": "▌▗", "▛": "▌▝", "▜": "▀▗", "▟": "▄▝"}
    for char, parts in unions.items():
        blocks[char] = overlay(*(blocks[part] for part in parts))
    return blocks


def load() -> dict[str, Picture]:
    """The whole drawn set, in Unicode's order."""
    drawn = read_sheets(*sorted({*SHEETS.glob("*.txt")} - {ACCENTS, SQUEEZED, ROM_ONLY}))
    pictures = block_elements() | accented_letters(drawn) | drawn
    return dict(sorted(pictures.items()))
