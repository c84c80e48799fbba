# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcdctl get and set, with and without --save.
# shellcheck source=userspace/tests/lib/attach.sh
. "${0%/*}/../lib/attach.sh"

socket pcf 16x2 board=common
panel fixed 16x2 alias=5
boot
install_in_machine
PCF=lcdterm-i2c,bus=pcf
export LCDCTL_DEVICE=lcd0

reboot_panel() {
	lcdctl detach lcd0
	expect_output /dev/lcd0 lcdctl attach --saved
}

# refuses STATUS GLOB ARG...: lcdctl set does, and the file and the timeout stay as they are.
refuses() {
	local before

	slurp $CONF
	before=$REPLY
	expect_one_line "$1" "$2" lcdctl set backlight_timeout_ms=7000 "${@:3}"
	expect_attr backlight_timeout_ms 0
	expect_file $CONF "$before"
}

it 'set reaches the glass, in order, with its text as it stands'
attach pcf 0 "$PCF"
expect_output '' lcdctl set line0=gone clear=1 'line1=a=b, %s' backlight=0
expect_text '' 'a=b, %s'
expect_backlight 0

it "bash completes the panel's attributes"
# shellcheck source=userspace/lcdctl/completion.bash
. "$TOP/userspace/lcdctl/completion.bash"
compopt() { :; }
COMP_WORDS=(lcdctl get ro) COMP_CWORD=2
_lcdctl lcdctl ro get
expect_equal 'rom rows' "$(printf '%s\n' "${COMPREPLY[@]}" | sort -u | xargs)"
COMP_WORDS=(lcdctl set ro)
_lcdctl lcdctl ro set
expect_equal rom= "$(printf '%s\n' "${COMPREPLY[@]}" | sort -u | xargs)"

it 'a wrong name is refused before anything is set'
echo '# none' >$CONF
refuses 2 "no attribute 'colour'" colour=red
refuses 2 "no attribute 'line2'" line2=x
refuses 2 "no attribute 'power/control'" power/control=on
refuses 2 "no attribute 'uevent'" uevent=remove
refuses 2 'rows can only be read' rows=4
refuses 2 'display_width is no attribute, but a parameter' display_width=20
expect_one_line 2 'clear can only be set' lcdctl get rows clear

it 'a wrong value is named, with what became of the others'
expect_one_line 2 "not take 'maybe' for blink (what came before" lcdctl set backlight=1 blink=maybe
expect_backlight 100
printf -v long %05000d 0
expect_one_line 2 'for line0' lcdctl set "line0=$long"
expect_text '' 'a=b, %s'

it '--save refuses what it cannot keep, and sets nothing'
refuses 1 'lcd0 has no valid line*attach --save' --save
echo "$PCF,rom=0b,scroll_step_ms=1,scroll_step_ms=2 # door" >$CONF
refuses 2 'cursor cannot be saved' cursor=1 --save
refuses 2 'rom must be' rom=0z --save
refuses 2 "not take '' for backlight" backlight= --save
refuses 2 'halt_text can have up to 255' "halt_text=${long:0:256}" --save
commas=${long:0:255}
refuses 2 'the line is over' "halt_text=${commas//0/,}" --save

it 'for a panel of the device tree, --save prints what to add'
use_as fixed 5
capture lcdctl set -d lcd5 --save backlight=0 $'halt_text=Off,\nnow' && complain 'it succeeds'
expect_equal $'dtparam=backlight=0\ndtparam=halt_text=Off\\x2c\\nnow' "${REPLY#*$'reboot:\n'}"
expect_backlight 100

it 'saved settings replace their words, keep the rest, and come back'
use_as pcf 0
expect_output '' lcdctl set scroll_step_ms=250 backlight=off backlight_timeout_ms=0100 --save
slurp "$SYS/backlight_timeout_ms"
timeout=$REPLY
expect_file $CONF "$PCF,rom=0b,scroll_step_ms=250,backlight=0,backlight_timeout_ms=$timeout # door"
expect_backlight 0
reboot_panel
expect_greeting
expect_backlight 0
expect_output $'250\n'"$timeout" lcdctl get scroll_step_ms backlight_timeout_ms
lcdctl set --save backlight_timeout_ms=0

it 'any halt_text comes back as it was'
for text in $'Safe to\nunplug' 'Room #5,display_width=20' ' "a\nb" pin_rs=1 \ ' $'\n\ta\r\nb' \
	$'Tsch\xc3\xbcss\xc2\xa0\xef\xbb\xbf\xe9\e' "${long:0:255}" ''; do
	expect_output '' lcdctl set --save "halt_text=$text"
	reboot_panel
	lcdctl get halt_text >got
	printf '%s\n' "$text" | expect_output '' cmp - got
done

it 'line ends after a value are dropped, as they are at the next boot'
lcdctl set --save $'halt_text=Off\r\n\n' $'scroll_step_ms=5\r'
lcdctl get halt_text scroll_step_ms >got
printf 'Off\n5\n' | expect_output '' cmp - got

it 'two saves at once keep both'
lcdctl set --save halt_backlight=0 &
lcdctl set --save rom=0t
wait $!
reboot_panel
expect_output $'0\n0t' lcdctl get halt_backlight rom

it 'a file that cannot be written leaves the settings as they were'
mount -o remount,bind,ro /etc
refuses 1 'nothing was set or saved*Read-only' --save
mount -o remount,bind,rw /etc
