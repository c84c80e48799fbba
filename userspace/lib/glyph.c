// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The user's glyphs, and whether they leave the driver enough slots. */
#include "handle.h"

#include "../../driver/text/glyph.h"

#define CGRAM(slot)	((char[]){ 'c', 'g', 'r', 'a', 'm', '0' + (slot), '\0' })

/* The different pictures that the driver has to draw on one controller. */
struct pictures {
	int count;
	bool are_wanted;	/* by the artwork */
	u8 rows[LCDTERM_MAX_ROWS * LCDTERM_MAX_COLUMNS][LCDTERM_GLYPH_ROWS];
};

static int count_slots(struct lcdterm *lcd)
{
	char font[LCDTERM_TEXT_SIZE];
	int ret = lcd_get(lcd, "font", font);

	return ret < 0 ? ret : LCDTERM_USER_GLYPHS / (strcmp(font, "5x11") ? 1 : 2);
}

/* Returns the rows of a glyph. */
static int check_slot(struct lcdterm *lcd, int slot)
{
	int count = count_slots(lcd);
	bool is_tall = count < LCDTERM_USER_GLYPHS;

	if (count < 0)
		return count;
	if (slot < 0 || slot >= count)
		return lcd_fail(lcd, ERANGE, "lcd%d uses the %s font, which has only slots 0 to %d",
				lcd->number, is_tall ? "5x11" : "5x8", count - 1);
	return is_tall ? LCDTERM_TALL_GLYPH_ROWS : LCDTERM_GLYPH_ROWS;
}

static int read_glyph(struct lcdterm *lcd, int slot, u8 rows[LCDTERM_GLYPH_SIZE])
{
	char text[LCDTERM_TEXT_SIZE];
	int length = lcd_get(lcd, CGRAM(slot), text);

	return length < 0 ? length : lcdterm_value_glyph(text, length, rows);
}

int lcdterm_get_glyph(struct lcdterm *lcd, int slot, unsigned char rows[LCDTERM_GLYPH_SIZE])
{
	int ret = check_slot(lcd, slot);

	return ret < 0 ? ret : read_glyph(lcd, slot, rows);
}

int lcdterm_set_glyph(struct lcdterm *lcd, int slot, const unsigned char *rows, int count)
{
	char text[LCDTERM_GLYPH_SIZE * sizeof(" 0xff")] = "";
	int length = 0, height = check_slot(lcd, slot);

	if (height < 0)
		return height;
	if (count < 0 || count > height)
		return lcd_fail(lcd, EINVAL, "a glyph of lcd%d has up to %d rows, not %d",
				lcd->number, height, count);
	for (int i = 0; count && i < height; i++)
		length += sprintf(text + length, i ? " 0x%02x" : "0x%02x", i < count ? rows[i] : 0);
	return lcd_set(lcd, CGRAM(slot), text);
}

int lcd_read_slots(struct lcdterm *lcd)
{
	struct slots *slots = &lcd->slots;

	if (slots->are_known)
		return 0;
	*slots = (struct slots){ .count = count_slots(lcd) };
	for (int i = 0; i < slots->count; i++) {
		slots->heights[i] = read_glyph(lcd, i, slots->rows[i]);
		if (slots->heights[i] < 0)
			return slots->heights[i];
		slots->free += !slots->heights[i];
	}
	slots->are_known = slots->count > 0;
	return min(slots->count, 0);
}

void lcd_note_artwork(struct lcdterm *lcd, int row, int column, int height, int width)
{
	while (height--)
		lcd->artwork.cells[row++] |= (BIT_ULL(width) - 1) << column;
}

/* Returns whether @cell needs a slot. */
static bool add_picture(struct pictures *pictures, enum lcdterm_rom rom, u32 cell)
{
	u8 *picture = pictures->rows[pictures->count];

	if (lcdterm_rom_code(rom, cell) >= 0 || !lcdterm_glyph_draw(cell, picture))
		return false;
	for (int i = 0; i < pictures->count; i++)
		if (!memcmp(pictures->rows[i], picture, LCDTERM_GLYPH_ROWS))
			return true;
	pictures->count++;
	return true;
}

/* Neither the user's glyphs nor those of text on view give way to the artwork. */
int lcd_lacks_slots(struct lcdterm *lcd, const char *screen)
{
	/* Only the size tells of a second controller, so a small panel's goes unnoticed. */
	bool has_two = lcd->rows > 2 && 2 * lcd->columns > LCDTERM_LINE_SIZE;
	struct pictures all[LCDTERM_MAX_CONTROLLERS] = {};
	int ret = 0;

	for (int y = 0; y < LCDTERM_MAX_ROWS && *screen; y++, screen += *screen == '\n') {
		struct pictures *pictures = &all[has_two ? y / 2 : 0];

		for (int x = 0; x < LCDTERM_MAX_COLUMNS && *screen && *screen != '\n'; x++)
			if (add_picture(pictures, lcd->settings.rom, lcd_next_char(&screen)))
				pictures->are_wanted |= lcd->artwork.cells[y] >> x & 1;
	}
	for (int i = 0; i < LCDTERM_MAX_CONTROLLERS && !ret; i++)
		if (all[i].are_wanted)
			ret = lcd_read_slots(lcd) ?: all[i].count > lcd->slots.free;
	return ret;
}

int lcdterm_check_slots(struct lcdterm *lcd)
{
	const struct slots *slots = &lcd->slots;
	char screen[LCDTERM_TEXT_SIZE];
	int ret;

	if (!lcd->artwork.aim)
		return 0;
	ret = lcdterm_read(lcd, screen, sizeof(screen));
	if (ret >= 0)
		ret = lcd_lacks_slots(lcd, screen);
	if (!ret && lcd->artwork.slots)
		ret = lcd_read_slots(lcd) ?: slots->free < lcd->artwork.slots;
	/* The next frame must read them anew. */
	lcd->slots.are_known = false;
	if (ret <= 0)
		return ret;
	return lcd_fail(lcd, ENOSPC, "too few free glyph slots for %s; %s", lcd->artwork.aim,
			slots->free < slots->count ? "see 'lcdctl glyph --free'" :
			"show fewer characters that the ROM lacks, such as accented letters");
}
