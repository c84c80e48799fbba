// SPDX-License-Identifier: GPL-2.0
/* /sys/class/lcdterm/lcdN, a second view of the state that escape sequences change. */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/kstrtox.h>
#include <linux/slab.h>
#include <linux/stddef.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../panel/health.h"
#include "../text/line.h"
#include "../text/value.h"
#include "device.h"
#include "sysfs.h"

/**
 * struct request - one read or write of an attribute, with the panel locked
 * @panel: the panel
 * @screen: its screen
 * @index: the N of lineN or cgramN, or a flag's offset in &struct lcdterm_modes
 * @text: the value that is written, which ends in a NUL
 * @length: its length
 *
 * A store checks all of its value before it changes anything.
 */
struct request {
	struct lcdterm_panel *panel;
	struct lcdterm_screen *screen;
	int index;
	const char *text;
	size_t length;
};

struct panel_attribute {
	struct device_attribute dev_attr;
	int (*show)(const struct request *request, char *buf);
	int (*store)(const struct request *request);
	int index;
};

static const char *const mode_words[] = { "terminal", "charlcd" };
static const char *const encoding_words[] = { "utf-8", "raw" };
static const char *const font_words[] = { "5x8", "5x11" };

/* Bit 0 is decrement and bit 1 shift. */
static const char *const entry_mode_words[] = {
	"increment", "decrement", "increment shift", "decrement shift",
};

static const char *const status_words[] = {
	[LCDTERM_OK] = "ok",
	[LCDTERM_IO_ERROR] = "io-error",
	[LCDTERM_NO_RESPONSE] = "no-response",
};

static int parse_word(const struct request *request, const char *const *words, int count)
{
	return lcdterm_value_word(request->text, request->length, words, count);
}

static int parse_number(const struct request *request, u32 least, u32 most, u32 *number)
{
	u32 value;

	if (lcdterm_value_numbers(request->text, request->length, &value, 1) ||
	    value < least || value > most)
		return -EINVAL;
	*number = value;

	return 0;
}

static int rows_show(const struct request *request, char *buf)
{
	return sysfs_emit(buf, "%u\n", request->screen->geometry.rows);
}

static int columns_show(const struct request *request, char *buf)
{
	return sysfs_emit(buf, "%u\n", request->screen->geometry.columns);
}

static bool *flag(const struct request *request)
{
	return (void *)&request->screen->modes + request->index;
}

static int flag_show(const struct request *request, char *buf)
{
	return sysfs_emit(buf, "%d\n", *flag(request));
}

static int flag_store(const struct request *request)
{
	return kstrtobool(request->text, flag(request));
}

static int backlight_show(const struct request *request, char *buf)
{
	return sysfs_emit(buf, "%d\n", request->screen->modes.backlight);
}

static int backlight_store(const struct request *request)
{
	bool on;

	if (kstrtobool(request->text, &on))
		return -EINVAL;
	lcdterm_screen_switch_light(request->screen, on);

	return 0;
}

static int backlight_timeout_ms_show(const struct request *request, char *buf)
{
	return sysfs_emit(buf, "%u\n", request->panel->timeout.ms);
}

static int backlight_timeout_ms_store(const struct request *request)
{
	u32 ms;

	if (parse_number(request, 0, LCDTERM_MAX_MS, &ms))
		return -EINVAL;
	lcdterm_timeout_set(request->panel, ms);

	return 0;
}

static int position_show(const struct request *request, char *buf)
{
	struct lcdterm_position at = lcdterm_screen_position(request->screen);

	return sysfs_emit(buf, "%d %d\n", at.row, at.column);
}

static int position_store(const struct request *request)
{
	struct lcdterm_screen *screen = request->screen;
	u32 at[2];

	if (lcdterm_value_numbers(request->text, request->length, at, ARRAY_SIZE(at)) ||
	    at[0] >= screen->geometry.rows || at[1] >= lcdterm_screen_reach(screen, at[0]))
		return -EINVAL;
	lcdterm_screen_move(screen, at[0], at[1]);

	return 0;
}

static int line_show(const struct request *request, char *buf)
{
	return lcdterm_line_get(request->screen, request->index, buf);
}

static int line_store(const struct request *request)
{
	/* A line's end would be blanks, as the rest of the row is. */
	return lcdterm_scroll_set_row(request->panel, request->index, request->text,
				      request->length);
}

static int scroll_step_ms_show(const struct request *request, char *buf)
{
	return sysfs_emit(buf, "%u\n", request->panel->scroll.step_ms);
}

static int scroll_step_ms_store(const struct request *request)
{
	u32 step_ms;

	if (parse_number(request, 0, LCDTERM_MAX_MS, &step_ms))
		return -EINVAL;
	lcdterm_scroll_set_step(request->panel, step_ms);

	return 0;
}

static int halt_text_show(const struct request *request, char *buf)
{
	return sysfs_emit(buf, "%s\n", request->panel->halt_text ?: "");
}

static int halt_text_store(const struct request *request)
{
	return lcdterm_panel_set_halt_text(request->panel, request->text, request->length);
}

