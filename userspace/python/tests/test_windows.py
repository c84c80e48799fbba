# SPDX-License-Identifier: GPL-2.0 OR MIT
import time

import pytest

import lcdterm


def test_a_window_covers_moves_and_uncovers(lcd):
    lcd[0] = "0123456789abcdef"
    with lcd.window(0, 2, width=4, height=1) as window:
        assert (window.columns, window.rows, lcd[0]) == (4, 1, "01    6789abcdef")
        window[0] = "window"
        window.move(1, 0, width=4)
        assert list(lcd) == ["0123456789abcdef", "wind"]
    assert lcd[1] == ""


def test_closing_a_panel_closes_its_windows(lcd):
    with lcdterm.open() as other:
        windows = [other.window() for _ in range(16)]
        windows[-1][0] = "top"
        with pytest.raises(lcdterm.NoRoomError, match="16 windows"):
            other.window()
        assert lcd[0] == "top"
    assert lcd[0] == ""


def test_a_popup_shows_at_once_and_the_next_replaces_it(lcd):
    lcd[0] = "beneath"
    lcd.popup("Volume", 600, bar=50)
    assert list(lcd) == ["     Volume", "████████"]
    lcd.popup("next", 0, wait=True)
    end = time.monotonic() + 30
    while lcd[0] != "beneath":
        assert time.monotonic() < end
        time.sleep(0.01)
