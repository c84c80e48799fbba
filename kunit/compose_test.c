// SPDX-License-Identifier: GPL-2.0
/*
 * Windows on the glass. Seeded random programs write to the driver and to a pile
 * of paper sheets, and the model of the controllers must show what the pile does.
 */

#include "chip/table.h"
#include "files.h"
#include "glass.h"
#include "text/glyph.h"

#define ROUNDS		1000
#define PROGRAMS	5
#define BENEATH		0
/* Letters with a macron or a breve, which the driver draws. */
#define FIRST_DRAWN	0x100

/* @cells hold letters, or the numbers of @glyphs. A glyph is one row of dots, eight times. */
struct sheet {
	bool present, has_cursor;
	int row, column, rows, columns, rank;
	struct lcdterm_position cursor;
	u8 glyphs[8];
	u16 cells[4][80];
};

struct rig {
	struct files *files;
	const struct lcdterm_geometry *geometry;
	struct sheet sheets[PROGRAMS];
	int shift, round;
	u32 seed;
	struct lcdterm_frame frame;
	struct lcdterm_timing timing;
	struct lcdterm_planner planner;
	struct lcdterm_plan plan;
	struct model model, before, during;
};

static __printf(3, 4) void say(struct rig *rig, int program, const char *format, ...)
{
	char text[64];
	va_list args;

	va_start(args, format);
	files_write(rig->files, program, text, vscnprintf(text, sizeof(text), format, args));
	va_end(args);
}

static void define_glyph(struct rig *rig, int program, int number)
{
	u8 dots = 1 + below(&rig->seed, 20);

	rig->sheets[program].glyphs[number] = dots;
	say(rig, program, "\e[LG%d%016llx;", number, dots * 0x0101010101010101ULL);
}

static void start_sheet(struct rig *rig, int program)
{
	struct sheet *sheet = &rig->sheets[program];
	int number;

	sheet->present = true;
	sheet->has_cursor = false;
	for (number = 0; number < 4; number++)
		memset16(sheet->cells[number], ' ', 80);
	for (number = 0; number < 8; number++)
		define_glyph(rig, program, number);
}

static void place(struct rig *rig, int program)
{
	int rows = below(&rig->seed, 5), columns = below(&rig->seed, rig->geometry->columns + 3);
	struct sheet *sheet = &rig->sheets[program];
	int depth = below(&rig->seed, 3);

	sheet->row = below(&rig->seed, rig->geometry->rows);
	sheet->column = below(&rig->seed, rig->geometry->columns);
	sheet->rows = min_t(int, rows ?: 99, rig->geometry->rows - sheet->row);
	sheet->columns = min_t(int, columns ?: 99, rig->geometry->columns - sheet->column);
	sheet->rank = 1 + depth * ROUNDS + rig->round;
	sheet->cursor = (struct lcdterm_position) {};
	say(rig, program, "\e[>%d;%d;%d;%d;%dw\e[H", sheet->row + 1, sheet->column + 1, rows,
	    columns, depth);
	if (!sheet->present)
		start_sheet(rig, program);
}

/* Fill the rest of a row, and leave the cursor at the text's start. */
static void print(struct rig *rig, int program)
{
	struct sheet *sheet = &rig->sheets[program];
	int row = below(&rig->seed, sheet->rows), column = below(&rig->seed, sheet->columns);
	char text[LCDTERM_UTF8_MAX];
	u16 *cell;

	sheet->cursor = (struct lcdterm_position) { row, column };
	say(rig, program, "\e[%d;%dH\e7", row + 1, column + 1);
	for (; column < sheet->columns; column++) {
		cell = &sheet->cells[row][column];
		*cell = below(&rig->seed, 2) ? below(&rig->seed, 8) : 'a' + program;
		if (!below(&rig->seed, 8))
			*cell = FIRST_DRAWN + below(&rig->seed, 4);
		files_write(rig->files, program, text, lcdterm_utf8_encode(*cell, text));
	}
	say(rig, program, "\e8");
}

