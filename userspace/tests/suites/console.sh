# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# console=ttyLCDN
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"

panel wide 40x4 alias=0
panel pack 20x4 board=common alias=1 unbound
panel other 16x2 alias=2
kernel_args console=ttyLCD0 console=ttyLCD1 console=tty0 printk.time=1 printk.devkmsg=on
on_host uml_build userspace/tests/tools/chatter
boot

CHATTER=/sys/module/lcdterm_chatter/parameters
adapter=("$PLATFORM/devices/pack"/i2c-[0-9]*)
insmod "$UML_BUILD/lcdterm-chatter.ko" bus="${adapter[0]##*-}"

# log LEVEL MESSAGE...
log() {
	local message

	for message in "${@:2}"; do
		printf '<%d>%s\n' "$1" "$message" >/dev/kmsg
	done
	sleep 0.3
}

# Consoles get the messages whose level is below this.
set_log_level() {
	echo "$1" >/proc/sys/kernel/printk
}

it 'the messages from before the module was loaded are shown, with no stamps'
unload_drivers
log 5 'first at boot' 'second at boot'
set_log_level 6
load lcdterm
sleep 1
use wide
expect_row 2 'first at boot'
expect_row 3 'second at boot'

it 'so are later errors, but not what is below the log level'
log 3 'disk on fire' '[drm] no monitor'
log 6 'of no interest'
expect_text 'first at boot' 'second at boot' 'disk on fire' '[drm] no monitor'
expect_log 'disk on fire'
expect_log 'no monitor'

it 'a panel that is not named shows none'
use other
expect_greeting

it 'it is not among the consoles that get a login prompt'
expect_file /sys/class/tty/console/active tty0
slurp /proc/consoles
[[ $REPLY = *ttyLCD0* ]] || complain "it is no console: $REPLY"

it 'a message has a row of its own, and does not disturb a sequence on the tty'
use wide
exec 3>"$TTY"
printf '\fprompt\e[4;' >&3
log 5 message
printf 3Hend >&3
tty-call drain >&3
exec 3>&-
expect_text prompt message '' '  end'

it 'controls in a message do nothing'
send '\f'
log 5 $'a\e[Ldb\fc\rd\e[2Je\x0eq' $'\xc2\x9b2J 21°'
expect_text 'a [Ldb c d [2Je q' '2J 21·'
expect_registers all display=1

it "a program's line drawing does not reach a message, and goes on after it"
for choice in '\e(0' '\e)0\x0e'; do
	send "\ec$choice"
	log 5 'plain quiet text'
	send q
	expect_row 0 'plain quiet text'
	expect_row 1 ·
done
send '\ec'

it 'a message from an interrupt, under a raw spinlock, is shown'
send '\f'
echo 2 >$CHATTER/interrupt_lines
sleep 0.3
expect_text 'interrupt line 1' 'interrupt line 2'

it 'of a flood only the last lines are sent'
reset_counters
echo 1000 >$CHATTER/interrupt_lines
sleep 0.3
expect_text 'interrupt line '{997..1000}
expect_counter data_writes -le 160

it 'a flood does not wait for the bus'
fresh pack
sleep 0.3
reset_counters
for ((i = 1; i <= 300; i++)); do
	echo "<5>line $i" >/dev/kmsg
done
expect_counter i2c_messages 0
sleep 0.3
expect_text 'line '{297..300}

it 'what the driver says of a failing bus is not shown, and causes no traffic'
set_attr repair_interval_ms 0
set_log_level 7
fault all silent 1
log 5 meanwhile
fault all silent 0
sleep 2
expect_log 'I/O error'
expect_log 'the panel is back'
expect_text 'line '{298..300} meanwhile
reset_counters
sleep 10
expect_no_traffic

it 'an adapter that logs each failure is tried once a second, and no more'
echo 1 >$CHATTER/period
log 5 'into the void'
sleep 5
echo 0 >$CHATTER/failures
sleep 10
slurp $CHATTER/failures
((REPLY >= 9 && REPLY <= 11)) || complain "it failed $REPLY times in 10 s"
echo 0 >$CHATTER/period
sleep 2
expect_attr status ok
expect_log 'I/O error'

it 'one that fails soon after each repair comes to rest'
reset_counters
set_attr repair 1
counter i2c_bytes
echo "$REPLY" >$CHATTER/period
echo 0 >$CHATTER/failures
for ((i = 0; i < 4; i++)); do
	log 5 "$(printf '%080d' 0 | tr 0 $i)"
done
sleep 2
slurp $CHATTER/failures
((REPLY > 0)) || complain 'it never failed'
reset_counters
sleep 10
expect_no_traffic
expect_attr status ok
echo 0 >$CHATTER/period
allow_log 'I/O error'
allow_log 'callbacks suppressed'

it 'an unbind shows what is waiting, and ends the console'
use wide
set_log_level 6
sleep 0.3
send '\f'
echo '<5>last words' >/dev/kmsg
unbind_panel
log 5 'too late'
expect_text 'last words'
slurp /proc/consoles
[[ $REPLY != *ttyLCD0* ]] || complain "$REPLY"

it 'none of this leaks memory'
unload_drivers
expect_no_leaks
