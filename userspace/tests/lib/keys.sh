# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Buttons and knobs on simulated lines, run by the kernel's own drivers and described as the
# Raspberry Pi's overlays describe them. Source it after lib.sh.
#
# Before "boot"
#	buttons NAME[=CODE]...	a gpio-keys device for each, which is called button-NAME. These
#				need no CODE: up, down, left, right, enter, back and power
#	knob [NAME [SOURCE]]	a rotary-encoder, called knob unless named. SOURCE replaces the
#				property that makes its axis relative
# After it
#	start_keys
#	press NAME...; hold_key NAME SECONDS; set_key NAME 1|0
#	turn STEPS [NAME [SECONDS]]	clockwise if above 0; a step takes 44 ms, and then SECONDS
#	node_of NAME		the /dev/input/eventN of the device of that name, in $REPLY

declare -A key_codes=([up]=103 [down]=108 [left]=105 [right]=106 [enter]=28 [back]=1 [power]=116)
declare -A key_lines=()
key_line_count=0
# A simulated interrupt waits for the kernel's next tick, which comes every 10 ms.
EDGE_SECONDS=0.011

on_host uml_build userspace/tests/tools/irqs
nodes 'key-lines { compatible = "gpio-simulator";
	key_lines: bank { gpio-controller; #gpio-cells = <2>; ngpios = <32>; };
};'

buttons() {
	local button name code

	for button; do
		name=${button%=*} code=${key_codes[$button]:-${button#*=}}
		key_lines[$name]=$((key_line_count++))
		nodes "button-$name { compatible = \"gpio-keys\";
			key { linux,code = <$code>; gpios = <&key_lines ${key_lines[$name]} 0>; };
		};"
	done
}

# shellcheck disable=SC2120 # few suites pass them
knob() {
	local name=${1:-knob} first=$key_line_count

	key_lines[$name]=$first
	key_line_count=$((first + 2))
	nodes "$name { compatible = \"rotary-encoder\"; linux,axis = <0>;
		gpios = <&key_lines $first 0>, <&key_lines $((first + 1)) 0>;
		rotary-encoder,steps = <24>; ${2-rotary-encoder,relative-axis;}
	};"
}

start_keys() {
	insmod "$UML_BUILD/lcdterm-irqs.ko"
	load evdev
	load gpio-sim
	insmod "$UML/drivers/input/keyboard/gpio_keys.ko"
	insmod "$UML/drivers/input/misc/rotary_encoder.ko"
	sleep 0.1
	KEY_LINES=$(echo "$PLATFORM"/devices/key-lines/gpiochip*)
}

# set_key_line LINE 1|0
set_key_line() {
	local pulls=(down up)

	echo "pull-${pulls[$2]}" >"$KEY_LINES/sim_gpio$1/pull"
}

set_key() {
	set_key_line "${key_lines[$1]}" "$2"
}

hold_key() {
	set_key "$1" 1
	sleep "$2"
	set_key "$1" 0
	sleep 0.1
}

press() {
	local name

	for name; do
		hold_key "$name" 0.1
	done
}

turn() {
	local steps=${1#-} first=${key_lines[${2:-knob}]} leads trails level

	leads=$((first + ($1 < 0))) trails=$((first + ($1 > 0)))
	while ((steps--)); do
		for level in 1 0; do
			set_key_line $leads $level
			sleep $EDGE_SECONDS
			set_key_line $trails $level
			sleep $EDGE_SECONDS
		done
		sleep "${3:-0.1}"
	done
}

node_of() {
	local event

	for event in /sys/class/input/event*; do
		slurp "$event/device/name"
		[ "$REPLY" = "$1" ] || continue
		REPLY=/dev/input/${event##*/}
		return
	done
	complain "no input device is called $1"
}
