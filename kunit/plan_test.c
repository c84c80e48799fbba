// SPDX-License-Identifier: GPL-2.0
/*
 * The planner. Every plan here also runs on the model, which checks that it gives
 * the frame, is no longer than a plain redraw, and never shows two cursors.
 */

#include "chip/table.h"
#include "fixture.h"
#include "model.h"

/* A byte through a PCF8574 at 100 kHz, roughly. */
#define I2C_NS		800000

enum bus { FOUR_BITS, EIGHT_BITS, POLLED, I2C };

struct rig {
	struct fixture *fixture;
	struct lcdterm_frame frame;
	struct lcdterm_timing timing;
	struct lcdterm_planner planner;
	struct lcdterm_plan plan;
	struct model model;
};

static void update(struct kunit *test, struct rig *rig)
{
	model_update(&rig->model, &rig->planner, &rig->plan, &rig->frame);
	KUNIT_ASSERT_STREQ(test, rig->model.fault ?: "", "");
}

static void show(struct kunit *test, struct rig *rig, const char *input)
{
	fixture_puts(rig->fixture, input);
	fixture_render(rig->fixture, &rig->frame);
	update(test, rig);
}

static void resync(struct rig *rig, bool cold)
{
	lcdterm_plan_resync(&rig->plan, &rig->planner, &rig->frame, cold);
	model_resync(&rig->model, &rig->plan);
}

/* The panel has had its cold start, but no frame yet. */
static struct rig *rig_new(struct kunit *test, const struct lcdterm_geometry *geometry,
			   enum bus bus)
{
	struct rig *rig = test_alloc(test, sizeof(*rig));

	rig->fixture = fixture_new(test, geometry);
	lcdterm_timing_init(&rig->timing, &lcdterm_chips[LCDTERM_ST7066U].times,
			    LCDTERM_DEFAULT_HZ, bus == POLLED);
	rig->timing.transfer_ns = bus == I2C ? I2C_NS : 0;
	rig->planner.controllers = geometry->controllers;
	rig->planner.eight_bits = bus == EIGHT_BITS;
	rig->planner.timing = &rig->timing;
	model_init(&rig->model, geometry->controllers, bus == EIGHT_BITS);

	fixture_render(rig->fixture, &rig->frame);
	resync(rig, true);

	return rig;
}

static void note_command(struct fixture *f, struct lcdterm_command command)
{
	if (command.kind == LCDTERM_CMD_NONE)
		fixture_note(f, true, "-", 0);
	else if (lcdterm_command_is_strobe(command))
		fixture_note(f, true, "!%x", command.byte >> 4);
	else if (command.kind != LCDTERM_CMD_WRITE)
		fixture_note(f, true, "%02X", command.byte);
	else if (command.byte == ' ')
		fixture_note(f, true, "_", 0);
	else
		fixture_note_cell(f, LCDTERM_ROM_CODE(command.byte));
}

/*
 * An instruction is two hex digits, a lone strobe !3, and data as fixture_describe()
 * has it, with _ for a blank. Where two controllers differ, a step is FIRST/SECOND.
 */
static void expect_plan(struct kunit *test, struct rig *rig, const char *expected)
{
	struct fixture *f = rig->fixture;
	int step;

	f->length = 0;
	f->text[0] = '\0';
	for (step = 0; step < rig->plan.length; step++) {
		const struct lcdterm_command *commands = rig->plan.steps[step];

		fixture_note(f, step, " ", 0);
		note_command(f, commands[0]);
		if (rig->planner.controllers == 2 &&
		    !lcdterm_command_equal(commands[0], commands[1])) {
			fixture_note(f, true, "/", 0);
			note_command(f, commands[1]);
		}
	}

	KUNIT_EXPECT_STREQ(test, f->text, expected);
}

struct update_case {
	const char *name;
	struct lcdterm_geometry geometry;
	enum bus bus;
	const char *before, *change;
	const char *plan;
};

#define FULL_ROW	"abcdefghijklmnopqrst"
#define SIX_GLYPHS	"\e[LG0;\e[LG1;\e[LG2;\e[LG3;\e[LG4;\e[LG5;"

