// SPDX-License-Identifier: GPL-2.0
/* The attributes for what is on the screen: its rows, its glyphs and the cursor's place. */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "../text/line.h"
#include "../text/value.h"
#include "attribute.h"
#include "device.h"

static int rows_show(const struct lcdterm_request *request, char *buf)
{
	return sysfs_emit(buf, "%u\n", request->screen->geometry.rows);
}

static int columns_show(const struct lcdterm_request *request, char *buf)
{
	return sysfs_emit(buf, "%u\n", request->screen->geometry.columns);
}

static int position_show(const struct lcdterm_request *request, char *buf)
{
	struct lcdterm_position at = lcdterm_screen_position(request->screen);

	return sysfs_emit(buf, "%d %d\n", at.row, at.column);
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
	return lcdterm_scroll_set_row(&request->panel->scroll, request->screen, request->index,
				      request->text, request->length);
}

/*
 * The row keeps the start of a text that comes in pieces. The last piece gets an error,
 * as it could also be a new value. An earlier one must not: its writer would give up
 * there, and the next value would be taken for the rest.
 */
static ssize_t line_write(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct lcdterm_pieces *pieces = &to_lcd(dev)->line_pieces[to_attribute(attr)->index];
	bool cut_off = lcdterm_piece_is_cut_off(buf, count);
	ssize_t ret;

	if (lcdterm_pieces_go_on(pieces))
		ret = cut_off ? count : -EFBIG;
	else
		ret = lcdterm_attribute_store(dev, attr, buf, count);
	lcdterm_pieces_note(pieces, cut_off && ret > 0);

	return ret;
}

static int scroll_step_ms_show(const struct lcdterm_request *request, char *buf)
{
	return sysfs_emit(buf, "%u\n", request->panel->scroll.step_ms);
}

static int scroll_step_ms_store(const struct lcdterm_request *request)
{
	u32 step_ms;

	if (lcdterm_request_number(request, 0, LCDTERM_MAX_MS, &step_ms))
		return -EINVAL;
	lcdterm_scroll_set_step(&request->panel->scroll, request->screen, step_ms);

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
			length += sysfs_emit_at(buf, length, "%s0x%02x", row ? " " : "",
						screen->glyphs.rows[request->index][row]);

	return length + sysfs_emit_at(buf, length, "\n");
}

static int cgram_store(const struct lcdterm_request *request)
{
	struct lcdterm_screen *screen = request->screen;
	int slot = request->index;
	u8 rows[LCDTERM_TALL_GLYPH_ROWS];
	int count = lcdterm_value_glyph(request->text, request->length, rows);

	if (count < 0 || count > lcdterm_display_glyph_rows(screen->display) ||
	    (count && slot >= lcdterm_slot_count(lcdterm_display_tall_font(screen->display))))
		return -EINVAL;

	screen->glyphs.defined &= ~BIT(slot);
	if (count)
		lcdterm_screen_define_glyph(screen, slot, 0, rows, count);

	return 0;
}

#define ATTR_LINE(n)	PANEL_ATTR(line##n, 0644, line_write, line_show, line_store, n)
#define ATTR_CGRAM(n)	ATTR_INDEXED(cgram##n, cgram_show, cgram_store, n)

static struct attribute *text_attrs[] = {
	ATTR_RO(rows), ATTR_RO(columns), ATTR_RW(position), ATTR_WO(clear),
	ATTR_LINE(0), ATTR_LINE(1), ATTR_LINE(2), ATTR_LINE(3), ATTR_RW(scroll_step_ms),
	ATTR_CGRAM(0), ATTR_CGRAM(1), ATTR_CGRAM(2), ATTR_CGRAM(3),
	ATTR_CGRAM(4), ATTR_CGRAM(5), ATTR_CGRAM(6), ATTR_CGRAM(7),
	NULL
};

/* A panel has a lineN only for the rows that it has. */
static umode_t is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct lcdterm_attribute *attribute = container_of(attr, struct lcdterm_attribute,
							   dev_attr.attr);
	struct lcdterm_panel *panel = lcdterm_dev_panel(kobj_to_dev(kobj));

	if (attribute->show == line_show && attribute->index >= panel->geometry.rows)
		return 0;

	return attr->mode;
}

const struct attribute_group lcdterm_text_group = {
	.attrs = text_attrs,
	.is_visible = is_visible,
};
