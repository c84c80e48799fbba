# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The lines for config.txt that lcdctl wiretest prints.
# shellcheck source=userspace/tests/offline/lib.sh
. "${0%/*}/lib.sh"

check_config() {
	local line=dtoverlay=lcdterm,display_width

	same "wiretest leaves the overlay's defaults out" "$line=40,display_height=4,pin_en2=16" \
		"$(lcdctl wiretest --config --size 40x4 --enable 21,16 --rs 20)"
	same "wiretest goes on with dtparam where the firmware would cut the line" \
		"$line=16,display_height=1,pin_rs=25,pin_en=24,pin_rw=5,pin_d4=23
dtparam=pin_d5=17,pin_d6=18,pin_d7=22,pin_bl=12,bl_active_low,split_row" \
		"$(lcdctl wiretest --config --size 16x1 --split-row --rs 25 --enable 24 --rw 5 \
			--data 23,17,18,22 --backlight 12 --active-low)"
	refuses "wiretest refuses a pin used twice" 2 'GPIO 6 is both RS and DB4' wiretest --config --rs 6
	refuses "wiretest asks for a 40x4's second enable" 2 'two enable' wiretest --config --size 40x4
	refuses "and for a 24x3's, though it has under 80 cells" 2 'a 24x3 has two enable' \
		wiretest --config --size 24x3
	same "a 24x3 with both gets its line" "$line=24,display_height=3,pin_en2=16" \
		"$(lcdctl wiretest --config --size 24x3 --enable 21,16)"
	same "a 20x3 needs only one" "$line=20,display_height=3" \
		"$(lcdctl wiretest --config --size 20x3)"
	refuses "two rows have no second enable" 2 'three or four rows' \
		wiretest --config --size 40x2 --enable 21,16
	refuses "wiretest refuses five data lines" 2 '4 pins' wiretest --config --data 1,2,3,4,5
}

check_config
all_passed
