# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A saved panel finds its bus among multiplexers and USB adapters.
# shellcheck source=userspace/tests/lib/attach.sh
. "${0%/*}/../lib/attach.sh"

socket door 16x2 board=common
socket desk 16x2 board=common
# It has nothing at 0x27.
socket spare 16x2 board=mcp23008
on_host uml_build userspace/tests/tools/mux
boot
install_in_machine
load i2c-dev
load i2c-mux
insmod "$UML_BUILD/lcdterm-mux.ko"

expect_restored() {
	capture lcdctl attach --saved
	[[ $REPLY != *lcdctl:* ]] || complain "lcdctl says: $REPLY"
	expect_up "$@"
}

# add_mux SIMULATOR: the number of its channel is left in $bus.
add_mux() {
	bus_of "$1"
	echo lcdterm-mux 0x70 >"$I2C/devices/i2c-$REPLY/new_device"
	bus=$(readlink "$I2C/devices/$REPLY-0070/channel-0")
	bus=${bus##*-}
}

it "a multiplexer's channel is found again when its parent has another number"
add_mux door
attach door 0 --save "lcdterm-i2c,bus=$bus"
expect_output lcdterm-i2c,bus=door/0x70.0 tail -n 1 $CONF
slurp "$I2C/devices/i2c-$bus/name"
old_name=$REPLY
unplug door
unplug desk
plug desk
plug door
expect_restored
add_mux door
[ "$(<"$I2C/devices/i2c-$bus/name")" != "$old_name" ] || complain 'the channel kept its name'
expect_restored door=0

it "also by an older line, which has the kernel's name for it, and past an empty channel"
detach_all
echo "lcdterm-i2c,bus=$old_name" >$CONF
add_mux spare
expect_restored door=0
expect_output '' lcdctl detach --forget lcd0
rm $CONF

# This kernel has no USB. From here on, lcdctl is shown a sysfs in which the simulated adapters
# stand where Linux puts those on USB.
FAKE=/run/sys
mkdir -p $FAKE/bus
mount --bind $FAKE/bus "$I2C/devices"
boots=0

# As after a reboot: no panel is up, no adapter is there yet, and USB has new numbers.
reboot() {
	detach_all
	rm -f $FAKE/bus/*
	((++boots))
}

# add_adapter NUMBER FOLDER NAME: its folder is left in $adapter.
add_adapter() {
	adapter=$2/i2c-$1
	mkdir -p "$adapter"
	echo "$3" >"$adapter/name"
	ln -s "$adapter" $FAKE/bus
}

# show_as SIMULATOR FOLDER NAME: its number is left in $bus.
show_as() {
	bus_of "$1"
	bus=$REPLY
	add_adapter "$bus" "$2" "$3"
	ln -s "$PLATFORM/devices/$1/i2c-$bus/$bus-0027" $FAKE/bus
}

# usb_folder SOCKET, in $folder.
usb_folder() {
	folder=$FAKE/devices/pci0000:00/0000:00:14.0/usb$boots/$boots-1/$boots-1.$1/$boots-1.$1:1.0
}

# on_usb SIMULATOR SOCKET
on_usb() {
	usb_folder "$2"
	show_as "$1" "$folder" "i2c-tiny-usb at bus 00$boots device 00$2"
}

# add_parent NUMBER SOCKET: a USB adapter for multiplexers to hang on.
add_parent() {
	usb_folder "$2"
	add_adapter "$1" "$folder/0003:10C4:EA90.000$boots" "CP2112 SMBus Bridge on hidraw$boots"
	parent=$adapter
}

# on_mux SIMULATOR ADDRESS CHANNEL
on_mux() {
	local chip=${parent##*-}-00$2

	show_as "$1" "$parent" "i2c-${parent##*-}-mux (chan_id $3)"
	mkdir -p "$parent/$chip"
	ln -s "../$chip" "$adapter/mux_device"
}

PORT=usb-0000:00:14.0-1

it 'the only adapter of its name is saved with its socket, and found there when it has a twin'
reboot
on_usb door 1
attach door 0 --save "lcdterm-i2c,bus=$bus"
expect_output "lcdterm-i2c,bus=i2c-tiny-usb~$PORT.1" tail -n 1 $CONF
reboot
on_usb desk 2
on_usb door 1
expect_restored door=0

it 'it is found in another socket too, but only where its board answers'
reboot
on_usb spare 2
expect_restored
on_usb door 3
expect_restored door=0

it 'it stays there when another adapter takes its old socket'
reboot
on_usb door 3
expect_restored door=0
on_usb spare 1
expect_restored door=0

it 'if the twin comes first, the panel moves once its own adapter is there'
reboot
on_usb desk 2
expect_restored desk=0
on_usb door 1
expect_restored door=0

it 'the twin is saved for its socket alone, and neither takes the place of the other'
bus_of desk
attach desk 1 --save "lcdterm-i2c,bus=$REPLY"
expect_output "lcdterm-i2c,bus=i2c-tiny-usb@$PORT.2,lcd1" tail -n 1 $CONF
reboot
on_usb desk 2
expect_restored desk=1
reboot
on_usb door 1
expect_restored door=0
on_usb desk 4
expect_restored door=0

it 'an older line with only the name takes the twin on which its board answers'
echo lcdterm-i2c,bus=i2c-tiny-usb >$CONF
reboot
on_usb spare 1
on_usb desk 2
expect_restored desk=0

it 'also if it has been waiting on the twin that came first'
reboot
on_usb spare 1
capture lcdctl attach --saved
[[ $REPLY = *'no answer at 0x27'* ]] || complain "lcdctl says: $REPLY"
on_usb desk 2
expect_restored desk=0
allow_outage_log

it 'and is forgotten there'
expect_output '' lcdctl detach --forget lcd0
expect_conf ''

it 'or the twin that no other line has'
bus_of door
printf '%s\n' lcdterm-i2c,bus=i2c-tiny-usb "lcdterm-i2c,bus=$REPLY,lcd1" >$CONF
reboot
on_usb door 1
on_usb desk 2
expect_restored desk=0 door=1

it 'it leaves a line that names a socket its adapter, even while that is the only one'
printf '%s\n' lcdterm-i2c,bus=i2c-tiny-usb "lcdterm-i2c,bus=i2c-tiny-usb@$PORT.1,lcd1" >$CONF
reboot
on_usb door 1
expect_restored door=1
on_usb desk 2
expect_restored desk=0 door=1

it 'where nothing tells them apart it says so, and saving it again mends it'
detach_all
echo 'lcdterm-i2c,bus=i2c-tiny-usb # mine' >$CONF
expect_one_line 1 "line 1: more than one bus could be 'i2c-tiny-usb'; save*lcd0" \
	lcdctl attach --saved
attach desk 0 --save "lcdterm-i2c,bus=$bus,lcd0"
expect_conf "lcdterm-i2c,bus=i2c-tiny-usb@$PORT.2,lcd0 # mine"

it "a multiplexer's channel is saved by its parent, address and channel"
: >$CONF
reboot
add_parent 11 1
on_mux door 70 0
attach door 0 --save "lcdterm-i2c,bus=$bus"
on_mux desk 71 0
attach desk 1 --save "lcdterm-i2c,bus=$bus"
expect_output "lcdterm-i2c,bus=CP2112 SMBus Bridge/0x70.0~$PORT.1
lcdterm-i2c,bus=CP2112 SMBus Bridge/0x71.0~$PORT.1,lcd1" tail -n 2 $CONF
reboot
add_parent 12 1
on_mux desk 71 0
expect_restored desk=1
on_mux door 70 0
expect_restored door=0 desk=1
