// SPDX-License-Identifier: GPL-2.0 OR MIT
/* A list to choose from. */
#include "prompt.h"

#define MARK		">"
#define MARK_WIDTH	1

/* A line that is too long rests, moves on until its end shows, rests, and is then left alone. */
#define REST_MS		1000
#define STEP_MS		300

struct menu {
	struct prompt prompt;
	const char *title;
	const char *const *items;
	int count;
	int *selected;
	int top;		/* the item in the first row */
	const char *title_from;	/* the parts that show, of the title and of the selected item */
	const char *item_from;
	bool title_is_read;
	bool is_at_end;
};

static int title_rows(const struct menu *menu)
{
	return menu->title && *menu->title && lcdterm_rows(menu->prompt.window) > 1;
}

static int draw_item(struct menu *menu, int row, int item)
{
	struct lcdterm *window = menu->prompt.window;
	bool is_selected = item == *menu->selected;
	const char *text = item < menu->count ? menu->items[item] : "";

	return lcdterm_text(window, row, 0, MARK_WIDTH, LCDTERM_LEFT, is_selected ? MARK : "") ?:
	       lcdterm_text(window, row, MARK_WIDTH, 0, LCDTERM_LEFT,
			    is_selected ? menu->item_from : text);
}

static int draw(struct prompt *prompt)
{
	struct menu *menu = (struct menu *)prompt;
	int first = title_rows(menu), rows = lcdterm_rows(prompt->window) - first;
	int ret = first ? lcdterm_text(prompt->window, 0, 0, 0, LCDTERM_LEFT, menu->title_from) : 0;

	menu->top = clamp(menu->top, *menu->selected - rows + 1, *menu->selected);
	for (int i = 0; i < rows && !ret; i++)
		ret = draw_item(menu, first + i, menu->top + i);
	return ret;
}

static void rewind_lines(struct menu *menu)
{
	menu->title_from = menu->title;
	menu->item_from = menu->items[*menu->selected];
	menu->is_at_end = false;
}

/* Drop a cell from the start of a line that is too long. 1 if it was, 0, or an error. */
static int move_on(struct lcdterm *window, const char **from, int width)
{
	int fits = lcdterm_fit(window, *from, width);

	if (fits < 0 || !(*from)[fits])
		return min(fits, 0);
	lcd_next_char(from);
	/* Its accents go with it. */
	*from += max(lcdterm_fit(window, *from, 0), 0);
	return 1;
}

static int tick(struct prompt *prompt)
{
	struct menu *menu = (struct menu *)prompt;
	int width = lcdterm_columns(prompt->window), title = 0, item;

	if (menu->is_at_end) {
		rewind_lines(menu);
		menu->title_is_read = true;
		prompt->tick_ms = NEVER;
		return 0;
	}
	if (title_rows(menu) && !menu->title_is_read)
		title = move_on(prompt->window, &menu->title_from, width);
	item = move_on(prompt->window, &menu->item_from, width - MARK_WIDTH);
	menu->is_at_end = !title && !item;
	prompt->tick_ms = lcd_deadline(menu->is_at_end ? REST_MS - STEP_MS : STEP_MS);
	return min(min(title, item), 0);
}

static int press(struct prompt *prompt, const struct key *key)
{
	struct menu *menu = (struct menu *)prompt;
	int step = (key->code == KEY_DOWN) - (key->code == KEY_UP);

	*menu->selected = clamp(*menu->selected + step, 0, menu->count - 1);
	menu->title_is_read = true;
	rewind_lines(menu);
	prompt->tick_ms = lcd_deadline(REST_MS);
	return 0;
}

int lcdterm_menu(struct lcdterm_keys *keys, const char *title, const char *const *items, int count,
		 int *selected, int timeout_ms)
{
	struct menu menu = {
		.prompt = {
			.draw = draw,
			.press = press,
			.tick = tick,
			.tick_ms = lcd_deadline(REST_MS),
			.left_goes_back = true,
		},
		.title = title,
		.items = items,
		.count = count,
		.selected = selected,
	};

	if (*selected < 0 || *selected >= count)
		return lcd_fail(keys->lcd, EINVAL, "a menu of %d items has no item %d", count,
				*selected);
	rewind_lines(&menu);
	return lcd_prompt(&menu.prompt, keys, timeout_ms);
}
