# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcdctl's bar, big and chart.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"
# shellcheck source=userspace/tests/lib/lcdctl.sh
. "${0%/*}/../lib/lcdctl.sh"
# shellcheck source=userspace/tests/lib/picture.sh
. "${0%/*}/../lib/picture.sh"

panel small 16x2
panel tall 20x4
panel wide 40x4
panel single 8x1
boot

# define_slots SLOT...: as a user's own glyphs.
define_slots() {
	local slot

	for slot; do
		set_attr "cgram$slot" '1 2 4 8 16 8 4 2'
	done
}

it "bars are exact to the pixel"
choose tall
lcdctl bar 1 12 23% 99
expect_picture ▏ ██▍ ████▌ ███████████████████▊

it "labels line up, and values beyond the range are clamped"
lcdctl bar --min 10 --max 40 -l CPU -l Disk -l '°C' 25 41 9 50%
expect_picture 'CPU  ███████▌' 'Disk ███████████████' '°C' '     ███████▌'

it "upright bars have eight steps a row"
choose small
lcdctl bar --vertical --max 16 {1..16}
expect_picture '        ▁▂▃▄▅▆▇█' ▁▂▃▄▅▆▇█████████

it "a bar leaves the text around it, and the cursor"
send '\f0123456789abcdef\nghijklmnopqrstuv\e[1;3H\e[?25h'
lcdctl bar --row 1 --column 4 --width 5 50
expect_picture 0123456789abcdef 'ghij██▌  pqrstuv'
expect_cursor '0 2 underline'

it "a bar in the last cell scrolls nothing"
lcdctl bar --row 1 --column 12 100
expect_picture 0123456789abcdef 'ghij██▌  pqr████'

it "a log that has filled the panel still scrolls after a bar"
send '\fone\ntwo\n'
lcdctl bar --row 1 --column 12 100
send 'three\n'
expect_picture 'two         ████' three

it "a bar is right whatever modes the terminal was left in"
choose tall
send 'top\n\nkeep this\e[2;3r\e[?6h\e[4h\e(0'
lcdctl bar --row 2 --width 4 -l q 100
expect_picture top '' 'q ██ this'

it "with no slot free, bar rounds the ends, says so, and keeps the user's glyphs"
choose small
define_slots {0..7}
expect_output "lcdctl: too few free glyph slots for exact bars; see 'lcdctl glyph --free'" \
	lcdctl bar --max 80 14 15
expect_picture ███ ███
expect_cgram 1 0x38 01 02 04 08 10 08 04 02

it "what does not fit is refused with the sizes, and nothing is drawn"
choose small
expect_refusal 'takes rows 0 to 2, and lcd* has only rows 0 to 1' lcdctl bar 1 2 3
expect_refusal 'the label leaves no room' lcdctl bar -l 'A very long label' 1
expect_refusal 'needs 20 columns, and there are 16' lcdctl big 12:34:56
expect_text "${LCD#/dev/} 16x2"
choose single
expect_refusal 'large digits need two rows' lcdctl big 1

it "big draws every digit four rows high, across both controllers"
choose wide
lcdctl big 0123456789
expect_picture \
	'█▀█ ▄█  ▀▀█ ▀▀█ █ █ █▀▀ █▀▀ ▀▀█ █▀█ █▀█' \
	'█ █  █  ▄▄█ ▄▄█ █▄█ █▄▄ █▄▄   █ █▄█ █▄█' \
	'█ █  █  █     █   █   █ █ █   █ █ █   █' \
	'█▄█ ▄█▄ █▄▄ ▄▄█   █ ▄▄█ █▄█   █ █▄█ ▄▄█'

it "and two rows high, with the signs, leaving the other rows"
lcdctl big --height 2 0123456789
lcdctl big --row 2 -- '-1.7,1:7°C'
expect_picture \
	'█▔█ ▔█  ==█ ==█ █▂█ █== █== ▔▔█ █=█ █=█' \
	'█▂█ ▂█▂ █▂▂ ▂▂█   █ ▂▂█ █▂█   █ █▂█ ▂▂█' \
	'▂▂▂ ▔█    ▔▔█   ▔█  • ▔▔█' \
	'    ▂█▂ .   █ , ▂█▂ •   █ °C'

it "a time with a word after it fits a 20x4"
choose tall
lcdctl big '11:47 PM'
expect_picture \
	'▄█  ▄█    █ █ ▀▀█' \
	' █   █  ● █▄█   █' \
	' █   █  ●   █   █' \
	'▄█▄ ▄█▄     █   █ PM'

it "a time with seconds fits a 20x4"
lcdctl big 07:41:09
expect_picture \
	'█▀█▀▀█ █ █▄█  █▀██▀█' \
	'█ █  █●█▄█ █ ●█ ██▄█' \
	'█ █  █●  █ █ ●█ █  █' \
	'█▄█  █   █▄█▄ █▄█▄▄█'

