// SPDX-License-Identifier: GPL-2.0
/* From a screen to what the controllers must hold. */

#include "fixture.h"

#define TEN_LETTERS	"āăąćĉċčďēė"

struct renderer {
	struct fixture *fixture;
	struct lcdterm_frame frame;
};

static struct renderer *renderer_new(struct kunit *test, const struct lcdterm_geometry *geometry)
{
	struct renderer *r = test_alloc(test, sizeof(*r));

	r->fixture = fixture_new(test, geometry);

	return r;
}

static void show(struct renderer *r, const char *input)
{
	fixture_puts(r->fixture, input);
	fixture_render(r->fixture, &r->frame);
}

/* A code in ROM; or the first character from U+005C up that its slot depicts, or '#'. */
static u32 recognise(const struct lcdterm_frame *frame, const u8 *cgram, u8 code)
{
	const u8 *rows = &cgram[(code & (frame->tall_font ? 6 : 7)) * 8];
	u8 picture[LCDTERM_GLYPH_ROWS];
	u32 ch;

	if (code >= 16)
		return LCDTERM_ROM_CODE(code);

	for (ch = '\\'; ch < 0x500; ch++)
		if (lcdterm_glyph_draw(ch, picture) && !memcmp(rows, picture, sizeof(picture)))
			return ch;

	return '#';
}

/* Each run of 40 cells of DDRAM, written as fixture_describe() writes a row. */
static void expect_ram(struct kunit *test, struct renderer *r, const char *expected)
{
	struct fixture *f = r->fixture;
	int line, i, end;

	f->length = 0;
	for (line = 0; line < 2 * f->screen.geometry.controllers; line++) {
		const struct lcdterm_ram *ram = &r->frame.ram[line / 2];
		const u8 *codes = &ram->ddram[line % 2 * 40];

		for (end = 40; end && codes[end - 1] == ' '; end--)
			;
		fixture_note(f, line, "|", 0);
		for (i = 0; i < end; i++)
			fixture_note_cell(f, recognise(&r->frame, ram->cgram, codes[i]));
	}
	f->text[f->length] = '\0';

	KUNIT_EXPECT_STREQ(test, f->text, expected);
}

/* Each of @inputs is followed by a frame. The user's glyph 1f looks like our ¯. */
struct ram_case {
	const char *name;
	struct lcdterm_geometry geometry;
	enum lcdterm_rom rom;
	const char *inputs[3];
	const char *expected;
};

