// SPDX-License-Identifier: GPL-2.0
/* A virtual panel, drawn on the top lines of a terminal. */
#include <string.h>

#include "../../kernel-shim.h"

#include "../../../driver/text/utf8.h"
#include "picture.h"

#define LIT		"\033[0;38;5;16;48;5;148m"
#define UNLIT		"\033[0;38;5;16;48;5;101m"
#define PLAIN		"\033[m"

/* The least that the command gets. */
#define COMMAND_LINES	5

/* How many dots a character stands for, and which character shows those that are set. */
struct style {
	int width;
	int height;
	u32 (*character)(unsigned int dots);
};

static u32 half_block(unsigned int dots)
{
	static const u32 blocks[] = { ' ', 0x2580, 0x2584, 0x2588 };

	return blocks[dots];
}

/* Braille numbers the dots of its fourth row last. */
static u32 braille(unsigned int dots)
{
	return 0x2800 | (dots & 0x87) | (dots & 0x08) << 3 | (dots & 0x70) >> 1;
}

static const struct style styles[] = { { 1, 2, half_block }, { 2, 4, braille } };

/* With bare glass all round. */
static int characters(int dots, int per_character)
{
	return (dots + 2 + per_character - 1) / per_character;
}

void picture_fit(struct picture *picture, const struct glass *glass, const struct winsize *size)
{
	for (const struct style *style = styles; style < styles + ARRAY_SIZE(styles); style++) {
		picture->style = style;
		picture->width = characters(glass_width(glass), style->width);
		picture->lines = characters(glass_height(glass), style->height);
		if (picture->width <= size->ws_col &&
		    picture->lines + COMMAND_LINES <= size->ws_row)
			return;
	}
	/* There is room only for its text. */
	picture->style = NULL;
	picture->lines = glass->rows;
}

static char *put_dots(char *at, const struct picture *picture, const struct glass *glass, int line)
{
	const struct style *style = picture->style;

	for (int column = 0; column < picture->width; column++) {
		unsigned int dots = 0;

		for (int i = 0; i < style->width * style->height; i++)
			if (glass_dot(glass, column * style->width + i / style->height - 1,
				      line * style->height + i % style->height - 1) == GLASS_ON)
				dots |= BIT(i);
		at += lcdterm_utf8_encode(style->character(dots), at);
	}
	return at;
}

static char *put_text(char *at, const char *text, int line)
{
	while (line--)
		text = strchr(text, '\n') + 1;
	return mempcpy(at, text, strcspn(text, "\n"));
}

void picture_draw(struct picture *picture, const struct sight *sight)
{
	for (int line = 0; line < picture->lines; line++) {
		char text[PICTURE_LINE_SIZE], *at = stpcpy(text, sight->glass.lit ? LIT : UNLIT);

		at = picture->style ? put_dots(at, picture, &sight->glass, line) :
				      put_text(at, sight->text, line);
		*at = '\0';
		if (!strcmp(text, picture->drawn[line]))
			continue;

		memcpy(picture->drawn[line], text, at + 1 - text);
		/* Restoring the cursor brings the command's colours back too. */
		printf("\0337\033[%dH%s" PLAIN "\033[K\0338", line + 1, text);
	}
}
