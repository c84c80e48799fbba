# SPDX-License-Identifier: GPL-2.0 OR MIT
import errno
import pickle
import threading

import pytest

import lcdterm

HEART = [".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....", "....."]


def test_a_row_is_replaced_whole_and_cut_to_fit(lcd):
    lcd[0] = "a text that is far too long"
    lcd[-1] = "21.5 °C"
    assert lcd.lines() == ["a text that is f", "21.5 °C         "]
    lcd[0] = "short"
    assert list(lcd) == ["short", "21.5 °C"]


def test_a_field_leaves_the_rest_of_its_row(lcd):
    lcd[0] = "0123456789abcdef"
    lcd[0, 2:6] = "xy"
    lcd[0, -1] = "!?"
    lcd.text(0, 8, "R", width=3, align="right")
    assert lcd[0] == "01xy  67  Rbcde!"
    assert lcd[0, 2:6] == "xy"


def test_text_stays_text_and_write_is_a_terminal(lcd):
    lcd[0] = "\033[L-\0\nx"
    assert (lcd[0], lcd.lit) == ("^[[L-^@ x", True)
    print("\fone\ntwo", file=lcd, flush=True)
    assert list(lcd) == ["one", "two"]


def test_a_frame_shows_at_its_end_or_not_at_all(lcd):
    with lcd.frame():
        with lcd.frame():
            lcd[0] = "one"
        lcd[1] = "two"
        assert list(lcd) == ["", ""]
    with pytest.raises(ZeroDivisionError), lcd.frame():
        lcd[0] = "lost"
        lcd[1] = str(1 / 0)
    lcd[1] = "three"
    assert list(lcd) == ["one", "three"]


def test_bars_are_exact_to_the_dot(lcd):
    lcd.bar(0, 0, 35, width=4)
    assert [lcd.dots(0, column)[3] for column in range(3)] == ["#####", "##...", "....."]
    lcd.chart(0, 10, [25, 100])
    assert (lcd[0, 10:], lcd[1, 10:]) == (" █", "▄█")


def test_big_digits_take_both_rows(lcd):
    lcd.big(0, 0, "7")
    assert list(lcd) == ["🮂🮂█", "  █"]


def test_bars_that_lack_glyph_slots_give_a_warning(lcd):
    for slot in range(8):
        lcd.glyph(slot, HEART)
    with pytest.warns(RuntimeWarning, match="too few free glyph slots"):
        lcd.bar(0, 0, 35, width=4)


@pytest.mark.parametrize("picture", [HEART, "\n  ".join(HEART), (0, 10, 31, 31, 14, 4)],
                         ids=["rows", "art", "numbers"])
def test_a_glyph_is_a_character(lcd, picture):
    lcd[0] = f"I {lcd.glyph(3, picture)}"
    assert lcd.dots(0, 2) == HEART


def test_a_tall_glyph_is_a_character():
    with lcdterm.virtual(16, 1) as lcd:
        lcd.set("font", "5x11")
        lcd[0] = lcd.glyph(1, ["#...#"] * 11)
        assert lcd.dots(0, 0) == ["#...#"] * 11


def test_the_cursor_the_light_and_attributes(lcd):
    lcd.cursor(1, 3, underline=True)
    assert (lcd.dots(1, 3)[-1], lcd.get("position")) == ("#####", "1 3")
    lcd.backlight = False
    assert not lcd.lit and not lcd.backlight
    lcd.light()
    lcd.set("wrap", False)
    assert lcd.lit and lcd.get("wrap") == "0"


@pytest.mark.parametrize("mistake, kind, words", [
    ("lcd[2] = 'x'", IndexError, "only rows 0 to 1"),
    ("lcd[-3] = 'x'", lcdterm.PlaceError, "only rows 0 to 1"),
    ("lcd.dots(0, 16)", lcdterm.PlaceError, "no row 0, column 16"),
    ("lcd.set('shift', 1.5)", ValueError, "does not take '1.5'"),
    ("lcd.popup('x', None)", TypeError, "NoneType"),
    ("lcd[2**32] = 'x'", ValueError, "too large"),
    ("lcd[0, 5:5] = 'x'", ValueError, "a run of columns"),
    ("lcd[0] = 21.5", TypeError, "not float"),
    ("lcd.text(0, 0, 'x', align='middle')", lcdterm.ArgumentError, "'center'"),
    ("lcd.big(0, 0, '8888888')", lcdterm.NoRoomError, "16"),
    ("lcd.glyph(8, [1])", IndexError, "slots 0 to 7"),
    ("lcd.glyph(0, [32])", ValueError, "0 to 31"),
    ("lcd.glyph(0, '##..')", ValueError, "5 dots"),
    ("lcd.light(colour=0xff0000)", lcdterm.UnsupportedError, "only one colour"),
    ("lcd.set('rows', 1)", PermissionError, "can only be read"),
    ("lcd.set('line0', 'a' + chr(0))", ValueError, "NUL"),
    ("lcd.popup('x', -1)", ValueError, "0 seconds or more"),
])
def test_a_mistake_names_its_cause_and_changes_nothing(lcd, mistake, kind, words):
    lcd[0] = "kept"
    with pytest.raises(kind, match=words):
        exec(mistake)
    assert list(lcd) == ["kept", ""]


def test_an_error_has_its_number_and_can_cross_to_another_process(lcd):
    with pytest.raises(lcdterm.Error) as caught:
        lcd[9] = "x"
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (copy.errno, str(copy)) == (errno.ERANGE, str(caught.value))


def test_threads_may_share_a_panel(lcd):
    def count(row):
        for number in range(201):
            lcd[row] = str(number)

    threads = [threading.Thread(target=count, args=(row,)) for row in (0, 1)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert list(lcd) == ["200", "200"]
