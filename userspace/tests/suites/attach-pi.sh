# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcdctl attach where the device tree says "Raspberry Pi", and has panels and pins of its own.
# shellcheck source=userspace/tests/lib/attach.sh
. "${0%/*}/../lib/attach.sh"

panel own 16x2 'lcd:lcdterm,number = <0>'
socket pinctrl-bcm2711 16x1 split
# Every bus of a Pi 5 has this name.
NAME='Synopsys DesignWare I2C adapter'
socket other 16x2 board=common "sim:lcdterm,adapter-name = \"$NAME\""
socket i2c1 16x2 board=common "sim:lcdterm,adapter-name = \"$NAME\""
# Only a device above the GPIO chip can bind with such a pin state and no pin controller.
socket muxed 16x2 backpack=common 'sim:pinctrl-names = "default"; pinctrl-0 = <&claim>'
tree_amend muxed_expander 'claim: pins { brcm,pins = <6>; brcm,function = <4>; }'
nodes 'model = "Raspberry Pi 4 Model B";'
boot
install_in_machine
load i2c-dev

it "the bus and the chip default to the header's"
attach i2c1 1 --save lcdterm-i2c
attach pinctrl-bcm2711 2 "lcdterm,$PINS,display_height=1,split_row,rom=0t,pin_bl=12,bl_active_low"
expect_output lcdterm-i2c,lcd1 tail -n 1 $CONF

it 'the split row, the ROM and the polarity reach the glass'
send '\fД23456789abcdefg'
expect_codes 0 0 e0 32 33 34 35 36 37 38 39 61
expect_backlight 0

it "a pin that is another device's function is refused"
expect_one_line 1 'GPIO 6 (pin_d6) belongs to another device (muxed); to free it' \
	lcdctl attach "lcdterm,chip=pcf8574,$PINS,pin_rs=0,pin_en=2"

it "the device tree's panel cannot be detached"
expect_one_line 1 'lcd0 is from the device tree' lcdctl detach --forget lcd0
use own
expect_greeting

it "the header's bus and chip are not saved, however they were named"
GPIOS=$PINS,display_height=1,split_row
detach_all
bus_of i2c1
: >$CONF
attach i2c1 1 --save "lcdterm-i2c,bus=$REPLY"
attach pinctrl-bcm2711 2 --save "lcdterm,chip=pinctrl-bcm2711,$GPIOS"
expect_output "lcdterm-i2c,lcd1
lcdterm,$GPIOS,lcd2" tail -n 2 $CONF

it "the header's name, as older versions saved it on this Pi or another, finds the header"
for names in "$NAME|pinctrl-rp1" 'bcm2835 (i2c@7e804000)|pinctrl-bcm2835'; do
	detach_all
	printf '%s\n' "lcdterm-i2c,bus=${names%|*},lcd1" "lcdterm,chip=${names#*|},$GPIOS,lcd2" >$CONF
	expect_output $'/dev/lcd1\n/dev/lcd2' lcdctl attach --saved
	expect_up i2c1=1 pinctrl-bcm2711=2
done

it 'but not if a later line has those wires'
detach_all
printf '%s\n' 'lcdterm-i2c,bus=bcm2835 (i2c@7e804000),lcd1' lcdterm-i2c,lcd2 >$CONF
expect_output /dev/lcd2 lcdctl attach --saved
expect_up i2c1=2

it "a Pi 5's name finds another of its buses, if the board answers only there"
detach_all
echo "lcdterm-i2c,bus=$NAME,lcd1" >$CONF
use i2c1
fault all silent 1
expect_output /dev/lcd1 lcdctl attach --saved
fault all silent 0
expect_up other=1

it "a line that gave way to the device tree's lcd0 keeps the number that it got"
detach_all
printf '%s\n' lcdterm-i2c "lcdterm,$GPIOS" >$CONF
expect_output $'/dev/lcd2\n/dev/lcd1' lcdctl attach --saved
expect_output '' lcdctl detach --forget lcd1
expect_conf lcdterm-i2c,lcd2

it "the header's bus is off: attach says how to turn it on, and a saved line waits"
unplug i2c1
expect_one_line 1 'dtparam=i2c_arm=on' lcdctl attach lcdterm-i2c
expect_output '' lcdctl attach --saved
