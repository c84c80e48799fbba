# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The simulated ST7032, ST7036, US2066, WS0010 and KS0073, fed their makers' start-ups by hand.
# shellcheck source=testing/sim/suite.sh
. "${0%/*}/../../../testing/sim/suite.sh"

# on_spi NAME SIZE HZ
on_spi() {
	panel "$1" "$2" bare reset 'sim:compatible = "lcdterm,sim-spi"; lcdterm,wiring = "st7036";
		#address-cells = <1>; #size-cells = <0>' "sim:writer@0 {
		compatible = \"lcdterm,spi-writer\"; reg = <0>; spi-max-frequency = <$3>;
	}"
}

on_host uml_build userspace/tests/tools/spi-writer
wired st7032 st7032 bare reset 'sim:lcdterm,cgram-slots = <6>'
wired st7032-5v st7032 bare 'sim:lcdterm,supply-mv = <5000>; clock-frequency = <400000>'
wired st7032-weak st7032 bare sim:lcdterm,weak-ack
wired us2066 us2066 bare 'sim:display-width-chars = <20>; display-height-chars = <4>'
wired ssd1306 ssd1306 bare
on_spi st7036 16x3 250000
on_spi st7036-fast 16x2 1000000
panel us2066-pins 16x2 bare model=us2066
panel ws0010 16x2 bare model=ws0010
panel ks0073 20x4 bare model=ks0073
boot
load i2c-dev
load lcdterm-spi-writer

