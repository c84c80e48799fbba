# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2016 # the programs' own shells expand these
# lcdctl run and pages.
# shellcheck source=userspace/tests/lib/windowed.sh
. "${0%/*}/../lib/windowed.sh"
# shellcheck source=userspace/tests/lib/keys.sh
. "${0%/*}/../lib/keys.sh"
# shellcheck source=userspace/tests/lib/idle.sh
. "${0%/*}/../lib/idle.sh"

panel small 16x2
panel tall 20x4 pwm
buttons up down left right enter
needs dialog
boot
start_keys

HEART='..... .#.#. ##### ##### .###. ..#.. ..... .....'

# inside [OPTION...] SCRIPT: run it, and keep its window until "stop".
inside() {
	launch lcdctl run "${@:1:$#-1}" sh -ec "${*: -1}; sleep 1000"
}

begin 'the streams are a tty of the size of the window, which echo reaches by its path too'
inside --column 8 --width 6 'stty size; test -t 0 -a -t 2; echo path >"$LCDTERM_DEVICE"'
expect_text 'beneath 2 6' 'all windpath'

it 'stopping it stops the program, and removes the window'
stop
expect_uncovered
expect_file said ''

begin 'the status is the program'\''s, whose options are its own, and a failure is told'
launch lcdctl run sh -c 'echo no such station >&2; exit 3' --row 9
finish 3
expect_file said "lcdctl: 'sh' ended with status 3, and last wrote: no such station"
launch lcdctl run sh -c 'kill -KILL $$'
finish 137
expect_file said "lcdctl: 'sh' died of signal 9 (Killed)"
launch lcdctl run no-such-program
finish 127
expect_file said "lcdctl: 'no-such-program' ended with status 127, and last wrote: command not found"
expect_uncovered

begin 'a program that will not stop is hung up on'
inside 'trap "" TERM; echo deaf'
stop
expect_uncovered

begin 'text, bars and large digits are drawn in the window, after what was printed' tall
inside --row 1 --column 4 'printf "old\f"; lcdctl bar --width 4 50; lcdctl big --row 1 1
	lcdctl text --row 2 --align right --column 8 end'
expect_picture beneath 'all ██' '    ▔█' '    ▂█▂          end'
stop

begin 'its glyphs are its own, and can be read back'
set_attr cgram0 '31 31 31 31 31 31 31 31'
send '\e[1;9H\0'
inside --row 1 'echo 0 10 31 31 14 4 0 0 | lcdctl glyph 0; printf "\0"; lcdctl get cgram0 >glyph'
expect_glyph 1 0 "$HEART"
expect_glyph 0 8 '##### ##### ##### ##### ##### ##### ##### #####'
expect_file glyph '0x00 0x0a 0x1f 0x1f 0x0e 0x04 0x00 0x00'
stop

begin 'print, clear, set, show and a stream keep to it, and the light is the panel'\''s' tall
inside --row 1 --height 2 --width 5 'echo junk; lcdctl clear; printf ab | lcdctl print
	lcdctl set line1=xy; { echo 1; sleep 0.1; echo 2; } | lcdctl text --column 4
	lcdctl show >shown; lcdctl light 100%; lcdctl light off'
expect_text beneath 'ab  2indows' xy
expect_file shown $'┌─────┐\n│ab  2│\n│xy   │\n└─────┘'
expect_backlight 0
stop

begin 'what it prints cannot move the window'
inside --row 1 --width 3 'printf "\033[>1;1;2;16wab"'
expect_text beneath 'ab  windows'
stop

begin 'a pop-up and a menu from inside cover the panel, and then the keys are the program'\''s'
inside --row 1 --width 9 'lcdctl popup --wait --for 1 Hello; c=$(lcdctl menu one two)
	lcdctl keys | { read -r key; printf "$c $key"; }'
expect_text '     Hello'
sleep 1
press down
sim_line text 1
[[ $REPLY = '>'*two* ]] || complain "the menu's second row is '$REPLY'"
press enter left
expect_text beneath 'two left ws'
stop

begin 'buttons leave no mark on a program that does not read them'
inside 'printf clock'
press up enter enter
expect_text clock
stop

begin "the page's dialog menu shows its selection, and takes the buttons" tall
sed -n '/^```bash/,/^```$/{/^```/!p}' "$TOP/docs/windows.md" >question
launch bash question
expect_row 3 '···   1  Jazz    ···'
press down
expect_row 3 '···   2  News    ···'
expect_cursor '2 4 underline'
press right
expect_cursor '2 11 underline'
press left enter
finish
expect_file choice 2
expect_uncovered

begin 'a wrong place, a missing key device and a 17th window are refused, and nothing runs'
expect_refusal 'has only columns 0 to 15' lcdctl run --column 10 --width 7 touch ran
expect_refusal no-such-keys lcdctl run --keys no-such-keys touch ran
take_windows 15
expect_refusal 'has 16 windows' lcdctl pages 'touch ran' 'touch ran'
free_windows
expect_no_traffic
[ ! -e ran ] || complain 'a program ran'

begin 'when the panel goes, run says so'
inside 'while echo tick; do sleep 1; done'
unbind_panel
finish 1
slurp said
[[ $REPLY = *'has gone away'* ]] || complain "it said: $REPLY"

begin 'pages turn in their window, and one that has ended well stays'
launch lcdctl pages --every 2 --row 1 'printf one' 'printf two; sleep 1000' \
	'echo $$ >third; printf three; exec sleep 1000'
for page in one two three one; do
	expect_text beneath $page
	sleep 2
done

it 'Left and Right turn them, and a turn sends only what differs'
reset_counters
press left
expect_row 1 one
expect_counter data_writes 3
press left
expect_row 1 three

it 'a page that dies is reported, and leaves the rest'
kill -KILL "$(<third)"
sleep 0.1
expect_row 1 one
press right right
expect_row 1 one
expect_file said "lcdctl: 'echo \$\$ >third; printf three; exec sleep 1000' died of signal 9 (Killed)"
stop
expect_uncovered

begin 'other keys go to the page on view alone, and idle pages do not poll'
launch lcdctl pages --every 0 'read -r _; printf A; sleep 99' 'read -r _; printf B; sleep 99'
press right enter
expect_text B
press right
expect_text
reset_counters
expect_machine idle
expect_no_traffic
stop

begin 'pages ends once every page has failed'
launch lcdctl pages false 'exit 2'
finish 1
expect_uncovered
