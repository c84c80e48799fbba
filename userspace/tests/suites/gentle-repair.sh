# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A repair does no harm to a panel that works, and cannot be seen on one.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"

over_every_transport
if [ "$TRANSPORT" = gpiod ]; then
	panel four 20x4
	panel eight 20x4 bus=8
	panel reading 20x4 reads
	panel wide 40x4
fi
panel pack 20x4 backpack=common
panel pack-reading 20x4 backpack=common reads
panel pack-wide 40x4 backpack=dual
panel pack-fast 20x4 backpack=common 'sim:clock-frequency = <400000>'
boot

# Its nibbles differ in every line, which costs the most where lines are set one by one.
ROW=ZZZZZZZZZZZZZZZZZZZZ

# On Linux 6.1, gpio-pcf857x takes a transfer for each line: docs/dev/hardware.md has the cost.
sets_lines_singly() {
	[[ $1 = pack* && $TRANSPORT = gpiod ]] &&
		! grep -q pcf857x_set_multiple "$UML/drivers/gpio/gpio-pcf857x.ko"
}

draw() {
	fresh "$1"
	set_attr repair_interval_ms 0
	send 'first\n%s\n%s\nlast\e[?25h' $ROW $ROW
	reset_counters
}

expect_picture() {
	expect_text "${1:-first}" $ROW $ROW last
	expect_cursor '3 4 underline'
}

# The microseconds of the longest spell without a cursor. The wake's Home begins the first.
longest_without_cursor() {
	local time controller target value since=0 longest=0

	while read -r time controller target _ value; do
		[[ $target = instruction && $controller = "$((WIDTH > 20 ? 2 : 1))" ]] || continue
		case $value in
		02 | 03 | 0c) ((since)) || since=$time ;;
		0e) longest=$((since && time - since > longest ? time - since : longest)) since=0 ;;
		esac
	done <"$SIM/log"
	REPLY=$((longest / 1000))
}

# starts_well NAME HZ: at the default setting.
starts_well() {
	use "$1"
	unbind_panel
	fault all dip
	echo "$2" >"$SIM/oscillator_hz"
	bind_panel
	set_attr repair_interval_ms 0 2>/dev/null || true
	send 'first\n%s\n%s\nlast\e[?25h' $ROW $ROW 2>/dev/null || true
	allow_log 'does not respond'
	allow_log 'callbacks suppressed'
	counter breaches
	forgive_breaches
	((REPLY == 0))
}

for name in "${tree_panels[@]}"; do
	it "no repair harms a panel whose clock is slow, but fast enough to start ($name)"
	slowest=
	for khz in 350 270 190 188 186 184 180 170 158 140 122 105 90 75 68 60; do
		starts_well "$name" ${khz}000 || break
		slowest=$khz
		set_attr repair 1
		expect_picture
		await_repair
		expect_picture
		reset_counters
		stop_at_complaint "at $khz kHz" || break
	done
	# A slow bus adds its own margin.
	[[ $name = pack* ]] && needed=122 || needed=190
	[[ $name != pack-fast || $TRANSPORT = gpiod ]] || needed=190
	((${slowest:-999} <= needed)) || complain "it starts only down to $slowest kHz"
	unbind_panel
	echo 190000 >"$SIM/oscillator_hz"
	forgive_breaches
done

for name in "${tree_panels[@]}"; do
	# 30 ms, and what an address and a character take.
	held=0.034 one_line=1000000 seconds=6
	! sets_lines_singly "$name" || held=0.06 one_line=1100000 seconds=30

	it "a repair leaves two-line mode for no time that could be seen ($name)"
	draw "$name"
	set_attr repair 1
	await_repair
	expect_counter instructions -gt 0
	case $name in
	eight) expect_counter one_line_ns 0 ;;
	pack*) expect_counter one_line_ns -le $one_line ;;
	*) expect_counter one_line_ns -le 200000 ;;
	esac

	it "the periodic repair mends all, and never hides the cursor for over 30 ms ($name)"
	set_attr cgram3 '1 2 3 4 5 6 7 8'
	fault all scramble 5
	fault all shift 7
	fault all stray 0 4
	reset_counters
	await_repair $seconds
	expect_picture
	expect_cgram 1 0x18 01 02 03 04 05 06 07 08
	longest_without_cursor
	((REPLY > 0 && REPLY <= 30000)) || complain "the cursor was away for $REPLY us"
	expect_counter blank_frames 0

	for shift in 0 20; do
		it "nor does it hold an update back for longer, with a shift of $shift ($name)"
		set_attr shift $shift
		set_attr repair_interval_ms 100
		for ((i = 0; i < 150; i++)); do
			printf '\e7\e[H%d\e8' $((i % 10)) >"$LCD"
			sleep $held
			expect_ddram 1 0 3$((i % 10))
			sleep 0.00$((i % 7))
			stop_at_complaint "at write $i" || break
		done
		set_attr repair_interval_ms 0
		expect_registers all shift=$shift
	done
	set_attr shift 0
	expect_picture 9irst
done

if has pack-reading; then
	it 'with reads, a periodic repair that finds nothing wrong writes no RAM'
	draw pack-reading
	await_repair
	expect_counter reads -ge 144
	expect_counter data_writes 0
fi

it 'a new interval that cuts a repair short has the next begin at the beginning'
draw pack
set_attr repair_interval_ms 1000
sleep 1.2
set_attr repair_interval_ms 0
fault all dip
await_repair
expect_picture

for name in four eight pack; do
	has $name || continue
	it "an OLED clone is lit at the start, and by a repair from graphic mode or power off ($name)"
	use $name
	unbind_panel
	fault all oled 1
	fault all dip
	bind_panel
	expect_text "${LCD#/dev/} 20x4"
	for mode in 0x13 0x1b 0x1f; do
		fault all instruction $mode
		expect_text
		set_attr repair 1
		expect_text "${LCD#/dev/} 20x4"
	done
done
