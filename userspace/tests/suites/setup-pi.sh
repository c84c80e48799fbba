# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2119 # no answer is given beforehand
# lcdctl setup among the buses of a Raspberry Pi 4, and on adapters that cannot be trusted.
# shellcheck source=userspace/tests/lib/newcomer.sh
. "${0%/*}/../lib/newcomer.sh"

brcmstb=(board=common 'sim:lcdterm,silent' 'sim:lcdterm,skips-empty-messages')
socket hdmi0 16x2 "${brcmstb[@]}" 'sim:lcdterm,adapter-name = "fef04500.i2c"'
socket hdmi1 16x2 "${brcmstb[@]}" 'sim:lcdterm,adapter-name = "107d508280.i2c"'
socket i2c1 16x2 board=common sim:lcdterm,silent
socket camera 16x2 board=mcp23008
socket feigning 16x2 board=aip31068 light=grove-v4 sim:lcdterm,skips-empty-messages
socket unable 16x2 board=aip31068 light=grove-v4 sim:lcdterm,no-empty-messages
panel pinctrl-bcm2711 16x2 bare
nodes 'model = "Raspberry Pi 4 Model B";'
boot
install_in_machine
load i2c-dev

look() {
	capture lcdctl setup </dev/null || true
	said=$REPLY
}

for name in i2c1 camera feigning unable; do
	unplug $name
done

it "with I2C off, the HDMI buses are neither offered nor called, and the hint is to turn it on"
look
expect_said "bus is off*  1  wires to the GPIOs*  0  none"
expect_not_said 0x3e
use hdmi0
expect_counter i2c_messages 0

it "a script that counted them still gets the GPIOs"
use pinctrl-bcm2711
capture lcdctl setup < <(printf '%s\n' 3 'gpio8 10 4 5 6 7 12' '16 56' 1 no)
expect_working
lcdctl detach lcd0

it "with nothing on the header's bus the hint is the wiring, whatever answers elsewhere"
plug i2c1
plug camera
look
expect_said "No new panel answers on the header's I2C bus*pins 6, 2, 3 and 5* (camera)"

it "a backpack on the header gets no hint"
use i2c1
fault all silent 0
look
expect_said "the chip at 0x27 on i2c-? (the Pi's header)"
expect_not_said 'No new panel'

for name in feigning unable; do
	it "on an adapter that is $name to send empty messages, a module is only a guess, and works"
	plug $name
	use $name
	set_up
	expect_said "perhaps a module at 0x3e on i2c-? ($name)"
	expect_set_up 5 lcdterm-i2c,addr=0x3e,grove_v4,display_width=16,display_height=2
done
