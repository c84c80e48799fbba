# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034 # the suites read these
# For suites on the controllers other than the ST7066U. Source it in place of lib.sh.

# shellcheck source=userspace/tests/lib/boards.sh
. "${BASH_SOURCE[0]%/*}/boards.sh"

FAST='sim:clock-frequency = <400000>'
FIVE_VOLTS=('lcd:lcdterm,five-volts' 'sim:lcdterm,supply-mv = <5000>')
# Every ROM has these where ASCII does.
LETTERS=(abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMN OPQRSTUVWXYZ0123456789zyxwvutsrqponmlkji
	9876543210ZYXWVUTSRQ hgfedcbaPONMLKJIHGFE)
BOX='##### #...# #...# #...# #...# #...# ##### .....'
BOX_ROWS='31 17 17 17 17 17 31 0'

# Each controller on each kind of wiring, as CONTROLLER-WIRING.
every_wiring() {
	local name size

	panel st7032-i2c 16x2 board=st7032
	panel st7032-fast 8x2 board=st7032 "$FAST"
	panel us2066-i2c 20x4 board=us2066
	panel us2066-fast 16x2 board=us2066 "$FAST"
	panel st7036-spi 16x3 board=st7036
	for name in st7036 us2066 ws0010 ks0073; do
		[ $name = st7036 ] && size=16x3 || size=20x4
		panel $name-four $size controller=$name
		panel $name-eight 16x2 controller=$name bus=8
		panel $name-reads $size controller=$name reads
		panel $name-pcf $size controller=$name board=common
		panel $name-mcp 20x2 controller=$name board=mcp23008 "$FAST"
	done
}

# The rows that fill the current panel, in $rows.
choose_rows() {
	local row

	rows=()
	for row in "${LETTERS[@]:0:HEIGHT}"; do
		rows+=("${row:0:WIDTH}")
	done
}

fill_glass() {
	local IFS=$'\n'

	choose_rows
	send '\f%s' "${rows[*]}"
}

expect_full_glass() {
	expect_text "${rows[@]}"
}

# extended NAME: one of the registers that an ST7066U lacks, in $REPLY.
extended() {
	slurp "$SIM/extended"
	[[ " $REPLY" =~ \ $1=([^ ]*) ]] || complain "there is no register '$1'"
	REPLY=${BASH_REMATCH[1]:-}
}
