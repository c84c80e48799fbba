// SPDX-License-Identifier: GPL-2.0
/*
 * Preloaded into LCDd, this lets its hd44780 driver reach each half of a 40x4 over I2C.
 *
 * That driver knows which controller a byte is for, but its I2C connection has only one enable
 * line. LCDd-lcdterm.conf names both pins as that line, and here the other half's is kept low.
 */
#include <dlfcn.h>
#include <err.h>
#include <stddef.h>

#define E1	0x04
#define E2	0x02

/* Two functions of LCDproc's hd44780.so. @controller counts from 1, and 0 means all. */
void i2c_HD44780_senddata(void *driver, unsigned char controller, unsigned char flags,
			  unsigned char byte);
int i2c_write(void *bus, unsigned char *bytes, unsigned int count);

static unsigned char kept_low;

/* RTLD_NEXT does not see into LCDd's drivers, so ask the one that is calling. */
static void *find_original(const void *caller, const char *name)
{
	void *module, *original;
	Dl_info info;

	module = dladdr(caller, &info) ? dlopen(info.dli_fname, RTLD_NOW | RTLD_NOLOAD) : NULL;
	original = module ? dlsym(module, name) : NULL;
	if (!original)
		errx(1, "lcdterm-lcdproc.so cannot find LCDproc's %s()", name);
	return original;
}

#define ORIGINAL() ({								\
	static void *original;							\
										\
	original ?: (original = find_original(__builtin_return_address(0), __func__));	\
})

void i2c_HD44780_senddata(void *driver, unsigned char controller, unsigned char flags,
			  unsigned char byte)
{
	typeof(i2c_HD44780_senddata) *send = ORIGINAL();

	if (controller)
		kept_low = controller == 1 ? E2 : E1;
	send(driver, controller, flags, byte);
	kept_low = 0;
}

int i2c_write(void *bus, unsigned char *bytes, unsigned int count)
{
	typeof(i2c_write) *send = ORIGINAL();

	if (kept_low)
		bytes[count - 1] &= ~kept_low;
	return send(bus, bytes, count);
}
