# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034 # the suites read these
# For suites whose panels are "bare", and come through configfs. Source it in place of lib.sh.

# shellcheck source=userspace/tests/lib/boards.sh
. "${BASH_SOURCE[0]%/*}/boards.sh"
# shellcheck source=userspace/tests/lib/lcdctl.sh
. "${BASH_SOURCE[0]%/*}/lcdctl.sh"

CONF=/etc/lcdterm.conf
CONFIGFS=/sys/kernel/config/lcdterm
# The pins of a simulator that is wired directly, without its light on 12.
PINS=pin_rs=8,pin_en=10,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7

# socket NAME SIZE [OPTION...]: a panel that the device tree does not describe.
socket() {
	local label=${1//[^[:alnum:]]/_}

	panel "$@" disabled
	tree_amend "${label}_lcd" '/delete-property/ compatible'
}

# After boot: an /etc that can be written, and a modprobe that finds our modules.
install_in_machine() {
	local release modules

	slurp /proc/sys/kernel/osrelease
	release=$REPLY modules=/run/root/lib/modules/$REPLY
	mkdir -p "$modules" /run/etc/alternatives
	cp -a /etc/alternatives/*awk /run/etc/alternatives
	mount --bind /run/etc /etc
	cp "$UML_BUILD"/lcdterm*.ko "$UML/drivers/leds/led-class-multicolor.ko" "$modules"
	touch "$modules"/modules.{order,builtin,builtin.modinfo}
	depmod -b /run/root "$release"
	export MODPROBE_OPTIONS='-d /run/root'
}

# bus_of NAME: the number of its adapter, in $REPLY.
bus_of() {
	local found=("$PLATFORM/devices/$1"/i2c-*)

	REPLY=${found[0]##*-}
}

# use_as NAME N: the current panel is the simulator NAME, and /dev/lcdN.
use_as() {
	use "$1"
	LCD=/dev/lcd$2 SYS=/sys/class/lcdterm/lcd$2
}

# attach NAME N ARG...: lcdctl attaches that simulator as lcdN, and it greets.
attach() {
	expect_output "/dev/lcd$2" lcdctl attach "${@:3}"
	use_as "$1" "$2"
	expect_greeting
}

# expect_panels N...: just these are attached, each with its directory.
expect_panels() {
	local panel panels=() directories

	shopt -s nullglob
	for panel in /sys/class/lcdterm/lcd*; do
		[ -e "$panel/device/of_node" ] || panels+=("$panel")
	done
	directories=("$CONFIGFS"/*)
	shopt -u nullglob
	expect_equal "$*" "${panels[*]##*/lcd}" 'the panels'
	expect_equal $# ${#directories[@]} 'the number of directories in configfs'
}

# As after a reboot.
detach_all() {
	local directories=("$CONFIGFS"/*)

	[ ! -e "${directories[0]}" ] || rmdir "${directories[@]}"
}

# expect_up NAME=N...: each of these simulators shows that panel's greeting, and no other is up.
expect_up() {
	local pair

	for pair; do
		use_as "${pair%=*}" "${pair#*=}"
		expect_greeting
	done
	expect_panels "${@#*=}"
}

# expect_conf FORMAT: the whole file, less its last newline.
expect_conf() {
	slurp $CONF
	expect_equal "$(printf '%b' "$1")" "$REPLY" $CONF
}

# expect_one_line STATUS GLOB COMMAND...: it fails, and says just one line.
expect_one_line() {
	local status=0

	capture "${@:3}" || status=$?
	[[ $status = "$1" && $REPLY = 'lcdctl: '*$2* && $REPLY != *$'\n'* ]] ||
		complain "'${*:3}' should give $1 and say '$2', but gives $status and says:" "$REPLY"
}

# unplug NAME; plug NAME: a simulator, with its adapter or GPIO chip.
unplug() {
	echo "$1" >"$PLATFORM/drivers/lcdterm-sim/unbind"
}

plug() {
	echo "$1" >"$PLATFORM/drivers/lcdterm-sim/bind"
}
