# SPDX-License-Identifier: GPL-2.0 OR MIT
"""A panel in this process, for tests."""
from __future__ import annotations

import os

from ._errors import failure
from ._handle import Pointer
from ._library import call
from ._panel import Panel

_VARIABLE = "LCDTERM_DEVICE"


class VirtualPanel(Panel):
    """What lcdterm.virtual() returns. It runs the driver's own code, with no hardware or root."""

    def __init__(self, columns: int, rows: int, rom: str | None) -> None:
        self._virtual = Pointer("virtual_stop")
        result = call("virtual_start", columns, rows, rom, self._virtual.out)
        if result < 0:
            raise failure(-result, call("virtual_error", self._virtual.get()))
        super().__init__(call("virtual_path", self._virtual.get()))
        # A test has no use for the greeting.
        self.clear()
        self.sync()

    def close(self) -> None:
        super().close()
        self._virtual.free()

    def __enter__(self) -> VirtualPanel:
        self._former_device = os.environ.get(_VARIABLE)
        os.environ[_VARIABLE] = self.path
        return self

    def __exit__(self, *exception: object) -> None:
        if self._former_device is None:
            os.environ.pop(_VARIABLE, None)
        else:
            os.environ[_VARIABLE] = self._former_device
        self.close()

    def dots(self, row: int, column: int) -> list[str]:
        """What a cell of the glass shows, as rows such as ".#.#.", with the cursor."""
        self[row, column]  # raises if there is no such cell
        self.sync()
        picture = self.get(f"dots{row % self.rows}")
        return [line.split()[column] for line in picture.split("\n")]

    @property
    def lit(self) -> bool:
        """Whether the backlight shines."""
        return self.get("lit") == "1"

    def press(self, *keys: str) -> None:
        """Press up, down, left, right, enter or back, now or as soon as a program listens."""
        for key in keys:
            self.set("press", key)
