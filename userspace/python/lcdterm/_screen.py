# SPDX-License-Identifier: GPL-2.0 OR MIT
"""Drawing, which is the same on a panel and in a window."""
from __future__ import annotations

import contextlib
import ctypes
import errno
import operator
import warnings
from typing import Any, Iterable, Iterator, Literal

from ._errors import NoRoomError, PlaceError, invalid
from ._glyph import glyph_rows
from ._handle import Closing, Handle
from ._library import FIRST_CODE, KEEP, TEXT_SIZE, decode, encode, shown

Align = Literal["left", "center", "right"]

_ALIGNMENTS = ("left", "center", "right")
_RIGHTWARDS, _UPWARDS = 0, 1


def _alignment(align: Align) -> int:
    if align not in _ALIGNMENTS:
        raise invalid(f"align is 'left', 'center' or 'right', not {align!r}")
    return _ALIGNMENTS.index(align)


class Screen(Closing):
    """A width or height of 0 reaches the edge."""

    def __init__(self, name: str) -> None:
        self._handle = Handle(name)
        self._frames = 0
        self._has_artwork = False

    def close(self) -> None:
        self._handle.close()

    @property
    def columns(self) -> int:
        return int(self._handle.call("columns"))

    @property
    def rows(self) -> int:
        return int(self._handle.call("rows"))

    @contextlib.contextmanager
    def frame(self) -> Iterator[None]:
        """Show all that the with block draws in one step, or nothing if the block raises."""
        with self._handle.lock:
            self._frames += 1
            try:
                yield
            except BaseException:
                if self._frames == 1 and self._handle.pointer.free.alive:
                    self._handle.call("discard")
                raise
            finally:
                self._frames -= 1
            if not self._frames:
                self._send()

    def _send(self) -> None:
        self._handle.call("flush")
        if self._has_artwork:
            self._has_artwork = False
            try:
                self._handle.call("check_slots")
            except NoRoomError as error:
                warnings.warn(str(error), RuntimeWarning)

    def _draw(self, name: str, *arguments: Any) -> None:
        with self.frame():
            self._handle.call(name, *arguments)
            self._has_artwork |= name in ("bars", "big")

    def sync(self) -> None:
        """Wait until the glass shows what was drawn. NoAnswerError tells that it cannot."""
        self._handle.call("sync")

    def _fetch(self, name: str, *arguments: Any) -> str:
        text = ctypes.create_string_buffer(TEXT_SIZE)
        length = self._handle.call(name, *arguments, text, TEXT_SIZE)
        return decode(text.raw[:length])

    def lines(self) -> list[str]:
        """The rows as they look, with a character for each cell."""
        return self._fetch("read").split("\n")[:-1]

    def _field(self, place: int | tuple[int, int | slice]) -> tuple[int, int, int]:
        row, cells = place if isinstance(place, tuple) else (place, slice(None))
        rows, columns = self.rows, self.columns
        if operator.index(row) in range(-rows, 0):
            row += rows
        if not isinstance(cells, slice):
            return row, cells + columns if cells in range(-columns, 0) else cells, 1
        start, stop, step = cells.indices(columns)
        if step != 1 or stop <= start:
            raise invalid(f"a field is a run of columns within 0:{columns}, not {cells}")
        return row, start, stop - start

    def __getitem__(self, place: int | tuple[int, int | slice]) -> str:
        """lcd[1] is a row and lcd[1, 4:8] a field, without the blanks at its end."""
        row, column, width = self._field(place)
        if row not in range(self.rows) or column not in range(self.columns):
            raise PlaceError(errno.ERANGE, f"there is no row {row}, column {column}")
        return self.lines()[row][column:column + width].rstrip(" ")

    def __setitem__(self, place: int | tuple[int, int | slice], text: str) -> None:
        row, column, width = self._field(place)
        self.text(row, column, text, width=width)

    def text(self, row: int, column: int, text: str, *, width: int = 0,
             align: Align = "left") -> None:
        """Fill a field of one row. The text is cut to fit, and no character in it is a control."""
        self._draw("text", row, column, width, _alignment(align), shown(text))

    def measure(self, text: str) -> int:
        """The cells that the text takes."""
        return int(self._handle.call("measure", shown(text)))

    def write(self, text: str | bytes) -> int:
        """Write at the cursor as to a terminal, so that newlines and escape sequences act."""
        data = text if isinstance(text, bytes) else encode(text)
        self._draw("write", data, len(data))
        return len(text)

    def flush(self) -> None:
        """Never needed. It lets print(file=lcd, flush=True) and logging work."""

    def clear(self) -> None:
        self._draw("clear")

    def cursor(self, row: int, column: int, *, underline: bool = False,
               blink: bool = False) -> None:
        """Move the cursor, which is hidden unless it is an underline or blinks."""
        self._draw("cursor", row, column, bool(underline) | bool(blink) << 1)

    def _bars(self, row: int, column: int, length: int, direction: int,
              percents: Iterable[float]) -> None:
        fractions = [percent / 100 for percent in percents]
        if fractions:
            self._draw("bars", row, column, length, direction,
                       (ctypes.c_double * len(fractions))(*fractions), len(fractions))

    def bar(self, row: int, column: int, percent: float, *, width: int = 0) -> None:
        """Draw a bar that grows to the right, exact to the dot."""
        self._bars(row, column, width, _RIGHTWARDS, [percent])

    def chart(self, row: int, column: int, percents: Iterable[float], *, height: int = 0) -> None:
        """Draw an upright bar in each column from this one on. The row is their top."""
        self._bars(row, column, height, _UPWARDS, percents)

    def big(self, row: int, column: int, text: str, *, width: int = 0, height: int = 0,
            align: Align = "left") -> None:
        """Draw digits and the signs - : . , two or four rows high."""
        self._draw("big", row, column, width, height, _alignment(align), shown(text))

    def glyph(self, slot: int, picture: str | Iterable[int | str] | None) -> str:
        """Define a character from rows such as ".#.#." or 0b01010, and return it for use in text.

        The slot is 0 to 7. A picture of None frees it.
        """
        rows = b"" if picture is None else glyph_rows(picture)
        self._handle.call("set_glyph", slot, rows, len(rows))
        return chr(FIRST_CODE + slot * (2 if self.get("font") == "5x11" else 1))

    @property
    def backlight(self) -> bool:
        return self.get("backlight") == "1"

    @backlight.setter
    def backlight(self, on: bool) -> None:
        self._handle.call("light", bool(on), KEEP, KEEP)

    def light(self, percent: float | None = None, *, colour: int | None = None) -> None:
        """Switch the backlight on, with a brightness and a colour 0xRRGGBB if it has them."""
        if KEEP in (percent, colour):
            raise invalid("a brightness or colour cannot be negative")
        self._handle.call("light", True, KEEP if percent is None else percent,
                          KEEP if colour is None else colour)

    def get(self, name: str) -> str:
        """An attribute, as "lcdctl get" prints it."""
        return self._fetch("get", name)

    def set(self, name: str, value: str | int) -> None:
        """Set an attribute, as "lcdctl set" does."""
        self._handle.call("set", name, str(int(value) if isinstance(value, bool) else value))
