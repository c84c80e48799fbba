# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2119 # no answer is given beforehand
# The steps of Getting started and the guides that need the driver, on a machine that is laid
# out as a Raspberry Pi. The check "manual" follows the others on a virtual panel.
# shellcheck source=userspace/tests/lib/newcomer.sh
. "${0%/*}/../lib/newcomer.sh"
# shellcheck source=userspace/tests/lib/programs.sh
. "${0%/*}/../lib/programs.sh"

socket pinctrl-bcm2711 40x4
socket hdmi0 16x2 board=common sim:lcdterm,silent 'sim:lcdterm,adapter-name = "fef04500.i2c"'
socket i2c1 16x2 board=common
nodes 'model = "Raspberry Pi 4 Model B";'
needs python3 udev
on_host env MAKEFLAGS= make -s -C "$TOP/userspace/lib" O="$PREPARED/lib" CFLAGS=-O0
boot
install_in_machine
load i2c-dev
gather_entropy

export PYTHONPATH=$TOP/userspace/python LD_LIBRARY_PATH=$PREPARED/lib PYTHONDONTWRITEBYTECODE=1
printf '%s\n' root:x:0:0::/: pi:x:1000:1000::/: >/etc/passwd
printf '%s\n' root:x:0: gpio:x:77:pi >/etc/group
mkdir -p /run/udev/rules.d /run/systemd/system /etc/systemd/system
cp "$TOP/userspace/udev/60-lcdterm.rules" /run/udev/rules.d
/lib/systemd/systemd-udevd --daemon 2>/dev/null

# block FRAGMENT: the fenced blocks of $page that hold it.
block() {
	awk -v RS='```' -v fragment="$1" 'NR % 2 == 0 && sub(/^[a-z]*\n/, "") && index($0, fragment) {
		printf "%s", $0; found = 1 } END { exit !found }' "$TOP/$page"
}

# as_user NAME COMMAND...: in place of this shell.
as_user() {
	exec setpriv --reuid="$1" --regid=1000 --init-groups "${@:2}"
}

# follow FRAGMENT: run that block as the reader.
follow() {
	(as_user pi bash -ec "$(block "$1")")
	settle
}

page=docs/getting-started.md
use_as i2c1 0

it "setup's transcript is the page's, for someone who answers from the glass"
PANEL="the Pi's header" SUDO_USER=pi TERMINAL=1 set_up
# What was said lacks the prompts.
block '$ sudo lcdctl setup' | sed 's/^>//' >page
printf '%s\n%s' '$ sudo lcdctl setup' "$said" >real
expect_output '' diff page real
expect_no_harm
expect_greeting

it "the user can then write to it"
follow Café
expect_text hello 'Caf· 21·C'

it "the service runs the Python script as that user"
echo 48300 >sensor
block 'import lcdterm' | sed 's,/sys/class/thermal/[a-z_0-9/]*,sensor,' >temperature.py
block 'sudo tee' | sed 's/^sudo //; /^systemctl/d' | USER=pi bash -e
service=/etc/systemd/system/temperature.service
TTY=/dev/ttyLCD0
eval "start as_user $(sed -n 's/^User=//p; s/^ExecStart=//p' $service | tr '\n' ' ')"
expect_text 'CPU temperature' '48.3 ·C'
expect_codes 1 5 df
echo 51000 >sensor
sleep 2
expect_row 1 '51.0 ·C'
stop

page=docs/guides/product.md

# The check "devicetree" shows that attach reads a line as the overlay does.
it "the product's lines give a 40x4 that greets, on the simulator's pins"
block 'detach' | sed 's/^sudo //' | bash -e
line=$({ block dtoverlay= && block dtparam=; } | sed 's/^dtparam=//' | paste -sd ,)
expect_output /dev/lcd0 lcdctl attach "${line/pin_en2=16/pin_en2=11},$PINS"
use_as pinctrl-bcm2711 0
expect_text 'Greenhouse is starting'
expect_attr halt_text $'Greenhouse has stopped\nSafe to unplug'

it "its rows are set through sysfs"
udevadm settle
follow '> line0'
expect_text Greenhouse 'Air   24.5 ·C    Humidity 61 %' 'Soil  18.0 ·C    Moisture 43 %' 'Vents open'
udevadm control --exit
