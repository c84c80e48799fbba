# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The plate's buttons, as evtest hears them.
# shellcheck source=userspace/tests/lib/boards.sh
. "${0%/*}/../lib/boards.sh"

needs evtest
panel plate 20x4 board=plate
panel smbus 20x4 board=sainsmart 'sim:lcdterm,smbus = "byte"'
panel no-restart 20x4 board=plate sim:lcdterm,no-repeated-start
panel chosen 16x2 board=plate 'lcd:linux,keycodes = <0x160 0x223 0x221 0x220 0x222>'
boot
load evdev

listen() {
	local found=("$DEVICE"/input/input*/event*)

	INPUT=${found[0]%/*}
	: >events
	evtest "/dev/input/${found[0]##*/}" >>events 2>&1 &
	listener=$!
	sleep 0.1
}

stop_listening() {
	kill "$listener"
	wait "$listener" || true
}

# hold SECONDS BUTTON...
hold() {
	echo "${*:2}" >"$SIM/buttons"
	sleep "$1"
}

# expect_keys EVENT...: since the last, such as +UP for a press and -UP for a release.
expect_keys() {
	local line signs=(- +) heard=

	while read -r line; do
		[[ $line =~ \([A-Z]+_([A-Z_]+)\),\ value\ ([0-9]) ]] || continue
		heard+=" ${signs[BASH_REMATCH[2]]:-repeat}${BASH_REMATCH[1]}"
	done <events
	: >events
	expect_equal "$*" "${heard# }" 'what was heard'
}

expect_working() {
	hold 0.07 up
	hold 0.07
	expect_keys +UP -UP
}

for name in smbus no-restart plate; do
	it "nothing polls the buttons while nobody listens ($name)"
	quiet $name
	hold 5 up
	hold 5
	expect_no_traffic

	it "each button is its own key ($name)"
	listen
	expect_file "$INPUT/name" 'lcdterm buttons'
	for pair in select=ENTER right=RIGHT down=DOWN up=UP left=LEFT; do
		hold 0.07 "${pair%=*}"
		expect_keys "+${pair#*=}"
		hold 0.07
		expect_keys "-${pair#*=}"
	done

	it "the polls end with the last listener ($name)"
	stop_listening
	reset_counters
	sleep 5
	expect_no_traffic
done

it 'linux,keycodes chooses the keys'
use chosen
listen
for pair in select=OK right=DPAD_RIGHT down=DPAD_DOWN up=DPAD_UP left=DPAD_LEFT; do
	hold 0.07 "${pair%=*}"
	hold 0.07
	expect_keys "+${pair#*=}" "-${pair#*=}"
done
stop_listening

it 'a button that is held as the listener comes is heard once'
use plate
hold 0 left
listen
sleep 0.3
hold 0.07
expect_keys +LEFT -LEFT

it 'a held button repeats after half a second, ten times a second'
hold 0.5 down
expect_keys +DOWN
sleep 0.25
hold 1
expect_keys repeatDOWN repeatDOWN repeatDOWN -DOWN

it 'several can be held at once'
hold 0.07 up
hold 0.07 up select
hold 0.07 select
hold 0.07
expect_keys +UP +ENTER -UP -ENTER

it 'a glitch that is shorter than a poll is not heard, whenever it comes'
for ((i = 0; i < 30; i++)); do
	hold 0.015 down
	hold 0.052
done
expect_keys

it 'a contact that bounces is heard once'
for ((i = 0; i < 10; i++)); do
	for last in right ''; do
		for bounce in 1 2 3; do
			hold 0.00$bounce right
			hold 0.002
		done
		hold 0.07$i $last
	done
	expect_keys +RIGHT -RIGHT
done

it 'keys are heard during frames and repairs, and harm neither'
set_attr repair_interval_ms 100
for ((i = 0; i < 10; i++)); do
	printf '\f%080d' $i >"$LCD"
	hold 0.07 up
	printf '\f%s\n%s\n%s\n%s' "${ROWS[@]}" >"$LCD"
	hold 0.07
	expect_keys +UP -UP
done
set_attr repair_interval_ms 0
settle
expect_filled
expect_counter backlight_changes 0

it 'a dip presses no key, and the poll alone has the board made good'
for ((i = 0; i < 10; i++)); do
	fault all power-cycle
	sleep 0.4$i
	expect_keys
	expect_filled
	expect_backlight 100
	expect_attr status ok
done
forgive_breaches
expect_working

it 'unplugging presses no key, and lets go of one that is held'
hold 0.07 down
fault all silent 1
sleep 3
expect_keys +DOWN -DOWN
expect_attr status io-error
expect_log "$GONE"
hold 0
fault all power-cycle
fault all silent 0
sleep 2
expect_keys
expect_attr status ok
expect_filled
expect_working

it 'a failure at any byte of a poll presses no key'
for failure in fail-{byte,ack}\ {1..8}; do
	fault all "$failure"
	sleep 0.5
	expect_keys
	expect_attr status ok
done
allow_outage_log
expect_working

# expect_bus_spared: over a minute, the plate holds the bus for at most a tenth of the time.
expect_bus_spared() {
	sleep 10
	reset_counters
	sleep 60
	expect_counter i2c_busy_ns -gt 0
	expect_counter i2c_busy_ns -le 6100000000
}

it 'a bus that times out is left to others, and the buttons return with the panel'
fault all stall 1000
fault all silent 1
expect_bus_spared
expect_attr status io-error
fault all stall 0
fault all silent 0
sleep 12
expect_attr status ok
expect_working
allow_outage_log

it 'a slow bus is polled less often, and a long press is still heard'
fault all stall 15
expect_bus_spared
hold 0.4 up
fault all stall 0
hold 0.4
expect_keys +UP -UP
expect_working

it 'a suspend presses no key, and they work after it'
suspend_and_resume
sleep 0.1
expect_keys
expect_filled
expect_working

it 'inhibited stops the polls'
echo 1 >"$INPUT/inhibited"
reset_counters
sleep 2
expect_no_traffic
echo 0 >"$INPUT/inhibited"
expect_working

it 'the plate can be unbound under a listener, and no poll follows'
unbind_panel
wait "$listener" || true
reset_counters
sleep 2
expect_no_traffic
[ ! -e "$INPUT" ] || complain "$INPUT is still there"

it 'none of this leaks memory'
expect_no_leaks
