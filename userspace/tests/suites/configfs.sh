# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The kernel's side of attaching: docs/ABI/configfs-lcdterm, and things going away.
# shellcheck source=userspace/tests/lib/attach.sh
. "${0%/*}/../lib/attach.sh"

socket wired 16x2
socket grove 16x2 board=aip31068 light=grove-v5
socket pack 16x2 backpack=common
socket plate 16x2 board=plate
boot
load lcdterm-aip31068
load lcdterm-configfs
mount -t configfs configfs "${CONFIGFS%/*}"
DRAFT=$CONFIGFS/draft

put() {
	printf '%b\n' "$2" >"$DRAFT/$1"
}

settings() {
	local setting

	for setting; do
		put "${setting%=*}" "${setting#*=}"
	done
}

# describe NAME: a new directory for that simulator, not yet live.
describe() {
	mkdir $DRAFT
	settings display-width-chars=16 display-height-chars=2 lcdterm,number=0
	case $1 in
	wired) settings gpio-chip=wired rs-gpios=8 enable-gpios=10 ;;&
	pack) settings gpio-chip=pcf8574 rs-gpios=0 rw-gpios=1 enable-gpios=2 ;;&
	wired | pack) settings compatible=sitronix,st7066u 'data-gpios=4 5 6 7' ;;
	grove)
		bus_of grove
		settings "i2c-bus=$REPLY" compatible=icore,aip31068 reg=0x3e lcdterm,light=grove-v5
		;;
	esac
	use_as "$1" 0
}

go_live() {
	put live 1
	settle
	expect_greeting
}

write_to_open_file() {
	echo text >&3
}

expect_gone() {
	[ ! -e /dev/lcd0 ] || complain '/dev/lcd0 is still there'
	expect_error ENODEV write_to_open_file
	exec 3>&-
}

expect_no_devices() {
	expect_equal '' "$(compgen -G "$PLATFORM/devices/lcdterm.*" || true)" 'the devices'
	expect_equal '' "$(compgen -G "$I2C/devices/*-003?" || true)" 'the clients'
	expect_equal '' "$(compgen -G '/sys/kernel/software_nodes/*' || true)" 'the nodes'
}

it 'a value of the wrong type is refused, and the old one stays'
describe wired
for setting in rs-gpios={x,-1,4294967296,'1 2 3 4 5 6 7 8 9'} 'display-width-chars=1 2' \
	sitronix,split-row=maybe 'gpio-chip=a\0b' live=maybe; do
	expect_error EINVAL settings "$setting"
done
expect_file $DRAFT/rs-gpios 8
expect_file $DRAFT/data-gpios '4 5 6 7'
expect_file $DRAFT/gpio-chip wired
rmdir $DRAFT

it 'a description that cannot work leaves no device'
while read -r name error setting message; do
	describe "$name"
	settings "$setting"
	expect_error "$error" put live 1
	[ -z "$message" ] || expect_log "$message"
	allow_log 'failed with error'
	allow_log 'cannot have line'
	expect_file $DRAFT/live 0
	expect_no_devices
	rmdir $DRAFT
done <<'END'
wired EINVAL compatible=
wired EINVAL compatible=icore,aip31068
wired EINVAL gpio-chip=
wired EINVAL i2c-bus=0
wired EINVAL rs-gpios=65535
wired ENXIO gpio-chip=nothing cannot find GPIO chip
wired ENXIO rs-gpios=99 out of range
wired ENXIO rs-gpios=10
wired ENXIO display-width-chars=41 display-width-chars must be
grove EINVAL reg=
grove EINVAL reg=0x1003e
grove EINVAL compatible=aip31068
grove ENODEV i2c-bus=99
grove ENXIO compatible=lcdterm,nothing
grove ENXIO lcdterm,light=sun must name a module
END

for name in wired grove pack; do
	it "a live panel is fixed, and goes with its directory, files open ($name)"
	describe $name
	go_live
	put live 1
	expect_error EBUSY put display-width-chars 8
	exec 3>/dev/lcd0 4>$DRAFT/live
	write_to_open_file
	rmdir $DRAFT
	expect_text text
	expect_gone
	expect_error ENOENT eval 'echo 1 >&4'
	exec 4>&-
	expect_no_devices

	it "its bus or chip is unplugged under text, and comes back ($name)"
	describe $name
	go_live
	exec 3>/dev/lcd0
	write_to_open_file
	unplug $name
	expect_gone
	[ $name != grove ] || expect_file $DRAFT/dev_name ''
	plug $name
	rmdir $DRAFT
	describe $name
	go_live

	it "its driver is unloaded, and loaded again ($name)"
	exec 3>/dev/lcd0
	write_to_open_file
	capture rmmod lcdterm-configfs && complain 'a module with a directory was unloaded'
	for module in "${MODULES[@]:1:${#MODULES[@]} - 2}"; do
		[ ! -d "/sys/module/${module//-/_}" ] || rmmod "$module"
	done
	if [ $name = grove ]; then
		expect_gone
	fi
	exec 3>&-
	rmmod lcdterm
	[ ! -e /dev/lcd0 ] || complain '/dev/lcd0 is still there'
	load lcdterm-aip31068
	settle
	expect_greeting
	rmdir $DRAFT

	it "going live races with rmdir, and with the unplugging of its bus or chip ($name)"
	for delay in 0 0.000{1..9} 0.00{1,2} 0.02 0.06; do
		describe $name
		for live in 1 0 1; do put live $live || true; done 2>/dev/null &
		{ sleep "$delay" && unplug $name; } &
		sleep 0.02
		rmdir $DRAFT
		wait
		expect_no_devices
		plug $name
	done
	for message in 'cannot find GPIO chip' 'cannot have line' 'I/O error'; do
		allow_log "$message"
	done

	it "going down races with the unplugging of its bus or chip ($name)"
	for delay in 0 0.000{1,3,9} 0.00{2,5} 0.02; do
		describe $name
		put live 1
		{ sleep "$delay" && unplug $name; } &
		sleep 0.0001
		rmdir $DRAFT
		wait
		expect_no_devices
		plug $name
	done
	allow_log 'I/O error'
done

it 'a taken address is EBUSY, and our client is not among those of new_device'
describe grove
slurp $DRAFT/i2c-bus
adapter=$I2C/devices/i2c-$REPLY
echo squatter 0x3e >"$adapter/new_device"
expect_error EBUSY put live 1
expect_log 'Failed to register i2c client'
echo 0x3e >"$adapter/delete_device"
go_live
expect_error ENOENT eval "echo 0x3e >$adapter/delete_device"
expect_log "Can't find device in list"
expect_file $DRAFT/dev_name "${adapter##*-}-003e"
put live 0
expect_file $DRAFT/dev_name ''
go_live
rmdir $DRAFT

it 'a list of numbers reaches the driver'
load lcdterm-plate
describe plate
bus_of plate
settings "i2c-bus=$REPLY" compatible=adafruit,lcd-pi-plate reg=0x20 'linux,keycodes=1 2 3 4 0x8'
go_live
expect_file "$I2C"/devices/*-0020/input/input*/capabilities/key 11e
rmdir $DRAFT

it 'all the modules unload, and none of this leaks memory'
unload_drivers
expect_no_devices
expect_no_leaks
