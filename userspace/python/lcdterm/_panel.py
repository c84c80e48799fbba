# SPDX-License-Identifier: GPL-2.0 OR MIT
"""A panel, and what lies over it: windows, pop-ups and menus."""
from __future__ import annotations

import ctypes
import os
import threading
import warnings
import weakref
from typing import Callable, Iterable

from ._errors import invalid
from ._handle import Closing
from ._keys import Item, Keys, run_menu, run_slider
from ._library import MENU_DEPTH, call, milliseconds, shown
from ._screen import Screen


class Window(Screen):
    """A blank screen over a part of the panel, until it is closed. Panel.window() makes one."""

    def move(self, row: int = 0, column: int = 0, *, width: int = 0, height: int = 0,
             depth: int = 0) -> None:
        """Give the window a new place, size and depth, on top of its equals. It keeps its text."""
        self._draw("window", row, column, height, width, depth)


class Panel(Screen):
    """What lcdterm.open() returns. Closing it leaves the text, and closes its windows and keys."""

    def __init__(self, name: int | str | os.PathLike[str] | None = None) -> None:
        name = str(name) if isinstance(name, int) else os.fspath(name or "")
        name = name or os.environ.get("LCDTERM_DEVICE", "")
        super().__init__(name)
        # Under "lcdctl run", the library's name for it would lead past that command's window.
        self.path: str = name if self._handle.call("is_window") else self._handle.call("name")
        self._parts: weakref.WeakSet[Closing] = weakref.WeakSet()

    def close(self) -> None:
        for part in list(self._parts):
            part.close()
        super().close()

    def _open_path(self) -> str:
        self._handle.pointer.get()
        return self.path

    def window(self, row: int = 0, column: int = 0, *, width: int = 0, height: int = 0,
               depth: int = 0) -> Window:
        """Open a window. A greater depth, from 0 to 9, lies on top."""
        window = Window(self._open_path())
        window.move(row, column, width=width, height=height, depth=depth)
        self._parts.add(window)
        return window

    def popup(self, text: str, seconds: float = 2, *, bar: float | None = None,
              wait: bool = False) -> None:
        """Show a message on top, with a bar of that percent. The next pop-up replaces it.

        This returns once the message shows, or with wait=True once it has gone.
        """
        popup, lasting = ctypes.c_void_p(), milliseconds(float(seconds))
        if bar is not None and bar < 0:
            raise invalid(f"a bar is filled from 0 to 100 percent, not {bar}")
        is_cut = self._handle.call("popup_show", shown(text), -1 if bar is None else bar,
                                   ctypes.byref(popup))
        # Python waits for this thread at exit, unless Ctrl-C has broken off a wait for it.
        thread = threading.Thread(target=call, args=("popup_end", popup, lasting), daemon=wait)
        thread.start()
        if is_cut:
            warnings.warn("the pop-up's text is cut short", RuntimeWarning, stacklevel=2)
        if wait:
            thread.join()

    def keys(self, devices: str | Iterable[str] = (), *, depth: int = 0) -> Keys:
        """Listen to the input devices of those names or paths, or else to the usual ones."""
        keys = Keys(self._open_path(), devices, depth)
        self._parts.add(keys)
        return keys

    def menu(self, items: Iterable[Item], *, title: str | None = None, selected: int = 0,
             timeout: float | None = None, devices: str | Iterable[str] = ()) -> Item | None:
        """The item that the user chooses, or None if they go back or press nothing in time."""
        with self.keys(devices, depth=MENU_DEPTH) as keys:
            return run_menu(keys, list(items), title, selected, timeout)

    def slider(self, label: str, value: float, *, min: float = 0, max: float = 100,
               step: float = 1, changed: Callable[[float], object] | None = None,
               timeout: float | None = None, devices: str | Iterable[str] = ()) -> float | None:
        """The value that the user confirms, or None. Each new value goes to changed()."""
        with self.keys(devices, depth=MENU_DEPTH) as keys:
            return run_slider(keys, label, value, (min, max, step), changed, timeout)
