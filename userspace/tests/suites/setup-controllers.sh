# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2119,SC2034 # set_up needs no answers, and reads TYPED
# lcdctl setup on the controllers other than the ST7066U, and on the chips at their addresses.
# shellcheck source=userspace/tests/lib/newcomer.sh
. "${0%/*}/../lib/newcomer.sh"

socket small 8x2 board=st7032 'sim:lcdterm,supply-mv = <5000>'
socket faint 16x2 board=st7032 'sim:lcdterm,glass-mv = <6200>'
socket aip 16x2 board=aip31068
socket oled 20x4 board=us2066 'sim:lcdterm,address = <0x3d>'
socket graphic 16x2 board=ssd1306
socket zero 16x2 board=ssd1306 'sim:lcdterm,status = <0>'
socket pack 16x2 board=common 'sim:lcdterm,address = <0x3c>'
socket winstar 16x2 board=common model=ws0010
socket dog 16x3 model=st7036
boot
install_in_machine
load i2c-dev
size=display_width=16,display_height=2

# expect_found QUESTIONS LINE: it is saved so, and works after a loss of power.
expect_found() {
	expect_equal "0 $1" "$status $questions" 'the status, and the number of questions,'
	said=${said//$'\n'dtparam=/,}
	expect_said "dtoverlay=$2"$'\n*Saved'
	lcdctl detach lcd0
	fault all power-cycle
	attach "$PANEL" 0 --saved
}

TERMINAL=yes

it 'an ST7032 is asked about, and never has its booster on at 5 V'
use small
TYPED=([4]='' [6]=20x2)
CONTROLLER=ST7032 VOLTS=5 set_up
expect_said 'neither of the two*an ST7032 drives up to 16x2'
expect_found 9 lcdterm-i2c,addr=0x3e,st7032,five_volts,display_width=8,display_height=2
lcdctl detach --forget lcd0

it 'a glass that needs more contrast gets it, for good'
use faint
CONTROLLER=ST7032 set_up
expect_found 9 lcdterm-i2c,addr=0x3e,st7032,$size,contrast=70

it 'even a script is asked again, as that ST7032 would now show the numbers of an AiP31068'
pipe_in '(faint)' no 2 3.3 1602 80 yes yes
expect_said "st7032,$size,contrast=80"$'\n*Saved'
lcdctl detach --forget lcd0

it 'an AiP31068 that was taken for an ST7032 is unharmed, and is found by going back'
use aip
TYPED=([3]=2 [6]=back [7]=back [8]=back)
CONTROLLER=AiP31068 set_up
expect_counter breach_aip_read 0
forgive_breaches
expect_found 12 lcdterm-i2c,addr=0x3e,aip31068,$size
lcdctl detach --forget lcd0

it 'a US2066 tells its name'
use oled
TYPED=([4]=30)
set_up
expect_not_said 'Which controller'
expect_found 6 lcdterm-i2c,addr=0x3d,us2066,display_width=20,display_height=4,contrast=30

it 'it keeps its ROM when it is set up anew'
lcdctl set --save rom=us2066-c
set_up
expect_found 5 lcdterm-i2c,addr=0x3d,us2066,display_width=20,display_height=4,rom=us2066-c
lcdctl detach --forget lcd0

for name in graphic zero; do
	it "the SSD1306 $name is refused, and is sent no instruction"
	use $name
	set_up
	expect_said 'graphic OLED'
	expect_equal '1 1' "$status $questions"
	expect_counter breach_bystander 0
done

it "a backpack at an OLED's address is still a backpack"
use pack
set_up
expect_set_up 4 lcdterm-i2c,addr=0x3c,$size

it 'a script names the controller behind a backpack'
use winstar
pipe_in '(winstar)' other 2 16x2 yes
expect_said "dtoverlay=lcdterm-i2c,addr=0x27,controller=ws0010,$size"
forgive_breaches
expect_working
lcdctl detach --forget lcd0

it 'on GPIOs the question comes once the contrast has been tried'
use dog
TYPED=([2]='8 10 4 5 6 7 12' [3]=nothing [4]=nothing)
CONTROLLER=ST7036 set_up
expect_said 'potentiometer*Which controller'
forgive_breaches
expect_found 9 "lcdterm,$PINS,pin_bl=12,controller=st7036,display_width=16,display_height=3"
