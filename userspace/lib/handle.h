/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The handle, and what the library's files share. None of this is exported. */
#ifndef LIBLCDTERM_HANDLE_H
#define LIBLCDTERM_HANDLE_H

#include <errno.h>
#include <stdio.h>
#include <wchar.h>

#include "../kernel-shim.h"

#include "../../driver/text/value.h"
#include "../include/built-in.h"
#include "compiler.h"
#include "link.h"

#define CLASS_PATH	"/sys/class/lcdterm"
#define PANEL_PATH	CLASS_PATH "/lcd%d"

/* What drawing depends on. It is read once for each frame. */
struct settings {
	bool are_known;
	bool charlcd;
	bool raw;
	enum lcdterm_rom rom;
	char entry_mode[32];
};

/* The user's glyphs, read at most once for each frame. */
struct slots {
	bool are_known;
	int count;
	int free;
	int heights[LCDTERM_USER_GLYPHS];
	u8 rows[LCDTERM_USER_GLYPHS][LCDTERM_GLYPH_SIZE];
};

struct frame {
	char *bytes;
	size_t length;
	size_t room;
	bool lacks_memory;
	bool is_drawing;	/* the cursor and modes have yet to be put back */
	bool knows_cursor;	/* mode charlcd cannot save it, so it is kept here */
	int row, column;
	int (*send)(struct lcdterm *lcd);	/* if set, a flush calls it for lcd_send() */
};

/* The last frame's bars and digits. */
struct artwork {
	u64 cells[LCDTERM_MAX_ROWS];	/* a bit for each column */
	const char *aim;		/* as in "too few slots for exact bars" */
	int slots;			/* that must be free, whatever is drawn */
};

/* Once the handle has a window, its rows and columns are the window's. */
struct window {
	bool is_open;
	int row, column;
	int panel_rows, panel_columns;
	/* As cgramN would give them. The driver cannot be asked. */
	char glyphs[LCDTERM_USER_GLYPHS][LCDTERM_GLYPH_SIZE * sizeof(" 0xff")];
};

struct lcdterm {
	const struct link *link;
	void *link_data;
	char name[LCDTERM_TEXT_SIZE];	/* of the whole panel, for lcdterm_open() */
	int number;
	int rows;
	int columns;
	struct settings settings;
	struct slots slots;
	struct frame frame;
	struct artwork artwork;
	struct window window;
	char error[512];
};

/* error.c: note the words for the positive @error, and return it negated. */
__printf(3, 4) int lcd_fail(struct lcdterm *lcd, int error, const char *format, ...);
int lcd_lost(struct lcdterm *lcd, int error);
int lcd_needs_terminal(struct lcdterm *lcd, int error, const char *what);

/* attribute.c: as the public calls, but with any name that the link knows. */
int lcd_get(struct lcdterm *lcd, const char *name, char value[LCDTERM_TEXT_SIZE]);
int lcd_set(struct lcdterm *lcd, const char *name, const char *value);
int lcd_read_settings(struct lcdterm *lcd);

/* frame.c: check a place, and make a size of 0 reach the edge. */
int lcd_place(struct lcdterm *lcd, int row, int column, int *height, int *width);

/* A drawing is lcd_begin(), moves and characters, and then lcd_end() for the result. */
int lcd_begin(struct lcdterm *lcd);
void lcd_move(struct lcdterm *lcd, int row, int column);
void lcd_put(struct lcdterm *lcd, const wchar_t *text, size_t length);
void lcd_put_blanks(struct lcdterm *lcd, int count);
int lcd_end(struct lcdterm *lcd);
int lcd_send(struct lcdterm *lcd);

/* text.c: take a character from *@text, which is not at its end. */
u32 lcd_next_char(const char **text);

/* With its controls spelt out. The caller frees it; NULL if memory is short. */
wchar_t *lcd_decode(const char *text);
int lcd_cells(const struct lcdterm *lcd, const wchar_t *text, size_t length);

/* How many of the @spare columns go before a text. */
static inline int lcd_indent(enum lcdterm_align align, int spare)
{
	return align == LCDTERM_RIGHT ? spare : align == LCDTERM_CENTER ? spare / 2 : 0;
}

/* window.c: close a handle that worked for @lcd, take over its error, and return @ret. */
int lcd_close_other(struct lcdterm *lcd, struct lcdterm *other, int ret);

/* window-attribute.c: these stand before the link's own, for a handle that has a window. */
int lcd_window_read(struct lcdterm *lcd, char text[LCDTERM_TEXT_SIZE]);
int lcd_window_get(struct lcdterm *lcd, const char *name, char value[LCDTERM_TEXT_SIZE]);
int lcd_window_set(struct lcdterm *lcd, const char *name, const char *value);

/* glyph.c */
int lcd_read_slots(struct lcdterm *lcd);
void lcd_note_artwork(struct lcdterm *lcd, int row, int column, int height, int width);

/* 1 if a cell of the artwork may be showing a stand-in on @screen, and else 0. */
int lcd_lacks_slots(struct lcdterm *lcd, const char *screen);

#endif
