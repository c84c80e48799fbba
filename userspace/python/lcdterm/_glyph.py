# SPDX-License-Identifier: GPL-2.0 OR MIT
"""A glyph's picture as rows of dots."""
from __future__ import annotations

from typing import Iterable

from ._errors import invalid

WIDTH = 5
_BITS = str.maketrans("#Xx*@._-", "11111000")


def _row(row: int | str) -> int:
    if isinstance(row, str):
        bits = row.translate(_BITS)
        if len(bits) != WIDTH or bits.strip("01"):
            raise invalid(f"a row of a glyph is {WIDTH} dots, each # or a full stop, not {row!r}")
        return int(bits, 2)
    if not 0 <= row < 1 << WIDTH:
        raise invalid(f"a row of a glyph is a number from 0 to 31, not {row}")
    return row


def glyph_rows(picture: str | Iterable[int | str]) -> bytes:
    rows = bytes(map(_row, picture.split() if isinstance(picture, str) else picture))
    if not rows:
        raise invalid("a glyph needs at least one row of dots")
    return rows
