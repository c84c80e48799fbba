/* SPDX-License-Identifier: GPL-2.0 */
/* A screen to write to, and all its state as one line of text to compare. */
#ifndef LCDTERM_KUNIT_FIXTURE_H
#define LCDTERM_KUNIT_FIXTURE_H

#include <linux/ctype.h>
#include <linux/kernel.h>

#include "cases.h"
#include "render/render.h"
#include "render/view.h"
#include "text/file.h"

/* On one controller, on two, and as a split row. */
#define PANEL(width, height)	{ width, height, 1 }
#define DOUBLE(width, height)	{ width, height, 2 }
#define SPLIT(width)		{ width, 1, 1, .split_row = true }

struct fixture {
	struct lcdterm_display display;
	struct lcdterm_screen screen;
	struct lcdterm_stack stack;
	struct lcdterm_view view;
	struct lcdterm_input input;
	char text[1024];
	int length;
};

/* @expected is what fixture_describe() gives. */
struct stream_case {
	const char *name;
	struct lcdterm_geometry geometry;
	char input[96];
	const char *expected;
};

static inline struct fixture *fixture_new(struct kunit *test,
					  const struct lcdterm_geometry *geometry)
{
	struct fixture *f = test_alloc(test, sizeof(*f));
	struct lcdterm_geometry complete = *geometry;

	complete.fold = geometry->fold ?: geometry->columns;
	KUNIT_ASSERT_NULL(test, lcdterm_geometry_check(&complete));
	f->display.geometry = complete;
	lcdterm_display_reset(&f->display);
	lcdterm_screen_init(&f->screen, &f->display, &complete);
	f->stack.base = &f->screen;

	return f;
}

static inline void fixture_write(struct fixture *f, const char *bytes, size_t count)
{
	lcdterm_input_write(&f->input, &f->screen, (const u8 *)bytes, count);
}

static inline void fixture_puts(struct fixture *f, const char *text)
{
	fixture_write(f, text, strlen(text));
}

/* As the glass will be once nothing lingers. */
static inline void fixture_render(struct fixture *f, struct lcdterm_frame *frame)
{
	lcdterm_stack_end_redraws(&f->stack);
	lcdterm_view_compose(&f->view, &f->stack);
	lcdterm_render(frame, &f->view);
}

static inline void fixture_note(struct fixture *f, bool wanted, const char *format, int number)
{
	if (wanted)
		f->length += scnprintf(&f->text[f->length], sizeof(f->text) - f->length, format,
				       number);
}

static inline void fixture_note_cell(struct fixture *f, u32 cell)
{
	u8 code = cell;

	if (lcdterm_is_user_glyph(cell))
		fixture_note(f, true, "{%d}", code);
	else if (lcdterm_is_rom_code(cell))
		fixture_note(f, true, code == ' ' || (code < 0x80 && isalnum(code)) ?
			     "%c" : "<%02x>", code);
	else
		f->length += lcdterm_utf8_encode(cell, &f->text[f->length]);
}

static inline void fixture_note_modes(struct fixture *f)
{
	const struct lcdterm_screen *screen = &f->screen;
	const struct lcdterm_modes *modes = &screen->modes;

	fixture_note(f, screen->cursor.held, " held", 0);
	fixture_note(f, screen->cursor.origin, " origin", 0);
	fixture_note(f, modes->top, " top=%d", modes->top);
	fixture_note(f, modes->bottom != screen->geometry.rows - 1, " bottom=%d", modes->bottom);
	fixture_note(f, !f->display.on, " -display", 0);
	fixture_note(f, modes->cursor, " cursor", 0);
	fixture_note(f, modes->blink, " blink", 0);
	fixture_note(f, !f->display.backlight, " -backlight", 0);
	fixture_note(f, f->display.two_lines != lcdterm_geometry_two_lines(&screen->geometry),
		     " lines=%d", 1 + f->display.two_lines);
	fixture_note(f, f->display.tall_font, " tall", 0);
	fixture_note(f, modes->decrement, " decrement", 0);
	fixture_note(f, modes->entry_shift, " entry-shift", 0);
	fixture_note(f, !modes->wrap, " -wrap", 0);
	fixture_note(f, modes->insert, " insert", 0);
	fixture_note(f, !modes->newline, " -newline", 0);
	fixture_note(f, modes->raw, " raw", 0);
	fixture_note(f, f->display.shift, " shift=%d", f->display.shift);
	fixture_note(f, f->display.requests & LCDTERM_REQUEST_FLASH, " flash", 0);
	fixture_note(f, f->display.requests & LCDTERM_REQUEST_REPAIR, " repair", 0);
}

/*
 * The rows between bars, with the columns beyond the glass and without trailing
 * blanks; "@row,column" for the cursor; then each setting that is not as it was
 * at the start. A ROM code other than a letter or digit is <df>, a user's glyph {0}.
 */
static inline const char *fixture_describe(struct fixture *f)
{
	const struct lcdterm_screen *screen = &f->screen;
	struct lcdterm_position cursor = lcdterm_screen_position(screen);
	int row, column, end;

	f->length = 0;
	for (row = 0; row < screen->geometry.rows; row++) {
		end = lcdterm_geometry_span(&screen->geometry, row);
		while (end && screen->cells[row][end - 1] == ' ')
			end--;

		fixture_note(f, row, "|", 0);
		for (column = 0; column < end; column++)
			fixture_note_cell(f, screen->cells[row][column]);
	}
	fixture_note(f, true, " @%d", cursor.row);
	fixture_note(f, true, ",%d", cursor.column);
	fixture_note_modes(f);

	return f->text;
}

static inline void expect_screen(struct kunit *test, struct fixture *f, const char *expected)
{
	const char *screen = fixture_describe(f);

	KUNIT_EXPECT_STREQ(test, screen, expected);
}

/* Write the case in two pieces, split at each place in turn, and close. */
static inline void expect_stream(struct kunit *test, void (*prepare)(struct lcdterm_screen *screen))
{
	const struct stream_case *c = test->param_value;
	size_t split, length = text_length(c->input, sizeof(c->input));
	struct fixture *f = NULL;

	for (split = 0; split <= length; split++) {
		f = fixture_new(test, &c->geometry);
		if (prepare)
			prepare(&f->screen);

		fixture_write(f, c->input, split);
		fixture_write(f, c->input + split, length - split);
		lcdterm_input_flush(&f->input, &f->screen);
		if (strcmp(fixture_describe(f), c->expected))
			break;
	}

	expect_screen(test, f, c->expected);
}

#endif
