# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Windows, as the files of a panel get them.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"

over_every_transport
panel small 16x2
panel big largest
boot

BOX='1f1111111111111f' BOX_DOTS='##### #...# #...# #...# #...# #...# #...# #####'
BAR='0404040404040404' BAR_DOTS='..#.. ..#.. ..#.. ..#.. ..#.. ..#.. ..#.. ..#..'

# put FD FORMAT [ARG...]
put() {
	# shellcheck disable=SC2059 # the caller's format
	printf "${@:2}" >&"$1"
}

# show FD FORMAT [ARG...]: and wait for the glass.
show() {
	put "$@"
	fsync >&"$1"
}

# begin SENTENCE: with text beneath, and the files 3 to 5 open but without windows.
begin() {
	it "$1"
	exec 3>&- 4>&- 5>&-
	fresh small
	send 'abcdefghijklmnop0123456789'
	exec 3<>"$LCD" 4<>"$LCD" 5<>"$LCD"
	reset_counters
}

begin 'a window is blank and opaque, wraps within itself, and has its own size'
show 3 '\e[>1;3;2;4w'
expect_text 'ab    ghijklmnop' '01    6789'
show 3 'WINDOW'
expect_text 'abWINDghijklmnop' '01OW  6789'
expect_output '2 4' winsize <&3
expect_output '2 16' winsize <&4

it 'read() gives the windows too, and a lineN only the screen beneath'
expect_output $'abWINDghijklmnop\n01OW  6789      ' cat "$LCD"
expect_attr line0 abcdefghijklmnop

it 'the last close uncovers what has been written meanwhile'
exec 6>&3 3>&-
send '\e[HABCDEFG'
expect_text 'ABWINDGhijklmnop' '01OW  6789'
exec 6>&-
sleep 0.05
expect_text 'ABCDEFGhijklmnop' '0123456789'

it 'so does the death of its program'
(
	exec 6>"$LCD"
	put 6 '\e[>2wdoomed'
	sleep 100
) &
sleep 0.1
expect_row 1 doomed
kill -KILL $!
wait $! 2>/dev/null || true
sleep 0.05
expect_row 1 0123456789

begin 'depth comes first, and then the latest sequence, which keeps the text'
show 3 '\e[>1;1;1;4;1w3333'
show 4 '\e[>1;3;1;4w4444'
show 5 '\e[>1;5;1;4w5555'
expect_row 0 33335555ijklmnop
show 4 '\e[>1;3;1;4w'
expect_row 0 33334455ijklmnop
show 4 '\e[>2;15;1;4w'
expect_text 33335555ijklmnop '0123456789    44'
expect_output '1 2' winsize <&4

begin 'opening, raising and closing send only the cells that change'
put 3 '\e[>1;1;1;8w'
sleep 0.005
put 3 abcXefgh
sleep 0.1
expect_counter data_writes 1
show 4 '\e[>1;1;1;8wabcYefgh'
show 3 '\e[>1;1;1;8w'
expect_row 0 abcXefghijklmnop
exec 4>&- 3>&-
sleep 0.1
expect_row 0 abcdefghijklmnop
expect_counter data_writes 4
expect_counter clears 0

begin "a window's redraw is not cut short by another's fsync(), nor put off by its redraws"
show 3 '\e[>1;1;1w12:00 Monday'
show 4 '\e[>2wvolume'
reset_counters
put 3 '\f'
fsync >&4
put 3 '12:00 Monday'
sleep 0.1
expect_counter strobes 0
put 3 '\f12:01'
for ((i = 0; i < 12; i++)); do
	put 4 '\fvolume'
	sleep 0.005
done
expect_text 12:01 volume

begin 'the 17th window fails with ENOSPC and shows nothing, until one is closed'
files=()
for ((i = 1; i <= 16; i++)); do
	exec {fd}>"$LCD"
	files+=("$fd")
	put "$fd" '\e[>1;%d;1;1w%X' $i $((i - 1))
done
expect_error ENOSPC put 3 '\e[>2wone too many'
show "$fd" '\e[>1;16;1;1;5w'
settle
expect_text 0123456789ABCDEF 0123456789
exec {fd}>&-
show 3 '\e[>2wroom now'
expect_text 0123456789ABCDEp 'room now'
for fd in "${files[@]::15}"; do
	exec {fd}>&-
done

begin 'the tty and sysfs open no window, and mode charlcd does'
printf '\e[H\e[>2;1;1;4wtty' >"$TTY"
set_attr line1 $'\e[>1;5w'
sleep 0.05
expect_text ttydefghijklmnop '?[>1;5w'
set_attr mode charlcd
show 3 '\e[>1;15wwrap'
expect_text ttydefghijklmnwr '?[>1;5w       ap'

it 'the first window ends the greeting'
fresh big
exec 3>"$LCD"
show 3 '\e[>2;2;1;2whi'
expect_text '' ' hi'

it 'each controller gives its slots to the glyphs that it shows'
exec 4>"$LCD"
for ((i = 0; i < 8; i++)); do
	send "\e[LG${i}0${i}1f;"
	put 3 "\e[LG${i}1${i}0a;"
done
show 3 '\e[>1;1;1;8w\f\0\1\2\3\4\5\6\7'
expect_glyph 0 7 '#.### .#.#. ..... ..... ..... ..... ..... .....'
show 4 "\e[>$HEIGHT;1;1;1w\e[LG0$BOX;\0"
expect_glyph $((HEIGHT - 1)) 0 "$BOX_DOTS"
if ((CONTROLLERS == 2)); then
	expect_glyph 0 7 '#.### .#.#. ..... ..... ..... ..... ..... .....'
else
	expect_codes 0 7 3f
fi

begin 'glyph 0 and the cursor are those of each screen'
send "\e[LG0$BOX;\e[H\0\e[?25h"
show 3 "\e[>2;5;1;4w\e[LG0$BAR;\0"
expect_glyph 0 0 "$BOX_DOTS"
expect_glyph 1 4 "$BAR_DOTS"
expect_cursor '0 1 underline'
show 3 '\e[LB'
expect_cursor '1 5 blink'
show 4 '\e[>2;6;1;1w'
expect_cursor ''

begin 'a shift and a scrolling row move beneath a window that stands still'
show 3 '\e[>1;1;1;2w7:'
set_attr shift 3
expect_text 7:fghijklmnop 3456789
show 3 '\ec\e[LL8:'
expect_attr shift 3
exec 3>&-
settle
expect_text defghijklmnop 3456789
set_attr shift 0
show 4 '\e[>1;1;1;2w9:'
set_attr line0 'a title that is too long'
set_attr scroll_step_ms 500
sleep 1.8
expect_row 0 '9:itle that is t'

begin 'windows hold through a repair and a suspend'
show 3 "\e[>1;3;1;4w\e[LG0$BOX;\0up"
set_attr repair 1
await_repair
suspend_and_resume
expect_codes 0 3 75 70 20 67
expect_glyph 0 2 "$BOX_DOTS"

it 'an unbind leaves their files dead, and the next panel without them'
unbind_panel
expect_error ENODEV put 3 '\e[>w'
expect_error ENODEV put 4 '\e[>w'
bind_panel
send 'new life'
exec 3>&- 4>&- 5>&-
settle
expect_text 'new life'
expect_no_leaks
