# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcdctl popup, text --scroll, and status in a window.
# shellcheck source=userspace/tests/lib/windowed.sh
. "${0%/*}/../lib/windowed.sh"
# shellcheck source=userspace/tests/lib/idle.sh
. "${0%/*}/../lib/idle.sh"

panel small 16x2
panel tall 20x4
panel single 16x1 split
boot

begin 'a pop-up is shown when the command returns, and holds no pipe of its caller'
SECONDS=0
expect_equal '' "$(lcdctl popup Door open 2>&1 3>&1)"
expect_equal 0 $SECONDS 'the seconds that it took'
expect_text '   Door open'

it 'after two seconds it uncovers what was written meanwhile, and no process is left'
send '\fnewer'
sleep 1.8
expect_text '   Door open'
sleep 0.3
expect_text newer
expect_processes 0

begin 'words are wrapped and centred above the bar' tall
lcdctl popup --for 1 --bar 52% 'The quick brown fox jumps'
expect_picture 'The quick brown fox' '       jumps' '██████████▍'
lcdctl popup --for 1 $'one\ntwo'
expect_text '' '        one' '        two'
sleep 1.1

it 'on one row the text and the bar stand side by side'
choose single
lcdctl popup --for 1 --bar 50 Vol
expect_picture 'Vol ██████'
sleep 1.1

begin 'escapes stay text, and a text that is cut short is noted'
lcdctl popup --for 1 $'\e[2J\e[L-'
expect_text '   ^[[2J^[[L-'
expect_output 'lcdctl: the text is longer than the panel, and is cut short' \
	lcdctl popup --for 1 'It was the best of times, it was the worst'
expect_text 'It was the best' 'of times, it was'
sleep 1.1

begin 'the next pop-up replaces one with longer to go, which ends its --wait'
launch lcdctl popup --wait --for 60 first
expect_text '     first'
lcdctl popup --for 1 second
expect_text '     second'
SECONDS=0
finish
expect_equal 1 $((SECONDS < 2)) 'whether it ended at once'
sleep 0.5
expect_uncovered
expect_processes 0

begin 'thirty a second send only the digits that change, and leave one process'
lcdctl popup Volume 100
reset_counters
for volume in {101..190}; do
	lcdctl popup Volume "$volume" &
	sleep 0.033
done
wait
expect_text '   Volume 190'
expect_counter data_writes $((90 + 9))
expect_processes 1

it 'forty at the same moment do not run out of windows, nor uncover the screen'
reset_counters
for volume in {1..40}; do
	{ lcdctl popup Volume 191 || echo failed; } >>failures 2>&1 &
done
wait
expect_file failures ''
expect_counter data_writes 1
sleep 0.1
expect_processes 1
sleep 2
expect_uncovered

begin 'a pop-up replaces one that has the last window, but a 17th is refused'
take_windows 15
lcdctl popup --for 9 first
lcdctl popup --for 1 second
expect_text '     second'
sleep 1.1
exec 3>"$LCD"
printf '\e[>99w' >&3
reset_counters
expect_refusal 'has 16 windows' lcdctl popup third
expect_no_traffic
exec 3>&-
free_windows

begin 'it wakes a light that timed out, and not one that was switched off'
set_attr backlight 0
lcdctl popup --for 0.1 dark
expect_backlight 0
set_attr backlight_timeout_ms 500
lcdctl popup --for 0.1 lit
expect_backlight 100
sleep 1
expect_backlight 0

begin 'it shows on a panel in mode charlcd'
set_attr mode charlcd
lcdctl popup --for 0.1 --bar 50 Vol
expect_picture '      Vol' '████████'
sleep 0.2

begin 'a long text rests, goes round within its field, and goes with its program'
launch lcdctl text --row 1 --column 4 --width 5 --scroll 'Café 21'
expect_text beneath 'all Caf· ws'
sleep 0.65
expect_row 1 'all af· 2ws'
sleep 1.8
expect_row 1 'all    Caws'
sleep 1.5
expect_row 1 'all Caf· ws'
stop
expect_uncovered

begin 'each line of a pipe replaces the last, at the panel'\''s own speed'
set_attr scroll_step_ms 100
{ echo short && sleep 20 && echo 0123456789; } | lcdctl text --width 8 --scroll --align right &
program=$!
sleep 0.5
expect_row 0 '   short'
reset_counters
expect_machine idle
expect_no_traffic
sleep 10.65
expect_row 0 23456789
stop

begin 'status keeps to its rows, and leaves the others when it ends' tall
hostname pi
launch lcdctl status --row 2
expect_row 0 beneath
expect_row 1 'all windows'
sim_line text 2
[[ $REPLY = pi* ]] || complain "its first row is '$REPLY'"

it 'it has its window again after the panel has been away'
fresh tall
send 'beneath\nall windows'
sleep 6
expect_row 1 'all windows'
sim_line text 2
[[ $REPLY = *[!\ ]* ]] || complain 'its first row is blank'
stop
expect_uncovered

begin 'a place that leaves the panel is refused, and the glass stays'
expect_refusal 'has only rows 0 to 1' lcdctl status --row 1 --height 2
expect_refusal 'has only columns 0 to 15' lcdctl text --scroll --column 9 --width 8 x
expect_no_traffic