static const struct ram_case ram_cases[] = {
	{ "rows 3 and 4 follow 1 and 2", PANEL(4, 4), LCDTERM_ROM_0A, { "a\nb\nc\nd" },
	  "a   c|b   d" },
	{ "or are on the second controller", DOUBLE(40, 4), LCDTERM_ROM_0A, { "a\nb\nc\nd" },
	  "a|b|c|d" },
	{ "a split row is in both lines", SPLIT(4), LCDTERM_ROM_0A, { "abcd" },
	  "abcd|cd                                    ab" },
	{ "one line runs on to 80", PANEL(8, 1), LCDTERM_ROM_0A, { "\e[?7l\e[Lx41;a" }, "| a" },
	{ "0A has a degree", PANEL(16, 2), LCDTERM_ROM_0A, { "5°C 5\337C" }, "5<df>C 5<df>C|" },
	{ "0T has it drawn", PANEL(16, 2), LCDTERM_ROM_0T, { "5°C" }, "5°C|" },
	{ "0A has its backslash and tilde drawn", PANEL(16, 2), LCDTERM_ROM_0A, { "C:\\tmp ~" },
	  "C<3a>\\tmp ~|" },
	{ "0T has Russian", PANEL(16, 2), LCDTERM_ROM_0T, { "Жук" }, "<a3>y<ba>|" },
	{ "0A has it drawn", PANEL(16, 2), LCDTERM_ROM_0A, { "Жуя" }, "Жyя|" },
	{ "stand-ins, and ? at worst", PANEL(16, 2), LCDTERM_ROM_0A, { "“漢" }, "<22><3f>|" },
	{ "of ten letters, eight are drawn", PANEL(16, 2), LCDTERM_ROM_0A, { TEN_LETTERS },
	  "āăąćĉċčďee|" },
	{ "what has no stand-in is drawn first", PANEL(16, 2), LCDTERM_ROM_0A,
	  { "āăąćĉċčď cœur" }, "āăąćĉċčd cœur|" },
	{ "and with no slot is no other word", PANEL(16, 2), LCDTERM_ROM_0A,
	  { "āăąćĉċčď", " cœur" }, "āăąćĉċčď c<3f>ur|" },
	{ "a stand-in makes no other number", PANEL(20, 2), LCDTERM_ROM_0T,
	  { "āăąćĉċčď\n", "10² ۵³ 1…5 4Ω" },
	  "āăąćĉċčď|10<3f> 5<3f> 1<3f>5 4<3f>" },
	{ "but serves where it cannot", PANEL(20, 2), LCDTERM_ROM_0T,
	  { "āăąćĉċčď\n", "m² CO₂ 1… kΩ" }, "āăąćĉċčď|m2 CO2 1<2e> kO" },
	{ "so a raised digit is drawn first", PANEL(16, 2), LCDTERM_ROM_0A,
	  { "āăąćĉċčď 10²" }, "āăąćĉċčd 10²|" },
	{ "the others once slots are free", PANEL(16, 2), LCDTERM_ROM_0A, { TEN_LETTERS, "\rxy" },
	  "xyąćĉċčďēė|" },
	{ "a glyph on view is not evicted", PANEL(16, 2), LCDTERM_ROM_0A,
	  { "\nāăąćĉċčď", "\e[Hēā" }, "eā|āăąćĉċčď" },
	{ "each controller has eight", DOUBLE(40, 4), LCDTERM_ROM_0A, { TEN_LETTERS "\n\nēė" },
	  "āăąćĉċčďee||ēė|" },
	{ "text beyond the glass takes no slot", PANEL(2, 2), LCDTERM_ROM_0A, { "\e[?7lāăąć" },
	  "āăac|" },
	{ "until it is shifted in", PANEL(2, 2), LCDTERM_ROM_0A, { "\e[?7lāăąć", "\e[LL" },
	  "aăąc|" },
	{ "a glyph moves out of the user's way", PANEL(16, 2), LCDTERM_ROM_0A,
	  { "ā", "\e[LG71f;\7" }, "ā¯|" },
	{ "or falls back to its stand-in", PANEL(16, 2), LCDTERM_ROM_0A,
	  { "āăąćĉċčď", "\e[LG71f;\7" }, "aăąćĉċčď¯|" },
	{ "the user's glyphs go to both controllers", DOUBLE(40, 4), LCDTERM_ROM_0A,
	  { "\e[LG11f;\1\n\n\uf009" }, "¯||¯|" },
	{ "an undefined code is blank, not our glyph", PANEL(16, 2), LCDTERM_ROM_0A,
	  { "\uf007\uf00fā" }, "  ā|" },
	{ "the tall font has four slots", PANEL(16, 1), LCDTERM_ROM_0A, { "āăąćĉ", "\e[LF" },
	  "āăąćc|" },
	{ "and so no glyph 4", PANEL(16, 1), LCDTERM_ROM_0A, { "\e[LG41f;\4a", "\e[LF" }, " a|" },
	{ "two lines have no tall font", PANEL(16, 2), LCDTERM_ROM_0A, { "\e[LFāăąćĉ" },
	  "āăąćĉ|" },
};

NAMED_CASES(ram);

static void render_fills_ram(struct kunit *test)
{
	const struct ram_case *c = test->param_value;
	struct renderer *r = renderer_new(test, &c->geometry);
	int i;

	r->fixture->display.rom = c->rom;
	for (i = 0; c->inputs[i]; i++)
		show(r, c->inputs[i]);
	expect_ram(test, r, c->expected);
}

static void render_redraws_for_another_rom(struct kunit *test)
{
	struct renderer *r = renderer_new(test, &(struct lcdterm_geometry)PANEL(16, 2));

	show(r, "Ж°\337C");
	expect_ram(test, r, "Ж<df><df>C|");
	r->fixture->display.rom = LCDTERM_ROM_0T;
	show(r, "");
	expect_ram(test, r, "<a3>°<df>C|");
}

