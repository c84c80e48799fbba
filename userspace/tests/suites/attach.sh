# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcdctl attach and detach: every kind of wiring, and every refusal.
# shellcheck source=userspace/tests/lib/attach.sh
. "${0%/*}/../lib/attach.sh"

needs udev
socket wired 20x4
socket wide 40x4 bus=8
socket pcf 20x4 board=common
socket dual 40x4 board=dual
socket mjkdz 20x4 board=mjkdz
socket mcp 20x4 board=mcp23008
socket plate 20x4 board=plate
socket grove 20x4 board=aip31068 light=grove-v5
socket slow 16x2 board=common 'sim:clock-frequency = <1000>'
# Two chips with one label.
socket twin1 16x2 backpack=common
socket twin2 16x2 backpack=common
boot
install_in_machine
SIZE=display_width=20,display_height=4

it 'a missing module is named'
unload_drivers
expect_one_line 1 'cannot load the module lcdterm-i2c; install' \
	env MODPROBE_OPTIONS='-d /run/nowhere' lcdctl attach lcdterm-i2c,bus=pcf

while read -r name line; do
	it "$name: attach loads what it needs, text arrives, and detach leaves nothing"
	attach "$name" 0 "$line"
	fill
	expect_filled
	expect_backlight 100
	expect_output '' lcdctl detach lcd0
	expect_backlight 0
	expect_panels
done <<END
wired lcdterm,chip=wired,$PINS,pin_bl=12,$SIZE
wide lcdterm,chip=wide,$PINS,pin_bl=12,pin_d0=0,pin_d1=1,pin_d2=2,pin_d3=3,pin_en2=11,display_width=40,display_height=4
pcf lcdterm-i2c,bus=pcf,$SIZE
pcf dtoverlay=lcdterm-i2c, bus = pcf ,display_width=0x14,display_height=4,read_enable=yes,
dual lcdterm-i2c,bus=dual,display_width=40,display_height=4
mjkdz lcdterm-i2c,bus=mjkdz,mjkdz,$SIZE
mcp lcdterm-i2c,bus=mcp,mcp23008,$SIZE
plate lcdterm-i2c,bus=plate,plate,$SIZE
grove lcdterm-i2c,bus=grove,grove_v5,$SIZE
END

it 'a bus and a chip go by number too, and a panel takes the lowest free N or its own'
bus_of pcf
attach pcf 0 "lcdterm-i2c,bus=$REPLY,$SIZE"
attach mcp 3 "lcdterm-i2c,bus=mcp,mcp23008,lcd3,$SIZE"
chip=("$PLATFORM"/devices/wired/gpiochip*)
attach wired 1 "lcdterm,chip=${chip[0]##*/},$PINS,$SIZE"

it 'a wrong line gets one line in its own words'
while IFS='|' read -r line answer; do
	expect_one_line 2 "$answer" lcdctl attach "$line"
done <<'END'
hd44780-lcd,pin_rs=1|must begin with lcdterm, lcdterm-i2c or lcdterm-spi*'hd44780-lcd'
lcdterm,display_widht=20|'display_widht' is not a parameter
lcdterm,display_width=41|display_width must be a number from 1 to 40, not '41'
lcdterm,display_height=2x|display_height must be a number from 1 to 4, not '2x'
lcdterm,pin_bl|pin_bl needs a value
lcdterm,pin_rs=-1|pin_rs must be a number
lcdterm,split_row=maybe|split_row must be on or off
lcdterm,split_row|split_row is for display_height=1
lcdterm,rom=a03|rom must be
lcdterm,addr=0x27|addr is for lcdterm-i2c
lcdterm,pin_rs=6|pin_rs and pin_d4 are both 6
lcdterm,pin_en2=16|pin_en2 is for row 3 on
lcdterm,read_enable|read_enable needs pin_rw
lcdterm,display_width=40,display_height=4|a 40x4 has two controllers: add pin_en2
lcdterm,display_height=4,buffer_width=25|buffer_width must be from 16 to 24
lcdterm-i2c,addr=0x78|addr must be from 0x03 to 0x77
lcdterm-i2c,pin_rs=8|pin_rs must be a backpack's pin
lcdterm-i2c,pin_rs=2|pin_rs and pin_en are both 2
lcdterm-i2c,plate=off|plate takes no value
lcdterm-i2c,plate,read_enable|cannot be read: remove read_enable
lcdterm-i2c,plate,display_width=40,display_height=4|lower display_width
END

