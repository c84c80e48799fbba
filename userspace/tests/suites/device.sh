# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# /dev/lcdN as a file, and plain text through it.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"

panel small 16x2
panel tall 20x4
panel wide 40x4
panel single 16x1
boot

# repeat COUNT CHARACTER
repeat() {
	printf -v REPLY '%*s' "$1" ''
	REPLY=${REPLY// /$2}
}

# shows SENTENCE PANEL FORMAT ROW...
shows() {
	it "$1"
	use "$2"
	send '\ec'
	send "$3"
	expect_text "${@:4}"
}

it 'four echoes fill the four rows of a 40x4, across both controllers'
use wide
for word in one two three four; do
	echo $word >"$LCD"
done
settle
expect_text one two three four

it 'opening, reading and closing leave the greeting'
use small
: >"$LCD"
expect_file "$LCD" $'lcd0 16x2       \n                '
settle
expect_text 'lcd0 16x2'

it 'the first write wipes the greeting, and only the first'
send a
expect_text a
send b
expect_text ab

it '>, >> and tee all add to the screen'
send '\f'
printf 1 >"$LCD"
printf 2 >>"$LCD"
expect_output 3 tee "$LCD" <<<3
expect_output 4 tee -a "$LCD" <<<4
settle
expect_text 123 4

it 'a hundred openers share one cursor'
use wide
send '\f'
files=() text=
for ((i = 0; i < 100; i++)); do
	exec {file}>"$LCD"
	files+=("$file")
done
for file in "${files[@]}"; do
	printf %d $((file % 10)) >&"$file"
	text+=$((file % 10))
	exec {file}>&-
done
settle
expect_text "${text:0:40}" "${text:40:40}" "${text:80}"

it 'each open file keeps its own place in an escape sequence'
use small
exec 3>"$LCD" 4>"$LCD"
printf '\f\e[2;' >&3
printf '5H' >&4
printf '5Hx' >&3
fsync >&4
expect_text 5H '    x'
exec 3>&- 4>&-

it 'write() does not wait for the glass, and fsync() does'
use wide
send '\f'
repeat 40 a
row=$REPLY
printf %s "$row$row$row$row" >"$LCD"
expect_row 3 ''
fsync >"$LCD"
expect_text "$row" "$row" "$row" "$row"

for flag in sync dsync; do
	it "a write under O_${flag^^} waits for the glass"
	send '\f'
	dd of="$LCD" oflag=$flag status=none <<<"$row$row$row$row"
	expect_text "$row" "$row" "$row" "$row"
done

it 'text reaches the glass with no fsync(), and with the file still open'
exec 3>"$LCD"
printf '\funasked' >&3
sleep 0.1
expect_text unasked
exec 3>&-

it 'read() gives padded rows of UTF-8 and then ends, in pieces of any size'
use small
send '\f5°C\nend'
expect_output $'5°C             \nend             ' cat "$LCD"
expect_output $'5°C             \nend             ' dd if="$LCD" bs=1 status=none

it 'TIOCGWINSZ gives the size'
expect_output '2 16' winsize <"$LCD"
use wide
expect_output '4 40' winsize <"$LCD"

it 'the device does not pass for a tty'
expect_error ENOTTY stty -F "$LCD"

it 'all of printable ASCII that the ROM has goes out as its own code'
send '\f'
printf -v ascii '\\x%02x' {32..91} {93..125}
printf -v ascii %b "$ascii"
send %s "$ascii"
expect_text "${ascii:0:40}" "${ascii:40:40}" "${ascii:80}"

twenty=abcdefghijklmnopqrst
shows 'CR returns to the start of the row' small 'hello\rJ' Jello
shows 'LF starts the next row' small 'one\ntwo' one two
shows 'FF clears and homes' small 'one\ntwo\fthree' three
shows 'BS steps back without erasing' small 'abc\b\bX' aXc
shows 'BS stops at the left edge' small 'one\n\b\btwo' one two
shows 'a long line goes on in the second row, not the third' tall "${twenty}12345" $twenty 12345
shows 'a full row and LF advance one row' tall "$twenty\nnext" $twenty next
shows 'a full row and CRLF advance one row' tall "$twenty\r\nnext" $twenty next
shows 'CR after a full row stays in it' tall "$twenty\rA" "A${twenty:1}"
shows 'the last cell is filled without a scroll' small 'top\e[2;16HZ' top '               Z'
shows 'one more character then scrolls' small 'top\e[2;16HZ!' '               Z' !
shows 'LF on the last row holds the scroll' small 'a\nb\n' a b
shows 'printing then scrolls' small 'a\nb\nc' b c
shows 'so does a second LF' small 'a\nb\n\n' b
shows 'moving the cursor forgets a held scroll' small 'a\nb\n\e[1;2Hc' ac b
shows 'echo works on one row' single 'one\ntwo\n' two
shows 'a scroll carries text from one controller to the other' wide '1\n2\n3\n4\n5' 2 3 4 5
shows 'the cursor can be put anywhere' wide '\e[3;2Ha\e[2;3Hb\e[4Hc\e[Hd' d '  b' ' a' c
shows 'a position beyond the edge is the edge' small '\e[99;99Hx' '' '               x'

it 'the glass shows nothing from the middle of a write of 4096 bytes'
use wide
send '\f'
reset_counters
repeat 4091 x
send '%s\fdone' "$REPLY"
expect_text 'done'
expect_counter data_writes 4

it 'one write() takes a megabyte whole'
seq 170000 >numbers
write-once numbers >"$LCD"
settle
expect_text 169997 169998 169999 170000

it 'an escape sequence and a character may straddle the steps of a long write'
repeat 4094 x
filler=$REPLY
send '%s\f\e[2;2Hy' "$filler"
expect_text '' ' y'
send '%s\f°' "$filler"
expect_codes 0 0 df 20

it 'an unchanged frame makes no bus traffic'
for name in tall wide; do
	use $name
	send '\fsame\n\n\nframe'
	reset_counters
	send '\fsame\n\n\nframe'
	send '\e[Hsame'
	expect_counter gpio_calls 0
done

it 'one changed cell costs one address and one byte'
send '\fsame\n\n\nflame'
expect_text same '' '' flame
expect_counter data_writes 1
expect_counter instructions 1

it 'a writer that outruns the panel skips frames, and its last is shown'
reset_counters
for ((i = 0; i < 500; i++)); do
	repeat 160 $((i % 10))
	printf '\e[H%s' "$REPLY" >"$LCD"
	sleep 0.0001
done
# That was 50 ms, time for eight whole frames: the glass was neither starved nor queued for.
expect_counter data_writes -ge $((4 * 160))
sleep 0.02
repeat 40 9
expect_text "$REPLY" "$REPLY" "$REPLY" "$REPLY"
expect_counter data_writes -le $((20 * 160))
