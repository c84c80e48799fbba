# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The two controllers of a 40x4 act as one panel.
# shellcheck source=userspace/tests/lib/terminal.sh
. "${0%/*}/../lib/terminal.sh"

panel wide 40x4
boot

printf -v FULL '%s' 0123456789{,,,}

# By the simulator's log of Display Control; controller $1 is the one that has it at first.
expect_never_two_cursors() {
	local shown=([1]=0 [2]=0) controller target value

	shown[$1]=1
	while read -r _ controller target _ value; do
		[[ $target = instruction && $value = 0[89a-f] ]] || continue
		shown[controller]=$((16#$value & 3))
		((!shown[1] || !shown[2])) || complain 'both controllers show a cursor'
	done <"$SIM/log"
	reset_counters
}

it "one cursor crosses between the halves by position, and two never show at once"
fresh wide
set_attr cursor 1
set_attr blink 1
for position in '1 39' '2 0' '3 39' '0 5'; do
	set_attr position "$position"
	expect_cursor "$position both"
done
expect_never_two_cursors 1

it "it crosses with wrapping text, line feeds and cursor moves"
send "\e[2H${FULL}x"
expect_cursor '2 1 both'
send '\e[A'
expect_cursor '1 1 both'
send '\n'
expect_cursor '2 0 both'
set_attr clear 1
expect_cursor '0 0 both'
expect_never_two_cursors 1

it "it stays in its half while the other is written"
set_attr position '3 7'
set_attr line0 above
set_attr line3 beneath
expect_cursor '3 7 both'
set_attr cursor 0
set_attr blink 0
expect_registers all cursor=0 blink=0

it "each lineN is its own row, and text scrolls from one half into the other"
for row in {0..3}; do
	set_attr "line$row" "$row${FULL:1}"
done
expect_text {0..3}"${FULL:1}"
send '\eD'
expect_text {1..3}"${FULL:1}"

it "a user's glyph goes to both controllers"
set_attr cgram6 "$HEART_HEX"
expect_cgram 1 0x30 00 0a 1f 1f 0e 04 00 00
expect_cgram 2 0x30 00 0a 1f 1f 0e 04 00 00
draws '\6\n\n\n\6' '·' '' '' '·'
send "\e[LG6$BELL_HEX;"
expect_glyph 0 0 "$BELL"
expect_glyph 3 0 "$BELL"

it "shift moves all four rows, and the cursor with them"
send "\ec\e[LC%s\n%s\n%s\n%s" {a..d}123
set_attr shift 1
gap=${FULL//?/ }
expect_text "123${gap:4}"{a..d}
expect_cursor '3 3 underline'
send '\e[LR\e[LR'
expect_text ' '{a..d}123

it "text printed with an entry shift in one half shifts the other too"
send '\ectop\e[4;11H'
set_attr entry_mode 'decrement shift'
send ab
expect_text '  top' '' '' '           ba'

it "display and clear act on both halves"
send '\ec\e#8'
set_attr display 0
expect_text
set_attr display 1
expect_text "${FULL//?/E}"{,,,}
set_attr clear 1
expect_text
