# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The simulated adapters and wire, and what a scan or a probe finds there, by i2c-tools.
# shellcheck source=testing/sim/suite.sh
. "${0%/*}/../../../testing/sim/suite.sh"

for wiring in common lcm1602 mjkdz lcdxio mcp23008 wide-hk elecfreaks plate pca9554; do
	wired $wiring $wiring bare
done
for kind in block word byte; do
	wired $kind mcp23008 bare "sim:lcdterm,smbus = \"$kind\""
done
wired quirky mcp23008 bare 'sim:lcdterm,max-write-len = <3>; lcdterm,no-repeated-start'
wired untold common bare 'sim:lcdterm,untold-frequency = <400000>'
wired texas common bare sim:lcdterm,first-byte-only
wired unplugged common bare sim:lcdterm,silent
wired hdmi common bare 'sim:lcdterm,silent; lcdterm,skips-empty-messages'
wired pi5 common bare sim:lcdterm,no-empty-messages 'sim:lcdterm,adapter-name = "Any name (1)"'
boot
load i2c-dev

# expect_refusal COMMAND...: it fails, before anything is on the wire.
expect_refusal() {
	reset_counters
	! capture "$@" || complain "'$*' should fail"
	expect_counter i2c_messages 0
}

it 'an adapter has the name of its node, and counts what crosses its wire'
use mcp23008
find_bus
expect_file "/sys/bus/i2c/devices/i2c-$REPLY/name" mcp23008
transfer w3@0x20 3 0x12 0x34
expect_output '0x12 0x34 0x00 0x00' transfer w1@0x20 3 r4
expect_counter i2c_messages 3
expect_counter i2c_bytes 11
expect_counter i2c_longest_write 3
# Nine clocks a byte, and one for each start and stop.
expect_counter i2c_longest_ns $(((7 * 9 + 3) * 10000))
expect_counter i2c_busy_ns $(((11 * 9 + 5) * 10000))

it 'an adapter may be faster than it says'
use untold
transfer w1@0x27 0xff
expect_counter i2c_busy_ns $((20 * 2500))

it 'a byte that fails ends its message, and the chip has it only if the acknowledge was lost'
use mcp23008
fault all fail-byte 1
expect_error ENXIO transfer w3@0x20 3 1 2
fault all fail-byte 4
expect_error EIO transfer w3@0x20 3 3 4
expect_output '0x03 0x34' transfer w1@0x20 3 r2
fault all fail-ack 3
expect_error EIO transfer w3@0x20 3 5 6
expect_output '0x05 0x34' transfer w1@0x20 3 r2

it 'the count to a failure runs on across messages, and through reads'
fault all fail-byte 7
transfer w2@0x20 3 7
expect_error EIO transfer w1@0x20 3 r1
expect_output 0x07 transfer w1@0x20 3 r1

it 'an SMBus adapter does what it offers, and no more'
use block
i2c set 0x20 1 0x11 0x22 0x33 i
expect_output '0x11 0x22 0x33' i2c get 0x20 1 i 3
expect_refusal transfer w1@0x20 0
use word
i2c set 0x20 3 0x1234 w
expect_output 0x1234 i2c get 0x20 3 w
expect_output 0x34 i2c get 0x20 3
expect_refusal i2c set 0x20 1 0x11 0x22 0x33 i
use byte
i2c set 0x20 3 0x56
i2c set 0x20 3
expect_output 0x56 i2c get 0x20
expect_refusal i2c set 0x20 3 0x1234 w
expect_scan -q 0x08 0x77 20

it 'the count of an SMBus block write reaches the chip'
use word
i2c set 0x20 3 0x44 s
expect_output 0x4401 i2c get 0x20 3 w

it 'an adapter keeps to its quirks'
use quirky
transfer w3@0x20 3 1 2
expect_refusal transfer w4@0x20 3 1 2 3
expect_log 'adapter quirk: msg too long'
expect_refusal transfer w1@0x20 3 r1

it 'an adapter may claim to have sent an empty write, where nothing is connected'
use hdmi
expect_scan -q 0x3e 0x3f '3e 3f'
expect_counter i2c_messages 0
expect_scan -r 0x3e 0x3f ''

it 'another refuses an empty write, and has a name of its own'
use pi5
expect_refusal transfer w0@0x27
expect_log 'adapter quirk: no zero length'
find_bus
expect_file "/sys/bus/i2c/devices/i2c-$REPLY/name" 'Any name (1)'

