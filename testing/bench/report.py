# SPDX-License-Identifier: GPL-2.0
"""Usage: report.py PART...

Turn the benchmark's "NAME VALUE" lines into tables. Fails if a target is missed.
"""

import sys
from collections import defaultdict
from math import ceil
from statistics import median_low
from typing import Callable, NamedTuple

Figures = dict[str, int]

# 80 data writes and one address at 190 kHz: what a 20x4's controller needs for a frame.
LIMIT_NS = 4_940_000
# Those 81 commands on a backpack at 100 kHz: four bytes each, of nine clocks.
WIRE_LIMIT_NS = 81 * 4 * 9 * 10_000
# gpio-keys reports a press this long after its last edge.
DEBOUNCE_NS = 5_000_000

SCENARIOS = {
    "full": "20x4, every cell changed",
    "digits": "20x4, two digits changed",
    "unchanged": "20x4, nothing changed",
    "wide_bus": "20x4, 8-bit bus",
    "fast_clock": "20x4, 270 kHz",
    "large": "40x4, every cell changed",
    "posted": "20x4 on a Pi 5's link",
    "large_posted": "40x4 on a Pi 5's link",
    "eight": "eight 20x4 at once",
}

# What is measured, and for each driver its name and the prefix of its figures.
I2C_SCENARIOS = {
    "PCF8574, 20x4": {
        "lcdterm": "lcdterm.pcf8574",
        "lcdterm, by GPIOs": "lcdterm.backpack",
        "hd44780": "hd44780.backpack",
        "LCDproc": "LCDd.pcf8574",
    },
    "the same, two digits": {
        "lcdterm": "lcdterm.pcf8574_digits",
        "lcdterm, by GPIOs": "lcdterm.backpack_digits",
        "hd44780": "hd44780.backpack_digits",
        "LCDproc": "LCDd.pcf8574_digits",
    },
    "PCF8574 at 400 kHz, 20x4": {"lcdterm": "lcdterm.fast_bus"},
    "MCP23008, 20x4": {"lcdterm": "lcdterm.mcp23008"},
    "AiP31068, 16x2": {"lcdterm": "lcdterm.grove"},
    "plate, 16x2": {"lcdterm": "lcdterm.plate"},
    "the same, with a listener": {"lcdterm": "lcdterm.plate_heard"},
}

FOOTPRINTS = {
    "on GPIOs": "footprint",
    "on a PCF8574": "pcf8574.footprint",
    "with a light chip": "grove.footprint",
    "on the plate": "plate.footprint",
}

WINDOW_SCENARIOS = {
    "beneath": "beneath 16 windows of one cell",
    "top": "in the top one of 16 windows",
}

# What a write takes at the slowest clock. The US2066's datasheet gives no time and the
# WS0010's gives 0, so those two are what other drivers allow.
WRITE_NS = {"st7032": 28_555, "st7036": 28_555, "us2066": 37_000, "ws0010": 50_000,
            "ks0073": 61_106}
WIRINGS = {"gpio4": "4-bit GPIOs", "gpio8": "8-bit GPIOs", "pcf8574": "PCF8574", "i2c": "I²C",
           "spi": "SPI"}


class Target(NamedTuple):
    what: str
    figure: str
    ratio: str
    goal: str
    met: bool


def duration(ns: float) -> str:
    if ns == 0:
        return "none"
    return f"{ns / 1e3:.0f} µs" if round(ns / 1e3) < 1000 else f"{ns / 1e6:.2f} ms"


def kib(size: int) -> str:
    return f"{size / 1024:.1f} KiB"


def print_table(rows: list[list[str]]) -> None:
    widths = [max(len(cell) for cell in column) for column in zip(*rows)]
    for row in [rows[0], ["-" * width for width in widths], *rows[1:]]:
        print("| " + " | ".join(cell.ljust(width) for cell, width in zip(row, widths)) + " |")
    print()


def frame_table(figures: Figures) -> list[list[str]]:
    rows = [["frame", "driver", "to the glass", "in write()", "CPU", "GPIO calls"]]
    for scenario, title in SCENARIOS.items():
        for driver in ("lcdterm", "hd44780"):
            prefix = f"{driver}.{scenario}"
            if f"{prefix}.glass_ns" in figures:
                times = [figures[f"{prefix}.{name}_ns"] for name in ("glass", "write", "cpu")]
                rows.append([title if driver == "lcdterm" else "", driver,
                             *map(duration, times), str(figures[f"{prefix}.gpio_calls"])])
    return rows


