// SPDX-License-Identifier: GPL-2.0
/* Which panels can exist, and where their cells are, against the datasheets' address maps. */

#include "fixture.h"

/* The DDRAM address of each row's first cell, and how many cells follow it. */
struct map_case {
	const char *name;
	struct lcdterm_geometry geometry;
	u8 starts[4];
	int spans[4];
};

static const struct map_case map_cases[] = {
	{ "8x1", PANEL(8, 1), { 0x00 }, { 80 } },
	{ "16x1", PANEL(16, 1), { 0x00 }, { 80 } },
	{ "40x1", PANEL(40, 1), { 0x00 }, { 80 } },
	{ "8x2", PANEL(8, 2), { 0x00, 0x40 }, { 40, 40 } },
	{ "16x2", PANEL(16, 2), { 0x00, 0x40 }, { 40, 40 } },
	{ "20x2", PANEL(20, 2), { 0x00, 0x40 }, { 40, 40 } },
	{ "24x2", PANEL(24, 2), { 0x00, 0x40 }, { 40, 40 } },
	{ "40x2", PANEL(40, 2), { 0x00, 0x40 }, { 40, 40 } },
	{ "12x3", { 12, 3, 1, 12 }, { 0x00, 0x40, 0x0c }, { 12, 12, 28 } },
	{ "16x4", { 16, 4, 1, 16 }, { 0x00, 0x40, 0x10, 0x50 }, { 16, 16, 24, 24 } },
	{ "16x4 laid out as a 20x4", { 16, 4, 1, 20 }, { 0x00, 0x40, 0x14, 0x54 },
	  { 20, 20, 20, 20 } },
	{ "20x4", { 20, 4, 1, 20 }, { 0x00, 0x40, 0x14, 0x54 }, { 20, 20, 20, 20 } },
	{ "27x4", DOUBLE(27, 4), { 0x00, 0x40, 0x00, 0x40 }, { 40, 40, 40, 40 } },
	{ "40x4", DOUBLE(40, 4), { 0x00, 0x40, 0x00, 0x40 }, { 40, 40, 40, 40 } },
};

NAMED_CASES(map);

static void geometry_maps(struct kunit *test)
{
	const struct map_case *c = test->param_value;
	const struct lcdterm_geometry *geometry = &c->geometry;
	bool two_lines = lcdterm_geometry_two_lines(geometry);
	const struct lcdterm_frame frame = { .two_lines = two_lines };
	int row, place, cells = 0, on_view = 0;
	struct lcdterm_position at;

	KUNIT_EXPECT_NULL(test, lcdterm_geometry_check(geometry));
	KUNIT_EXPECT_EQ(test, two_lines, geometry->rows > 1);

	for (place = 0; place < geometry->controllers * 80; place++) {
		int controller = place / 80, index = place % 80;
		bool shows = lcdterm_geometry_on_view(geometry, two_lines, 0, controller, index);

		on_view += shows;
		if (!lcdterm_geometry_locate(geometry, two_lines, controller, index, &at))
			continue;

		cells++;
		KUNIT_EXPECT_EQ(test, controller, geometry->controllers == 2 && at.row >= 2);
		KUNIT_EXPECT_EQ(test, lcdterm_ddram_address(&frame, index),
				c->starts[at.row] + at.column);
		KUNIT_EXPECT_EQ(test, shows, at.column < geometry->columns);
	}

	for (row = 0; row < geometry->rows; row++) {
		KUNIT_EXPECT_EQ(test, lcdterm_geometry_span(geometry, row), c->spans[row]);
		cells -= c->spans[row];
	}
	KUNIT_EXPECT_EQ(test, cells, 0);
	KUNIT_EXPECT_EQ(test, on_view, geometry->rows * geometry->columns);
}

static void geometry_splits_a_row(struct kunit *test)
{
	static const struct lcdterm_geometry geometry = SPLIT(16);
	static const int indexes[] = { 0, 7, 8, 40, 47, 79 };
	static const int columns[] = { 0, 7, 8, 8, 15, 7 };
	struct lcdterm_position at;
	int i;

	KUNIT_EXPECT_TRUE(test, lcdterm_geometry_two_lines(&geometry));
	for (i = 0; i < ARRAY_SIZE(columns); i++) {
		KUNIT_ASSERT_TRUE(test,
				  lcdterm_geometry_locate(&geometry, true, 0, indexes[i], &at));
		KUNIT_EXPECT_EQ(test, at.row, 0);
		KUNIT_EXPECT_EQ(test, at.column, columns[i]);
	}
}

