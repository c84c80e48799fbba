# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcdctl legacy. A program drives a bare simulated board, and then a panel through lcdctl.
# The two glasses must agree at each pause.
# shellcheck source=testing/sim/suite.sh
. "${0%/*}/../../../testing/sim/suite.sh"
# shellcheck source=userspace/tests/lib/lcdctl.sh
. "${0%/*}/../lib/lcdctl.sh"
# shellcheck source=userspace/tests/lib/legacy.sh
. "${0%/*}/../lib/legacy.sh"

needs python3-smbus python3-smbus2
pair common 20x4 board=common
pair mjkdz 16x2 board=mjkdz
pair split 16x1 board=common split
pair mcp23008 16x4 board=mcp23008
pair plate 16x2 board=plate
pair grove 16x2 board=aip31068 light=grove-v4
pair waveshare 16x2 board=aip31068 light=waveshare
panel gpios 20x4
boot
load i2c-dev
load evdev

BOARD=(/usr/bin/python3 "$TOP/userspace/tests/programs/board.py")
HEART='[0, 10, 31, 31, 14, 4, 0, 0]'
# Overflow, ROM codes, glyphs, the cursor, both shifts, entry modes, display off, one line.
TOUR=('start(); text(bytes(range(48, 122))); pause()'
	"do(0x01); text([255, 223, 92, 126, 27, 1, 9]); do(0x48); text($HEART); pause()"
	'do(0x0f, 0xc3); pause(); do(0x0e, 0x10, 0x18); pause(); do(0x1c, 0x1c, 0x1c); pause()'
	'do(0x02, 0x04, 0xc1); text("back"); pause(); do(0x07, 0x88); text("slide"); pause()'
	'do(0x08); pause(); do(0x0c); pause()')
LIGHT='light(False); pause(); light(True); pause()'

it 'a PCF8574 backpack'
compare common "${BOARD[@]}" BUS 0x27 common smbus "${TOUR[@]}" "$LIGHT" 'do(0x20); pause()'

it 'one with another pin order'
compare mjkdz "${BOARD[@]}" BUS 0x27 mjkdz write "${TOUR[@]}" "$LIGHT"

it 'one with a split row'
compare split "${BOARD[@]}" BUS 0x27 common rdwr "${TOUR[@]}"

it 'an MCP23008 backpack'
compare mcp23008 "${BOARD[@]}" BUS 0x20 mcp23008 smbus2 "${TOUR[@]}" "$LIGHT"

it 'a plate, with its colours'
compare plate "${BOARD[@]}" BUS 0x20 plate smbus2 "${TOUR[@]}" "$LIGHT" \
	'light(False); chip.send(0x0a, 0xc0); pause(); chip.send(0x0a, 0x40); pause()'

it 'an AiP31068, with a light of three colours'
compare grove "${BOARD[@]}" BUS 0x3e aip31068 smbus2 \
	'chip.bus.write_i2c_block_data(0x62, 0x80, [0, 0, 30, 20, 10, 0, 255, 0, 255])' "${TOUR[@]}" \
	'chip.bus.write_byte_data(0x62, 8, 0x10); pause()'

it 'and with a light of one'
compare waveshare "${BOARD[@]}" BUS 0x3e aip31068 write 'start(); text("dim")' \
	'chip.bus.write_byte_data(0x6b, 0, 0x20); chip.bus.write_byte_data(0x6b, 4, 51)' \
	'chip.bus.write_byte_data(0x6b, 7, 0); pause()'

it 'a panel on GPIOs stands for a backpack'
ON=gpios compare common "${BOARD[@]}" BUS 0x27 common smbus "${TOUR[@]}"

it 'a plate gives its buttons for as long as they are held'
choose plate
find_bus
begin_program lcdctl legacy "${BOARD[@]}" "$REPLY" 0x20 plate smbus2 'start(); pause()' \
	'for _ in range(3): print(hex(chip.bus.read_byte_data(0x20, 9) & 31), flush=True); pause()'
await_pause
for case in 'up left:0x7' 'up left:0x7' :0x1f; do
	hold "${case%:*}"
	sleep 2
	resume
	read -r REPLY <&"$from_program"
	expect_equal "${case#*:}" "$REPLY"
	await_pause
done
end_program

it 'without it, the address is busy'
choose common
find_bus
bus=$REPLY
capture "${BOARD[@]}" "$bus" 0x27 common smbus || :
expect_equal 'OSError: [Errno 16] Device or resource busy' "${REPLY##*$'\n'}"

it 'a redraw after a clear sends only what has changed, and an idle program nothing'
set_attr repair_interval_ms 0
begin_program lcdctl legacy "${BOARD[@]}" "$bus" 0x27 common smbus \
	'start(); text("Clock 12:00"); pause(); do(1); time.sleep(0.01); text("Clock 12:01"); pause()'
await_pause
reset_counters
resume
await_pause
expect_text 'Clock 12:01'
expect_counter data_writes 1
reset_counters
stand_in=$(grep -lx lcdctl /proc/[0-9]*/comm)
before=$(grep ctxt_switches "${stand_in%comm}status")
sleep 20
expect_output "$before" grep ctxt_switches "${stand_in%comm}status"
expect_no_traffic
end_program

it 'its text outlives it, and is repaired'
fault all scramble 7
set_attr repair 1
expect_text 'Clock 12:01'

it 'in a window, it reaches nothing outside, and the window goes with it'
send '\fabcdefghijklmnopqrst'
begin_program lcdctl legacy --column 4 --width 6 --height 1 "${BOARD[@]}" "$bus" 0x27 common write \
	'start(); text(bytes(range(48, 122))); do(0x18); pause(); do(0x08); pause()'
await_pause
expect_text abcd123456klmnopqrst
resume
await_pause
expect_text 'abcd      klmnopqrst'
end_program
expect_text abcdefghijklmnopqrst

it 'another address goes to the real bus'
choose gpios
use common-bare
find_bus
for call in write rdwr smbus smbus2; do
	expect_output '' lcdctl legacy --board addr=0x3f "${BOARD[@]}" "$REPLY" 0x27 common $call \
		"start(); text('$call'); do(0x80); assert get(True) == ord('$call'[0])"
	expect_text $call
	forgive_breaches
	find_bus
done

it "but not if it is a panel's, or its light's"
use grove
find_bus
bus=$REPLY
set_attr repair_interval_ms 0
reset_counters
for address in 0x3e 0x62; do
	expect_refusal busy lcdctl legacy --board addr=0x27 i2ctransfer -f -y "$bus" "w2@$address" 0 1
done
expect_no_traffic

it 'a program hears of it when the panel goes'
choose common
find_bus
begin_program lcdctl legacy "${BOARD[@]}" "$REPLY" 0x27 common smbus 'start(); pause()' \
	$'try: text("a"); time.sleep(1); text("b"); time.sleep(1); text("c")
except OSError as error: print(error.strerror)' 2>errors
await_pause
unbind_panel
resume
read -r REPLY <&"$from_program"
expect_equal 'No such device' "$REPLY"
end_program

it 'the board of a panel that lcdctl attached is known too'
load lcdterm-configfs
use mjkdz-bare
find_bus
bus=$REPLY
capture lcdctl attach "lcdterm-i2c,bus=$bus,mjkdz,lcd20"
expect_output '' lcdctl legacy -d 20 "${BOARD[@]}" "$bus" 0x27 mjkdz smbus 'start(); text("known")'
expect_text known
forgive_breaches
