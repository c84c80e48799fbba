// SPDX-License-Identifier: GPL-2.0
/* Which board a program is shown. It is put in an overlay's words, so that spec/ has the rules. */
#include <fnmatch.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

#include "../attach/configfs.h"
#include "../cli.h"
#include "../host/tree.h"
#include "../panel.h"
#include "../spec/line.h"
#include "../spec/size.h"
#include "../sysfile.h"
#include "choose.h"

#define OVERLAY		"lcdterm-i2c"
#define DEVICE		PANEL_PATH "/device"

/* Where a panel's properties are: a node of the device tree, or a folder in configfs. */
struct source {
	char node[PATH_MAX];
	char *key;
};

static __printf(2, 3) void add(char text[LINE_SIZE], const char *format, ...)
{
	va_list rest;

	va_start(rest, format);
	vsnprintf(text + strlen(text), LINE_SIZE - strlen(text), format, rest);
	va_end(rest);
}

static const char *text_of(const struct source *source, const char *property)
{
	return source->key ? sysfile_read(CONFIGFS_ROOT "/%s/%s", source->key, property) :
			     sysfile_read("%s/%s", source->node, property);
}

/* Adds the @word for @property, if the panel has it. In a device tree, a flag has no value. */
static void copy(char *text, const struct source *source, const char *property, const char *word)
{
	char path[2 * PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", source->node, property);
	if (source->key && *text_of(source, property))
		add(text, ",%s=%s", word, text_of(source, property));
	else if (!source->key && !access(path, F_OK))
		add(text, ",%s=%lld", word, llabs(tree_number(source->node, property)));
}

int real_number(const struct lcdterm *lcd)
{
	/* A virtual panel is in a folder of its own. */
	return fnmatch("/dev/*", lcdterm_name(lcd), FNM_PATHNAME) ? UNSET : lcdterm_number(lcd);
}

/* The first that fits has its chip's usual pins. An I2C client is named by its "compatible". */
static const struct board *own_board(const struct source *source, int number)
{
	for (const struct board *board = boards; board < boards + BOARDS; board++) {
		const char *name = strchr(chip_drivers[board->chip].compatible, ',') + 1;

		if (board->chip <= CHIP_AIP31068 &&
		    !strcmp(name, sysfile_read(DEVICE "/name", number)) &&
		    !strcmp(board->light ?: "", text_of(source, "lcdterm,light")))
			return board;
	}
	return NULL;
}

/* Returns its bus, or UNSET if it is none of the boards that can be stood in for. */
static int add_own_board(char *text, const struct source *source, int number)
{
	const struct board *board = own_board(source, number);
	char path[PATH_MAX], device[PATH_MAX];
	unsigned int bus, address;

	snprintf(path, sizeof(path), DEVICE, number);
	if (!board || !realpath(path, device) ||
	    sscanf(basename(device), "%u-%x", &bus, &address) != 2)
		return UNSET;

	add(text, "%s,addr=%u", board->parameters, address);
	for (int signal = 0; signal < SIGNALS; signal++)
		if (signals[signal].property)
			copy(text, source, signals[signal].property, signals[signal].parameter);
	copy(text, source, "lcdterm,backlight-active-low", "bl_active_low");
	return bus;
}

static void add_words(char *text, const char *words, bool drops_e2)
{
	const char *e2 = signals[SIGNAL_E2].parameter;
	char copied[LINE_SIZE];

	snprintf(copied, sizeof(copied), "%s", words);
	for (char *rest = copied, *word; (word = strsep(&rest, ","));)
		/* The overlay has no word for its usual board. */
		if (strcmp(word, OVERLAY) && strcmp(word, "pcf8574") &&
		    !(drops_e2 && !strncmp(word, e2, strlen(e2))))
			add(text, ",%s", word);
}

static bool parse(const char *size, const char *words, struct line *line, struct reason *reason)
{
	char text[LINE_SIZE] = OVERLAY;

	add(text, "%s%s", size, words);
	return line_parse(text, line, reason);
}

/* A window cuts the panel's rows short, unless that would bring in a second controller. */
static void add_size(char *text, struct lcdterm *lcd, const struct source *source, bool is_own)
{
	struct lcdterm *whole;

	if (lcdterm_open_panel(lcd, &whole))
		die("%s", lcdterm_error(lcd));
	if (is_own || !size_needs_two_controllers(lcdterm_columns(whole), lcdterm_rows(whole)))
		lcd = whole;
	add(text, ",display_width=%d,display_height=%d", lcdterm_columns(lcd), lcdterm_rows(lcd));
	if (lcd == whole) {
		copy(text, source, "internal-buffer-width", "buffer_width");
		copy(text, source, "sitronix,split-row", "split_row");
	}
	lcdterm_close(whole);
}

int choose_board(struct lcdterm *lcd, const char *words, struct line *line)
{
	char size[LINE_SIZE] = "", board[LINE_SIZE] = "", *end;
	int number = real_number(lcd), bus = UNSET;
	struct source source = {};
	/* So that one command suits every panel, a second E that is not needed leads nowhere. */
	bool drops_e2 = words && strstr(words, signals[SIGNAL_E2].parameter) &&
			!size_needs_two_controllers(lcdterm_columns(lcd), lcdterm_rows(lcd));
	struct reason reason;

	snprintf(source.node, sizeof(source.node), DEVICE "/of_node", number);
	if (number != UNSET && access(source.node, F_OK))
		source.key = configfs_find(number);
	if (words)
		add_words(board, words, drops_e2);
	else
		bus = add_own_board(board, &source, number);
	add_size(size, lcd, &source, bus != UNSET);
	free(source.key);

	/* A board that cannot carry two controllers has the upper one. */
	if (!parse(size, board, line, &reason) &&
	    !parse(",display_width=40,display_height=2", board, line, &reason))
		die_usage("%s: %s", words ? "--board" : "the panel's board", reason.text);
	if (line->board->chip > CHIP_AIP31068)
		die_usage("--board: lcdctl cannot stand in for %s", line->board->name);
	if (drops_e2 && line->pins[SIGNAL_RW] == UNSET)
		line->pins[SIGNAL_RW] = BACKPACK_PINS;
	if (!strstr(board, ",addr="))
		line->address = UNSET;
	if (!*line->where)
		return bus;
	bus = strtol(line->where, &end, 10);
	if (*end || bus < 0)
		die_usage("--board: bus must be the N of /dev/i2c-N, not '%s'", line->where);
	return bus;
}