it 'a bus can be slow, or fail messages by chance'
reset_counters
fault all stall 500
transfer w1@0x27 0xff
expect_counter i2c_busy_ns $((500000000 + 20 * 10000))
fault all flaky 1000 1
! capture transfer w1@0x27 0xff || complain 'the message should fail'

it "a PCA9554's register 3 is the direction, and its pointer stays"
use pca9554
expect_output '0xff 0xff' transfer w2@0x20 1 0x50 w1 0 r2
expect_output 0x5f transfer w2@0x20 3 0x0f w1 0 r1
expect_output 0xa0 transfer w2@0x20 2 0xff w1 0 r1
expect_output 0x0f transfer w1@0x20 7 r1

it "TI's PCF8574 ignores all bytes after the first"
use texas
transfer w2@0x27 0x00 0x08
expect_backlight 0
use untold
transfer w2@0x27 0x00 0x08
expect_backlight 100

it 'a scan finds a board once it is plugged in, and moves no pin'
use unplugged
expect_scan -q 0x08 0x77 ''
fault all silent 0
expect_scan -q 0x08 0x77 27
expect_scan -r 0x08 0x77 27
expect_counter strobes 0

it 'after 00 FF and then 00, a PCF8574 reads 00 and an MCP23008 reads FF'
use common
transfer w2@0x27 0x00 0xff w1 0x00
expect_output 0x00 transfer r1@0x27
forgive_breaches
use mcp23008
transfer w2@0x20 0x00 0xff w1 0x00
expect_output 0xff transfer r1@0x20

# While E is high the controller drives its data pins, with half of a blank.
it "a PCF8574's pin order and the polarity of its light can be read back"
for board in 'common 0x27 0xf3 0x27' 'lcm1602 0x2f 0xfb 0x2f' \
	'mjkdz 0xf2 0xf2 0xef' 'lcdxio 0xf2 0xf2 0xe2'; do
	read -r wiring all_high p2_low p4_low <<<"$board"
	use "$wiring"
	transfer w1@0x27 0x00
	fault all dip
	fault all instruction 0x80
	expect_output "$all_high" transfer w1@0x27 0xff r1
	expect_output "$p2_low" transfer w1@0x27 0xfb r1
	expect_output "$p4_low" transfer w1@0x27 0xef r1
	forgive_breaches
done

it "with pull-ups on GP0 to GP6, an MCP23008's light pin reads low"
for board in 'mcp23008 0x7f' 'wide-hk 0x3f' 'elecfreaks 0x7d'; do
	use "${board% *}"
	expect_output "${board#* }" transfer w2@0x20 0 0xff w2 6 0x7f w1 9 r1
	forgive_breaches
done

it 'an MCP23017 starts with its ports interleaved, and has one IOCON at two addresses'
use plate
transfer w3@0x20 0x06 0xa1 0xb1 w2 0x0b 0x02
expect_output '0xa1 0xb1 0x00 0x00 0x02 0x02' transfer w1@0x20 0x06 r6
expect_output '0x00 0xff 0xff' transfer w1@0x20 0x15 r3

it 'with SEQOP its pointer then goes to and fro between the ports'
transfer w2@0x20 0x0a 0x20
expect_output '0xb1 0xa1 0xb1' transfer w1@0x20 0x07 r3

it 'with BANK too, port B is at 10, and the pointer stays'
transfer w2@0x20 0x0a 0xa0
expect_output '0xa1 0xa1' transfer w1@0x20 0x03 r2
expect_output '0xb1 0xb1' transfer w1@0x20 0x13 r2
transfer w2@0x20 0x10 0x00
fault all instruction 0x28
fault all instruction 0x0c
transfer w6@0x20 0x19 0x84 0xa4 0x84 0xba 0x9a
expect_text K
expect_colour 0 0 255

it 'a zero written to 15 ends BANK, and so does a dip, which puts the light out'
transfer w2@0x20 0x15 0x00
expect_output '0xa1 0xb1' transfer w1@0x20 0x06 r2
transfer w2@0x20 0x0a 0xa0
fault all expander-dip
expect_output '0xff 0xff 0x00' transfer w1@0x20 0x00 r3
expect_colour 0 0 0
expect_pins 'RW 1 in'
