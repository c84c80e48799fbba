# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcdctl's text and clear.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"
# shellcheck source=userspace/tests/lib/lcdctl.sh
. "${0%/*}/../lib/lcdctl.sh"

panel small 16x2
panel old 16x2 mainline
boot

top=0123456789abcdef bottom=ghijklmnopqrstuv

fill() {
	send '\f%s\n%s\e[1;3H' $top $bottom
}

it "text takes only its own cells, and leaves the cursor"
choose small
fill
set_attr cursor 1
lcdctl text --row 1 --column 4 A B
lcdctl text -5 -c 13
expect_text 0123456789abc-5f 'ghijA Bnopqrstuv'
expect_cursor '0 2 underline'

it "after --, a text may look like an option"
fill
lcdctl text --width 5 -- -ish
lcdctl text --row 1 -- --help
expect_text '-ish 56789abcdef' --helpmnopqrstuv

it "a width is filled, on any side"
fill
lcdctl text -c 1 --width 4 A
lcdctl text -c 6 --width 5 --align center B
lcdctl text -c 12 --width 3 --align right C
lcdctl text -r 1 -c 2 --width 3 ''
lcdctl text -r 1 -c 10 --align right D
expect_text '0A   5  B  b  Cf' 'gh   lmnop     D'

it "a long text is cut, and neither wraps nor scrolls"
fill
lcdctl text -c 1 --width 3 --align right ABCDEF
lcdctl text -r 1 -c 13 ABCDEF
expect_text 0ABC456789abcdef ghijklmnopqrsABC

it "nothing in a text acts"
fill
lcdctl text $'\e[L-\f\n\xc2\x9bH\b'
expect_text '^[[L-  <9B>H^Hef' $bottom
expect_backlight 100

# expect_counted TEXT: right-aligned, it ends where the driver's own cursor says it should.
expect_counted() {
	local text=$1 cells codes

	send '\f%s' "$text"
	slurp "$SYS/position"
	cells=${REPLY#* }
	send '\f%s\e[2;1H%s\e[2;3H%*s%s' $bottom $bottom $((8 - cells)) '' "$text"
	lcdctl text -c 2 --width 8 --align right "$text"
	sim_line glass 1
	read -ra codes <<<"$REPLY"
	expect_codes 0 0 "${codes[@]}"
	expect_codes 0 10 71 72
}

for rom in a02 0b 0a; do
	it "text counts cells as the driver does (ROM $rom)"
	set_attr rom $rom
	for text in $'e\xcc\x81' $'a\xe2\x80\x8bb' ガ が 円 👨‍👩‍👧 👍🏽 🇩🇪 ﬁ Ⅷ ¼ ⅓ ™ ☀️ $'👨\xe2\x80\x8d'; do
		expect_counted "$text"
		stop_at_complaint "with $text" || break
	done
done

it "a character of two cells is not cut in half"
fill
lcdctl text --width 3 ガガ
expect_codes 0 0 b6 de 20 33

it "bar's labels and big's words are counted so too"
send '\f'
lcdctl bar --width 5 -l ガ -l a 100 100
lcdctl big --column 6 --width 10 --align right 1ガ
expect_codes 0 0 b6 de 20 ff ff 20
expect_codes 1 0 61 20 20 ff ff 20
expect_codes 1 13 20 b6 de

it "each line of a stream replaces the last"
fill
mkfifo pipe
lcdctl text -r 1 -c 8 <pipe &
exec 3>pipe
echo 'A title' >&3
sleep 1
expect_text $top 'ghijklmnA title'
echo B >&3
exec 3>&-
wait $!
expect_text $top ghijklmnB

it "with encoding raw, text still shows characters"
fill
set_attr encoding raw
lcdctl text °
expect_codes 0 0 df 31
expect_attr encoding raw

it "a place off the panel is refused"
expect_refusal 'has only rows 0 to 1' lcdctl text -r 2 A
expect_refusal 'takes columns 10 to 16' lcdctl text -c 10 --width 7 A

it "in charlcd mode, text shows ASCII and leaves the cursor"
choose old
send '\f%s\n%s\e[Lx2y0;' $top $bottom
lcdctl text -r 1 -c 12 --align right A
send X
expect_refusal "cannot show 'é'*lcdctl set -d lcd* mode=terminal" lcdctl text é
expect_text 01X3456789abcdef 'ghijklmnopqr   A'

for name in small old; do
	it "clear blanks the glass, homes the cursor and undoes a shift ($name)"
	choose $name
	fill
	set_attr shift 3
	lcdctl clear
	expect_text
	send A
	expect_text A
done
