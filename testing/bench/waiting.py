# SPDX-License-Identifier: GPL-2.0
"""Runs on the emulated Pi of testing/bench/python, and times the same calls through each class."""

import importlib
import time
from pathlib import Path
from typing import Any, Callable

FRAMES = 10
GOAL = 50
# The least that RPLCD 1.4.0 takes in any of the ways below, for a run that is not given it.
RPLCD_MS = 186.0
SIM = Path("/sys/kernel/debug/lcdterm-sim/sim0")


def by_rows(lcd: Any, rows: list[str]) -> None:
    for number, row in enumerate(rows):
        lcd.cursor_pos = (number, 0)
        lcd.write_string(row)


def at_once(lcd: Any, rows: list[str]) -> None:
    lcd.write_string("".join(rows))


def by_codes(lcd: Any, rows: list[str]) -> None:
    for code in "".join(rows).encode():
        lcd.write(code)


def waiting_ms(lcd: Any, draw: Callable[[Any, list[str]], None]) -> float:
    total = 0.0
    lcd.clear()
    for frame in range(FRAMES):
        rows = ["".join(chr(ord("a") + (frame + y + x) % 26) for x in range(20)) for y in range(4)]
        time.sleep(0.2)
        start = time.perf_counter()
        draw(lcd, rows)
        total += time.perf_counter() - start
        time.sleep(0.2)
        assert (SIM / "text").read_text().split() == rows
    return 1000 * total / FRAMES


def measure(module: str, bus: int) -> float:
    lcd = importlib.import_module(module).CharLCD("PCF8574", 0x27, port=bus)
    times = {draw.__name__: waiting_ms(lcd, draw) for draw in (by_rows, at_once, by_codes)}
    print(f"{module}:", ", ".join(f"{name} {ms:.2f} ms" for name, ms in times.items()))
    return times["by_rows"]


def main() -> None:
    client = next(Path("/sys/devices/platform/sim0").glob("i2c-*/*-00*"))
    bus = int(client.name.split("-")[0])
    ours, theirs = measure("lcdterm.rplcd", bus), RPLCD_MS
    if Path(__file__).with_name("RPLCD").exists():
        (client / "driver/unbind").write_text(client.name)
        # RPLCD's start-up is too hasty for a controller that is already on four bits.
        (SIM / "fault").write_text("all power-cycle")
        theirs = measure("RPLCD.i2c", bus)
    print(f"goal 1/{GOAL} of {theirs:.0f} ms; 1/{theirs / ours:.0f}:",
          "met" if ours * GOAL <= theirs else "MISSED")


main()
