// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Which Unicode characters each character ROM can show. */

#include <linux/bits.h>
#include <linux/bsearch.h>
#include <linux/errno.h>
#include <linux/kernel.h>

#include "charset.h"
#include "charset_table.h"

static int compare_run(const void *key, const void *element)
{
	const struct variant_run *run = element;
	u32 ch = *(const u32 *)key;

	return ch < run->first ? -1 : ch - run->first >= run->count;
}

u32 lcdterm_plain_form(u32 ch)
{
	const struct variant_run *run;

	if (ch < variant_runs[0].first)
		return ch;

	run = bsearch(&ch, variant_runs, ARRAY_SIZE(variant_runs), sizeof(*variant_runs),
		      compare_run);

	return run ? run->plain + (ch - run->first) * run->step : ch;
}

static int compare_mapping(const void *key, const void *element)
{
	const struct rom_mapping *mapping = element;
	u32 ch = *(const u32 *)key;

	return ch < mapping->ch ? -1 : ch > mapping->ch;
}

static const struct rom_mapping *find_mapping(u32 ch)
{
	ch = lcdterm_plain_form(ch);

	return bsearch(&ch, rom_mappings, ARRAY_SIZE(rom_mappings),
		       sizeof(*rom_mappings), compare_mapping);
}

int lcdterm_rom_code(enum lcdterm_rom rom, u32 ch)
{
	unsigned int table = rom_tables[rom];
	const struct rom_mapping *mapping;

	/* Nearly all text is ASCII, and nearly all ASCII is its own code. */
	if (ch >= ' ' && ch <= '~' && rom_chars[table][ch] == ch)
		return ch;

	mapping = find_mapping(ch);
	if (!mapping || !(mapping->exact & BIT(table)))
		return -ENOENT;

	return mapping->code[table];
}

u8 lcdterm_rom_stand_in(enum lcdterm_rom rom, u32 ch)
{
	const struct rom_mapping *mapping = find_mapping(ch);

	return mapping ? mapping->code[rom_tables[rom]] : LCDTERM_NO_STAND_IN;
}

u32 lcdterm_rom_char(enum lcdterm_rom rom, u8 code)
{
	return rom_chars[rom_tables[rom]][code];
}
