# SPDX-License-Identifier: GPL-2.0
"""The chips and boards of data/boards.txt."""

from dataclasses import dataclass, field

from . import source

# The columns of a pin order, as the overlays name them after "pin_".
SIGNALS = ("rs", "rw", "en", "en2", "d4", "d5", "d6", "d7", "bl")


@dataclass
class Chip:
    name: str
    address: int
    module: str
    compatible: str


@dataclass
class Board:
    name: str
    chip: Chip
    word: str
    title: str
    pins: dict[str, int] = field(default_factory=dict)
    active_low: bool = False
    light: str = ""
    light_address: int = 0


def load() -> tuple[dict[str, Chip], dict[str, Board]]:
    chips: dict[str, Chip] = {}
    boards: dict[str, Board] = {}
    for line in filter(None, source.read(source.DATA / "boards.txt").splitlines()):
        match ["" if word == "-" else word for word in line.split()]:
            case ["chip", name, address, module, compatible] if name not in chips:
                chips[name] = Chip(name, int(address or "0", 16), module, compatible)
            case ["order", name, chip, word, *rest] if (
                    name not in boards and chip in chips and len(rest) > len(SIGNALS)):
                pins = {signal: int(pin.lstrip("!")) for signal, pin in zip(SIGNALS, rest) if pin}
                boards[name] = Board(name, chips[chip], word, " ".join(rest[len(SIGNALS):]), pins,
                                     active_low=rest[SIGNALS.index("bl")].startswith("!"))
            case ["fixed", name, chip, light, address, *title] if (
                    name not in boards and chip in chips):
                boards[name] = Board(name, chips[chip], name, " ".join(title), light=light,
                                     light_address=int(address or "0", 16))
            case _:
                raise source.DataError(f"boards.txt has a wrong or repeated line: {line}")
    return chips, boards
