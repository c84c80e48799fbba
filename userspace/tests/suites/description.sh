# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A panel that cannot exist fails the probe, with one line that names the property.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"

# wrong SENTENCE PROPERTY SIZE OPTION...
sentences=() properties=()
wrong() {
	panel "wrong${#sentences[@]}" "$3" unbound "${@:4}"
	sentences+=("$1")
	properties+=("$2")
}

width=display-width-chars height=display-height-chars
wrong 'no width' $width 16x2 -$width
wrong 'a width of 0' $width 16x2 "lcd:$width = <0>"
wrong 'a width of 41' $width 16x2 "lcd:$width = <41>"
wrong 'a width that is 16 in its low byte' $width 16x2 "lcd:$width = <0x10010>"
wrong 'a width that is a string' $width 16x2 "lcd:$width = \"16\""
wrong 'no height' $height 16x2 -$height
wrong 'a height of 0' $height 16x2 "lcd:$height = <0>"
wrong 'a height of 5' $height 16x2 "lcd:$height = <5>"
wrong 'a negative height' $height 16x2 "lcd:$height = <(-2)>"
wrong 'no enable line' enable-gpios 16x2 -enable-gpios
wrong 'a 40x4 with one enable line' enable-gpios 40x4 'lcd:enable-gpios = <&@ 10 0>'
wrong 'a 21x4 with one enable line' enable-gpios 21x4 'lcd:enable-gpios = <&@ 10 0>'
wrong 'a 16x2 with two enable lines' enable-gpios 16x2 'lcd:enable-gpios = <&@ 10 0 &@ 11 0>'
wrong 'three enable lines' enable-gpios 40x4 'lcd:enable-gpios = <&@ 10 0 &@ 11 0 &@ 13 0>'
wrong 'no data lines' data-gpios 16x2 -data-gpios
wrong 'three data lines' data-gpios 16x2 'lcd:data-gpios = <&@ 4 0 &@ 5 0 &@ 6 0>'
wrong 'five data lines' data-gpios 16x2 'lcd:data-gpios = <&@ 3 0 &@ 4 0 &@ 5 0 &@ 6 0 &@ 7 0>'
wrong 'no RS' rs-gpios 16x2 -rs-gpios
wrong 'reads without R/W' rw-gpios 16x2 lcd:sitronix,read-enable
wrong 'a split row on two rows' sitronix,split-row 16x2 lcd:sitronix,split-row
wrong 'a split row of odd width' sitronix,split-row 15x1 lcd:sitronix,split-row
wrong 'rows that overlap' internal-buffer-width 20x4 'lcd:internal-buffer-width = <16>'
wrong 'rows that run off the line' internal-buffer-width 16x4 'lcd:internal-buffer-width = <25>'
wrong 'an unknown ROM' sitronix,character-rom 16x2 'lcd:sitronix,character-rom = "0z"'
wrong 'a ROM that is a number' sitronix,character-rom 16x2 'lcd:sitronix,character-rom = <2>'
wrong 'an oscillator of 0 Hz' sitronix,oscillator-hz 16x2 'lcd:sitronix,oscillator-hz = <0>'
wrong 'an oscillator in kHz' sitronix,oscillator-hz 16x2 'lcd:sitronix,oscillator-hz = <270>'
wrong 'two backlights' backlight-gpios 16x2 pwm 'lcd:backlight-gpios = <&@ 12 0>'
wrong 'a backlight of 2' lcdterm,backlight 16x2 'lcd:lcdterm,backlight = <2>'
wrong 'a backlight with no value' lcdterm,backlight 16x2 lcd:lcdterm,backlight
wrong 'a backlight that is a string' lcdterm,backlight 16x2 'lcd:lcdterm,backlight = "0"'
wrong 'a halt backlight of 2' lcdterm,halt-backlight 16x2 'lcd:lcdterm,halt-backlight = <2>'
for name in lcdterm,backlight-timeout-ms lcdterm,scroll-step-ms; do
	wrong 'a time that is too long' $name 16x2 "lcd:$name = <0x80000000>"
	wrong 'a time that is a string' $name 16x2 "lcd:$name = \"5000\""
done
printf -v long %01025d 0
wrong 'a halt text that is too long' lcdterm,halt-text 16x2 "lcd:lcdterm,halt-text = \"$long\""
wrong 'a list of halt texts' lcdterm,halt-text 16x2 'lcd:lcdterm,halt-text = "Safe to", "unplug"'
panel twice 16x2 unbound 'lcd:rs-gpios = <&@ 10 0>'
panel least 16x2 unbound -backlight-gpios
panel off 16x2 disabled
boot

# The driver core adds a line of its own to every probe that fails.
expect_refusal() {
	expect_error "$1" bind_panel
	expect_log "lcdterm lcd-$PANEL: *$2"
	allow_log 'probe *failed with error'
	allow_log 'OF: size of * is not a multiple of 4'
	[ ! -e "$DEVICE/lcdterm" ]
}

for i in "${!sentences[@]}"; do
	it "${sentences[i]} is refused, naming ${properties[i]}, before any line is touched"
	use "wrong$i"
	expect_refusal EINVAL "${properties[i]}"
	expect_counter gpio_calls 0
done

it 'a line that is listed twice is refused, naming the property'
use twice
expect_refusal EBUSY rs-gpios

it 'the required properties are enough, and the probe is silent'
fresh least
expect_text 'lcd0 16x2'
expect_log lcd-least 0

it 'a disabled node is left alone'
use off
expect_counter gpio_calls 0
