/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BENCH_H
#define BENCH_H

#include <stdbool.h>

#include "../pi/panel.h"

#define MAX_ROW_BYTES	(MAX_COLUMNS + 32)
#define MAX_WINDOWS	16

/* Whoever draws the frames on a panel, and the language that it takes them in. */
struct sink {
	int panel, fd;
	int (*encode_row)(char *bytes, const struct picture *picture, int row);
	/* It draws at the ticks of its own clock, not when it is written to. */
	bool ticks;
};

struct sink device_sink(int panel, int fd);
struct sink lcdproc_sink(int panel);

/* The processor's busy time so far. */
long long cpu_ns(void);

/* Print one figure, for the report to pick up. */
void figure(const char *name, long long value);

/* End the program unless the simulated glass shows @wanted. */
void expect_glass(int panel, const struct picture *wanted);

/* The scenarios. */
void bench_frames(struct sink sink, const char *change, int settle_ms);
void bench_windows(int panel, const char *where);
void bench_outrun(struct sink sink);
void bench_idle(int panel);
void bench_many(int first_panel, int count);
void bench_footprint(int first_panel, int count);
void bench_board_footprint(int panel, const char *client);
void bench_window_footprint(int panel);
void bench_scroll(int panel);
void bench_keys(int panel);
void bench_popup(int panel);

/* Bytes that the kernel has allocated under watch: still held, and at most in this spell. */
struct memory_use {
	long held, peak;
};

void memory_watch(void);
struct memory_use memory_pause(void);

#endif
