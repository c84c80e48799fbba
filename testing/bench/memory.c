// SPDX-License-Identifier: GPL-2.0
/*
 * Kernel memory, from the allocators' trace events. Unlike sizeof, they include
 * the rounding up, and all that the driver core, sysfs and gpiolib keep for us.
 * scenarios.sh chooses the events.
 */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bench.h"

#define TRACING		"/sys/kernel/tracing/"
#define PAGE_BYTES	4096
#define MAX_BLOCKS	4096
/* Some blocks are freed only after a grace period, and lazily at that. */
#define RCU_SETTLE_MS	11000

static struct block {
	unsigned long long address;
	long bytes;
	bool for_others;
} blocks[MAX_BLOCKS];

static int block_count;
static struct memory_use use;
/* Kept open, as opening it allocates. */
static int tracing_on;
/* The task that is in one of the kernel's calls that make an LED or an input device, or "". */
static char making_others[32];

static void note_free(unsigned long long address)
{
	for (int i = 0; i < block_count; i++) {
		if (blocks[i].address == address) {
			use.held -= blocks[i].bytes;
			blocks[i] = blocks[--block_count];
			return;
		}
	}
}

static void note_allocation(unsigned long long address, long bytes, bool for_others)
{
	/* Frees in bulk are not traced, but an address that comes again was freed. */
	note_free(address);
	if (block_count == MAX_BLOCKS)
		errx(1, "the kernel holds more than %d new blocks", MAX_BLOCKS);
	blocks[block_count++] = (struct block){ address, bytes, for_others };
	use.held += bytes;
	if (use.held > use.peak)
		use.peak = use.held;
}

static unsigned long long field(const char *event, const char *name, int base)
{
	const char *found = strstr(event, name);

	if (!found)
		errx(1, "no%s in %s", name, event);
	return strtoull(found + strlen(name), NULL, base);
}

static void note_event(const char *event)
{
	char task[sizeof(making_others)];
	bool for_others;

	if (sscanf(event, " %31[^[]", task) != 1)
		errx(1, "no task in %s", event);
	for_others = !strcmp(task, making_others);

	if (strstr(event, ": enter_"))
		memcpy(making_others, task, sizeof(task));
	else if (strstr(event, ": leave_"))
		making_others[0] = '\0';
	else if (strstr(event, " bytes_alloc="))
		note_allocation(field(event, " ptr=", 16), field(event, " bytes_alloc=", 10),
				for_others);
	else if (strstr(event, ": mm_page_free: "))
		note_free(field(event, " pfn=", 16));
	else if (!strstr(event, ": mm_page_alloc: "))
		note_free(field(event, " ptr=", 16));
	/* Compound pages are slabs, whose objects are counted, or this program's own. */
	else if (!strstr(event, "__GFP_COMP"))
		note_allocation(field(event, " pfn=", 16),
				PAGE_BYTES << field(event, " order=", 10), for_others);
}

static void read_trace(void)
{
	FILE *trace = fopen(TRACING "trace", "r");
	char event[512];

	if (!trace)
		err(1, TRACING "trace");
	while (fgets(event, sizeof(event), trace)) {
		long kept, written;

		if (event[0] != '#')
			note_event(event);
		else if (sscanf(event, "# entries-in%*s %ld/%ld", &kept, &written) == 2 &&
			 kept != written)
			errx(1, "the trace has overflowed");
	}
	fclose(trace);
}

void memory_watch(void)
{
	if (!tracing_on)
		tracing_on = open_file(O_WRONLY, TRACING "tracing_on");
	write_file(TRACING "trace", "");
	sleep_ms(RCU_SETTLE_MS);
	use.peak = use.held;
	write_all(tracing_on, "1", 1);
}

struct memory_use memory_pause(void)
{
	sleep_ms(RCU_SETTLE_MS);
	write_all(tracing_on, "0", 1);
	read_trace();
	return use;
}

static void print_footprint(int panels)
{
	long held = memory_pause().held, others = 0;

	if (making_others[0])
		errx(1, "the trace lacks the end of a call by %s", making_others);
	for (int i = 0; i < block_count; i++)
		others += blocks[i].for_others ? blocks[i].bytes : 0;
	figure("panel_bytes", (held - others) / panels);
	figure("others_bytes", others / panels);
}

/* Several panels, because the kernel's tables of numbers grow in steps. */
void bench_footprint(int first_panel, int count)
{
	memory_watch();
	for (int panel = first_panel; panel < first_panel + count; panel++) {
		lcdterm_bind(panel);
		sync_glass(open_file(O_WRONLY, "/dev/lcd%d", panel));
	}
	print_footprint(count);
}

void bench_board_footprint(int panel, const char *client)
{
	memory_watch();
	write_file("/sys/bus/i2c/drivers_probe", client);
	sync_glass(open_file(O_WRONLY, "/dev/lcd%d", panel));
	print_footprint(1);
}

/* With the open file that each needs. */
void bench_window_footprint(int panel)
{
	memory_watch();
	for (int i = 0; i < MAX_WINDOWS; i++) {
		int fd = open_file(O_WRONLY, "/dev/lcd%d", panel);

		write_all(fd, "\033[>w", 4);
		sync_glass(fd);
	}
	figure("window_bytes", memory_pause().held / MAX_WINDOWS);
}
