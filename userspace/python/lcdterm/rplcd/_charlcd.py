# SPDX-License-Identifier: GPL-2.0 OR MIT
"""RPLCD's class, which keeps its own account of the cursor and of what it has written."""
from __future__ import annotations

import contextlib
import operator
import os
import threading
from typing import Any, Iterator, NamedTuple, Sequence

from .._errors import invalid
from .._panel import Panel
from . import _controller as hd
from ._charmap import Charmap

# The arguments of RPLCD's two classes, in their order.
_COMMON = ("cols", "rows", "dotsize", "charmap", "auto_linebreaks")
_I2C = ("i2c_expander", "address", "expander_params", "port", *_COMMON, "backlight_enabled")
_GPIO = ("numbering_mode", "pin_rs", "pin_rw", "pin_e", "pins_data", "pin_backlight",
         "backlight_mode", "backlight_enabled", *_COMMON, "compat_mode")

_CURSOR_MODES = {"hide": 0, "line": hd.UNDERLINE, "blink": hd.BLINK}


class Size(NamedTuple):
    rows: int
    cols: int
    dotsize: int


def _name_arguments(positional: Sequence[Any], named: dict[str, Any]) -> dict[str, Any]:
    names = _I2C if positional and isinstance(positional[0], str) else _GPIO
    if len(positional) > len(names):
        raise TypeError(f"CharLCD() takes at most {len(names)} positional arguments")
    for name in named:
        if name not in _I2C + _GPIO:
            raise TypeError(f"CharLCD() got an unexpected keyword argument {name!r}")
    return dict(**dict(zip(names, positional)), **named)


def _one_of(name: str, value: Any, *choices: Any) -> Any:
    if value not in choices:
        raise invalid(f"{name} is {' or '.join(map(repr, choices))}, not {value!r}")
    return value


