# SPDX-License-Identifier: GPL-2.0 OR MIT
"""Draw on a character LCD that the lcdterm driver runs, or on a virtual one.

    with lcdterm.open() as lcd:
        lcd[0] = "Hello"

Rows and columns count from 0. Every call sends its change at once, so nothing needs a flush.
"""
from __future__ import annotations

import os

from ._errors import (AccessError, ArgumentError, Error, NoAnswerError, NoPanelError, NoRoomError,
                      PlaceError, UnsupportedError)
from ._keys import Keys
from ._panel import Panel, Window
from ._virtual import VirtualPanel

__all__ = ["AccessError", "ArgumentError", "Error", "Keys", "NoAnswerError", "NoPanelError",
           "NoRoomError", "Panel", "PlaceError", "UnsupportedError", "VirtualPanel", "Window",
           "open", "virtual"]

# Tracebacks should name an exception as a program has to.
for _kind in Error, *Error.__subclasses__():
    _kind.__module__ = __name__


def open(name: int | str | os.PathLike[str] | None = None) -> Panel:
    """Open a panel such as 1, "lcd1" or "/dev/lcd1"; or $LCDTERM_DEVICE, or the only one."""
    return Panel(name)


def virtual(columns: int = 20, rows: int = 4, rom: str | None = None) -> VirtualPanel:
    """Make a blank panel in this process. In its with block, lcdterm.open() finds it too."""
    return VirtualPanel(columns, rows, rom)
