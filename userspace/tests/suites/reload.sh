# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Loading and unloading the module, over and over.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"

panel small 8x1
boot

it 'the module loads, shows text and unloads 200 times'
rmmod lcdterm
reload "$UML_BUILD/lcdterm.ko" lcdterm "$LCD" 200
expect_text 'turn 200'

it 'nothing of it is left behind, or left running'
reset_counters
sleep 31
expect_counter gpio_calls 0
for path in "$LCD" /sys/class/lcdterm /sys/kernel/debug/lcdterm; do
	[ ! -e "$path" ] || complain "$path is still there"
done
slurp /proc/devices
[[ $REPLY != *lcdterm* ]] || complain 'its device numbers are still taken'

it 'no memory has leaked'
expect_no_leaks
