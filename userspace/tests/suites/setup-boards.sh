# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2119 # no answer is given beforehand
# lcdctl setup on every I2C board, answered from the glass.
# shellcheck source=userspace/tests/lib/newcomer.sh
. "${0%/*}/../lib/newcomer.sh"

names=()
declare -A counts=() lines=()

# board NAME SIZE QUESTIONS PARAMETERS OPTION...: with what setup should find, less the size.
board() {
	names+=("$1") counts[$1]=$3
	lines[$1]=lcdterm-i2c,addr=${4/@/display_width=${2%x*},display_height=${2#*x}}
	socket "$1" "$2" "${@:5}"
}

low=pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3
keys=key_select=314,key_up=544,key_down=545,key_left=546,key_right=547
board common 16x2 4 0x27,@ board=common
board high 20x4 4 0x3f,@ board=common 'sim:lcdterm,address = <0x3f>'
board shared 16x2 5 0x3e,@ board=common 'sim:lcdterm,address = <0x3e>'
board smbus 40x2 4 0x27,@ board=common 'sim:lcdterm,smbus = "byte"'
board first 8x2 4 0x27,single_byte,@ board=common sim:lcdterm,first-byte-only
board halves 16x1 4 0x27,@,split_row board=common split
board row 16x1 4 0x27,@ board=common
board square 16x4 4 0x27,@ board=common
board folded 16x4 4 0x27,@,buffer_width=20 board=common 'sim:internal-buffer-width = <20>'
board lcm1602 24x2 4 0x27,bl_active_low,@ board=lcm1602
board mjkdz 20x4 4 0x27,mjkdz,@ board=mjkdz
board lcdxio 20x2 4 0x27,mjkdz,pin_rs=4,pin_en=6,@ board=lcdxio
board dual 40x4 5 0x27,@ board=dual
board adafruit 20x4 4 0x20,mcp23008,@ board=mcp23008
board inverted 16x2 5 0x20,mcp23008,bl_active_low,@ board=mcp23008 sim:lcdterm,backlight-active-low
board wide-hk 16x2 4 0x20,mcp23008,pin_rs=4,pin_rw=5,pin_en=7,$low,pin_bl=6,@ board=wide-hk
board jeelabs 16x2 6 0x20,mcp23008,pin_rs=4,pin_en=6,$low,@ board=jeelabs
board elecfreaks 16x2 4 0x20,mcp23008,pin_rs=7,pin_en=6,pin_d4=5,pin_d6=3,pin_d7=2,pin_bl=1,@ \
	board=elecfreaks
board mlt-blue 16x2 4 0x20,mcp23008,pin_en=3,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_bl=0,@ \
	board=mlt-blue
board plate 16x2 4 0x20,plate,@,$keys board=plate
board sainsmart 16x2 4 0x20,plate,@,$keys board=sainsmart
board aip31068 16x2 5 0x3e,aip31068,@ board=aip31068
board grove-v4 16x2 5 0x3e,grove_v4,@ board=aip31068 light=grove-v4
board grove-v5 16x2 5 0x3e,grove_v5,@ board=aip31068 light=grove-v5
board waveshare-rgb 16x2 5 0x3e,waveshare_rgb,@ board=aip31068 light=waveshare-rgb
board dfrobot-v1 16x2 5 0x3e,waveshare_rgb,@ board=aip31068 light=dfrobot-v1
board dfrobot-v2 16x2 5 0x3e,dfrobot_v2,@ board=aip31068 light=dfrobot-v2
board waveshare 16x2 6 0x3e,waveshare,@ board=aip31068 light=waveshare
board dfrobot-v11 16x2 6 0x3e,dfrobot_v1_1,@ board=aip31068 light=dfrobot-v1.1
boot
install_in_machine
load i2c-dev

# Each is plugged in for its own case alone, as setup looks at every bus.
for name in "${names[@]}"; do
	unplug "$name"
done

for name in "${names[@]}"; do
	it "the board $name is set up in ${counts[$name]} questions, and comes back"
	plug "$name"
	use "$name"
	set_up
	[ "$name" != common ] || expect_breach
	[ "$name" != dfrobot-v11 ] || expect_counter light_peak_ua 10000
	expect_set_up "${counts[$name]}" "${lines[$name]}"

	if [[ $name =~ ^(common|lcm1602|mjkdz|lcdxio|wide-hk|elecfreaks|plate)$ ]]; then
		it "the board $name is known again, as the driver left it"
		set_up
		expect_set_up 4 "${lines[$name]}"
	fi
	reset_counters
	unplug "$name"
done
