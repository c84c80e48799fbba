// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Reading the screen, and getting and setting attributes. */
#include "handle.h"

#include "../../driver/state/attribute.h"

const char *lcdterm_attribute_name(int n)
{
	const struct lcdterm_attribute *attribute = lcdterm_attribute_at(n);

	return attribute ? attribute->name : NULL;
}

static int explain(struct lcdterm *lcd, int ret, const char *name, const char *allowed)
{
	if (ret == -ENOENT)
		return lcd_fail(lcd, ENOENT,
				"lcd%d has no attribute '%.64s'; 'lcdctl get' lists them",
				lcd->number, name);
	if (ret == -EPERM)
		return lcd_fail(lcd, EPERM, "%s can only be %s%s", name, allowed,
				lcd->window.is_open ? " in a window" : "");
	return ret;
}

int lcd_get(struct lcdterm *lcd, const char *name, char value[LCDTERM_TEXT_SIZE])
{
	int length = (lcd->window.is_open ? lcd_window_get : lcd->link->get)(lcd, name, value);

	if (length < 0 || !value)
		return explain(lcd, length, name, "set");
	if (length && value[length - 1] == '\n')
		length--;
	value[length] = '\0';
	return length;
}

int lcd_set(struct lcdterm *lcd, const char *name, const char *value)
{
	typeof(lcd->link->set) set = lcd->window.is_open ? lcd_window_set : lcd->link->set;
	char page[LCDTERM_TEXT_SIZE - 1];
	int ret = -EINVAL;

	if (!value || (size_t)snprintf(page, sizeof(page), "%s\n", value) < sizeof(page))
		ret = set(lcd, name, value ? page : NULL);
	lcd->settings.are_known = false;
	lcd->slots.are_known = false;
	if (ret == -EINVAL && value)
		return lcd_fail(lcd, EINVAL, "lcd%d does not take '%.64s' for %s",
				lcd->number, value, name);
	return explain(lcd, ret, name, "read");
}

/* uevent is the driver core's, and a write to it would set off udev. */
static int check_name(struct lcdterm *lcd, const char *name)
{
	return strchr(name, '/') || !strcmp(name, "uevent") ? explain(lcd, -ENOENT, name, "") : 0;
}

static int hand_over(struct lcdterm *lcd, const char *text, int length, char *to, size_t size)
{
	if (length < 0 || !to)
		return length;
	if ((size_t)length >= size)
		return lcd_fail(lcd, ENOBUFS, "that takes %d bytes, and the buffer has %zu",
				length + 1, size);
	memcpy(to, text, length);
	to[length] = '\0';
	return length;
}

int lcdterm_get(struct lcdterm *lcd, const char *name, char *value, size_t size)
{
	char text[LCDTERM_TEXT_SIZE];

	return check_name(lcd, name) ?:
	       hand_over(lcd, text, lcd_get(lcd, name, value ? text : NULL), value, size);
}

int lcdterm_set(struct lcdterm *lcd, const char *name, const char *value)
{
	return check_name(lcd, name) ?: lcd_set(lcd, name, value);
}

int lcdterm_read(struct lcdterm *lcd, char *text, size_t size)
{
	char screen[LCDTERM_TEXT_SIZE];
	int length = (lcd->window.is_open ? lcd_window_read : lcd->link->read)(lcd, screen);

	return hand_over(lcd, screen, length, text, size);
}

/* 1 if the attribute is @word, and else 0. */
static int attribute_is(struct lcdterm *lcd, const char *name, const char *word)
{
	char value[LCDTERM_TEXT_SIZE];
	int ret = lcd_get(lcd, name, value);

	return ret < 0 ? ret : !strcmp(value, word);
}

/* A frame ends with the settings that it began with. */
int lcd_read_settings(struct lcdterm *lcd)
{
	struct settings *settings = &lcd->settings;
	char rom[LCDTERM_TEXT_SIZE];
	int charlcd, raw, ret;

	if (settings->are_known || lcd->frame.length)
		return 0;
	charlcd = attribute_is(lcd, "mode", "charlcd");
	raw = charlcd < 0 ? charlcd : attribute_is(lcd, "encoding", "raw");
	ret = raw < 0 ? raw : lcd_get(lcd, "rom", rom);
	if (ret < 0)
		return ret;

	settings->charlcd = charlcd;
	settings->raw = raw;
	settings->rom = max(lcdterm_value_rom(rom, ret), LCDTERM_ROM_0A);
	ret = lcdterm_get(lcd, "entry_mode", settings->entry_mode, sizeof(settings->entry_mode));
	settings->are_known = ret >= 0;
	return min(ret, 0);
}
