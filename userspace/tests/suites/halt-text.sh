# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# halt_text. The machine reboots, and then halts; the suite shutdown powers one off.
# shellcheck source=userspace/tests/lib/boards.sh
. "${0%/*}/../lib/boards.sh"
# shellcheck source=userspace/tests/lib/halt.sh
. "${0%/*}/../lib/halt.sh"

panel wide 40x4 board=dual
panel plate 16x2 board=plate
panel plain 16x2 board=common
boot
load evdev

REBOOTED=$UML_BUILD/system/$SUITE/rebooted
way=reboot
[ ! -e "$REBOOTED" ] || way=halt

if [ $way = reboot ]; then
	it "halt_text is empty at first, reads as written, and shows nothing yet"
	quiet plain
	expect_attr halt_text ''
	set_attr halt_text $'Safe to\nunplug\r'
	expect_attr halt_text $'Safe to\nunplug'
	expect_greeting

	it "one that is too long is refused, and the last is kept"
	printf -v long %01025d 0
	expect_error EINVAL set_attr halt_text "$long"
	expect_attr halt_text $'Safe to\nunplug'

	it "a suspend and an unbind do not show it"
	send running
	suspend_and_resume
	expect_text running
	unbind_panel
	expect_ddram 1 0 72 75 6e
	expect_no_leaks
fi

it "at $way, halt_text replaces whatever a program has left, with its lines as plain rows"
quiet plain
set_attr halt_text gone
set_attr halt_text ''
send 'last text'
quiet plate
set_attr halt_text 'Goodbye, and thank you'
set_attr backlight_timeout_ms 1500
set_attr scroll_step_ms 50
set_attr line1 'a row that is long, and scrolls'
buttons=("$DEVICE"/input/input*/event*)
exec 7<"/dev/input/${buttons[0]##*/}"
quiet wide
set_attr halt_text $'Off\r\n\n\e[2J\f%s\nЖ\nfifth'
send '%0159d\e[LC\e[LR\e[Ld' 0
exec 8>"$LCD"
printf '\e[>wa window' >&8
go_down $way
use wide
expect_error ENODEV send late
expect_text Off '' '?[2J %s' ·
expect_glyph 3 0 "$ZHE"
expect_cursor ''

it "no scroll, timeout or poll follows the $way, though the buttons have a listener"
use plate
reset_counters
sleep 1
expect_no_traffic
expect_text 'Goodbye, and tha'
expect_backlight 100

it "with it emptied, the last text stays at $way"
use plain
expect_error ENODEV send late
expect_text 'last text'

if [ $way = reboot ]; then
	end_case
	: >"$REBOOTED"
	# Only the second boot can make the suite's status good.
	trap - EXIT
	exit 1
fi