def i2c_table(figures: Figures) -> list[list[str]]:
    def cell(name: str) -> str:
        return duration(figures[name]) if name in figures else ""

    rows = [["I²C board", "driver", "to the glass", "CPU", "bus", "bus, idle minute"]]
    for title, drivers in I2C_SCENARIOS.items():
        for driver, prefix in drivers.items():
            glass, *others = (cell(f"{prefix}.{name}_ns")
                              for name in ("glass", "cpu", "bus", "idle.bus"))
            if drawing := cell(f"{prefix}.drawing_ns"):
                glass = f"{drawing} ({glass})"
            rows.append([title if driver == "lcdterm" else "", driver, glass, *others])
    return rows


def scroll_table(figures: Figures) -> list[list[str]]:
    rows = [["scrolled on a 40x4", "time", "memory kept", "borrowed meanwhile"]]
    for megabytes in (1, 10):
        prefix = f"lcdterm.scroll.{megabytes * 10**6}"
        rows.append([f"{megabytes} MB", duration(figures[f"{prefix}.elapsed_ns"]),
                     f"{figures[f'{prefix}.held_bytes']} bytes",
                     kib(figures[f"{prefix}.peak_bytes"])])
    return rows


def memory_table(figures: Figures) -> list[list[str]]:
    rows = [["memory", "the panel", "the kernel's records of its LED and input devices"]]
    for where, name in FOOTPRINTS.items():
        others = figures[f"lcdterm.{name}.others_bytes"]
        rows.append([where, kib(figures[f"lcdterm.{name}.panel_bytes"]),
                     kib(others) if others else "none"])
    return rows


def window_table(figures: Figures) -> list[list[str]]:
    rows = [["a full 20x4 frame", "to the glass", "in write()", "CPU"]]
    for name, title in {"none": "with no window", **WINDOW_SCENARIOS}.items():
        rows.append([title, *(duration(figures[f"lcdterm.windows.{name}.{part}_ns"])
                              for part in ("glass", "write", "cpu"))])
    return rows


def absent(what: str, count: int) -> Target:
    return Target(what, str(count), "", "0", count == 0)


def memory_targets(figures: Figures) -> list[Target]:
    sizes = {where: figures[f"lcdterm.{name}.panel_bytes"] for where, name in FOOTPRINTS.items()}
    return [Target(f"memory for a panel {where}", kib(size), "", "under 32 KiB", size < 32 * 1024)
            for where, size in sizes.items()]


def flood_targets(figures: Figures) -> list[Target]:
    flood = figures["lcdterm.scroll.10000000.elapsed_ns"]
    scaling = flood / figures["lcdterm.scroll.1000000.elapsed_ns"]
    return [
        absent("bytes kept after scrolling", figures["lcdterm.scroll.10000000.held_bytes"]),
        Target("time for 10 MB", duration(flood), f"{scaling:.2f} × that for 1 MB",
               "at most 10.5", scaling <= 10.5),
    ]


def window_targets(figures: Figures) -> list[Target]:
    size = figures["lcdterm.windows.window_bytes"]
    targets = [Target("memory for a window", kib(size), "", "at most 4 KiB", size <= 4096)]
    for name, title in WINDOW_SCENARIOS.items():
        time = figures[f"lcdterm.windows.{name}.glass_ns"]
        ratio = time / figures["lcdterm.windows.none.glass_ns"]
        targets.append(Target(f"a frame {title}", duration(time), f"{ratio:.2f} × that with none",
                              "at most 1.05", ratio <= 1.05))
    return targets


def command_targets(figures: Figures) -> list[Target]:
    key, popup = (figures[f"lcdterm.{name}.glass_ns"] for name in ("keys", "popup"))
    return [
        Target("from a key to the menu's mark", duration(key),
               f"{duration(key + DEBOUNCE_NS)} with debouncing", "at most 10 ms",
               key + DEBOUNCE_NS <= 10e6),
        Target("from popup's start to the glass", duration(popup), "", "at most 20 ms",
               popup <= 20e6),
    ]


def row_limit_ns(write_ns: int, columns: int, wiring: str, hz: int) -> float:
    """The least that an address and a row's characters can take."""
    if wiring.startswith("gpio"):
        return (1 + columns) * write_ns
    if wiring == "spi":
        return (1 + columns) * max(write_ns, 8e9 / hz)
    byte_ns = 9e9 / hz
    waiting = ceil(write_ns / byte_ns)
    if wiring == "pcf8574":
        # Four states of the pins, the first of which may not come while it is busy.
        return (1 + columns) * (3 + waiting) * byte_ns
    # The chip's address, the row's behind its control byte, and the characters: in one
    # stream behind another control byte, or each behind its own.
    return (3 + (waiting == 1) + columns * waiting) * byte_ns


