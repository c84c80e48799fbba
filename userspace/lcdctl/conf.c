// SPDX-License-Identifier: GPL-2.0
/* Reading and replacing lcdterm.conf. */
#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "change.h"
#include "cli.h"
#include "conf.h"
#include "configfs.h"

#define MAX_SIZE	(256 * 1024)
#define HEADING		"# The panels that lcdterm brings up, one a line: see 'man lcdctl'.\n"

/* What Windows calls "Unicode". It is written back as UTF-8. */
static bool decode_utf16(struct conf *conf, struct reason *reason)
{
	size_t left = conf->size, room = 2 * conf->size;
	char *from = conf->text, *text, *to;
	iconv_t converter;

	if (left < 2 || (memcmp(from, "\xff\xfe", 2) && memcmp(from, "\xfe\xff", 2)))
		return true;

	text = resize(NULL, room);
	to = text;
	converter = iconv_open("UTF-8", "UTF-16");
	if (converter != (iconv_t)-1) {
		iconv(converter, &from, &left, &to, &room);
		iconv_close(converter);
	}
	free(conf->text);
	conf->text = text;
	conf->size = to - text;
	return !left || refuse(reason, "cannot read %s as UTF-16: save it as UTF-8", CONF_PATH);
}

static bool read_text(struct conf *conf, struct reason *reason)
{
	FILE *file = fopen(CONF_PATH, "re");
	bool ok = true;

	if (!file)
		return errno == ENOENT || refuse(reason, "cannot read %s: %m", CONF_PATH);

	conf->size = fread(conf->text, 1, MAX_SIZE, file);
	if (ferror(file))
		ok = refuse(reason, "cannot read %s: %m", CONF_PATH);
	else if (conf->size == MAX_SIZE)
		ok = refuse(reason, "%s must be under %d KiB", CONF_PATH, MAX_SIZE / 1024);
	fclose(file);
	return ok && decode_utf16(conf, reason);
}

bool conf_read(struct conf *conf, struct reason *reason)
{
	*conf = (struct conf){ .text = resize(NULL, MAX_SIZE) };
	if (!read_text(conf, reason)) {
		conf_free(conf);
		return false;
	}
	conf_parse(conf);
	return true;
}

void conf_free(struct conf *conf)
{
	free(conf->text);
	free(conf->entries);
	*conf = (struct conf){};
}

const struct conf_entry *conf_find_place(const struct conf *conf, const struct place *place)
{
	struct reason reason;
	struct place its;

	for (int i = 0; i < conf->count; i++)
		if (conf->entries[i].valid && place_find(&conf->entries[i].line, &its, &reason) &&
		    !strcmp(its.key, place->key))
			return &conf->entries[i];
	return NULL;
}

const struct conf_entry *conf_find_panel(const struct conf *conf, int number)
{
	char *key = configfs_find(number);
	struct place place;

	if (!key)
		return NULL;
	snprintf(place.key, sizeof(place.key), "%s", key);
	free(key);
	return conf_find_place(conf, &place);
}

static bool write_all(int fd, const char *text, size_t size)
{
	for (ssize_t count; size; text += count, size -= count) {
		count = write(fd, text, size);
		if (count < 0)
			return false;
	}
	return true;
}

static void sync_directory(char *path)
{
	int fd = open(dirname(path), O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	if (fd >= 0) {
		fsync(fd);
		close(fd);
	}
}

/* Put @words in place of the text from @start to @end. A link, its owner and its mode stay. */
static bool splice_file(const struct conf *conf, size_t start, size_t end, const char *words,
			struct reason *reason)
{
	char path[PATH_MAX], draft[PATH_MAX + sizeof(".XXXXXX")];
	struct stat old = { .st_mode = 0644 };
	bool ok;
	int fd;

	if (conf->newer)
		return refuse(reason, "%s has a later format, and is left alone: upgrade lcdterm",
			      CONF_PATH);
	if (!realpath(CONF_PATH, path) || stat(path, &old))
		snprintf(path, sizeof(path), "%s", CONF_PATH);

	snprintf(draft, sizeof(draft), "%s.XXXXXX", path);
	fd = mkostemp(draft, O_CLOEXEC);
	ok = fd >= 0 && !fchown(fd, old.st_uid, old.st_gid) && !fchmod(fd, old.st_mode & 0777) &&
	     write_all(fd, conf->text, start) && write_all(fd, words, strlen(words)) &&
	     write_all(fd, conf->text + end, conf->size - end) && !fsync(fd) &&
	     !rename(draft, path);
	if (ok)
		sync_directory(path);
	else
		refuse(reason, "cannot write %s: %m; make room, or make it writable", path);

	if (fd >= 0)
		close(fd);
	if (fd >= 0 && !ok)
		unlink(draft);
	return ok;
}

static bool append(const struct conf *conf, const char *words, struct reason *reason)
{
	const char *before = HEADING;
	char row[sizeof(HEADING) + 2 * LINE_SIZE];

	if (conf->size)
		before = memchr("\r\n", conf->text[conf->size - 1], 2) ? "" : conf->line_end;
	snprintf(row, sizeof(row), "%s%s%s", before, words, conf->line_end);
	return splice_file(conf, conf->size, conf->size, row, reason);
}

static bool save(const struct conf *conf, const char *text, int number, struct reason *reason)
{
	const struct conf_entry *old, *owner = conf_find(conf, number);
	char words[LINE_SIZE + 1];
	struct place place;
	struct line line;

	if (!line_parse(text, &line, reason) || !place_find(&line, &place, reason))
		return false;
	old = conf_find_place(conf, &place);
	if (owner && owner != old)
		return refuse(reason,
			      "line %d of %s has lcd%d: choose another, or 'lcdctl detach --forget lcd%d'",
			      owner->row, CONF_PATH, number, number);

	line_rewrite(text, place.lasting_name, number, words, sizeof(words));
	if (!line_parse(words, &line, reason))
		return false;
	return old ? splice_file(conf, old->start, old->end, words, reason) :
		     append(conf, words, reason);
}

bool conf_save(const char *text, int number, struct reason *reason)
{
	struct conf conf;
	bool ok;

	if (!change_begin(reason))
		return false;
	ok = conf_read(&conf, reason) && save(&conf, text, number, reason);
	conf_free(&conf);
	change_end();
	return ok;
}

bool conf_replace(const struct conf *conf, const struct conf_entry *entry, const char *text,
		  struct reason *reason)
{
	return splice_file(conf, entry->start, entry->end, text, reason);
}

bool conf_forget(const struct conf *conf, const struct conf_entry *entry, struct reason *reason)
{
	const char *comment = memchr(conf->text + entry->end, '#', entry->row_end - entry->end);

	if (comment)
		return splice_file(conf, entry->start, comment - conf->text, "", reason);
	return splice_file(conf, entry->row_start, entry->row_end, "", reason);
}
