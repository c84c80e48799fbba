// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Bar graphs. */
#include "handle.h"

/* A cell with 0, 1, 2... lines of pixels lit. The driver draws these into free slots. */
static const wchar_t from_left[] = L" ▎▍▋▊█";
static const wchar_t from_bottom[] = L" ▁▂▃▄▅▆▇█";

/* Cell @index of a bar that is @cells long. */
static const wchar_t *bar_cell(const wchar_t *ramp, double fraction, int cells, int index)
{
	int steps = wcslen(ramp) - 1;
	int lit = fraction > 0 ? min(fraction, 1.0) * cells * steps + 0.5 : 0;

	return ramp + clamp(lit - index * steps, 0, steps);
}

int lcdterm_bars(struct lcdterm *lcd, int row, int column, int length,
		 enum lcdterm_direction direction, const double *fractions, int count)
{
	bool upright = direction == LCDTERM_UPWARDS;
	int height = upright ? length : count, width = upright ? count : length;
	int ret = lcd_read_settings(lcd);

	if (!ret && count < 1)
		return lcd_fail(lcd, EINVAL, "give at least one bar, not %d", count);
	if (!ret && lcd->settings.charlcd)
		return lcd_needs_terminal(lcd, ENOTSUP, "bars");
	ret = ret ?: lcd_place(lcd, row, column, &height, &width) ?: lcd_begin(lcd);
	if (ret)
		return ret;

	for (int y = 0; y < height; y++) {
		lcd_move(lcd, row + y, column);
		for (int x = 0; x < width; x++)
			lcd_put(lcd, upright ?
				bar_cell(from_bottom, fractions[x], height, height - 1 - y) :
				bar_cell(from_left, fractions[y], width, x), 1);
	}
	lcd_note_artwork(lcd, row, column, height, width);
	lcd->artwork.aim = "exact bars";
	return lcd_end(lcd);
}
