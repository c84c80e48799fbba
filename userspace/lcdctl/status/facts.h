/* SPDX-License-Identifier: GPL-2.0 */
/* What lcdctl status tells of the machine, in words. */
#ifndef LCDCTL_STATUS_FACTS_H
#define LCDCTL_STATUS_FACTS_H

#define FACT_SIZE	72
#define MAX_FACTS	16

/* The only byte of a fact that is not printable ASCII, so that each takes one cell. */
#define DEGREE		"\xb0"

/* Two wordings, for a panel with room to spare and for one without. */
struct fact {
	char full[FACT_SIZE];
	char brief[FACT_SIZE];
};

struct facts {
	int count;
	struct fact list[MAX_FACTS];
};

/* The most wanted first, and without those that the machine cannot tell. */
void gather_facts(struct facts *facts, const char *disk);

#endif
