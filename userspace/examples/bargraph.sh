#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A bar on the top row for each whole percentage read, one a line.
# Usage: seq 0 100 | [LCD=lcd1] bargraph.sh
set -eu
panel=/sys/class/lcdterm/${LCD:-lcd0}
cells=$(($(cat "$panel/columns") - 5))

while read -r percent; do
	# The shell would evaluate anything else, and read 010 as octal.
	case $percent in
	[0-9] | [1-9][0-9] | 100) ;;
	*) echo "${0##*/}: '$percent' is not a whole number from 0 to 100" >&2 && exit 1 ;;
	esac

	pixels=$((percent * cells * 5 / 100))
	bar=
	while [ "$pixels" -ge 5 ]; do
		bar="$bar█"
		pixels=$((pixels - 5))
	done
	# The driver draws the blocks that the panel's ROM lacks.
	case $pixels in
	1) bar="$bar▎" ;;
	2) bar="$bar▍" ;;
	3) bar="$bar▋" ;;
	4) bar="$bar▊" ;;
	esac
	printf '%3d%% %s\n' "$percent" "$bar" >"$panel/line0"
done
