# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The example radio.sh, worked by buttons and a knob.
# shellcheck source=userspace/tests/lib/windowed.sh
. "${0%/*}/../lib/windowed.sh"
# shellcheck source=userspace/tests/lib/keys.sh
. "${0%/*}/../lib/keys.sh"

panel small 16x2
buttons left right enter back
knob
boot
start_keys

begin 'it shows the station and a clock, and a title that scrolls beside its number'
date -s '2030-03-09 12:59:50' >/dev/null
launch "$TOP/userspace/examples/radio.sh"
expect_text 'Jazz FM    12:59' '1: The Dave Brub'
sleep 1.55
expect_row 1 '1: Dave Brubeck'

it 'the knob brings up the volume, beneath which the title goes on'
turn -2
expect_picture '   Volume 60' '█████████▌'
turn 1
expect_row 0 '   Volume 55'
sleep 2.1
expect_text 'Jazz FM    12:59' '1: beck Quartet'

it 'Right goes to the next track, whose short title stands still while the clock goes on'
press right
sleep 10
expect_text 'Jazz FM    13:00' '2: So What'

it 'the menu has the knob while it is open, and changes the station'
press enter
turn 2
sim_line text 1
[[ $REPLY = '>'*News* ]] || complain "the menu's second row is '$REPLY'"
press enter
expect_text 'News       13:00' '1: The Dave Brub'

it 'then the knob is the volume again'
turn 1
expect_row 0 '   Volume 50'
sleep 2.1

it 'Back ends it, and leaves nothing behind'
press back
finish
expect_uncovered
expect_processes 0
expect_file said ''

it 'nor does killing it'
launch "$TOP/userspace/examples/radio.sh"
expect_row 0 'Jazz FM    13:00'
kill -KILL $program
finish 137 2>/dev/null
expect_uncovered
expect_processes 0
