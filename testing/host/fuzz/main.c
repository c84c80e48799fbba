// SPDX-License-Identifier: GPL-2.0
/*
 * Takes libFuzzer's bytes through every pure part of the driver, to a model of
 * the controllers. An input is a description of the panel, then records that
 * end in FEH: a byte for what the user does, and the text it is done with.
 * One that begins with a letter is read as lcdterm.conf as well, and every one
 * as a file of glyphs and as a program's messages to a board.
 */

#include <ctype.h>
#include <stdio.h>

#include "chip/table.h"
#include "render/render.h"
#include "render/view.h"
#include "text/file.h"
#include "text/log.h"
#include "bitmap.h"
#include "board.h"
#include "conf.h"
#include "fuzz.h"

#define END_OF_RECORD	0xfe

/* The rest are files of the device too, enough for one window too many. */
enum file { FIRST_OPEN, SECOND_OPEN, TTY, RAW_TTY, FILES = LCDTERM_MAX_WINDOWS + 4 };

struct description {
	u8 columns;
	u8 rows;
	u8 fold;
	u8 options;
};

/* A screen, and the files that are open on it. */
struct device {
	struct lcdterm_display display;
	struct lcdterm_screen screen;
	struct lcdterm_stack stack;
	struct lcdterm_file files[FILES];
};

/* @whole gets each write in one piece, and @split in several. */
struct panel {
	struct device whole, split;
	struct lcdterm_log log;
	struct lcdterm_view view;
	struct lcdterm_frame frame;
	struct lcdterm_timing timing;
	struct lcdterm_planner planner;
	struct lcdterm_plan plan;
	struct model model;
};

void require(bool condition, const char *what)
{
	if (condition)
		return;

	fprintf(stderr, "lcdterm: %s\n", what);
	abort();
}

static void resync(struct panel *panel, bool cold)
{
	lcdterm_plan_resync(&panel->plan, &panel->planner, &panel->frame, cold);
	model_resync(&panel->model, &panel->plan);
	require(cold || !panel->model.chips[0].counts.clears, "a repair clears the glass");
}

static void render(struct panel *panel)
{
	lcdterm_view_compose(&panel->view, &panel->whole.stack);
	lcdterm_render(&panel->frame, &panel->view);
}

static bool screens_are_alike(const struct lcdterm_screen *a, const struct lcdterm_screen *b)
{
	struct lcdterm_screen screen;

	memcpy(&screen, b, sizeof(screen));
	screen.display = a->display;
	/* A window's geometry has padding that nothing sets. */
	memcpy(&screen.geometry, &a->geometry, sizeof(screen.geometry));

	return a->geometry.rows == b->geometry.rows && a->geometry.columns == b->geometry.columns &&
	       !memcmp(a, &screen, sizeof(screen));
}

static bool are_alike(const struct device *a, const struct device *b)
{
	const struct lcdterm_window *one = a->stack.top, *other = b->stack.top;

	for (; one && other; one = one->below, other = other->below)
		if (memcmp(&one->origin, &other->origin, sizeof(one->origin)) ||
		    !screens_are_alike(&one->screen, &other->screen))
			return false;

	return !one && !other && screens_are_alike(&a->screen, &b->screen) &&
	       !memcmp(&a->display, &b->display, sizeof(a->display));
}

static void update(struct panel *panel)
{
	render(panel);
	model_update(&panel->model, &panel->planner, &panel->plan, &panel->frame);
	require(!panel->model.fault, panel->model.fault);
}

/* The glass is judged once nothing lingers. */
static void show(struct panel *panel, bool lingering_first)
{
	require(are_alike(&panel->whole, &panel->split),
		"the screen depends on how the input is split");
	check_stack(&panel->whole.stack);

	if (lingering_first)
		update(panel);
	lcdterm_stack_end_redraws(&panel->whole.stack);
	lcdterm_stack_end_redraws(&panel->split.stack);
	update(panel);
	check_glass(&panel->model, &panel->whole.stack, panel->view.had_windows);
}

static void open_file(struct device *device, enum file file)
{
	device->files[file].input = (struct lcdterm_input) {
		.is_tty = file == TTY || file == RAW_TTY,
		.bare_line_feed = file == RAW_TTY,
	};
}

static bool set_up(struct panel *panel, const struct description *description)
{
	static const u32 transfer_ns[] = { 0, 58000, 200000, 900000 };
	struct lcdterm_screen *screen = &panel->whole.screen;
	u8 options = description->options;
	struct lcdterm_geometry geometry = {
		.columns = description->columns % 42,
		.rows = description->rows % 4 + 1,
		.controllers = description->rows & BIT(2) ? 2 : 1,
		.split_row = description->rows & BIT(3),
		.fold = description->fold % 42,
	};

	if (lcdterm_geometry_check(&geometry))
		return false;

	memset(panel, 0, sizeof(*panel));
	panel->whole.display.geometry = geometry;
	lcdterm_display_reset(&panel->whole.display);
	lcdterm_screen_init(screen, &panel->whole.display, &geometry);
	screen->display->rom = options % 4;
	lcdterm_screen_set_charlcd(screen, options & BIT(2));
	screen->greeting = description->rows & BIT(4);
	panel->whole.stack.base = screen;
	open_file(&panel->whole, TTY);
	open_file(&panel->whole, RAW_TTY);
	memcpy(&panel->split, &panel->whole, sizeof(panel->split));
	panel->split.screen.display = &panel->split.display;
	panel->split.stack.base = &panel->split.screen;

	lcdterm_timing_init(&panel->timing, &lcdterm_chips[LCDTERM_ST7066U].times,
			    options & BIT(3) ? LCDTERM_MIN_HZ : LCDTERM_DEFAULT_HZ,
			    options & BIT(4));
	panel->timing.transfer_ns = transfer_ns[options >> 6];
	panel->planner.controllers = geometry.controllers;
	panel->planner.eight_bits = options & BIT(5);
	panel->planner.timing = &panel->timing;

	model_init(&panel->model, geometry.controllers, panel->planner.eight_bits);
	render(panel);
	resync(panel, true);

	return true;
}

