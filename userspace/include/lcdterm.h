/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * liblcdterm: draw on a character LCD that the lcdterm driver runs.
 * Build with: cc program.c $(pkg-config --cflags --libs lcdterm)
 *
 * Errors.  A call that fails returns a negative errno, and lcdterm_error() gives the cause
 * and the remedy in words. The library prints nothing and never exits. Beside the errors
 * that a call names, there are -EINVAL for a wrong argument, -EACCES for no permission,
 * -ENODEV for a panel that has gone, -EIO for one that does not answer, and -ENOMEM.
 *
 * Text.  It is UTF-8, whatever the locale and the panel's "encoding", and it stays text:
 * a tab or line end is a blank, and another control is spelt out, as ^[ or <9B>.
 * U+F000 + n is character code n of the controller, so U+F000 to U+F007 are the glyphs.
 * A byte that is not UTF-8 is such a code too.
 *
 * Places.  Rows and columns count from 0, and a width or height of 0 reaches the edge.
 * A place that leaves the panel gives -ERANGE.
 *
 * Threads.  There is no global state. Use a handle from one thread at a time. Any number of
 * handles, threads and programs may share a panel.
 */
#ifndef LCDTERM_H
#define LCDTERM_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Bytes that hold any screen or attribute, with its NUL. */
#define LCDTERM_TEXT_SIZE	4097

/* Rows of dots in the tallest glyph. */
#define LCDTERM_GLYPH_SIZE	11

struct lcdterm;

/* Finding and opening a panel */

/* Store the N of up to @room panels /dev/lcdN, in order. Returns how many panels there are. */
int lcdterm_list(int *numbers, int room);

/*
 * Open the panel of that @name, which is "N", "lcdN" or a path that leads to it.
 * NULL means $LCDTERM_DEVICE, or else the only panel.
 * Even a failure sets *@lcd, for lcdterm_error() and lcdterm_close() and no other call.
 * -ENODEV: there is no such panel. -ENOTUNIQ: there are several, and none was named.
 * -ENOTTY, here or at the first use of the device: another file stands in its place.
 */
int lcdterm_open(const char *name, struct lcdterm **lcd);

/* Flush, and free the handle, which may be NULL. */
void lcdterm_close(struct lcdterm *lcd);

/* Why the last call that failed did so. The text belongs to the handle. */
const char *lcdterm_error(const struct lcdterm *lcd);

/* The descriptor that the handle writes to, and will close. Flush before you write to it. */
int lcdterm_fd(struct lcdterm *lcd);

/* Asking */

int lcdterm_number(const struct lcdterm *lcd);
int lcdterm_columns(const struct lcdterm *lcd);
int lcdterm_rows(const struct lcdterm *lcd);

/*
 * The screen without what is not yet flushed: a character for each cell, and a newline after
 * each row. Returns the length, or -ENOBUFS if @size is too small.
 */
int lcdterm_read(struct lcdterm *lcd, char *text, size_t size);

/* The cells that @text takes. -EILSEQ: the panel's "mode" is charlcd, and cannot show it. */
int lcdterm_measure(struct lcdterm *lcd, const char *text);

/* How many bytes from the start of @text fit in @cells. No character is cut in two. */
int lcdterm_fit(struct lcdterm *lcd, const char *text, int cells);

/*
 * Drawing
 *
 * These calls add to a frame, and one that is refused adds nothing. Text, bars and large digits
 * leave the cursor, the terminal's modes and the other cells as they are. They give -ENOTSUP if
 * the panel's "mode" or "entry_mode" rules them out.
 */

enum lcdterm_align {
	LCDTERM_LEFT,
	LCDTERM_CENTER,
	LCDTERM_RIGHT,
	LCDTERM_UNPADDED,	/* on the left, and the rest of the field is not blanked */
};

/* Put @text in a field of one row, cut to fit. -EILSEQ is as for lcdterm_measure(). */
int lcdterm_text(struct lcdterm *lcd, int row, int column, int width, enum lcdterm_align align,
		 const char *text);

enum lcdterm_direction {
	LCDTERM_RIGHTWARDS,	/* a bar in each row, from @row down */
	LCDTERM_UPWARDS,	/* a bar in each column, from @column on; @row is their top */
};

/* Draw @count bars, exact to the dot. Each is @length cells long, and filled from 0 to 1. */
int lcdterm_bars(struct lcdterm *lcd, int row, int column, int length,
		 enum lcdterm_direction direction, const double *fractions, int count);

/*
 * Draw the digits and the signs - : . , of @text large, and the rest at its usual size.
 * @height is 2, 4, or 0 for the most that fits. The whole field is drawn, whatever @align.
 * -EMSGSIZE: the text is too wide. -ENOSPC: your glyphs leave too few slots for the digits.
 */
int lcdterm_big(struct lcdterm *lcd, int row, int column, int width, int height,
		enum lcdterm_align align, const char *text);

/* Blank the screen, home the cursor and undo a shift. */
int lcdterm_clear(struct lcdterm *lcd);

#define LCDTERM_UNDERLINE	1
#define LCDTERM_BLINK		2

/* Move the cursor. @style is either or both of the above, or 0 to hide it. */
int lcdterm_cursor(struct lcdterm *lcd, int row, int column, int style);

/*
 * Write at the cursor, as to the device. In this call alone controls and escapes act, so give
 * it no stranger's text. In mode charlcd each byte is a character code, and a drawing that
 * follows begins a new write().
 */
int lcdterm_write(struct lcdterm *lcd, const char *bytes, size_t length);

/*
 * Send the frame in one write(), without waiting for the glass. The driver applies up to
 * 4096 bytes in one step, which is several screens. The frame is gone even if this fails.
 */
int lcdterm_flush(struct lcdterm *lcd);

/* Flush, and wait until the glass shows it. After -EIO the driver shows it when it can. */
int lcdterm_sync(struct lcdterm *lcd);

/* Drop the frame unsent. */
void lcdterm_discard(struct lcdterm *lcd);

/* After a flush: -ENOSPC if its bars or large digits are rough, for want of glyph slots. */
int lcdterm_check_slots(struct lcdterm *lcd);

/* Settings. These act at once, outside any frame, and wait for the glass. */

/*
 * Define the glyph in @slot: @count rows of dots from the top, with bit 4 leftmost. A count
 * of 0 frees the slot. There are 8 slots of 8 rows, or 4 of 11 while "font" is 5x11.
 * -ERANGE: there is no such slot.
 */
int lcdterm_set_glyph(struct lcdterm *lcd, int slot, const unsigned char *rows, int count);

/* Returns the number of @rows, which is 0 for a free slot. */
int lcdterm_get_glyph(struct lcdterm *lcd, int slot, unsigned char rows[LCDTERM_GLYPH_SIZE]);

#define LCDTERM_KEEP		(-1)

/*
 * Switch the backlight, with a brightness from 0 to 100 @percent and a @colour 0xRRGGBB.
 * Either may be LCDTERM_KEEP. If either is 0 the light goes off, and keeps what it had.
 * -ENOTSUP: this light cannot be dimmed or coloured, and nothing has changed.
 */
int lcdterm_light(struct lcdterm *lcd, int on, double percent, int colour);

/*
 * An attribute of /sys/class/lcdterm/lcdN, without its last newline. Getting returns the
 * length, or -ENOBUFS. With a NULL @value, both only check that they would be allowed.
 * -ENOENT: there is no such attribute. -EPERM: it can only be read, or only be set.
 */
int lcdterm_get(struct lcdterm *lcd, const char *name, char *value, size_t size);
int lcdterm_set(struct lcdterm *lcd, const char *name, const char *value);

/*
 * Windows
 *
 * A window is a blank screen that lies over a part of the panel, with its own cursor, modes and
 * glyphs. Under "lcdctl run", $LCDTERM_DEVICE names that command's window. For a handle on a
 * window, the size, drawing, glyphs and the attributes of a screen, such as lineN and clear, are
 * the window's; the light and the other attributes are the panel's. Reading gives the part of
 * the panel that the window takes, as it looks.
 */

#define LCDTERM_WINDOWS		16
#define LCDTERM_TOP_DEPTH	9

/*
 * Give this handle a window until it is closed; or move, resize or raise the one that it has.
 * The place is on the whole panel, and a greater @depth, from 0, lies on top. The window takes
 * its place with the frame, so it never shows without the text that you draw next.
 * -ENOSPC: the panel has all the windows that it can have.
 */
int lcdterm_window(struct lcdterm *lcd, int row, int column, int rows, int columns, int depth);

/* 1 if the handle draws in a window, and else 0. */
int lcdterm_is_window(const struct lcdterm *lcd);

/* The name under which lcdterm_open() finds the whole panel. The text belongs to the handle. */
const char *lcdterm_name(const struct lcdterm *lcd);

struct lcdterm_popup;

/*
 * Show @text over the whole panel, in place of any program's last pop-up, with a bar unless
 * @percent is negative. A newline begins a row. This wakes a light that has timed out, and waits
 * for the glass. Returns 1 if the text had to be cut short, and else 0.
 */
int lcdterm_popup_show(struct lcdterm *lcd, const char *text, double percent,
		       struct lcdterm_popup **popup);

/*
 * Wait @after_ms, or until the next pop-up comes, and then remove and free @popup, which may be
 * NULL. It needs no handle, so another thread or a child process may do this.
 */
void lcdterm_popup_end(struct lcdterm_popup *popup, int after_ms);

/*
 * Keys
 *
 * They come from input devices and from the program's terminal. Of all who listen to a device,
 * only one hears it: the one of the greatest depth, and among equals the last to come. No console
 * hears it meanwhile. A held key repeats, and a device that is unplugged is taken again when it
 * returns. A key starts the backlight's timeout afresh, and one that finds the light timed out
 * only lights it. The errors of these calls are those of the panel's handle.
 */

/* The kernel's codes. All the keys that mean the same arrive as these, and so do a knob's steps. */
#define LCDTERM_KEY_ENTER	28
#define LCDTERM_KEY_UP		103
#define LCDTERM_KEY_LEFT	105
#define LCDTERM_KEY_RIGHT	106
#define LCDTERM_KEY_DOWN	108
#define LCDTERM_KEY_BACK	158

/* Above other windows, and beneath a pop-up. */
#define LCDTERM_MENU_DEPTH	8

struct lcdterm_keys;

/*
 * Listen at a window's @depth. @devices ends in NULL, and each is the path or name of an input
 * device, or the path of a terminal. With no @devices they are those in $LCDTERM_KEYS, between
 * commas; the panel's own buttons; gpio-keys and rotary-encoder devices that have no power key;
 * and the program's terminal. Close *@keys before @lcd. It runs a thread, which takes no signals.
 * For a device that is named, -ENOENT: there is none. -EBUSY: another kind of program has
 * grabbed it. -ENOTTY: it has no keys. -ENOTSUP: the library was built without libevdev.
 */
int lcdterm_keys_open(struct lcdterm *lcd, const char *const *devices, int depth,
		      struct lcdterm_keys **keys);

/* Hand the devices back, once a key that they would repeat is let go. @keys may be NULL. */
void lcdterm_keys_close(struct lcdterm_keys *keys);

/* NULL, or why a device that was not named could not be used, or that none was found. */
const char *lcdterm_keys_warning(const struct lcdterm_keys *keys);

/*
 * The code of the next key, or 0 after @timeout_ms, which may be 0, or -1 for never.
 * -EINTR: a signal was handled.
 */
int lcdterm_keys_read(struct lcdterm_keys *keys, int timeout_ms);

/* For poll() and its kind. When it is readable, read with no timeout until that gives 0. */
int lcdterm_keys_fd(const struct lcdterm_keys *keys);

/* What a terminal sends for the key that was last read; "" if nothing. */
const char *lcdterm_keys_text(const struct lcdterm_keys *keys);

/* Make this or the next wait for @keys give -EINTR. Any thread or signal handler may call it. */
void lcdterm_keys_interrupt(struct lcdterm_keys *keys);

/* "up", "down", "left", "right", "enter", "back", a name such as "KEY_MUTE", or NULL. */
const char *lcdterm_key_name(int code);

/*
 * Menus
 *
 * Each covers the panel of @keys with a window at their depth, until Enter makes it return 0.
 * -ECANCELED: the user went back. -ETIMEDOUT: no key came for @timeout_ms, unless that is -1.
 * -EINTR is as above, and the call may then be made again. -ENXIO: there is no device to listen to.
 */

/* Let the user move *@selected among the @count @items. @title may be NULL. */
int lcdterm_menu(struct lcdterm_keys *keys, const char *title, const char *const *items, int count,
		 int *selected, int timeout_ms);

/*
 * Let the user move *@value between @min and @max. @label may be NULL. So may @changed, which is
 * called with each new value, and ends the slider with its result unless that is 0.
 */
int lcdterm_slider(struct lcdterm_keys *keys, const char *label, double min, double max,
		   double step, double *value, int timeout_ms,
		   int (*changed)(double value, void *data), void *data);

/*
 * A virtual panel, for tests and for machines that have no real one
 *
 * It runs the driver's own code in a thread of this process. Give its path to lcdterm_open(),
 * here or in another process of the same user. Beside the usual attributes it has these:
 * "dots0" to "dots3" picture a row with # and ., "lit" is 1 while the backlight shines, and
 * "listening" is 1 while a program waits for keys. Setting "press" to up, down, left, right,
 * enter or back presses that button, now or as soon as a program listens.
 */

struct lcdterm_virtual;

/*
 * @rom is a value of the attribute "rom", or NULL, and the controller is the one that has it.
 * Even a failure sets *@panel, for lcdterm_virtual_error() and lcdterm_virtual_stop().
 * -EINVAL: there is no such size or ROM.
 */
int lcdterm_virtual_start(int columns, int rows, const char *rom, struct lcdterm_virtual **panel);
const char *lcdterm_virtual_error(const struct lcdterm_virtual *panel);
const char *lcdterm_virtual_path(const struct lcdterm_virtual *panel);

/* Remove and free the panel, which may be NULL. Call it only in the process that started it. */
void lcdterm_virtual_stop(struct lcdterm_virtual *panel);

#ifdef __cplusplus
}
#endif

#endif
