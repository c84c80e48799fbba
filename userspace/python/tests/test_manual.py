# SPDX-License-Identifier: GPL-2.0 OR MIT
import re
from pathlib import Path

import pytest

PAGE = (Path(__file__).parents[3] / "docs/python.md").read_text()
EXAMPLES = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)
OUTCOMES = {
    "21.5": ([], ["Hello", "21.5 °C"]),
    "heart": ([], ["\uf000 Volume     53%", "████████▍"]),
    "Drink": (["down", "enter"], ["     Coffee", ""]),
    "lcd.keys": (["up", "back"], ["back", ""]),
    "lcdterm.virtual": ([], ["", ""]),
    "CharLCD": ([], ["Hello", "world"]),
}


@pytest.mark.parametrize("example", EXAMPLES, ids=range(len(EXAMPLES)))
def test_the_manuals_example_does_what_it_says(lcd, example):
    (keys, rows), = (outcome for word, outcome in OUTCOMES.items() if word in example)
    lcd.press(*keys)
    exec(example, {})
    assert list(lcd) == rows
