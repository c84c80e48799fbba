// SPDX-License-Identifier: GPL-2.0
/* Any bytes as lcdterm.conf. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../../userspace/lcdctl/attach/saved-text.h"
#include "conf.h"
#include "require.h"

#define MAX_TOKENS	32
#define LONGEST_TOKEN	40

/* Bare bytes would hardly ever spell a line that is valid. */
static const char *const tokens[] = {
	"\nlcdterm", "\nlcdterm-i2c", "\r\n\xef\xbb\xbf dtoverlay=lcdterm-i2c", "\rlcdterm",
	"\nformat=1", " # ", ",", " ", ",bus=1", ",chip = a b", ",addr=0x20", ",display_width=40",
	",display_height=4", ",display_height=1", ",buffer_width=2", ",pin_en2=1", ",pin_rw=3",
	",pin_d0=3", ",pin_rs=7", ",split_row", ",read_enable", "=off", ",rom=0t", ",mjkdz",
	",mcp23008", ",grove_v5", ",lcd1", ",lcd2", "0",
};

static void check_saving(const struct conf *conf, const struct conf_entry *entry)
{
	char words[LINE_SIZE], name[16], saved[2 * LINE_SIZE];
	struct reason reason;
	struct line again;

	memcpy(words, conf->text + entry->start, entry->end - entry->start);
	words[entry->end - entry->start] = '\0';
	snprintf(name, sizeof(name), "lcd%d", entry->number);
	line_amend(words, name, saved, sizeof(saved));

	require(line_parse(saved, &again, &reason), "a line does not parse once it is saved");
	require(again.board == entry->line.board && again.address == entry->line.address &&
		again.width == entry->line.width && again.height == entry->line.height &&
		!memcmp(again.pins, entry->line.pins, sizeof(again.pins)),
		"saving changes a line's meaning");
	require(again.number == entry->number, "saving loses a panel's number");
}

static void check_file(const char *text, size_t size)
{
	struct conf conf = { .text = (char *)text, .size = size };
	size_t end = 0;

	conf_parse(&conf);
	for (int i = 0; i < conf.count; i++) {
		const struct conf_entry *entry = &conf.entries[i];

		require(end <= entry->row_start && entry->row_start <= entry->start &&
			entry->start < entry->end && entry->end <= entry->row_end &&
			entry->row_end <= size, "an entry is outside its row");
		end = entry->row_end;

		require((!entry->valid && entry->number == UNSET) ||
			conf_find(&conf, entry->number) == entry, "two panels have one number");
		if (!entry->valid) {
			require(*entry->reason.text && !strpbrk(entry->reason.text, "\n\r\033"),
				"a bad line does not get one line of text");
			continue;
		}
		check_saving(&conf, entry);
	}
	free(conf.entries);
}

void check_conf(const char *text, size_t size)
{
	char spelt[MAX_TOKENS * LONGEST_TOKEN] = "", *end = spelt;

	check_file(text, size);
	for (size_t i = 0; i < size && i < MAX_TOKENS; i++)
		end = stpcpy(end, tokens[text[i] % (sizeof(tokens) / sizeof(*tokens))]);
	check_file(spelt, end - spelt);
}
