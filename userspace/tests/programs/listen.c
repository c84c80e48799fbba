// SPDX-License-Identifier: GPL-2.0
/* Print each key with its text. On Enter, be busy with a menu's process; on Right, with our own. */
#include <err.h>
#include <lcdterm.h>
#include <stdio.h>
#include <stdlib.h>

static struct lcdterm *lcd;

static int must(int result)
{
	if (result < 0)
		errx(1, "%s", lcdterm_error(lcd));
	return result;
}

static void own_menu(void)
{
	static const char *const items[] = { "a", "b", "c" };
	struct lcdterm_keys *keys;
	int selected = 3;

	must(lcdterm_keys_open(lcd, NULL, LCDTERM_MENU_DEPTH, &keys));
	if (lcdterm_menu(keys, NULL, items, 3, &selected, -1))
		puts(lcdterm_error(lcd));
	selected = 2;
	must(lcdterm_menu(keys, NULL, items, 3, &selected, -1));
	puts(items[selected]);
	lcdterm_keys_close(keys);
}

int main(void)
{
	struct lcdterm_keys *keys;

	setlinebuf(stdout);
	must(lcdterm_open(NULL, &lcd));
	must(lcdterm_keys_open(lcd, NULL, 0, &keys));
	for (;;) {
		int key = must(lcdterm_keys_read(keys, -1));

		printf("%s %s\n", lcdterm_key_name(key), lcdterm_keys_text(keys));
		if (key == LCDTERM_KEY_ENTER && system("lcdctl menu one two"))
			return 1;
		if (key == LCDTERM_KEY_RIGHT)
			own_menu();
	}
}
