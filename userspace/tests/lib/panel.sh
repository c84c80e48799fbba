# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Loading and binding drivers, and acting on the current panel.

# shellcheck source=userspace/tests/lib/case.sh
. "${BASH_SOURCE[0]%/*}/case.sh"

SIMULATORS=/sys/kernel/debug/lcdterm-sim
PLATFORM=/sys/bus/platform
I2C=/sys/bus/i2c
SPI=/sys/bus/spi
# Each before those that it needs.
MODULES=(lcdterm-configfs lcdterm-spi lcdterm-aip31068 lcdterm-plate lcdterm-led lcdterm-i2c lcdterm)

load() {
	[ ! -d "/sys/module/${1//-/_}" ] || return 0
	case $1 in
	lcdterm-i2c | lcdterm-spi) load lcdterm ;;&
	lcdterm-led) load lcdterm && load led-class-multicolor ;;&
	lcdterm-plate | lcdterm-aip31068) load lcdterm-i2c && load lcdterm-led ;;&
	lcdterm*) insmod "$UML_BUILD/$1.ko" ;;
	hd44780) load charlcd && load hd44780_common && insmod "$UML"/drivers/*/"$1.ko" ;;
	regmap-i2c) insmod "$UML/drivers/base/regmap/$1.ko" ;;
	pinctrl-mcp23s08_i2c)
		load regmap-i2c && load pinctrl-mcp23s08 && insmod "$UML/drivers/pinctrl/$1.ko"
		;;
	pwm_bl) insmod "$UML/drivers/video/backlight/$1.ko" ;;
	*) insmod "$UML"/drivers/*/"$1.ko" ;;
	esac
}

load_drivers() {
	local module

	for module in lcdterm "${tree_boards[@]}"; do
		load "$module"
	done
}

unload_drivers() {
	local module

	for module in "${MODULES[@]}"; do
		[ ! -d "/sys/module/${module//-/_}" ] || rmmod "$module"
	done
}

# An I2C client has no driver_override to keep its driver away.
start_boards() {
	local name

	echo 0 >$I2C/drivers_autoprobe
	[ ! -d $SPI ] || echo 0 >$SPI/drivers_autoprobe
	load_drivers
	echo 1 >$I2C/drivers_autoprobe
	[ ! -d $SPI ] || echo 1 >$SPI/drivers_autoprobe
	for name in "${tree_panels[@]}"; do
		[[ -v tree_boards[$name] && " ${tree_unbound[*]} " != *" $name "* ]] || continue
		use "$name"
		[ ! -e "$DEVICE" ] || echo "${DEVICE##*/}" >"$DEVICE/subsystem/drivers_probe"
	done
}

