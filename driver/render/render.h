/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* Turns a view into the frame that shows it. */
#ifndef LCDTERM_RENDER_H
#define LCDTERM_RENDER_H

struct lcdterm_frame;
struct lcdterm_view;

void lcdterm_render(struct lcdterm_frame *frame, const struct lcdterm_view *view);

#endif
