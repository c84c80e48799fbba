// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../glyph/bitmap.h"
#include "../input.h"
#include "../panel.h"
#include "commands.h"

#define MAX_SOURCE	(1024 * 1024)

enum { OPTION_NAME = FIRST_LONG_OPTION, OPTION_SHOW, OPTION_FREE };

struct slots {
	int first;
	int count;
};

static struct slots parse_slots(char *text)
{
	char *dash = *text ? strchr(text + 1, '-') : NULL;
	struct slots slots = { .count = 1 };

	if (dash)
		*dash = '\0';
	slots.first = parse_integer("the slot", text, 0, PANEL_SLOTS - 1);
	if (dash)
		slots.count += parse_integer("the last slot", dash + 1, slots.first,
					     PANEL_SLOTS - 1) - slots.first;
	return slots;
}

/* Asking for the last of @slots finds out whether the panel's font has them all. */
static struct panel find_panel_with(struct slots slots)
{
	int last = slots.first + (slots.count ?: 1) - 1;
	unsigned char rows[LCDTERM_GLYPH_SIZE];
	struct panel panel = panel_find();

	panel_need(&panel, lcdterm_get_glyph(panel.lcd, last, rows));
	return panel;
}

static bool has_tall_font(const struct panel *panel)
{
	return !strcmp(panel_get(panel, "font"), "5x11");
}

/* In a form that can be read back. */
static void print_art(int slot, const struct bitmap *bitmap)
{
	printf("// slot %d%s\n", slot, bitmap->height ? "" : " is free");
	for (int row = 0; row < bitmap->height; row++) {
		for (int bit = BITMAP_WIDTH - 1; bit >= 0; bit--)
			putchar(bitmap->rows[row] >> bit & 1 ? '#' : '.');
		putchar('\n');
	}
}

static void show_slots(struct slots slots)
{
	struct panel panel = find_panel_with(slots);

	if (!slots.count)
		slots.count = has_tall_font(&panel) ? PANEL_SLOTS / 2 : PANEL_SLOTS;
	for (int slot = slots.first; slot < slots.first + slots.count; slot++) {
		struct bitmap bitmap;

		bitmap.height = panel_need(&panel, lcdterm_get_glyph(panel.lcd, slot, bitmap.rows));
		print_art(slot, &bitmap);
	}
	lcdterm_close(panel.lcd);
}

static void free_slots(struct slots slots)
{
	struct panel panel = find_panel_with(slots);

	for (int i = 0; i < slots.count; i++)
		panel_need(&panel, lcdterm_set_glyph(panel.lcd, slots.first + i, NULL, 0));
	lcdterm_close(panel.lcd);
}

static void define_slots(const struct bitmap *bitmaps, int count)
{
	struct panel panel = find_panel_with((struct slots){ bitmaps[count - 1].slot, 1 });
	int height = has_tall_font(&panel) ? BITMAP_TALL : BITMAP_SHORT;

	for (int i = 0; i < count; i++) {
		if (bitmaps[i].height <= height)
			continue;
		if (panel.rows > 1)
			die("a glyph of 11 rows needs a one-row panel; draw 8 for lcd%d",
			    panel.number);
		die("a glyph of 11 rows needs the tall font.\n"
		    "Switch with: lcdctl set -d lcd%d font=5x11", panel.number);
	}
	for (int i = 0; i < count; i++)
		panel_need(&panel, lcdterm_set_glyph(panel.lcd, bitmaps[i].slot, bitmaps[i].rows,
						     height));
	lcdterm_close(panel.lcd);
}

/* Returns how many there are, of which the first BITMAP_MOST are stored. */
static int read_glyphs(const char *path, const char *encoding, const char *array,
		       struct bitmap *bitmaps)
{
	wchar_t *text = resize(NULL, MAX_SOURCE * sizeof(*text));
	struct bitmap_source source = { .array = array };
	struct reason reason;
	struct input in;
	int count;

	input_open(&in, path, encoding);
	while (input_read(&in)) {
		if (source.length + in.length > MAX_SOURCE)
			die("%s is too long for a glyph; give just the array or the art", in.name);
		wmemcpy(text + source.length, in.text, in.length);
		source.length += in.length;
	}
	input_close(&in);

	source.file = in.name;
	source.text = text;
	count = bitmap_parse(&source, bitmaps, &reason);
	free(text);
	if (!count)
		die("%s", reason.text);
	return count;
}

static int by_slot(const void *one, const void *other)
{
	return ((const struct bitmap *)one)->slot - ((const struct bitmap *)other)->slot;
}

