/* SPDX-License-Identifier: GPL-2.0 */
/* Testing the wires to a panel, with no driver. */
#ifndef LCDCTL_WIRETEST_TEST_H
#define LCDCTL_WIRETEST_TEST_H

#include "wiring.h"

struct test {
	struct wiring wiring;
	const char *chip;
	double interval;
	bool hold;
	bool config_only;
};

/* Pins that are NO_PIN get their defaults. Failures are fatal. */
void wiretest_run(struct test *test);

#endif
