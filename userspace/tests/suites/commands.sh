# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Mainline's ESC [ L commands, which both modes have.
# shellcheck source=userspace/tests/lib/terminal.sh
. "${0%/*}/../lib/terminal.sh"

panel small 16x2
panel single 16x1
boot

# begin PANEL: in the mode under test, with some text and the cursor after it.
begin() {
	fresh "$1"
	set_attr mode "$mode"
	send abcdef
}

for mode in terminal charlcd; do
	it "in mode $mode, d blanks the display and D brings its text back"
	begin small
	send '\e[Ldg'
	expect_text
	send '\e[LD'
	expect_text abcdefg

	it "in mode $mode, C, c, B and b switch the underline and the blinking block"
	for step in C:underline B:both c:blink; do
		send "\e[L${step%:*}"
		expect_cursor "0 7 ${step#*:}"
	done
	send '\e[Lb'
	expect_cursor ''

	it "in mode $mode, - and + switch the backlight"
	send '\e[L-'
	expect_backlight 0
	send '\e[L+'
	expect_backlight 100

	it "in mode $mode, * lights the backlight for four seconds from the last one"
	send '\e[L-\e[L*'
	expect_backlight 100
	sleep 3
	send '\e[L*'
	sleep 3.8
	expect_backlight 100
	sleep 0.5
	expect_backlight 0

	it "in mode $mode, the end of a flash leaves on a backlight that is switched on"
	send '\e[L*\e[L+'
	sleep 5
	expect_backlight 100

	it "in mode $mode, l and r step the cursor, and erase nothing"
	begin small
	send '\e[Ll\e[Ll\e[Ll\e[LrX'
	expect_text abcdXf
	send '\r\e[LlY'
	expect_text YbcdXf

	it "in mode $mode, L and R shift the display"
	begin small
	send '\nghi\e[LL\e[LL'
	expect_text cdef i
	send '\e[LR\e[LR\e[LR'
	expect_text ' abcdef' ' ghi'

	it "in mode $mode, k erases to the end of the row, and the cursor stays"
	begin small
	send '\nghi\e[Lx2y0;\e[LkX'
	expect_text abX ghi

	it "in mode $mode, x and y take either or both, in any order, with leading zeros"
	send '\f\e[Lx2y1;a\e[Ly0x4;b\e[Lx010;c\e[Ly001;d'
	expect_text '    b     c' '  a        d'

	it "in mode $mode, G defines a glyph from up to 16 hex digits"
	send "\f\e[LG2${HEART_HEX^^};\e[LG31f11;\2\3"
	expect_text '··'
	expect_glyph 0 0 "$HEART"
	expect_glyph 0 1 '##### #...# ..... ..... ..... ..... ..... .....'

	it "in mode $mode, a G for slot 8 and an unknown command are dropped, and no text"
	send "\fa\e[LG8$BELL_HEX;b\e[LZc"
	expect_text abc
	expect_attr cgram0 ''

	it "in mode $mode, n and N choose one line or two"
	begin small
	send '\nghi\e[Ln'
	expect_registers 1 lines=1
	expect_text abcdef
	send '\e[LN'
	expect_text abcdef ghi

	it "in mode $mode, F and f choose the font"
	begin single
	send '\e[LF'
	expect_registers 1 lines=1 font=5x11
	expect_text abcdef
	send '\e[Lf'
	expect_registers 1 lines=1 font=5x8

	it "in mode $mode, I initialises a controller that was reset, clears it and homes"
	begin small
	send '\nghi\e[LL\e[Ld'
	fault 1 dip
	sleep 0.1
	send '\e[LIX'
	expect_text X
	if [ $mode = charlcd ]; then
		expect_cursor '0 1 both'
		expect_backlight 0
	else
		expect_cursor ''
		expect_backlight 100
	fi
done
