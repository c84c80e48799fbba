# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Test cases, the kernel's log, and the expectations that know nothing of panels.

# shellcheck source=userspace/tests/lib/tree.sh
. "${BASH_SOURCE[0]%/*}/tree.sh"

enable -f "$UML_BUILD/builtins.so" fsync take_kernel_log buffer_stdout
enable -f /usr/lib/bash/sleep sleep
buffer_stdout

# In a file, so that a subshell can complain too.
COMPLAINTS=/run/.complaints
CAPTURED=/run/.captured
case_title='the machine starts' case_log=() case_begun='' PANEL=
declare -A used_panels=()

declare -A error_texts=(
	[EACCES]='Permission denied' [EAGAIN]='Resource temporarily unavailable'
	[EBADF]='Bad file descriptor' [EBUSY]='Device or resource busy' [EFAULT]='Bad address'
	[EFBIG]='File too large' [ENOSPC]='No space left on device'
	[EINTR]='Interrupted system call' [EINVAL]='Invalid argument' [EIO]='Input/output error'
	[ENODEV]='No such device' [ENOENT]='No such file or directory'
	[ENOMEM]='Cannot allocate memory' [ENOTTY]='Inappropriate ioctl for device'
	[ENXIO]='No such device or address' [EOPNOTSUPP]='Operation not supported'
	[EPERM]='Operation not permitted' [ESPIPE]='Illegal seek' [ETIMEDOUT]='Connection timed out'
)

needs() { :; }
kernel_args() { :; }
on_host() { :; }

# Name the suite's own lines, from the innermost outwards.
complain() {
	local i where=

	for ((i = 1; i < ${#BASH_SOURCE[@]}; i++)); do
		[ "${BASH_SOURCE[i]}" != "$0" ] || where+=" ${BASH_LINENO[i - 1]}"
	done
	printf '%s\n' "${0##*/}, line$where: $1" "${@:2}" >>$COMPLAINTS
}

stop_at_complaint() {
	[ -s $COMPLAINTS ] || return 0
	echo "That was $1." >>$COMPLAINTS
	return 1
}

slurp() {
	REPLY=
	# At the end of a file read gives 1, as it does for an error; but then it says why.
	{ IFS= read -rd '' <"$1" || true; } 2>>$COMPLAINTS
	REPLY=${REPLY%$'\n'}
}

capture() {
	local status=0

	"$@" >$CAPTURED 2>&1 || status=$?
	slurp $CAPTURED
	return $status
}

expect_equal() {
	[ "$1" != "$2" ] || return 0
	complain "${3:-the value} should be" "  |${1//$'\n'/$'|\n  |'}|" \
		'but is' "  |${2//$'\n'/$'|\n  |'}|"
}

expect_file() {
	slurp "$1"
	expect_equal "$2" "$REPLY" "$1"
}

expect_output() {
	capture "${@:2}" || complain "'${*:2}' gave status $?"
	expect_equal "$1" "$REPLY" "the output of '${*:2}'"
}

expect_error() {
	if capture "${@:2}"; then
		complain "'${*:2}' should fail with $1, but succeeds"
	elif [[ $REPLY$'\n' != *"${error_texts[$1]}"$'\n'* ]]; then
		complain "'${*:2}' should fail with $1, but says: $REPLY"
	fi
}

gather_log() {
	local -
	local IFS=$'\n'

	set -f
	take_kernel_log
	# shellcheck disable=SC2206 # an element for each line
	case_log+=($REPLY)
}

allow_log() {
	local i count=0

	gather_log
	for i in "${!case_log[@]}"; do
		[[ ${case_log[i]} = *$1* ]] || continue
		unset 'case_log[i]'
		count=$((count + 1))
	done
	REPLY=$count
}

expect_log() {
	allow_log "$1"
	[ "$REPLY" = "${2:-1}" ] ||
		complain "the kernel should log '$1' ${2:-1} times, not $REPLY" "${case_log[@]}"
}

expect_no_leaks() {
	# kmemleak spares young objects, and those that changed since its last scan.
	sleep 6
	echo scan >/sys/kernel/debug/kmemleak
	echo scan >/sys/kernel/debug/kmemleak
	# Linux 6.1 suspects its own device tree, which it made before any module was loaded.
	# shellcheck disable=SC2016 # awk expands these
	expect_output '' awk '/^unreferenced/ { object = $0; getline; $0 = object "\n" $0
		at_boot = /comm "swapper", pid 1,/ } !at_boot' /sys/kernel/debug/kmemleak
}

check_log() {
	local line

	allow_log 'module taints kernel'
	# Every simulator has the same line names, and a backlight needs no supply.
	allow_log 'name collision for GPIO name'
	allow_log 'pwm-backlight *dummy'
	for line in "${case_log[@]}"; do
		[[ $line != '<'[0-4]'>'* ]] || echo "the kernel says: $line" >>$COMPLAINTS
	done
	case_log=()
}

end_case() {
	local lines

	check_breaches "${!used_panels[@]}"
	check_log
	if [ -s $COMPLAINTS ]; then
		mapfile -t -n 60 lines <$COMPLAINTS
		: >$COMPLAINTS
		echo "not ok $SUITE: $case_title"
		printf '# %s\n' "${lines[@]}"
	elif [ -n "$case_begun" ]; then
		echo "ok $SUITE: $case_title"
	fi
}

it() {
	end_case
	case_title=$1 case_begun=1 used_panels=()
	[ -z "$PANEL" ] || used_panels[$PANEL]=1
}

end_suite() {
	local status=$? name

	[ $status = 0 ] || complain "the suite stopped here, with status $status"
	for name in "${tree_panels[@]}"; do
		used_panels[$name]=1
	done
	end_case
	exit $status
}

begin_suite() {
	# What the kernel said as it booted is not about us.
	take_kernel_log
	set -o errtrace -o pipefail
	trap 'complain "status $? from: $BASH_COMMAND"' ERR
	trap end_suite EXIT
}
