/* SPDX-License-Identifier: GPL-2.0 */
/* A panel with open files, enough for one window too many. */
#ifndef LCDTERM_KUNIT_FILES_H
#define LCDTERM_KUNIT_FILES_H

#include "fixture.h"
#include "text/line.h"

#define FILES	(LCDTERM_MAX_WINDOWS + 2)

struct files {
	struct fixture *f;
	struct lcdterm_file open[FILES];
};

/* End with files_close_all(), which frees the windows. */
static inline struct files *files_new(struct kunit *test, const struct lcdterm_geometry *geometry)
{
	struct files *files = test_alloc(test, sizeof(*files));

	files->f = fixture_new(test, geometry);

	return files;
}

static inline int files_write(struct files *files, int file, const char *bytes, size_t count)
{
	return lcdterm_file_write(&files->open[file], &files->f->stack, (const u8 *)bytes, count);
}

static inline int files_puts(struct files *files, int file, const char *text)
{
	return files_write(files, file, text, strlen(text));
}

static inline void files_close(struct files *files, int file)
{
	lcdterm_file_close(&files->open[file], &files->f->stack);
	memset(&files->open[file], 0, sizeof(files->open[file]));
}

static inline void files_close_all(struct files *files)
{
	int file;

	for (file = 0; file < FILES; file++)
		files_close(files, file);
}

/* What read() gives, with a bar for each newline. */
static inline void files_expect_read(struct kunit *test, struct files *files, const char *expected)
{
	char *text = files->f->text;
	int row, length = 0;

	for (row = 0; row < files->f->screen.geometry.rows; row++) {
		length += lcdterm_stack_line(&files->f->stack, row, &text[length]);
		text[length - 1] = '|';
	}
	text[length] = '\0';

	KUNIT_EXPECT_STREQ(test, text, expected);
}

#endif
