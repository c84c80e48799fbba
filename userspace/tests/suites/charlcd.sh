# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Mode charlcd against the in-tree hd44780 driver: the same bytes give the same panel.
# The suite "migration" has the cases in which they differ.
# shellcheck source=userspace/tests/lib/twins.sh
. "${0%/*}/../lib/twins.sh"

twins small 16x2
twins medium 20x4 bus=8
twins single 16x1
twins offset 16x4 'both:internal-buffer-width = <20>'
boot

SEED=1
STEPS=40

# All that the controller shows, or would after a shift. Hidden, its address is of no account.
state() {
	local file state=

	for file in glass cursor backlight cgram ddram registers; do
		slurp "$SIM/$file"
		state+="$file: ${REPLY% ram=*}"$'\n'
	done
	REPLY=$state
}

agree() {
	local expected

	both send "$1"
	theirs state
	expected=$REPLY
	state
	[ "$REPLY" != "$expected" ] || return 0
	complain "after '$1' on $PANEL, the in-tree driver has" "$expected" 'but lcdterm' "$REPLY"
}

# The drivers start with different backlights, and CGRAM with noise.
begin() {
	fresh_twins "$1"
	theirs sleep 5
	both send '\e[L+\e[LG%d0000000000000000;' {0..7}
	x=0
}

add_text() {
	local count=$((RANDOM % 9 + 1)) code

	for (( ; count && x < room; count--)); do
		code=$((RANDOM % 3 ? RANDOM % 95 + 32 : RANDOM % 256))
		case $code in 8 | 10 | 12 | 13 | 27) code=9 ;; esac
		printf -v bytes '%s\\x%02x' "$bytes" $code
		x=$((x + (x < WIDTH)))
	done
}

add_glyph() {
	local rows

	bytes+="\e[LG$((RANDOM % 8))"
	for ((rows = RANDOM % 9; rows; rows--)); do
		printf -v bytes '%s%02x' "$bytes" $((RANDOM % 32))
	done
	bytes+=';'
}

# One more token in $bytes. $x follows the cursor's column, to keep it under $room.
add_token() {
	local settings=DDdCCcBb+-LRk y=$((RANDOM % HEIGHT)) column=$((RANDOM % WIDTH))

	case $((RANDOM % 40)) in
	0) bytes+='\f' x=0 ;;
	1) bytes+='\e[2J' x=0 ;;
	2) bytes+='\e[H' x=0 ;;
	3) bytes+='\e[LI\e[H' x=0 ;;
	4) bytes+='\r' x=0 ;;
	5 | 6 | 7) bytes+='\n' x=0 ;;
	8 | 9) bytes+='\b' x=$((x - (x > 0))) ;;
	10 | 11) bytes+='\e[Ll' x=$((x - (x > 0))) ;;
	12 | 13) ((x >= room)) || bytes+='\e[Lr' x=$((x + (x < WIDTH))) ;;
	14) bytes+="\e[Lx${column}y$y;" x=$column ;;
	15) bytes+="\e[Ly0${y}x$column;" x=$column ;;
	16) bytes+="\e[Lx00$column;" x=$column ;;
	17) bytes+="\e[Ly$y;" ;;
	18 | 19) add_glyph ;;
	2?) bytes+="\e[L${settings:RANDOM % ${#settings}:1}" ;;
	*) add_text ;;
	esac
}

for name in small medium single offset; do
	begin $name
	size=${WIDTH}x$HEIGHT
	printf -v full '%.*s' "$WIDTH" abcdefghijklmnopqrstuvwxyz

	it "on a $size, text, full rows and newlines agree with the in-tree driver"
	agree '\e[LC\e[LBone\ntwo\nthree\nfour\nfive\n'
	agree "\f$full"
	agree "\n$full\n$full\n$full\r1\n2\n"
	agree "\e[2J$full\e[Hx\ty\b\bz"
	agree '\f\b\bx\e[Ll\e[Lly'

	it "on a $size, ROM codes and glyphs agree with the in-tree driver"
	agree '\f\0\a\v\x0e\x0f\x18\x1a\x7f\x9b\\~°\xdf'
	agree "\r\e[LG0$HEART_HEX;\e[LG7${BELL_HEX^^};\0\7"
	agree '\e[LG01f1;\e[LG7;\e[LG81f;x'

	it "on a $size, mainline's commands agree with the in-tree driver"
	agree "\f$full\e[Lx3;\e[Lk\e[Lr\e[Lrx\e[Ly$((HEIGHT - 1));y"
	agree '\e[Lx1y0x2;a\e[Lx;b\e[Lxy1;c\e[Lx1\nd'
	for command in d D c b B C L L R R R - '*'; do
		agree "\e[L$command"
	done
	sleep 5
	agree '\e[H'
	agree '\e[LI\e[Hx'
	agree '\e[LR\e[Ln'
	agree '\e[LNy'

	it "on a $size, a seeded random stream agrees with the in-tree driver"
	# Only a 20x4 has no columns beyond the glass, so only there may text reach the edge.
	room=$((WIDTH * HEIGHT == 80 ? WIDTH + 1 : WIDTH - 1))
	begin $name
	RANDOM=$SEED$WIDTH$HEIGHT
	for ((step = 0; step < STEPS; step++)); do
		bytes=
		for _ in {1..6}; do
			add_token
		done
		agree "$bytes"
		[ ! -s "$COMPLAINTS" ] || break
	done
done

it "a tall glyph, defined in two halves, agrees with the in-tree driver"
begin single
agree "\e[LF\e[LG2$BELL_HEX;\e[LG3110a04;\2\3"
expect_glyph 0 0 "$BELL #...# .#.#. ..#.."
