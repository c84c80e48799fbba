// SPDX-License-Identifier: GPL-2.0
/* One thing that a user has said of a panel, in the words of its device tree binding. */

#include <linux/kernel.h>
#include <linux/kstrtox.h>
#include <linux/mm.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "setting.h"

#define MAX_LENGTH	1024

/* There must be one of that name. */
struct lcdterm_setting *lcdterm_setting_find(struct lcdterm_setting *settings, const char *name)
{
	while (strcmp(settings->name, name))
		settings++;

	return settings;
}

/* Return: how many there are, or -EINVAL. */
static int parse_numbers(char *text, u32 *numbers, int most)
{
	int count = 0;
	char *word;

	while ((word = strsep(&text, " \t\r"))) {
		if (!*word)
			continue;
		if (count == most || kstrtou32(word, 0, &numbers[count++]))
			return -EINVAL;
	}

	return count;
}

static int parse_flag(const char *text)
{
	bool present = false;

	return *text && kstrtobool(text, &present) ? -EINVAL : present;
}

/* An empty line leaves it out. Return: 0, or a negative errno with @setting as it was. */
int lcdterm_setting_parse(struct lcdterm_setting *setting, const char *page, size_t length)
{
	struct lcdterm_setting parsed = { .name = setting->name, .kind = setting->kind };
	int most = setting->kind == LCDTERM_NUMBER ? 1 : LCDTERM_MAX_NUMBERS;
	char *text;

	if (length && page[length - 1] == '\n')
		length--;
	if (length > MAX_LENGTH || memchr(page, 0, length))
		return -EINVAL;

	text = kmemdup_nul(page, length, GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	if (parsed.kind == LCDTERM_TEXT) {
		parsed.count = !!length;
		swap(parsed.text, text);
	} else if (parsed.kind == LCDTERM_FLAG) {
		parsed.count = parse_flag(text);
	} else {
		parsed.count = parse_numbers(text, parsed.numbers, most);
	}
	kfree(text);
	if (parsed.count < 0)
		return parsed.count;

	kfree(setting->text);
	*setting = parsed;

	return 0;
}

int lcdterm_setting_print(const struct lcdterm_setting *setting, char *page)
{
	int i, length = 0;

	if (setting->kind == LCDTERM_TEXT)
		return scnprintf(page, PAGE_SIZE, "%s\n", setting->text ?: "");
	if (setting->kind == LCDTERM_FLAG)
		return scnprintf(page, PAGE_SIZE, "%d\n", setting->count);

	for (i = 0; i < setting->count; i++)
		length += scnprintf(page + length, PAGE_SIZE - length, "%s%u", i ? " " : "",
				    setting->numbers[i]);

	return length + scnprintf(page + length, PAGE_SIZE - length, "\n");
}
