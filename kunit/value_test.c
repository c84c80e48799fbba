// SPDX-License-Identifier: GPL-2.0
/* The values that attributes take, and those that they refuse. */

#include <linux/errno.h>

#include "cases.h"
#include "text/value.h"

/* @result is what the function returns, and @numbers what it stores. */
struct value_case {
	const char *name;
	char text[80];
	int result;
	u32 numbers[LCDTERM_TALL_GLYPH_ROWS];
};

/* With no NUL after it, so that KASAN sees a read past its end. */
static const char *bare_text(struct kunit *test, size_t *length)
{
	const struct value_case *c = test->param_value;

	*length = text_length(c->text, sizeof(c->text));

	return memcpy(test_alloc(test, *length ?: 1), c->text, *length);
}

static const struct value_case word_cases[] = {
	{ "a word", "decrement", 1 },
	{ "any case", "InCREMENT", 0 },
	{ "a newline", "decrement\n", 1 },
	{ "CRLF", "decrement\r\n", 1 },
	{ "a byte-order mark", "\ufeffdecrement", 1 },
	{ "a phrase, however spaced", "  increment \t SHIFT\n", 2 },
	{ "nothing", "", -EINVAL },
	{ "a blank line", "\n", -EINVAL },
	{ "the start of a word", "incr", -EINVAL },
	{ "more than the word", "increments", -EINVAL },
	{ "a word too many", "decrement shift", -EINVAL },
	{ "words run together", "incrementshift", -EINVAL },
	{ "a NUL inside", "decrement\0x", -EINVAL },
};

NAMED_CASES(word);

static void value_takes_a_word(struct kunit *test)
{
	static const char *const words[] = { "increment", "decrement", "increment shift" };
	const struct value_case *c = test->param_value;
	size_t length;
	const char *text = bare_text(test, &length);

	KUNIT_EXPECT_EQ(test, lcdterm_value_word(text, length, words, 3), c->result);
}

static const struct value_case rom_cases[] = {
	{ "0a", "0a\n", LCDTERM_ROM_0A },
	{ "a00 is 0a", "A00\n", LCDTERM_ROM_0A },
	{ "0b", "0B", LCDTERM_ROM_0B },
	{ "0t", "0t", LCDTERM_ROM_0T },
	{ "a02", "a02", LCDTERM_ROM_A02 },
	{ "a ROM of a US2066", "US2066-B", LCDTERM_ROM_US2066_B },
	{ "a controller with several is no ROM", "us2066", -EINVAL },
	{ "another", "a01", -EINVAL },
};

NAMED_CASES(rom);

static void value_takes_a_rom(struct kunit *test)
{
	const struct value_case *c = test->param_value;
	size_t length;
	const char *text = bare_text(test, &length);

	KUNIT_EXPECT_EQ(test, lcdterm_value_rom(text, length), c->result);
}

static void value_names_the_roms(struct kunit *test)
{
	int rom;

	for (rom = 0; rom < LCDTERM_ROMS; rom++) {
		const char *name = lcdterm_rom_name(rom);

		KUNIT_EXPECT_EQ(test, lcdterm_value_rom(name, strlen(name)), rom);
	}
	KUNIT_EXPECT_STREQ(test, lcdterm_rom_name(LCDTERM_ROM_0A), "0a");
	KUNIT_EXPECT_STREQ(test, lcdterm_rom_name(LCDTERM_ROM_0B), "0b");
	KUNIT_EXPECT_STREQ(test, lcdterm_rom_name(LCDTERM_ROM_0T), "0t");
	KUNIT_EXPECT_STREQ(test, lcdterm_rom_name(LCDTERM_ROM_A02), "a02");
}

static const struct value_case pair_cases[] = {
	{ "two numbers", "1 15\n", 0, { 1, 15 } },
	{ "a comma", "3,0", 0, { 3, 0 } },
	{ "leading zeros are not octal", "010 09", 0, { 10, 9 } },
	{ "the largest", "4294967295 0", 0, { 4294967295U, 0 } },
	{ "one more", "4294967296 0", -EINVAL },
	{ "ten times more", "42949672950 0", -EINVAL },
	{ "one number", "1\n", -EINVAL },
	{ "three", "1 2 3", -EINVAL },
	{ "a sign", "-1 0", -EINVAL },
	{ "hex", "1 a", -EINVAL },
	{ "a unit", "1 2x", -EINVAL },
};

NAMED_CASES(pair);