# put RS BYTE...: in hex, on the current panel's bus. Four wires take a lone digit as one strobe.
put() {
	local byte steps=() writer=("$PLATFORM/devices/$PANEL"/spi_master/*/spi*/send)

	for byte in "${@:2}"; do
		case $PANEL in
		st7036*) gpioset "$PANEL" "8=$1" && printf %b "\\x$byte" >"${writer[0]}" ;;
		st7032*) transfer w2@0x3e $(($1 << 6)) "0x$byte" ;;
		us2066 | ssd1306) transfer w2@0x3c $(($1 << 6)) "0x$byte" ;;
		*)
			steps+=("RS=$1" "DB=${byte:0:1}0" +1 E1=1 +1 E1=0 +1)
			[ ${#byte} = 1 ] || steps+=("DB=${byte:1}0" +1 E1=1 +1 E1=0)
			steps+=("+${pause_us:-7000}")
			continue
			;;
		esac
		sleep 0.002
	done
	[ ${#steps[@]} = 0 ] || pins "$PANEL" "${steps[@]}"
}

instruct() {
	put 0 "$@"
}

# write_at ADDRESS TEXT
write_at() {
	local codes

	instruct "$(printf %x $((0x80 + 0x$1)))"
	codes_of "$2"
	read -ra codes <<<"$REPLY"
	put 1 "${codes[@]}"
}

# forbids BYTE...
forbids() {
	instruct "$@"
	expect_breach forbidden
}

it 'an ST7032 is blank until it makes the voltage for its glass'
use st7032
instruct 38 0c
write_at 0 one
write_at 40 two
expect_text
instruct 08 39 14 70 56 6c
sleep 0.2
instruct 38 0c
expect_text one two
expect_extended table=0 contrast=32 glass_mv=4488 slots=6

it 'in table 1 a CGRAM address is its contrast, and its icons take data'
instruct 39 57 7f
expect_codes 0 0 ff ff
expect_counter glass_peak_mv 6534
instruct 56 70 80 40
put 1 21
expect_text one two

it 'it forbids its test bit, double height on two lines, and reads'
forbids 3a
forbids 3c
transfer r1@0x3e 2>/dev/null && complain 'a read was acknowledged'
expect_breach forbidden

it 'its reset pin blanks it, and is followed by 40 ms of rest, as its follower is by 200'
gpioset st7032 14=0
expect_extended glass_mv=0
instruct 38
expect_breach reset
sleep 0.001
gpioset st7032 14=1
instruct 38
expect_breach power_up
sleep 0.04
instruct 39 56 6c 0c
expect_breach init_wait

it 'at 5 V it needs no booster and bears none, and 400 kHz outruns it'
use st7032-5v
instruct 39 14 7a 50 6c
expect_extended glass_mv=4600
instruct 54
expect_breach voltage
transfer w3@0x3e 0x40 0x41 0x42
expect_breach busy

it 'a weak acknowledge hides it from a scan'
use st7032-weak
expect_scan -q 0x3c 0x3f ''

it "an ST7036 has three rows on SPI, which shift within themselves"
use st7036
instruct 39 15 55 6e 72 38 0c 01 06
write_at 0 abcdefghijklmnopq
write_at 20 three
expect_text abcdefghijklmnop q three
expect_extended glass_mv=5346
instruct 18
expect_row 0 bcdefghijklmnopa

it "it forbids table 3, table 2's reserved bytes, one line, and the bias for two rows"
forbids 3b
forbids 3a 40
forbids 30
forbids 39 14

it 'it drops bytes that follow each other at 1 MHz'
use st7036-fast
printf '\x38\x0c' >"$(echo "$PLATFORM/devices/$PANEL"/spi_master/*/spi*/send)"
expect_breach busy
expect_registers 1 lines=2 display=0

it 'a US2066 has four rows, and takes its ROM as data'
use us2066
WIDTH=20 HEIGHT=4
instruct 2a 09 06 72
put 1 04
instruct 79 81 c0 78 28 01 0c
write_at 13 ab
write_at 60 four
expect_text '                   a' b '' four
expect_extended table=0 rom=us2066-b slots=8 contrast=192

it 'its status is the address and its number by turns, and its RAM needs a dummy read'
expect_output '0x64 0x21 0x64' transfer w1@0x3c 0 r3
instruct e0
capture transfer w1@0x3c 0x40 r3
expect_equal '0x66 0x6f' "${REPLY#* }"

it 'its OLED table ignores the others, until a filler and 78H'
instruct 2a 79 28 01 81
expect_extended table=2 awaits=81
instruct 00 78 28
expect_extended table=0 awaits=00
expect_row 3 four

it 'it cannot be read upside down, and forbids a fourth ROM'
instruct 2a 05
expect_codes 0 0 ff ff
instruct 72
put 1 0c
expect_breach forbidden

it 'on four wires it takes halves from the start, whatever Function Set says'
use us2066-pins
instruct 38 0c
write_at 40 two
expect_text '' two
expect_registers 1 bits=4

it 'an SSD1306 bears a status read, and notices an instruction'
use ssd1306
expect_output '0x06 0x06' transfer w1@0x3c 0 r2
expect_counter breaches 0
instruct 2a
expect_breach bystander

it 'a WS0010 is dark from 13H until 17H, and has lines of 64'
use ws0010
instruct 0 0 0 0 0 2 2a 08 01 06 13 0c
write_at 3f ab
expect_text
instruct 17 1c
expect_text a ' b'
expect_extended rom=ws0010-ru

it 'five zeros get it back in step, from either half of a byte'
for stray in '' 8; do
	instruct $stray 0 0 0 0 0 2 2a
	expect_registers 1 bits=4 lines=2 pending=0 shift=0
done

it 'it forbids 03H, a new font while it is on, and 33H, and takes 6.2 ms to clear'
forbids 03
forbids 28
pause_us=6000 instruct 01 08
expect_breach busy
forbids 08 33

it 'a KS0073 has four rows, and no display shift until that is enabled'
use ks0073
instruct 3 3 3 2 2c 09 28 0c 01
write_at 33 ab
instruct 1c
expect_text '' '                   a' b
instruct 2a 2c 1f 2a 1c
expect_text '' a ' b'

it 'with RE set, Display Control is its line mode and Home its sleep'
instruct 2c 08
expect_registers 1 lines=2 display=1
instruct 09 03
expect_text

it 'a wake-up on four wires leaves it at half speed'
instruct 02 3 3 3 2
pause_us=70 instruct 28 0c
expect_breach busy
