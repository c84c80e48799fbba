// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: pins CHIP STEP...
 *
 * Work a simulated panel's pins through libgpiod, from all low. The steps are:
 *
 *	RS=1, RW=0, E1=1, E2=1, E=1 (both), BL=1, VDD=1
 *	DB=3f	drive the data lines		DB=in	let them go
 *	+480	wait that many microseconds	read	print the data lines
 */
#include <err.h>
#include <gpiod.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <unistd.h>

#define DATA_LINES	8
#define CONTROL_LINES	6

static struct gpiod_line_bulk data, control;

static void must(int result, const char *what)
{
	if (result < 0)
		err(1, "%s", what);
}

static void claim(struct gpiod_chip *chip, struct gpiod_line_bulk *bulk, int first, int count)
{
	unsigned int offsets[DATA_LINES];
	int low[DATA_LINES] = {};

	for (int i = 0; i < count; i++)
		offsets[i] = first + i;
	must(gpiod_chip_get_lines(chip, offsets, count, bulk), "lines");
	must(gpiod_line_request_bulk_output(bulk, "pins", low), "request");
}

static void drive_data(unsigned int byte)
{
	int levels[DATA_LINES];

	for (int i = 0; i < DATA_LINES; i++)
		levels[i] = byte >> i & 1;
	if (gpiod_line_direction(data.lines[0]) == GPIOD_LINE_DIRECTION_OUTPUT)
		must(gpiod_line_set_value_bulk(&data, levels), "data");
	else
		must(gpiod_line_set_direction_output_bulk(&data, levels), "data");
}

static void print_data(void)
{
	static const char *separator = "";
	int levels[DATA_LINES], byte = 0;

	must(gpiod_line_get_value_bulk(&data, levels), "read");
	for (int i = 0; i < DATA_LINES; i++)
		byte |= levels[i] << i;
	printf("%s%02x", separator, byte);
	separator = " ";
}

/* Every line whose name starts with @prefix. */
static void set_control(const char *prefix, int level)
{
	static int levels[CONTROL_LINES];
	bool found = false;

	for (int i = 0; i < CONTROL_LINES; i++) {
		if (strncmp(gpiod_line_name(control.lines[i]), prefix, strlen(prefix)))
			continue;
		levels[i] = level;
		found = true;
	}
	if (!found)
		errx(2, "no line is called %s", prefix);
	must(gpiod_line_set_value_bulk(&control, levels), prefix);
}

static void run_step(const char *step)
{
	unsigned int number;
	char name[4];

	if (sscanf(step, "+%u", &number) == 1)
		usleep(number);
	else if (!strcmp(step, "read"))
		print_data();
	else if (!strcmp(step, "DB=in"))
		must(gpiod_line_set_direction_input_bulk(&data), step);
	else if (sscanf(step, "DB=%x", &number) == 1)
		drive_data(number);
	else if (sscanf(step, "%3[^=]=%u", name, &number) == 2)
		set_control(name, number);
	else
		errx(2, "unknown step %s", step);
}

int main(int argc, char **argv)
{
	struct gpiod_chip *chip;

	if (argc < 2)
		errx(2, "usage: pins CHIP STEP...");
	chip = gpiod_chip_open_by_label(argv[1]);
	if (!chip)
		err(1, "%s", argv[1]);

	must(prctl(PR_SET_TIMERSLACK, 1), "timer slack");
	claim(chip, &control, DATA_LINES, CONTROL_LINES);
	claim(chip, &data, 0, DATA_LINES);
	for (int i = 2; i < argc; i++)
		run_step(argv[i]);
	return 0;
}
