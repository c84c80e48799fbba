# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Reading the controllers: the busy flag, their presence, and debugfs.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"

panel four 20x4 reads
panel eight 20x4 reads bus=8
panel wide 40x4 reads
panel wide8 40x4 reads bus=8
panel pack 16x2 reads backpack=common
panel deaf 20x4 rw
panel deaf-pack 16x2 backpack=common
boot

SILENT='the panel does not respond'

# The microseconds from the Clear of a fresh start to the next instruction.
time_clear() {
	unbind_panel
	reset_counters
	bind_panel
	slurp "$SIM/log"
	[[ $REPLY =~ ([0-9]+)\ .\ instruction\ [^\ ]+\ 01$'\n'([0-9]+)\ 1 ]]
	REPLY=$(((BASH_REMATCH[2] - BASH_REMATCH[1]) / 1000))
}

# expect_clear_takes LEAST MOST
expect_clear_takes() {
	time_clear
	((REPLY >= $1 && REPLY <= $2)) || complain "Clear is given $REPLY us, not $1 to $2"
}

# The simulator lists all 128 addresses, and the driver the 80 that exist.
expect_true_readback() {
	local lines line ddram='' addresses=''

	mapfile -t lines <"$SIM/ddram"
	for line in "${lines[@]}"; do
		ddram+=$'\n'${line:0:40 * 3}${line:0x40 * 3:40 * 3 - 1}
	done
	mapfile -t lines <"$SIM/registers"
	for line in "${lines[@]#*address=}"; do
		addresses+=$'\n'${line%% *}
	done
	slurp "$SIM/cgram"
	expect_file "$DEBUG/cgram" "$REPLY"
	expect_file "$DEBUG/ddram" "${ddram#$'\n'}"
	expect_file "$DEBUG/address" "${addresses#$'\n'}"
}

# lose_and_regain NAME WHICH: the absent controllers come back as if plugged in anew.
lose_and_regain() {
	fresh "$1"
	set_attr repair_interval_ms 0
	fault "$2" absent 1
	expect_error EIO send 'top\e[%dHbottom' "$HEIGHT"
	expect_attr status no-response
	sleep 3
	expect_attr status no-response
	expect_log "$SILENT"

	fault "$2" dip
	fault "$2" absent 0
	sleep 2
	forgive_breaches
	expect_attr status ok
	expect_row 0 top
	expect_row $((HEIGHT - 1)) bottom
}

it 'without reads, Clear is given the 6.2 ms of the slowest clone'
use deaf
expect_clear_takes 6200 6300

for name in four eight wide; do
	it "the busy flag ends that wait when the controller is done ($name)"
	use $name
	expect_clear_takes 2170 2500
	echo 350000 >"$SIM/oscillator_hz"
	expect_clear_takes 1180 1500
	echo 190000 >"$SIM/oscillator_hz"
done

it 'and waits for a clone that is slow'
use four
fault all slow-clear 1
expect_clear_takes 6200 6300
expect_text 'lcd0 20x4'

for name in four eight wide; do
	for stuck in high low; do
		it "with DB7 stuck $stuck, timing takes over ($name)"
		fresh $name
		fault all db7-$stuck 1
		expect_clear_takes 6200 6300
		send 'still\nworks'
		set_attr repair 1
		expect_text still works
		expect_attr status ok
	done
done

for name in four eight wide wide8 pack; do
	it "debugfs shows what the controllers hold, and leaves the cursor in place ($name)"
	fresh $name
	send 'caf\303\251\e[%d;3Hlast\b\e[?25h' "$HEIGHT"
	# What the driver never sent, it can only have read.
	fault 1 ddram 0x40 0xa5
	fault all cgram 63 0x15
	expect_true_readback
	expect_cursor "$((HEIGHT - 1)) 5 underline"
	send 'T!'
	expect_codes $((HEIGHT - 1)) 2 6c 61 73 54 21
done

for name in four eight pack; do
	it "an absent panel is no-response, and gets its text unasked when it is back ($name)"
	lose_and_regain $name all
done

for half in 1 2; do
	it "so does half $half of a 40x4"
	lose_and_regain wide $half
done

it 'the other half works meanwhile'
fresh wide
fault 1 absent 1
expect_error EIO send '\e[4Hbottom'
expect_row 3 bottom
expect_log "$SILENT"

it 'a panel that is absent from the start binds, and status wakes poll() when it comes'
fresh four
unbind_panel
fault all absent 1
bind_panel
expect_log "$SILENT"
expect_error EIO cat "$DEBUG/ddram"
await-change "$SYS/status" 1 >changes &
sleep 0.1
fault all dip
fault all absent 0
wait $!
expect_file changes $'no-response\nok'
expect_text 'lcd0 20x4'

for name in deaf deaf-pack; do
	it "without sitronix,read-enable, R/W never goes high ($name)"
	use $name
	reset_counters
	unbind_panel
	bind_panel
	send '\fone\e[LI\ftwo'
	set_attr repair 1
	expect_text two
	expect_counter rw_high 0
	[ ! -e "$DEBUG/ddram" ] || complain 'debugfs offers to read it'
done
