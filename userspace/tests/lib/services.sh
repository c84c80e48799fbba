# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For a service that runs twice: on a panel, as our drop-in starts it, and on that panel's twin,
# a bare board that it drives itself. Source it in place of lib.sh.

# shellcheck source=testing/sim/suite.sh
. "${BASH_SOURCE[0]%/*}/../../../testing/sim/suite.sh"
# shellcheck source=userspace/tests/lib/lcdctl.sh
. "${BASH_SOURCE[0]%/*}/lcdctl.sh"
# shellcheck source=userspace/tests/lib/legacy.sh
. "${BASH_SOURCE[0]%/*}/legacy.sh"

# twin NAME SIZE OPTION...: that of the panel NAME. Its controller is a quick one, as not every
# program waits long enough for the slowest.
twin() {
	panel "$1-bare" "${@:2}" disabled 'sim:lcdterm,oscillator-hz = <2000000>'
}

# The device of the current panel's twin, in $REPLY.
find_twin() {
	PANEL=$PANEL-bare find_bus
	REPLY=/dev/i2c-$REPLY
}

# start_service DROP-IN: as systemd would on the current panel, with this directory as /etc.
start_service() {
	local environment command

	sed -e "s|/dev/lcd0|$LCD|" -e 's|/etc/||' "$1" >drop-in
	mapfile -t environment < <(sed -n 's/^Environment=//p' drop-in)
	read -ra command < <(sed -n 's/^ExecStart=\(.\)/\1/p' drop-in)
	env "${environment[@]}" "${command[@]}" >service.log 2>&1 &
	service_pid=$!
}

start_twin() {
	"$@" >twin.log 2>&1 &
	twin_pid=$!
}

stop_both() {
	kill "$service_pid" "$twin_pid"
	wait "$service_pid" || complain "the service ended with $?:" "$(<service.log)"
	wait "$twin_pid"
	sleep 1
	# Those of the twin are the program's own.
	echo 0 >"${SIM%/*}/$PANEL-bare/counters"
}

# expect_like_twin WHAT: in all the columns that the twin has.
expect_like_twin() {
	local name=$PANEL columns

	use "$name-bare"
	columns=$WIDTH
	look >bare
	grep -qv '^\(20,\)*$' <(head -n "$HEIGHT" bare) || complain "$PANEL is blank, and not $1"
	use "$name"
	look >ours
	expect_equal "$(cut -d , -f "1-$columns" bare)" "$(cut -d , -f "1-$columns" ours)" "$1 on $name"
}
