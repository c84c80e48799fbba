# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcdctl menu and slider, with buttons and a knob.
# shellcheck source=userspace/tests/lib/listeners.sh
. "${0%/*}/../lib/listeners.sh"

build_program() {
	MAKEFLAGS='' make -s -C "$TOP/userspace/lib" O="$PREPARED/lib" CFLAGS='-O2 -Werror'
	"${UML_CC[@]}" -o "$PREPARED/bin/listen" "$TOP/userspace/tests/programs/listen.c" \
		-I"$TOP/userspace/include" -L"$PREPARED/lib" -llcdterm -Wl,-rpath,"$PREPARED/lib"
}

panel small 16x2
panel tiny 8x1
panel large 20x4
buttons up down left right enter back seven=8
knob
on_host build_program
boot
start_keys
choose small

# expect_bar ROW COLUMN CELLS: so many are full, and the next is blank.
expect_bar() {
	local column full='##### ##### ##### ##### ##### ##### ##### #####'

	for ((column = $2; column < $2 + $3; column++)); do
		glyph_at "$1" $column
		[[ $REPLY = "$full" || $REPLY = 'ROM code ff' ]] || complain "cell $column is $REPLY"
	done
	expect_codes "$1" $column 20
}

it 'three buttons move the mark through a long list and choose, and the screen comes back'
send 'clock\ntitle'
start menu lcdctl menu Jazz News Rock Talk
expect_text '>Jazz' ' News'
press up down
expect_text ' Jazz' '>News'
press down down down
expect_text ' Rock' '>Talk'
press up
expect_text '>Rock' ' Talk'
send '\fmeanwhile'
press enter
expect_end menu 0 Rock
expect_text meanwhile

it 'a title keeps the top row, and a knob moves the mark'
choose large
start menu lcdctl menu --title Station Jazz News Rock Talk
expect_text Station '>Jazz' ' News' ' Rock'
turn 3
expect_text Station ' News' ' Rock' '>Talk'
turn -1
expect_text Station ' News' '>Rock' ' Talk'

it 'an idle menu sends nothing and sleeps'
sleep 3
expect_asleep menu

it 'Left and Escape end it with status 1'
press left
expect_end menu 1
start menu lcdctl menu only
expect_text '>only'
press back
expect_end menu 1

it 'so does the timeout, which each key starts afresh'
start menu lcdctl menu --timeout 2 a b
sleep 1
press down
sleep 1.5
expect_text ' a' '>b'
sleep 0.2
expect_end menu 1

it 'on one row it shows the marked item, and a long one moves to its end once'
choose tiny
start menu lcdctl menu --title Station Jazz 'Radio Swiss'
expect_text '>Jazz'
press down
expect_text '>Radio S'
sleep 1
expect_text '>adio Sw'
sleep 1
expect_text '>o Swiss'
sleep 1.5
expect_text '>Radio S'
expect_asleep menu
press enter
expect_end menu 0 'Radio Swiss'

it 'items may be lines of standard input, and they and the title stay text'
choose small
printf %b '\xef\xbb\xbfone\r\n\r\n\e[2J%s;x\r\n' >items
start menu lcdctl menu --title $'a\fb\e[L-' <items
expect_text 'a b^[[L-' '>one'
press down
expect_text 'a b^[[L-' '>^[[2J%s;x'
expect_backlight 100
press enter
expect_end menu 0 $'\e[2J%s;x'

it 'a menu has the keys whichever program came first, and hands them back after a kill'
send '\fbeneath'
start early lcdctl keys
start menu lcdctl menu a b
start late lcdctl keys
press down
expect_text ' a' '>b'
stop late
{ kill -KILL "${pids[menu]}" && expect_end menu 137; } 2>/dev/null
expect_text beneath
press up
expect_heard early up
stop early

it 'a menu over a menu has the keys, and a held Enter ends only the upper one'
start lower lcdctl menu a b
start upper lcdctl menu c d
press down
hold_key enter 2
expect_end upper 0 d
expect_text '>a' ' b'
stop lower

it 'a program that is busy hands its keys to a menu, of another process or its own'
LCDTERM_DEVICE=$LCD start program listen
press enter
sleep 0.5
press down enter seven
expect_heard program $'enter \r' two 'KEY_7 7'
press right
sleep 0.5
expect_text ' b' '>c'
press up enter back
expect_heard program $'right \e[C' 'a menu of 3 items has no item 3' b $'back \e'
stop program

it 'a menu from a window of "run" covers the panel, and the keys then go to the window again'
start window lcdctl run --row 1 --width 8 sh -c 'lcdctl menu a b; lcdctl keys'
sleep 0.5
expect_text '>a' ' b'
press down enter
sleep 0.5
expect_text beneath b
turn -1
expect_text beneath up
kill "${pids[window]}"
wait "${pids[window]}" || true

it 'the press that lights a light that timed out chooses nothing'
set_attr backlight_timeout_ms 1000
start menu lcdctl menu a b
sleep 1
press enter
expect_backlight 100
press down enter
expect_end menu 0 b
set_attr backlight_timeout_ms 0

it 'a missing device or a 17th window is named, and the glass stays'
send '\fbeneath'
reset_counters
expect_refusal "no key device is called 'none'" lcdctl menu --keys none a b
expect_no_traffic
(
	for _ in {1..16}; do
		exec {window}>"$LCD"
		printf '\e[>2;16w' >&$window
	done
	expect_refusal '16 windows' lcdctl menu a b
	expect_refusal '16 windows' lcdctl slider
	expect_text beneath
)

it 'a slider prints each new value, stops at its ends, and rises clockwise'
start slider lcdctl slider --label Volume --step 25 50
expect_row 0 'Volume        50'
expect_bar 1 0 8
press up right right
expect_heard slider 75 100
press down left
turn -3
turn 1
expect_heard slider 75 50 25 0 25
expect_row 0 'Volume        25'
expect_bar 1 0 4
expect_asleep slider
press enter
expect_end slider 0
expect_text beneath

it 'its steps may be fractions, and it fits one row'
choose tiny
start slider lcdctl slider --label Balance --min -0.3 --max 0.3 --step 0.1
expect_text '    -0.3'
press up up up
expect_bar 0 0 2
expect_codes 0 4 20 20 20 30
press back
expect_end slider 1 -0.2 -0.1 0