it "a blank in place of a colon does not move the digits, but one that pads is a digit wide"
lcdctl big '07 41 09'
expect_picture \
	'█▀█▀▀█ █ █▄█  █▀██▀█' \
	'█ █  █ █▄█ █  █ ██▄█' \
	'█ █  █   █ █  █ █  █' \
	'█▄█  █   █▄█▄ █▄█▄▄█'
lcdctl big --height 2 ' 7:41'
lcdctl big --row 2 ' 7 41'
expect_picture '    ▔▔█ • █▂█ ▔█' '      █ •   █ ▂█▂' '    ▔▔█   █▂█ ▔█' '      █     █ ▂█▂'
lcdctl big --height 2 '7 111'
lcdctl big --row 2 -- '-- --'
expect_picture '▔▔█     ▔█  ▔█  ▔█' '  █     ▂█▂ ▂█▂ ▂█▂' '▂▂▂ ▂▂▂   ▂▂▂ ▂▂▂'

it "big aligns within its columns, and wipes what was there"
lcdctl big --height 2 --align center 7
lcdctl big --row 2 --align right ' 7'
expect_picture '        ▔▔█' '          █' '                 ▔▔█' '                   █'

it "a time fits a 16x2, and the next one takes no more slots and only its changes"
choose small
define_slots 7
lcdctl big 11:47
reset_counters
lcdctl big 11:41
expect_picture '▔█  ▔█ •█▂█ ▔█' '▂█▂ ▂█▂•  █ ▂█▂'
expect_counter data_writes -le 6
expect_attr cgram3 ''
expect_cgram 1 0x38 01 02 04 08 10 08 04 02

it "big says when it is short of slots, or has nothing to enlarge"
choose tall
expect_output 'lcdctl: only digits and - : . , are drawn large' lcdctl big Hello
expect_text '' '' '' Hello
define_slots {0..5}
expect_refusal "too few free*lcdctl glyph --free" lcdctl big --height 2 1
expect_attr cgram7 ''
expect_output "lcdctl: too few free glyph slots for clean digits; see 'lcdctl glyph --free'" \
	lcdctl big 1

it "two-row digits hold no slot once they are gone"
choose small
lcdctl big 23:45
lcdctl clear
for slot in {0..7}; do
	expect_attr "cgram$slot" ''
done
send 'éèêàçùôî'
expect_picture '????????'

it "two-row digits take slots from letters, and give them back"
choose tall
send '\féèêàçùôî'
expect_output '' lcdctl big --row 2 1
expect_output '' lcdctl big --row 2 27
expect_picture 'eee?????' '' '==█ ▔▔█' '█▂▂   █'
lcdctl big --row 2 ''
expect_picture '????????'

it "two-row digits use the user's own strokes"
choose small
define_slots {0..4}
set_attr cgram5 '31 31 0 0 0 0 0 0'
set_attr cgram6 '0 0 0 0 0 0 31 31'
set_attr cgram7 '31 31 0 0 0 0 31 31'
expect_output '' lcdctl big 27
expect_picture '==█ ▔▔█' '█▂▂   █'

it "bar and four-row digits say when letters have the slots, and only then"
letters='show fewer characters that the ROM lacks, such as accented letters'
choose tall
send '\féèêàçùôî\n'
expect_output "lcdctl: too few free glyph slots for exact bars; $letters" lcdctl bar --row 1 3
expect_output '' lcdctl bar --row 1 5
expect_output "lcdctl: too few free glyph slots for clean digits; $letters" lcdctl big --column 9 7
send '\féèêàçùô\n'
expect_output '' lcdctl bar --row 1 3
expect_picture '???????' ▌

it "the halves of a 40x4 have their own slots"
choose wide
send '\féèêàçùôî\n'
expect_output '' lcdctl bar --row 2 --width 20 3
expect_picture '????????' '' ▌

for command in 'text -r 1 A' 'bar -r 1 --width 1 100' 'big -c 12 7'; do
	it "another program's saved cursor and insert mode outlast '$command'"
	choose small
	send '\fabcd\e[1;3H\e7\e[1;1H\e[4h'
	# shellcheck disable=SC2086 # with its arguments
	lcdctl $command
	send '1\e82'
	expect_codes 0 0 31 61 32 62 63 64
done

it "only the file that noted the saved cursor and insert mode can put them back, and once"
choose small
send '\fabcd\e[>{'
send '\e[1;3H\e7\e[4h\e[>}\e[1;1H\e81'
send '\e[>{\e[>}\e[4l\e[>}2'
expect_text ab12d

it "a negative number is a value, wherever it stands"
choose small
lcdctl big -1.7 --align left
expect_picture '▂▂▂ ▔█    ▔▔█' '    ▂█▂ .   █'
lcdctl bar --min -20 -5 --max 0 -15
expect_picture ████████████ ████

