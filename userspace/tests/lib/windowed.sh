# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For the suites of the commands that have windows. Source it in place of lib.sh.

# shellcheck source=userspace/tests/lib/programs.sh
. "${BASH_SOURCE[0]%/*}/programs.sh"
# shellcheck source=userspace/tests/lib/lcdctl.sh
. "${BASH_SOURCE[0]%/*}/lcdctl.sh"
# shellcheck source=userspace/tests/lib/picture.sh
. "${BASH_SOURCE[0]%/*}/picture.sh"

# begin SENTENCE [PANEL]: with text on the screen beneath.
begin() {
	it "$1"
	choose "${2:-small}"
	send 'beneath\nall windows'
	reset_counters
}

expect_uncovered() {
	sleep 0.1
	expect_text beneath 'all windows'
}

# launch COMMAND...: leave it running as $program, with what it says in the file "said".
launch() {
	"$@" >said 2>&1 </dev/null &
	program=$!
	sleep 0.5
}

# expect_processes COUNT: of lcdctl, but for those that are dead.
expect_processes() {
	local stat line count=0

	for stat in /proc/[0-9]*/stat; do
		read -r line 2>/dev/null <"$stat" || continue
		[[ $line != *' (lcdctl) '[!Z]* ]] || count=$((count + 1))
	done
	expect_equal "$1" $count 'the number of lcdctl processes'
}

# take_windows COUNT: out of sight, until free_windows.
take_windows() {
	local fd

	taken=()
	while ((${#taken[@]} < $1)); do
		exec {fd}>"$LCD"
		printf '\e[>99;1;1;1w' >&$fd
		taken+=("$fd")
	done
}

free_windows() {
	local fd

	for fd in "${taken[@]}"; do
		exec {fd}>&-
	done
}
