# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What a controller cannot have fails the probe with its cause; and each comes through configfs.
# shellcheck source=userspace/tests/lib/attach.sh
. "${0%/*}/../lib/attach.sh"

# wrong CAUSE SIZE OPTION...
causes=()
wrong() {
	panel "wrong${#causes[@]}" "$2" unbound "${@:3}"
	causes+=("$1")
}

big='lcd:display-width-chars = <24>'
wrong 'an ST7032 drives up to 16x2' 16x2 board=st7032 "$big"
wrong 'an ST7036 drives up to 20x2, or 16x3' 16x3 board=st7036 "$big"
wrong 'a US2066 drives up to 20x4' 20x4 board=us2066 "$big"
wrong 'a KS0073 drives up to 40x2, or 20x4' 20x4 controller=ks0073 board=common "$big"
wrong 'remove E2' 20x4 controller=ks0073 'lcd:enable-gpios = <&@ 10 0 &@ 11 0>'
wrong 'remove internal-buffer-width' 16x4 controller=us2066 'lcd:internal-buffer-width = <20>'
wrong 'need eight data lines' 16x2 controller=ws0010 'lcd:sitronix,character-rom = "ws0010-w1"'
wrong 'must be "st7032"' 16x2 board=st7032 'lcd:sitronix,character-rom = "0a"'
wrong 'lcdterm,controller must be' 16x2 'lcd:lcdterm,controller = "ssd1803a"'
wrong 'lcdterm,controller must be' 16x2 'lcd:lcdterm,controller = "st7032"'
wrong 'remove lcdterm,controller' 16x2 board=aip31068 'lcd:lcdterm,controller = "us2066"'
wrong 'lcdterm,contrast must be 0 to 100' 16x2 board=st7032 'lcd:lcdterm,contrast = <101>'
wrong 'remove lcdterm,contrast' 16x2 'lcd:lcdterm,contrast = <50>'
wrong 'lcdterm,cgram-slots must be 0, 6 or 8' 16x2 board=st7032 'lcd:lcdterm,cgram-slots = <7>'
wrong 'remove reset-gpios' 16x2 controller=ws0010 reset
wrong 'remove sitronix,read-enable' 16x2 board=st7036 lcd:sitronix,read-enable
wrong 'rs-gpios' 16x2 board=st7036 -rs-gpios
wrong 'use i2c-gpio' 16x2 board=st7032 lcd:lcdterm,ignore-nak
socket wired 20x4 controller=ks0073
socket oled 16x2 board=us2066 reset
panel dog 16x3 board=st7036 'lcd:compatible = "lcdterm,spare"' -rs-gpios -display-{width,height}-chars
panel taken 16x2 board=st7036 unbound
boot

for i in "${!causes[@]}"; do
	it "the probe fails, and says: ${causes[i]} ($i)"
	use "wrong$i"
	bind_panel 2>/dev/null || true
	[ ! -e "$DEVICE/driver" ] || complain 'it is bound'
	expect_log "${causes[i]}"
	allow_log 'failed with error'
	expect_counter instructions 0
done

load lcdterm-configfs
mount -t configfs configfs "${CONFIGFS%/*}"
DRAFT=$CONFIGFS/draft

settings() {
	local setting

	for setting; do
		printf '%s\n' "${setting#*=}" >"$DRAFT/${setting%=*}"
	done
}

# describe NAME SETTING...
describe() {
	use_as "$1" 0
	mkdir $DRAFT
	settings "display-width-chars=$WIDTH" "display-height-chars=$HEIGHT" lcdterm,number=0 \
		"gpio-chip=$1" "${@:2}"
}

go_live() {
	settings live=1
	settle
	expect_greeting
}

it 'configfs names the controller on GPIOs'
describe wired compatible=sitronix,st7066u rs-gpios=8 enable-gpios=10 'data-gpios=4 5 6 7' \
	lcdterm,controller=ks0073 reset-gpios=14
go_live
send '\f1\n2\n3\n4'
expect_text 1 2 3 4
rmdir $DRAFT

it 'configfs gives a controller on I2C its contrast and its reset pin'
bus_of oled
describe oled compatible=wisechip,us2066 "i2c-bus=$REPLY" reg=0x3c lcdterm,contrast=100
expect_error EINVAL settings live=1
settings reset-gpios=14
go_live
expect_extended contrast=255
rmdir $DRAFT

it 'configfs borrows a spare SPI device, and can do so again'
for _ in 1 2; do
	describe dog compatible=sitronix,st7036 rs-gpios=8
	settings "spi-device=${DEVICE##*/}"
	go_live
	expect_file $DRAFT/dev_name "${DEVICE##*/}"
	send '\f1\n2\n3'
	expect_text 1 2 3
	rmdir $DRAFT
	[[ ! -e $DEVICE/driver && ! -e /dev/lcd0 ]] || complain 'it is still bound'
done

it "an SPI device that is missing, or another driver's, is left alone"
use taken
bind_panel
taken=${DEVICE##*/}
describe dog compatible=sitronix,st7036 rs-gpios=8 spi-device=spi99.0 lcdterm,number=9
expect_error ENODEV settings live=1
settings "spi-device=$taken"
expect_error EBUSY settings live=1
[ -e "$SPI/devices/$taken/driver" ] || complain 'it was unbound'

it 'the SPI bus can go away under a live panel'
settings "spi-device=${DEVICE##*/}" live=1
echo dog >"$PLATFORM/devices/dog/driver/unbind"
[ ! -e /dev/lcd9 ] || complain '/dev/lcd9 is still there'
rmdir $DRAFT
expect_equal '' "$(compgen -G '/sys/kernel/software_nodes/*' || true)" 'the nodes'
