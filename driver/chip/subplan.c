// SPDX-License-Identifier: GPL-2.0 OR MIT
/* One controller's share of a plan, and the cheapest way to rewrite its RAM. */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "subplan.h"

void lcdterm_subplan_add(struct lcdterm_subplan *part, struct lcdterm_command command)
{
	if (part->plan) {
		part->plan->steps[part->length][part->controller] = command;
		part->plan->length = max(part->plan->length, part->length + 1);
	} else {
		part->cost_ns += lcdterm_command_cost(part->timing, command);
	}

	part->length++;
}

/* Add the instruction @address, unless the counter is there already. */
void lcdterm_subplan_seek(struct lcdterm_subplan *part, struct lcdterm_command address)
{
	if (part->address != address.byte)
		lcdterm_subplan_add(part, address);

	part->address = address.byte;
}

/*
 * Write the bytes that differ in a run of consecutive addresses from @start,
 * or all of them if @from is NULL. Nothing relies on the counter running on
 * from one line into the next, which not every clone does.
 */
static void write_run(struct lcdterm_subplan *part, struct lcdterm_command start,
		      const u8 *from, const u8 *to, int size)
{
	/* On a slow bus the two changes of RS make an address dearer than a byte. */
	bool bridge_gaps = lcdterm_timing_bus_is_slow(part->timing);
	struct lcdterm_command address = start;
	int i;

	for (i = 0; i < size; i++, address.byte++) {
		if (from && from[i] == to[i] &&
		    !(bridge_gaps && part->address == address.byte &&
		      i + 1 < size && from[i + 1] != to[i + 1]))
			continue;

		lcdterm_subplan_seek(part, address);
		lcdterm_subplan_add(part, lcdterm_cmd_write(to[i]));
		part->address = i + 1 < size ? address.byte + 1 : 0;
	}
}

static void write_difference(struct lcdterm_subplan *part, const struct lcdterm_frame *layout,
			     const struct lcdterm_ram *from, const struct lcdterm_ram *to)
{
	int size = lcdterm_frame_line_size(layout);
	int index;

	write_run(part, lcdterm_cmd_cgram_address(0), from ? from->cgram : NULL, to->cgram,
		  lcdterm_frame_cgram_size(layout));

	for (index = 0; index < lcdterm_frame_ddram_size(layout); index += size)
		write_run(part, lcdterm_ram_seek(layout, index), from ? &from->ddram[index] : NULL,
			  &to->ddram[index], size);
}

/*
 * Loading a slot changes every cell that shows it, so cells on their way to
 * other text would flash the new picture. Find the state to pass through, in
 * which they have left and the slot is not yet loaded. Returns false if there
 * are no such cells.
 */
static bool find_stopover(struct lcdterm_ram *stopover, bool tall_font,
			  const struct lcdterm_ram *from, const struct lcdterm_ram *to)
{
	int size = lcdterm_slot_size(tall_font);
	u8 left = 0, delayed = 0;
	int index, slot;

	for (index = 0; index < LCDTERM_DDRAM_SIZE; index++)
		if (from->ddram[index] != to->ddram[index])
			left |= lcdterm_code_slots(tall_font, from->ddram[index]);
	if (!left)
		return false;

	*stopover = *to;
	for (slot = 0; slot < lcdterm_slot_count(tall_font); slot++) {
		const u8 *picture = &from->cgram[slot * size];

		if ((left & BIT(slot)) && memcmp(picture, &to->cgram[slot * size], size)) {
			memcpy(&stopover->cgram[slot * size], picture, size);
			delayed |= BIT(slot);
		}
	}

	/* Cells on their way to a delayed slot wait, blank if they must leave one. */
	for (index = 0; index < LCDTERM_DDRAM_SIZE; index++) {
		u8 old = from->ddram[index], new = to->ddram[index];

		if (old != new && (lcdterm_code_slots(tall_font, new) & delayed))
			stopover->ddram[index] = lcdterm_code_slots(tall_font, old) & delayed ?
						 LCDTERM_BLANK_CODE : old;
	}

	return delayed;
}

static void write_via(struct lcdterm_subplan *part, const struct lcdterm_frame *layout,
		      const struct lcdterm_ram *from, const struct lcdterm_ram *via,
		      const struct lcdterm_ram *to)
{
	write_difference(part, layout, from, via);
	write_difference(part, layout, via, to);
}

/* Clear first, and write what is not blank. @cleared is @from after a Clear. */
static void write_after_clear(struct lcdterm_subplan *part, const struct lcdterm_frame *layout,
			      const struct lcdterm_ram *cleared, const struct lcdterm_ram *to)
{
	lcdterm_subplan_add(part, lcdterm_cmd_clear());
	/* Some clones keep their address through a Clear. */
	part->address = 0;
	if (!memcmp(cleared, to, sizeof(*to)))
		lcdterm_subplan_seek(part, lcdterm_cmd_ddram_address(0));

	write_difference(part, layout, cleared, to);
}

/* Whether a cell would go blank between two characters. */
static bool clear_would_blink(const struct lcdterm_ram *from, const struct lcdterm_ram *to)
{
	int index;

	for (index = 0; index < LCDTERM_DDRAM_SIZE; index++)
		if (from->ddram[index] != LCDTERM_BLANK_CODE &&
		    to->ddram[index] != LCDTERM_BLANK_CODE)
			return true;

	return false;
}

static struct lcdterm_subplan dry_run(const struct lcdterm_subplan *part)
{
	return (struct lcdterm_subplan) { .timing = part->timing, .address = part->address };
}

/**
 * lcdterm_subplan_write_ram() - bring one controller's RAM up to date
 * @part: gets at most %LCDTERM_REDRAW_STEPS commands
 * @from: what the controller holds, or NULL if that is not known
 * @to: what it must hold
 */
void lcdterm_subplan_write_ram(struct lcdterm_subplan *part, const struct lcdterm_frame *from,
			       const struct lcdterm_frame *to)
{
	const struct lcdterm_ram *old, *new = &to->ram[part->controller];
	struct lcdterm_subplan direct = dry_run(part), trial;
	struct lcdterm_ram via;

	if (!from) {
		write_difference(part, to, NULL, new);
		return;
	}
	old = &from->ram[part->controller];

	/* A Clear would also undo the shift. */
	if (!from->shift && !clear_would_blink(old, new)) {
		via = *old;
		memset(via.ddram, LCDTERM_BLANK_CODE, sizeof(via.ddram));
		trial = dry_run(part);
		write_after_clear(&trial, to, &via, new);
		write_difference(&direct, to, old, new);
		if (trial.cost_ns < direct.cost_ns && trial.length <= direct.length) {
			write_after_clear(part, to, &via, new);
			return;
		}
	}

	if (find_stopover(&via, to->tall_font, old, new)) {
		trial = dry_run(part);
		write_via(&trial, to, old, &via, new);
		if (trial.length <= LCDTERM_REDRAW_STEPS) {
			write_via(part, to, old, &via, new);
			return;
		}
	}

	write_difference(part, to, old, new);
}
