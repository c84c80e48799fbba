# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# How to write a system suite. It is suites/NAME.sh, and "make test SUITE='system NAME'"
# runs it twice: on the host as far as "boot", and then all of it in User-mode Linux.
#
#	# shellcheck source=userspace/tests/lib.sh
#	. "${0%/*}/../lib.sh"
#
#	panel small 16x2
#	panel wide 40x4 bus=8 reads 'lcd:sitronix,character-rom = "0t"'
#	boot
#
#	it "two echoes fill two rows"
#	fresh small
#	send 'one\ntwo\n'
#	expect_text one two
#
# Before "boot"
#	panel NAME COLUMNSxROWS [OPTION...]	a simulator, and a node for the driver on it
#		bus=8			else 4
#		backpack=WIRING		common, mjkdz or dual: behind a PCF8574;
#					mcp23008 or 74hc595: Adafruit's, on I2C or SPI
#		board=WIRING		the driver's node is on the I2C bus: any wiring of
#					testing/sim/backpack.c, with the pins that it needs;
#					or st7036, on SPI
#		controller=NAME		ws0010, ks0073, us2066 or st7036, on GPIOs or a backpack
#		model=NAME		the same, but the driver is not told
#		reset			reset-gpios
#		light=NAME		the light chip of board=aip31068
#		rw, reads		rw-gpios; with sitronix,read-enable as well
#		split, power, pwm	a split row; vdd-supply; a pwm-backlight
#		mainline		compatible = "hit,hd44780"
#		alias=N			the alias lcdN
#		unbound			no driver until bind_panel or fresh
#		disabled, bare		the driver's node is disabled; there is none
#		lcd:SOURCE, sim:SOURCE, both:SOURCE	add or replace a property; "@" is the
#					label of the GPIO chip, as in 'lcd:rs-gpios = <&@ 8 0>'
#		-PROPERTY		delete one from the driver's node
#	over_every_transport	run the suite once more for each kind of I2C board, as
#				NAME@pcf8574 and so on, with $TRANSPORT set and all panels but
#				bare ones on that board. A panel that it cannot carry is left
#				out, and the size "largest" is 40x4 or else 20x4
#	over_every_board	the same, and not over gpiod
#	has NAME; can reads|40x4|strobes	for the cases that then cannot apply
#	nodes SOURCE		more device tree, inside the root node
#	needs PACKAGE...	Debian packages
#	kernel_args ARG...	more for the kernel's command line
#	on_host COMMAND...	run on the host. Programs put in $PREPARED/bin are on PATH,
#				like those that are built from tools/*.c
#
# Cases. One fails on a wrong expect_*, on any other command that fails, on a timing breach,
# and on a kernel message of warning level or worse that expect_log has not claimed.
#	it SENTENCE		end the last case and begin the next
#	complain LINE...	fail this case
#	stop_at_complaint WHEN	false if it has failed, adding WHEN: for "|| break" in a loop
#
# The current panel (at first, the first): $LCD is its device, $TTY its tty, $SYS its class
# directory, $DEBUG the driver's debugfs, $DEVICE the device it binds, $SIM the simulator's
# debugfs, $PANEL its name and its GPIO chip's, $WIDTH, $HEIGHT and $CONTROLLERS its size.
#	use NAME
#	fresh [NAME]		use it, as if just powered: no faults, the greeting, counters at 0
#	unbind_panel; bind_panel [hd44780]	lcdterm, or the in-tree driver as /dev/lcd
#	load MODULE; rmmod MODULE	load brings what it needs
#	load_drivers; unload_drivers	all of ours that the panels need
#	suspend_and_resume	every device
#	send FORMAT [ARG...]	printf to the device, and wait for the glass
#	settle			only wait
#	set_attr NAME VALUE	write it and a newline
#	await_repair		one periodic repair, and no more after it
#	fault WHICH FAULT...	see docs/dev/simulator.md
#	reset_counters		and the log
#	forgive_breaches	the same, where a fault made the driver commit some
#
# Expectations. Rows and columns count from 0, controllers from 1; codes are like "35 df".
#	expect_text ROW...			all of the glass; trailing blanks may be left out
#	expect_greeting
#	expect_row ROW TEXT
#	expect_codes ROW COLUMN CODES
#	expect_glyph ROW COLUMN '..#.. .###. ...'	the CGRAM picture that the cell shows
#	expect_cursor 'ROW COLUMN STYLE'	or '' for none
#	expect_ddram CONTROLLER 0xADDRESS CODES; expect_cgram likewise
#	expect_registers CONTROLLER|all NAME=VALUE...
#	expect_extended NAME=VALUE...		the registers that an ST7066U lacks
#	expect_counter NAME [-gt|-le|...] NUMBER	testing/sim/sim.h has the names
#	expect_no_traffic			since the counters were reset
#	expect_breach RULE...			just these, such as "pulse"; resets the counters
#	expect_backlight PERCENT
#	expect_attr NAME VALUE; expect_file PATH CONTENT	less the last newline
#	expect_error ERRNO COMMAND...		as in: expect_error EINVAL set_attr wrap 2
#	expect_output TEXT COMMAND...		it succeeds, and both its outputs are TEXT
#	expect_log GLOB [COUNT]			kernel messages in this case hold it (once)
#	allow_log GLOB				they may; the count is left in $REPLY
#	expect_equal EXPECTED ACTUAL [WHAT]
#	expect_no_leaks				a kmemleak scan, which takes a second
#
# These leave their answer in $REPLY, as a fork costs as much as a hundred expectations:
#	slurp PATH; capture COMMAND...; counter NAME; glyph_at ROW COLUMN; codes_of TEXT
#
# printf and echo make one write() each. fsync (of its output: "fsync >&3") and sleep are
# builtins. Time passes only while all sleep, so "sleep 30" is free, and a loop that polls
# must sleep. Only the current directory, a tmpfs, can be written. $TOP is the checkout.
# build/uml-*/system/NAME keeps the device tree and the kernel's log.

set -u
if [ -z "${IN_MACHINE:-}" ]; then
	# shellcheck source=userspace/tests/lib/host.sh
	. "${BASH_SOURCE[0]%/*}/lib/host.sh"
else
	# shellcheck source=userspace/tests/lib/glass.sh
	. "${BASH_SOURCE[0]%/*}/lib/glass.sh"
fi
