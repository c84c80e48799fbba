# SPDX-License-Identifier: GPL-2.0 OR MIT
"""The HD44780 that an RPLCD program believes it drives, and its picture on a panel.

The real controller belongs to the driver, so no instruction ever reaches it.
"""
from __future__ import annotations

from .._library import FIRST_CODE
from .._screen import Screen

CLEAR, HOME, ENTRY_MODE, CONTROL, SHIFT, FUNCTION, SET_CGRAM, SET_DDRAM = (1 << n for n in range(8))
INCREMENT, ENTRY_SHIFT = 2, 1
DISPLAY, UNDERLINE, BLINK = 4, 2, 1
WHOLE_DISPLAY, RIGHTWARDS = 8, 4

_LINE_SIZE = 40
_SECOND_LINE = 0x40
_CGRAM_SIZE = 64
_CGRAM_CODES = 16
# ROMs differ on these, and on all after the letters.
_UNSURE = "$@[\\]^_`"


def cell_of(code: int) -> str:
    """A character code as text. What every ROM agrees on is plain, so that it reads back so."""
    if " " <= chr(code) <= "z" and chr(code) not in _UNSURE:
        return chr(code)
    return chr(FIRST_CODE + (code % 8 if code < _CGRAM_CODES else code))


class Controller:
    def __init__(self, screen: Screen, columns: int, rows: int) -> None:
        self._screen = screen
        self._is_tall = screen.get("font") == "5x11"
        self._two_lines = rows > 1
        # A 40x4 has two controllers, and is taken for one with longer lines.
        self._line_size = max(_LINE_SIZE, 2 * columns * (rows > 2)) * (1 if rows > 1 else 2)
        self._strips = self._lay_out(columns, rows)
        self._cgram = bytearray(_CGRAM_SIZE)
        self._new_glyphs: set[int] = set()
        self._entry_mode = INCREMENT
        self._control = DISPLAY
        self._shown_cursor: tuple[int, int, int] | None = None
        self.instruct(CLEAR)

    def _lay_out(self, columns: int, rows: int) -> list[tuple[int, int, int, int, int]]:
        """For each strip of the glass: its row, column and width, and its line and offset."""
        screen = self._screen
        # Most 16x1 panels are wired as 8x2, and RPLCD has to be told so.
        if (screen.columns, screen.rows, rows) == (2 * columns, 1, 2):
            return [(0, line * columns, columns, line, 0) for line in range(2)]
        width = columns if rows > 2 else screen.columns
        return [(row, 0, min(width, screen.columns), row % 2, row // 2 * width)
                for row in range(screen.rows)
                if (self._two_lines or not row % 2) and (row < 2 or 2 * width <= self._line_size)]

    def seek(self, line: int, offset: int) -> None:
        start = self._line_size if self._two_lines else _SECOND_LINE
        self._in_cgram = False
        self._address = (line * start + offset) % len(self._ddram)

    def _step(self, step: int) -> None:
        size = _CGRAM_SIZE if self._in_cgram else len(self._ddram)
        self._address = (self._address + step) % size

    def instruct(self, value: int) -> None:
        kind = 1 << value.bit_length() >> 1
        if kind == CLEAR:
            self._ddram = [" "] * self._line_size * (2 if self._two_lines else 1)
            self._entry_mode |= INCREMENT
            self._shown: list[list[str]] | None = None
        if kind in (CLEAR, HOME):
            self._shift = 0
            self.seek(0, 0)
        elif kind == ENTRY_MODE:
            self._entry_mode = value
        elif kind == CONTROL:
            self._control = value
        elif kind == SHIFT and value & WHOLE_DISPLAY:
            self._shift += -1 if value & RIGHTWARDS else 1
        elif kind == SHIFT:
            self._step(1 if value & RIGHTWARDS else -1)
        elif kind == SET_CGRAM:
            self._in_cgram, self._address = True, value - SET_CGRAM
        elif kind == SET_DDRAM:
            self.seek(*divmod(value - SET_DDRAM, _SECOND_LINE))

    def put(self, cell: str, code: int) -> None:
        """Take a byte of data, which is that cell in DDRAM or a row of dots in CGRAM."""
        step = 1 if self._entry_mode & INCREMENT else -1
        if self._in_cgram:
            self._cgram[self._address] = code & 0x1F
            self._new_glyphs.add(self._address // (16 if self._is_tall else 8))
        else:
            self._ddram[self._address] = cell
            self._shift += step * (self._entry_mode & ENTRY_SHIFT)
        self._step(step)

    def show(self) -> None:
        """Draw what has changed, and leave the rest of the panel to other programs."""
        with self._screen.frame():
            self._show_glyphs()
            picture, cursor = self._look()
            if self._shown is None:
                self._screen.clear()
                self._shown_cursor = None
            shown = self._shown or [[" "] * len(cells) for cells in picture]
            for (row, column, *_), old, new in zip(self._strips, shown, picture):
                if old != new:
                    changed = [x for x in range(len(new)) if old[x] != new[x]]
                    run = new[changed[0]:changed[-1] + 1]
                    self._screen.text(row, column + changed[0], "".join(run), width=len(run))
            if cursor != self._shown_cursor:
                row, column, style = cursor
                self._screen.cursor(row, column, underline=bool(style & UNDERLINE),
                                    blink=bool(style & BLINK))
        self._shown, self._shown_cursor = picture, cursor

    def _show_glyphs(self) -> None:
        for slot in self._new_glyphs:
            if self._is_tall:
                self._screen.glyph(slot, self._cgram[16 * slot:][:11])
            else:
                # Unlike glyph(), the escape sequence does not wait for the glass.
                self._screen.write(f"\033[LG{slot}{self._cgram[8 * slot:][:8].hex()};")
        self._new_glyphs.clear()

    def _look(self) -> tuple[list[list[str]], tuple[int, int, int]]:
        """The cells of each strip, and the cursor's row, column and style."""
        size, is_on = self._line_size, self._control & DISPLAY
        style = self._control & (UNDERLINE | BLINK) if is_on and not self._in_cgram else 0
        picture, cursor = [], (0, 0, 0)
        for row, column, width, line, offset in self._strips:
            cells = self._ddram[line * size:][:size] if is_on else [" "] * size
            first = (offset + self._shift) % size
            picture.append((cells + cells)[first:first + width])
            x = (self._address - first) % size
            if style and self._address // size == line and x < width:
                cursor = row, column + x, style
        return picture, cursor