it 'what is absent or taken gets one line, and disturbs no panel'
while IFS='|' read -r line answer; do
	expect_one_line 1 "$answer" lcdctl attach "$line"
done <<END
lcdterm-i2c|no Raspberry Pi, so add bus=
lcdterm|no Raspberry Pi, so add chip=
lcdterm-i2c,bus=99|there is no I2C bus '99'
lcdterm,chip=nothing|there is no GPIO chip 'nothing'
lcdterm,chip=wide|wide has GPIOs 0 to 13, so pin_rs cannot be 20
lcdterm,chip=wired,$PINS|lcd1 has GPIO 10 (pin_en); detach it
lcdterm,chip=wired,$PINS,pin_en=11|GPIO 8 (pin_rs) is held by 'rs'
lcdterm-i2c,bus=pcf|lcd0 has address 0x27 on bus *; detach it, or change addr
lcdterm-i2c,bus=twin1|'pcf8574' has address 0x27
lcdterm-i2c,bus=dual,lcd3|lcd3 is taken
END
expect_panels 0 1 3
expect_greeting

it 'a GPIO chip whose label another has is refused, by any name'
chip=("$PLATFORM"/devices/twin2/i2c-*/*-0027/gpiochip*)
for name in pcf8574 "${chip[0]##*/}"; do
	expect_one_line 1 "2 GPIO chips have the label 'pcf8574'" \
		lcdctl attach "lcdterm,chip=$name,$PINS,pin_rs=0,pin_en=2"
done

it 'with no udev, a plain file in place of the device is named, and kept'
echo mine >/dev/lcd9
expect_one_line 1 '/dev/lcd9*file' lcdctl attach lcdterm-i2c,bus=dual,lcd9
expect_file /dev/lcd9 mine
rm /dev/lcd9

it 'a board or a light chip that does not answer is removed again'
expect_one_line 1 'no answer at 0x3f on bus *addr' lcdctl attach lcdterm-i2c,bus=dual,addr=0x3f
expect_one_line 1 "grove_v4's light at 0x62" lcdctl attach lcdterm-i2c,bus=grove,grove_v4
allow_outage_log
expect_panels 0 1 3
expect_equal '' "$(compgen -G "$I2C/devices/*-00[36][2ef]" || true)" 'the clients left'

it 'only root may'
cp "$PREPARED/bin/lcdctl" /run
for words in 'attach lcdterm-i2c,bus=dual' 'attach --saved' 'detach lcd0'; do
	# shellcheck disable=SC2086 # several words
	expect_one_line 1 'use sudo' setpriv --reuid 1000 /run/lcdctl $words
done

it 'a signal halfway leaves no panel and no file'
lcdctl attach --save lcdterm-i2c,bus=slow &
until [ -e /dev/lcd2 ]; do sleep 0.01; done
kill -TERM $!
wait $! 2>/dev/null || expect_equal 143 $? 'the status'
expect_panels 0 1 3
[ ! -e $CONF ] || complain 'the line was saved'

it 'detach takes each form of a name, and says what it cannot find'
for name in 0 /dev/lcd1 lcd3; do
	expect_output '' lcdctl detach $name
done
expect_panels
expect_one_line 1 'there is no lcd0' lcdctl detach lcd0
expect_one_line 2 "'glass' is not a panel's name" lcdctl detach glass

it 'with udev, attach returns only when the rules have been applied'
mkdir -p /run/udev/rules.d
echo 'SUBSYSTEM=="lcdterm", PROGRAM="/bin/sleep 0.5", MODE="0642"' >/run/udev/rules.d/slow.rules
/lib/systemd/systemd-udevd --daemon 2>/dev/null
udevadm control --ping
expect_output /dev/lcd0 lcdctl attach lcdterm-i2c,bus=dual
expect_output 642 stat -c %a /dev/lcd0
udevadm control --exit
