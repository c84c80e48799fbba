# SPDX-License-Identifier: GPL-2.0
"""Follow the README and the guides on virtual panels. With --update, redraw their pictures.

A page has a folder to itself, and each example a fresh panel. This is what a page can hold:

  <!-- panel 16x2 -->       the size of the panel from here on
  Save this as `NAME`:      the next block is that file
  a block of shell, Python, C or JavaScript     an example, which must succeed in silence
  a console block that begins with "$ "         an example, and all that it must print
  <!-- as if\\nSHELL\\n-->    an example that the reader does not see

These tell of the example above them, in turn:

  ![“TEXT” and “TEXT”](NAME.png)    the panel shows each TEXT, and is that picture dot for dot
  <!-- shows “TEXT” -->             the same, with no picture
  <!-- it goes on running -->       the next of those two holds while the example still runs
  <!-- press KEY... -->

Examples with sudo need the driver, and are left to the system suite "guides".
"""

import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from page import BLOCK, FLAGS, TOP, place, report

PAGES = [TOP / "README.md", TOP / "docs/getting-started.md", *sorted(TOP.glob("docs/guides/*.md"))]
PARTS = "|".join((
    r"(?:Save\sthis\sas\s`(?P<file>[^`]+)`:\s+)?" + BLOCK,
    r"<!-- as if\n(?P<hidden>.*?)-->",
    r"<!-- panel (?P<size>\w+) -->",
    r"<!-- press (?P<keys>[a-z ]+) -->",
    r"<!-- (?P<running>it goes on running) -->",
    r"<!-- shows (?P<shows>.*?) -->",
    r"!\[(?P<caption>[^]]*)\]\((?P<picture>[^)]*\.png)\)"))
COMMANDS = {"sh": "sh -e example", "bash": "bash -e example", "python": "python3 example",
            "js": "node example", "c": "cc -Wall -x c -o program example && ./program"}
# The pictures must not depend on the machine or the day.
STAND_INS = {"date": 'exec /bin/date -d 12:47 "$@"', "df": "printf 'Use%%\\n 42%%\\n'",
             "hostname": "echo 192.168.1.20", "python3": 'exec /usr/bin/python3 -B "$@"'}
SENSOR = "/sys/class/thermal/thermal_zone0/temp"
AWAIT = """await() {
    for _ in $(seq 400); do grep -qF -- "$1" /dev/lcd0 && return; sleep 0.05; done
    echo "the panel never shows '$1'" >&2; exit 1
}"""


@dataclass
class Example:
    where: str
    size: str
    language: str
    code: str
    prints: str | None = None
    steps: list[str] = field(default_factory=list)
    pictures: dict[Path, int] = field(default_factory=dict)  # after how many steps
    has_ended: bool = False
    is_running: bool = False

    def end(self) -> None:
        if not self.has_ended:
            self.steps.append("wait $!")
        self.has_ended = True

    def look(self, caption: str, is_running: bool) -> None:
        self.is_running = is_running
        if not is_running:
            self.end()
        self.steps += [f"await {shlex.quote(text)}" for text in re.findall("“(.*?)”", caption)]
        if is_running:
            self.steps.append("kill -0 $!")


def for_virtual_panel(code: str) -> str:
    """It has no sysfs, so attributes are set as docs/virtual.md says."""
    if "/sys/class/lcdterm" not in code:
        return code
    return re.sub(r"^(.*) > \S*?(\w+)$", r'lcdctl set \2="$(\1)"',
                  re.sub(r"^cd .*", "", code), flags=re.MULTILINE)


def new_example(where: str, size: str, language: str, code: str) -> Example | None:
    if re.search(r"\bsudo ", code):
        return None
    if language == "console" and code.startswith("$ "):
        lines = code.splitlines(keepends=True)
        return Example(where, size, "bash", "".join(x[2:] for x in lines if x.startswith("$ ")),
                       "".join(x for x in lines if not x.startswith("$ ")))
    return Example(where, size, language, for_virtual_panel(code)) if language in COMMANDS else None


def read_examples(page: Path, folder: Path) -> list[Example]:
    """Also saves the page's files in the folder."""
    text, size, is_running = page.read_text(), "", False
    examples: list[Example] = []
    for part in re.finditer(PARTS, text, FLAGS):
        if part["size"]:
            size = part["size"]
        elif part["file"]:
            (folder / part["file"]).write_text(part["code"].replace(SENSOR, "sensor"))
        elif part["code"] or part["hidden"]:
            example = new_example(place(page, text, part.start()), size, part["language"] or "sh",
                                  part["code"] or part["hidden"])
            examples += [example] if example else []
        elif part["running"]:
            is_running = True
        elif part["keys"]:
            examples[-1].steps += [f"lcdctl set press={key}" for key in part["keys"].split()]
        elif examples:  # The README's first picture comes again after its example.
            examples[-1].look(part["shows"] or part["caption"], is_running)
            is_running = False
            if part["picture"]:
                examples[-1].pictures[page.parent / part["picture"]] = len(examples[-1].steps)
    assert examples, f"{page} has no example"
    return examples


def run(example: Example, steps: list[str], folder: Path) -> Iterator[str]:
    """The faults. It leaves the files "printed" and "screen.png"."""
    (folder / "example").write_text(example.code)
    script = [AWAIT, f"({COMMANDS[example.language]}) >printed 2>errors &", *steps,
              "! grep . errors >&2"]
    result = subprocess.run(
        ["timeout", "60", "lcdctl", "virtual", example.size, "--screenshot", "screen.png",
         "bash", "-ec", "\n".join(script)], cwd=folder, text=True, start_new_session=True,
        stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    if result.returncode:
        yield f"status {result.returncode}\n{result.stdout}"
        yield from ((folder / name).read_text() for name in ("printed", "errors"))


def follow(example: Example, folder: Path, update: bool) -> Iterator[str]:
    if not example.is_running:
        example.end()
    for picture, count in example.pictures.items():
        faults = list(run(example, example.steps[:count], folder))
        if faults:
            yield from faults
        elif update:
            picture.write_bytes((folder / "screen.png").read_bytes())
        elif not picture.exists() or picture.read_bytes() != (folder / "screen.png").read_bytes():
            yield f"{picture.name} is not what the panel shows. 'make pictures' redraws it."
    if len(example.steps) not in example.pictures.values():
        yield from run(example, example.steps, folder)
    printed = (folder / "printed").read_text()
    if example.prints not in (None, printed):
        yield f"The page has:\n{example.prints}It prints:\n{printed}"


def main(work: Path) -> bool:
    for name, command in STAND_INS.items():
        (work / name).write_text(f"#!/bin/sh\n{command}\n")
        (work / name).chmod(0o755)
    os.environ["PATH"] = f"{work}:{os.environ['PATH']}"

    results = []
    for page in PAGES:
        folder = work / page.name
        folder.mkdir()
        (folder / "sensor").write_text("48300\n")
        results += [report(f"the example at {example.where} does what the page says",
                           list(follow(example, folder, "--update" in sys.argv)))
                    for example in read_examples(page, folder)]
    return all(results)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(not main(Path(scratch)))
