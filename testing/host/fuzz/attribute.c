// SPDX-License-Identifier: GPL-2.0
/* The attributes' stores: the driver's parsers, and what each then does to the screen. */

#include "text/line.h"
#include "text/value.h"
#include "fuzz.h"

static void store_glyph(struct lcdterm_screen *screen, int slot, const char *text, size_t length)
{
	u8 rows[LCDTERM_TALL_GLYPH_ROWS];
	int i, count = lcdterm_value_glyph(text, length, rows);

	require(count == -EINVAL || count == 0 || count == 8 || count == 11,
		"a glyph of an odd height is accepted");
	for (i = 0; i < count; i++)
		require(rows[i] < 32, "a glyph over five pixels wide is accepted");

	if (count >= 0)
		screen->glyphs.defined &= ~BIT(slot);
	if (count > 0)
		lcdterm_screen_define_glyph(screen, slot, 0, rows, count);
}

static void store_line(struct lcdterm_screen *screen, int row, const char *text, size_t length)
{
	struct lcdterm_cursor before = screen->cursor;
	char read[LCDTERM_LINE_BYTES];
	int cells = 0;
	size_t i;

	lcdterm_line_set(screen, row, text, length);
	require(screen->cursor.row == before.row && screen->cursor.column == before.column,
		"lineN moves the cursor");

	/* Any row may hold what only the device can put there. */
	for (row = 0; row < screen->geometry.rows; row++) {
		length = lcdterm_line_get(screen, row, read);
		for (i = 0; i < length - 1; i++) {
			require(read[i] >= ' ' && read[i] != 0x7f, "a row reads as a control");
			cells += (read[i] & 0xc0) != 0x80;
		}
	}
	require(cells == screen->geometry.rows * screen->geometry.columns,
		"a row does not read as one character a column");
}

static void store_position(struct lcdterm_screen *screen, const char *text, size_t length)
{
	u32 at[2];

	if (!lcdterm_value_numbers(text, length, at, 2) && at[0] < screen->geometry.rows &&
	    at[1] < lcdterm_screen_reach(screen, at[0]))
		lcdterm_screen_move(screen, at[0], at[1]);
}

static void store_shift(struct lcdterm_screen *screen, const char *text, size_t length)
{
	u32 shift;

	if (!lcdterm_value_numbers(text, length, &shift, 1) &&
	    shift < lcdterm_line_size(screen->display->two_lines))
		screen->display->shift = shift;
}

static void store_entry_mode(struct lcdterm_screen *screen, const char *text, size_t length)
{
	static const char *const words[] = {
		"increment", "decrement", "increment shift", "decrement shift",
	};
	int mode = lcdterm_value_word(text, length, words, ARRAY_SIZE(words));

	if (mode >= 0) {
		screen->modes.decrement = mode & 1;
		screen->modes.entry_shift = mode & 2;
	}
}

static void store_rom(struct lcdterm_screen *screen, const char *text, size_t length)
{
	int rom = lcdterm_value_rom(text, length);

	if (rom >= 0)
		screen->display->rom = rom;
}

void store_attribute(struct lcdterm_screen *screen, u8 which, const char *text, size_t length)
{
	/* kstrtobool() is not ours to test. */
	bool on = length && (*text & 1);

	switch (which) {
	case 0 ... 7:
		store_glyph(screen, which, text, length);
		break;
	case 8 ... 15:
		store_line(screen, which % screen->geometry.rows, text, length);
		break;
	case 16 ... 17:
		store_position(screen, text, length);
		break;
	case 18 ... 19:
		store_shift(screen, text, length);
		break;
	case 20 ... 23:
		store_entry_mode(screen, text, length);
		break;
	case 24:
		store_rom(screen, text, length);
		break;
	case 25:
		lcdterm_screen_set_charlcd(screen, on);
		break;
	case 26:
		screen->modes.raw = on;
		break;
	case 27:
		screen->modes.wrap = on;
		break;
	case 28:
		screen->modes.cursor = on;
		break;
	case 29:
		screen->display->tall_font = on;
		break;
	default:
		lcdterm_screen_clear(screen);
	}
}
