# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The ST7032, ST7036, US2066, WS0010 and KS0073 show what an ST7066U would.
# shellcheck source=userspace/tests/lib/controllers.sh
. "${0%/*}/../lib/controllers.sh"

every_wiring
panel st7036-one 8x1 board=st7036
panel us2066-three 20x3 board=us2066
panel us2066-smbus 16x2 board=us2066 'sim:lcdterm,smbus = "byte"'
panel us2066-segments 16x2 board=us2066 both:lcdterm,sequential-segments
panel ws0010-wide 40x2 controller=ws0010
panel ks0073-wide 40x2 controller=ks0073
panel ks0073-narrow 16x4 controller=ks0073
panel st7032-reset 16x2 board=st7032 reset power
panel us2066-reset 16x2 controller=us2066 reset power
panel ks0073-reset 20x4 controller=ks0073 reset
ALL=("${tree_panels[@]}")
panel six 16x2 board=st7032 'both:lcdterm,cgram-slots = <6>'
panel none 16x2 board=st7036 'both:lcdterm,cgram-slots = <0>'
panel weak 16x2 board=st7032 sim:lcdterm,weak-ack sim:lcdterm,can-ignore-nak lcd:lcdterm,ignore-nak
boot

for name in "${ALL[@]}"; do
	it "it greets, fills every cell, and shows a glyph and the cursor ($name)"
	use "$name"
	((WIDTH < 10)) || expect_greeting
	fill_glass
	expect_full_glass
	set_attr cgram0 "$BOX_ROWS"
	send '\e[%d;2H\0\e[?25h' "$HEIGHT"
	expect_glyph $((HEIGHT - 1)) 1 "$BOX"
	expect_cursor "$((HEIGHT - 1)) 2 underline"
	send '\e[?25l'
done

it 'a shift turns each of three or four rows within its own cells'
for name in st7036-spi us2066-i2c ks0073-four; do
	use $name
	fill_glass
	send '\e[2;5H\e[?25h'
	set_attr shift 3
	expect_row 1 "${rows[1]:3}${rows[1]:0:3}"
	expect_row 2 "${rows[2]:3}${rows[2]:0:3}"
	expect_cursor '1 1 underline'
	expect_error EINVAL set_attr shift "$WIDTH"
	set_attr shift 0
	send '\e[LR'
	expect_row 0 "${rows[0]: -1}${rows[0]:0:-1}"
done

it "a shift of two rows wraps at 40, though a WS0010's lines have 64 cells"
for name in ws0010-eight st7032-i2c; do
	use $name
	send '\f\e[?7l%s' "${LETTERS[0]}"
	set_attr shift 36
	expect_row 0 KLMNabcdefghijkl
done

it 'the line mode and the font cannot change'
use st7036-one
send '\fone\e[LF\e[LN'
expect_error EINVAL set_attr font 5x11
expect_attr font 5x8
expect_text one
use ks0073-eight
send '\fone\ntwo\e[Ln\e[LF'
expect_text one two

it 'writing rom switches the table of a controller that has several'
while read -r name rom code; do
	use "$name"
	send '\fЖ'
	set_attr rom "$rom"
	expect_extended "rom=$rom"
	expect_codes 0 0 "$code"
done <<'END'
us2066-i2c us2066-b 86
ws0010-pcf ws0010-ru a3
END

it 'a ROM that the controller cannot have is refused, and the old one stays'
while read -r name rom usual; do
	use "$name"
	expect_error EINVAL set_attr rom "$rom"
	expect_attr rom "$usual"
done <<'END'
st7032-i2c 0a st7032
us2066-fast ks0073 us2066-a
ws0010-four ws0010-w1 ws0010-jp
END

it 'with six slots, the last two glyphs are refused, and drawn letters use the six'
use six
expect_error EINVAL set_attr cgram6 "$BOX_ROWS"
send '\fЖЩЮЯДЛ'
for column in 0 1 2 3 4 5; do
	glyph_at 0 $column
	[[ $REPLY = *'#'* ]] || complain "column $column shows $REPLY"
done

it 'with no slots, a letter that the ROM lacks gets its stand-in'
use none
expect_error EINVAL set_attr cgram0 "$BOX_ROWS"
send '\fŁ'
expect_text L

it 'code 8 shows glyph 0, though some modules have ROM there'
use six
set_attr cgram0 "$BOX_ROWS"
send '\f\uf008'
expect_codes 0 0 00

it 'a weak acknowledge is ignored where the adapter can do that'
use weak
expect_greeting
expect_attr status ok

it "an OLED's display goes off before its supply does, and all come back"
use us2066-reset
fill_glass
reset_counters
suspend_and_resume
expect_counter display_offs 1
expect_full_glass
use st7032-reset
expect_codes 0 0 61
