// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: torment DEVICE SYSFS SIMULATOR FAULTS SEED
 *
 * Inject random faults into a 40x4 while random text is on its way. After each, ask for
 * one repair, and hold the simulated glass against a model of what was written.
 */
#include <err.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define ROWS		4
#define COLUMNS		40
#define CONTROLLERS	2
#define GLYPHS		8
#define GLYPH_ROWS	8
#define CGRAM_SIZE	(GLYPHS * GLYPH_ROWS)

static struct {
	unsigned char cells[ROWS][COLUMNS];
	unsigned char cgram[CGRAM_SIZE];
	int row, column, shift;
} model;

static int device, shift_file, repair_file, fault_file, simulator;
static char last_fault[64];
static int round_number;

static int pick(int limit)
{
	return random() % limit;
}

static int open_in(int directory, const char *name, int flags)
{
	int fd = openat(directory, name, flags);

	if (fd < 0)
		err(1, "%s", name);
	return fd;
}

static void put(int fd, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	if (vdprintf(fd, format, args) < 0)
		err(1, "fault %d (%s): writing '%s'", round_number, last_fault, format);
	va_end(args);
}

static void define_glyph(int slot)
{
	char hex[2 * GLYPH_ROWS + 1];

	for (int i = 0; i < GLYPH_ROWS; i++) {
		model.cgram[slot * GLYPH_ROWS + i] = pick(32);
		sprintf(&hex[2 * i], "%02x", model.cgram[slot * GLYPH_ROWS + i]);
	}
	put(device, "\033[LG%d%s;", slot, hex);
}

/* The text stops short of the last column, and so never wraps. */
static void write_text(void)
{
	int length, start = pick(COLUMNS - 1);
	char text[COLUMNS + 16];

	model.row = pick(ROWS);
	length = sprintf(text, "\033[%d;%dH", model.row + 1, start + 1);
	model.column = start + 1 + pick(COLUMNS - 1 - start);
	for (int i = start; i < model.column; i++) {
		model.cells[model.row][i] = pick(8) ? 'A' + pick(26) : pick(GLYPHS);
		text[length++] = model.cells[model.row][i];
	}
	if (write(device, text, length) != length)
		err(1, "write");
}

static void clear_screen(void)
{
	memset(model.cells, ' ', sizeof(model.cells));
	model.row = 0;
	model.column = 0;
	model.shift = 0;
	put(device, "\f");
}

static void change_something(void)
{
	int choice = pick(20);

	if (choice == 0)
		clear_screen();
	else if (choice < 4)
		define_glyph(pick(GLYPHS));
	else
		write_text();
}

static void inject_fault(void)
{
	static const char * const targets[] = { "1", "2", "all" };
	static const struct {
		const char *format;
		int limits[2];
	} faults[] = {
		{ "%s stray %d %d", { 2, 16 } },
		{ "%s lose %d", { 4, 1 } },
		{ "%s ddram %d %d", { 128, 256 } },
		{ "%s cgram %d %d", { CGRAM_SIZE, 256 } },
		{ "%s instruction %d", { 64, 1 } },
		{ "%s shift %d", { 80, 1 } },
		{ "%s address %d", { 128, 1 } },
		{ "%s scramble %d", { 1000, 1 } },
		{ "%s dip", { 1, 1 } },
	};
	int kind = pick(sizeof(faults) / sizeof(*faults)), target = pick(3);
	int first = pick(faults[kind].limits[0]), second = pick(faults[kind].limits[1]);

	/* To lose no strobe would be no fault. */
	first += !!strstr(faults[kind].format, "lose");
	sprintf(last_fault, faults[kind].format, targets[target], first, second);
	put(fault_file, "%s", last_fault);
}

static void expect(const char *name, const char *expected)
{
	int fd = open_in(simulator, name, O_RDONLY);
	char seen[1024] = "";

	if (read(fd, seen, sizeof(seen) - 1) < 0)
		err(1, "%s", name);
	close(fd);
	if (strcmp(seen, expected))
		errx(1, "after fault %d (%s), %s should be\n%sbut is\n%s", round_number,
		     last_fault, name, expected, seen);
}

static void check_panel(void)
{
	char text[1024], *end = text;

	for (int row = 0; row < ROWS; row++)
		for (int i = 0; i < COLUMNS; i++)
			end += sprintf(end, "%02x%c", model.cells[row][(i + model.shift) % COLUMNS],
				       i + 1 < COLUMNS ? ' ' : '\n');
	expect("glass", text);

	end = text;
	for (int i = 0; i < CONTROLLERS * CGRAM_SIZE; i++)
		end += sprintf(end, "%02x%c", model.cgram[i % CGRAM_SIZE],
			       (i + 1) % CGRAM_SIZE ? ' ' : '\n');
	expect("cgram", text);

	sprintf(text, "%d %d underline\n", model.row,
		(model.column + COLUMNS - model.shift) % COLUMNS);
	expect("cursor", text);
}

static void run_round(void)
{
	model.shift = pick(4) ? model.shift : pick(COLUMNS);
	put(shift_file, "%d", model.shift);

	/* A row takes 2.5 ms to send, so the fault often lands in the middle of one. */
	change_something();
	usleep(pick(2000));
	inject_fault();
	for (int writes = pick(3); writes; writes--)
		change_something();

	/* The noise is over before the repair: strobes that were still to be lost are not. */
	fsync(device);
	put(fault_file, "all lose 0");
	put(repair_file, "1");
	check_panel();
}

int main(int argc, char **argv)
{
	int sysfs;

	if (argc != 6)
		errx(2, "usage: torment DEVICE SYSFS SIMULATOR FAULTS SEED");
	device = open_in(AT_FDCWD, argv[1], O_WRONLY);
	sysfs = open_in(AT_FDCWD, argv[2], O_DIRECTORY);
	simulator = open_in(AT_FDCWD, argv[3], O_DIRECTORY);
	shift_file = open_in(sysfs, "shift", O_WRONLY);
	repair_file = open_in(sysfs, "repair", O_WRONLY);
	fault_file = open_in(simulator, "fault", O_WRONLY);
	srandom(atoi(argv[5]));

	clear_screen();
	put(device, "\033[?25h");
	for (int slot = 0; slot < GLYPHS; slot++)
		define_glyph(slot);
	for (; round_number < atoi(argv[4]); round_number++)
		run_round();
	printf("%d faults mended\n", round_number);
	return 0;
}
