# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The properties that give attributes their first values, and the light at a shutdown.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"
# shellcheck source=userspace/tests/lib/halt.sh
. "${0%/*}/../lib/halt.sh"

DARK='lcd:lcdterm,backlight = <0>'
HALT_DARK='lcd:lcdterm,halt-backlight = <0>'

# Getting its supply moves a GPIO panel ahead of "slow" in the order of shutdown.
early=()
[ "$TRANSPORT" != gpiod ] || early=(power)

over_every_transport
panel plain 16x2 "${early[@]}"
panel dark 16x2 "${early[@]}" "$DARK"
panel timed 16x2 'lcd:lcdterm,backlight-timeout-ms = <3000>' 'lcd:lcdterm,scroll-step-ms = <500>'
panel signed 16x2 "${early[@]}" "$HALT_DARK" 'lcd:lcdterm,halt-text = "Safe to\nunplug\n"'
if [ "$TRANSPORT" = gpiod ]; then
	panel low 16x2 "$DARK" 'lcd:backlight-gpios = <&@ 12 1>' sim:lcdterm,backlight-active-low
	panel dimmed 16x2 "$DARK" pwm
	panel expanded 16x2 "$DARK" "$HALT_DARK" backpack=mcp23008
fi
boot

it 'with no property, the attributes start as they always did'
use plain
expect_attr backlight 1
expect_attr backlight_timeout_ms 0
expect_attr scroll_step_ms 0
expect_attr halt_text ''
expect_attr halt_backlight 1

for name in dark low dimmed expanded; do
	has $name || continue
	it "lcdterm,backlight = <0> starts dark, with no flash at a boot, bind or resume ($name)"
	use $name
	expect_attr backlight 0
	expect_backlight 0
	expect_greeting
	# Some boards are lit from the moment that they have power.
	expect_counter backlight_changes -le 1
	reset_counters
	unbind_panel
	bind_panel
	suspend_and_resume
	send text
	set_attr repair 1
	expect_counter backlight_changes 0
	set_attr backlight 1
	expect_backlight 100
done

it 'lcdterm,backlight-timeout-ms counts from the start'
fresh timed
expect_attr backlight_timeout_ms 3000
sleep 2.5
expect_backlight 100
sleep 0.7
expect_backlight 0

it 'lcdterm,scroll-step-ms moves a long row'
expect_attr scroll_step_ms 500
set_attr line0 abcdefghijklmnopqrstuvwxyz
sleep 1.75
expect_text bcdefghijklmnopq

it 'halt_backlight is a boolean, and does nothing yet'
use dark
set_attr halt_backlight off
expect_error EINVAL set_attr halt_backlight 2
expect_attr halt_backlight 0
expect_backlight 100

it 'the halt properties give their attributes'
use signed
expect_attr halt_text $'Safe to\nunplug'
expect_attr halt_backlight 0

it 'at power-off the halt text shows, and the light goes off though a flash is under way'
send '\e[L*'
expect_backlight 100
go_down
use signed
expect_text 'Safe to' unplug
expect_backlight 0

for name in dark expanded; do
	has $name || continue
	it "with no halt text the last text stays, in the dark ($name)"
	use $name
	expect_text text
	expect_backlight 0
done

it 'a panel that did not ask stays lit'
use plain
expect_error ENODEV send late
expect_backlight 100
