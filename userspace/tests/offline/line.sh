# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Mistakes in a panel's line that show before any device is looked for.
# shellcheck source=userspace/tests/offline/lib.sh
. "${0%/*}/lib.sh"

# wrong SENTENCE MESSAGE WORDS. The last word keeps a line that is let through from any bus.
wrong() {
	refuses "$1" 2 "$2" attach "lcdterm-i2c,$3,unknown"
}

wrong "a backlight is on or off" "backlight must be on or off, not '2'" backlight=2
wrong "a timeout has no unit" "not '30s'" backlight_timeout_ms=30s
wrong "a key code is a number" "from 1 to 767, not 'KEY_UP'" key_up=KEY_UP
wrong "halt_text has no bare #" 'write \x23' 'halt_text=Room #5'
for escape in '\q' '\x2' '\x00' '\400' "\\"; do
	wrong "halt_text has no $escape" 'wrong escape' "halt_text=a$escape"
done
refuses "only a plate has keys" 2 'only a plate' attach lcdterm-i2c,bus=none,key_up=1
refuses "no two keys are alike" 2 'the key code 28' attach lcdterm-i2c,bus=none,plate,key_up=28

# What a controller cannot have. No machine has the bus or chip "none".
while IFS='|' read -r line answer; do
	[[ $line = lcdterm,* ]] && where=chip=none || where=bus=none
	refuses "$line is refused" 2 "$answer" attach "$line,$where"
done <<'END'
lcdterm,controller=hd44781|controller must be st7066u, ws0010, ks0073, us2066 or st7036, not 'hd44781'
lcdterm-i2c,controller=st7032|write lcdterm-i2c,st7032
lcdterm-i2c,us2066,controller=us2066|remove controller
lcdterm-spi,controller=st7036|controller is for lcdterm:
lcdterm-i2c,st7032,display_width=20|an ST7032 drives up to 16x2: lower display_width or display_height
lcdterm-spi,display_width=20,display_height=3|an ST7036 drives up to 20x2, or 16x3
lcdterm,controller=us2066,display_width=40,display_height=4|a US2066 drives up to 20x4
lcdterm,controller=ks0073,display_height=4,pin_en2=16|by itself: remove pin_en2
lcdterm,controller=ks0073,display_height=4,buffer_width=20|remove buffer_width
lcdterm-i2c,us2066,rom=A02|rom must be us2066-a, us2066-b or us2066-c on a US2066
lcdterm,rom=st7032|rom must be 0a, a00, 0b, 0t or a02
lcdterm,controller=ws0010,rom=ws0010-w1|need eight data lines
lcdterm-i2c,contrast=50|no contrast command: remove contrast
lcdterm-spi,contrast=101|contrast must be a number from 0 to 100
lcdterm,controller=ws0010,pin_reset=4|no reset pin: remove pin_reset
lcdterm-spi,pin_reset=25|pin_rs and pin_reset are both 25
lcdterm-spi,cgram_slots=7|cgram_slots must be 0, 6 or 8
lcdterm-i2c,us2066,cgram_slots=6|remove cgram_slots
lcdterm-i2c,st7032,sequential_segments|sequential_segments is for a US2066
lcdterm-i2c,ignore_nak|ignore_nak is for a controller with I2C of its own
lcdterm-i2c,st7032,chip=0|chip is for lcdterm, or for the GPIO of pin_reset
lcdterm-i2c,cs=1|cs is for lcdterm-spi
lcdterm-spi,pin_en=4|pin_en is for lcdterm:
END
refuses "wiretest takes no size that its controller lacks" 2 'a US2066 drives up to 20x4' \
	wiretest --config --controller us2066 --size 40x2
refuses "nor a controller that has no parallel bus" 2 "not 'st7032'" wiretest --controller st7032
all_passed
