# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Everyday input that other drivers for these panels get wrong.
# shellcheck source=userspace/tests/lib/terminal.sh
. "${0%/*}/../lib/terminal.sh"

panel small 16x2
panel medium 20x4
panel cyrillic 16x2 'lcd:sitronix,character-rom = "0t"'
boot

it "after a full row and CRLF, text goes on in the very next row"
fresh medium
send '12345678901234567890\r\nnext'
expect_text 12345678901234567890 next

it "a long line wraps into the second row, not the third that follows it in DDRAM"
fresh medium
send abcdefghijklmnopqrstuvwxy
expect_text abcdefghijklmnopqrst uvwxy

it "two lines with their newlines both stay on two rows"
fresh small
send 'a\nb\n'
expect_text a b

it "a screen that is redrawn row by row stays steady, and is not even sent again"
fresh small
send '\e[Hone\e[K\ntwo\e[K\n\e[J'
reset_counters
for _ in 1 2 3; do
	# In pieces, so that a scroll that is later undone would reach the glass.
	for piece in '\e[H' 'one\e[K\n' 'two\e[K\n' '\e[J'; do
		send "$piece"
		expect_text one two
	done
done
expect_counter strobes 0

it "a degree sign is DFH on ROM 0A, from UTF-8 or as a bare byte"
fresh small
draws_codes '5°C' '35 df 43 20'
draws_codes '5\xdfC' '35 df 43 20'

it "a degree sign is drawn on ROM 0T"
fresh cyrillic
draws '5°C' '5·C'
expect_glyph 0 1 '.##.. #..#. #..#. .##.. ..... ..... ..... .....'

it "backslash and tilde are drawn on ROM 0A, which has a yen sign and an arrow there"
fresh small
draws 'C:\\tmp ~' 'C:·tmp ·'
expect_glyph 0 2 "$BACKSLASH"
expect_glyph 0 7 '..... ..... .#... #.#.# ...#. ..... ..... .....'

it "Russian comes from the ROM on 0T"
fresh cyrillic
draws_codes 'Жук' 'a3 79 ba 20'

it "Russian is drawn on 0A, but for the letters that look Latin"
fresh small
draws 'Жук' '·y·'
expect_glyph 0 0 "$ZHE"
expect_glyph 0 2 '..... ..... #..#. #.#.. ##... #.#.. #..#. .....'

it "of ten accented letters eight are drawn, and the other two once some leave the screen"
fresh small
send 'śź'
glyph_at 0 0 && s_acute=$REPLY
glyph_at 0 1 && z_acute=$REPLY
fresh
draws 'áéíóúàèìśź' '········sz'
expect_drawn 0 0 8
send '\r  '
expect_text '  ········'
expect_drawn 0 2 8
expect_glyph 0 8 "$s_acute"
expect_glyph 0 9 "$z_acute"

it "a byte-order mark, CRLF or decomposed accents make no difference to a file"
for name in small cyrillic; do
	fresh $name
	send 'Café Zürich\nмой ёж\n'
	look && clean=$REPLY
	for variant in '\ufeffCafé Zürich\nмой ёж\n' 'Café Zürich\r\nмой ёж\r\n' \
		'Cafe\u0301 Zu\u0308rich\nмои\u0306 е\u0308ж\n'; do
		send "\ec$variant"
		expect_look "$clean"
	done
done
expect_codes 0 0 '43 61 66 ea 20 5a'
expect_codes 1 0 'bc 6f b9 20 b5 b6 20'

it "a glyph may be defined over ten writes"
fresh small
for piece in '\e[LG0' 00 0a 1f 1f 0e 04 00 00 ';'; do
	printf %b "$piece"
done >"$LCD"
send '\0'
expect_text '·'
expect_glyph 0 0 "$HEART"

it "in mode charlcd, a position outlives the file that set it"
fresh small
set_attr mode charlcd
send '\e[Lx0y1;'
send 'second row, full'
send '\e[Lx0y0;'
send 'first row, full.'
expect_text 'first row, full.' 'second row, full'
