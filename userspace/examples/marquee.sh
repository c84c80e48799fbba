#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Scroll a text through the top row, leaving the other rows still.
# Usage: [LCD=lcd1] marquee.sh TEXT [STEPS]
set -eu
panel=/sys/class/lcdterm/${LCD:-lcd0}
left=${2:--1}
# A screenful of spaces lets the text enter from the right edge.
text=$(printf "%$(cat "$panel/columns")s%s" '' "${1:?give a text}")

while [ "$left" != 0 ]; do
	# sed moves a whole character, where the shell might move one byte.
	text=$(printf '%s\n' "$text" | LC_ALL=C.UTF-8 sed 's/\(.\)\(.*\)/\2\1/')
	sleep 0.3
	printf '%s\n' "$text" >"$panel/line0"
	left=$((left - 1))
done
