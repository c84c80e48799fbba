/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The kernel's names for the compiler's attributes. */
#ifndef LIBLCDTERM_COMPILER_H
#define LIBLCDTERM_COMPILER_H

#ifndef __printf
#define __printf(string, first)	__attribute__((__format__(printf, string, first)))
#endif

#endif
