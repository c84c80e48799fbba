# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Many writers at once, and one that is killed.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"

panel wide 40x4
boot

LETTERS=(a b c d e f g h)
ROUNDS=20

# Writer N has ten cells: of the top row for the first four, and of the bottom for the rest.
# Each write is 4096 bytes, with the position at its start and the text at its end, and
# covers its own #s: they show only if it is cut in two.
writer() {
	local round place text filler

	printf -v place '\e[%d;%dH' $(($1 < 4 ? 1 : 4)) $(($1 % 4 * 10 + 1))
	printf -v filler '%*s' $((4096 - ${#place} - 20)) ''
	for ((round = 1; round <= ROUNDS; round++)); do
		text=${LETTERS[$1]}
		((round % 2 == 0)) || text=${text^}
		text=$text$text$text$text$text
		printf '%s#####\b\b\b\b\b%s%s' "$place" "${filler// /$'\x0f'}" "$text$text"
		((round % 4)) || fsync
		sleep 0.000$(($1 + 1))
	done >"$LCD"
}

script() {
	local round

	for ((round = 1; round <= ROUNDS; round++)); do
		set_attr "line$1" "script $1, round $round"
		set_attr position "$1 $round"
		set_attr blink $((round % 2))
	done
}

# Every code that ever reached a writer's cells is its own letter.
# shellcheck disable=SC2016 # for awk
expect_no_stray_cells() {
	expect_output $((8 * 10)) awk '
		function number(hex) { return index("0123456789abcdef", hex) - 1 }
		$3 == "ddram" {
			column = number(substr($4, 1, 1)) * 16 + number(substr($4, 2)) - 64 * ($2 - 1)
			if (column < 0 || column >= 40)
				next
			letter = 4 * ($2 - 1) + int(column / 10) + 1
			if ($5 != 4 letter && $5 != 6 letter)
				print
			cells += !seen[$2, column]++
		}
		END { print cells }' "$SIM/log"
}

it 'eight writers and two sysfs scripts run at once, and each write arrives whole'
send '\f'
reset_counters
jobs=()
for n in {0..7}; do
	writer "$n" &
	jobs+=($!)
done
for n in 1 2; do
	script $n &
	jobs+=($!)
done
for job in "${jobs[@]}"; do
	wait "$job"
done
settle
expect_text aaaaaaaaaabbbbbbbbbbccccccccccdddddddddd "script 1, round $ROUNDS" \
	"script 2, round $ROUNDS" eeeeeeeeeeffffffffffgggggggggghhhhhhhhhh
expect_no_stray_cells

it 'a writer killed in the middle of an escape sequence does not disturb the next'
for half in '\e' '\e[3;' '\e]0;a title' '\e[LG0040e' '\e[Lx1'; do
	send '\f'
	{
		printf 'first %b' "$half"
		sleep 60
	} >"$LCD" &
	sleep 0.1
	send '1H, '
	kill -KILL $!
	wait $! 2>/dev/null || expect_equal 137 $?
	send '2J;'
	expect_text 'first 1H, 2J;'
done
