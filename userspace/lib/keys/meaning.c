// SPDX-License-Identifier: GPL-2.0 OR MIT
/* What a key means, what a terminal sends for it, and its name. */
#ifdef HAVE_LIBEVDEV
#include <libevdev/libevdev.h>
#endif

#include "keys.h"

static const struct meaning {
	int code;
	const char *name;
	int alike[8];
} meanings[] = {
	{ LCDTERM_KEY_UP, "up", { BTN_DPAD_UP, KEY_KP8 } },
	{ LCDTERM_KEY_DOWN, "down", { BTN_DPAD_DOWN, KEY_KP2 } },
	{ LCDTERM_KEY_LEFT, "left", { BTN_DPAD_LEFT, KEY_KP4 } },
	{ LCDTERM_KEY_RIGHT, "right", { BTN_DPAD_RIGHT, KEY_KP6 } },
	{ LCDTERM_KEY_ENTER, "enter", { KEY_KPENTER, KEY_OK, KEY_SELECT, BTN_SELECT, BTN_SOUTH } },
	{ LCDTERM_KEY_BACK, "back", { KEY_ESC, KEY_BACKSPACE, KEY_EXIT, KEY_CANCEL, BTN_EAST } },
};

/* Keys whose codes follow one another, and a character for each, as on a US keyboard. */
static const struct {
	int first;
	const char *characters;
} runs[] = {
	{ KEY_ESC, "\0331234567890-=\177\tqwertyuiop[]\r" },
	{ KEY_A, "asdfghjkl;'`" },
	{ KEY_BACKSLASH, "\\zxcvbnm,./" },
	{ KEY_SPACE, " " },
	{ KEY_KP7, "789-456+1230." },
	{ KEY_KPASTERISK, "*" },
	{ KEY_KPSLASH, "/" },
	{ KEY_NUMERIC_0, "0123456789*#" },
};

/* A terminal has several for some keys. The first is the one that we send. */
static const struct {
	int code;
	const char *text;
} sequences[] = {
	{ KEY_UP, "\033[A" }, { KEY_UP, "\033OA" },
	{ KEY_DOWN, "\033[B" }, { KEY_DOWN, "\033OB" },
	{ KEY_RIGHT, "\033[C" }, { KEY_RIGHT, "\033OC" },
	{ KEY_LEFT, "\033[D" }, { KEY_LEFT, "\033OD" },
	{ KEY_ENTER, "\r" }, { KEY_ENTER, "\n" }, { KEY_ENTER, "\033OM" },
	{ KEY_BACK, "\033" }, { KEY_BACK, "\b" },
	{ KEY_HOME, "\033[1~" }, { KEY_HOME, "\033[H" },
	{ KEY_END, "\033[4~" }, { KEY_END, "\033[F" },
	{ KEY_DELETE, "\033[3~" },
	{ KEY_PAGEUP, "\033[5~" },
	{ KEY_PAGEDOWN, "\033[6~" },
};

static int meaning_of(int code)
{
	for (size_t i = 0; i < ARRAY_SIZE(meanings); i++)
		for (const int *alike = meanings[i].alike; *alike; alike++)
			if (*alike == code)
				return meanings[i].code;
	return code;
}

struct key lcd_key_from_code(int code, bool num_lock)
{
	bool is_on_keypad = code >= KEY_KP7 && code <= KEY_KPDOT;
	struct key key = { .code = is_on_keypad && num_lock ? code : meaning_of(code) };

	for (size_t i = 0; i < ARRAY_SIZE(runs); i++)
		if (code >= runs[i].first && code - runs[i].first < strlen(runs[i].characters))
			key.text[0] = runs[i].characters[code - runs[i].first];
	/* It goes back in a menu, and rubs out in a line of text. */
	if (code == KEY_BACKSPACE)
		return key;
	for (int i = ARRAY_SIZE(sequences); i--;)
		if (sequences[i].code == key.code)
			snprintf(key.text, sizeof(key.text), "%s", sequences[i].text);
	return key;
}

static int code_of(const char *text)
{
	int character = *text >= 'A' && *text <= 'Z' ? *text - 'A' + 'a' : *text;

	for (size_t i = 0; i < ARRAY_SIZE(sequences); i++)
		if (!strcmp(sequences[i].text, text))
			return sequences[i].code;
	for (size_t i = 0; i < ARRAY_SIZE(runs) && character && !text[1]; i++) {
		const char *found = strchr(runs[i].characters, character);

		if (found)
			return runs[i].first + (found - runs[i].characters);
	}
	return KEY_UNKNOWN;
}

struct key lcd_key_from_text(const char *text)
{
	struct key key = { .code = meaning_of(code_of(text)) };

	snprintf(key.text, sizeof(key.text), "%s", text);
	return key;
}

const char *lcdterm_key_name(int code)
{
	for (size_t i = 0; i < ARRAY_SIZE(meanings); i++)
		if (meanings[i].code == code)
			return meanings[i].name;
#ifdef HAVE_LIBEVDEV
	return libevdev_event_code_get_name(EV_KEY, code);
#else
	return NULL;
#endif
}