static void act(struct rig *rig)
{
	int program = below(&rig->seed, PROGRAMS), action = below(&rig->seed, 12);
	struct sheet *sheet = &rig->sheets[program];

	if (program == BENEATH && action < 3) {
		rig->shift = below(&rig->seed, 2) * below(&rig->seed, 40);
		rig->files->f->display.shift = rig->shift;
	} else if (action < 2 && program != BENEATH) {
		place(rig, program);
	} else if (!sheet->present) {
		return;
	} else if (action < 6 && program != BENEATH) {
		files_close(rig->files, program);
		sheet->present = false;
	} else if (action == 6) {
		define_glyph(rig, program, below(&rig->seed, 8));
	} else if (action == 7) {
		sheet->has_cursor = !sheet->has_cursor;
		say(rig, program, "\e[?25%c", "lh"[sheet->has_cursor]);
	} else {
		print(rig, program);
	}
}

static bool covers(const struct sheet *sheet, int row, int column)
{
	return row >= sheet->row && row < sheet->row + sheet->rows &&
	       column >= sheet->column && column < sheet->column + sheet->columns;
}

/* The sheet that shows at a place of the glass, and which of its cells does. */
static const struct sheet *look(const struct rig *rig, int row, int column,
				struct lcdterm_position *at)
{
	const struct sheet *sheet, *top = rig->sheets;

	*at = glass_wiring(&rig->model, rig->geometry, rig->shift, row, column).cell;
	for (sheet = top; sheet < rig->sheets + PROGRAMS; sheet++) {
		if (sheet->present && sheet->rank > top->rank && covers(sheet, row, column)) {
			top = sheet;
			*at = (struct lcdterm_position) { row - top->row, column - top->column };
		}
	}

	return top;
}

static const struct sheet *cursor_owner(const struct rig *rig)
{
	const struct sheet *sheet, *top = NULL;

	for (sheet = rig->sheets; sheet < rig->sheets + PROGRAMS; sheet++)
		if (sheet->present && sheet->has_cursor && (!top || sheet->rank > top->rank))
			top = sheet;

	return top;
}

/* A stand-in needs eight other glyphs on its controller, from its own sheet or a higher one. */
static bool is_outranked(const struct rig *rig, const struct model_chip *chip, int rank)
{
	struct lcdterm_position at;
	const struct sheet *sheet;
	struct glass_place place;
	u32 dots = 0;
	int row, column;

	for (row = 0; row < rig->geometry->rows; row++) {
		for (column = 0; column < rig->geometry->columns; column++) {
			place = glass_at(&rig->model, rig->geometry, row, column);
			sheet = look(rig, row, column, &at);
			if (place.chip == chip && sheet->rank >= rank &&
			    sheet->cells[at.row][at.column] < 8)
				dots |= BIT(glass_picture(place).rows[0]);
		}
	}

	return hweight32(dots & ~BIT(0)) == 8;
}

static void judge_cell(struct rig *rig, int row, int column)
{
	struct glass_place place = glass_at(&rig->model, rig->geometry, row, column);
	struct model_picture wanted = {}, shown = glass_picture(place);
	struct lcdterm_position at;
	const struct sheet *sheet = look(rig, row, column, &at);
	u16 cell = sheet->cells[at.row][at.column];

	if (cell >= FIRST_DRAWN && shown.code)
		wanted.code = cell % 2 ? 'a' : 'A';
	else if (cell >= FIRST_DRAWN)
		lcdterm_glyph_draw(cell, wanted.rows);
	else if (cell >= 8)
		wanted.code = cell;
	else if (shown.code == '?' && is_outranked(rig, place.chip, sheet->rank))
		wanted.code = '?';
	else
		memset(wanted.rows, sheet->glyphs[cell], 8);
	model_expect(&rig->model, model_same_picture(shown, wanted), "a cell is wrong");

	model_expect(&rig->model, glass_has_cursor(place) ==
		     (sheet == cursor_owner(rig) && !memcmp(&at, &sheet->cursor, sizeof(at))),
		     "the cursor is wrong");
}

