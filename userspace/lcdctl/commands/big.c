// SPDX-License-Identifier: GPL-2.0
/* lcdctl big */
#include <stdlib.h>
#include <string.h>

#include "../cells.h"
#include "../cli.h"
#include "../input.h"
#include "../output.h"
#include "../stream.h"

#define USAGE		"give one text, as in 'lcdctl big 12:34'; quote it if it has spaces"
#define DIGIT_WIDTH	3
/* The blocks of either font, which the driver draws into free slots. */
#define FONT_GLYPHS	3
#define GLYPH_ROWS	8
/* A space of one cell. The plain one is as wide as a digit, to pad numbers. */
#define WORD_SPACE	0xa0
#define MINUS_SIGN	0x2212
/* The punctuation space: a colon that has blinked off. */
#define BLANK_COLON	0x2008

enum { OPTION_WIDTH = FIRST_LONG_OPTION, OPTION_HEIGHT };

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
static const unsigned char strokes[FONT_GLYPHS][GLYPH_ROWS] = {
	{ 0x1f, 0x1f, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00 },
	{ 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x1f, 0x1f },
	{ 0x1f, 0x1f, 0x00, 0x00, 0x00, 0x00, 0x1f, 0x1f },
};

/* Where there are gaps. A text gets the first of these that fits. */
enum spacing { AROUND_ALL, BETWEEN_DIGITS, NOWHERE };

struct banner {
	struct panel panel;
	int row;
	int column;
	int width;
	int height;
	enum alignment alignment;
	const char *encoding;
	wchar_t *text;
	enum spacing spacing;
	wchar_t stroke_cells[FONT_GLYPHS];
	bool has_warned;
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
	return cells_taken(&banner->panel, piece, piece_length(piece));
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

static void draw_slice(struct output *out, const struct banner *banner, const wchar_t *piece,
		       int row)
{
	const wchar_t *const *font = banner->height == 2 ? two_row_font : four_row_font;

	for (int i = 0, width = piece_width(banner, piece); i < width; i++) {
		wchar_t cell = is_big(*piece) ? font[row][font_column(*piece) + i] : ' ';
		const wchar_t *stroke = wcschr(stroke_marks, cell);

		if (stroke)
			cell = banner->stroke_cells[stroke - stroke_marks];
		output_char(out, cell);
	}
}

static void draw_row(struct output *out, const struct banner *banner, int row)
{
	int spare = banner->width - banner_width(banner);
	int indent = aligned_indent(banner->alignment, spare);

	output_move(out, banner->row + row, banner->column);
	output_spaces(out, indent);
	for (const wchar_t *ch = banner->text; *ch; ch += piece_length(ch)) {
		if (is_small(*ch) && row == banner->height - 1)
			output_text(out, ch, piece_length(ch));
		else
			draw_slice(out, banner, ch, row);
		if (has_gap_after(banner, ch))
			output_char(out, ' ');
	}
	output_spaces(out, spare - indent);
}

/* The last slot below @limit that holds @picture, or that is free if @picture is NULL. */
static int find_slot(const struct panel *panel, const unsigned char *picture, int limit)
{
	unsigned char rows[GLYPH_ROWS];

	while (limit-- > 0) {
		int count = panel_get_glyph(panel, limit, rows, GLYPH_ROWS);

		if (picture ? count && !memcmp(rows, picture, sizeof(rows)) : !count)
			break;
	}
	return limit;
}

/* A stroke is the user's own glyph where there is one like it, and else the driver's. */
static bool choose_strokes(struct banner *banner, struct reason *reason)
{
	int spare = panel_free_slots(&banner->panel);

	for (int i = 0; i < FONT_GLYPHS; i++) {
		int slot = find_slot(&banner->panel, strokes[i], PANEL_SLOTS);

		banner->stroke_cells[i] = slot < 0 ? stroke_chars[i] : slot;
		spare -= slot < 0;
	}
	return spare >= 0 ||
	       refuse(reason, "two-row digits need %d glyph slots, and lcd%d has too few free; "
		      "see 'lcdctl glyph --show', then 'lcdctl glyph --free SLOT'",
		      FONT_GLYPHS, banner->panel.number);
}

/* A bit for each of the driver's strokes that is in the banner's rows. */
static unsigned int strokes_on_view(const struct banner *banner)
{
	unsigned int found = 0;

	for (int row = 0; row < banner->height; row++) {
		const char *text = panel_get_row(&banner->panel, banner->row + row);

		for (int i = 0; i < FONT_GLYPHS; i++) {
			char bytes[UTF8_MAX + 1] = "";

			utf8_encode(stroke_chars[i], bytes);
			found |= !!strstr(text, bytes) << i;
		}
	}
	return found;
}

/*
 * A letter can be read without its accent, but a digit not without its strokes. Defining
 * a slot moves a letter out, and once it is free again the driver finds the stroke in it.
 */
static void evict_for_strokes(const struct panel *panel, unsigned int wanted)
{
	int slots[FONT_GLYPHS], count = 0, slot = PANEL_SLOTS;

	for (int i = 0; i < FONT_GLYPHS; i++) {
		if (!(wanted & 1 << i))
			continue;
		slot = find_slot(panel, NULL, slot);
		if (slot < 0)
			break;
		panel_post_glyph(panel, slot, strokes[i], GLYPH_ROWS);
		slots[count++] = slot;
	}
	while (count--)
		panel_post_glyph(panel, slots[count], NULL, 0);
}

static bool lacks_slots(const struct banner *banner)
{
	return cells_lack_slots(&banner->panel, banner->row, banner->column, banner->height,
				banner->width);
}

/* Strokes that were on view @before the drawing have their slots already. */
static void mind_slots(struct banner *banner, unsigned int before)
{
	const struct panel *panel = &banner->panel;

	if (banner->height == 2) {
		unsigned int after = strokes_on_view(banner);

		if ((after & ~before) && lacks_slots(banner))
			evict_for_strokes(panel, after);
	} else if (!banner->has_warned &&
		   (panel_free_slots(panel) < FONT_GLYPHS || lacks_slots(banner))) {
		warnx("too few free glyph slots for clean digits; %s", panel_slots_remedy(panel));
		banner->has_warned = true;
	}
}

static void fit_banner(struct banner *banner, const struct panel *panel)
{
	if (panel->rows < 2)
		die("large digits need two rows, and lcd%d has one", panel->number);
	if (!banner->height)
		banner->height = panel->rows - banner->row >= 4 ? 4 : 2;
	panel_need_room(panel, banner->row, banner->column, banner->height, banner->width ?: 1);
	banner->width = banner->width ?: panel->columns - banner->column;
}

static bool take_text(void *drawing, wchar_t *text, struct reason *reason)
{
	struct banner *banner = drawing, next = *banner;

	if (!input_tidy("the text", text, reason))
		return false;
	normalise(text);
	next.text = text;
	next.spacing = AROUND_ALL;
	while (banner_width(&next) > next.width && next.spacing < NOWHERE)
		next.spacing++;
	if (banner_width(&next) > next.width)
		return refuse(reason, "the text needs %d columns, and there are %d; shorten it",
			      banner_width(&next), next.width);

	banner->spacing = next.spacing;
	banner->text = wcscpy(resize(banner->text, (wcslen(text) + 1) * sizeof(*text)), text);
	return true;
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
		else if (option == 'e')
			banner->encoding = optarg;
		else if (!strcmp(optarg, "2") || !strcmp(optarg, "4"))
			banner->height = atoi(optarg);
		else
			die_usage("--height must be 2 or 4, not '%s'", optarg);
	}
	if (argc - optind != 1 && !stream_is_wanted(argc))
		die_usage(USAGE);
}

