# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the suites on text, escapes and attributes share. Source it in place of lib.sh.

# shellcheck source=userspace/tests/lib.sh
. "${BASH_SOURCE[0]%/*}/../lib.sh"

# shellcheck disable=SC2034 # for the suites
{
	HEART_HEX=000a1f1f0e040000
	HEART='..... .#.#. ##### ##### .###. ..#.. ..... .....'
	BELL_HEX=040e0e0e1f000400
	BELL='..#.. .###. .###. .###. ##### ..... ..#.. .....'
	BACKSLASH='..... #.... .#... ..#.. ...#. ....# ..... .....'
	ZHE='#.#.# #.#.# #.#.# .###. #.#.# #.#.# #.#.# .....'
}

# draws FORMAT ROW...: from the start state, these bytes leave that text.
draws() {
	send "\ec$1"
	expect_text "${@:2}"
}

# draws_codes FORMAT CODES: likewise, at the start of the first row.
draws_codes() {
	send "\ec$1"
	expect_codes 0 0 "$2"
}

# expect_drawn ROW COLUMN COUNT: so many cells show CGRAM pictures, no two alike or empty.
expect_drawn() {
	local column seen=

	for ((column = $2; column < $2 + $3; column++)); do
		glyph_at "$1" $column
		[[ $REPLY = *'#'* && $seen != *"$REPLY"* ]] ||
			complain "cell $1 $column should have a picture of its own, but has $REPLY"
		seen+=$REPLY,
	done
}

# look: all that can be seen of the panel, with pictures in place of CGRAM codes, in $REPLY.
look() {
	local rows row column seen=

	mapfile -t rows <"$SIM/glass"
	for row in "${!rows[@]}"; do
		for ((column = 0; column < WIDTH; column++)); do
			REPLY=${rows[row]:column * 3:2}
			[[ $REPLY != 0? ]] || glyph_at "$row" $column
			seen+="$REPLY "
		done
		seen+=$'\n'
	done
	slurp "$SIM/cursor"
	seen+="cursor $REPLY"$'\n'
	slurp "$SIM/backlight"
	REPLY="${seen}backlight $REPLY"
}

# expect_look LOOK
expect_look() {
	look
	expect_equal "$1" "$REPLY" "the look of $PANEL"
}
