# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Programs that are built against an installed liblcdterm. lcdctl's suites cover its drawing.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"
# shellcheck source=userspace/tests/lib/lcdctl.sh
. "${0%/*}/../lib/lcdctl.sh"
# shellcheck source=userspace/tests/lib/picture.sh
. "${0%/*}/../lib/picture.sh"

build_programs() {
	local source flags

	MAKEFLAGS='' make -s -C "$TOP/userspace/lib" O="$PREPARED/objects" PREFIX="$PREPARED" \
		CFLAGS='-O2 -Werror' install
	read -ra flags < <(PKG_CONFIG_PATH=$PREPARED/lib/pkgconfig pkg-config --cflags --libs lcdterm)
	# shellcheck disable=SC2016 # these are Markdown's fences
	sed -n '/^```c$/,/^```$/ { /^```/!p; /^```$/q }' "$TOP/docs/library.md" >"$PREPARED/hello.c"
	for source in "$PREPARED/hello.c" "$TOP"/userspace/{examples/meter.c,tests/programs/calls.c}; do
		"${UML_CC[@]}" -o "$PREPARED/bin/$(basename "$source" .c)" "$source" "${flags[@]}" \
			-pthread -Wl,-rpath,"$PREPARED/lib"
	done
}

panel small 16x2 alias=0 board=common
panel old 16x2 alias=1 mainline
needs pkgconf
on_host build_programs
boot

# pick NAME: a fresh panel, and the one that the library opens.
pick() {
	fresh "$1"
	export LCDTERM_DEVICE=$LCD
}

it "with two panels and no name, a program is told to choose"
expect_refusal 'meter: there are 2 panels' meter Volume 50

it "the manual's program and the example draw"
pick small
send '\f'
expect_output '' hello
expect_picture '     21.5°C'
expect_output '' meter Volume 53
expect_picture '     Volume' ████████▍

it "lcdctl takes LCDTERM_DEVICE, after LCDCTL_DEVICE"
pick small
lcdctl print --clear <<<one
LCDCTL_DEVICE=lcd1 lcdctl clear
expect_text one

it "a frame is one write, shows nothing before it, and its text stays text"
expect_output '' calls frame
expect_picture '▔▔█       ^[[L-' '  █         ██'
expect_cursor '1 5 underline'
expect_backlight 100

for name in small old; do
	it "a field leaves the cursor of the writes around it, and closing flushes ($name)"
	pick $name
	send '\f'
	expect_output '' calls mix
	settle
	expect_text abcd field

	it "text can hold a glyph and a code of the ROM ($name)"
	expect_output '' calls glyph
	settle
	expect_glyph 0 0 '..#.. .###. ##### ..... ..... ..... ..... .....'
	expect_codes 0 1 df 21
done

it "measuring follows the mode and the ROM, and no code becomes a control"
pick small
expect_output '' calls measure
expect_backlight 100

it "a call that is refused names its error, and changes nothing"
pick small
send '\fkept'
expect_output '' calls refused
settle
expect_text kept
expect_backlight 100

it "two threads draw through a handle each"
expect_output '' calls threads
settle
expect_text 200 -200

it "a board that does not answer is an error of the sync, even with nothing drawn"
expect_output ok calls sync
fault all silent 1
expect_refusal 'meter: lcd0 does not answer' meter Volume 50
capture calls sync
[[ $REPLY = 'lcd0 does not answer'* ]] || complain "it says: $REPLY"
fault all silent 0
sleep 2
allow_log 'I/O error'
