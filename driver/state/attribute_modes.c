// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The attributes for how the panel looks, and for what bytes mean to it. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/kstrtox.h>
#include <linux/stddef.h>

#include "../chip/table.h"
#include "../text/value.h"
#include "attribute.h"

static const char *const mode_words[] = { "terminal", "charlcd" };
static const char *const encoding_words[] = { "utf-8", "raw" };
static const char *const font_words[] = { "5x8", "5x11" };

/* Bit 0 is decrement and bit 1 shift. */
static const char *const entry_mode_words[] = {
	"increment", "decrement", "increment shift", "decrement shift",
};

static bool *flag(const struct lcdterm_request *request)
{
	return (void *)request->state + request->index;
}

static int flag_show(const struct lcdterm_request *request, char *buf)
{
	return sprintf(buf, "%d\n", *flag(request));
}

static int flag_store(const struct lcdterm_request *request)
{
	return kstrtobool(request->text, flag(request));
}

static int backlight_show(const struct lcdterm_request *request, char *buf)
{
	return sprintf(buf, "%d\n", request->display->backlight);
}

static int backlight_store(const struct lcdterm_request *request)
{
	bool on;

	if (kstrtobool(request->text, &on))
		return -EINVAL;
	lcdterm_display_switch_light(request->display, on);

	return 0;
}

static int backlight_timeout_ms_show(const struct lcdterm_request *request, char *buf)
{
	return sprintf(buf, "%u\n", request->state->backlight_timeout_ms);
}

static int backlight_timeout_ms_store(const struct lcdterm_request *request)
{
	u32 ms;

	if (lcdterm_request_number(request, 0, LCDTERM_MAX_MS, &ms))
		return -EINVAL;
	request->state->backlight_timeout_ms = ms;
	/* A light that is on gets the whole of the new time. */
	request->display->requests |= LCDTERM_REQUEST_LIGHT;

	return 0;
}

static int shift_show(const struct lcdterm_request *request, char *buf)
{
	return sprintf(buf, "%d\n", request->display->shift);
}

static int shift_store(const struct lcdterm_request *request)
{
	struct lcdterm_display *display = request->display;
	u32 shift;

	if (lcdterm_request_number(request, 0, lcdterm_display_line_size(display) - 1, &shift))
		return -EINVAL;
	display->shift = shift;

	return 0;
}

static int entry_mode_show(const struct lcdterm_request *request, char *buf)
{
	const struct lcdterm_modes *modes = &request->screen->modes;

	return sprintf(buf, "%s\n", entry_mode_words[modes->decrement + 2 * modes->entry_shift]);
}

static int entry_mode_store(const struct lcdterm_request *request)
{
	int bits = lcdterm_request_word(request, entry_mode_words, ARRAY_SIZE(entry_mode_words));

	if (bits < 0)
		return bits;
	request->screen->modes.decrement = bits & BIT(0);
	request->screen->modes.entry_shift = bits & BIT(1);

	return 0;
}

static int font_show(const struct lcdterm_request *request, char *buf)
{
	return sprintf(buf, "%s\n", font_words[lcdterm_display_tall_font(request->display)]);
}

static int font_store(const struct lcdterm_request *request)
{
	int tall = lcdterm_request_word(request, font_words, ARRAY_SIZE(font_words));
	struct lcdterm_display *display = request->display;

	if (tall < 0 ||
	    (tall && (display->two_lines || !lcdterm_chip_of(&display->config)->has_modes)))
		return -EINVAL;
	display->tall_font = tall;

	return 0;
}

static int mode_show(const struct lcdterm_request *request, char *buf)
{
	return sprintf(buf, "%s\n", mode_words[request->screen->charlcd]);
}

static int mode_store(const struct lcdterm_request *request)
{
	int charlcd = lcdterm_request_word(request, mode_words, ARRAY_SIZE(mode_words));

	if (charlcd < 0)
		return charlcd;
	lcdterm_screen_set_charlcd(request->screen, charlcd);

	return 0;
}

static int encoding_show(const struct lcdterm_request *request, char *buf)
{
	return sprintf(buf, "%s\n", encoding_words[request->screen->modes.raw]);
}

static int encoding_store(const struct lcdterm_request *request)
{
	int raw = lcdterm_request_word(request, encoding_words, ARRAY_SIZE(encoding_words));

	if (raw < 0)
		return raw;
	request->screen->modes.raw = raw;

	return 0;
}

static int rom_show(const struct lcdterm_request *request, char *buf)
{
	return sprintf(buf, "%s\n", lcdterm_rom_name(request->display->rom));
}

static int rom_store(const struct lcdterm_request *request)
{
	int rom = lcdterm_value_rom(request->text, request->length);

	if (rom < 0)
		return rom;
	if (lcdterm_config_rom(&request->display->config, rom) < 0)
		return -EINVAL;
	request->display->rom = rom;

	return 0;
}

static int contrast_show(const struct lcdterm_request *request, char *buf)
{
	return sprintf(buf, "%u\n", request->display->contrast);
}

static int contrast_store(const struct lcdterm_request *request)
{
	u32 contrast;

	if (lcdterm_request_number(request, 0, LCDTERM_MAX_CONTRAST, &contrast))
		return -EINVAL;
	request->display->contrast = contrast;

	return 0;
}

#define ATTR_FLAG(_name, member) {					\
	.name = #_name, .show = flag_show, .store = flag_store,		\
	.index = offsetof(struct lcdterm_state, member),		\
}

const struct lcdterm_attribute lcdterm_mode_attributes[] = {
	ATTR_FLAG(cursor, screen.modes.cursor), ATTR_FLAG(blink, screen.modes.blink),
	ATTR_FLAG(display, display.on), ATTR_FLAG(wrap, screen.modes.wrap),
	ATTR_RW(backlight), ATTR_RW(backlight_timeout_ms),
	ATTR_RW(shift), ATTR_RW(entry_mode), ATTR_RW(font),
	ATTR_RW(mode), ATTR_RW(encoding), ATTR_RW(rom),
	{ .name = "contrast", .show = contrast_show, .store = contrast_store, .is_contrast = true },
	{}
};
