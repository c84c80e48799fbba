// SPDX-License-Identifier: GPL-2.0 OR MIT
/*
 * sysfs knows only the screen beneath the windows. So for a handle that has a window, the
 * attributes of a screen are set by escapes, and read from what the handle knows.
 */
#include "handle.h"

/* The most rows of dots that the escape for a glyph takes. */
#define ESCAPE_ROWS	LCDTERM_GLYPH_ROWS

/* One with neither @value nor get() can only be set, and one with no way to set it only read. */
struct attribute {
	const char *name;	/* if it ends in N, a digit goes there */
	const char *value;
	const char *escapes[2];	/* for 0 and 1 */
	int (*get)(struct lcdterm *lcd, int index, char *value);
	int (*set)(struct lcdterm *lcd, int index, const char *value, size_t length);
};

static const char *skip_cells(const char *text, int count)
{
	while (count-- && *text && *text != '\n')
		lcd_next_char(&text);
	return text;
}

static char *copy_row(const struct lcdterm *lcd, const char *panel, int row, char *to)
{
	for (row += lcd->window.row; row && *panel; panel++)
		row -= *panel == '\n';
	panel = skip_cells(panel, lcd->window.column);
	to = mempcpy(to, panel, skip_cells(panel, lcd->columns) - panel);
	return stpcpy(to, "\n");
}

static int read_rows(struct lcdterm *lcd, int first, int count, char *text)
{
	char panel[LCDTERM_TEXT_SIZE], *end = text;
	int length = lcd->link->read(lcd, panel);

	if (length < 0)
		return length;
	panel[length] = '\0';
	while (count--)
		end = copy_row(lcd, panel, first++, end);
	return end - text;
}

int lcd_window_read(struct lcdterm *lcd, char text[LCDTERM_TEXT_SIZE])
{
	return read_rows(lcd, 0, lcd->rows, text);
}

static int get_line(struct lcdterm *lcd, int row, char *value)
{
	return row < lcd->rows ? read_rows(lcd, row, 1, value) : -ENOENT;
}

static int set_line(struct lcdterm *lcd, int row, const char *value, size_t length)
{
	char text[LCDTERM_TEXT_SIZE];

	snprintf(text, sizeof(text), "%.*s", (int)min(length, strcspn(value, "\n")), value);
	return row < lcd->rows ? lcdterm_text(lcd, row, 0, 0, LCDTERM_LEFT, text) : -ENOENT;
}

static int get_glyph(struct lcdterm *lcd, int slot, char *value)
{
	if (slot >= LCDTERM_USER_GLYPHS)
		return -ENOENT;
	return sprintf(value, "%s", lcd->window.glyphs[slot]);
}

/* No escape frees a glyph, but one that is not on view takes no slot. */
static int set_glyph(struct lcdterm *lcd, int slot, const char *value, size_t length)
{
	u8 rows[LCDTERM_TALL_GLYPH_ROWS] = {};
	int count = lcdterm_value_glyph(value, length, rows);
	char escape[32], *end = escape, *kept;

	if (slot >= LCDTERM_USER_GLYPHS)
		return -ENOENT;
	for (int i = ESCAPE_ROWS; i < count; i++)
		if (rows[i])
			return lcd_fail(lcd, ENOTSUP, "a window's glyphs have only %d rows",
					ESCAPE_ROWS);
	if (count < 0)
		return -EINVAL;

	end += sprintf(end, "\033[LG%d", slot);
	for (int i = 0; i < ESCAPE_ROWS; i++)
		end += sprintf(end, "%02x", rows[i]);
	kept = lcd->window.glyphs[slot];
	*kept = '\0';
	for (int i = 0; i < count; i++)
		kept += sprintf(kept, i ? " 0x%02x" : "0x%02x", rows[i]);
	return lcdterm_write(lcd, escape, stpcpy(end, ";") - escape);
}

static int set_position(struct lcdterm *lcd, int unused, const char *value, size_t length)
{
	char escape[32];
	u32 at[2];

	(void)unused;
	if (lcdterm_value_numbers(value, length, at, 2) < 0 || at[0] >= lcd->rows ||
	    at[1] >= lcd->columns)
		return -EINVAL;
	return lcdterm_write(lcd, escape, sprintf(escape, "\033[Lx%uy%u;", at[1], at[0]));
}

static int get_rows(struct lcdterm *lcd, int unused, char *value)
{
	(void)unused;
	return sprintf(value, "%d", lcd->rows);
}

static int get_columns(struct lcdterm *lcd, int unused, char *value)
{
	(void)unused;
	return sprintf(value, "%d", lcd->columns);
}

static const struct attribute attributes[] = {
	{ "rows", .get = get_rows },
	{ "columns", .get = get_columns },
	{ "mode", .value = "terminal" },
	{ "encoding", .value = "utf-8" },
	{ "entry_mode", .value = "increment" },
	{ "shift", .value = "0" },
	{ "lineN", .get = get_line, .set = set_line },
	{ "cgramN", .get = get_glyph, .set = set_glyph },
	{ "position", .set = set_position },
	{ "clear", .escapes = { "", "\f" } },
	{ "cursor", .escapes = { "\033[Lc", "\033[LC" } },
	{ "blink", .escapes = { "\033[Lb", "\033[LB" } },
	{ "wrap", .escapes = { "\033[?7l", "\033[?7h" } },
};

static const struct attribute *find(const char *name, int *index)
{
	for (size_t i = 0; i < ARRAY_SIZE(attributes); i++) {
		const char *own = attributes[i].name;
		size_t stem = strcspn(own, "N");

		if (strncmp(name, own, stem) || strlen(name) != strlen(own))
			continue;
		*index = name[stem] - '0';
		if (!own[stem] || (*index >= 0 && *index <= 9))
			return &attributes[i];
	}
	return NULL;
}

int lcd_window_get(struct lcdterm *lcd, const char *name, char value[LCDTERM_TEXT_SIZE])
{
	int index;
	const struct attribute *attribute = find(name, &index);

	if (!attribute)
		return lcd->link->get(lcd, name, value);
	if (!attribute->value && !attribute->get)
		return -EPERM;
	if (!value)
		return 0;
	return attribute->get ? attribute->get(lcd, index, value) :
				sprintf(value, "%s", attribute->value);
}

static int set_switch(struct lcdterm *lcd, const char *const escapes[2], const char *value)
{
	bool on = !strcmp(value, "1\n");

	if (!on && strcmp(value, "0\n"))
		return -EINVAL;
	return lcdterm_write(lcd, escapes[on], strlen(escapes[on]));
}

/* A setting acts at once, so it goes in a frame of its own. */
int lcd_window_set(struct lcdterm *lcd, const char *name, const char *value)
{
	struct artwork artwork = lcd->artwork;
	struct frame frame = lcd->frame;
	int index, ret;
	const struct attribute *attribute = find(name, &index);

	if (!attribute)
		return lcd->link->set(lcd, name, value);
	if (!attribute->set && !attribute->escapes[0])
		return -EPERM;
	if (!value)
		return 0;

	lcd->frame = (struct frame){};
	ret = attribute->set ? attribute->set(lcd, index, value, strlen(value)) :
			       set_switch(lcd, attribute->escapes, value);
	ret = ret ?: lcdterm_sync(lcd);
	lcdterm_discard(lcd);
	lcd->frame = frame;
	lcd->artwork = artwork;
	return ret;
}
