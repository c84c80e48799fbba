# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Unloading and loading with kmod's modprobe, and the configuration that is installed for it.
# shellcheck source=userspace/tests/lib/attach.sh
. "${0%/*}/../lib/attach.sh"

panel header 16x2 alias=0
panel pack 16x2 board=common alias=1
socket grove 16x2 board=aip31068 light=grove-v5
socket wired 16x2
boot
install_in_machine
install -D -t /etc/modprobe.d "$TOP"/userspace/modprobe/*.conf
load lcdterm-plate
load lcdterm-aip31068

# In the order of their numbers: two of the device tree, and two that are saved.
PANELS=(header pack grove wired)
ALL='lcdterm lcdterm_aip31068 lcdterm_configfs lcdterm_i2c lcdterm_led'

# on_each_panel COMMAND...
on_each_panel() {
	local number

	for number in "${!PANELS[@]}"; do
		use_as "${PANELS[number]}" "$number"
		"$@"
	done
}

shows_its_name() {
	send '\f%s' "$PANEL"
	expect_text "$PANEL"
}

is_untouched() {
	expect_text "$PANEL"
	send ' too'
	expect_text "$PANEL too"
	shows_its_name
}

is_back() {
	settle
	expect_greeting
	shows_its_name
}

expect_modules() {
	local modules=(/sys/module/lcdterm*)

	modules=("${modules[@]##*/}")
	expect_equal "$* lcdterm_sim" "${modules[*]}" 'the modules'
}

expect_in_use() {
	capture modprobe -r lcdterm && complain 'modprobe -r succeeded'
	[[ $REPLY = *'Module lcdterm is in use'* ]] || complain "modprobe -r says: $REPLY"
}

attach grove 2 --save "lcdterm-i2c,bus=grove,grove_v5"
attach wired 3 --save "lcdterm,chip=wired,$PINS"
on_each_panel shows_its_name

for device in /dev/lcd0 /dev/lcd2 /dev/ttyLCD1; do
	it "while $device is open, modprobe -r lcdterm is refused and changes nothing"
	exec 3>$device
	expect_in_use
	exec 3>&-
	expect_modules "$ALL lcdterm_plate"
	on_each_panel is_untouched
done

it 'with none open it unloads the boards too, and a second time does no harm'
expect_output '' modprobe -r lcdterm
expect_modules lcdterm_configfs
expect_output '' modprobe -r lcdterm

it 'modprobe lcdterm gives every panel back under its name, and loads no other board'
expect_output '' modprobe lcdterm
expect_modules "$ALL"
on_each_panel is_back

it 'a panel that is opened just after the check costs the others only their text'
mkdir late
mkfifo opened
# In place of the last program that the check runs.
cat >late/ls <<'END'
#!/bin/sh
if [ "$1" = /sys/module/lcdterm/holders ]; then
	{ echo >opened; exec sleep 60; } >/dev/lcd0 2>&1 &
	read -r _ <opened
fi
exec /bin/ls "$@"
END
chmod +x late/ls
PATH=$PWD/late:$PATH expect_in_use
sleep 61
expect_modules "$ALL"
on_each_panel shows_its_name

it "a board's module can be unloaded by itself, and loaded again"
expect_output '' modprobe -r lcdterm-aip31068
expect_output '' modprobe -r lcdterm-i2c
[ ! -e /dev/lcd1 ] || complain '/dev/lcd1 is still there'
expect_output '' modprobe -a lcdterm-i2c lcdterm-aip31068
on_each_panel shows_its_name

it "loading one board's module, as udev does, brings the core and the other panels"
expect_output '' modprobe -r lcdterm
expect_output '' modprobe i2c:pcf8574-backpack
expect_modules "$ALL"
on_each_panel is_back
