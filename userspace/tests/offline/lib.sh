# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What lcdctl does without a panel. Nothing here opens a device, so it is safe on a machine
# that has one. "make test SUITE='lcdctl NAME'" runs NAME.sh in an empty folder, on an lcdctl
# that is built with sanitizers.
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../../scripts/lib.sh"
# shellcheck source=testing/lib/check.sh
. "$TOP/testing/lib/check.sh"

scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cd "$scratch"

# outcome COMMAND...: both of its outputs, and its exit status.
outcome() {
	local code=0

	"$@" 2>&1 || code=$?
	echo "[$code]"
}

# refuses SENTENCE STATUS MESSAGE ARG...: lcdctl fails so, and prints nothing else.
refuses() {
	local sentence=$1 code=$2 message=$3 result

	shift 3
	result=$(outcome lcdctl "$@")
	[[ $result != "lcdctl: "*"$message"*"[$code]" ]] || result="$message [$code]"
	same "$sentence" "$message [$code]" "$result"
}

# save FILE BYTES [ENCODING]: BYTES has printf's escapes, and is UTF-8 if ENCODING is given.
save() {
	printf '%b' "$2" | if [ $# = 3 ]; then iconv -f UTF-8 -t "$3"; else cat; fi >"$1"
}

# trickle FILE: a byte at a time, as a slow pipe would give it.
trickle() {
	local byte

	for byte in $(od -An -v -tx1 "$1"); do
		printf '%b' "\\x$byte"
		sleep 0.01
	done
}

# on_panel SIZE SCRIPT [ARG...]: run bash's SCRIPT with a virtual panel. Prints both of its
# outputs, its status in brackets unless that is 0, and the last screen without trailing blanks.
# In SCRIPT, "lcdctl set press=down" presses a button, even before anything listens, and
# "await COMMAND..." repeats the command until it succeeds, as in: await grep -q hi /dev/lcd0
on_panel() {
	local code=0 screen

	screen=$(mktemp -p "$scratch" --suffix .txt)
	timeout 60 lcdctl virtual "$1" --screenshot "$screen" \
		bash -c "exec >&3 2>&3 3>&-; $(declare -f await); $2" bash "${@:3}" 3>&1 >/dev/null ||
		code=$?
	[ $code = 0 ] || echo "[$code]"
	sed 's/ *$//' "$screen"
}

await() {
	local tries

	for ((tries = 0; tries < 1000; tries++)); do
		! "$@" || return 0
		sleep 0.01
	done
	echo "gave up waiting for: $*" >&2
	return 1
}
