# SPDX-License-Identifier: GPL-2.0 OR MIT
import asyncio
import signal
import threading

import pytest

import lcdterm


def test_keys_are_an_iterator(lcd):
    lcd.press("up", "enter", "back")
    with lcd.keys() as keys:
        assert [next(keys), next(keys), keys.read(30), keys.read(0.01)] == [
            "up", "enter", "back", None]


def test_keys_serve_asyncio_and_closing_ends_the_loop(lcd):
    async def listen():
        heard, loop = [], asyncio.get_running_loop()
        loop.call_later(0.01, lcd.press, "left", "right")
        with lcd.keys() as keys:
            async for key in keys:
                heard.append(key)
                if key == "right":
                    loop.call_later(0.01, keys.close)
        return heard

    assert asyncio.run(asyncio.wait_for(listen(), 30)) == ["left", "right"]


def test_another_thread_can_draw_during_a_wait_and_end_it(lcd):
    def draw_and_close():
        lcd[0] = "drawn"
        keys.close()

    keys = lcd.keys()
    threading.Timer(0.05, draw_and_close).start()
    assert list(keys) == [] and lcd[0] == "drawn"


def test_a_signal_reaches_a_program_in_a_menu(lcd):
    former = signal.signal(signal.SIGALRM, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        signal.setitimer(signal.ITIMER_REAL, 0.2)
        lcd.menu(["one"], timeout=30)
    signal.signal(signal.SIGALRM, former)
    assert lcd[0] == ""


def test_a_menu_returns_the_item_or_none(lcd):
    lcd.press("down", "enter")
    assert lcd.menu([10, 20, 30], title="Minutes") == 20
    lcd.press("back")
    assert lcd.menu(["one"]) is None
    assert lcd.menu(["one"], timeout=0.01) is None
    with pytest.raises(lcdterm.ArgumentError):
        lcd.menu([])


def test_presses_wait_for_the_menu_that_they_are_meant_for(lcd):
    lcd.press("down", "enter", "down", "down", "enter")
    assert [lcd.menu("abc", timeout=5), lcd.menu("xyz", timeout=5)] == ["b", "z"]


def test_a_slider_reports_each_value_and_passes_on_an_exception(lcd):
    seen = []
    lcd.press("up", "up", "enter")
    assert lcd.slider("Volume", 50, step=5, changed=seen.append) == 60
    assert seen == [55, 60]
    lcd.press("down")
    with pytest.raises(ZeroDivisionError):
        lcd.slider("Volume", 1, changed=lambda value: 1 / value)
