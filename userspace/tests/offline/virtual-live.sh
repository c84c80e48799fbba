# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcdctl virtual on a terminal, which is a tmux of this test's own.
# shellcheck source=userspace/tests/offline/lib.sh
. "${0%/*}/lib.sh"

need_packages tmux
export LC_ALL=C.UTF-8

terminal() {
	tmux -u -f /dev/null -S "$scratch/tmux" "$@"
}

enter() {
	terminal send-keys -l "$1"
	terminal send-keys Enter
}

# shows FIRST LAST TEXT [OPTION]: those lines of the terminal, from 0, hold TEXT.
shows() {
	[[ $(terminal capture-pane -p -S "$1" -E "$2" "${@:4}") == *"$3"* ]]
}

# expect SENTENCE FIRST LAST TEXT [OPTION]
expect() {
	if await shows "${@:2}" 2>/dev/null; then
		pass "$1"
	else
		fail "$1" "$(terminal capture-pane -p)"
	fi
}

trap 'terminal kill-server; rm -r "$scratch"' EXIT
terminal new-session -d -x 80 -y 24 "PS1='outer> ' sh"
terminal set status off
enter "stty -g >before; PS1='inner> ' SHELL=sh lcdctl virtual 8x1; echo status \$?; stty -g >after"
expect "the shell starts below the picture" 5 5 'inner>'

enter 'echo T >/dev/lcd0'
letter=$' ▄▄▄▄▄\n   █\n   █\n   █'
expect "the picture has each dot" 0 5 "$letter"
enter 'stty size'
expect "the command has the rest of the terminal" 6 23 '19 80'
enter 'seq 100; clear; tput cup 1 0; tput ed; echo cleared'
expect "its lines count from its own first" 6 6 cleared
expect "and neither scrolling nor clearing harms the picture" 0 5 "$letter"
enter 'lcdctl light off'
expect "the light shows" 0 0 '48;5;101' -e
enter 'clear; lcdctl light on; lcdctl set blink=1 position="0 0"'
expect "a block blinks" 1 1 █████
expect "and gives the letter back" 0 5 "$letter"

# With no terminal of its own, it can have the keys only from the panel.
enter 'lcdctl set blink=0; setsid lcdctl menu a b c </dev/null >chosen 2>&1 &'
enter "until [ \$(lcdctl get listening) = 1 ]; do sleep 0.01; done; echo list''ens"
expect "a line can still be entered beside a program that listens" 5 23 listens
terminal send-keys Down Down Up Enter
await test -s chosen || true
same "the arrows and Enter are its buttons" b "$(<chosen)"

terminal resize-window -x 30 -y 20
expect "a narrow terminal gets smaller dots" 0 0 ⠐⢲⠒
terminal resize-window -x 20 -y 20
expect "and a narrower one gets the text" 0 0 T
terminal resize-window -x 80 -y 24
expect "a wide one gets the large dots back" 0 5 "$letter"

enter 'exit 5'
expect "the picture stays, above the command's status" 5 23 'status 5'
await test -s after
same "the terminal has its modes back" "$(<before)" "$(<after)"
enter 'clear; seq 100 130'
expect "and all of its lines" 0 0 108
all_passed
