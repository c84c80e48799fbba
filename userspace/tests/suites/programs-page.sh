# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The examples and the warnings of docs/programs.md. Its sh blocks are run by docs.sh.
# shellcheck source=userspace/tests/lib/programs.sh
. "${0%/*}/../lib/programs.sh"
# shellcheck source=testing/lib/example.sh
. "$TOP/testing/lib/example.sh"

build_example() {
	example c | "${UML_CC[@]}" -x c -o "$PREPARED/bin/degrees" -
}

panel wide 40x4 alias=0
needs python3 nodejs procps
on_host build_example
boot
gather_entropy

it "the Python example shows the time, each second"
example python >example.py
date -s 12:47:00.2 >/dev/null
start python3 -S example.py
expect_text 12:47:00 '21.5 ·C'
expect_codes 1 5 df
sleep 1
expect_row 0 12:47:01
stop

it "the C example shows its text"
fresh wide
start degrees
finish
expect_text '21.5 ·C'

it "the Node example writes to the device and to a row"
fresh wide
example js >example.js
start node example.js
finish
expect_text '21.5 ·C' 'door open'

it "Python keeps from /dev/lcd0 what is not flushed, and chr(223) is no degree sign"
fresh wide
start python3 -Sc 'import time
with open("/dev/lcd0", "w") as lcd: print(chr(223), file=lcd); time.sleep(1)'
expect_greeting
finish
expect_codes 0 0 e2

it "unbuffered Python's print blanks a row of sysfs"
set_attr line0 before
python3 -Suc 'print("after")' >"$SYS/line0"
settle
expect_text

it "the service's command shows the host's name"
fresh wide
hostname pi
example ini >address.service
start_unit address.service
expect_text pi
stop
