# SPDX-License-Identifier: GPL-2.0
"""A grid of character cells as a PNG that looks like a dot-matrix panel."""

import struct
import zlib
from collections.abc import Sequence

from .glyphs import WIDTH, Picture

# In pixels of the image. One dot's worth of glass is left between cells.
DOT, DOT_GAP, FRAME, MARGIN = 4, 1, 12, 16
PITCH = DOT + DOT_GAP

BEZEL, GLASS, DOT_OFF, DOT_ON = (bytes([index]) for index in range(4))
UNLIT = bytes.fromhex("1c1f22 6f7a55 66714e 141a10")
LIT = bytes.fromhex("1c1f22 a9d534 9cc72f 16240a")


def scanlines(cells: Sequence[Sequence[Picture]]) -> list[bytes]:
    def dots(bits: int) -> bytes:
        return b"".join((DOT_ON if bits >> x & 1 else DOT_OFF) * DOT + GLASS * DOT_GAP
                        for x in reversed(range(WIDTH)))

    lines: list[bytes] = []
    for row in cells:
        for bits in zip(*row):
            line = (GLASS * PITCH).join(map(dots, bits))
            lines += [line] * DOT + [GLASS * len(line)] * DOT_GAP
        lines += lines[-1:] * PITCH
    return lines[:-PITCH]


def surround(lines: list[bytes], colour: bytes, width: int) -> list[bytes]:
    edge = [colour * (len(lines[0]) + 2 * width)] * width
    return edge + [colour * width + line + colour * width for line in lines] + edge


def chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def png(cells: Sequence[Sequence[Picture]], backlight_percent: int = 100) -> bytes:
    lines = surround(surround(scanlines(cells), GLASS, MARGIN), BEZEL, FRAME)
    palette = bytes(off + (on - off) * backlight_percent // 100 for off, on in zip(UNLIT, LIT))
    depth, indexed_colour = 8, 3
    return b"".join((
        b"\x89PNG\r\n\x1a\n",
        chunk(b"IHDR", struct.pack(">IIBB3x", len(lines[0]), len(lines), depth, indexed_colour)),
        chunk(b"PLTE", palette),
        chunk(b"IDAT", zlib.compress(b"".join(b"\0" + line for line in lines), 9)),
        chunk(b"IEND", b"")))