static int halt_backlight_show(const struct request *request, char *buf)
{
	return sysfs_emit(buf, "%d\n", !request->panel->halt_dark);
}

static int halt_backlight_store(const struct request *request)
{
	bool on;

	if (kstrtobool(request->text, &on))
		return -EINVAL;
	request->panel->halt_dark = !on;

	return 0;
}

static int clear_store(const struct request *request)
{
	bool clear;

	if (kstrtobool(request->text, &clear))
		return -EINVAL;
	if (clear)
		lcdterm_screen_clear(request->screen);

	return 0;
}

static int cgram_show(const struct request *request, char *buf)
{
	const struct lcdterm_screen *screen = request->screen;
	int row, length = 0;

	if (lcdterm_screen_has_glyph(screen, request->index))
		for (row = 0; row < lcdterm_screen_glyph_rows(screen); row++)
			length += sysfs_emit_at(buf, length, "%s0x%02x", row ? " " : "",
						screen->glyphs[request->index][row]);

	return length + sysfs_emit_at(buf, length, "\n");
}

static int cgram_store(const struct request *request)
{
	struct lcdterm_screen *screen = request->screen;
	int slot = request->index;
	u8 rows[LCDTERM_TALL_GLYPH_ROWS];
	int count = lcdterm_value_glyph(request->text, request->length, rows);

	if (count < 0 || count > lcdterm_screen_glyph_rows(screen) ||
	    (count && slot >= lcdterm_slot_count(lcdterm_screen_tall_font(screen))))
		return -EINVAL;

	screen->defined_glyphs &= ~BIT(slot);
	if (count)
		lcdterm_screen_define_glyph(screen, slot, 0, rows, count);

	return 0;
}

static int shift_show(const struct request *request, char *buf)
{
	return sysfs_emit(buf, "%d\n", request->screen->modes.shift);
}

static int shift_store(const struct request *request)
{
	struct lcdterm_modes *modes = &request->screen->modes;
	u32 shift;

	if (parse_number(request, 0, lcdterm_line_size(modes->two_lines) - 1, &shift))
		return -EINVAL;
	modes->shift = shift;

	return 0;
}

static int entry_mode_show(const struct request *request, char *buf)
{
	const struct lcdterm_modes *modes = &request->screen->modes;

	return sysfs_emit(buf, "%s\n", entry_mode_words[modes->decrement + 2 * modes->entry_shift]);
}

static int entry_mode_store(const struct request *request)
{
	int bits = parse_word(request, entry_mode_words, ARRAY_SIZE(entry_mode_words));

	if (bits < 0)
		return bits;
	request->screen->modes.decrement = bits & BIT(0);
	request->screen->modes.entry_shift = bits & BIT(1);

	return 0;
}

static int font_show(const struct request *request, char *buf)
{
	return sysfs_emit(buf, "%s\n", font_words[lcdterm_screen_tall_font(request->screen)]);
}

static int font_store(const struct request *request)
{
	int tall = parse_word(request, font_words, ARRAY_SIZE(font_words));

	if (tall < 0 || (tall && request->screen->modes.two_lines))
		return -EINVAL;
	request->screen->modes.tall_font = tall;

	return 0;
}

static int mode_show(const struct request *request, char *buf)
{
	return sysfs_emit(buf, "%s\n", mode_words[request->screen->charlcd]);
}

static int mode_store(const struct request *request)
{
	int charlcd = parse_word(request, mode_words, ARRAY_SIZE(mode_words));

	if (charlcd < 0)
		return charlcd;
	lcdterm_screen_set_charlcd(request->screen, charlcd);

	return 0;
}

static int encoding_show(const struct request *request, char *buf)
{
	return sysfs_emit(buf, "%s\n", encoding_words[request->screen->modes.raw]);
}

static int encoding_store(const struct request *request)
{
	int raw = parse_word(request, encoding_words, ARRAY_SIZE(encoding_words));

	if (raw < 0)
		return raw;
	request->screen->modes.raw = raw;

	return 0;
}

static int rom_show(const struct request *request, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcdterm_rom_name(request->screen->rom));
}

static int rom_store(const struct request *request)
{
	int rom = lcdterm_value_rom(request->text, request->length);

	if (rom < 0)
		return rom;
	request->screen->rom = rom;

	return 0;
}

static int oscillator_hz_show(const struct request *request, char *buf)
{
	return sysfs_emit(buf, "%u\n", request->panel->oscillator_hz);
}

static int oscillator_hz_store(const struct request *request)
{
	if (parse_number(request, LCDTERM_MIN_HZ, LCDTERM_MAX_HZ, &request->panel->oscillator_hz))
		return -EINVAL;
	/* The old pace may have been too fast, and left garbage. */
	request->screen->requests |= LCDTERM_REQUEST_REPAIR;

	return 0;
}

static int repair_interval_ms_show(const struct request *request, char *buf)
{
	return sysfs_emit(buf, "%u\n", request->panel->repair_interval_ms);
}

static int repair_interval_ms_store(const struct request *request)
{
	u32 interval_ms;

	if (parse_number(request, 0, LCDTERM_MAX_MS, &interval_ms))
		return -EINVAL;
	lcdterm_health_set_interval(request->panel, interval_ms);

	return 0;
}

