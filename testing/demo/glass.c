// SPDX-License-Identifier: GPL-2.0
/*
 * glass N: draw what that simulated panel shows. glass --live N: draw the first N
 * side by side, for ever, at the top of the terminal. It never reads the driver.
 */
#include <limits.h>
#include <linux/types.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef __u8 u8;
typedef __u32 u32;
typedef __u64 u64;

#include "../../driver/text/charset_table.h"
#include "../../driver/text/glyph_table.h"
#include "../pi/panel.h"

#define MAX_PANELS	2
#define CGRAM_CODES	16
#define CGRAM_SLOTS	8
#define DEGREE_CODE	0xdf
#define GLANCE_MS	50
/* Whatever may have scribbled on the picture, it is whole again within a second. */
#define REDRAW_GLANCES	20

#define LIT		"\033[38;5;16;48;5;148m"
#define UNLIT		"\033[38;5;16;48;5;241m"
#define UNDERLINE	"\033[4m"
#define BLOCK		"\033[5;7m"
#define PLAIN		"\033[m"

struct view {
	struct picture glass;
	u8 cgram[2][CGRAM_SLOTS][LCDTERM_GLYPH_ROWS];
	int cursor_row, cursor_column;
	const char *cursor_style, *colours;
};

static void look(struct view *view, int panel)
{
	char *next = sim_file(panel, "cgram");
	char style[16];

	for (size_t i = 0; i < sizeof(view->cgram); i++)
		((u8 *)view->cgram)[i] = strtol(next, &next, 16) & 0x1f;
	view->glass = sim_glass(panel);
	view->colours = atoi(sim_file(panel, "backlight")) ? LIT : UNLIT;
	view->cursor_style = NULL;
	if (sscanf(sim_file(panel, "cursor"), "%d %d %15s",
		   &view->cursor_row, &view->cursor_column, style) == 3)
		view->cursor_style = strcmp(style, "underline") ? BLOCK : UNDERLINE;
}

/* A terminal cannot show dots, so a glyph appears as the character most like it. */
static u32 nearest_character(const u8 *rows)
{
	const struct drawn_glyph *end = drawn_glyphs + sizeof(drawn_glyphs) / sizeof(*end);
	int fewest = INT_MAX;
	u32 nearest = ' ';
	u64 dots = 0;

	for (int row = 0; row < LCDTERM_GLYPH_ROWS; row++)
		dots |= (u64)rows[row] << row * GLYPH_WIDTH;
	for (const struct drawn_glyph *glyph = drawn_glyphs; glyph < end; glyph++) {
		int wrong_dots = __builtin_popcountll(dots ^ glyph->dots);

		if (wrong_dots < fewest) {
			fewest = wrong_dots;
			nearest = glyph->ch;
		}
	}
	return nearest;
}

static u32 character_at(const struct view *view, int row, int column)
{
	u8 code = view->glass.cell[row][column];

	if (code < CGRAM_CODES)
		return nearest_character(view->cgram[row / 2][code % CGRAM_SLOTS]);
	/* The table has it as a katakana mark, but everyone uses it for degrees. */
	if (code == DEGREE_CODE)
		return U'°';
	return rom_chars[rom_tables[LCDTERM_ROM_0A]][code] ?: ' ';
}

/* A static program has no locales to do this. Nothing here lies beyond U+FFFF. */
static void put_utf8(u32 ch)
{
	if (ch < 0x80)
		putchar(ch);
	else if (ch < 0x800)
		printf("%c%c", 0xc0 | ch >> 6, 0x80 | (ch & 0x3f));
	else
		printf("%c%c%c", 0xe0 | ch >> 12, 0x80 | (ch >> 6 & 0x3f), 0x80 | (ch & 0x3f));
}

static void draw_edge(const struct view *view, const char *left, const char *caption,
		      const char *right)
{
	printf("%s%s", left, caption);
	for (int column = strlen(caption); column < view->glass.columns; column++)
		fputs("─", stdout);
	fputs(right, stdout);
}

static void draw_cell(const struct view *view, int row, int column, bool live)
{
	bool cursor = live && view->cursor_style &&
		      row == view->cursor_row && column == view->cursor_column;

	if (cursor)
		fputs(view->cursor_style, stdout);
	put_utf8(character_at(view, row, column));
	if (cursor)
		printf(PLAIN "%s", view->colours);
}

static void draw(const struct view *view, bool live, int left, const char *caption)
{
	char newline[32] = "\n";

	if (live) {
		printf("\033[1;%dH", left);
		sprintf(newline, "\033[K\n\033[%dG", left);
	}
	draw_edge(view, "┌", "", "┐");
	for (int row = 0; row < view->glass.rows; row++) {
		printf("%s│%s", newline, live ? view->colours : "");
		for (int column = 0; column < view->glass.columns; column++)
			draw_cell(view, row, column, live);
		printf("%s│", live ? PLAIN : "");
	}
	fputs(newline, stdout);
	draw_edge(view, "└", caption, "┘");
	fputs(newline, stdout);
}

/*
 * The shell lives in a scrolling region below, with its origin there, so that
 * even "clear" spares the panel. Each picture goes out in one write.
 */
static void draw_for_ever(int count)
{
	static const char *const captions[] = { " \"exit\" or Ctrl-D ends the demo ", " on I2C " };
	static struct view views[MAX_PANELS], drawn[MAX_PANELS];
	static char buffer[8192];

	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	for (unsigned int glance = 0;; glance++) {
		for (int i = 0; i < count; i++)
			look(&views[i], i);
		if (memcmp(views, drawn, sizeof(views)) || glance % REDRAW_GLANCES == 0) {
			printf("\0337\033[?6l\033[%dr" PLAIN, views->glass.rows + 3);
			for (int i = 0; i < count; i++)
				draw(&views[i], true, 1 + i * (views->glass.columns + 3),
				     captions[i]);
			printf("\0338");
			fflush(stdout);
			memcpy(drawn, views, sizeof(views));
		}
		sleep_ms(GLANCE_MS);
	}
}

int main(int argc, char **argv)
{
	struct view view;

	if (argc == 3 && !strcmp(argv[1], "--live"))
		draw_for_ever(atoi(argv[2]) > 1 ? MAX_PANELS : 1);
	look(&view, argc > 1 ? atoi(argv[1]) : 0);
	draw(&view, false, 1, "");
	return 0;
}
