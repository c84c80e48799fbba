# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What udev finds when it hears of a panel.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"

panel wide 40x4 unbound
boot

it 'the attributes exist before udev hears of the device'
at-uevent lcdterm >found &
sleep 0.1
bind_panel
wait $!
names=("$SYS"/*)
printf -v all '%s\n' "${names[@]##*/}"
[[ $all = *cgram7*line3*status* ]] || complain "there are only these: $all"
expect_file found "${all%$'\n'}"
