# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Who may write to a panel.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"

panel small 16x2 reads
boot

# Prints the name of each file that it is refused with EACCES.
# shellcheck disable=SC2016 # for the inner shell
TRY_ALL='for file; do
	{ echo 1 >"$file"; } 2>said
	read -r <said
	[[ $REPLY != *"Permission denied" ]] || echo "$file"
done'

as_nobody() {
	setpriv --reuid=65534 --regid=65534 --clear-groups "$@"
}

it 'an ordinary user can write to neither the device nor any attribute'
files=("$LCD")
for file in "$SYS"/*; do
	[ -d "$file" ] || files+=("$file")
done
((${#files[@]} > 25)) || complain "there are only these: ${files[*]}"
printf -v all '%s\n' "${files[@]}"
reset_counters
expect_output "${all%$'\n'}" as_nobody bash -c "$TRY_ALL" bash "${files[@]}"
settle
expect_counter gpio_calls 0
expect_text 'lcd0 16x2'

it 'nor make the driver read the controller'
expect_error EACCES as_nobody cat "$DEBUG/ddram"
expect_counter gpio_calls 0

it "a member of the device's group can write"
chgrp 65534 "$LCD" "$SYS/line1"
chmod g+w "$LCD" "$SYS/line1"
as_nobody bash -c "echo device >$LCD && echo attribute >$SYS/line1"
expect_text device attribute

it 'an attribute stays read-only or write-only, whatever its mode is changed to'
chmod a+rw "$SYS"/{rows,status,clear,repair}
expect_error EIO set_attr rows 1
expect_error EIO set_attr status ok
expect_error EIO cat "$SYS/clear"
expect_error EIO cat "$SYS/repair"
expect_text device attribute
