# SPDX-License-Identifier: GPL-2.0
"""Check that each link in the Markdown leads to a file, and to a heading if it names one."""

import functools
import os
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote

from page import BLOCK, FLAGS, TOP, place, report

LINK = r"\]\(([^)\s]*)[^)]*\)|^\[[^]\n]+\]: *(\S+)"
CODE_SPAN = r"`[^`\n]*`"


def all_pages() -> Iterator[Path]:
    for folder, folders, files in os.walk(TOP):
        folders[:] = [name for name in folders if name != "build" and not name.startswith(".")]
        yield from (Path(folder, name) for name in files if name.endswith(".md"))


def without(pattern: str, text: str) -> str:
    """Lines keep their numbers."""
    return re.sub(pattern, lambda match: "\n" * match[0].count("\n"), text, flags=FLAGS)


@functools.cache
def anchors(page: Path) -> set[str]:
    """As GitHub names them: a repeated heading gets a number."""
    found: set[str] = set()
    for heading in re.findall(r"^#+ +([^\n]*)", without(BLOCK, page.read_text()), FLAGS):
        words = re.sub(r"\]\([^)]*\)", "", heading).strip().lower()
        name = stem = re.sub(r"[^\w -]", "", words).replace(" ", "-")
        number = 0
        while name in found:
            number += 1
            name = f"{stem}-{number}"
        found.add(name)
    return found


def links(page: Path) -> Iterator[tuple[str, Path, str]]:
    """The place, file and anchor of each. Addresses on the web are not followed."""
    text = without(CODE_SPAN, without(BLOCK, page.read_text()))
    for match in re.finditer(LINK, text, FLAGS):
        path, _, anchor = unquote(match[1] or match[2] or "nothing").partition("#")
        if not re.match(r"\w+:", path):
            target = (page.parent / path).resolve() if path else page
            yield place(page, text, match.start()), target, anchor


def main() -> bool:
    faults, reached = [], set()
    for page in sorted(all_pages()):
        for where, target, anchor in links(page):
            name = os.path.relpath(target, TOP)
            if not target.exists() or not target.is_relative_to(TOP):
                faults.append(f"{where}: there is no {name}")
            elif anchor and (target.suffix != ".md" or anchor not in anchors(target)):
                faults.append(f"{where}: {name} has no heading #{anchor}")
            if target != page:
                reached.add(target)

    unreached = [str(path.relative_to(TOP)) for path in (TOP / "docs").rglob("*.*")
                 if path not in reached]
    return (report("every link leads to a file, and to its heading", faults) &
            report("every page and picture of docs has a link to it", unreached))


if __name__ == "__main__":
    sys.exit(not main())
