# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Who holds which line, and in which direction, as libgpiod sees it.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"

needs gpiod
panel plain 16x2
panel full 40x4 bus=8 rw
panel reading 20x4 reads
panel pack 20x4 backpack=common
boot

# expect_lines CHIP LINE:CONSUMER...: these are held as outputs, and no others are held.
expect_lines() {
	local line held=() pattern='line +([0-9]+): +[^ ]+ +"([^"]+)" +(input|output)'

	capture gpioinfo "$1"
	while read -r line; do
		[[ $line =~ $pattern ]] || continue
		held+=("${BASH_REMATCH[1]}:${BASH_REMATCH[2]}")
		expect_equal output "${BASH_REMATCH[3]}" "line ${BASH_REMATCH[1]}"
	done <<<"$REPLY"
	expect_equal "${*:2}" "${held[*]}" 'the lines that are held'
}

# expect_pins STATE PIN...
expect_pins() {
	local pin

	slurp "$SIM/pins"
	for pin in "${@:2}"; do
		[[ $REPLY = *"$pin $1"* ]] || complain "$pin should be $1" "$REPLY"
	done
}

it 'a 4-bit panel holds DB4 to DB7, RS, E and the backlight, and nothing else'
expect_lines plain {4..7}:data 8:rs 10:enable 12:backlight
expect_pins '0 out' E1
expect_pins '1 in' DB{0..3}

it 'a line that the panel does not use is free for others'
gpioset plain 13=0

it 'a line that the panel holds cannot be taken from it'
expect_error EBUSY gpioset plain 10=1
send 'still here'
expect_text 'still here'

it 'an unbind lets every line go, low'
unbind_panel
expect_lines plain
expect_pins 0 DB{4..7} RS E1

it 'a line that another program holds fails the probe, until it is let go'
gpioset --mode=time --sec=2 plain 8=0 &
sleep 1
expect_error EBUSY bind_panel
expect_log 'lcd-plain: *rs-gpios'
allow_log 'probe *failed with error'
expect_lines plain 8:gpioset
wait
bind_panel
expect_text 'lcd0 16x2'

it 'an 8-bit 40x4 holds eight data lines, R/W and both enables'
use full
expect_lines full {0..7}:data 8:rs 9:rw {10,11}:enable 12:backlight

it 'without sitronix,read-enable, R/W never rises'
send 'one\ntwo\nthree\nfour'
send '\f'
set_attr repair 1
expect_counter rw_high 0
expect_pins '0 out' RW E1 E2

it 'after a read the data lines are outputs again, and R/W is low'
use reading
set_attr repair 1
expect_counter reads -gt 0
expect_lines reading {4..7}:data 8:rs 9:rw 10:enable 12:backlight
expect_pins '0 out' RW E1

it "a backpack holds all eight of its expander's lines"
use pack
expect_lines pcf8574 0:rs 1:rw 2:enable 3:backlight {4..7}:data
