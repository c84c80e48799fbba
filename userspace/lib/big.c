// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Large digits. */
#include "handle.h"

#define DIGIT_WIDTH	3
/* The blocks of either font, which the driver draws into free slots. */
#define FONT_GLYPHS	3
/* A space of one cell. The plain one is as wide as a digit, to pad numbers. */
#define WORD_SPACE	0xa0
#define MINUS_SIGN	0x2212
/* The punctuation space: a colon that has blinked off. */
#define BLANK_COLON	0x2008

/*
 * The fonts: a row for each row of cells, and DIGIT_WIDTH columns and a gap for
 * each of wide_chars, followed by one column for each of narrow_chars.
 */
static const wchar_t wide_chars[] = L"0123456789- ";
static const wchar_t figures[] = L"0123456789-";
static const wchar_t narrow_chars[] = L":.,\u2008";

static const wchar_t *const four_row_font[] = {
	L"█▀█ ▄█  ▀▀█ ▀▀█ █ █ █▀▀ █▀▀ ▀▀█ █▀█ █▀█             ",
	L"█ █  █  ▄▄█ ▄▄█ █▄█ █▄▄ █▄▄   █ █▄█ █▄█ ▄▄▄     ●   ",
	L"█ █  █  █     █   █   █ █ █   █ █ █   █         ●   ",
	L"█▄█ ▄█▄ █▄▄ ▄▄█   █ ▄▄█ █▄█   █ █▄█ ▄▄█          ●, ",
};

static const wchar_t *const two_row_font[] = {
	L"█^█ ^█  ==█ ==█ █_█ █== █== ^^█ █=█ █=█ ___     •   ",
	L"█_█ _█_ █__ __█   █ __█ █_█   █ █_█ __█         •., ",
};

/* The strokes of the two-row font: as written above, as the driver knows them, and as dots. */
static const wchar_t stroke_marks[] = L"^_=";
static const wchar_t stroke_chars[] = L"\U0001fb82\u2582\u268c";
static const unsigned char strokes[FONT_GLYPHS][LCDTERM_GLYPH_ROWS] = {
	{ 0x1f, 0x1f, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00 },
	{ 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x1f, 0x1f },
	{ 0x1f, 0x1f, 0x00, 0x00, 0x00, 0x00, 0x1f, 0x1f },
};

/* Where there are gaps. A text gets the first of these that fits. */
enum spacing { AROUND_ALL, BETWEEN_DIGITS, NOWHERE };

struct banner {
	struct lcdterm *lcd;
	int row;
	int column;
	int width;
	int height;
	enum lcdterm_align align;
	wchar_t *text;
	enum spacing spacing;
	wchar_t stroke_cells[FONT_GLYPHS];
};

static bool is_wide(wchar_t ch)
{
	return wcschr(wide_chars, ch);
}

static bool is_big(wchar_t ch)
{
	return is_wide(ch) || wcschr(narrow_chars, ch);
}

static bool is_small(wchar_t ch)
{
	return ch && !is_big(ch) && ch != WORD_SPACE;
}

/* A piece is a large character, a space, or a small word, whose letters may share cells. */
static size_t piece_length(const wchar_t *piece)
{
	size_t length = 1;

	while (is_small(*piece) && is_small(piece[length]))
		length++;
	return length;
}

static int piece_width(const struct banner *banner, const wchar_t *piece)
{
	if (is_wide(*piece))
		return DIGIT_WIDTH;
	return lcd_cells(banner->lcd, piece, piece_length(piece));
}

/* In "12 34" the blank stands for a colon. In "1 234" and " 7" it pads a number. */
static bool is_blank_colon(const wchar_t *text, const wchar_t *ch)
{
	return *ch == ' ' && ch > text && wcschr(figures, ch[-1]) && wcsspn(ch + 1, figures) == 2;
}

static void normalise(wchar_t *text)
{
	for (wchar_t *ch = text; (ch = wcschr(ch, MINUS_SIGN));)
		*ch = '-';
	for (wchar_t *ch = text; *ch; ch++) {
		if (is_blank_colon(text, ch))
			*ch = BLANK_COLON;
		else if (*ch == ' ' && (is_small(ch[1]) || (ch > text && is_small(ch[-1]))))
			*ch = WORD_SPACE;
	}
}

