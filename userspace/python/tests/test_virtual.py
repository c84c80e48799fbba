# SPDX-License-Identifier: GPL-2.0 OR MIT
import os
import subprocess
import sys

import pytest

import lcdterm


def run(program):
    return subprocess.run([sys.executable, "-c", "import lcdterm, os, sys\n" + program],
                          check=True, stdout=subprocess.PIPE, text=True, timeout=60).stdout


def test_open_finds_the_innermost_panel_also_in_another_process(lcd):
    with lcdterm.virtual(8, 1) as inner:
        lcdterm.open()[0] = "inner"
        assert inner.lines() == ["inner   "]
    run("lcdterm.open()[0] = 'outer'")
    assert lcd[0] == "outer"


@pytest.mark.parametrize("arguments, words", [((41, 2), "1 to 40"), ((16, 2, "zz"), "0a")])
def test_a_panel_that_cannot_exist_is_refused(arguments, words):
    with pytest.raises(lcdterm.ArgumentError, match=words):
        lcdterm.virtual(*arguments)


def test_a_closed_panel_is_gone():
    with lcdterm.virtual() as lcd:
        other = lcdterm.open()
    assert not os.path.exists(lcd.path)
    with pytest.raises(ValueError, match="closed"):
        lcd[0] = "x"
    with pytest.raises(lcdterm.NoPanelError):
        other[0] = "x"


def test_a_panel_outlives_a_forked_child_and_not_its_program():
    path = run("lcd = lcdterm.virtual()\n"
               "if not os.fork(): sys.exit()\n"
               "os.wait(); lcd[0] = 'alive'; keys = lcd.keys(); print(lcd.path, end='')")
    assert path and not os.path.exists(os.path.dirname(path))
