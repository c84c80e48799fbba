#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The benchmark as the emulated Pi runs it. testing/bench/run describes the panels.
set -e

PLAIN=0 WIDE_BUS=8 BACKPACK=9 FAST_CLOCK=10 LARGE=11 POSTED=12 LARGE_POSTED=13
PCF8574=14 FAST_BUS=15 MCP23008=16 PLATE=17 GROVE=18
SIMS=/sys/kernel/debug/lcdterm-sim
DRIVERS=/sys/bus/platform/drivers
TRACING=/sys/kernel/tracing

# frames LABEL PANEL CHANGE SETTLE_MS: give the panel to $driver for one scenario.
frames() {
	device=/dev/lcd$2
	[ "$driver" = lcdterm ] || device=/dev/lcd
	echo "lcd$2" >"$DRIVERS/$driver/bind"
	lcdbench "$driver.$1" "$2" frames "$device" "$3" "$4"
	echo "lcd$2" >"$DRIVERS/$driver/unbind"
}

frames_for_both() {
	frames full $PLAIN all 20
	frames digits $PLAIN digits 20
	frames unchanged $PLAIN none 20
	frames wide_bus $WIDE_BUS all 20
	frames backpack $BACKPACK all 150
	frames backpack_digits $BACKPACK digits 150
	frames fast_clock $FAST_CLOCK all 20
}

# client PANEL: the name of an I2C board's device, such as 3-0027.
client() {
	basename "$(dirname /sys/devices/platform/"sim$1"/i2c-*/*-00*/of_node)"
}

bind_board() {
	client "$1" >/sys/bus/i2c/drivers_probe
}

unbind_board() {
	client "$1" >"/sys/bus/i2c/devices/$(client "$1")/driver/unbind"
}

# board_frames LABEL PANEL CHANGE
board_frames() {
	lcdbench "lcdterm.$1" "$2" frames "/dev/lcd$2" "$3" 50
}

# board LABEL PANEL: a full frame, and an idle minute.
board() {
	bind_board "$2"
	board_frames "$1" "$2" all
	lcdbench "lcdterm.$1.idle" "$2" idle
	unbind_board "$2"
}

# board_footprint LABEL PANEL: thrice, as the kernel may start a shared worker meanwhile.
board_footprint() {
	for _ in 1 2 3; do
		lcdbench "lcdterm.$1.footprint" "$2" board-footprint "$(client "$2")"
		unbind_board "$2"
	done
}

# The console's keyboard handler listens to the buttons too, unless they are inhibited.
plate() {
	bind_board $PLATE
	buttons=$(echo "/sys/bus/i2c/devices/$(client $PLATE)"/input/input*)
	lcdbench lcdterm.plate_heard.idle $PLATE idle <"/dev/input/$(basename "$buttons"/event*)"
	echo 1 >"$buttons/inhibited"
	board_frames plate $PLATE all
	lcdbench lcdterm.plate.idle $PLATE idle
	unbind_board $PLATE
}

# It draws every 125 ms. Ten rounds of 387 ms meet that clock at evenly spread moments.
lcdproc() {
	bus=$(client $PCF8574)
	ln -s "i2c-${bus%-*}" /dev/backpack
	echo 0 >$SIMS/sim$PCF8574/counters
	ip link set lo up
	LCDd -f -c /etc/LCDd.conf 2>/dev/kmsg &
	sleep 2
	lcdbench LCDd.pcf8574 $PCF8574 lcdproc all 387
	lcdbench LCDd.pcf8574_digits $PCF8574 lcdproc digits 387
	lcdbench LCDd.pcf8574.idle $PCF8574 idle
	kill $!
}

# eight_panels bind|unbind
eight_panels() {
	for panel in 0 1 2 3 4 5 6 7; do
		echo lcd$panel >"$DRIVERS/lcdterm/$1"
	done
}

trace_allocators() {
	echo 0 >$TRACING/tracing_on
	echo 0 >$TRACING/options/hash-ptr
	echo kmalloc kfree kmem_cache_alloc kmem_cache_free mm_page_alloc mm_page_free \
		percpu_alloc_percpu percpu_free_percpu >$TRACING/set_event
}

# Mark where the kernel makes its records of an LED or an input device, for memory.c.
trace_other_devices() {
	for call in led_classdev_register_ext input_allocate_device input_register_device; do
		echo "p:others/enter_$call $call" >>$TRACING/kprobe_events
		echo "r:others/leave_$call $call" >>$TRACING/kprobe_events
	done
	echo 1 >$TRACING/events/others/enable
}

