// SPDX-License-Identifier: GPL-2.0
/* lcdctl big */
#include <stdlib.h>
#include <string.h>

#include "bitmap.h"
#include "cli.h"
#include "input.h"
#include "output.h"

#define DIGIT_WIDTH	3
/* The half blocks and the dot, which the driver draws into free slots. */
#define FOUR_ROW_GLYPHS	3
/* A space of one cell. The plain one is as wide as a digit, to pad numbers. */
#define WORD_SPACE	0xa0

enum { OPTION_WIDTH = FIRST_LONG_OPTION, OPTION_HEIGHT };

enum alignment { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/*
 * The fonts: a row for each row of cells, and DIGIT_WIDTH columns and a gap for
 * each of wide_chars, followed by one column for each of narrow_chars.
 */
static const wchar_t wide_chars[] = L"0123456789- ";
static const wchar_t narrow_chars[] = L":.,";

static const wchar_t *const four_row_font[] = {
	L"█▀█ ▄█  ▀▀█ ▀▀█ █ █ █▀▀ █▀▀ ▀▀█ █▀█ █▀█            ",
	L"█ █  █  ▄▄█ ▄▄█ █▄█ █▄▄ █▄▄   █ █▄█ █▄█ ▄▄▄     ●  ",
	L"█ █  █  █     █   █   █ █ █   █ █ █   █         ●  ",
	L"█▄█ ▄█▄ █▄▄ ▄▄█   █ ▄▄█ █▄█   █ █▄█ ▄▄█          ●,",
};

static const wchar_t *const two_row_font[] = {
	L"█^█ ^█  ==█ ==█ █_█ █== █== ^^█ █=█ █=█ ___     •  ",
	L"█_█ _█_ █__ __█   █ __█ █_█   █ █_█ __█         •.,",
};

/* Unicode has no block with two strokes, so the two-row font brings glyphs of its own. */
static const wchar_t stroke_chars[] = L"^_=";
static const unsigned char strokes[][BITMAP_SHORT] = {
	{ 0x1f, 0x1f, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00 },
	{ 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x1f, 0x1f },
	{ 0x1f, 0x1f, 0x00, 0x00, 0x00, 0x00, 0x1f, 0x1f },
};

struct banner {
	int row;
	int column;
	int width;
	int height;
	enum alignment alignment;
	wchar_t *text;
	bool tight;		/* no gap beside a colon or point */
	int stroke_slots[ARRAY_SIZE(strokes)];
};

static bool is_wide(wchar_t ch)
{
	return wcschr(wide_chars, ch);
}

static bool is_big(wchar_t ch)
{
	return is_wide(ch) || wcschr(narrow_chars, ch);
}

static int char_width(wchar_t ch)
{
	return is_wide(ch) ? DIGIT_WIDTH : !is_combining(ch);
}

static bool is_small(wchar_t ch)
{
	return ch && !is_big(ch) && ch != WORD_SPACE;
}

static void narrow_word_spaces(wchar_t *text)
{
	for (wchar_t *ch = text; *ch; ch++)
		if (*ch == ' ' && (is_small(ch[1]) || (ch > text && is_small(ch[-1]))))
			*ch = WORD_SPACE;
}

/* Ordinary letters stay together as words. */
static bool has_gap_after(const struct banner *banner, const wchar_t *ch)
{
	if (!ch[1] || ch[0] == WORD_SPACE || ch[1] == WORD_SPACE)
		return false;
	if (banner->tight)
		return is_wide(ch[0]) && is_wide(ch[1]);
	return is_big(ch[0]) || is_big(ch[1]);
}

static int banner_width(const struct banner *banner)
{
	int width = 0;

	for (const wchar_t *ch = banner->text; *ch; ch++)
		width += char_width(*ch) + has_gap_after(banner, ch);
	return width;
}

static int font_column(wchar_t ch)
{
	if (is_wide(ch))
		return (wcschr(wide_chars, ch) - wide_chars) * (DIGIT_WIDTH + 1);
	return wcslen(wide_chars) * (DIGIT_WIDTH + 1) + (wcschr(narrow_chars, ch) - narrow_chars);
}

static void draw_slice(struct output *out, const struct banner *banner, wchar_t ch, int row)
{
	const wchar_t *const *font = banner->height == 2 ? two_row_font : four_row_font;

	for (int i = 0; i < char_width(ch); i++) {
		wchar_t cell = is_big(ch) ? font[row][font_column(ch) + i] : ' ';
		const wchar_t *stroke = wcschr(stroke_chars, cell);

		if (stroke)
			cell = banner->stroke_slots[stroke - stroke_chars];
		output_char(out, cell);
	}
}

static void draw_row(struct output *out, const struct banner *banner, int row)
{
	int spare = banner->width - banner_width(banner);
	int indent = spare * banner->alignment / ALIGN_RIGHT;

	output_move(out, banner->row + row, banner->column);
	output_spaces(out, indent);
	for (const wchar_t *ch = banner->text; *ch; ch++) {
		if (is_small(*ch) && row == banner->height - 1)
			output_char(out, *ch);
		else
			draw_slice(out, banner, *ch, row);
		if (has_gap_after(banner, ch))
			output_char(out, ' ');
	}
	output_spaces(out, spare - indent);
}

/* The last slot below @limit that holds @picture, or that is free if @picture is NULL. */
static int find_slot(const struct panel *panel, const unsigned char *picture, int limit)
{
	unsigned char rows[BITMAP_SHORT];

	while (limit--) {
		int count = panel_get_glyph(panel, limit, rows, BITMAP_SHORT);

		if (picture ? count && !memcmp(rows, picture, sizeof(rows)) : !count)
			break;
	}
	return limit;
}

/* Takes only free slots, and from the top, as people number their own from 0. */
static void define_strokes(struct banner *banner, const struct panel *panel)
{
	int limit = PANEL_SLOTS;

	for (size_t i = 0; i < ARRAY_SIZE(strokes); i++) {
		int slot = find_slot(panel, strokes[i], PANEL_SLOTS);

		if (slot < 0) {
			slot = find_slot(panel, NULL, limit);
			limit = slot;
		}
		if (slot < 0)
			die("two-row digits need %zu glyph slots, and lcd%d has too few free.\n"
			    "See 'lcdctl glyph --show', then 'lcdctl glyph --free SLOT'.",
			    ARRAY_SIZE(strokes), panel->number);
		banner->stroke_slots[i] = slot;
	}
	for (size_t i = 0; i < ARRAY_SIZE(strokes); i++)
		panel_set_glyph(panel, banner->stroke_slots[i], strokes[i], BITMAP_SHORT);
}

static void fit_banner(struct banner *banner, const struct panel *panel)
{
	if (panel->rows < 2)
		die("large digits need two rows, and lcd%d has one", panel->number);
	if (!banner->height)
		banner->height = panel->rows - banner->row >= 4 ? 4 : 2;
	panel_need_room(panel, banner->row, banner->column, banner->height, banner->width ?: 1);
	banner->width = banner->width ?: panel->columns - banner->column;

	banner->tight = banner_width(banner) > banner->width;
	if (banner_width(banner) > banner->width)
		die("the text needs %d columns, and there are %d; shorten it",
		    banner_width(banner), banner->width);
}

static enum alignment parse_alignment(const char *text)
{
	if (!strcmp(text, "left"))
		return ALIGN_LEFT;
	if (!strcmp(text, "center") || !strcmp(text, "centre"))
		return ALIGN_CENTER;
	if (!strcmp(text, "right"))
		return ALIGN_RIGHT;
	die_usage("--align must be left, center or right, not '%s'", text);
}

static void parse_banner(struct banner *banner, int argc, char **argv)
{
	int option;

	while ((option = next_option(&big_command, argc, argv))) {
		if (option == 'r')
			banner->row = parse_integer("--row", optarg, 0, PANEL_MAX_ROWS - 1);
		else if (option == 'c')
			banner->column = parse_integer("--column", optarg, 0,
						       PANEL_MAX_COLUMNS - 1);
		else if (option == OPTION_WIDTH)
			banner->width = parse_integer("--width", optarg, 1, PANEL_MAX_COLUMNS);
		else if (option == 'a')
			banner->alignment = parse_alignment(optarg);
		else if (!strcmp(optarg, "2") || !strcmp(optarg, "4"))
			banner->height = atoi(optarg);
		else
			die_usage("--height must be 2 or 4, not '%s'", optarg);
	}
	if (argc - optind != 1)
		die_usage("give one text, as in 'lcdctl big 12:34'; quote it if it has spaces");
	banner->text = input_argument("the text", argv[optind]);
	narrow_word_spaces(banner->text);
	if (is_small(banner->text[0]) && !wcspbrk(banner->text, wide_chars))
		warnx("only digits and - : . , are drawn large");
}

static void run_big(int argc, char **argv)
{
	struct banner banner = {};
	struct panel panel;
	struct output out;

	parse_banner(&banner, argc, argv);
	panel = panel_find();
	panel_need_terminal(&panel, "large digits");
	fit_banner(&banner, &panel);

	output_begin_drawing(&out, &panel);
	if (banner.height == 2)
		define_strokes(&banner, &panel);
	else if (panel_free_slots(&panel) < FOUR_ROW_GLYPHS)
		warnx("too few free glyph slots for clean digits; see 'lcdctl glyph --free'");
	for (int row = 0; row < banner.height; row++)
		draw_row(&out, &banner, row);
	output_end_drawing(&out);
	free(banner.text);
}

static const struct option options[] = {
	{ "row", required_argument, NULL, 'r' },
	{ "column", required_argument, NULL, 'c' },
	{ "width", required_argument, NULL, OPTION_WIDTH },
	{ "height", required_argument, NULL, OPTION_HEIGHT },
	{ "align", required_argument, NULL, 'a' },
	DEVICE_OPTION,
	HELP_OPTION,
	{}
};

const struct command big_command = {
	.name = "big",
	.summary = "draw large digits",
	.help = "Usage: lcdctl big [OPTION]... TEXT\n"
		"Draw the digits and the signs - : . , of TEXT large, and the rest at its usual\n"
		"size. Two-row digits define three glyphs, in the highest slots that are free.\n\n"
		"  -r, --row N          the top row, from 0\n"
		"  -c, --column N       the left column, from 0\n"
		"      --width N        columns to fill (default: to the edge)\n"
		"      --height N       2 or 4 rows (default: the most that fit)\n"
		"  -a, --align SIDE     left (the default), center or right\n"
		DEVICE_HELP
		"\nExample: lcdctl big --align center \"$(date +%H:%M)\"\n",
	.options = options,
	.run = run_big,
};