boot() {
	local name

	begin_suite
	for name in "${tree_unbound[@]}"; do
		[[ -v tree_boards[$name] ]] ||
			echo none >"$PLATFORM/devices/lcd-$name/driver_override"
	done
	for name in "${!tree_modules[@]}" lcdterm-sim; do
		load "$name"
	done
	# Deferred probes run from a work queue.
	sleep 0.1
	load lcdterm
	start_boards
	sleep 1
	[ ${#tree_panels[@]} = 0 ] || use "${tree_panels[0]}"
}

# shellcheck disable=SC2034 # for the suites
use() {
	local found

	PANEL=$1 SIM=$SIMULATORS/$1 DEVICE=$PLATFORM/devices/lcd-$1
	WIDTH=${tree_sizes[$1]%x*} HEIGHT=${tree_sizes[$1]#*x}
	CONTROLLERS=$((WIDTH * HEIGHT > 80 ? 2 : 1))
	used_panels[$1]=1
	if [[ -v tree_boards[$1] ]]; then
		# A light chip is a client too, but has no node.
		found=("$PLATFORM/devices/$1"/i2c-*/*-00??/of_node)
		[ "${tree_boards[$1]}" != lcdterm-spi ] ||
			found=("$PLATFORM/devices/$1"/spi_master/*/spi*.0/of_node)
		DEVICE=${found[0]%/*}
	fi
	found=("$DEVICE"/lcdterm/lcd*)
	# With no driver these name nothing, and nothing can be created there.
	[ -e "${found[0]}" ] || found=(unbound/lcd)
	LCD=/dev/${found[0]##*lcdterm/}
	TTY=${LCD/lcd/ttyLCD}
	SYS=/sys/class/lcdterm/${LCD#/dev/}
	DEBUG=/sys/kernel/debug/lcdterm/${LCD#/dev/}
	[ ! "$DEVICE/driver" -ef $PLATFORM/drivers/hd44780 ] || LCD=/dev/lcd
}

unbind_panel() {
	echo "${DEVICE##*/}" >"$DEVICE/driver/unbind"
}

bind_platform_device() {
	load "$1" &&
		echo "$1" >"$DEVICE/driver_override" &&
		echo "lcd-$PANEL" >"$PLATFORM/drivers/$1/bind"
}

# bind_board MODULE: loading it binds all its boards.
bind_board() {
	load "$1" || return
	[ -e "$DEVICE/driver" ] ||
		echo "${DEVICE##*/}" >"$DEVICE/subsystem/drivers/${1/%i2c/backpack}/bind"
}

# shellcheck disable=SC2120 # the suites pass it
bind_panel() {
	if [[ -v tree_boards[$PANEL] ]]; then
		bind_board "${tree_boards[$PANEL]}"
	else
		bind_platform_device "${1:-lcdterm}"
	fi && use "$PANEL"
}

fresh() {
	local name

	use "${1:-$PANEL}"
	[ ! -e "$DEVICE/driver" ] || unbind_panel
	for name in lose clear-keeps-address slow-clear oled db7-high db7-low absent silent; do
		fault all $name 0
	done
	fault all dip
	bind_panel
	settle
	reset_counters
}

# Every device is suspended, and then resumed.
suspend_and_resume() {
	echo devices >/sys/power/pm_test
	echo freeze >/sys/power/state
}

# The in-tree driver has no fsync(), and needs none.
settle() {
	[ "$LCD" = /dev/lcd ] || fsync >"$LCD"
}

send() {
	# shellcheck disable=SC2059 # the caller's format
	printf -- "$@" >"$LCD" && settle
}

set_attr() {
	printf '%s\n' "$2" >"$SYS/$1"
}

# One periodic repair: the interval is longer than the slowest takes.
# shellcheck disable=SC2120 # few suites pass it
await_repair() {
	local seconds=${1:-6}

	set_attr repair_interval_ms "${seconds}000"
	sleep $((2 * seconds - 1)).9
	set_attr repair_interval_ms 0
}

expect_attr() {
	expect_file "$SYS/$1" "$2"
}

fault() {
	echo "$*" >"$SIM/fault"
}

counter() {
	slurp "$SIM/counters"
	[[ $'\n'$REPLY =~ $'\n'$1\ ([0-9]+) ]] || complain "there is no counter '$1'"
	REPLY=${BASH_REMATCH[1]:-0}
}

expect_counter() {
	local test=-eq

	[ $# = 2 ] || test=$2
	counter "$1"
	test "$REPLY" "$test" "${!#}" || complain "$1 should be $test ${!#}, but is $REPLY"
}

expect_no_traffic() {
	expect_counter gpio_calls 0
	[[ ! -v tree_boards[$PANEL] ]] || expect_counter i2c_messages 0
}

# breached_rules NAME: those that a panel has counted, between spaces.
breached_rules() {
	local rest rules=

	slurp "$SIMULATORS/$1/counters"
	rest=$REPLY
	while [[ $rest =~ breach_([a-z_]+)\ [1-9](.*) ]]; do
		rules+=" ${BASH_REMATCH[1]}" rest=${BASH_REMATCH[2]}
	done
	REPLY=${rules# }
}

check_breaches() {
	local name

	for name; do
		[ -e "$SIMULATORS/$name" ] || continue
		breached_rules "$name"
		[ -n "$REPLY" ] || continue
		complain "panel $name counted breaches of its timing: $REPLY"
		echo >"$SIMULATORS/$name/counters"
	done
}

forgive_breaches() {
	echo >"$SIM/counters"
}

reset_counters() {
	check_breaches "$PANEL"
	forgive_breaches
}

expect_breach() {
	breached_rules "$PANEL"
	expect_equal "$*" "$REPLY" 'the rules that were breached'
	forgive_breaches
}