static void geometry_loses_row_2_in_one_line_mode(struct kunit *test)
{
	static const struct lcdterm_geometry geometry = PANEL(16, 2);
	struct lcdterm_position at;
	int index;

	for (index = 0; index < 80; index++) {
		bool found = lcdterm_geometry_locate(&geometry, false, 0, index, &at);

		KUNIT_EXPECT_EQ(test, found, index < 40);
		KUNIT_EXPECT_TRUE(test, !found || (at.row == 0 && at.column == index));
	}
}

/* A mark for each of the first line's 40 cells that the glass shows. */
struct view_case {
	const char *name;
	struct lcdterm_geometry geometry;
	int shift;
	const char *line;
};

static const struct view_case view_cases[] = {
	{ "16x2, shifted left", PANEL(16, 2), 3, "...################....................." },
	{ "16x2, shifted right", PANEL(16, 2), 38, "##############........................##" },
	{ "16x4, shifted left", { 16, 4, 1, 16 }, 2, "..################################......" },
	{ "16x4 with a gap", { 16, 4, 1, 20 }, 1, ".################....################..." },
	{ "a split row", SPLIT(16), 0, "########................................" },
	{ "a split row, shifted", SPLIT(16), 5, ".....########..........................." },
};

NAMED_CASES(view);

static void geometry_follows_the_shift(struct kunit *test)
{
	const struct view_case *c = test->param_value;
	int index;

	for (index = 0; index < 80; index++) {
		bool shows = lcdterm_geometry_on_view(&c->geometry, true, c->shift, 0, index);

		KUNIT_EXPECT_EQ_MSG(test, shows, c->line[index % 40] == '#', "index %d", index);
	}
}

struct refusal_case {
	const char *name;
	struct lcdterm_geometry geometry;
	const char *property;
};

static const struct refusal_case refusal_cases[] = {
	{ "no columns", PANEL(0, 2), "display-width-chars" },
	{ "41 columns", PANEL(41, 2), "display-width-chars" },
	{ "no rows", PANEL(16, 0), "display-height-chars" },
	{ "five rows", DOUBLE(16, 5), "display-height-chars" },
	{ "no enable", { 16, 2, 0 }, "enable-gpios" },
	{ "three enables", { 40, 4, 3 }, "enable-gpios" },
	{ "a 40x4 with one enable", PANEL(40, 4), "enable-gpios" },
	{ "a 21x4 with one enable", PANEL(21, 4), "enable-gpios" },
	{ "a 16x2 with two", DOUBLE(16, 2), "enable-gpios" },
	{ "two split rows", { 16, 2, 1, 0, true }, "sitronix,split-row" },
	{ "a split row of odd width", SPLIT(15), "sitronix,split-row" },
	{ "row 3 inside row 1", { 16, 4, 1, 15 }, "internal-buffer-width" },
	{ "row 3 past the line", { 16, 4, 1, 25 }, "internal-buffer-width" },
	{ "a width that would wrap around", { 16, 4, 1, 0xfffffff8 }, "internal-buffer-width" },
};

NAMED_CASES(refusal);

static void geometry_names_what_is_wrong(struct kunit *test)
{
	const struct refusal_case *c = test->param_value;
	const char *message = lcdterm_geometry_check(&c->geometry);

	KUNIT_ASSERT_NOT_NULL(test, message);
	KUNIT_EXPECT_EQ_MSG(test, strncmp(message, c->property, strlen(c->property)), 0, "%s",
			    message);
}

static struct kunit_case geometry_tests[] = {
	KUNIT_CASE_PARAM(geometry_maps, map_gen_params),
	KUNIT_CASE(geometry_splits_a_row),
	KUNIT_CASE(geometry_loses_row_2_in_one_line_mode),
	KUNIT_CASE_PARAM(geometry_follows_the_shift, view_gen_params),
	KUNIT_CASE_PARAM(geometry_names_what_is_wrong, refusal_gen_params),
	{ }
};

static struct kunit_suite geometry_suite = {
	.name = "lcdterm-geometry",
	.test_cases = geometry_tests,
};

kunit_test_suite(geometry_suite);