static const struct update_case update_cases[] = {
	{ "nothing for the same frame", PANEL(20, 4), FOUR_BITS, "\e[LCé", "\fé", "" },
	{ "only the digits that changed", PANEL(20, 4), FOUR_BITS, "12:59", "\f12:00", "83 0 0" },
	{ "cells in address order", PANEL(20, 4), FOUR_BITS, "", "a\nb\nc\nd",
	  "80 a 94 c C0 b D4 d" },
	{ "row 1 runs on into row 3", PANEL(20, 4), FOUR_BITS, "", "\e[20Ga\e[3Hb", "93 a b" },
	{ "27H does not run on into 40H", PANEL(40, 2), FOUR_BITS, "", "\e[40Gab", "A7 a C0 b" },
	{ "one line has no gap", PANEL(8, 1), FOUR_BITS, "\e[?7l", "\e[Lx39;ab", "A7 a b" },
	{ "an address skips a cell", PANEL(16, 2), FOUR_BITS, "abc", "\rxby", "80 x 82 y" },
	{ "on I2C the cell is cheaper", PANEL(16, 2), I2C, "abc", "\rxby", "80 x b y" },
	{ "but two cells are not", PANEL(16, 2), I2C, "abcd", "\rxbcy", "80 x 83 y" },
	{ "the halves of a 40x4 go side by side", DOUBLE(40, 4), FOUR_BITS, "", "abc\n\n\nd",
	  "80/C0 a/d b/- c/-" },
	{ "and share a strobe where they can", DOUBLE(40, 4), FOUR_BITS, "", "ab\n\nax",
	  "80 a b/x" },
	{ "as for a user's glyph", DOUBLE(40, 4), FOUR_BITS, "", "\e[LG11f11;", "48 <1f> <11>" },
	{ "and the registers", DOUBLE(40, 4), FOUR_BITS, "", "\e[Ld\e[LL", "08 18" },
	{ "a glyph is loaded before it is shown", PANEL(16, 2), FOUR_BITS, "", "\e[LG01f;\uf000",
	  "40 <1f> 80 <00>" },
	{ "a slot is vacated before it is loaded", PANEL(16, 2), FOUR_BITS, SIX_GLYPHS "\e[LG6;▁",
	  "\ra▂", "80 a 7E <1f> 81 <07>" },
	{ "a redefined glyph leaves its cells alone", PANEL(16, 2), FOUR_BITS, "\e[LG11f;\1",
	  "\e[LG111;", "48 <11>" },
	{ "the cursor is placed, then shown", PANEL(16, 2), FOUR_BITS, "\nab", "\e[LC", "C2 0E" },
	{ "typing needs no address for it", PANEL(16, 2), FOUR_BITS, "\e[LC", "a", "80 a" },
	{ "it is put back after other text", PANEL(16, 2), FOUR_BITS, "\e[LB", "\na\e[H",
	  "C0 a 80" },
	{ "it leaves one half before it enters the other", DOUBLE(40, 4), FOUR_BITS, "\e[LC",
	  "\e[3H", "0C/- -/80 -/0E" },
	{ "also on its way back", DOUBLE(40, 4), FOUR_BITS, "\e[LB\e[3H", "\e[2H",
	  "-/0C C0/- 0D/-" },
	{ "the display goes off first", PANEL(16, 2), FOUR_BITS, "", "a\e[Ld", "08 80 a" },
	{ "and on last", PANEL(16, 2), FOUR_BITS, "\e[Ld", "\e[LDa", "80 a 0C" },
	{ "a shift rewrites no cell", PANEL(16, 2), FOUR_BITS, "abc", "\e[LL\e[LL", "18 18" },
	{ "and goes the short way", PANEL(16, 2), FOUR_BITS, "\e[LL", "\e[LR\e[LR", "1C 1C" },
	{ "Clear where it is cheaper", PANEL(20, 4), I2C, FULL_ROW, "\f", "01 80" },
	{ "with the address set again after it", PANEL(20, 4), I2C, " " FULL_ROW, "\fx",
	  "01 80 x" },
	{ "not for a few cells", PANEL(20, 4), I2C, "abc", "\f", "80 _ _ _" },
	{ "Clear if it can be polled", PANEL(20, 4), POLLED, FULL_ROW FULL_ROW, "\f", "01 80" },
	{ "Clear to undo a shift as well", DOUBLE(40, 4), I2C, "a\e[LL", "\f", "01" },
	{ "Clear on one half only", DOUBLE(40, 4), I2C, FULL_ROW "\n\nx", "\f\n\nx", "01/- 80/-" },
};