it "bar draws each line of a stream, and empties a bar that gets no value"
choose small
mkfifo pipe
lcdctl bar -l A --min -7 --max 7 <pipe &
exec 3>pipe
printf '0 50%%\r\n' >&3
sleep 1
expect_picture 'A ███████' '  ███████'
printf '\n-' >&3
sleep 1
expect_picture 'A ███████' '  ███████'
printf 5 >&3
exec 3>&-
wait $!
expect_picture 'A ██'

it "big draws each line of a stream"
lcdctl big <pipe &
exec 3>pipe
echo -17 >&3
sleep 1
expect_picture '▂▂▂ ▔█  ▔▔█' '    ▂█▂   █'
echo 7 >&3
exec 3>&-
wait $!
expect_picture ▔▔█ '  █'

it "a bad line is named and fails the command, but the stream goes on"
expect_refusal 'line 2: the text needs*line 3: the text holds the control character 0x1B' \
	lcdctl big <<<$'7\n12345678\n\e[2J\n1'
expect_picture ▔█ ▂█▂
expect_refusal "line 1: a value must be*not 'N/A'*line 3: that takes rows 0 to 2" \
	lcdctl bar <<<$'N/A\n25 50\n1 2 3'
expect_picture ████ ████████

it "a fast stream is not drawn line by line"
seq 10000 >values
reset_counters
lcdctl bar --max 10000 <values
expect_picture ████████████████ ████████
expect_counter data_writes -le 16

it "an empty stream is a mistake on the command line"
status=0
capture lcdctl bar </dev/null || status=$?
expect_equal "2 lcdctl: give from 1 to 80 values, as in 'lcdctl bar 75'" "$status $REPLY"

it "with encoding raw, bar and big draw the same, and leave it raw"
choose small
set_attr encoding raw
lcdctl big --width 6 7°
lcdctl bar --column 8 20
expect_picture '▔▔█     █▌' '  █ °'
expect_attr encoding raw

it "in charlcd mode, or writing leftwards, they say how to switch"
set_attr mode charlcd
expect_refusal "cannot show bars*lcdctl set -d lcd* mode=terminal" lcdctl bar 1
expect_refusal "cannot show large digits*lcdctl set -d lcd* mode=terminal" lcdctl big 1
set_attr entry_mode decrement
expect_refusal "lcdctl set -d lcd* entry_mode=increment" lcdctl chart

it "chart begins with the row that tells the ROMs apart, and stops at q"
choose small
capture lcdctl chart <<<q
[[ $REPLY = *'Д Ц Щ д   0t'*'is set to 0a'*$'\nShowing E0 E8' ]] || complain "it says: $REPLY"
expect_codes 0 0 45 30 20 e0 e1 e2 e3 e4 e5 e6 e7 20
expect_codes 1 0 45 38 20 e8 e9 ea eb ec ed ee ef 20

it "chart --page is in hex, like the rows' marks"
choose tall
expect_output 'Showing 40 50 60 70' lcdctl chart --page 40
expect_row 0 '40 @ABCDEFG HIJKLMNO'
expect_row 1 '50 PQRSTUVW XYZ[\]^_'

for setting in 'wide mode terminal' 'tall encoding raw' 'single mode charlcd'; do
	read -r name attribute value <<<"$setting"
	it "with $attribute $value, chart's pages show every code of the ROM once"
	choose "$name"
	set_attr "$attribute" "$value"
	coproc lcdctl chart
	pid=$! seen=()
	exec 3<&"${COPROC[0]}" 4>&"${COPROC[1]}"
	while read -r -u 3 word marks; do
		[ "$word" = Showing ] || continue
		row=0
		for mark in $marks; do
			sim_line glass $((row++))
			read -ra codes <<<"$REPLY"
			codes_of "$mark"
			expect_equal "$REPLY" "${codes[*]:0:2}" "the mark of row $mark"
			for code in "${codes[@]:3}"; do
				[ "$code" = 20 ] || seen[16#$code]+=$code
			done
		done
		[ -n "${seen[0xdf]-}" ] || echo >&4
	done
	exec 3<&- 4>&-
	wait $pid
	# A space cannot be told from a gap, and charlcd mode has no way to print ESC.
	seen[0x20]=20
	[ "$value" != charlcd ] || seen[0x1b]+=1b
	printf -v all '%02x ' {16..255}
	expect_equal "${all% }" "${seen[*]}" 'the codes'
done

it "chart --interval turns the pages unasked"
choose wide
lcdctl chart --interval 5 >/dev/null &
sleep 3
expect_row 3 '40 @ABCDEFG HIJKLMNO PQRSTUVW XYZ[\]^_'
wait $!
expect_codes 3 0 43 30 20 c0 c1