static void value_takes_numbers(struct kunit *test)
{
	const struct value_case *c = test->param_value;
	size_t length;
	const char *text = bare_text(test, &length);
	u32 numbers[2];

	KUNIT_ASSERT_EQ(test, lcdterm_value_numbers(text, length, numbers, 2), c->result);
	if (c->result)
		return;

	KUNIT_EXPECT_EQ(test, numbers[0], c->numbers[0]);
	KUNIT_EXPECT_EQ(test, numbers[1], c->numbers[1]);
}

static const struct value_case glyph_cases[] = {
	{ "decimal", "0 10 31 31 14 4 0 1\n", 8, { 0, 10, 31, 31, 14, 4, 0, 1 } },
	{ "as it reads back", "0x00 0x0a 0x1f 0x1f 0x0e 0x04 0x00 0x10\n", 8,
	  { 0, 10, 31, 31, 14, 4, 0, 16 } },
	{ "mixed bases and separators", "0b10101,0B1,\r\n0X1F, 7\n0b00000\t1,2,3,", 8,
	  { 21, 1, 31, 7, 0, 1, 2, 3 } },
	{ "sixteen hex digits", "000A1f1F0e041011\n", 8, { 0, 10, 31, 31, 14, 4, 16, 17 } },
	{ "which may start like binary", "0b00010000000001", 8, { 11, 0, 1, 0, 0, 0, 0, 1 } },
	{ "seven rows leave the last blank", "1 2 3 4 5 6 7", 8, { 1, 2, 3, 4, 5, 6, 7, 0 } },
	{ "in one run too", "01020304050607\n", 8, { 1, 2, 3, 4, 5, 6, 7, 0 } },
	{ "eleven rows", "1 2 3 4 5 6 7 8 9 10 11", 11, { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 } },
	{ "eleven in one run", "0102030405060708090a0b", 11,
	  { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 } },
	{ "an empty line", "\n", 0 },
	{ "nothing", "", 0 },
	{ "04 is ambiguous", "04 0 0 0 0 0 0 0", -EINVAL },
	{ "32 is too wide", "32 0 0 0 0 0 0 0", -EINVAL },
	{ "so is 20 in a run", "0000000000000020", -EINVAL },
	{ "and 256, which is 0 as a byte", "256 0 0 0 0 0 0 0", -EINVAL },
	{ "hex without a prefix", "1f 0 0 0 0 0 0 0", -EINVAL },
	{ "a prefix alone", "0 0 0 0 0 0 0 0x", -EINVAL },
	{ "2 in binary", "0b2 0 0 0 0 0 0 0", -EINVAL },
	{ "one row", "0", -EINVAL },
	{ "six rows", "1 2 3 4 5 6", -EINVAL },
	{ "nine rows", "1 2 3 4 5 6 7 8 9", -EINVAL },
	{ "twelve rows", "1 2 3 4 5 6 7 8 9 10 11 12", -EINVAL },
	{ "fifteen digits", "000000000000000", -EINVAL },
	{ "seventeen digits", "00000000000000000", -EINVAL },
	{ "two runs", "00000000 00000000", -EINVAL },
};

NAMED_CASES(glyph);

static void value_takes_a_glyph(struct kunit *test)
{
	u8 *rows = test_alloc(test, LCDTERM_TALL_GLYPH_ROWS);
	const struct value_case *c = test->param_value;
	size_t length;
	const char *text = bare_text(test, &length);
	int row;

	memset(rows, 0xff, LCDTERM_TALL_GLYPH_ROWS);
	KUNIT_ASSERT_EQ(test, lcdterm_value_glyph(text, length, rows), c->result);
	for (row = 0; row < c->result; row++)
		KUNIT_EXPECT_EQ_MSG(test, rows[row], c->numbers[row], "row %d", row);
}

static struct kunit_case value_tests[] = {
	KUNIT_CASE_PARAM(value_takes_a_word, word_gen_params),
	KUNIT_CASE_PARAM(value_takes_a_rom, rom_gen_params),
	KUNIT_CASE(value_names_the_roms),
	KUNIT_CASE_PARAM(value_takes_numbers, pair_gen_params),
	KUNIT_CASE_PARAM(value_takes_a_glyph, glyph_gen_params),
	{ }
};

static struct kunit_suite value_suite = {
	.name = "lcdterm-value",
	.test_cases = value_tests,
};

kunit_test_suite(value_suite);
