# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Boards on a bus that fails messages by chance, where short messages make for many.
# shellcheck source=userspace/tests/lib/boards.sh
. "${0%/*}/../lib/boards.sh"

short='sim:lcdterm,max-write-len = <2>'
panel mcp23008 20x4 board=mcp23008 "$short"
panel pcf8574 20x4 board=common "$short"
panel plate 20x4 board=plate 'sim:lcdterm,smbus = "word"'
boot

for check in 'mcp23008 60' 'pcf8574 15' 'plate 15'; do
	read -r name rounds <<<"$check"
	it "with 1 message in 200 failing, each of $rounds frames is right in 2 s ($name)"
	quiet "$name"
	fault all flaky 5 1
	for ((round = 0; round < rounds; round++)); do
		rows=("${ROWS[@]:round % 4}" "${ROWS[@]:0:round % 4}")
		printf '\e[H%s\n%s\n%s\n%s' "${rows[@]}" >"$LCD"
		sleep 2
		expect_text "${rows[@]}"
		stop_at_complaint "in round $round" || break
	done
	fault all flaky 0 0
	forgive_breaches
	allow_outage_log
done
