// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The attributes for what is on the screen: its rows, its glyphs and the cursor's place. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/kstrtox.h>

#include "../text/line.h"
#include "../text/value.h"
#include "attribute.h"

static int rows_show(const struct lcdterm_request *request, char *buf)
{
	return sprintf(buf, "%u\n", request->screen->geometry.rows);
}

static int columns_show(const struct lcdterm_request *request, char *buf)
{
	return sprintf(buf, "%u\n", request->screen->geometry.columns);
}

static int position_show(const struct lcdterm_request *request, char *buf)
{
	struct lcdterm_position at = lcdterm_screen_position(request->screen);

	return sprintf(buf, "%d %d\n", at.row, at.column);
}

static int position_store(const struct lcdterm_request *request)
{
	struct lcdterm_screen *screen = request->screen;
	u32 at[2];

	if (lcdterm_value_numbers(request->text, request->length, at, ARRAY_SIZE(at)) ||
	    at[0] >= screen->geometry.rows || at[1] >= lcdterm_screen_reach(screen, at[0]))
		return -EINVAL;
	lcdterm_screen_move(screen, at[0], at[1]);

	return 0;
}

static int line_show(const struct lcdterm_request *request, char *buf)
{
	return lcdterm_line_get(request->screen, request->index, buf);
}

static int line_store(const struct lcdterm_request *request)
{
	/* A line's end would be blanks, as the rest of the row is. */
	return lcdterm_scroll_set_row(&request->state->scroll, request->screen, request->index,
				      request->text, request->length);
}

static int scroll_step_ms_show(const struct lcdterm_request *request, char *buf)
{
	return sprintf(buf, "%u\n", request->state->scroll.step_ms);
}

static int scroll_step_ms_store(const struct lcdterm_request *request)
{
	u32 step_ms;

	if (lcdterm_request_number(request, 0, LCDTERM_MAX_MS, &step_ms))
		return -EINVAL;
	if (step_ms != request->state->scroll.step_ms)
		request->state->due_ms[LCDTERM_SCROLL_STEP] = 0;
	lcdterm_scroll_set_step(&request->state->scroll, request->screen, step_ms);

	return 0;
}

static int clear_store(const struct lcdterm_request *request)
{
	bool clear;

	if (kstrtobool(request->text, &clear))
		return -EINVAL;
	if (clear)
		lcdterm_screen_clear(request->screen);

	return 0;
}

static int cgram_show(const struct lcdterm_request *request, char *buf)
{
	const struct lcdterm_screen *screen = request->screen;
	int row, length = 0;

	if (lcdterm_screen_has_glyph(screen, request->index))
		for (row = 0; row < lcdterm_display_glyph_rows(screen->display); row++)
			length += sprintf(buf + length, "%s0x%02x", row ? " " : "",
					  screen->glyphs.rows[request->index][row]);

	return length + sprintf(buf + length, "\n");
}

static int cgram_store(const struct lcdterm_request *request)
{
	struct lcdterm_screen *screen = request->screen;
	int slot = request->index;
	u8 rows[LCDTERM_TALL_GLYPH_ROWS];
	int count = lcdterm_value_glyph(request->text, request->length, rows);

	if (count < 0 || count > lcdterm_display_glyph_rows(screen->display) ||
	    (count && slot >= lcdterm_display_slot_count(screen->display)))
		return -EINVAL;

	screen->glyphs.defined &= ~BIT(slot);
	if (count)
		lcdterm_screen_define_glyph(screen, slot, 0, rows, count);

	return 0;
}

#define ATTR_LINE(n) \
	{ .name = "line" #n, .show = line_show, .store = line_store, .index = n, .is_row = true }
#define ATTR_CGRAM(n) \
	{ .name = "cgram" #n, .show = cgram_show, .store = cgram_store, .index = n }

const struct lcdterm_attribute lcdterm_text_attributes[] = {
	ATTR_RO(rows), ATTR_RO(columns), ATTR_RW(position), ATTR_WO(clear),
	ATTR_LINE(0), ATTR_LINE(1), ATTR_LINE(2), ATTR_LINE(3), ATTR_RW(scroll_step_ms),
	ATTR_CGRAM(0), ATTR_CGRAM(1), ATTR_CGRAM(2), ATTR_CGRAM(3),
	ATTR_CGRAM(4), ATTR_CGRAM(5), ATTR_CGRAM(6), ATTR_CGRAM(7),
	{}
};
