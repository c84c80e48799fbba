# SPDX-License-Identifier: GPL-2.0
"""What the checks of the manual share: where it is, its fenced blocks, and how to report."""

import re
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
BLOCK = r"^ *```(?P<language>\w*)\n(?P<code>.*?)^ *```$"
FLAGS = re.DOTALL | re.MULTILINE


def place(page: Path, text: str, offset: int) -> str:
    line = text.count("\n", 0, offset) + 1
    return f"{page.relative_to(TOP)}:{line}"


def report(sentence: str, faults: list[str]) -> bool:
    """In the form that testing/run adds up."""
    print("not ok" if faults else "ok", sentence)
    for line in "\n".join(faults).splitlines():
        print("#", line)
    return not faults
