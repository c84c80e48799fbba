// SPDX-License-Identifier: GPL-2.0
/* lcdterm and libvterm side by side, at one size. */

#include <assert.h>
#include <stdarg.h>
#include <stdio.h>

#include "pair.h"

void pair_open(struct pair *pair, const struct lcdterm_geometry *geometry)
{
	assert(!lcdterm_geometry_check(geometry));
	memset(pair, 0, sizeof(*pair));
	pair->display.geometry = *geometry;
	lcdterm_display_reset(&pair->display);
	lcdterm_screen_init(&pair->screen, &pair->display, geometry);

	pair->vterm = vterm_new(geometry->rows, geometry->columns);
	vterm_set_utf8(pair->vterm, true);
	vterm_screen_reset(vterm_obtain_screen(pair->vterm), true);
}

void pair_close(struct pair *pair)
{
	vterm_free(pair->vterm);
}

void to_lcdterm(struct pair *pair, const char *bytes, size_t length)
{
	lcdterm_input_write(&pair->input, &pair->screen, (const u8 *)bytes, length);
}

void to_vterm(struct pair *pair, const char *bytes, size_t length)
{
	char answer[64];

	vterm_input_write(pair->vterm, bytes, length);
	while (vterm_output_read(pair->vterm, answer, sizeof(answer)))
		;
}

void vterm_printf(struct pair *pair, const char *format, ...)
{
	char bytes[64];
	va_list args;

	va_start(args, format);
	to_vterm(pair, bytes, vsnprintf(bytes, sizeof(bytes), format, args));
	va_end(args);
}

/* Have libvterm report two numbers, as it would to a program. */
static void ask(struct pair *pair, const char *question, const char *format, int *first,
		int *second)
{
	char answer[64] = "";
	int count;

	vterm_input_write(pair->vterm, question, strlen(question));
	vterm_output_read(pair->vterm, answer, sizeof(answer) - 1);
	count = sscanf(answer, format, first, second);
	assert(count == 2);
}

static bool ask_mode(struct pair *pair, const char *question)
{
	int mode, setting;

	ask(pair, question, "\e[?%d;%d$y", &mode, &setting);

	return setting == 1;
}

/* The same picture can have two names. */
static u32 canonical(u32 cell)
{
	switch (cell) {
	case 0:
		return ' ';
	case LCDTERM_ROM_CODE(' ') ... LCDTERM_ROM_CODE('~'):
		return cell - LCDTERM_ROM_CODE(0);
	case LCDTERM_USER_GLYPH(0) ... LCDTERM_USER_GLYPH(7):
		return LCDTERM_ROM_CODE(cell - LCDTERM_USER_GLYPH(0));
	case L'⩽':
		return L'≤';
	case L'⩾':
		return L'≥';
	default:
		return cell;
	}
}

void view_lcdterm(struct view *view, const struct pair *pair)
{
	const struct lcdterm_screen *screen = &pair->screen;
	int row, column;

	*view = (struct view) {
		.row = screen->cursor.row,
		.column = lcdterm_screen_glass_column(screen),
		.top = screen->modes.top,
		.bottom = screen->modes.bottom,
		.origin = screen->cursor.origin,
		.wrap = screen->modes.wrap,
		.blink = screen->modes.blink,
		.cursor = screen->modes.cursor,
	};

	for (row = 0; row < screen->geometry.rows; row++)
		for (column = 0; column < screen->geometry.columns; column++)
			view->cells[row][column] = canonical(screen->cells[row][column]);
}

/* It cannot report the insert and newline modes, which show in what they do. */
void view_vterm(struct view *view, struct pair *pair)
{
	VTermScreen *screen = vterm_obtain_screen(pair->vterm);
	VTermScreenCell cell;
	VTermPos at;

	vterm_state_get_cursorpos(vterm_obtain_state(pair->vterm), &at);
	*view = (struct view) {
		.row = at.row,
		.column = at.col,
		.origin = ask_mode(pair, "\e[?6$p"),
		.wrap = ask_mode(pair, "\e[?7$p"),
		.blink = ask_mode(pair, "\e[?12$p"),
		.cursor = ask_mode(pair, "\e[?25$p"),
	};
	ask(pair, "\eP$qr\e\\", "\eP1$r%d;%dr", &view->top, &view->bottom);
	view->top--;
	view->bottom--;

	for (at.row = 0; at.row < pair->screen.geometry.rows; at.row++) {
		for (at.col = 0; at.col < pair->screen.geometry.columns; at.col++) {
			vterm_screen_get_cell(screen, at, &cell);
			view->cells[at.row][at.col] = canonical(cell.chars[0]);
		}
	}
}

/* The rows, each ended by '|', then the cursor's row and column. */
void describe_text(char *text, const struct pair *pair, const struct view *view)
{
	int row, column;

	for (row = 0; row < pair->screen.geometry.rows; row++) {
		for (column = 0; column < pair->screen.geometry.columns; column++)
			text += lcdterm_utf8_encode(view->cells[row][column], text);
		*text++ = '|';
	}
	sprintf(text, " %d,%d", view->row, view->column);
}

void print_view(const char *name, const struct pair *pair, const struct view *view)
{
	char text[DESCRIPTION_SIZE];

	describe_text(text, pair, view);
	printf("# %-8s |%s region %d-%d origin %d wrap %d blink %d cursor %d\n", name, text,
	       view->top, view->bottom, view->origin, view->wrap, view->blink, view->cursor);
}
