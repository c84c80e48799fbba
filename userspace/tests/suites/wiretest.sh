# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcdctl wiretest, on both versions of libgpiod and with no driver.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"
# shellcheck source=userspace/tests/lib/lcdctl.sh
. "${0%/*}/../lib/lcdctl.sh"

build_on_libgpiod_2() {
	cp "$("$TOP/testing/lib/build-lcdctl" gpiod2)" "$PREPARED"
}

# One parameter a line, for each overlay.
list_parameters() {
	local overlay

	for overlay in lcdterm lcdterm-i2c; do
		cpp -nostdinc -undef -x assembler-with-cpp "$TOP/dt-bindings/overlays/$overlay.dtso" |
			dtc -q -@ -o "$PREPARED/$overlay.dtbo" -O dtb
		fdtget -p "$PREPARED/$overlay.dtbo" /__overrides__ >"$PREPARED/$overlay"
	done
}

panel small 16x2 unbound
panel tall 20x4 bare bus=8 sim:lcdterm,backlight-active-low
panel wide 40x4 bare
panel halves 16x1 bare split
panel pack 40x4 bare backpack=dual
panel linked 40x4 bare posted
panel cached 16x2 bare backpack=mcp23008
panel shifted 16x2 bare backpack=74hc595
# A Raspberry Pi's header, with nothing on it.
nodes 'header { compatible = "gpio-simulator"; bank {
	gpio-controller; #gpio-cells = <2>; ngpios = <28>; gpio-sim,label = "pinctrl-bcm2711";
	hog { gpio-hog; gpios = <17 0>; input; line-name = "doorbell"; };
}; };'
needs device-tree-compiler
on_host build_on_libgpiod_2
on_host list_parameters
boot
rmmod lcdterm

upper=ABCDEFGHIJKLMNOPQRSTUVWXYZABCDEFGHIJK
lower=${upper,,}
pins=(--data '4,5,6,7' --rs 8 --enable 10)

# expect_pattern CONFIG OPTION...: the glass, and what wiretest says of it and of config.txt.
expect_pattern() {
	local rows=("1:${upper:0:WIDTH-3}#" "2:${lower:0:WIDTH-3}#"
		"3:${upper:0:WIDTH-3}#" "4:${lower:0:WIDTH-3}#") promised output

	fault all scramble 1
	capture "$lcdctl" wiretest --size "${WIDTH}x$HEIGHT" "${@:2}"
	output=$REPLY
	expect_text "${rows[@]:0:HEIGHT}"
	printf -v promised '    %s\n' "${rows[@]:0:HEIGHT}"
	[[ $output = *$'read:\n'"$promised"If* ]] || complain "it says: $output"
	expect_equal "$1" "${output#*$'config.txt:\n'}" 'config.txt'
	expect_known_parameters "${output#*$'config.txt:\n'}"
}

