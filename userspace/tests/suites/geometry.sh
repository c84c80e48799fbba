# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Every size of panel on every bus, all at once, and the numbers that they get.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"

# shape NAME SIZE ADDRESSES [OPTION...]: where the datasheets start each run of cells, as
# CONTROLLER:ADDRESS. The simulator's own idea of the glass is not relied on for these.
declare -A addresses=()
shapes=()
shape() {
	shapes+=("$1")
	addresses[$1]=$3
	panel "$1" "$2" "${@:4}"
}

for bits in 4 8; do
	shape "bus$bits-8x1" 8x1 1:00 bus=$bits
	shape "bus$bits-8x2" 8x2 '1:00 1:40' bus=$bits
	shape "bus$bits-16x1" 16x1 1:00 bus=$bits
	shape "bus$bits-16x1-split" 16x1 '1:00 1:40' bus=$bits split
	shape "bus$bits-16x2" 16x2 '1:00 1:40' bus=$bits
	shape "bus$bits-16x4" 16x4 '1:00 1:40 1:10 1:50' bus=$bits
	shape "bus$bits-20x2" 20x2 '1:00 1:40' bus=$bits
	shape "bus$bits-20x4" 20x4 '1:00 1:40 1:14 1:54' bus=$bits
	shape "bus$bits-24x2" 24x2 '1:00 1:40' bus=$bits
	shape "bus$bits-40x2" 40x2 '1:00 1:40' bus=$bits
	shape "bus$bits-27x4" 27x4 '1:00 1:40 2:00 2:40' bus=$bits
	shape "bus$bits-40x4" 40x4 '1:00 1:40 2:00 2:40' bus=$bits
done
shape folded-at-20 16x4 '1:00 1:40 1:14 1:54' 'both:internal-buffer-width = <20>'
shape backpack-common 20x4 '1:00 1:40 1:14 1:54' backpack=common
shape backpack-mjkdz 16x2 '1:00 1:40' backpack=mjkdz
shape backpack-dual 40x4 '1:00 1:40 2:00 2:40' backpack=dual
shape backpack-400khz 20x4 '1:00 1:40 1:14 1:54' backpack=common 'sim:clock-frequency = <400000>'
panel third 16x2 alias=3
panel zeroth 16x2 alias=0
boot

letters=abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-=:,.!
letters+=$letters$letters$letters

it 'an alias fixes the number, and other panels come after the aliases'
use zeroth
expect_text 'lcd0 16x2'
use third
expect_text 'lcd3 16x2'
use "${shapes[0]}"
expect_equal /dev/lcd4 "$LCD"

it 'a panel gets its number again after an unbind'
fresh third
expect_equal /dev/lcd3 "$LCD"

it 'each panel greets with its own name and size, lit and with no cursor'
for name in "${shapes[@]}"; do
	use "$name"
	greeting="${LCD#/dev/} ${WIDTH}x$HEIGHT"
	expect_text "${greeting:0:WIDTH}"
	expect_backlight 100
	expect_cursor ''
done

# All are written before any is waited for, and each gets different text.
it 'all panels take a screenful at the same time'
for i in "${!shapes[@]}"; do
	use "${shapes[i]}"
	printf %s "${letters:i:WIDTH * HEIGHT}" >"$LCD"
done

for i in "${!shapes[@]}"; do
	it "${shapes[i]} shows every cell, from the addresses in the datasheets"
	use "${shapes[i]}"
	settle
	rows=()
	for ((row = 0; row < HEIGHT; row++)); do
		rows+=("${letters:i + row * WIDTH:WIDTH}")
	done
	expect_text "${rows[@]}"

	read -ra starts <<<"${addresses[$PANEL]}"
	length=$((WIDTH * HEIGHT / ${#starts[@]}))
	for run in "${!starts[@]}"; do
		codes_of "${letters:i + run * length:length}"
		expect_ddram "${starts[run]%:*}" "0x${starts[run]#*:}" "$REPLY"
	done
	if [[ $PANEL = bus8* ]]; then bits=8; else bits=4; fi
	expect_registers all bits=$bits pending=0

	send '\e[%d;%dH\e[?25h' "$HEIGHT" "$WIDTH"
	expect_cursor $((HEIGHT - 1)) $((WIDTH - 1)) underline
	expect_attr rows "$HEIGHT"
	expect_attr columns "$WIDTH"
done