static int write_once(struct device *device, int number, const u8 *bytes, size_t count)
{
	struct lcdterm_file *file = &device->files[number];

	if (!file->input.is_tty)
		return lcdterm_file_write(file, &device->stack, bytes, count);

	lcdterm_input_write(&file->input, &device->screen, bytes, count);

	return 0;
}

static void write_file(struct panel *panel, int file, u32 seed, const u8 *bytes, size_t count)
{
	int whole = write_once(&panel->whole, file, bytes, count), split = 0;
	size_t piece;

	for (; count && !split; count -= piece, bytes += piece) {
		seed = seed * 31 + *bytes;
		piece = min_t(size_t, seed % 5 + 1, count);
		split = write_once(&panel->split, file, bytes, piece);
		check_stack(&panel->split.stack);
	}
	require(whole == split, "an error depends on how the input is split");
}

static void close_file(struct device *device, int file)
{
	lcdterm_file_close(&device->files[file], &device->stack);
	open_file(device, file);
}

/* The log is not emptied, so that it overflows. */
static void log_message(struct panel *panel, const u8 *bytes, size_t count)
{
	struct lcdterm_screen *screen = &panel->whole.screen;
	struct lcdterm_display display = *screen->display;
	struct lcdterm_modes modes = screen->modes;
	struct lcdterm_log *log = &panel->log;
	size_t i;

	lcdterm_log_add(log, (const char *)bytes, count);
	require(log->length <= LCDTERM_LOG_BYTES, "the log has overflowed");
	require(!log->length || log->text[log->length - 1] == '\n', "the log ends within a line");
	for (i = 0; i < log->length; i++)
		require(log->text[i] == '\n' || !iscntrl(log->text[i]), "the log holds a control");

	lcdterm_log_show(log, screen);
	lcdterm_log_show(log, &panel->split.screen);
	/* Under entry shift, plain text shifts the display. */
	display.shift = screen->display->shift;
	require(!memcmp(&modes, &screen->modes, sizeof(modes)) &&
		!memcmp(&display, screen->display, sizeof(display)),
		"a message has changed a setting");
}

static void repair(struct panel *panel, const u8 *bytes, size_t count)
{
	u32 noise[2] = {};
	int i;

	memcpy(noise, bytes, min(count, sizeof(noise)));
	for (i = 0; i < panel->model.controllers && count; i++)
		model_upset(&panel->model.chips[i], noise[i]);
	resync(panel, false);
}

static void act(struct panel *panel, u8 action, const u8 *bytes, size_t count)
{
	int file;

	switch (action) {
	case 0x00 ... 0x7f:
		write_file(panel, action % FILES, action, bytes, count);
		break;
	case 0x80 ... 0x8f:
		close_file(&panel->whole, action % 16);
		close_file(&panel->split, action % 16);
		break;
	case 0x9e ... 0x9f:
		/* A program for each file, as chance would never start enough of them. */
		for (file = 0; file < FILES; file++)
			write_file(panel, file, action, bytes, count);
		break;
	case 0x90 ... 0x9d:
		repair(panel, bytes, count);
		break;
	case 0xa0 ... 0xbf:
		log_message(panel, bytes, count);
		break;
	default:
		store_attribute(&panel->whole.screen, action % 32, (const char *)bytes, count);
		store_attribute(&panel->split.screen, action % 32, (const char *)bytes, count);
	}
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	const u8 *end = data + size, *next;
	struct description description = {};
	static struct panel panel;

	if (size && isalpha(*data))
		check_conf((const char *)data, size);
	check_bitmap(data, size);
	check_board(data, size);

	memcpy(&description, data, min(size, sizeof(description)));
	if (!set_up(&panel, &description))
		return 0;

	for (data += sizeof(description); data < end; data = next + 1) {
		size_t count;
		u8 *text;

		next = memchr(data + 1, END_OF_RECORD, end - data - 1) ?: end;
		count = next - data - 1;

		/* On its own, so that ASan sees a read past either end. */
		text = malloc(count);
		memcpy(text, data + 1, count);
		act(&panel, *data, text, count);
		free(text);

		show(&panel, count % 4 == 3);
	}

	for (int file = 0; file < FILES; file++) {
		close_file(&panel.whole, file);
		close_file(&panel.split, file);
	}

	return 0;
}