static bool has_gap_after(const struct banner *banner, const wchar_t *piece)
{
	const wchar_t *ch = piece + piece_length(piece) - 1;

	if (!ch[1] || ch[0] == WORD_SPACE || ch[1] == WORD_SPACE || banner->spacing == NOWHERE)
		return false;
	if (banner->spacing == BETWEEN_DIGITS)
		return is_wide(ch[0]) && is_wide(ch[1]);
	return is_big(ch[0]) || is_big(ch[1]);
}

static int banner_width(const struct banner *banner)
{
	int width = 0;

	for (const wchar_t *ch = banner->text; *ch; ch += piece_length(ch))
		width += piece_width(banner, ch) + has_gap_after(banner, ch);
	return width;
}

static int font_column(wchar_t ch)
{
	if (is_wide(ch))
		return (wcschr(wide_chars, ch) - wide_chars) * (DIGIT_WIDTH + 1);
	return wcslen(wide_chars) * (DIGIT_WIDTH + 1) + (wcschr(narrow_chars, ch) - narrow_chars);
}

static void draw_slice(const struct banner *banner, const wchar_t *piece, int row)
{
	const wchar_t *const *font = banner->height == 2 ? two_row_font : four_row_font;

	for (int i = 0, width = piece_width(banner, piece); i < width; i++) {
		wchar_t cell = is_big(*piece) ? font[row][font_column(*piece) + i] : ' ';
		const wchar_t *stroke = wcschr(stroke_marks, cell);

		if (stroke)
			cell = banner->stroke_cells[stroke - stroke_marks];
		lcd_put(banner->lcd, &cell, 1);
	}
}

static void draw_row(const struct banner *banner, int row)
{
	int spare = banner->width - banner_width(banner);
	int indent = lcd_indent(banner->align, spare);

	lcd_move(banner->lcd, banner->row + row, banner->column);
	lcd_put_blanks(banner->lcd, indent);
	for (const wchar_t *ch = banner->text; *ch; ch += piece_length(ch)) {
		if (is_small(*ch) && row == banner->height - 1)
			lcd_put(banner->lcd, ch, piece_length(ch));
		else
			draw_slice(banner, ch, row);
		lcd_put_blanks(banner->lcd, has_gap_after(banner, ch));
	}
	lcd_put_blanks(banner->lcd, spare - indent);
}

/* The last slot below @limit that holds @picture, or that is free if @picture is NULL. */
static int find_slot(const struct slots *slots, const u8 *picture, int limit)
{
	while (limit-- > 0)
		if (picture ? !memcmp(slots->rows[limit], picture, LCDTERM_GLYPH_ROWS) :
			      !slots->heights[limit])
			break;
	return limit;
}

/* A stroke is the user's own glyph where there is one like it, and else the driver's. */
static int choose_strokes(struct banner *banner)
{
	struct lcdterm *lcd = banner->lcd;
	int ret = lcd_read_slots(lcd), spare = lcd->slots.free;

	for (int i = 0; i < FONT_GLYPHS; i++) {
		int slot = find_slot(&lcd->slots, strokes[i], lcd->slots.count);

		banner->stroke_cells[i] = slot < 0 ? stroke_chars[i] : slot;
		spare -= slot < 0;
	}
	if (ret || spare >= 0)
		return ret;
	return lcd_fail(lcd, ENOSPC,
			"two-row digits need %d glyph slots, and lcd%d has too few free; "
			"see 'lcdctl glyph --show', then 'lcdctl glyph --free SLOT'",
			FONT_GLYPHS, lcd->number);
}

