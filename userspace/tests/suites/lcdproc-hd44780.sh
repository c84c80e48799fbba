# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian's LCDd with the files of userspace/lcdproc/hd44780, against LCDd on a bare board.
# shellcheck source=userspace/tests/lib/services.sh
. "${0%/*}/../lib/services.sh"
# shellcheck source=userspace/tests/lib/lcdproc.sh
. "${0%/*}/../lib/lcdproc.sh"

panel plate 16x2 board=plate
twin plate 16x2 board=common
panel line 16x1 split
twin line 16x1 board=common split
panel square 16x4 board=mjkdz
twin square 16x4 board=common
panel long 40x2
twin long 40x2 board=common
# LCDd cannot drive a bare 40x4 over I2C, so a 20x4 is the twin of its left half.
panel wide 40x4
twin wide 20x4 board=common
needs iproute2
on_host link_lcdproc
on_host env MAKEFLAGS= make -s -C "$TOP/userspace/lcdproc" O="$PREPARED" PREFIX="$PREPARED" install
boot
load i2c-dev
load evdev
ip link set lo up

FILES=$PREPARED/share/lcdterm/lcdproc/hd44780
FULL='##### ##### ##### ##### ##### ##### ##### #####'
buttons=$(grep -l 'lcdterm buttons' /sys/class/input/event*/device/name | cut -d / -f 5)

# configure SIZE [SED-ARG...]: the installed file, as a user would edit it.
configure() {
	sed -e "s|^DriverPath=|&$PREPARED/lcdproc|" -e "s|^Size=.*|Size=$1|" \
		-e "s|/lcdterm-buttons|/$buttons|" -e '/^\[server]/a Heartbeat=off' "${@:2}" \
		"$FILES/LCDd-lcdterm.conf"
}

# serve PANEL TWIN-SIZE [SED-ARG...]: both servers, with clients on descriptors 3 and 4.
serve() {
	fresh "$1"
	configure "${WIDTH}x$HEIGHT" "${@:3}" >LCDd-lcdterm.conf
	start_service "$FILES/lcdterm.conf"
	find_twin
	configure "$2" -e "s|/dev/i2c-1|$REPLY|" -e 's/_EN=.*/_EN=0x04/' >twin.conf
	start_twin LCDd -f -p 13667 -c twin.conf
	# They greet first.
	sleep 4
	exec 3<>/dev/tcp/127.0.0.1/13666 4<>/dev/tcp/127.0.0.1/13667
	tell_both hello 'client_set -name test'
}

tell_both() {
	printf '%s\n' "$@" >&4
	tell "$@"
}

# show 'TYPE PARAMETERS'...: a new screen with those widgets.
show() {
	local i commands=('screen_del s' 'screen_add s' 'screen_set s -priority foreground')

	for ((i = 1; i <= $#; i++)); do
		commands+=("widget_add s $i ${!i%% *}" "widget_set s $i ${!i#* }")
	done
	tell_both "${commands[@]}"
}

expect_every_row() {
	show 'string 1 1 abcdefghijklmnop' "string 2 2 $(printf %s {10..29})" \
		'string 3 3 three' 'string 4 4 four'
	expect_like_twin text
}

expect_every_widget() {
	expect_every_row
	show 'hbar 1 1 63' 'hbar 1 2 11' 'hbar 1 3 22' 'hbar 1 4 34'
	expect_like_twin 'bars to the right'
	show "vbar 1 $HEIGHT 3" "vbar 2 $HEIGHT 13" "vbar 3 $HEIGHT 22" "vbar 16 $HEIGHT 31"
	expect_like_twin 'bars upwards'
	show 'num 1 2' 'num 4 10' 'num 5 4' 'num 9 8'
	expect_like_twin 'big digits'
	show 'icon 1 1 HEART_FILLED' 'icon 3 1 ARROW_RIGHT' "icon 9 $HEIGHT CHECKBOX_ON" \
		"icon 16 $HEIGHT ARROW_UP"
	expect_like_twin icons
}

finish() {
	exec 3>&- 4>&-
	stop_both
}

press() {
	local button

	for button; do
		hold "$button"
		sleep 0.2
		hold
		sleep 0.6
	done
}

it 'a 16x2 plate shows text, bars, big digits and icons as the bare board does'
serve plate 16x2
expect_every_widget

it 'a number changes rightly after UTF-8, and Latin-1 gets the letters of the ROM'
show 'string 1 1 "Café 21°C"' $'string 1 2 "21\xb0C M\xfcnchen"'
tell_both 'widget_set s 1 1 1 "Café 22°C"'
expect_like_twin accents
expect_codes 0 6 32 32
expect_codes 1 0 32 31 df 43 20 4d f5 6e

it 'a screen that does not change sends the panel nothing'
set_attr repair_interval_ms 0
settle
reset_counters
sleep 2
expect_counter data_writes 0

it 'a client switches the light'
tell_both 'backlight off'
expect_backlight 0
tell_both 'backlight on'
expect_backlight 100

it "the plate's buttons open the menu, and choose a client's item"
tell_both 'menu_add_item "" tea action -text Tea' 'menu_set_main ""'
press left
expect_like_twin 'the menu'
expect_codes 1 0 3e 54 65 61
press select
while read -rt 1 line <&3 && [[ $line != 'menuevent select'* ]]; do :; done
expect_equal 'menuevent select tea' "$line"

it "the server's goodbye stays on the glass"
finish
expect_like_twin 'the goodbye'

for name in line square long; do
	use $name
	it "a ${WIDTH}x$HEIGHT shows its rows as the bare board does"
	serve $name "${WIDTH}x$HEIGHT"
	expect_every_row
	finish
done

it 'the left half of a 40x4 shows every widget as a bare 20x4 does'
serve wide 20x4 -e 's/^#vspan/vspan/'
expect_every_widget

it 'its four rows are apart up to their last cells, and a bar crosses its controllers'
rows=({a,b,c,d}12345678901234567890123456789012345678)
show "string 1 1 ${rows[0]}" "string 1 2 ${rows[1]}" "string 1 3 ${rows[2]}" \
	"string 1 4 ${rows[3]}" 'vbar 40 4 19'
expect_text "${rows[0]}" "${rows[1]}·" "${rows[2]}·" "${rows[3]}·"
expect_glyph 1 39 '..... ..... ..... ..... ..... ##### ##### #####'
expect_glyph 2 39 "$FULL"
finish