our_frames() {
	driver=lcdterm
	frames_for_both
	frames large $LARGE all 20
	frames posted $POSTED all 20
	frames large_posted $LARGE_POSTED all 20

	board pcf8574 $PCF8574
	board fast_bus $FAST_BUS
	board mcp23008 $MCP23008
	board grove $GROVE
	plate

	bind_board $PCF8574
	board_frames pcf8574_digits $PCF8574 digits
	unbind_board $PCF8574

	echo lcd$BACKPACK >$DRIVERS/lcdterm/bind
	lcdbench lcdterm.backpack.idle $BACKPACK idle
	echo lcd$BACKPACK >$DRIVERS/lcdterm/unbind

	eight_panels bind
	lcdbench lcdterm.eight 0 many 8
	lcdbench lcdterm.outrun $PLAIN outrun /dev/lcd$PLAIN
	eight_panels unbind
}

their_frames() {
	driver=hd44780
	frames_for_both
	lcdproc
}

memory() {
	# The first panels fill the kernel's caches, which the next ones share.
	eight_panels bind
	eight_panels unbind
	trace_allocators
	trace_other_devices
	lcdbench lcdterm.footprint 0 footprint 8
	eight_panels unbind
	board_footprint pcf8574 $PCF8574
	board_footprint grove $GROVE
	board_footprint plate $PLATE
	echo >$TRACING/set_event
}

flood() {
	trace_allocators
	echo lcd$LARGE >$DRIVERS/lcdterm/bind
	lcdbench lcdterm.scroll $LARGE scroll
	echo lcd$LARGE >$DRIVERS/lcdterm/unbind
	echo >$TRACING/set_event
}

windows() {
	echo lcd$PLAIN >$DRIVERS/lcdterm/bind
	lcdbench lcdterm.windows.none $PLAIN frames /dev/lcd$PLAIN all 20
	lcdbench lcdterm.windows.beneath $PLAIN windows beneath
	lcdbench lcdterm.windows.top $PLAIN windows top
	trace_allocators
	lcdbench lcdterm.windows $PLAIN window-footprint
	echo >$TRACING/set_event
	echo lcd$PLAIN >$DRIVERS/lcdterm/unbind
}

commands() {
	modprobe uinput
	echo lcd$PLAIN >$DRIVERS/lcdterm/bind
	lcdbench lcdterm.keys $PLAIN keys
	lcdbench lcdterm.popup $PLAIN popup
	echo lcd$PLAIN >$DRIVERS/lcdterm/unbind
}

controllers() {
	echo 0 >/sys/bus/spi/drivers_autoprobe
	modprobe lcdterm-spi
	while read -r panel label; do
		case $label in
		*.gpio?.*) device=/sys/devices/platform/lcd$panel ;;
		*.spi.*) device=$(echo /sys/devices/platform/"sim$panel"/spi_master/*/spi*.0) ;;
		*) device=/sys/bus/i2c/devices/$(client "$panel") ;;
		esac
		basename "$device" >"$device/subsystem/drivers_probe"
		board_frames "controller.$label" "$panel" all
		basename "$device" >"$device/driver/unbind"
	done </etc/controllers
}

# in_part PART COMMAND...: run it if that part was asked for.
in_part() {
	grep -qx "$1" /etc/parts || return 0
	shift
	"$@"
}

mount -t tracefs tracefs $TRACING
modprobe -a lcdterm-sim evdev
in_part frames modprobe -a gpio-pcf857x i2c-dev
# A panel is bound only for its own scenarios, and by name, as both drivers match some.
echo 0 >/sys/bus/platform/drivers_autoprobe
echo 0 >/sys/bus/i2c/drivers_autoprobe
modprobe -a lcdterm lcdterm-i2c lcdterm-plate lcdterm-aip31068
in_part frames modprobe hd44780
# The kernel has self-tests and timers left from its boot, whose time is not the drivers'.
sleep 60

in_part frames our_frames
in_part memory memory
in_part flood flood
in_part windows windows
in_part commands commands
in_part controllers controllers
awk '$1 == "breaches" { sum += $2 } END { print "lcdterm.all.breaches", sum }' $SIMS/*/counters
in_part frames their_frames
echo finished
