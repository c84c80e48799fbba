# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Two like panels on hit,hd44780 nodes: NAME under lcdterm, and NAME-theirs under the
# in-tree driver, which can have one panel at a time.

# shellcheck source=userspace/tests/lib/terminal.sh
. "${BASH_SOURCE[0]%/*}/terminal.sh"

twin=

# twins NAME COLUMNSxROWS [OPTION...]
twins() {
	panel "$@" mainline
	panel "$1-theirs" "${@:2}" mainline unbound 'sim:lcdterm,oscillator-hz = <270000>'
}

# fresh_twins NAME: both at their start.
fresh_twins() {
	if [ -n "$twin" ]; then
		use "$twin-theirs"
		unbind_panel
	fi
	twin=$1
	use "$twin-theirs"
	fault all dip
	sleep 0.1
	bind_panel hd44780
	fresh "$twin"
}

# theirs COMMAND...: on the in-tree driver's panel.
theirs() {
	use "$twin-theirs"
	"$@"
	use "$twin"
}

both() {
	theirs "$@"
	"$@"
}
