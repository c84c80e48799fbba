# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The attributes line0 to line3.
# shellcheck source=userspace/tests/lib/terminal.sh
. "${0%/*}/../lib/terminal.sh"

panel medium 20x4
panel small 16x2
panel backpack 20x4 backpack=common
boot

it "the first write to any lineN wipes the greeting"
set_attr line2 third
expect_text '' '' third

it "each lineN replaces its own row, clipped or padded"
send '\e#8'
set_attr line0 'this is longer than the row is'
set_attr line1 short
set_attr line3 ''
expect_text 'this is longer than' short EEEEEEEEEEEEEEEEEEEE ''

it "a panel has a lineN for its own rows only"
use small
expect_equal "$SYS/line0 $SYS/line1" "$(echo "$SYS"/line?)"

it "the line may end in LF, CRLF or nothing, and keeps its leading spaces"
for end in '\n' '\r\n' ''; do
	send '\e#8'
	printf ' a b%b' "$end" >"$SYS/line1"
	expect_row 1 ' a b'
done

it "lineN leaves the cursor where it is, and a held scroll held"
send '\ec\e[LCab'
set_attr line0 wxyz
expect_cursor '0 2 underline'
send 'C\n\n'
set_attr line1 last
expect_text wxCz last
send next
expect_text last next

it "lineN interprets no sequence and no control, in either mode or encoding"
for settings in 'terminal utf-8' 'terminal raw' 'charlcd utf-8'; do
	fresh small
	set_attr mode "${settings% *}"
	set_attr encoding "${settings#* }"
	send '\e[LCtop'
	set_attr line1 $'\e[2J\e[L-\ec\f\n\r\bx'
	expect_row 0 top
	expect_codes 1 1 '5b 32 4a'
	expect_codes 1 5 '5b 4c 2d'
	expect_codes 1 14 78
	expect_cursor '0 3 underline'
	expect_backlight 100
done

it "lineN does not finish a sequence that a writer has begun, or use its modes"
fresh small
exec 3>"$LCD"
printf '\e(0\e[4h\e[2' >&3
set_attr line0 Jq
printf ';1HX' >&3
exec 3>&-
settle
expect_text Jq X

it "lineN shows text as the device does: UTF-8, accents, ROM codes and the user's glyphs"
text='\ufeffe\u0301°Ж\\ガ\uf0f4\xb6\1'
send "\ec\e[LG1$HEART_HEX;$text"
expect_glyph 0 8 "$HEART"
look && expected=$REPLY
send '\f'
printf '%b\n' "$text" >"$SYS/line0"
expect_look "$expected"

it "lineN clips by cells, not bytes"
set_attr line0 äääääääääääääääöü
expect_codes 0 14 'e1 ef'

it "lineN reads what the device wrote, padded, and the device what lineN wrote"
send '\ec21°C Жук'
set_attr line1 café
expect_attr line0 '21°C Жук        '
expect_file "$LCD" $'21°C Жук        \ncafé            '

it "what lineN reads draws the same row when it is written back"
send "\ec$text"
sim_line glass 0 && codes=$REPLY
slurp "$SYS/line0"
set_attr line1 "$REPLY"
expect_codes 1 0 "$codes"

it "a write to an attribute returns only once the glass shows it, however slow the bus"
use backpack
printf -v full '%020d' 0
# The device's write returns at once, and leaves a frame under way.
printf '\e#8' >"$LCD"
sleep 0.01
expect_row 3 ''
set_attr line3 "$full"
expect_text "${full//0/E}"{,,} "$full"
reset_counters
sleep 1
expect_counter strobes 0
