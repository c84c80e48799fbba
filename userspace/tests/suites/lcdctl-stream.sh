# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcdctl's text, bar, big and print on a pipe: progress lines, bad lines and a failing bus.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"
# shellcheck source=userspace/tests/lib/lcdctl.sh
. "${0%/*}/../lib/lcdctl.sh"
# shellcheck source=userspace/tests/lib/picture.sh
. "${0%/*}/../lib/picture.sh"

panel small 16x2 board=common
panel old 16x2 mainline
boot

mkfifo pipe

# follow ARG...: start lcdctl on the pipe, with a clear screen.
follow() {
	send '\f'
	lcdctl "$@" <pipe 2>errors &
	exec 3>pipe
}

# feed FORMAT [ARG...]: and give it time to draw.
feed() {
	# shellcheck disable=SC2059 # it is a format
	printf "$@" >&3
	sleep 1
}

# expect_end STATUS GLOB: when the pipe closes, and of all that it has said.
expect_end() {
	local status=0

	exec 3>&-
	wait $! || status=$?
	slurp errors
	# shellcheck disable=SC2053 # it is a pattern
	[[ $status = "$1" && $REPLY = $2 ]] ||
		complain "it should give $1 and say '$2', but gives $status and says:" "$REPLY"
}

it "text shows a progress line without waiting for the next"
choose small
follow text
feed '\rcopied 10%%'
expect_text 'copied 10%'
feed '\rcopied 60%%'
expect_text 'copied 60%'
feed '\r'
expect_text 'copied 60%'
feed 'done\r\nhalf a'
expect_text 'done'
expect_end 0 ''
expect_text 'half a'

it "so do bar and big, which judge it only when it is whole"
follow bar --min -50 --max 30
feed '\r-'
expect_picture
feed 25
expect_picture █████
expect_end 0 ''
follow big
feed '\r1'
feed '\r7'
expect_picture ▔▔█ '  █'
expect_end 0 ''

it "text follows dd"
follow text --width 16
{ echo one; sleep 2; echo two; sleep 9; } | dd of=/dev/null bs=4 status=progress 2>&3 &
sleep 4
expect_text '8 bytes copied,'
exec 3>&-
wait

for name in old small; do
	it "print cuts a progress line at the edge ($name)"
	choose $name
	follow print
	feed 'Backup\n\r10 MB of 90 MB, 4 MB/s'
	expect_text Backup '10 MB of 90 MB,'
	feed '\r20 MB of 90 MB, 4 MB/s'
	expect_text Backup '20 MB of 90 MB,'
	feed '\r90 MB of 90 MB, 4 MB/s\n'
	expect_end 0 ''
	expect_text Backup '90 MB of 90 MB,'
done

it "also one that ends in its carriage return, counting cells"
follow print
feed 'Backup\n\e\tﬁ 3456789abcdefgh\r'
expect_text Backup '^[ fi 3456789abc'
feed 'short\r'
expect_text Backup short
expect_end 0 ''

it "but a line that only looked like one still wraps"
follow print
feed '0123456789abcdefCRLF\r'
feed '\n'
expect_text 0123456789abcdef CRLF
feed '\r0123456789abcdefLFCR'
feed '\n'
expect_text 0123456789abcdef LFCR
expect_end 0 ''

it "each line has its own encoding"
follow text
feed '1°\n'
feed '2\260C\n'
expect_codes 0 0 32 df 43
feed '3°\n'
expect_codes 0 0 33 df 20
expect_end 0 '*line 2: not UTF-8, so read as Windows-1252*'

it "also for print"
follow print
feed '1°\n2\260 '
feed '\r3°'
expect_codes 0 0 31 df 20
expect_codes 1 0 33 df 20
expect_end 0 '*line 2: not UTF-8, so read as Windows-1252*'

it "unless --encoding names one"
for command in text big; do
	follow "$command" --encoding cp437
	feed '\370\n'
	expect_end 0 ''
	[ "$command" = text ] && row=0 || row=1
	expect_codes "$row" 0 df 20
done

it "a bad byte is named and fails the command, but the stream goes on"
follow text
feed '°\260\n'
expect_codes 0 0 df 3f 20
feed 'next\n'
expect_text next
expect_end 1 '*line 1: byte 0xB0 is not UTF-8*'

it "so it is with a line that charlcd mode cannot show"
choose old
follow text
feed 'one\nCafé\n'
expect_text one
feed 'two\n'
expect_text two
expect_end 1 "*line 2: *cannot show 'é'*"
follow print
feed 'one\nCafé au lait\ntwo'
expect_text one two
expect_end 1 "*cannot show 'é' (standard input, line 2)*"

while IFS='|' read -r -u 4 command picture; do
	it "$command outlives a byte that is not acknowledged, even in the last line"
	choose small
	follow "$command"
	fault all fail-byte 3
	feed '1\r'
	feed '70\r'
	fault all fail-byte 3
	printf '75\r' >&3
	expect_end 0 ''
	IFS=, read -ra rows <<<"$picture"
	expect_picture "${rows[@]}"
	allow_log 'I/O error'
	[ "$REPLY" -gt 0 ] || complain 'the bus never failed'

	it "$command outlives an outage"
	follow "$command"
	fault all silent 1
	feed '1\r'
	feed '2\r'
	feed '75\r'
	fault all silent 0
	[ "$command" = print ] && said='' || said="lcdctl: lcd? does not answer*see 'dmesg'"
	expect_end 0 "$said"
	[[ $REPLY != *$'\n'* ]] || complain 'it is reported more than once'
	expect_picture "${rows[@]}"
	allow_log 'I/O error'
done 4<<END
text|75
bar|████████████
big|▔▔█ █==,  █ ▂▂█
print|75
END

it "a bus that still fails at the end fails the command"
follow bar
fault all silent 1
feed '50\n'
expect_end 1 '*does not answer*'
fault all silent 0
sleep 2
allow_log 'I/O error'
