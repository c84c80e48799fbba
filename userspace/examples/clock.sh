#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A clock, with the machine's name and load on the last row.
# Usage: [LCD=lcd1] clock.sh [SECONDS]
set -eu
panel=/sys/class/lcdterm/${LCD:-lcd0}
left=${1:--1}
last_row=$(($(cat "$panel/rows") - 1))

echo 1 >"$panel/clear"
while :; do
	# A row is replaced whole, and only the digits that changed go to the panel.
	date '+%H:%M:%S %d %b' >"$panel/line0"
	read -r load _ </proc/loadavg
	[ "$last_row" = 0 ] || echo "$load $(uname -n)" >"$panel/line$last_row"

	left=$((left - 1))
	[ "$left" != 0 ] || exit 0
	sleep 1
done
