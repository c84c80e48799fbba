# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A board that cannot exist fails the probe, with one line that names the property.
# shellcheck source=userspace/tests/lib/boards.sh
. "${0%/*}/../lib/boards.sh"

# wrong SENTENCE PROPERTY SIZE WIRING OPTION...
sentences=() properties=()
wrong() {
	panel "wrong${#sentences[@]}" "$3" unbound "board=$4" "${@:5}"
	sentences+=("$1 ($4)")
	properties+=("$2")
}

big='lcd:display-width-chars = <40>; display-height-chars = <4>'
for wiring in common mcp23008; do
	wrong 'pin 8' rs-pin 16x2 $wiring 'lcd:lcdterm,rs-pin = <8>'
	wrong 'a negative pin' db5-pin 16x2 $wiring 'lcd:lcdterm,db5-pin = <(-1)>'
	wrong 'a pin that is 2 in its low byte' enable-pin 16x2 $wiring \
		'lcd:lcdterm,enable-pin = <0x102>'
	wrong 'a pin with no value' backlight-pin 16x2 $wiring lcd:lcdterm,backlight-pin
	wrong 'two pins for one line' enable-pin 16x2 $wiring 'lcd:lcdterm,enable-pin = <2 0>'
	wrong 'RS on the usual pin of E' rs-pin 16x2 $wiring 'lcd:lcdterm,rs-pin = <2>'
	wrong 'the light on a data pin' backlight-pin 16x2 $wiring 'lcd:lcdterm,backlight-pin = <5>'
	wrong 'R/W on a data pin' rw-pin 16x2 $wiring 'lcd:lcdterm,rw-pin = <5>'
	wrong 'E2 on a small panel' enable2-pin 16x2 $wiring 'lcd:lcdterm,enable2-pin = <7>'
done
wrong 'reads on a 40x4' read-enable 40x4 dual reads
wrong 'reads with the pin of R/W taken' read-enable 16x2 common reads \
	'lcd:lcdterm,backlight-pin = <1>'
wrong 'a 40x4 with no E2' enable2-pin 16x2 mcp23008 "$big"
wrong 'a 24x3 with no E2' enable2-pin 20x3 mcp23008 'lcd:display-width-chars = <24>'
for wiring in wide-hk plate aip31068; do
	wrong reads read-enable 16x2 $wiring reads
done
for wiring in plate aip31068; do
	wrong 'a 40x4' display- 16x2 $wiring "$big"
done
for wiring in common mcp23008 plate aip31068; do
	wrong 'no width' display-width-chars 16x2 $wiring -display-width-chars
done
wrong 'single bytes' single-byte-messages 16x2 mcp23008 lcd:lcdterm,single-byte-messages
wrong 'an unknown light' lcdterm,light 16x2 aip31068 'lcd:lcdterm,light = "grove"'
wrong 'a light that is a number' lcdterm,light 16x2 aip31068 'lcd:lcdterm,light = <0x62626262>'
for codes in '1 2 3 4' '1 2 3 4 5 6' '0 2 3 4 5' '1 2 3 4 768' '1 2 3 4 1'; do
	wrong "the keys $codes" linux,keycodes 16x2 plate "lcd:linux,keycodes = <$codes>"
done
panel feeble 16x2 board=mcp23008 unbound 'sim:lcdterm,max-write-len = <1>'
panel off 16x2 board=common disabled
boot

# The driver core adds a line of its own to every probe that fails.
expect_refusal() {
	expect_error "$1" bind_panel
	allow_log 'probe *failed with error'
	expect_log "${DEVICE##*/}: *$2"
	[ ! -e "$DEVICE/lcdterm" ]
	expect_no_traffic
}

for i in "${!sentences[@]}"; do
	it "${sentences[i]} is refused, naming ${properties[i]}, before the bus is touched"
	use "wrong$i"
	expect_refusal EINVAL "${properties[i]}"
done

it 'so is an adapter that cannot write a register'
use feeble
expect_refusal ENODEV 'this adapter'

it 'a disabled node is left alone'
use off
expect_no_traffic

it 'none of this leaks memory'
expect_no_leaks
