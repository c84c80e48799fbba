# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcdctl attach, saved lines, chart and wiretest on the controllers other than the ST7066U.
# shellcheck source=userspace/tests/lib/attach.sh
. "${0%/*}/../lib/attach.sh"

FIVE_VOLTS='sim:lcdterm,supply-mv = <5000>'
LARGE=display_width=20,display_height=4

socket small 8x2 board=st7032 reset "$FIVE_VOLTS"
socket weak 16x2 board=st7032 sim:lcdterm,weak-ack sim:lcdterm,can-ignore-nak
socket lost 16x2 board=st7032 sim:lcdterm,weak-ack
socket oled 20x4 board=us2066
socket winstar 16x2 board=common model=ws0010
socket dip 20x4 model=ks0073
socket slim 20x4 model=us2066 bus=8 "$FIVE_VOLTS"
socket wired 16x3 model=st7036
# A chip select with no driver, as spidev's is once it has let go.
panel dog 16x3 board=st7036 unbound 'lcd:compatible = "lcdterm,spare"' -rs-gpios \
	-display-width-chars -display-height-chars
panel fixed 16x2 board=us2066 'lcd:lcdterm,number = <9>'
boot
install_in_machine
load i2c-dev
DOG=lcdterm-spi,bus=dog,chip=dog,pin_rs=8,display_height=3

expect_register() {
	slurp "$SIM/extended"
	[[ " $REPLY " = *" $1 "* ]] || complain "the controller should have $1, but has: $REPLY"
}

# expect_lasts NAME LINE: it greets, and does so again after a loss of power and a reboot.
expect_lasts() {
	it "$2 gives a panel, now and after a reboot"
	attach "$1" 0 --save "$2"
	expect_output /dev/lcd0 lcdctl attach --save "$2"
	detach_all
	fault all power-cycle
	attach "$1" 0 --saved
	lcdctl detach --forget lcd0
	expect_panels
}

expect_lasts small lcdterm-i2c,st7032,bus=small,display_width=8,five_volts,pin_reset=14,chip=small
expect_lasts weak lcdterm-i2c,st7032,bus=weak,ignore_nak
expect_lasts oled lcdterm-i2c,us2066,bus=oled,$LARGE
expect_lasts winstar lcdterm-i2c,bus=winstar,controller=ws0010
expect_lasts dip lcdterm,chip=dip,$PINS,controller=ks0073,$LARGE
expect_lasts dog $DOG

it 'a reset pin is claimed, and its chip is saved by its name'
chip=("$PLATFORM"/devices/small/gpiochip*)
attach small 0 --save \
	"lcdterm-i2c,st7032,bus=small,display_width=8,five_volts,pin_reset=14,chip=${chip[0]##*/}"
[[ $(<$CONF) = *,chip=small* ]] || complain "$(<$CONF)"
expect_one_line 1 'GPIO 14 (pin_reset) is held' \
	lcdctl attach lcdterm-i2c,us2066,bus=oled,pin_reset=14,chip=small
lcdctl detach --forget lcd0

it 'a weak acknowledge is named as a cause, and so is an adapter that cannot ignore it'
use lost
expect_one_line 1 'no answer at 0x3e*ignore_nak' lcdctl attach lcdterm-i2c,st7032,bus=lost
expect_log "$GONE"
expect_one_line 1 'dtoverlay=i2c-gpio' lcdctl attach lcdterm-i2c,st7032,bus=lost,ignore_nak

it 'a chip select that is taken or missing is named'
attach dog 0 $DOG
expect_one_line 1 'lcd0 has spi*.0; detach it, or change cs' lcdctl attach $DOG
expect_one_line 1 'there is no spi*.1' lcdctl attach $DOG,cs=1
expect_one_line 1 "there is no SPI bus 'cat'" lcdctl attach $DOG,bus=cat
lcdctl detach lcd0

it 'a saved contrast and ROM reach the controller after a reboot'
attach oled 0 --save lcdterm-i2c,us2066,bus=oled,$LARGE
expect_output '' lcdctl set -d lcd0 --save contrast=20 rom=us2066-b
expect_one_line 2 'nothing was set or saved: rom must be us2066-a' \
	lcdctl set -d lcd0 --save contrast=90 rom=0t
detach_all
fault all power-cycle
attach oled 0 --saved
expect_register contrast=51
expect_register rom=us2066-b

it "chart names the ROM that shows, and the controller's others"
capture lcdctl chart -d lcd0 </dev/null
[[ $REPLY = 'lcd0 shows the ROM us2066-b.'*'us2066-a us2066-b us2066-c'$'\n''Showing E0'* ]] ||
	complain "it says: $REPLY"
lcdctl detach --forget lcd0

it 'a panel from the device tree is given the line for its contrast'
capture lcdctl set -d lcd9 --save contrast=20 && complain 'it succeeds'
[[ $REPLY = *$'\n'dtparam=contrast=20 ]] || complain "it says: $REPLY"

# expect_wiretest NAME WORDS OPTION...
expect_wiretest() {
	it "wiretest starts $1, and prints $2"
	use "$1"
	fault all power-cycle
	capture lcdctl wiretest --chip "$1" --size "${WIDTH}x$HEIGHT" --rs 8 --enable 10 "${@:3}" \
		</dev/null
	[[ $REPLY = *"dtoverlay=lcdterm,$2,display_width"* ]] || complain "it says: $REPLY"
	mapfile -t rows < <(sed -n 's/^    //p' <<<"$REPLY")
	expect_equal "$HEIGHT" ${#rows[@]} 'the number of rows'
	expect_text "${rows[@]}"
}

expect_wiretest dip controller=ks0073 --controller ks0073 --data 4,5,6,7
expect_wiretest wired controller=st7036 --controller st7036 --data 4,5,6,7
expect_wiretest slim controller=us2066,five_volts --controller us2066 --five-volts \
	--data 0,1,2,3,4,5,6,7
