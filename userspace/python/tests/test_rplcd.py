# SPDX-License-Identifier: GPL-2.0 OR MIT
import pytest

import lcdterm
from lcdterm.rplcd import CharLCD

BOX = (31, 17, 17, 17, 17, 17, 17, 31)
BOX_DOTS = ["#####", *["#...#"] * 6, "#####"]


@pytest.fixture
def old(lcd):
    return CharLCD("PCF8574", 0x27, cols=16, rows=2)


def test_the_arguments_of_both_classes_are_taken(lcd):
    assert CharLCD("MCP23017", 0x20, {"gpio_bank": "A"}, 1, 8, 2).lcd == (2, 8, 8)
    assert CharLCD(10, 15, 18, 16, [21, 22, 23, 24], 7, "active_low", False, 16, 1).lcd.rows == 1
    assert not lcd.lit
    assert CharLCD(pin_rs=15, pin_e=16, numbering_mode=10).backlight_enabled
    with pytest.raises(TypeError, match="colums"):
        CharLCD("PCF8574", 0x27, colums=16)


@pytest.mark.parametrize("text, rows, place", [
    ("ab\ncd", ["ab", "  cd"], (1, 4)),
    ("a\r\nb\r\ncc", ["cc", "b"], (0, 2)),
    ("a" * 16 + "b" * 16 + "c", ["c" + "a" * 15, "b" * 16], (0, 1)),
    ("a" * 16 + "\r\nb", ["a" * 16, "b"], (1, 1)),
    ("a" * 16 + "\nb", ["b" + "a" * 15, ""], (0, 1)),
    ("\033[L-\t°C", [" [L- °C", ""], (0, 7)),
], ids=["LF", "last LF", "last row", "CRLF at a break", "LF at a break", "controls"])
def test_text_goes_where_rplcd_puts_it(lcd, old, text, rows, place):
    old.write_string(text)
    assert (list(lcd), old.cursor_pos) == (rows, place)


def test_the_default_charmap_sends_chr_223_as_its_code(lcd, old):
    old.write_string(chr(223))
    lcd[1] = "°"
    assert lcd.dots(0, 0) == lcd.dots(1, 0)


def test_create_char_keeps_the_cursor(lcd, old):
    old.cursor_pos = (1, 2)
    old.create_char(1, BOX)
    old.write_string("\x01")
    old.write(9)
    assert lcd.dots(1, 2) == lcd.dots(1, 3) == BOX_DOTS


def test_a_tall_glyph_takes_two_locations():
    with lcdterm.virtual(16, 1) as lcd:
        old = CharLCD("PCF8574", 0x27, cols=16, rows=1, dotsize=10)
        old.create_char(2, BOX)
        old.create_char(3, [4] * 8)
        old.write(3)
        assert lcd.dots(0, 0) == BOX_DOTS + ["..#.."] * 3


def test_text_beyond_the_glass_can_be_shifted_into_view(lcd, old):
    old.auto_linebreaks = False
    old.write_string("0123456789abcdefXYZ")
    old.shift_display(-3)
    assert list(lcd) == ["3456789abcdefXYZ", ""]
    old.home()
    assert lcd[0] == "0123456789abcdef"


def test_the_modes(lcd, old):
    old.text_align_mode = "right"
    old.write_string("\rabc")
    old.cursor_mode = "line"
    assert (lcd[0, 13:], lcd.dots(0, 12)[-1]) == ("cba", "#####")
    old.display_enabled = False
    assert (lcd[0], lcd.dots(0, 12)[-1]) == ("", ".....")
    old.display_enabled, old.write_shift_mode = True, "display"
    old.write_string("d")
    assert lcd[0, 12:] == " dcb"


def test_raw_commands(lcd, old):
    old.command(0xC3)
    old.write_string("x")
    old.command(0x18)
    assert list(lcd) == ["", "  x"]
    old.command(0x01)
    assert list(lcd) == ["", ""]


def test_a_wrong_place_is_refused_and_a_closed_object_works_on(lcd, old):
    with pytest.raises(ValueError, match="outside 2 rows"):
        old.cursor_pos = (2, 0)
    old.write_string("x")
    old.close(clear=True)
    old.backlight_enabled = False
    assert (lcd[0], lcd.lit) == ("", False)


@pytest.mark.parametrize("glass, told, rows", [
    ((16, 1), (8, 2), ["a       b"]), ((16, 2), (20, 4), ["a", "b"]),
    ((20, 4), (20, 4), list("abcd")), ((40, 4), (40, 4), list("abcd")),
])
def test_rows_land_on_a_panel_of_that_size(glass, told, rows):
    with lcdterm.virtual(*glass) as lcd:
        old = CharLCD("PCF8574", 0x27, cols=told[0], rows=told[1], panel=lcd)
        old.write_string("\r\n".join("abcd"[:told[1]]))
        assert list(lcd) == rows