static int repair_store(const struct request *request)
{
	bool repair;

	if (kstrtobool(request->text, &repair))
		return -EINVAL;
	if (repair)
		request->screen->requests |= LCDTERM_REQUEST_REPAIR;

	return 0;
}

static int status_show(const struct request *request, char *buf)
{
	return sysfs_emit(buf, "%s\n", status_words[request->panel->status]);
}

static struct panel_attribute *to_panel_attribute(struct device_attribute *attr)
{
	return container_of(attr, struct panel_attribute, dev_attr);
}

static struct request make_request(struct device *dev, struct device_attribute *attr,
				   const char *text, size_t length)
{
	struct lcdterm_panel *panel = lcdterm_dev_panel(dev);

	return (struct request) {
		.panel = panel,
		.screen = &panel->screen,
		.index = to_panel_attribute(attr)->index,
		.text = text,
		.length = length,
	};
}

static ssize_t locked_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct request request = make_request(dev, attr, NULL, 0);
	int ret;

	/* The file's mode does not prevent this, as chmod can change it. */
	if (!to_panel_attribute(attr)->show)
		return -EIO;

	ret = lcdterm_lock(request.panel);
	if (ret)
		return ret;

	ret = to_panel_attribute(attr)->show(&request, buf);
	lcdterm_unlock(request.panel);

	return ret;
}

static ssize_t locked_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct request request = make_request(dev, attr, buf, count);
	int ret;

	if (!to_panel_attribute(attr)->store)
		return -EIO;

	ret = lcdterm_lock(request.panel);
	if (ret)
		return ret;

	ret = to_panel_attribute(attr)->store(&request);
	if (ret) {
		lcdterm_unlock(request.panel);
		return ret;
	}

	return lcdterm_commit_and_wait(request.panel) ?: count;
}

#define PANEL_ATTR(_name, _mode, _show, _store, _index)				\
	(&((struct panel_attribute) {						\
		.dev_attr = __ATTR(_name, _mode, locked_show, locked_store),	\
		.show = _show,							\
		.store = _store,						\
		.index = _index,						\
	}).dev_attr.attr)

#define ATTR_RO(name)	PANEL_ATTR(name, 0444, name##_show, NULL, 0)
#define ATTR_WO(name)	PANEL_ATTR(name, 0200, NULL, name##_store, 0)
#define ATTR_RW(name)	PANEL_ATTR(name, 0644, name##_show, name##_store, 0)
#define ATTR_LINE(n)	PANEL_ATTR(line##n, 0644, line_show, line_store, n)
#define ATTR_CGRAM(n)	PANEL_ATTR(cgram##n, 0644, cgram_show, cgram_store, n)

#define ATTR_FLAG(name, offset)	PANEL_ATTR(name, 0644, flag_show, flag_store, offset)

static struct attribute *panel_attrs[] = {
	ATTR_RO(rows), ATTR_RO(columns), ATTR_RO(status),
	ATTR_FLAG(cursor, offsetof(struct lcdterm_modes, cursor)),
	ATTR_FLAG(blink, offsetof(struct lcdterm_modes, blink)),
	ATTR_FLAG(display, offsetof(struct lcdterm_modes, display)),
	ATTR_FLAG(wrap, offsetof(struct lcdterm_modes, wrap)),
	ATTR_LINE(0), ATTR_LINE(1), ATTR_LINE(2), ATTR_LINE(3),
	ATTR_CGRAM(0), ATTR_CGRAM(1), ATTR_CGRAM(2), ATTR_CGRAM(3),
	ATTR_CGRAM(4), ATTR_CGRAM(5), ATTR_CGRAM(6), ATTR_CGRAM(7),
	ATTR_RW(position), ATTR_WO(clear), ATTR_RW(shift), ATTR_RW(entry_mode), ATTR_RW(font),
	ATTR_RW(mode), ATTR_RW(encoding), ATTR_RW(rom),
	ATTR_RW(oscillator_hz), ATTR_RW(repair_interval_ms), ATTR_WO(repair),
	ATTR_RW(backlight), ATTR_RW(backlight_timeout_ms), ATTR_RW(scroll_step_ms),
	ATTR_RW(halt_text), ATTR_RW(halt_backlight),
	NULL
};

/* A panel has a lineN only for the rows that it has. */
static umode_t is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct panel_attribute *attribute = container_of(attr, struct panel_attribute,
							 dev_attr.attr);
	struct lcdterm_panel *panel = lcdterm_dev_panel(kobj_to_dev(kobj));

	if (attribute->show == line_show && attribute->index >= panel->geometry.rows)
		return 0;

	return attr->mode;
}

static const struct attribute_group panel_group = {
	.attrs = panel_attrs,
	.is_visible = is_visible,
};

const struct attribute_group *lcdterm_groups[] = { &panel_group, NULL };

/* Wake those who poll "status". */
void lcdterm_sysfs_notify_status(struct device *dev)
{
	sysfs_notify(&dev->kobj, NULL, "status");
}
