// SPDX-License-Identifier: GPL-2.0
/* From the start of "lcdctl popup" to the glass, over a 20x4 that is full of other text. */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench.h"

#define ROUNDS		10
#define FULL_CELL	0xff

static void run_popup(int panel)
{
	char device[16];
	pid_t popup = fork();
	int status;

	snprintf(device, sizeof(device), "lcd%d", panel);
	if (!popup)
		execlp("lcdctl", "lcdctl", "popup", "--device", device, "--for", "0.2",
		       "--bar", "50", "Volume", NULL);
	if (popup <= 0 || waitpid(popup, &status, 0) < 0 || status)
		errx(1, "lcdctl popup failed");
}

void bench_popup(int panel)
{
	int device = open_file(O_WRONLY, "/dev/lcd%d", panel);
	struct picture wanted = sim_glass(panel);
	long long slowest = 0;

	for (int row = 0; row < wanted.rows; row++)
		memset(wanted.cell[row], ' ', wanted.columns);
	memcpy(&wanted.cell[1][7], "Volume", strlen("Volume"));
	memset(wanted.cell[2], FULL_CELL, wanted.columns / 2);
	/* This fills the screen with E. */
	write_all(device, "\033#8", 3);
	sync_glass(device);

	for (int round = 0; round < ROUNDS; round++) {
		long long took = -now_ns();

		run_popup(panel);
		took += sim_counter(panel, "last_strobe_ns");
		expect_glass(panel, &wanted);
		if (took > slowest)
			slowest = took;
		sleep_ms(400);
	}
	figure("glass_ns", slowest);
}