class CharLCD:
    """Takes the arguments of RPLCD's I²C or GPIO class, and ignores those about wiring.

    It draws on the panel that lcdterm.open() finds, unless panel= names or gives another.
    """

    def __init__(self, *positional: Any, panel: Panel | int | str | os.PathLike[str] | None = None,
                 **named: Any) -> None:
        given = _name_arguments(positional, named)
        self.lcd = Size(given.get("rows", 4), given.get("cols", 20),
                        _one_of("dotsize", given.get("dotsize", 8), 8, 10))
        if self.lcd.rows not in range(1, 5) or self.lcd.cols not in range(1, 81):
            raise invalid(f"no panel has {self.lcd.cols!r} cols and {self.lcd.rows!r} rows")
        charmap = _one_of("charmap", given.get("charmap", "A02"), "A00", "A02", "ST0B")
        self.auto_linebreaks: bool = given.get("auto_linebreaks", True)
        self.recent_auto_linebreak = False

        self._panel = panel if isinstance(panel, Panel) else Panel(panel)
        if self.lcd.dotsize == 10 and self.lcd.rows == self._panel.rows == 1:
            self._panel.set("font", "5x11")
        self._charmap = Charmap(self._panel, charmap)
        self._chip = hd.Controller(self._panel, self.lcd.cols, self.lcd.rows)
        self._lock = threading.RLock()
        self._align, self._shift_mode, self._cursor_mode = "left", "cursor", "hide"
        self._is_enabled = True
        with self._panel.frame():
            self._panel.write("\033[LD")
            self.backlight_enabled = given.get("backlight_enabled", True)
            self.clear()

    @contextlib.contextmanager
    def _change(self) -> Iterator[None]:
        with self._lock:
            yield
            self._chip.show()

    def close(self, clear: bool = False) -> None:
        """The object goes on working, as RPLCD's does on I²C. The panel closes with it."""
        if clear:
            self.clear()

    def command(self, value: int) -> None:
        """Act as an HD44780 does on that instruction. Function set is ignored."""
        with self._change():
            self._chip.instruct(operator.index(value) & 0xFF)

    def clear(self) -> None:
        with self._lock:
            self._written: dict[tuple[int, int], str] = {}
            self._place = 0, 0
            self.command(hd.CLEAR)

    def home(self) -> None:
        with self._lock:
            self._place = 0, 0
            self.command(hd.HOME)

    def shift_display(self, amount: int) -> None:
        with self._change():
            for _ in range(abs(amount)):
                self._chip.instruct(hd.SHIFT | hd.WHOLE_DISPLAY | hd.RIGHTWARDS * (amount > 0))

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        if location not in range(8) or len(bitmap) != 8:
            raise AssertionError("create_char() takes a location from 0 to 7, and 8 rows")
        rows = [operator.index(row) for row in bitmap]
        with self._change():
            self._chip.instruct(hd.SET_CGRAM | 8 * location)
            for row in rows:
                self._chip.put(" ", row)
            self._go(*self._place)

    def _go(self, row: int, column: int) -> None:
        self._place = row, column
        self._chip.seek(row % 2, row // 2 * self.lcd.cols + column)

    def _put(self, cell: str, code: int) -> None:
        row, column = self._place
        is_left = self._align == "left"
        step = 1 if is_left else -1
        # RPLCD steps over a cell that it believes to be right. That shows after a raw
        # command, and while writing shifts the display.
        is_inside = row < self.lcd.rows and 0 <= column < self.lcd.cols
        if is_inside and self._written.get(self._place, " ") == cell:
            self._go(row, column + step)
        else:
            self._chip.put(cell, code)
            if is_inside:
                self._written[self._place] = cell
            self._place = row, column + step

        is_last = column >= self.lcd.cols - 1 if is_left else column <= 0
        self.recent_auto_linebreak = bool(self.auto_linebreaks) and is_last
        if self.recent_auto_linebreak:
            self._go(self._next_row(), self._first_column())

    def _next_row(self) -> int:
        return min(self._place[0] + 1, self.lcd.rows) % self.lcd.rows

    def _first_column(self) -> int:
        return 0 if self._align == "left" else self.lcd.cols - 1

    def write(self, value: int) -> None:
        """Write a character code."""
        code = operator.index(value) & 0xFF
        with self._change():
            self._put(hd.cell_of(code), code)

    def write_string(self, value: str) -> None:
        """Write text. LF keeps the column, and the last row goes on at the first."""
        with self._change():
            cells = self._charmap.cells("".join(value))
            cells.reverse()
            while cells:
                cell = cells.pop()
                if cell not in ("\r", "\n"):
                    self._put(cell, ord(cell))
                elif self.recent_auto_linebreak and {cell, *cells[-1:]} == {"\r", "\n"}:
                    cells.pop()
                elif cell == "\n":
                    self._go(self._next_row(), self._place[1])
                else:
                    self._go(self._place[0], self._first_column())

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    @property
    def cursor_pos(self) -> tuple[int, int]:
        return self._place

    @cursor_pos.setter
    def cursor_pos(self, value: tuple[int, int]) -> None:
        if not hasattr(value, "__getitem__") or len(value) != 2:
            raise invalid(f"cursor_pos is (row, column), not {value!r}")
        row, column = map(operator.index, value)
        is_inside = row in range(self.lcd.rows) and column in range(self.lcd.cols)
        if row not in range(4) or (self.auto_linebreaks and not is_inside):
            raise invalid(f"cursor_pos {value!r} is outside {self.lcd.rows} rows "
                          f"of {self.lcd.cols} columns, which count from 0")
        with self._change():
            self._go(row, column)

    def _send_entry_mode(self) -> None:
        self.command(hd.ENTRY_MODE | hd.INCREMENT * (self._align == "left") |
                     hd.ENTRY_SHIFT * (self._shift_mode == "display"))

    @property
    def text_align_mode(self) -> str:
        return self._align

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        self._align = _one_of("text_align_mode", value, "left", "right")
        self._send_entry_mode()

    @property
    def write_shift_mode(self) -> str:
        return self._shift_mode

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        self._shift_mode = _one_of("write_shift_mode", value, "cursor", "display")
        self._send_entry_mode()

    def _send_control(self) -> None:
        self.command(hd.CONTROL | hd.DISPLAY * self._is_enabled | _CURSOR_MODES[self._cursor_mode])

    @property
    def display_enabled(self) -> bool:
        return self._is_enabled

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self._is_enabled = bool(value)
        self._send_control()

    @property
    def cursor_mode(self) -> str:
        return self._cursor_mode

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        self._cursor_mode = _one_of("cursor_mode", value, *_CURSOR_MODES)
        self._send_control()

    @property
    def backlight_enabled(self) -> bool:
        return self._panel.backlight

    @backlight_enabled.setter
    def backlight_enabled(self, value: bool) -> None:
        self._panel.write("\033[L+" if value else "\033[L-")


@contextlib.contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    lcd.clear()
    yield


@contextlib.contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    lcd.cursor_pos = row, col
    yield