expect_known_parameters() {
	local words word

	read -ra words <<<"${1//[$'\n,']/ }"
	slurp "$PREPARED/${words[0]#dtoverlay=}"
	for word in "${words[@]:1}"; do
		word=${word#dtparam=}
		[[ $'\n'$REPLY$'\n' = *$'\n'${word%=*}$'\n'* ]] ||
			complain "${words[0]} has no parameter ${word%=*}"
	done
}

expect_small_panel() {
	fault all scramble 1
	capture "$lcdctl" wiretest "$@" || complain "$REPLY"
	expect_text "1:${upper:0:13}#" "2:${lower:0:13}#"
}

# expect_slow_panel PANEL HZ OPTION...: on 4 bits, from the middle of a byte.
expect_slow_panel() {
	use "$1"
	echo "$2" >"$SIM/oscillator_hz"
	fault all scramble 1
	[ "$1" = tall ] || fault all stray 0 0
	capture "$lcdctl" wiretest --size "${WIDTH}x$HEIGHT" "${@:3}"
	expect_row 0 "1:${upper:0:WIDTH-3}#"
	expect_row 3 "4:${lower:0:WIDTH-3}#"
	echo 190000 >"$SIM/oscillator_hz"
}

# The simulator's pins that are driven high.
high_pins() {
	local name level direction

	REPLY=
	while read -r name level direction; do
		[ "$level $direction" != '1 out' ] || REPLY+=$name
	done <"$SIM/pins"
}

it "without a Pi's header, wiretest asks for the chip"
expect_refusal "name a chip with --chip" lcdctl wiretest
load gpio-sim

for lcdctl in lcdctl "$PREPARED/lcdctl"; do
	on="on libgpiod 2"
	[ "$lcdctl" != lcdctl ] || on="on the machine's libgpiod"

	it "$on, a 16x2 shows the pattern, even from the middle of a byte"
	use small
	fault all instruction 0x28
	fault all stray 0 0
	expect_pattern "\
dtoverlay=lcdterm,display_width=16,display_height=2,pin_rs=8,pin_en=10,pin_rw=9,pin_d4=4,pin_d5=5
dtparam=pin_d6=6,pin_d7=7,pin_bl=12" --chip small "${pins[@]}" --rw 9 --backlight 12
	expect_backlight 100
	expect_counter rw_high 0

	it "$on, a 20x4 shows it on 8 bits, with a backlight that is active low"
	use tall
	expect_pattern "\
dtoverlay=lcdterm,display_width=20,display_height=4,pin_rs=8,pin_en=10,pin_d0=0,pin_d1=1,pin_d2=2
dtparam=pin_d3=3,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_bl=12,bl_active_low" \
		--chip tall --data 0,1,2,3,4,5,6,7 --rs 8 --enable 10 --backlight 12 --active-low
	expect_registers all bits=8
	expect_backlight 100

	it "$on, a 40x4 shows it on both halves"
	use wide
	expect_pattern "\
dtoverlay=lcdterm,display_width=40,display_height=4,pin_rs=8,pin_en=10,pin_en2=11,pin_d4=4
dtparam=pin_d5=5,pin_d6=6,pin_d7=7" --chip wide "${pins[@]}" --enable 10,11

	it "$on, a split 16x1 shows it"
	use halves
	expect_pattern "\
dtoverlay=lcdterm,display_width=16,display_height=1,pin_rs=8,pin_en=10,pin_d4=4,pin_d5=5,pin_d6=6
dtparam=pin_d7=7,split_row" --chip halves "${pins[@]}" --split-row

	it "$on, a backpack needs no pins but a 40x4's enables"
	use pack
	expect_pattern dtoverlay=lcdterm-i2c,addr=0x27,display_width=40,display_height=4,pin_en2=1 \
		--chip pcf8574 --enable 2,1

	it "$on, a 40x4 shows it over a Pi 5's link, even if sleeps are exact"
	use linked
	fault all scramble 1
	capture chrt -f 1 "$lcdctl" wiretest --size 40x4 --chip linked "${pins[@]}" --enable 10,11
	expect_text "1:$upper#" "2:$lower#" "3:$upper#" "4:$lower#"

	it "$on, an E that was left high falls before RS moves"
	pins linked DB=41 RS=1 +100 E=1
	fault all scramble 1
	capture "$lcdctl" wiretest --size 40x4 --chip linked "${pins[@]}" --enable 10,11
	expect_row 3 "4:$lower#"

	for hz in 158000 122000; do
		it "$on, a panel of $hz Hz shows it on each bus"
		expect_slow_panel wide $hz --chip wide "${pins[@]}" --enable 10,11
		expect_slow_panel tall $hz --chip tall "${pins[@]}" --data 0,1,2,3,4,5,6,7
		expect_slow_panel pack $hz --chip pcf8574 --enable 2,1
	done

	it "$on, an OLED that is out of step is woken, and put in text mode with its power on"
	use small
	fault all oled 1
	fault all instruction 0x13
	fault all stray 0 8
	expect_small_panel --chip small "${pins[@]}"
	fault all oled 0

	# That of Linux 6.1 drops the errors of reads too.
	if [[ $(uname -r) != 6.1.* ]]; then
		it "$on, an expander that stops answering is reported, though its driver drops the error"
		use cached
		(sleep 0.5 && fault all silent 1) &
		expect_refusal 'mcp23008 does not answer' "$lcdctl" wiretest --hold --interval 1 \
			--chip mcp23008 --rs 1 --enable 2 --data 3,4,5,6
		fault all silent 0
	fi

	it "$on, an MCP23008 shows it, and again after it has lost power behind its driver's back"
	use cached
	expect_small_panel --chip mcp23008 --rs 1 --enable 2 --data 3,4,5,6
	fault all expander-dip
	expect_small_panel --chip mcp23008 --rs 1 --enable 2 --data 3,4,5,6

	it "$on, an MCP23008 that is unplugged is reported"
	fault all silent 1
	expect_refusal 'cannot take the lines of mcp23008' \
		"$lcdctl" wiretest --chip mcp23008 --rs 1 --enable 2 --data 3,4,5,6
	fault all silent 0

	it "$on, a 74HC595, which has no inputs, shows it"
	use shifted
	expect_small_panel --chip 74hc595 --rs 1 --enable 2 --data 6,5,4,3

	it "$on, --hold raises each line alone, and never R/W"
	use wide
	coproc "$lcdctl" wiretest --hold --size 40x4 --chip wide "${pins[@]}" --enable 10,11 \
		--rw 9 --backlight 12
	pid=$! held=
	exec 3<&"${COPROC[0]}" 4>&"${COPROC[1]}"
	while read -r -u 3 line; do
		[[ $line =~ ^(.*)\ is\ high\ \(GPIO\ ([0-9]+)\) ]] || continue
		high_pins
		held+="${BASH_REMATCH[1]}:${BASH_REMATCH[2]}:$REPLY "
		echo >&4
	done
	exec 3<&- 4>&-
	wait $pid
	expect_equal 'RS:8:RS E:10:E1 E2:11:E2 DB4:4:DB4 DB5:5:DB5 DB6:6:DB6 DB7:7:DB7 backlight:12:BL ' \
		"$held" 'the lines, as named and as measured,'
	high_pins
	expect_equal '' "$REPLY" 'what is left high'
	expect_counter rw_high 0

	it "$on, a Pi's header is found, with the overlay's pins and their places"
	expect_output "\
One line at a time goes high. Measure at the panel, against ground.
RS is high (GPIO 20, header pin 38), and the rest are low.
E is high (GPIO 21, header pin 40), and the rest are low.
DB4 is high (GPIO 6, header pin 31), and the rest are low.
DB5 is high (GPIO 13, header pin 33), and the rest are low.
DB6 is high (GPIO 19, header pin 35), and the rest are low.
DB7 is high (GPIO 26, header pin 37), and the rest are low." "$lcdctl" wiretest --hold --interval 1

	it "$on, a line that the kernel or a program holds is reported with its holder"
	expect_refusal "GPIO 17 (RS) is held by 'doorbell'"$'\n'"lcdctl: stop the holder" \
		"$lcdctl" wiretest --rs 17
	pins wide +2000000 &
	sleep 1
	reset_counters
	expect_refusal "GPIO 8 (RS) is held by 'pins'*GPIO 7 (DB7) is held by 'pins'" \
		"$lcdctl" wiretest --chip wide "${pins[@]}"
	expect_counter gpio_calls 0
	wait $!

	it "$on, a chip or a line that does not exist is named"
	expect_refusal "no GPIO chip 'nowhere'" "$lcdctl" wiretest --chip nowhere
	expect_refusal 'wide has GPIOs 0 to 13, so RS cannot be on 20' "$lcdctl" wiretest --chip wide
done

it "places on the header are refused as GPIO numbers, with the right ones"
expect_refusal 'no GPIO 38*RS on header pin 38, give 20*DB7 on header pin 37, give 26*--chip' \
	lcdctl wiretest --rs 38 --enable 40 --data 31,33,35,37

it "on a Compute Module they are only warned of, and it is for the chip to have them"
mount -t tmpfs none /sys/firmware/devicetree/base
printf 'Raspberry Pi Compute Module 3 Plus Rev 1.0\0' >/sys/firmware/devicetree/base/model
expect_refusal 'no GPIO 30*pinctrl-bcm2711*' lcdctl wiretest --rs 30
[[ $REPLY != *--chip* ]] || complain "it says: $REPLY"
umount /sys/firmware/devicetree/base

it "with --config too they are only warned of"
capture lcdctl wiretest --rs 30 --config
[[ $REPLY = *'no GPIO 30'*pin_rs=30 && $REPLY != *give* ]] || complain "it says: $REPLY"

for driver in lcdterm hd44780; do
	it "when the $driver driver has the lines, wiretest says how to unload it"
	use small
	bind_panel $driver
	expect_refusal "held by 'rs'*modprobe -r $driver" lcdctl wiretest --chip small "${pins[@]}"
	[[ $REPLY != *modprobe*modprobe* ]] || complain "it blames both drivers: $REPLY"
	rmmod $driver
done