static bool own_slots_fit(struct slots slots, const struct bitmap *bitmaps, int count)
{
	unsigned int free = ((1U << slots.count) - 1) << slots.first;

	for (int i = 0; i < count; i++) {
		if (bitmaps[i].slot == BITMAP_NO_SLOT || !(free & 1U << bitmaps[i].slot))
			return false;
		free &= ~(1U << bitmaps[i].slot);
	}
	return true;
}

/* Gives each glyph one of @slots, and leaves them in that order. */
static void assign_slots(struct slots slots, struct bitmap *bitmaps, int count)
{
	if (count > BITMAP_MOST)
		die("there are %d glyphs, and a panel holds %d; pick an array with --name",
		    count, BITMAP_MOST);
	if (own_slots_fit(slots, bitmaps, count)) {
		qsort(bitmaps, count, sizeof(*bitmaps), by_slot);
		return;
	}

	if (count > slots.count)
		die("there are %d glyphs; give slots such as 0-%d, or pick one with --name",
		    count, count - 1);
	if (count < slots.count)
		die("%d slots need as many glyphs, not %d", slots.count, count);
	if (bitmaps->slot != BITMAP_NO_SLOT)
		warnx("the file's own slot numbers do not fit; filling from slot %d, in its order",
		      slots.first);
	for (int i = 0; i < count; i++)
		bitmaps[i].slot = slots.first + i;
}

static void run_glyph(int argc, char **argv)
{
	const char *path = "-", *encoding = NULL, *array = NULL;
	struct bitmap bitmaps[BITMAP_MOST];
	struct slots slots = {};
	int option, action = 0;

	while ((option = next_option(&glyph_command, argc, argv))) {
		if (option == 'e')
			encoding = optarg;
		else if (option == OPTION_NAME)
			array = optarg;
		else if (action && action != option)
			die_usage("give only one of --show, --free and --dry-run");
		else
			action = option;
	}

	if (optind < argc)
		slots = parse_slots(argv[optind++]);
	else if (action != OPTION_SHOW)
		die_usage("which slot, 0 to 7? See 'lcdctl glyph --help'");
	if (optind < argc && action != OPTION_SHOW && action != OPTION_FREE)
		path = argv[optind++];
	expect_no_more_arguments(&glyph_command, argc, argv);

	if (action == OPTION_SHOW) {
		show_slots(slots);
	} else if (action == OPTION_FREE) {
		free_slots(slots);
	} else {
		int count = read_glyphs(path, encoding, array, bitmaps);

		assign_slots(slots, bitmaps, count);
		if (action != 'n')
			define_slots(bitmaps, count);
		for (int i = 0; action == 'n' && i < count; i++)
			print_art(bitmaps[i].slot, &bitmaps[i]);
	}
}

static const struct option options[] = {
	{ "name", required_argument, NULL, OPTION_NAME },
	{ "show", no_argument, NULL, OPTION_SHOW },
	{ "free", no_argument, NULL, OPTION_FREE },
	{ "dry-run", no_argument, NULL, 'n' },
	ENCODING_OPTION,
	DEVICE_OPTION,
	HELP_OPTION,
	{}
};

const struct command glyph_command = {
	.name = "glyph",
	.summary = "define your own characters",
	.help = "Usage: lcdctl glyph [OPTION]... SLOTS [FILE]\n"
		"       lcdctl glyph --show [SLOTS]\n"
		"       lcdctl glyph --free SLOTS\n"
		"Read the pictures of custom characters (glyphs) from FILE or standard input, and\n"
		"put them in the panel's slots. SLOTS is 0 to 7, or a range such as 0-3 for a\n"
		"file with four glyphs. To print the glyph in slot N, write the byte N.\n"
		"If the file has slot numbers and all are in SLOTS, each glyph keeps its number.\n\n"
		"A glyph is 5 pixels wide and 8 rows high, or 11 with the 5x11 font. Give rows\n"
		"of text art, such as .#.#. or a spreadsheet's cells, or an array in the usual\n"
		"languages: { B01010, 0x1f, ... }, [10, 31, ...], YAML, or 000a1f1f0e040000.\n\n"
		"      --name ARRAY     take only this array, or this section of a configuration\n"
		"      --show           draw what the slots hold\n"
		"      --free           give the slots back to the driver\n"
		ENCODING_HELP
		"  -n, --dry-run        draw what was read, with no panel\n"
		DEVICE_HELP
		"\nExample: lcdctl glyph 1 heart.txt; printf 'I \\001 LCDs' > /dev/lcd0\n",
	.options = options,
	.run = run_glyph,
};
