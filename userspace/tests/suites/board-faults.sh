# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A board that is unplugged, absent at boot, or reset by a dip of its supply.
# shellcheck source=userspace/tests/lib/boards.sh
. "${0%/*}/../lib/boards.sh"

over_every_board
panel absent 20x4 sim:lcdterm,silent
panel plain 20x4
panel smbus 20x4 'sim:lcdterm,smbus = "byte"'
panel reading 20x4 reads backpack=mjkdz
panel wide 40x4
boot
expect_log "$GONE"

[ "$TRANSPORT" = aip31068 ] && CHIP_DIP='light-dip' || CHIP_DIP='expander-dip'

# expect_healed PERCENT: and fit for more text with no further breach.
expect_healed() {
	forgive_breaches
	expect_attr status ok
	expect_filled
	expect_backlight "$1"
	send '\fhealed'
	expect_text healed
}

# filled NAME PERCENT
filled() {
	quiet "$1"
	set_attr backlight $(($2 / 100))
	fill
}

it 'a board that is absent at boot binds, takes text, and says no more'
sleep 10
expect_attr status io-error
expect_error EIO fill

it 'it shows that text when it is plugged in'
fault all power-cycle
fault all silent 0
sleep 1.5
expect_log "$BACK"
expect_healed 100

it 'a board is given its time to start, at whatever moment of a retry it is plugged in'
quiet plain
for ((ms = 0; ms < 440; ms += 11)); do
	fault all silent 1
	expect_error EIO fill
	printf -v delay 0.%03d $ms
	sleep "$delay"
	fault all power-cycle
	fault all silent 0
	sleep 1
	expect_counter breach_power_up 0
	expect_healed 100
	stop_at_complaint "after $ms ms" || break
done
allow_outage_log

if [ "$TRANSPORT" = aip31068 ]; then
	it 'an idle AiP31068 that is replugged is an io-error meanwhile, and back within a second'
	fresh plain
	for delay in 0.{1..5}; do
		fill
		sleep "$delay"
		fault all silent 1
		sleep 0.6
		expect_attr status io-error
		fault all power-cycle
		fault all silent 0
		sleep 1
		expect_healed 100
	done
	allow_outage_log

	it 'watching it sends no command, and takes a thousandth of the bus at most'
	reset_counters
	sleep 20
	expect_counter strobes 0
	expect_counter i2c_busy_ns -le 20000000
fi

for name in "${tree_panels[@]:1}"; do
	for light in 100 0; do
		it "an unplugged board is an io-error, and all is back when it is ($name, light $light)"
		filled "$name" $light
		fault all silent 1
		expect_error EIO send '\e[H-'
		expect_error EIO fill
		sleep 10
		expect_attr status io-error
		expect_log "$GONE"
		fault all power-cycle
		fault all silent 0
		sleep 2
		expect_log "$BACK"
		expect_healed $light

		it "the periodic repair notices an idle one ($name, light $light)"
		fill
		set_attr repair_interval_ms 1000
		fault all silent 1
		sleep 1.1
		expect_attr status io-error
		fault all silent 0
		sleep 0.9
		set_attr repair_interval_ms 0
		settle
		expect_healed $light
		allow_outage_log

		for dip in $CHIP_DIP power-cycle; do
			it "the periodic repair makes good $dip, with no error ($name, light $light)"
			fill
			fault all "$dip"
			await_repair
			expect_healed $light
		done
	done

	# An AiP31068 has no expander, and cannot be asked.
	can strobes || continue

	for light in 100 0; do
		it "the next frame makes good a dip of the whole board ($name, light $light)"
		filled "$name" $light
		send '\e[H-'
		fault all power-cycle
		send '\e[Ha'
		expect_healed $light

		it "so does the next change of the light ($name, to $light)"
		filled "$name" $((100 - light))
		fault all power-cycle
		set_attr backlight $((light / 100))
		expect_healed $light
	done

	it "a dip in the middle of a frame is made good by the next repair ($name)"
	for ((us = 100; us < 9000; us += 730)); do
		printf '\e[H%s\n%s\n%s\n%s' "${ROWS[@]}" >"$LCD"
		printf -v delay 0.%06d $us
		sleep "$delay"
		fault all power-cycle
		await_repair
		expect_healed 0
		stop_at_complaint "after $us us" || break
	done
	# With reads it is seen at once, in a controller that is still starting.
	[ "$name" != reading ] || allow_log 'does not respond'
done
