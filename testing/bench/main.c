// SPDX-License-Identifier: GPL-2.0
/* lcdbench: run one scenario on the emulated Pi and print "LABEL.NAME VALUE" lines. */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bench.h"

static const char usage[] =
	"usage: lcdbench LABEL PANEL frames DEVICE all|digits|none SETTLE_MS\n"
	"       lcdbench LABEL PANEL lcdproc all|digits|none SETTLE_MS\n"
	"       lcdbench LABEL PANEL idle\n"
	"       lcdbench LABEL PANEL outrun DEVICE\n"
	"       lcdbench LABEL PANEL many COUNT\n"
	"       lcdbench LABEL PANEL footprint COUNT\n"
	"       lcdbench LABEL PANEL board-footprint I2C_CLIENT\n"
	"       lcdbench LABEL PANEL windows beneath|top\n"
	"       lcdbench LABEL PANEL window-footprint\n"
	"       lcdbench LABEL PANEL scroll|keys|popup";

static const char *label;

void figure(const char *name, long long value)
{
	printf("%s.%s %lld\n", label, name, value);
}

void expect_glass(int panel, const struct picture *wanted)
{
	struct picture glass = sim_glass(panel);

	if (memcmp(&glass, wanted, sizeof(glass)))
		errx(1, "%s: the glass does not show the frame, but\n%s", label,
		     sim_file(panel, "text"));
}

int main(int argc, char **argv)
{
	const char *scenario;
	int panel;

	if (argc < 4)
		errx(2, "%s", usage);
	label = argv[1];
	panel = atoi(argv[2]);
	scenario = argv[3];

	if (!strcmp(scenario, "frames") && argc == 7)
		bench_frames(device_sink(panel, open_file(O_WRONLY, "%s", argv[4])), argv[5],
			     atoi(argv[6]));
	else if (!strcmp(scenario, "lcdproc") && argc == 6)
		bench_frames(lcdproc_sink(panel), argv[4], atoi(argv[5]));
	else if (!strcmp(scenario, "idle"))
		bench_idle(panel);
	else if (!strcmp(scenario, "outrun") && argc == 5)
		bench_outrun(device_sink(panel, open_file(O_WRONLY, "%s", argv[4])));
	else if (!strcmp(scenario, "many") && argc == 5)
		bench_many(panel, atoi(argv[4]));
	else if (!strcmp(scenario, "footprint") && argc == 5)
		bench_footprint(panel, atoi(argv[4]));
	else if (!strcmp(scenario, "board-footprint") && argc == 5)
		bench_board_footprint(panel, argv[4]);
	else if (!strcmp(scenario, "windows") && argc == 5)
		bench_windows(panel, argv[4]);
	else if (!strcmp(scenario, "window-footprint"))
		bench_window_footprint(panel);
	else if (!strcmp(scenario, "scroll"))
		bench_scroll(panel);
	else if (!strcmp(scenario, "keys"))
		bench_keys(panel);
	else if (!strcmp(scenario, "popup"))
		bench_popup(panel);
	else
		errx(2, "%s", usage);
	return 0;
}
