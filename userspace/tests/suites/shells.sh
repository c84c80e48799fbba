# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Values that reach an attribute in several writes, from bash and dash as users have them.
# shellcheck source=userspace/tests/lib/terminal.sh
. "${0%/*}/../lib/terminal.sh"
# shellcheck source=userspace/tests/lib/halt.sh
. "${0%/*}/../lib/halt.sh"

# Its supply has it shut down before the slow one.
panel small 16x2 power
boot

# in_shell SHELL SCRIPT: a new shell, which has none of the suite's buffering.
in_shell() {
	"$1" -c "cd $SYS; $2"
}

# dash has the same words for every errno.
expect_error_in() {
	if capture in_shell "$@"; then
		complain "$1 should report an error"
	fi
}

for shell in bash dash; do
	it "halt_text takes all the lines of one printf ($shell)"
	in_shell $shell "printf 'Safe to\nunplug\n' >halt_text"
	expect_attr halt_text $'Safe to\nunplug'
	in_shell $shell "printf '%s\r\n' '' second '' fourth >halt_text"
	expect_attr halt_text $'\r\nsecond\r\n\r\nfourth'

	it "a second echo replaces it, as does a later line through the same file ($shell)"
	in_shell $shell 'echo one >halt_text; echo two >halt_text'
	expect_attr halt_text two
	in_shell $shell '{ echo one; sleep 1; echo three; } >halt_text'
	expect_attr halt_text three
	in_shell $shell '{ printf one; printf four; } >halt_text'
	expect_attr halt_text four

	it "lines that are too long for it together get an error ($shell)"
	expect_error_in $shell "printf '%0600d\n' 1 2 >halt_text"

	it "a row shows the start of a very long text, never its end ($shell)"
	for length in 4097 10000; do
		fresh small
		printf -v text "start%0$((length - 5))d" 1
		expect_error_in $shell "printf %s $text >line0"
		expect_text start00000000000
	done

	it "the next value is taken at once, on that row and another ($shell)"
	capture in_shell $shell "printf %010000d 1 >line0; echo next >line0
		printf %04096d 1 >line0; echo other >line1; sleep 1; echo later >line0"
	expect_text later other
	capture in_shell $shell "printf %010000d 1 >line0; echo next >line0"
	expect_text next other

	it "a loop may send all its output to a row ($shell)"
	in_shell $shell '{ echo one; echo two; echo three; } >line0'
	expect_row 0 three
done

it "so it is with a terminal's smaller buffer"
printf 'start%02000d\n' 1 >long
expect_error EFBIG dd if=long of="$SYS/line1" bs=1024
expect_row 1 start00000000000
expect_error EINVAL dd if=long of="$SYS/halt_text" bs=1024

it 'a glyph or a position that bash writes a number at a time is refused, and changes nothing'
fresh small
set_attr cgram0 "$BELL_HEX"
send '\0'
expect_error EINVAL in_shell bash "printf '%s\n' 0 10 31 31 14 4 0 0 >cgram0"
expect_error EINVAL in_shell bash "printf '1\n5\n' >position"
expect_glyph 0 0 "$BELL"
expect_attr position '0 1'
in_shell dash "printf '%s\n' 0 10 31 31 14 4 0 0 >cgram0"
expect_glyph 0 0 "$HEART"

it "the glass shows all of bash's lines at a halt"
in_shell bash "printf 'Safe to\nunplug\n' >halt_text"
go_down halt
use small
expect_text 'Safe to' unplug
