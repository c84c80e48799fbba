// SPDX-License-Identifier: GPL-2.0
/* Usage: calls CASE. The library's calls that no command of lcdctl makes in this way. */
#include <errno.h>
#include <limits.h>
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <lcdterm.h>

#define EXPECT(result, call)	expect(result, call, #call)

static void expect(int wanted, int got, const char *call)
{
	if (got != wanted)
		printf("%s gives %d, not %d\n", call, got, wanted);
}

static __thread int writes;

/* The shared library finds this before the C library's. */
ssize_t write(int fd, const void *bytes, size_t count)
{
	writes++;
	return syscall(SYS_write, fd, bytes, count);
}

static void draw_frame(struct lcdterm *lcd)
{
	char before[LCDTERM_TEXT_SIZE], after[LCDTERM_TEXT_SIZE];

	lcdterm_read(lcd, before, sizeof(before));
	EXPECT(0, lcdterm_clear(lcd));
	for (int i = 0; i < 500; i++)
		EXPECT(0, lcdterm_text(lcd, 0, 8, 0, LCDTERM_RIGHT, "\033[L-\f"));
	EXPECT(0, lcdterm_big(lcd, 0, 0, 3, 0, LCDTERM_LEFT, "7"));
	EXPECT(0, lcdterm_cursor(lcd, 1, 5, LCDTERM_UNDERLINE));
	EXPECT(0, lcdterm_bars(lcd, 1, 12, 0, LCDTERM_RIGHTWARDS, &(double){ 0.5 }, 1));
	lcdterm_read(lcd, after, sizeof(after));
	EXPECT(0, strcmp(before, after));
	EXPECT(0, lcdterm_sync(lcd));
	EXPECT(1, writes);
}

static void mix_with_writes(struct lcdterm *lcd)
{
	EXPECT(0, lcdterm_text(lcd, 1, 8, 0, LCDTERM_LEFT, "dropped"));
	lcdterm_discard(lcd);
	EXPECT(0, lcdterm_write(lcd, "ab", 2));
	EXPECT(0, lcdterm_text(lcd, 1, 0, 5, LCDTERM_LEFT, "field"));
	EXPECT(0, lcdterm_write(lcd, "cd", 2));
}

static void show_glyph(struct lcdterm *lcd)
{
	unsigned char rows[LCDTERM_GLYPH_SIZE] = { 4, 14, 31 };

	EXPECT(0, lcdterm_set_glyph(lcd, 1, rows, 3));
	EXPECT(8, lcdterm_get_glyph(lcd, 1, rows));
	EXPECT(0, lcdterm_text(lcd, 0, 0, 0, LCDTERM_LEFT, "\uf001\xdf!"));
}

static void measure(struct lcdterm *lcd)
{
	EXPECT(7, lcdterm_measure(lcd, "e\u0301ガ\033\t\xe9"));
	EXPECT(3, lcdterm_fit(lcd, "e\u0301ガ", 2));
	EXPECT(6, lcdterm_fit(lcd, "e\u0301ガ", 3));
	EXPECT(0, lcdterm_set(lcd, "mode", "charlcd"));
	EXPECT(-EILSEQ, lcdterm_measure(lcd, "~"));
	EXPECT(-EILSEQ, lcdterm_text(lcd, 0, 0, 0, LCDTERM_LEFT, "\uf01b[L-"));
	EXPECT(-EILSEQ, lcdterm_text(lcd, 0, 0, 0, LCDTERM_LEFT, "\uf00c"));
	EXPECT(0, lcdterm_set(lcd, "rom", "a02"));
	EXPECT(1, lcdterm_measure(lcd, "~"));
}

static void be_refused(struct lcdterm *lcd)
{
	struct lcdterm *other;
	char text[4];

	EXPECT(-ERANGE, lcdterm_text(lcd, -1, 0, 0, LCDTERM_LEFT, "x"));
	EXPECT(-ERANGE, lcdterm_text(lcd, 0, INT_MAX, INT_MAX, LCDTERM_LEFT, "x"));
	EXPECT(-EINVAL, lcdterm_text(lcd, 0, 0, -1, LCDTERM_LEFT, "x"));
	EXPECT(-EINVAL, lcdterm_bars(lcd, 0, 0, 0, LCDTERM_UPWARDS, NULL, 0));
	EXPECT(-EINVAL, lcdterm_big(lcd, 0, 0, 0, 3, LCDTERM_LEFT, "1"));
	EXPECT(-EMSGSIZE, lcdterm_big(lcd, 0, 0, 2, 0, LCDTERM_LEFT, "1"));
	EXPECT(-ERANGE, lcdterm_cursor(lcd, 2, 0, LCDTERM_BLINK));
	EXPECT(-ERANGE, lcdterm_set_glyph(lcd, 8, NULL, 0));
	EXPECT(-EINVAL, lcdterm_set_glyph(lcd, 0, (unsigned char[]){ 32 }, 1));
	EXPECT(-EINVAL, lcdterm_light(lcd, 0, NAN, LCDTERM_KEEP));
	EXPECT(-ENOTSUP, lcdterm_light(lcd, 0, 50, LCDTERM_KEEP));
	EXPECT(-ENOBUFS, lcdterm_read(lcd, text, sizeof(text)));
	EXPECT(-ENOENT, lcdterm_get(lcd, "../lcd0/rows", text, sizeof(text)));
	EXPECT(-EPERM, lcdterm_set(lcd, "rows", "4"));
	EXPECT(-ENODEV, lcdterm_open("lcd9", &other));
	lcdterm_close(other);
}

static void *count_up(void *row)
{
	struct lcdterm *lcd;
	char text[16];

	EXPECT(0, lcdterm_open(NULL, &lcd));
	for (int i = 1; i <= 200; i++) {
		snprintf(text, sizeof(text), "%d", *(int *)row ? -i : i);
		EXPECT(0, lcdterm_text(lcd, *(int *)row, 0, 0, LCDTERM_LEFT, text));
		EXPECT(0, lcdterm_flush(lcd));
	}
	lcdterm_close(lcd);
	return NULL;
}

static void use_threads(void)
{
	pthread_t thread;

	pthread_create(&thread, NULL, count_up, &(int){ 0 });
	count_up(&(int){ 1 });
	pthread_join(thread, NULL);
}

int main(int argc, char **argv)
{
	struct lcdterm *lcd;

	if (argc != 2 || lcdterm_open(NULL, &lcd))
		return 1;
	if (!strcmp(argv[1], "frame"))
		draw_frame(lcd);
	else if (!strcmp(argv[1], "mix"))
		mix_with_writes(lcd);
	else if (!strcmp(argv[1], "glyph"))
		show_glyph(lcd);
	else if (!strcmp(argv[1], "measure"))
		measure(lcd);
	else if (!strcmp(argv[1], "refused"))
		be_refused(lcd);
	else if (!strcmp(argv[1], "threads"))
		use_threads();
	else
		puts(lcdterm_sync(lcd) ? lcdterm_error(lcd) : "ok");
	lcdterm_close(lcd);
	return 0;
}
