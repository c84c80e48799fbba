# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Mode terminal: each control and sequence, as a VT102 has it.
# shellcheck source=userspace/tests/lib/terminal.sh
. "${0%/*}/../lib/terminal.sh"

panel medium 20x4
boot

ROWS='one\ntwo\nthree\nfour'
FULL=12345678901234567890
HORIZONTAL='..... ..... ..... ##### ..... ..... ..... .....'

it "BS steps back without erasing, and stops at the margin"
draws 'abc\b\bX' aXc
draws 'a\n\b\bX' a X

it "HT goes to every eighth column, and then to the last"
draws 'a\tb\tc\td' 'a       b       c  d'

it "VT is a line feed, and CR returns to the margin"
draws 'one\vtwo\rT' one Two

it "CAN and SUB cancel a sequence"
draws 'a\e[2\x18Jb\e[2\x1aJc' aJbJc

it "a control acts in the middle of a sequence"
draws 'abc\e[\r2CX' abX

it "ESC ( 0 draws lines, until ESC ( B"
draws '\e(0q\e(Bq' '·q'
expect_glyph 0 0 "$HORIZONTAL"

it "SO and SI switch to the set that ESC ) chose, and back"
draws '\e)0q\x0eq\x0fq\e)B\x0eq' 'q·qq'
expect_glyph 0 1 "$HORIZONTAL"

it "ESC 7 and ESC 8, or CSI s and CSI u, save and restore the cursor"
draws 'a\e7\e[3;5Hb\e8c' ac '' '    b'
draws 'a\e[s\e[3;5Hb\e[uc' ac '' '    b'

it "ESC D, ESC E and ESC M move a row, and scroll at the edge"
draws 'a\eDb\eEc\eMd' a ' d' c
draws "$ROWS\eDx" two three four '    x'
draws "$ROWS\e[H\eMx" x one two three

it "ESC H sets a tab stop, and CSI g clears one or all"
draws '\e[4G\eH\r\ta\tb' '   a    b'
draws '\e[9G\e[g\r\ta' '                a'
draws '\e[3g\ta' '                   a'

it "ESC # 8 fills the screen with E"
draws '\e#8' "${FULL//?/E}"{,,,}

it "ESC % @ makes bytes ROM codes, and ESC % G UTF-8 again"
draws_codes '\e%%@ä\e%%Gä' 'c3 a4 e1 20'

it "CSI A, B, C and D move the cursor, and stop at the edges"
draws '\e[2B\e[3Ca\e[Ab\e[4Dc' '' ' c  b' '   a'
draws '\e[99B\e[99Ca\e[99A\e[99Db' b '' '' '                   a'

it "CSI E and F move to the start of another row"
draws 'a\e[3Eb\e[2Fc' a c '' b

it "CSI H, f, G and d address the cursor from 1"
draws '\e[2;3Ha\e[4;1fb\e[6Gc\e[3dd\e[;2He\e[Hf' fe '  a' '      d' 'b    c'

it "CSI J erases to the end or from the start of the screen"
draws "$ROWS\e[3;3H\e[J" one two th
draws "$ROWS\e[3;3H\e[1J" '' '' '   ee' four

it "CSI K erases to the end, from the start, or all of the row"
draws 'abcde\e[3G\e[K\nabcde\e[3G\e[1K\nabcde\e[3G\e[2Kx' ab '   de' '  x'

it "CSI @, P and X insert, delete and erase characters"
draws "$FULL\e[3G\e[2@\n$FULL\e[3G\e[2P\n$FULL\e[3G\e[2X" \
	'12  3456789012345678' 125678901234567890 '12  5678901234567890'

it "CSI L and M insert and delete lines"
draws "$ROWS\e[2H\e[2L" one '' '' two
draws "$ROWS\e[2H\e[M" one three four

it "CSI S and T scroll"
draws "$ROWS\e[2S" three four
draws "$ROWS\e[T" '' one two three

it "CSI r keeps scrolling to a region"
draws "$ROWS\e[2;3r\e[3H\nnew" one three new four
draws "$ROWS\e[2;4r\e[4H\nnew\n" one three four new

it "CSI SP q chooses between a blinking and a steady cursor"
send '\ec\e[?25h\e[1 q'
expect_cursor '0 0 both'
send '\e[4 q'
expect_cursor '0 0 underline'

it "mode 4 inserts"
draws 'world\r\e[4hhello \e[4lW' 'hello World'

it "mode ?6 counts rows from the region, and keeps the cursor in it"
draws '\e[2;3r\e[?6ha\e[9;2Hb\e[?6lc' c a ' b'

it "mode ?7 turns wrap off and on"
draws "\e[?7l${FULL}a\n\e[?7h${FULL}b" $FULL $FULL b

it "modes ?12 and ?25 show the cursor, alone or in one sequence"
send '\ecab\e[?12h'
expect_cursor '0 2 blink'
send '\e[?12l\e[?25h'
expect_cursor '0 2 underline'
send '\e[?12;25l'
expect_cursor ''

it "wrap is deferred, so the last cell can be written and a full row takes one newline"
draws "\e[?25h$FULL\n$FULL\n$FULL\n$FULL" $FULL $FULL $FULL $FULL
expect_cursor '3 19 underline'
send x
expect_text $FULL $FULL $FULL x

it "colours and other well-formed sequences are dropped"
draws '\e[1;38;5;196ma\e[38:2::1:2:3mb\e[?1049hc\e[>0cd\e[6ne\e[!pf\e=g\e(Ah' abcdefgh
draws '\e]0;titlé\aa\e]8;;file:///x\e\\b\eP1;2qdata\e\\c' abc

it "huge numbers, surplus parameters and long strings do no harm"
draws '\e[4294967297;18446744073709551617Hx' '' '' '' '                   x'
printf -v many '%5000s' ''
draws "\e[2;2;${many// /1;}Ha\e]0;$many\ab" '' ' ab'

it "ESC c restores all that sequences can change, and keeps the glyphs"
fresh medium
send "\e[LG1$HEART_HEX;"
probe="a\tb\nq\x0eq\x0fä\1\r-\e[4;20Hxy\e8z"
send "\ec$probe"
expect_text 'zq··' '' '                   x' y
look && start=$REPLY
send '\e[3g\e[2;3r\e[?6;12;25h\e[?7l\e[4h\e[20l\e(0\e)0\x0e\e%%@\e[2;2H\e7'
send '\e[Ld\e[L-\e[LL\e[Ln\e[LF'
send "\ec$probe"
expect_look "$start"
expect_registers 1 lines=2 font=5x8 display=1 shift=0

it "a sequence or a character may be split over the writes to one file"
send '\ec'
for byte in '\e' '[' 2 ';' 3 H '\xc3' '\xa4'; do
	printf %b "$byte"
	fsync
done >"$LCD"
expect_codes 1 0 '20 20 e1 20'

it "each open file has a parser of its own"
send '\ec'
exec 3>"$LCD" 4>"$LCD"
printf '\e[3;' >&3
printf '2Ha\xc3' >&4
printf '4Hb' >&3
printf '\xa4' >&4
exec 3>&- 4>&-
settle
expect_text 2Ha '' '   b·'
expect_codes 2 4 e1

it "an unfinished sequence ends with its file, while modes and the cursor outlive it"
send '\ecworld\r\e[4h\e]0;never ended'
send 'my \e[2'
send J
expect_text 'my Jworld'
