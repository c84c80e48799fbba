# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The Python package on the driver. "make test SUITE=python" covers the rest, on virtual panels.
# shellcheck source=userspace/tests/lib/programs.sh
. "${0%/*}/../lib/programs.sh"
# shellcheck source=userspace/tests/lib/lcdctl.sh
. "${0%/*}/../lib/lcdctl.sh"
# shellcheck source=userspace/tests/lib/picture.sh
. "${0%/*}/../lib/picture.sh"

panel small 16x2 alias=0 board=common
needs python3
on_host env MAKEFLAGS= make -s -C "$TOP/userspace/lib" O="$PREPARED/lib" CFLAGS=-O0
boot
gather_entropy
export PYTHONPATH=$TOP/userspace/python LD_LIBRARY_PATH=$PREPARED/lib PYTHONDONTWRITEBYTECODE=1

heart='..... .#.#. ##### ##### .###. ..#.. ..... .....'

# page FRAGMENT: the example of docs/python.md that holds it.
page() {
	awk -v RS='```' -v fragment="$1" 'sub(/^python\n/, "") && index($0, fragment)' \
		"$TOP/docs/python.md"
}

# run_python PROGRAM [OUTPUT]
run_python() {
	expect_output "${2:-}" python3 -Sc "$1"
	settle
}

it "the manual's first program shows its rows"
run_python "$(page '21.5')"
expect_text Hello '21.5 ·C'
expect_codes 1 5 df

it "its second draws a glyph, a field and a bar"
run_python "$(page 'heart =')"
expect_picture '? Volume     53%' ████████▍
expect_glyph 0 0 "$heart"

it "a window and a pop-up cover the text, until their program has ended"
send '\fbeneath'
start python3 -Sc 'import lcdterm, time
lcd = lcdterm.open()
with lcd.window(0, 2, width=3) as window:
    window[1] = "win"
    time.sleep(2)
lcd.popup("Saved")'
sleep 0.5
expect_text 'be   th' '  win'
sleep 2
expect_text '     Saved'
finish
expect_text beneath

it "the manual's program for RPLCD runs, with a glyph, a raw command and the modes"
run_python "$(page write_string)
lcd.create_char(2, (0, 10, 31, 31, 14, 4, 0, 0))
lcd.write_string(chr(2) + chr(223))
lcd.command(0x1c)
lcd.cursor_mode = 'blink'
lcd.backlight_enabled = False"
expect_text ' Hello' ' world··'
expect_glyph 1 6 "$heart"
expect_codes 1 7 df
expect_cursor '1 8 blink'
expect_backlight 0

it "a missing panel and a silent board each have their exception"
fault all silent 1
run_python 'import lcdterm
def draw():
    with lcdterm.open(0) as lcd:
        lcd[0] = "unseen"
        lcd.sync()
for call in lambda: lcdterm.open("lcd7"), draw:
    try:
        call()
    except lcdterm.Error as error:
        print(type(error).__name__, file=open("errors", "a"))
open("'"$SIM"'/fault", "w").write("all silent 0")'
expect_file errors $'NoPanelError\nNoAnswerError'
allow_log 'I/O error'
