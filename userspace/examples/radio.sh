#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The front of an internet radio, for a panel of 16x2 or more. It plays nothing: put your
# player's commands where the comments say. Up and Down, or a knob, set the volume. Left and
# Right change the track. Enter opens the list of stations, and Back or Ctrl-C ends it.
# Usage: [LCDTERM_DEVICE=lcd1] radio.sh
set -eu

# In a window, all that we draw and start goes away with us, however we end.
[ "${1:-}" = inside ] || exec lcdctl run sh "$0" inside

columns=$(lcdctl get columns)
station='Jazz FM' track=1 volume=50 scroller=

# Such as: mpc current
title() {
	case $((track % 3)) in
	1) echo 'The Dave Brubeck Quartet - Blue Rondo à la Turk' ;;
	2) echo 'So What' ;;
	0) echo 'Charles Mingus - Goodbye Pork Pie Hat (Remastered)' ;;
	esac
}

# Such as: mpc play "$track"
play() {
	[ -z "$scroller" ] || kill "$scroller"
	lcdctl text --width $((columns - 6)) -- "$station"
	lcdctl text --row 1 --width 3 "$track:"
	lcdctl text --row 1 --column 3 --scroll -- "$(title)" &
	scroller=$!
}

# Such as: mpc volume "$volume"
change_volume() {
	volume=$((volume + $1 < 0 ? 0 : volume + $1 > 100 ? 100 : volume + $1))
	lcdctl popup --bar "$volume" "Volume $volume"
}

while date +%H:%M; do
	sleep $((60 - $(date +%s) % 60))
done | lcdctl text --column $((columns - 5)) &

lcdctl keys | {
	play
	while read -r key; do
		case $key in
		up) change_volume 5 ;;
		down) change_volume -5 ;;
		left) track=$((track > 1 ? track - 1 : 1)) && play ;;
		right) track=$((track % 99 + 1)) && play ;;
		enter)
			choice=$(lcdctl menu --timeout 10 'Jazz FM' Classic News Rock) || continue
			station=$choice track=1
			play
			;;
		back) break ;;
		esac
	done
}
