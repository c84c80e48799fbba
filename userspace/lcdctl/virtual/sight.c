// SPDX-License-Identifier: GPL-2.0
/* A virtual panel at one moment, as text, SVG or PNG. */
#include <linux/types.h>
#include <stdlib.h>
#include <string.h>

#include "../../wire/wire.h"
#include "../cli.h"
#include "sight.h"

/* In pixels. */
#define DOT		4
#define PITCH		(DOT + 1)
#define BEZEL		12
#define BORDER		(BEZEL + 16)

/* The first three are those of enum glass_dot. */
#define BEZEL_COLOUR	3
#define COLOURS		4

#define PNG_DEPTH	2
#define PNG_INDEXED	3
#define ADLER_BASE	65521
#define CRC_POLYNOMIAL	0xedb88320

static const __u32 palettes[2][COLOURS] = {
	[false] = { 0x6f7a55, 0x66714e, 0x141a10, 0x1c1f22 },
	[true] = { 0xa9d534, 0x9cc72f, 0x16240a, 0x1c1f22 },
};

void sight_take(struct sight *sight, struct lcdterm *lcd)
{
	struct wire_request look = {
		.header.call = WIRE_LOOK,
		.answer = &sight->glass,
		.room = sizeof(sight->glass),
	};

	if (lcdterm_read(lcd, sight->text, sizeof(sight->text)) < 0 ||
	    wire_ask(lcdterm_fd(lcd), &look) < 0)
		die("the virtual panel does not answer");
}

void sight_write_text(const struct sight *sight, FILE *file)
{
	fputs(sight->text, file);
}

static int pixels(int dots)
{
	return dots * PITCH + 2 * BORDER;
}

static void write_svg_box(const struct glass *glass, int inset, __u32 colour, FILE *file)
{
	fprintf(file, "<rect x='%d' y='%d' width='%d' height='%d' fill='#%06x'/>\n", inset, inset,
		pixels(glass_width(glass)) - 2 * inset, pixels(glass_height(glass)) - 2 * inset,
		colour);
}

void sight_write_svg(const struct sight *sight, FILE *file)
{
	const struct glass *glass = &sight->glass;
	const __u32 *palette = palettes[glass->lit];
	int width = pixels(glass_width(glass)), height = pixels(glass_height(glass));

	fprintf(file, "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'", width, height);
	fprintf(file, " viewBox='0 0 %d %d'>\n", width, height);
	write_svg_box(glass, 0, palette[BEZEL_COLOUR], file);
	write_svg_box(glass, BEZEL, palette[GLASS_BARE], file);

	for (enum glass_dot dot = GLASS_OFF; dot <= GLASS_ON; dot++) {
		fprintf(file, "<path fill='#%06x' d='", palette[dot]);
		for (int y = 0; y < glass_height(glass); y++)
			for (int x = 0; x < glass_width(glass); x++)
				if (glass_dot(glass, x, y) == dot)
					fprintf(file, "M%d %dh%dv%dh-%dz", BORDER + x * PITCH,
						BORDER + y * PITCH, DOT, DOT, DOT);
		fputs("'/>\n", file);
	}
	fputs("</svg>\n", file);
}

static int colour_at(const struct glass *glass, int x, int y)
{
	if (x < BEZEL || x >= pixels(glass_width(glass)) - BEZEL ||
	    y < BEZEL || y >= pixels(glass_height(glass)) - BEZEL)
		return BEZEL_COLOUR;

	x -= BORDER;
	y -= BORDER;
	if (x < 0 || y < 0 || x % PITCH >= DOT || y % PITCH >= DOT)
		return GLASS_BARE;
	return glass_dot(glass, x / PITCH, y / PITCH);
}

static __u8 *put_big_endian(__u8 *at, __u32 number, int bytes)
{
	while (bytes--)
		*at++ = number >> 8 * bytes;
	return at;
}

/* From @chunk to @end are its type and its data. */
static void write_chunk(const __u8 *chunk, const __u8 *end, FILE *file)
{
	__u32 crc = ~0U;
	__u8 word[4];

	for (const __u8 *byte = chunk; byte < end; byte++) {
		crc ^= *byte;
		for (int bit = 0; bit < 8; bit++)
			crc = crc >> 1 ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
	}

	put_big_endian(word, end - chunk - 4, 4);
	fwrite(word, 1, 4, file);
	fwrite(chunk, 1, end - chunk, file);
	put_big_endian(word, ~crc, 4);
	fwrite(word, 1, 4, file);
}

/* A zlib stream with a stored block for each line, so that we need no zlib. */
static __u8 *put_pixels(__u8 *at, const struct glass *glass, int line_size, int height)
{
	__u32 sum = 1, sum_of_sums = 0;

	at = mempcpy(at, "\x78\x01", 2);
	for (int y = 0; y < height; y++) {
		__u8 header[] = { y == height - 1, line_size, line_size >> 8, ~line_size,
				  ~line_size >> 8 };

		at = mempcpy(at, header, sizeof(header));
		/* The first byte says that the line has no filter. */
		for (int i = 0, x = 0; i < line_size; i++, at++) {
			*at = 0;
			for (int bit = 0; i && bit < 8; bit += PNG_DEPTH)
				*at = *at << PNG_DEPTH | colour_at(glass, x++, y);
			sum = (sum + *at) % ADLER_BASE;
			sum_of_sums = (sum_of_sums + sum) % ADLER_BASE;
		}
	}
	return put_big_endian(at, sum_of_sums << 16 | sum, 4);
}

void sight_write_png(const struct sight *sight, FILE *file)
{
	const struct glass *glass = &sight->glass;
	int width = pixels(glass_width(glass)), height = pixels(glass_height(glass));
	__u8 *chunk = resize(NULL, width * height), *at;

	fputs("\x89PNG\r\n\x1a\n", file);

	at = put_big_endian(mempcpy(chunk, "IHDR", 4), width, 4);
	at = put_big_endian(at, height, 4);
	write_chunk(chunk, mempcpy(at, (__u8[5]) { PNG_DEPTH, PNG_INDEXED }, 5), file);

	at = mempcpy(chunk, "PLTE", 4);
	for (int i = 0; i < COLOURS; i++)
		at = put_big_endian(at, palettes[glass->lit][i], 3);
	write_chunk(chunk, at, file);

	at = put_pixels(mempcpy(chunk, "IDAT", 4), glass, 1 + (width * PNG_DEPTH + 7) / 8, height);
	write_chunk(chunk, at, file);

	write_chunk(chunk, mempcpy(chunk, "IEND", 4), file);
	free(chunk);
}