def controller_targets(figures: Figures) -> list[Target]:
    targets = []
    for name, time in figures.items():
        if name.startswith("lcdterm.controller.") and name.endswith(".glass_ns"):
            chip, size, wiring, hz = name.split(".")[2:6]
            columns, rows = map(int, size.split("x"))
            ratio = time / rows / row_limit_ns(WRITE_NS[chip], columns, wiring, int(hz))
            clock = f" at {int(hz) // 1000} kHz" if int(hz) else ""
            targets.append(Target(f"{chip.upper()}, {size}, {WIRINGS[wiring]}{clock}",
                                  duration(time), f"{ratio:.2f} × the limit", "at most 1.15",
                                  ratio <= 1.15))
    return targets


def frame_targets(figures: Figures) -> list[Target]:
    def ours(name: str) -> int:
        return figures[f"lcdterm.{name}"]

    def near_limit(what: str, name: str, most: float, limit: int = LIMIT_NS,
                   limit_name: str = "the limit") -> Target:
        ratio = ours(name) / limit
        return Target(what, duration(ours(name)), f"{ratio:.2f} × {limit_name}",
                      f"at most {most}", ratio <= most)

    def beats(what: str, name: str, least: float, theirs: str = "") -> Target:
        ratio = figures[f"hd44780.{theirs or name}"] / ours(name)
        return Target(what, duration(ours(name)), f"{ratio:.2f} × less than hd44780",
                      f"at least {least}", ratio >= least)

    shown = ours("outrun.shown_per_s")
    return [
        near_limit(SCENARIOS["full"], "full.glass_ns", 1.15),
        near_limit(SCENARIOS["large"], "large.glass_ns", 1.15),
        near_limit(SCENARIOS["posted"], "posted.glass_ns", 1.35),
        near_limit(SCENARIOS["large_posted"], "large_posted.glass_ns", 1.35),
        beats(SCENARIOS["digits"], "digits.glass_ns", 30),
        beats("CPU for a full 20x4 frame", "full.cpu_ns", 10),
        beats("time in write()", "full.write_ns", 100),
        near_limit("PCF8574", "pcf8574.glass_ns", 1.10, WIRE_LIMIT_NS, "the wire's limit"),
        near_limit("MCP23008", "mcp23008.glass_ns", 1.15, WIRE_LIMIT_NS, "the wire's limit"),
        near_limit("PCF8574 at 400 kHz", "fast_bus.glass_ns", 0.4, ours("pcf8574.glass_ns"),
                   "that at 100 kHz"),
        beats("PCF8574, two digits changed", "pcf8574_digits.glass_ns", 70,
              theirs="backpack_digits.glass_ns"),
        beats("PCF8574 by GPIOs", "backpack.glass_ns", 1.6),
        absent("GPIO calls for an unchanged frame", ours("unchanged.gpio_calls")),
        beats("outrun: time in write()", "outrun.write_ns", 100, theirs="full.write_ns"),
        # The liquid crystal itself takes 100 ms to follow.
        Target("outrun: frames shown", f"{shown} a second",
               f"of {ours('outrun.writes_per_s')} written", "at least 10", shown >= 10),
        Target("outrun: last frame shown after", duration(ours("outrun.last_ns")), "",
               "under 100 ms", ours("outrun.last_ns") < 100e6),
    ]


Table = Callable[[Figures], list[list[str]]]

# For each part of the benchmark, its tables and its targets.
PARTS: dict[str, tuple[list[Table], Callable[[Figures], list[Target]]]] = {
    "frames": ([frame_table, i2c_table], frame_targets),
    "memory": ([memory_table], memory_targets),
    "flood": ([scroll_table], flood_targets),
    "windows": ([window_table], window_targets),
    "commands": ([], command_targets),
    "controllers": ([], controller_targets),
}


def read_figures() -> Figures:
    """Of a figure that was taken several times, the median."""
    samples = defaultdict(list)
    for name, value in map(str.split, sys.stdin):
        samples[name].append(int(value))
    return {name: median_low(values) for name, values in samples.items()}


def main() -> int:
    figures = read_figures()
    results = []
    for part in sys.argv[1:]:
        tables, targets = PARTS[part]
        for table in tables:
            print_table(table(figures))
        results += targets(figures)
    results.append(absent("timing breaches in the whole run", figures["lcdterm.all.breaches"]))
    print_table([["target", "lcdterm", "ratio", "goal", "result"]] + [
        [t.what, t.figure, t.ratio, t.goal, "met" if t.met else "MISSED"] for t in results])
    missed = sum(not target.met for target in results)
    print(f"{len(results) - missed} met, {missed} missed, in virtual time on simulated panels")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
