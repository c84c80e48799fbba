# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Expectations about what the current panel's simulator shows and holds.

# shellcheck source=userspace/tests/lib/panel.sh
. "${BASH_SOURCE[0]%/*}/panel.sh"

# sim_line FILE INDEX
sim_line() {
	local lines

	mapfile -t lines <"$SIM/$1"
	REPLY=${lines[$2]-"there is no line $2 in $1"}
}

# printf would count bytes, and the "·" of a code outside ASCII has two.
pad_row() {
	printf -v REPLY '%s%*s' "$1" $((WIDTH > ${#1} ? WIDTH - ${#1} : 0)) ''
}

expect_text() {
	local row text=

	for ((row = 1; row <= HEIGHT || row <= $#; row++)); do
		pad_row "${!row:-}"
		text+=$'\n'$REPLY
	done
	slurp "$SIM/text"
	expect_equal "${text#$'\n'}" "$REPLY" "the glass of $PANEL"
}

expect_greeting() {
	expect_text "${LCD#/dev/} ${WIDTH}x$HEIGHT"
}

expect_row() {
	local expected

	pad_row "$2"
	expected=$REPLY
	sim_line text "$1"
	expect_equal "$expected" "$REPLY" "row $1 of $PANEL"
}

codes_of() {
	local i characters=()

	for ((i = 0; i < ${#1}; i++)); do
		characters+=("'${1:i:1}")
	done
	printf -v REPLY '%02x ' "${characters[@]}"
	REPLY=${REPLY% }
}

# expect_run FILE LINE OFFSET CODES
expect_run() {
	sim_line "$1" "$2"
	expect_equal "$4" "${REPLY:$3 * 3:${#4}}" "line $2 of $PANEL's $1, from $3,"
}

expect_codes() {
	expect_run glass "$1" "$2" "${*:3}"
}

expect_ddram() {
	expect_run ddram $(($1 - 1)) "$2" "${*:3}"
}

expect_cgram() {
	expect_run cgram $(($1 - 1)) "$2" "${*:3}"
}

glyph_at() {
	local code cgram controller=0 start rows=8 row bit picture=

	sim_line glass "$1"
	code=$((16#${REPLY:$2 * 3:2}))
	if ((code >= 16)); then
		printf -v REPLY 'ROM code %02x' $code
		return
	fi
	mapfile -t cgram <"$SIM/cgram"
	((${#cgram[@]})) || cgram=('')
	((${#cgram[@]} == 1 || $1 < 2)) || controller=1
	start=$((code % 8 * 8))
	if ((start * 3 >= ${#cgram[controller]})); then
		printf -v REPLY 'code %02x, which has no slot' $code
		return
	fi
	sim_line registers $controller
	[[ $REPLY != *5x11* ]] || start=$(((code & 6) * 8)) rows=11

	for ((row = start; row < start + rows; row++)); do
		code=$((16#${cgram[controller]:row * 3:2}))
		picture+=' '
		for bit in 16 8 4 2 1; do
			if ((code & bit)); then picture+='#'; else picture+=.; fi
		done
	done
	REPLY=${picture# }
}

expect_glyph() {
	glyph_at "$1" "$2"
	expect_equal "${*:3}" "$REPLY" "the glyph at $1 $2 of $PANEL"
}

expect_cursor() {
	expect_file "$SIM/cursor" "$*"
}

expect_backlight() {
	expect_file "$SIM/backlight" "$1"
}

# expect_settings FILE CONTROLLER|all NAME=VALUE...
expect_settings() {
	local lines line setting

	mapfile -t lines <"$SIM/$1"
	[ "$2" = all ] || lines=("${lines[$2 - 1]-"there is no controller $2"}")
	for line in "${lines[@]}"; do
		for setting in "${@:3}"; do
			[[ " $line " = *" $setting "* ]] ||
				complain "$PANEL should have $setting, but has" "  $line"
		done
	done
}

expect_registers() {
	expect_settings registers "$@"
}

expect_extended() {
	expect_settings extended 1 "$@"
}