/* Read the @screen, and return a bit for each of the driver's strokes that is on it. */
static unsigned int strokes_on_view(struct lcdterm *lcd, char screen[LCDTERM_TEXT_SIZE])
{
	unsigned int found = 0;

	if (lcdterm_read(lcd, screen, LCDTERM_TEXT_SIZE) < 0)
		return 0;
	for (const char *rest = screen; *rest;) {
		const wchar_t *stroke = wcschr(stroke_chars, lcd_next_char(&rest));

		found |= stroke ? BIT(stroke - stroke_chars) : 0;
	}
	return found;
}

/*
 * A letter can be read without its accent, but a digit not without its strokes. Defining
 * a slot moves a letter out, and once it is free again the driver finds the stroke in it.
 */
static void evict_for_strokes(struct lcdterm *lcd, unsigned int wanted)
{
	int taken[FONT_GLYPHS], count = 0, slot = lcd->slots.count;

	for (int i = 0; i < FONT_GLYPHS; i++) {
		if (!(wanted & BIT(i)))
			continue;
		slot = find_slot(&lcd->slots, NULL, slot);
		if (slot < 0)
			break;
		lcdterm_set_glyph(lcd, slot, strokes[i], LCDTERM_GLYPH_ROWS);
		taken[count++] = slot;
	}
	while (count--)
		lcdterm_set_glyph(lcd, taken[count], NULL, 0);
}

/* Strokes that were on view before the frame have their slots already. */
static int send_with_strokes(struct lcdterm *lcd)
{
	char screen[LCDTERM_TEXT_SIZE];
	unsigned int before = strokes_on_view(lcd, screen);
	int ret = lcd_send(lcd);
	unsigned int after = ret ? 0 : strokes_on_view(lcd, screen);

	/* A glyph that is defined in a window takes no slot, and could not be freed again. */
	if ((after & ~before) && !lcdterm_is_window(lcd) && lcd_lacks_slots(lcd, screen) > 0)
		evict_for_strokes(lcd, after);
	return ret;
}

static int place_banner(struct banner *banner)
{
	struct lcdterm *lcd = banner->lcd;

	if (lcd->settings.charlcd)
		return lcd_needs_terminal(lcd, ENOTSUP, "large digits");
	if (lcd->rows < 2)
		return lcd_fail(lcd, ERANGE, "large digits need two rows, and lcd%d has one",
				lcd->number);
	if (!banner->height)
		banner->height = banner->row <= lcd->rows - 4 ? 4 : 2;
	if (banner->height != 2 && banner->height != 4)
		return lcd_fail(lcd, EINVAL, "large digits are 2 or 4 rows high, not %d",
				banner->height);
	return lcd_place(lcd, banner->row, banner->column, &banner->height, &banner->width) ?:
	       banner->height == 2 ? choose_strokes(banner) : 0;
}

static int choose_spacing(struct banner *banner)
{
	normalise(banner->text);
	while (banner_width(banner) > banner->width && banner->spacing < NOWHERE)
		banner->spacing++;
	if (banner_width(banner) <= banner->width)
		return 0;
	return lcd_fail(banner->lcd, EMSGSIZE,
			"the text needs %d columns, and there are %d; shorten it",
			banner_width(banner), banner->width);
}

static int draw_banner(const struct banner *banner)
{
	struct lcdterm *lcd = banner->lcd;

	for (int row = 0; row < banner->height; row++)
		draw_row(banner, row);
	lcd_note_artwork(lcd, banner->row, banner->column, banner->height, banner->width);
	if (banner->height == 2) {
		lcd->frame.send = send_with_strokes;
	} else {
		lcd->artwork.aim = "clean digits";
		lcd->artwork.slots = FONT_GLYPHS;
	}
	return lcd_end(lcd);
}

int lcdterm_big(struct lcdterm *lcd, int row, int column, int width, int height,
		enum lcdterm_align align, const char *text)
{
	struct banner banner = { lcd, row, column, width, height, align, .text = lcd_decode(text) };
	int ret = banner.text ? lcd_read_settings(lcd) : lcd_lost(lcd, ENOMEM);

	ret = ret ?: place_banner(&banner) ?: choose_spacing(&banner) ?: lcd_begin(lcd) ?:
	      draw_banner(&banner);
	free(banner.text);
	return ret;
}
