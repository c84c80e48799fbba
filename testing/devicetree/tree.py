# SPDX-License-Identifier: GPL-2.0
"""Reading a compiled device tree."""

import struct
from pathlib import Path

import libfdt  # type: ignore

# A property as text: "" for a flag, and cells, or a GPIO's line numbers, between spaces.
Properties = dict[str, str]

STRINGS = {"compatible", "status", "sitronix,character-rom", "lcdterm,light", "lcdterm,greeting",
           "lcdterm,halt-text", "lcdterm,controller"}


class Tree:
    def __init__(self, path: Path) -> None:
        self.fdt = libfdt.Fdt(path.read_bytes())

    def raw(self, path: str) -> dict[str, bytes]:
        found = {}
        offset = self.fdt.first_property_offset(self.fdt.path_offset(path), libfdt.QUIET_NOTFOUND)
        while offset >= 0:
            prop = self.fdt.get_property_by_offset(offset)
            found[prop.name] = bytes(prop)
            offset = self.fdt.next_property_offset(offset, libfdt.QUIET_NOTFOUND)
        return found

    def has(self, path: str) -> bool:
        return bool(self.fdt.path_offset(path, libfdt.QUIET_NOTFOUND) >= 0)

    def string(self, path: str, name: str) -> str:
        return self.raw(path).get(name, b"").rstrip(b"\0").decode()

    def label(self, name: str) -> str:
        return self.string("/__symbols__", name)

    def path_of(self, phandle: int) -> str:
        offset = self.fdt.node_offset_by_phandle(phandle)
        path = ""
        while offset:
            path = f"/{self.fdt.get_name(offset)}{path}"
            offset = self.fdt.parent_offset(offset)
        return path

    def properties(self, path: str, chip: str = "") -> Properties:
        """A node as text. Its GPIOs, but for reset, are on chip; an active-low one ends in "n"."""
        return {name: self.decode(name, value, chip) for name, value in self.raw(path).items()
                if name != "phandle" and not name.startswith("pinctrl-")}

    def cells(self, path: str, name: str) -> list[int]:
        return [cell for cell, in struct.iter_unpack(">I", self.raw(path).get(name, b""))]

    def pin_settings(self, path: str, name: str) -> list[tuple[int, int]]:
        """Each pin for which a node's default state sets that property, and the value."""
        if self.string(path, "pinctrl-names") != "default":
            return []
        groups = map(self.path_of, self.cells(path, "pinctrl-0"))
        return sorted((pin, value) for group in groups
                      if group.startswith(self.label("gpio") + "/")
                      for pin in self.cells(group, "brcm,pins")
                      for value in self.cells(group, name))

    def decode(self, name: str, value: bytes, chip: str) -> str:
        if name in STRINGS:
            return value.rstrip(b"\0").decode()
        cells = [cell for cell, in struct.iter_unpack(">I", value)]
        if name == "reset-gpios":
            chip = self.label("gpio")
        if name.endswith("gpios"):
            return " ".join(self.gpio(cells[i:i + 3], chip) for i in range(0, len(cells), 3))
        if name in ("backlight", "pwms"):
            return " ".join([self.path_of(cells[0]), *map(str, cells[1:])])
        return " ".join(map(str, cells))

    def gpio(self, cells: list[int], chip: str) -> str:
        phandle, line, flags = cells
        if self.path_of(phandle) != chip or flags > 1:
            return f"<{self.path_of(phandle)} {line} {flags}>"
        return f"{line}{'n' * flags}"
