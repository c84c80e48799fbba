# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2016 # the panel's own shell expands these
# The commands that have windows, on a virtual panel and under the sanitizers.
# shellcheck source=userspace/tests/offline/lib.sh
. "${0%/*}/lib.sh"

same "a pop-up covers the panel, and goes with it" $'     Volume\n████████' \
	"$(on_panel 16x2 'echo beneath >/dev/lcd0; lcdctl popup --for 999 --bar 50 Volume')"

same "the next pop-up ends the last" '  two' \
	"$(on_panel 8x1 'lcdctl popup --wait --for 999 one &
		await grep -q one /dev/lcd0; lcdctl popup --for 999 two; wait')"

same "under run, echo and the commands that draw reach the window" $'abcdecho\n    ██\nabcdefgh' \
	"$(on_panel 8x2 'echo abcdefgh >/dev/lcd0
		lcdctl run --column 4 sh -c "echo echo >\$LCDTERM_DEVICE; lcdctl bar --row 1 50
			cat /dev/lcd0 >seen"
		sed "s/ *$//" seen')"

same "a clock with --keys none leaves the keys to the program that had them" $'down\nclock' \
	"$(on_panel 8x1 'lcdctl keys >heard & await eval "lcdctl get listening | grep -q 1"
		lcdctl run --keys none sh -c "printf clock; sleep 99" &
		await grep -q clock /dev/lcd0; lcdctl set press=down; await grep down heard')"

same "a failure is told with its last words, even if they end no line" \
	"lcdctl: 'sh' ended with status 3, and last wrote: oops" \
	"$(on_panel 8x1 'lcdctl run sh -c "echo fine; printf oops; exit 3"' | sed 1q)"

same "a place that leaves a window is blamed on the window" \
	'lcdctl: that takes rows 1 to 1, and the window has only rows 0 to 0' \
	"$(on_panel 8x2 'lcdctl run --row 1 sh -c "lcdctl text --row 1 x 2>&3" 3>&1' | sed 1q)"

need_packages dialog ncurses-base
same "dialog's menu works even where our terminfo entry is not installed" 2 \
	"$(on_panel 20x4 'lcdctl run dialog --output-fd 3 --menu Pick 0 0 0 1 Jazz 2 News 3>&1 &
		await grep -q Jazz /dev/lcd0; lcdctl set press=down
		await grep -q News /dev/lcd0; lcdctl set press=enter; wait')"

same "a handle that is opened on a terminal says so" 1 \
	"$(script -qec 'lcdctl clear --device "$(tty)"' /dev/null | grep -c 'is a terminal, not a')"

same "Right turns to the next page" two \
	"$(on_panel 8x1 'lcdctl pages --every 0 "printf one" "printf two" &
		await grep -q one /dev/lcd0; lcdctl set press=right; await grep -q two /dev/lcd0
		cat /dev/lcd0; kill $!; wait' | sed -n '1s/ *$//p')"

same "a field scrolls, whatever its text holds" 'moved' \
	"$(on_panel 8x1 'lcdctl set scroll_step_ms=50
		lcdctl text --width 4 --scroll -- "$(printf "a\033é😀 end")" &
		await grep -q "^end" /dev/lcd0 && echo moved; kill $!; wait')"

same "the radio takes the panel's buttons" '2: So What' \
	"$(on_panel 16x2 '"$1" & await grep -q Dave /dev/lcd0; lcdctl set press=right
		await grep -q "So What" /dev/lcd0; lcdctl set press=up
		await grep -q "Volume 55" /dev/lcd0; await grep -o "2: So What" /dev/lcd0
		lcdctl set press=back; wait $!' "$TOP/userspace/examples/radio.sh" | grep .)"

all_passed
