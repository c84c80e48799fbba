/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* A panel in a process: the driver's state, with dots and buttons in place of its wires. */
#ifndef LCDTERM_VIRTUAL_PANEL_H
#define LCDTERM_VIRTUAL_PANEL_H

#include "../kernel-shim.h"

#include "../../driver/render/view.h"
#include "../../driver/state/state.h"
#include "buttons.h"
#include "glass.h"

/**
 * struct virtual_panel - all of it, for one thread to use
 * @state: what its users have asked for
 * @view: what was last rendered
 * @frame: and the result
 * @glass: how that looks
 * @due_ms: when the next timer runs out, or 0
 * @changes: an eventfd that counts the changes of @glass
 * @buttons: who listens to them
 */
struct virtual_panel {
	struct lcdterm_state state;
	struct lcdterm_view view;
	struct lcdterm_frame frame;
	struct glass glass;
	u64 due_ms;
	int changes;
	struct buttons buttons;
};

/* Returns NULL, or why the driver would refuse such a panel. @rom may be NULL. */
const char *virtual_panel_describe(struct lcdterm_description *description, int columns, int rows,
				   const char *rom);

/* @panel is zeroed. Returns 0 or a negative errno; virtual_panel_destroy() may follow either. */
int virtual_panel_init(struct virtual_panel *panel, const struct lcdterm_description *description);
void virtual_panel_destroy(struct virtual_panel *panel);

/* Show a state that has changed. */
void virtual_panel_commit(struct virtual_panel *panel);

/* Do what is due. Returns how many milliseconds may pass before the next call, or -1. */
int virtual_panel_tick(struct virtual_panel *panel);

#endif
