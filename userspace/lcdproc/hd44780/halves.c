// SPDX-License-Identifier: GPL-2.0
/*
 * Preloaded into LCDd, this lets its hd44780 driver reach each half of a 40x4 over I2C.
 *
 * That driver knows which controller a byte is for, but its I2C connection has only one enable
 * line. LCDd-lcdterm.conf names both pins as that line, and here the other half's is kept low.
 */
#include <dlfcn.h>
#include <err.h>
#include <link.h>
#include <string.h>

#define E1	0x04
#define E2	0x02

static unsigned char kept_low;

/* RTLD_NEXT does not see into the drivers that LCDd loads. */
static void *find_original(const char *name)
{
	void *original = NULL;

	for (struct link_map *loaded = _r_debug.r_map; loaded; loaded = loaded->l_next)
		if (!strcmp(basename(loaded->l_name), "hd44780.so"))
			original = dlsym(dlopen(loaded->l_name, RTLD_NOW), name);
	if (!original)
		errx(1, "lcdterm-lcdproc.so finds no %s() in LCDproc's hd44780.so", name);
	return original;
}

/* These two take the place of their namesakes in hd44780.so. @controller is 1, 2, or 0 for both. */
void i2c_HD44780_senddata(void *driver, unsigned char controller, unsigned char flags,
			  unsigned char byte)
{
	static typeof(i2c_HD44780_senddata) *send;

	send = send ?: find_original(__func__);
	if (controller)
		kept_low = controller == 1 ? E2 : E1;
	send(driver, controller, flags, byte);
	kept_low = 0;
}

int i2c_write(void *bus, unsigned char *bytes, unsigned int count)
{
	static typeof(i2c_write) *send;

	send = send ?: find_original(__func__);
	if (kept_low)
		bytes[count - 1] &= ~kept_low;
	return send(bus, bytes, count);
}