static bool draw(void *drawing, struct reason *reason)
{
	struct banner *banner = drawing;
	unsigned int before = strokes_on_view(banner);
	struct output out;

	output_begin_drawing(&out, &banner->panel);
	for (int row = 0; row < banner->height; row++)
		draw_row(&out, banner, row);
	if (!output_post_drawing(&out, reason))
		return false;
	mind_slots(banner, before);
	return true;
}

static bool draw_argument(struct banner *banner, wchar_t *text, struct reason *reason)
{
	if (!take_text(banner, text, reason))
		return false;
	if (is_small(text[0]) && !wcspbrk(text, wide_chars))
		warnx("only digits and - : . , are drawn large");
	return draw(banner, reason);
}

static void run_big(int argc, char **argv)
{
	static const struct stream stream = { take_text, draw, USAGE };
	struct banner banner = {};
	struct reason reason;
	wchar_t *text;

	parse_banner(&banner, argc, argv);
	text = optind < argc ? input_argument("the text", argv[optind]) : NULL;
	banner.panel = panel_find();
	panel_need_terminal(&banner.panel, "large digits");
	fit_banner(&banner, &banner.panel);
	if (banner.height == 2 && !choose_strokes(&banner, &reason))
		die("%s", reason.text);

	if (!text)
		stream_follow(&stream, &banner, banner.encoding);
	else if (!draw_argument(&banner, text, &reason))
		die("%s", reason.text);
	free(banner.text);
	free(text);
}

static const struct option options[] = {
	{ "row", required_argument, NULL, 'r' },
	{ "column", required_argument, NULL, 'c' },
	{ "width", required_argument, NULL, OPTION_WIDTH },
	{ "height", required_argument, NULL, OPTION_HEIGHT },
	{ "align", required_argument, NULL, 'a' },
	ENCODING_OPTION,
	DEVICE_OPTION,
	HELP_OPTION,
	{}
};

const struct command big_command = {
	.name = "big",
	.summary = "draw large digits",
	.help = "Usage: lcdctl big [OPTION]... [--] [TEXT]\n"
		"Draw the digits and the signs - : . , of TEXT large, and the rest at its usual\n"
		"size. The digits take three free glyph slots for as long as they are on view.\n"
		"With no TEXT, each line of standard input replaces the last.\n"
		"Put -- before a TEXT that may begin with a dash, such as a variable.\n\n"
		"  -r, --row N          the top row, from 0\n"
		"  -c, --column N       the left column, from 0\n"
		"      --width N        columns to fill (default: to the edge)\n"
		"      --height N       2 or 4 rows (default: the most that fit)\n"
		"  -a, --align SIDE     left (the default), center or right\n"
		STREAM_ENCODING_HELP
		DEVICE_HELP
		"\nExample: lcdctl big --align center -- \"$(date +%H:%M)\"\n",
	.options = options,
	.run = run_big,
};
