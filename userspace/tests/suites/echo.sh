# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The six differences from a VT102, which make echo do the obvious thing.
# shellcheck source=userspace/tests/lib/terminal.sh
. "${0%/*}/../lib/terminal.sh"

panel medium 20x4
panel small 16x2
panel single 16x1
panel wide 40x4
boot

it "LF implies CR, unless CSI 20 l says otherwise"
draws 'ab\ncd' ab cd
draws '\e[20lab\ncd\e[20h\nef' ab '  cd' ef

it "four echoes fill four rows, and the fifth scrolls"
for name in medium wide; do
	fresh $name
	for word in one two three four; do
		echo $word >"$LCD"
	done
	settle
	expect_text one two three four
	send 'five\n'
	expect_text two three four five
done

it "echo works on a panel of one row"
use single
draws 'the first\n' 'the first'
send 'next\n'
expect_text next

it "a second LF scrolls the imaginary row in"
use small
draws 'a\nb\n\n' b ''
send c
expect_text '' c

it "erasing from the imaginary row to the end of the line or screen does nothing"
draws 'a\nb\n\e[K\e[J\e[Lk' a b
send c
expect_text b c

it "moving the cursor away forgets the imaginary row"
draws 'a\nb\n\e[Hc' c b
draws 'a\nb\n\e[2;2Hc' a bc
draws 'a\nb\n\e[Ac' a c

it "ESC D and ESC E scroll at once"
draws 'a\nb\eD' b ''
draws 'a\nb\eE' b ''

it "FF and CSI 2 J clear the screen and home the cursor"
draws 'one\ntwo\fx' x
draws 'one\ntwo\e[2Jx' x
draws 'one\ntwo\n\fx\ny' x y

it "with wrap off, text runs off the edge into the columns that a shift brings into view"
draws '\e[?7labcdefghijklmnopqrstuvwxyz0123456789ABCDEFG' abcdefghijklmnop
set_attr shift 24
expect_text yz0123456789ABCD

it "with wrap off, text past the edge is lost where the controller has no more columns"
use medium
draws '\e[?7labcdefghijklmnopqrstuvwxyz\nnext' abcdefghijklmnopqrst next

it "ESC [ L starts a mainline command, and CSI 1 L inserts a line"
draws 'one\r\e[LCx' xne
expect_cursor '0 1 underline'
draws 'one\r\e[1LCx' Cx one
expect_cursor ''

it "bytes 0 to 7 print the user's glyphs, and nothing where there is none"
fresh medium
draws 'a\0\1\2\3\4\5\6\7b' ab
draws "\e[LG0$HEART_HEX;\e[LG7$BELL_HEX;a\0\1\2\3\4\5\6\7b" 'a··b'
expect_glyph 0 1 "$HEART"
expect_glyph 0 2 "$BELL"
