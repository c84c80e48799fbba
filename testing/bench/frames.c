// SPDX-License-Identifier: GPL-2.0
/* The scenarios that send whole screens. */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bench.h"

#define FRAMES		10
#define MAX_PANELS	8
#define MANY_SETTLE_MS	50
#define OUTRUN_MS	300
#define WINDOW_SETTLE_MS	20

struct frame {
	struct sink sink;
	struct picture picture;
	char bytes[MAX_ROWS * MAX_ROW_BYTES];
	size_t length;
};

static void encode(struct frame *frame)
{
	const struct picture *picture = &frame->picture;

	frame->length = 0;
	for (int row = 0; row < picture->rows; row++)
		frame->length += frame->sink.encode_row(frame->bytes + frame->length, picture, row);
}

/* A random letter in each cell, never the one that was there. */
static void change_all(struct frame *frame)
{
	for (int row = 0; row < frame->picture.rows; row++) {
		for (int column = 0; column < frame->picture.columns; column++) {
			unsigned char *cell = &frame->picture.cell[row][column];

			*cell = 'a' + (*cell % 'a' + 1 + random() % 25) % 26;
		}
	}
	encode(frame);
}

/* Each of the first cells is covered by a window with a dot in it. */
static void change_all_beneath(struct frame *frame)
{
	change_all(frame);
	memset(frame->picture.cell[0], '.', MAX_WINDOWS);
}

/* As a clock's seconds go from 09 to 10. */
static void change_digits(struct frame *frame)
{
	unsigned char *digits = &frame->picture.cell[1][6];

	memcpy(digits, digits[0] == '0' ? "10" : "09", 2);
	encode(frame);
}

static void send(const struct frame *frame)
{
	write_all(frame->sink.fd, frame->bytes, frame->length);
}

/* Put a first picture on the glass, for the measured ones to differ from. */
static void start(struct frame *frame, struct sink sink, int settle_ms)
{
	frame->sink = sink;
	frame->picture = sim_glass(sink.panel);
	memset(frame->picture.cell, 0, sizeof(frame->picture.cell));
	change_all(frame);
	send(frame);
	sleep_ms(settle_ms + 200);
	expect_glass(sink.panel, &frame->picture);
}

static long long last_strobe(const struct frame *frames, int count)
{
	long long last = 0;

	for (int i = 0; i < count; i++) {
		long long strobe = sim_counter(frames[i].sink.panel, "last_strobe_ns");

		if (strobe > last)
			last = strobe;
	}
	return last;
}

/* It sleeps rather than call fsync(), which might hurry a driver that dawdles. */
static void measure(struct frame *frames, int count, void (*change)(struct frame *), int settle_ms)
{
	int panel = frames->sink.panel;
	long long calls = -sim_counter(panel, "gpio_calls");
	long long bus = -sim_counter(panel, "i2c_busy_ns");
	long long glass = 0, drawing = 0, writer = 0, cpu = 0;

	for (int round = 0; round < FRAMES; round++) {
		long long begin, end;

		for (int i = 0; i < count; i++)
			change(&frames[i]);

		cpu -= cpu_ns();
		begin = now_ns();
		for (int i = 0; i < count; i++)
			send(&frames[i]);
		writer += now_ns() - begin;
		sleep_ms(settle_ms);
		cpu += cpu_ns();

		end = last_strobe(frames, count);
		if (end > begin)
			glass += end - begin;
		if (frames->sink.ticks)
			drawing += end - sim_first_write(panel, begin);
		for (int i = 0; i < count; i++)
			expect_glass(frames[i].sink.panel, &frames[i].picture);
	}
	calls += sim_counter(panel, "gpio_calls");
	bus += sim_counter(panel, "i2c_busy_ns");

	figure("glass_ns", glass / FRAMES);
	if (frames->sink.ticks)
		figure("drawing_ns", drawing / FRAMES);
	figure("bus_ns", bus / FRAMES);
	figure("write_ns", writer / FRAMES);
	figure("cpu_ns", cpu / FRAMES);
	/* Rounded up, so that 0 means none at all. */
	figure("gpio_calls", (calls + FRAMES - 1) / FRAMES);
}

void bench_frames(struct sink sink, const char *change, int settle_ms)
{
	struct frame frame;

	start(&frame, sink, settle_ms);
	if (!strcmp(change, "all"))
		measure(&frame, 1, change_all, settle_ms);
	else if (!strcmp(change, "digits"))
		measure(&frame, 1, change_digits, settle_ms);
	else
		measure(&frame, 1, encode, settle_ms);
}

/* The frames go "beneath" windows of one cell each, or to the "top" one of full size. */
void bench_windows(int panel, const char *where)
{
	bool beneath = !strcmp(where, "beneath");
	struct frame frame;
	int fd = -1;

	start(&frame, device_sink(panel, open_file(O_WRONLY, "/dev/lcd%d", panel)), 0);
	for (int i = 1; i <= MAX_WINDOWS; i++) {
		fd = open_file(O_WRONLY, "/dev/lcd%d", panel);
		if (dprintf(fd, "\033[>1;%d;%d;%dw.", beneath ? i : 1, beneath, beneath) < 0)
			err(1, "window %d", i);
	}
	if (!beneath)
		start(&frame, device_sink(panel, fd), 0);
	sleep_ms(200);

	measure(&frame, 1, beneath ? change_all_beneath : change_all, WINDOW_SETTLE_MS);
}

void bench_many(int first_panel, int count)
{
	struct frame frames[MAX_PANELS];

	if (count < 1 || count > MAX_PANELS)
		errx(2, "from 1 to %d panels, please", MAX_PANELS);
	for (int i = 0; i < count; i++) {
		int fd = open_file(O_WRONLY, "/dev/lcd%d", first_panel + i);

		start(&frames[i], device_sink(first_panel + i, fd), MANY_SETTLE_MS);
	}
	measure(frames, count, change_all, MANY_SETTLE_MS);
}

/* The writer never rests, and shares the only processor with the driver's worker. */
void bench_outrun(struct sink sink)
{
	long long begin, end, cells, writer = 0, writes = 0;
	struct frame frame;

	start(&frame, sink, 0);
	cells = -sim_counter(sink.panel, "data_writes");
	begin = now_ns();
	do {
		change_all(&frame);
		writer -= now_ns();
		send(&frame);
		end = now_ns();
		writer += end;
		writes++;
	} while (end - begin < OUTRUN_MS * NS_PER_MS);
	cells += sim_counter(sink.panel, "data_writes");

	sleep_ms(100);
	expect_glass(sink.panel, &frame.picture);
	figure("writes_per_s", writes * 1000 / OUTRUN_MS);
	figure("write_ns", writer / writes);
	figure("shown_per_s",
	       cells * 1000 / OUTRUN_MS / (frame.picture.rows * frame.picture.columns));
	figure("last_ns", last_strobe(&frame, 1) - end);
}