NAMED_CASES(update);

static void plan_sends(struct kunit *test)
{
	const struct update_case *c = test->param_value;
	struct rig *rig = rig_new(test, &c->geometry, c->bus);

	show(test, rig, c->before);
	show(test, rig, c->change);
	expect_plan(test, rig, c->plan);
	KUNIT_EXPECT_FALSE(test, lcdterm_plan_is_due(&rig->planner, &rig->frame));
}

/* Each of these blanks most of a full screen. */
static const struct update_case no_clear_cases[] = {
	{ "if it may take 6.2 ms", PANEL(20, 4), FOUR_BITS, "\e#8", "\f" },
	{ "if a cell would blink", PANEL(20, 4), I2C, "\e#8", "\fx" },
	{ "if a cell that stays would", PANEL(20, 4), POLLED, "\e#8", "\fE" },
	{ "if it would undo the shift", PANEL(20, 4), I2C, "\e#8\e[LL", "\f\e[LL" },
};

NAMED_CASES(no_clear);

static void plan_does_not_clear(struct kunit *test)
{
	const struct update_case *c = test->param_value;
	struct rig *rig = rig_new(test, &c->geometry, c->bus);

	show(test, rig, c->before);
	show(test, rig, c->change);
	KUNIT_EXPECT_EQ(test, rig->model.chips[0].counts.clears, 0);
	KUNIT_EXPECT_GE(test, rig->model.chips[0].counts.writes, 79);
}

static void plan_writes_a_40x4_in_the_steps_of_a_20x4(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct lcdterm_geometry)DOUBLE(40, 4), FOUR_BITS);
	int i;

	show(test, rig, "");
	for (i = 0; i < 159; i++)
		fixture_puts(rig->fixture, i < 80 ? "a" : "b");
	show(test, rig, "b");
	KUNIT_EXPECT_EQ(test, rig->plan.length, 82);
}

static const struct update_case start_cases[] = {
	{ "4 bits", PANEL(16, 2), FOUR_BITS, .plan = "!0 !0 !0 !0 !0 !3 !3 !3 !2 28 08 17 01 06" },
	{ "8 bits", PANEL(16, 2), EIGHT_BITS, .plan = "!3 !3 !3 38 08 17 01 06" },
	{ "one line", PANEL(16, 1), EIGHT_BITS, .plan = "!3 !3 !3 30 08 17 01 06" },
	{ "two controllers at once", DOUBLE(40, 4), EIGHT_BITS, .plan = "!3 !3 !3 38 08 17 01 06" },
};

NAMED_CASES(start);

static void plan_initialises(struct kunit *test)
{
	const struct update_case *c = test->param_value;
	struct rig *rig = rig_new(test, &c->geometry, c->bus);
	int wake = c->bus == EIGHT_BITS ? 0 : 5;

	expect_plan(test, rig, c->plan);
	KUNIT_EXPECT_EQ(test, rig->plan.steps[wake][0].kind, LCDTERM_CMD_FIRST_WAKE);
	KUNIT_EXPECT_EQ(test, rig->plan.steps[wake + 1][0].kind, LCDTERM_CMD_SECOND_WAKE);
	KUNIT_EXPECT_EQ(test, rig->plan.steps[wake][0].byte, c->geometry.rows > 1 ? 0x38 : 0x30);
	KUNIT_EXPECT_TRUE(test, lcdterm_plan_is_due(&rig->planner, &rig->frame));
	update(test, rig);
}

static void plan_repairs_with_the_glass_on(struct kunit *test)
{
	struct rig *rig = rig_new(test, &(struct lcdterm_geometry)PANEL(16, 2), FOUR_BITS);

	show(test, rig, "é\e[LL\e[LC");
	resync(rig, false);
	expect_plan(test, rig, "!0 !0 !0 !0 !0 !3 !3 !3 !2 28 0C 17 02 06 18");

	update(test, rig);
	KUNIT_EXPECT_EQ(test, rig->model.chips[0].counts.writes, 144);
	KUNIT_EXPECT_EQ(test, rig->model.chips[0].counts.clears, 0);
}