static void render_lays_out_a_tall_glyph(struct kunit *test)
{
	static const u8 rows[16] = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 };
	struct renderer *r = renderer_new(test, &(struct lcdterm_geometry)PANEL(16, 1));

	show(r, TEN_LETTERS);
	lcdterm_screen_define_glyph(&r->fixture->screen, 3, 0, rows, 11);
	show(r, "\f\e[LF\3");
	KUNIT_EXPECT_EQ(test, r->frame.ram[0].ddram[0], 6);
	KUNIT_EXPECT_EQ(test, memcmp(&r->frame.ram[0].cgram[48], rows, 16), 0);
}

static void render_is_steady(struct kunit *test)
{
	struct renderer *r = renderer_new(test, &(struct lcdterm_geometry)DOUBLE(40, 4));
	struct lcdterm_frame before;

	show(r, "Ж" TEN_LETTERS);
	show(r, "\f" TEN_LETTERS);
	before = r->frame;
	/* Nor does it count where a hidden cursor is, or was. */
	show(r, "\e[4;2H\e[LC");
	show(r, "\e[Lc\f" TEN_LETTERS "\n");
	KUNIT_EXPECT_EQ(test, memcmp(&before, &r->frame, sizeof(before)), 0);
}

static void render_copies_the_registers(struct kunit *test)
{
	struct renderer *r = renderer_new(test, &(struct lcdterm_geometry)PANEL(16, 2));
	const struct lcdterm_frame *frame = &r->frame;

	show(r, "\e[LF\e[LC");
	KUNIT_EXPECT_TRUE(test, frame->two_lines && frame->display && frame->cursor);
	KUNIT_EXPECT_FALSE(test, frame->tall_font || frame->blink || frame->shift);

	show(r, "\e[Ln\e[Ld\e[Lc\e[LB\e[LR");
	KUNIT_EXPECT_FALSE(test, frame->two_lines || frame->display || frame->cursor);
	KUNIT_EXPECT_TRUE(test, frame->tall_font && frame->blink);
	KUNIT_EXPECT_EQ(test, frame->shift, 79);
}

struct cursor_case {
	const char *name;
	struct lcdterm_geometry geometry;
	const char *input;
	int controller, index;
};

static const struct cursor_case cursor_cases[] = {
	{ "row 2", PANEL(16, 2), "\nab", 0, 42 },
	{ "row 4 of a 20x4", PANEL(20, 4), "\e[4;3H", 0, 62 },
	{ "row 2 of a 40x4", DOUBLE(40, 4), "\e[2;40H", 0, 79 },
	{ "row 3 of a 40x4", DOUBLE(40, 4), "\e[3;2H", 1, 1 },
	{ "the left half of a split row", SPLIT(16), "\e[8G", 0, 7 },
	{ "its right half", SPLIT(16), "\e[9G", 0, 40 },
	{ "a full row keeps it in the last cell", PANEL(4, 4), "abcd", 0, 3 },
	{ "so does text that ran off", PANEL(4, 2), "\e[?7labcdef", 0, 3 },
	{ "unless the display is shifted", PANEL(4, 2), "\e[?7labcdef\e[LL", 0, 6 },
	{ "a held scroll keeps it on the last row", PANEL(16, 2), "a\nb\n", 0, 40 },
};

NAMED_CASES(cursor);

static void render_places_the_cursor(struct kunit *test)
{
	const struct cursor_case *c = test->param_value;
	struct renderer *r = renderer_new(test, &c->geometry);

	show(r, "\e[?25h");
	show(r, c->input);
	KUNIT_EXPECT_TRUE(test, r->frame.cursor);
	KUNIT_EXPECT_EQ(test, r->frame.cursor_controller, c->controller);
	KUNIT_EXPECT_EQ(test, r->frame.cursor_index, c->index);
}

static struct kunit_case render_tests[] = {
	KUNIT_CASE_PARAM(render_fills_ram, ram_gen_params),
	KUNIT_CASE(render_redraws_for_another_rom),
	KUNIT_CASE(render_lays_out_a_tall_glyph),
	KUNIT_CASE(render_is_steady),
	KUNIT_CASE(render_copies_the_registers),
	KUNIT_CASE_PARAM(render_places_the_cursor, cursor_gen_params),
	{ }
};

static struct kunit_suite render_suite = {
	.name = "lcdterm-render",
	.test_cases = render_tests,
};

kunit_test_suite(render_suite);
