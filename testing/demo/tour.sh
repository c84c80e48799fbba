#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The demo without a terminal: some commands, and the panel after each group.
set -e

# play: show and run the commands on stdin.
play() {
	while read -r command; do
		printf '%s\n' "# $command"
		eval "$command"
	done
	sync /dev/lcd0
	glass
	echo
}

modprobe -a lcdterm-sim lcdterm
uname -srm
play </dev/null

play <<'END'
echo 'Hello from lcdterm' >/dev/lcd0
echo 'This row is still on E1' >/dev/lcd0
echo 'This one is on E2' >/dev/lcd0
echo 'Four echos, four rows, and no scrolling.' >/dev/lcd0
END

play <<'END'
printf '\fUTF-8: 21°C, café, Жук, 5 €\n' >/dev/lcd0
printf '\033[2;21HVT100 escapes' >/dev/lcd0
echo 'A row set through sysfs' >/sys/class/lcdterm/lcd0/line2
lcdctl bar --row 3 62
END

# await TEXT: on the panel. The emulated Pi may be slow to start a program.
await() {
	timeout 60 sh -c "until grep -q '$1' /dev/lcd0; do sleep 0.2; done"
}

echo "# radio.sh &"
radio.sh &
await Brubeck
await '[0-9]:[0-9][0-9]$'
play </dev/null

play <<'END'
lcdctl popup --for 5 --bar 60 Volume
END

echo "# kill %1             (and after the pop-up, all is as it was)"
kill $!
await 'through sysfs'
play </dev/null

echo "# lcdctl setup        (for a second panel, on an I2C backpack)"
printf '%s\n' 1 '16 56' 1 yes | lcdctl setup
echo 'Set up, with no reboot' >/dev/lcd1
sync /dev/lcd1
glass 1
echo

echo "The end. On a terminal, the demo gives you a shell with the panel above it."