static struct model_picture picture_at(const struct rig *rig, const struct model *model, int cell)
{
	int columns = rig->geometry->columns;

	return glass_picture(glass_at(model, rig->geometry, cell / columns, cell % columns));
}

/* Run the last plan again, a step at a time: what ends as it began must never change. */
static void judge_steps(struct rig *rig)
{
	int step, cell, cells = rig->geometry->rows * rig->geometry->columns;
	struct model_picture first;

	rig->during = rig->before;
	model_begin(&rig->during);
	for (step = 0; step < rig->plan.length; step++) {
		model_step(&rig->during, &rig->plan, step);
		for (cell = 0; cell < cells; cell++) {
			first = picture_at(rig, &rig->before, cell);
			if (!model_same_picture(first, picture_at(rig, &rig->during, cell)) &&
			    model_same_picture(first, picture_at(rig, &rig->model, cell)))
				model_expect(&rig->model, false, "a cell flickers");
		}
	}
}

static void show(struct rig *rig)
{
	struct fixture *f = rig->files->f;
	bool had_windows = f->view.has_windows;
	int row, column;

	rig->before = rig->model;
	fixture_render(f, &rig->frame);
	model_update(&rig->model, &rig->planner, &rig->plan, &rig->frame);

	for (row = 0; row < rig->geometry->rows; row++)
		for (column = 0; column < rig->geometry->columns; column++)
			judge_cell(rig, row, column);
	if (!rig->model.fault && (had_windows || f->stack.top))
		judge_steps(rig);
}

static struct rig *rig_new(struct kunit *test, const struct lcdterm_geometry *geometry)
{
	struct rig *rig = test_alloc(test, sizeof(*rig));

	rig->files = files_new(test, geometry);
	rig->geometry = &rig->files->f->screen.geometry;
	rig->seed = geometry->columns * geometry->rows;
	rig->sheets[BENEATH].rows = geometry->rows;
	rig->sheets[BENEATH].columns = geometry->columns;
	start_sheet(rig, BENEATH);

	lcdterm_timing_init(&rig->timing, &lcdterm_chips[LCDTERM_ST7066U].times,
			    LCDTERM_DEFAULT_HZ, false);
	rig->planner.controllers = geometry->controllers;
	rig->planner.timing = &rig->timing;
	model_init(&rig->model, geometry->controllers, false);
	fixture_render(rig->files->f, &rig->frame);
	lcdterm_plan_resync(&rig->plan, &rig->planner, &rig->frame, true);
	model_resync(&rig->model, &rig->plan);
	show(rig);

	return rig;
}

static const struct panel_case {
	const char *name;
	struct lcdterm_geometry geometry;
} panel_cases[] = {
	{ "8x1", PANEL(8, 1) },
	{ "split 16x1", SPLIT(16) },
	{ "16x2", PANEL(16, 2) },
	{ "16x3", PANEL(16, 3) },
	{ "20x4", PANEL(20, 4) },
	{ "40x4", DOUBLE(40, 4) },
};

NAMED_CASES(panel);

static void the_glass_shows_random_windows(struct kunit *test)
{
	const struct panel_case *c = test->param_value;
	struct rig *rig = rig_new(test, &c->geometry);

	for (; rig->round < ROUNDS && !rig->model.fault; rig->round++) {
		act(rig);
		show(rig);
	}
	KUNIT_EXPECT_NULL_MSG(test, rig->model.fault, "%s by round %d", rig->model.fault,
			      rig->round);
	files_close_all(rig->files);
}

static struct kunit_case compose_tests[] = {
	KUNIT_CASE_PARAM(the_glass_shows_random_windows, panel_gen_params),
	{ }
};

static struct kunit_suite compose_suite = {
	.name = "lcdterm-compose",
	.test_cases = compose_tests,
};

kunit_test_suite(compose_suite);
