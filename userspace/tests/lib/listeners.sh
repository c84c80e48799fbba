# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For the suites on commands that wait for keys. Source it in place of lib.sh.

# shellcheck source=userspace/tests/lib.sh
. "${BASH_SOURCE[0]%/*}/../lib.sh"
# shellcheck source=userspace/tests/lib/lcdctl.sh
. "${BASH_SOURCE[0]%/*}/lcdctl.sh"
# shellcheck source=userspace/tests/lib/keys.sh
. "${BASH_SOURCE[0]%/*}/keys.sh"

declare -A pids=()

# start NAME COMMAND...: in the background, with both its outputs in the file NAME.
start() {
	: >"$1"
	"${@:2}" >>"$1" 2>&1 <&0 &
	pids[$1]=$!
	sleep 0.5
}

# expect_heard NAME [LINE...]: what it has printed since the last time.
expect_heard() {
	local IFS=$'\n'

	expect_file "$1" "${*:2}"
	: >"$1"
}

# expect_end NAME STATUS [LINE...]
expect_end() {
	local status=0

	sleep 0.3
	if kill -0 "${pids[$1]}" 2>/dev/null; then
		complain "$1 should have ended"
		kill -KILL "${pids[$1]}"
	fi
	wait "${pids[$1]}" 2>/dev/null || status=$?
	expect_equal "$2" $status "the status of $1"
	expect_heard "$1" "${@:3}"
}

stop() {
	kill "${pids[$1]}"
	expect_end "$1" 143
}

wakeups() {
	# shellcheck disable=SC2016 # awk expands these
	capture awk '/ctxt_switches/ { sum += $2 } END { print sum }' /proc/"${pids[$1]}"/task/*/status
}

# expect_asleep NAME: for a minute, none of its threads runs and the panel is sent nothing.
expect_asleep() {
	local before

	set_attr repair_interval_ms 0
	settle
	wakeups "$1"
	before=$REPLY
	reset_counters
	sleep 60
	expect_no_traffic
	wakeups "$1"
	expect_equal "$before" "$REPLY" "how often $1 has run"
}