static const struct update_case panel_cases[] = {
	{ "a 16x1 on 4 bits", PANEL(16, 1), FOUR_BITS },
	{ "a 16x2 on 8 bits", PANEL(16, 2), EIGHT_BITS },
	{ "a 20x4 on I2C", PANEL(20, 4), I2C },
	{ "a 40x4 that is polled", DOUBLE(40, 4), POLLED },
};

NAMED_CASES(panel);

/* The low six bits of the noise are the bus's width and each half byte that may be pending. */
static void plan_repairs_from_any_state(struct kunit *test)
{
	const struct update_case *c = test->param_value;
	struct rig *rig = rig_new(test, &c->geometry, c->bus);
	int state, i;

	show(test, rig, "\e[LG01f;Café\uf000\nЖ\e[4Hx\e[LC\e[LR");
	for (state = 0; state < 64; state++) {
		for (i = 0; i < rig->model.controllers; i++)
			model_upset(&rig->model.chips[i], state * 0x9e3779c1 + i * 0x1234);

		resync(rig, false);
		for (i = 0; i < rig->model.controllers; i++)
			KUNIT_ASSERT_EQ(test, rig->model.chips[i].counts.clears, 0);
		update(test, rig);
	}
}

static void disturb_ram(struct lcdterm_ram *ram, u32 *seed)
{
	static const u8 codes[] = { ' ', ' ', ' ', 'a', 'b', 0xff, 0, 1, 7, 15 };
	int changes = below(seed, 1 << below(seed, 10));

	if (!below(seed, 4))
		memset(ram->ddram, ' ', sizeof(ram->ddram));
	while (changes--) {
		u8 *cell = &ram->ddram[below(seed, sizeof(ram->ddram))];
		u8 *row = &ram->cgram[below(seed, sizeof(ram->cgram))];

		*cell = codes[below(seed, ARRAY_SIZE(codes))];
		if (below(seed, 2))
			*row = below(seed, 32);
	}
}

static void disturb_registers(struct lcdterm_frame *frame, int controllers, u32 *seed)
{
	if (!below(seed, 16)) {
		frame->two_lines = below(seed, 2);
		frame->tall_font = !frame->two_lines && below(seed, 2);
	}
	frame->shift = below(seed, 3) ? 0 : below(seed, frame->two_lines ? 40 : 80);
	frame->display = below(seed, 4);
	frame->cursor = below(seed, 2);
	frame->blink = below(seed, 2);
	frame->cursor_controller = frame->cursor || frame->blink ? below(seed, controllers) : 0;
	frame->cursor_index = frame->cursor || frame->blink ? below(seed, 80) : 0;
}

static void plan_reaches_random_frames(struct kunit *test)
{
	const struct update_case *c = test->param_value;
	struct rig *rig = rig_new(test, &c->geometry, c->bus);
	u32 seed = c->bus;
	int round, i;

	for (round = 0; round < 500; round++) {
		for (i = 0; i < c->geometry.controllers; i++)
			disturb_ram(&rig->frame.ram[i], &seed);
		disturb_registers(&rig->frame, c->geometry.controllers, &seed);
		update(test, rig);
	}
}

static struct kunit_case plan_tests[] = {
	KUNIT_CASE_PARAM(plan_sends, update_gen_params),
	KUNIT_CASE_PARAM(plan_does_not_clear, no_clear_gen_params),
	KUNIT_CASE(plan_writes_a_40x4_in_the_steps_of_a_20x4),
	KUNIT_CASE_PARAM(plan_initialises, start_gen_params),
	KUNIT_CASE(plan_repairs_with_the_glass_on),
	KUNIT_CASE_PARAM(plan_repairs_from_any_state, panel_gen_params),
	KUNIT_CASE_PARAM(plan_reaches_random_frames, panel_gen_params),
	{ }
};

static struct kunit_suite plan_suite = {
	.name = "lcdterm-plan",
	.test_cases = plan_tests,
};

kunit_test_suite(plan_suite);
