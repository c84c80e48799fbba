// SPDX-License-Identifier: GPL-2.0 OR MIT
/*
 * Measuring text, and putting it in a field. wcwidth() knows other rules than the
 * driver's, so the driver's own code is built in, and asked.
 */
#include "handle.h"

#include "../../driver/text/parser.h"
#include "../../driver/text/unicode.h"
#include "../../driver/text/utf8.h"

#define SPELLING_SIZE	sizeof("<9B>")

/* A count of cells that has got so far. */
struct ruler {
	int cells;
	u32 last;
	bool joining;
};

u32 lcd_next_char(const char **text)
{
	struct lcdterm_utf8 decoder = {};
	u32 chars[LCDTERM_UTF8_MAX];
	int length = 0, count = 0;

	while (!count)
		count = lcdterm_utf8_decode(&decoder, (*text)[length++], chars);
	/* Of a broken character only the first byte is taken. */
	*text += count == 1 && !decoder.length ? length : 1;
	return chars[0];
}

/* A title may hold anything, so a control is shown rather than refused. */
static int spell(u32 ch, wchar_t spelling[SPELLING_SIZE])
{
	*spelling = ch >= '\t' && ch <= '\r' ? ' ' : ch;
	if (!lcdterm_is_control(*spelling))
		return 1;
	if (ch < 0x80)
		return swprintf(spelling, SPELLING_SIZE, L"^%c", ch ^ 0x40);
	return swprintf(spelling, SPELLING_SIZE, L"<%02X>", ch);
}

wchar_t *lcd_decode(const char *text)
{
	/* No spelling has more than two characters for each byte. */
	wchar_t *chars = calloc(2 * strlen(text) + SPELLING_SIZE, sizeof(*chars));

	for (wchar_t *end = chars; end && *text;)
		end += spell(lcd_next_char(&text), end);
	return chars;
}

/* Returns the cells so far. */
static int add_chars(const struct lcdterm *lcd, struct ruler *ruler, const wchar_t *text,
		     size_t length)
{
	while (length--) {
		u32 cells[LCDTERM_MAX_SPELLING], *last = ruler->cells ? &ruler->last : NULL;
		int count = lcdterm_typeset(lcd->settings.rom, *text++, last, &ruler->joining,
					    cells);

		if (count)
			ruler->last = cells[count - 1];
		ruler->cells += count;
	}
	return ruler->cells;
}

int lcd_cells(const struct lcdterm *lcd, const wchar_t *text, size_t length)
{
	return add_chars(lcd, &(struct ruler){}, text, length);
}

/* Mode charlcd translates nothing, and has no way to print the codes that are its controls. */
static bool charlcd_can_show(const struct lcdterm *lcd, u32 ch)
{
	u8 code = ch;

	if (lcdterm_is_rom_code(ch))
		return code != '\033' && (code < '\b' || code > '\r');
	return ch < 0x80 && lcdterm_rom_code(lcd->settings.rom, ch) == code;
}

static int check_showable(struct lcdterm *lcd, const wchar_t *text, size_t length)
{
	for (; lcd->settings.charlcd && length; length--, text++) {
		char quoted[LCDTERM_UTF8_MAX + 3] = "'";

		if (charlcd_can_show(lcd, *text))
			continue;
		quoted[1 + lcdterm_utf8_encode(*text, quoted + 1)] = '\'';
		return lcd_needs_terminal(lcd, EILSEQ, quoted);
	}
	return 0;
}

int lcdterm_measure(struct lcdterm *lcd, const char *text)
{
	int ret = lcd_read_settings(lcd);
	struct ruler ruler = {};

	while (!ret && *text) {
		wchar_t spelling[SPELLING_SIZE];
		int length = spell(lcd_next_char(&text), spelling);

		add_chars(lcd, &ruler, spelling, length);
		ret = check_showable(lcd, spelling, length);
	}
	return ret ?: ruler.cells;
}

int lcdterm_fit(struct lcdterm *lcd, const char *text, int cells)
{
	int fits = 0, ret = lcd_read_settings(lcd);
	struct ruler ruler = {};

	for (const char *rest = text; !ret && *rest; fits = rest - text) {
		wchar_t spelling[SPELLING_SIZE];

		if (add_chars(lcd, &ruler, spelling, spell(lcd_next_char(&rest), spelling)) > cells)
			break;
	}
	return ret ?: fits;
}

static int draw_field(struct lcdterm *lcd, int row, int column, int width,
		      enum lcdterm_align align, const wchar_t *text)
{
	struct ruler ruler = {};
	size_t length = 0;
	int spare, ret;

	while (text[length] && add_chars(lcd, &ruler, text + length, 1) <= width)
		length++;
	spare = width - lcd_cells(lcd, text, length);
	ret = check_showable(lcd, text, length) ?: lcd_begin(lcd);
	if (ret)
		return ret;

	/* Blanks that came after the text could be joined to its end. */
	if (align != LCDTERM_UNPADDED) {
		lcd_move(lcd, row, column);
		lcd_put_blanks(lcd, width);
	}
	if (length)
		lcd_move(lcd, row, column + lcd_indent(align, spare));
	lcd_put(lcd, text, length);
	return lcd_end(lcd);
}

int lcdterm_text(struct lcdterm *lcd, int row, int column, int width, enum lcdterm_align align,
		 const char *text)
{
	int height = 1, ret = lcd_place(lcd, row, column, &height, &width) ?:
			      lcd_read_settings(lcd);
	wchar_t *chars;

	if (ret)
		return ret;
	chars = lcd_decode(text);
	ret = chars ? draw_field(lcd, row, column, width, align, chars) : lcd_lost(lcd, ENOMEM);
	free(chars);
	return ret;
}
