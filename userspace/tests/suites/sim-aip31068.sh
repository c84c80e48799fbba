# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The simulated AiP31068 by i2c-tools, and its light chips by the kernel's LED drivers too.
# shellcheck source=testing/sim/suite.sh
. "${0%/*}/../../../testing/sim/suite.sh"

# lit NAME COMPATIBLE@ADDRESS RED GREEN BLUE: its LEDs, with those "reg"s, are NAME:red and so on.
lit() {
	local name=$1 chip=$2 colour leds=

	for colour in red green blue; do
		leds+="led@$3 { reg = <$3>; label = \"$name:$colour\"; };"
		shift
	done
	wired "$name" aip31068 bare "sim:lcdterm,light = \"$name\"" "sim:leds@${chip#*@} {
		compatible = \"${chip%@*}\"; reg = <0x${chip#*@}>;
		#address-cells = <1>; #size-cells = <0>; $leds
	}"
}

wired plain aip31068 bare
wired faded aip31068 bare 'sim:lcdterm,contrast = <0>'
wired fast aip31068 bare 'sim:clock-frequency = <400000>'
wired dfrobot-v2 aip31068 bare 'sim:lcdterm,light = "dfrobot-v2"'
lit grove-v4 nxp,pca9633@62 2 1 0
lit waveshare-rgb nxp,pca9633@60 2 1 0
lit dfrobot-v1 nxp,pca9633@60 2 1 0
lit grove-v5 kinetic,ktd2026@30 0 1 2
lit dfrobot-v1.1 si-en,sn3193@6b 1 2 3
lit waveshare si-en,sn3193@6b 1 2 3
boot
load i2c-dev

turn_on() {
	local instruction

	for instruction in 0x28 0x28 0x28 0x0c; do
		transfer w2@0x3e 0x80 $instruction
		sleep 0.005
	done
}

# poke ADDRESS REGISTER=VALUE...: in hex, one a message, as the vendors' libraries do.
poke() {
	local setting

	for setting in "${@:2}"; do
		transfer "w2@0x$1" "0x${setting%=*}" "0x${setting#*=}"
	done
}

# set_leds RED GREEN BLUE
set_leds() {
	local colour led

	for colour in red green blue; do
		led=(/sys/class/leds/*"$PANEL:$colour")
		echo "$1" >"${led[0]}/brightness"
		shift
	done
	sleep 0.1
}

it 'a control byte says what follows: one byte, or all the rest'
turn_on
transfer w10@0x3e 0x80 0x81 0xc0 0x61 0x80 0xc2 0x40 0x62 0x40 0x63
expect_text ' a' '  b@c'
transfer w3@0x3e 0x00 0x0e 0x85
expect_cursor '0 5 underline'
expect_colour 255 255 255

it 'too little contrast shows nothing, and too much shows blocks on the rows that are scanned'
echo 39 >"$SIM/contrast"
expect_text
expect_cursor ''
echo 60 >"$SIM/contrast"
expect_text ' a' '  b@c'
echo 61 >"$SIM/contrast"
expect_codes 1 13 ff ff ff
use faded
expect_file "$SIM/contrast" 0
echo 100 >"$SIM/contrast"
expect_text ················

it 'at 400 kHz a run of data outpaces the controller, and a message for each byte does not'
use fast
turn_on
transfer w5@0x3e 0x40 0x61 0x62 0x63 0x64
expect_text ad
expect_breach busy
sleep 0.001
transfer w2@0x3e 0x40 0x65 w2 0x40 0x66
expect_text adef

it 'it takes nothing for 50 ms after power'
use plain
fault all power-cycle
sleep 0.045
transfer w2@0x3e 0x80 0x0c
expect_breach power_up
expect_registers 1 display=0
sleep 0.005
transfer w2@0x3e 0x80 0x0c
expect_registers 1 display=1

it 'a read hangs it until its power dips'
expect_scan -r 0x3e 0x3e 3e
expect_breach aip_read
expect_error ENXIO transfer w2@0x3e 0x80 0x08
fault all dip
expect_scan -q 0x3e 0x3e 3e

it 'a scan finds each light chip, and a PCA9633 at its all-call address too'
for board in 'grove-v4 3e 62 70' 'waveshare-rgb 3e 60 70' 'grove-v5 30 3e' 'waveshare 3e 6b' \
	'dfrobot-v2 2d 3e'; do
	use "${board%% *}"
	expect_scan -q 0x08 0x77 "${board#* }"
	expect_colour 0 0 0
done

it 'only a PCA9633 acknowledges a read'
for board in 'grove-v4 0x62 62' 'grove-v5 0x30' 'waveshare 0x6b' 'dfrobot-v2 0x2d'; do
	read -r name address found <<<"$board"
	use "$name"
	expect_scan -r "$address" "$address" "$found"
done

it 'a light chip can fall silent alone'
fault all light-silent 1
expect_scan -q 0x08 0x77 3e
fault all light-silent 0

it "DFRobot's V2.0 needs no set-up"
poke 2d 01=0a 02=14 03=80
expect_colour 10 20 128
expect_backlight 50
fault all light-dip
expect_colour 0 0 0

it "a PCA9633 is dark until it has had Seeed's set-up, and again after a dip"
use grove-v4
poke 62 04=0a 03=14 02=1e 08=ff 01=20
expect_colour 0 0 0
poke 62 00=00
expect_colour 10 20 30
transfer w4@0x62 0x82 1 2 3
expect_colour 3 2 1
fault all light-dip
poke 62 04=0a 03=14 02=1e
expect_colour 0 0 0

it 'an SGM31323 does not acknowledge its reset, and glows at a current of 0'
use grove-v5
expect_error EIO transfer w2@0x30 0x00 0x07
sleep 0.0002
poke 30 06=ff 07=5f 08=00
expect_colour 0 0 0
poke 30 04=15
expect_colour 255 128 1

it "DFRobot's V1.1 is lit by register 4 alone, after its set-up and an update"
use dfrobot-v1.1
poke 6b 06=01 05=02 04=03 07=ff
expect_colour 0 0 0
poke 6b 2f=00 00=20 01=00 02=01 03=04 06=0a 05=14 04=1e
expect_colour 0 0 0
poke 6b 07=ff
expect_colour 30 30 30
expect_counter light_peak_ua 10000
poke 6b 03=00
expect_counter light_peak_ua 42000
expect_error ENXIO transfer r1@0x6b

it 'leds-pca963x sets the colours of each board with a PCA9633'
load leds-pca963x
for name in grove-v4 waveshare-rgb dfrobot-v1; do
	use $name
	set_leds 255 100 0
	expect_colour 255 100 0
	set_leds 0 0 7
	expect_colour 0 0 7
done

it 'leds-is31fl319x sets those of an SN3193, of which each module wires one output'
load regmap-i2c
load leds-is31fl319x
use dfrobot-v1.1
set_leds 255 100 7
expect_colour 255 255 255
set_leds 0 0 0
expect_colour 0 0 0
use waveshare
set_leds 100 255 255
expect_colour 100 100 100

# Linux 6.1 has no such driver.
if [ -e "$UML/drivers/leds/rgb/leds-ktd202x.ko" ]; then
	it 'leds-ktd202x sets those of an SGM31323, in 192 steps'
	load led-class-multicolor
	insmod "$UML/drivers/leds/rgb/leds-ktd202x.ko"
	allow_log 'ktd202x *dummy regulator'
	use grove-v5
	set_leds 192 96 0
	expect_colour 255 128 0
	set_leds 0 0 48
	expect_colour 0 0 64
fi
