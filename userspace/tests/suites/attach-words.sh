# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The words of a panel's line that are not about its wires, and slips in typing a line.
# shellcheck source=userspace/tests/lib/attach.sh
. "${0%/*}/../lib/attach.sh"

socket pcf 16x2 board=common
socket plate 16x2 board=plate
boot
install_in_machine
PCF=lcdterm-i2c,bus=pcf

it 'the words of a line are the first settings'
attach pcf 0 "$PCF,backlight=off,scroll_step_ms=300,halt_text=Off\\nnow,halt_backlight=0"
expect_backlight 0
expect_output $'0\n300\nOff\nnow\n0' lcdctl get backlight scroll_step_ms halt_text halt_backlight
lcdctl detach lcd0

it "a line gives the plate's buttons their key codes"
attach plate 0 lcdterm-i2c,bus=plate,plate,key_select=1,key_right=2,key_down=3,key_up=4,key_left=5
keys=("$SYS"/device/input/input*/capabilities/key)
expect_file "${keys[0]}" 3e
lcdctl detach lcd0

it 'a slip in the name of a bus is a mistake, not a bus that has yet to appear'
printf 'lcdterm-i2c,bus=%s\n' '"pcf"' 'pcf display_width=20' 'pcf mjkdz' '1;addr=0x3f' '1 20x4' \
	'pcf widht=20' '“pcf”' >$CONF
capture lcdctl attach --saved && complain 'it succeeds'
[[ $REPLY = *'1: '*quotes*'2: '*'before display_width'*'3: '*'before mjkdz'*'4: '*'before addr'* &&
	$REPLY = *'5: '*'not one name'*'6: '*'not one name'*'7: '*quotes ]] ||
	complain "lcdctl says: $REPLY"

it "an absent adapter's own name is waited for"
for name in 'i2c-tiny-usb at bus 001 device 003' 'CH341 I2C USB bus 001 device 004' \
	'AMDGPU DM i2c hw bus 0' 'NVIDIA i2c adapter 1 at 1:00.0' 'i2c-11-mux (chan_id 0)'; do
	echo "lcdterm-i2c,bus=$name" >$CONF
	expect_output '' lcdctl attach --saved
done

# expect_warned WORDS WARNING ROW: the saved line gives a 16x2 that greets with ROW.
expect_warned() {
	echo "lcdterm-i2c,$1" >$CONF
	capture lcdctl attach --saved || complain "it fails: $REPLY"
	[[ $REPLY = *"line 1: $2"*$'as it stands\n/dev/lcd0' ]] || complain "lcdctl says: $REPLY"
	use_as pcf 0
	expect_row 0 "$3"
	expect_output $'16\n0a' lcdctl get columns rom
	lcdctl detach lcd0
}

it 'a saved line whose # hides a parameter gives its panel, and a warning'
for words in 'Room #5,display_width=20' 'Room # 5, rom=0b' 'Room#,mjkdz'; do
	expect_warned "bus=pcf,greeting=$words" 'the # in greeting begins a comment, which hides' Room
done
expect_warned 'greeting=Hall,bus=pcf # spare, rom=0b' 'the # in bus begins a comment' Hall

it 'so does one whose greeting has run into a parameter'
expect_warned 'bus=pcf,greeting=Hi pin_rs=20' 'a comma is missing before pin_rs' 'Hi pin_rs=20'

it 'and so does such a greeting that is typed, but not one that only shows an address'
expect_output $'lcdctl: a comma is missing before display_width; the line is used as it stands\n/dev/lcd0' \
	lcdctl attach "$PCF,greeting=Hi display_width=20"
use_as pcf 0
expect_text 'Hi display_width'
lcdctl detach lcd0
expect_output /dev/lcd0 lcdctl attach "$PCF,greeting=My addr=0x27"
lcdctl detach lcd0

it 'a comment after a greeting is still a comment'
for comment in '# hall, plate to come' '#,display_width=20' '# was addr=0x3f,rom=0b' '#5'; do
	echo "$PCF,greeting=Room $comment" >$CONF
	expect_output /dev/lcd0 lcdctl attach --saved
	use_as pcf 0
	expect_text Room
	lcdctl detach lcd0
done
