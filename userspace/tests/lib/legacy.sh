# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Running a program that drives a board itself. At each pause it prints "paused", and reads a line.
# Source it after testing/sim/suite.sh and lcdctl.sh.

copy_layer() {
	cp "$BUILD/lcdctl-native/lcdterm-preload.so" "$PREPARED/bin"
}

on_host copy_layer

# pair NAME SIZE OPTION...: the panel NAME, and NAME-bare with no driver.
pair() {
	panel "$@"
	panel "$1-bare" "${@:2}" disabled
}

begin_program() {
	rm -f to-program from-program
	mkfifo to-program from-program
	"$@" <to-program >from-program &
	program=$!
	exec {to_program}>to-program {from_program}<from-program
}

# False once the program has ended.
await_pause() {
	read -r REPLY <&"$from_program" || return
	expect_equal paused "$REPLY"
	sleep 0.5
}

resume() {
	echo >&"$to_program"
}

end_program() {
	exec {to_program}>&-
	wait "$program"
	exec {from_program}<&-
	sleep 0.5
}

# All that an eye could see of the current panel. A glyph counts by its dots, not by its code.
look() {
	local rows row column codes

	mapfile -t rows <"$SIM/glass"
	for row in "${!rows[@]}"; do
		read -ra codes <<<"${rows[row]}"
		for column in "${!codes[@]}"; do
			REPLY=${codes[column]}
			[[ $REPLY != 0? ]] || glyph_at "$row" "$column"
			printf '%s,' "$REPLY"
		done
		echo
	done
	cat "$SIM/cursor" "$SIM/light"
}

# record FILE COMMAND...: the word BUS stands for the current panel's bus, or 1.
record() {
	local bus=1 word words=()

	find_bus
	[[ $REPLY = *[!0-9]* ]] || bus=$REPLY
	for word in "${@:2}"; do
		[ "$word" != BUS ] || word=$bus
		words+=("$word")
	done
	begin_program "${words[@]}"
	while await_pause; do
		look
		resume
	done >"$1"
	end_program
}

# compare NAME COMMAND...: on NAME-bare, and then under lcdctl legacy on NAME, or on $ON.
compare() {
	use "$1-bare"
	fault all power-cycle
	sleep 0.1
	record bare "${@:2}"
	# Those are the program's own.
	forgive_breaches

	choose "${ON:-$1}"
	record ours lcdctl legacy "${@:2}"
	[ -s bare ] || complain 'the program never paused'
	expect_output '' diff bare ours
}
