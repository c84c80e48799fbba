# SPDX-License-Identifier: GPL-2.0
"""For suites/virtual.sh: seeded streams, and a judge of what two panels made of them.

streams FOLDER...       write FOLDER/N.in, seeded by the folder's name
judge ROM FOLDER SEEN   compare the virtual panel's FOLDER/N.dots, and for ROM 0a its last.png,
                        with the simulator's files in SEEN/N; more triples may follow
"""

import functools
import itertools
import random
import runpy
import sys
import zlib
from pathlib import Path

STEPS = 6
SCRIPTS = Path(__file__).resolve().parents[3] / "scripts"


def piece(dice):
    def number():
        return dice.randrange(6) if dice.random() < 0.7 else dice.randrange(45)

    def some(characters):
        return "".join(dice.choices(characters, k=dice.randrange(1, 12)))

    return dice.choice([
        lambda: some([chr(code) for code in range(32, 127)]),
        lambda: some("éüñøåÇßŽłЖукДαΩ€✓°µ→█▁▄▌│─ｱｲ千｡"),
        lambda: some([chr(0xf000 + code) for code in range(256)]),
        lambda: some([chr(0xf000 + code) for code in range(8)]),
        lambda: dice.choice("\n\n\r\b\t\f"),
        lambda: f"\033[{number()};{number()}H",
        lambda: f"\033[{dice.randrange(3)}{dice.choice('ABCDK@PXLM')}",
        lambda: f"\033[?{dice.choice((7, 25))}{dice.choice('hl')}",
        lambda: f"\033[L{dice.choice('DDDDdCcBb++-LRlrFfNNn')}",
        lambda: f"\033[LG{dice.randrange(8)}{dice.randbytes(8).hex()};",
    ])()


def streams(folder):
    dice = random.Random(folder.name)
    folder.mkdir(parents=True, exist_ok=True)
    for step in range(STEPS):
        text = "".join(piece(dice) for _ in range(40))
        # The later steps go to a window, which they move.
        if step >= STEPS - 2:
            text = "\033[>{};{};{};{}w".format(*dice.choices(range(4), k=2), 0, 9) + text
        (folder / f"{step}.in").write_text(text, encoding="utf-8", newline="")


def pixels(png):
    """Each line's colours, from an unfiltered PNG with four colours."""
    def chunk(kind):
        at = png.index(kind)
        end = at + 4 + int.from_bytes(png[at - 4:at], "big")
        assert zlib.crc32(png[at:end]) == int.from_bytes(png[end:end + 4], "big")
        return png[at + 4:end]

    width, depth = int.from_bytes(chunk(b"IHDR")[:4], "big"), chunk(b"IHDR")[8]
    data, size = zlib.decompress(chunk(b"IDAT")), 1 + (width * depth + 7) // 8
    colours = [chunk(b"PLTE")[at:at + 3] for at in range(0, 12, 3)] * 64
    unpacked = [b"".join(colours[byte >> shift & (1 << depth) - 1]
                         for shift in range(8 - depth, -1, -depth)) for byte in range(256)]
    return [b"".join(map(unpacked.__getitem__, data[at + 1:at + size]))[:3 * width]
            for at in range(0, len(data), size)]


def judge(arguments):
    sys.path.insert(0, str(SCRIPTS))
    render = runpy.run_path(str(SCRIPTS / "render-panel"))
    glyphs = render["glyphs"]
    glyphs.load, glyphs.read_sheets = map(functools.cache, (glyphs.load, glyphs.read_sheets))
    marks, same = str.maketrans("01", ".#"), 0

    for name, folder, seen in zip(*[iter(arguments)] * 3):
        rom = render["roms"].Rom(name)
        for step in range(STEPS):
            glass = Path(seen, str(step))
            cells = render["read_cells"](glass, rom)
            render["add_cursors"](glass, cells)
            light = int((glass / "backlight").read_text())
            real = "".join(" ".join(f"{bits & 31:05b}" for bits in line) + "\n"
                           for row in cells for line in zip(*row)).translate(marks)
            real += f"{light // 100}\n"
            virtual = Path(folder, f"{step}.dots").read_text()
            for pair in itertools.zip_longest(real.splitlines(), virtual.splitlines()):
                if pair[0] != pair[1]:
                    sys.exit("after {}/{}.in, the glass and the virtual panel have\n{}\n{}"
                             .format(folder, step, *pair))
            same += 1
        screenshot = Path(folder, "last.png").read_bytes()
        if name == "0a" and pixels(render["matrix"].png(cells, light)) != pixels(screenshot):
            sys.exit(f"{folder}/last.png is not the picture of the glass")
    print(same, "screens are the same")


if sys.argv[1] == "streams":
    for argument in sys.argv[2:]:
        streams(Path(argument))
else:
    judge(sys.argv[2:])
