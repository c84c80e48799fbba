# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcdctl glyph reads glyphs, in whatever form they were written.
# shellcheck source=userspace/tests/offline/lib.sh
. "${0%/*}/lib.sh"

bell='..#.. .###. .###. .###. ##### ..... ..#.. .....'

# reads_glyph SENTENCE ROWS BYTES [ENCODING]
reads_glyph() {
	save file "${@:3}"
	same "glyph reads $1" "// slot 0 $2 [0]" "$(outcome lcdctl glyph --dry-run 0 file | xargs)"
}

# refuses_glyph SENTENCE MESSAGE BYTES
refuses_glyph() {
	save file "$3"
	refuses "glyph refuses $1" 1 "$2" glyph --dry-run 0 file
}

check_glyph() {
	local art=${bell// /\\n} rows='4, 14, 14, 14, 31, 0, 4, 0' sketch separator

	reads_glyph "text art" "$bell" "$art"
	reads_glyph "art saved by Notepad" "$bell" "\xef\xbb\xbf${bell// /\\r\\n}\r\n\r\n" UTF-16LE
	reads_glyph "art that is indented and spaced out" "$bell" "\n  ${art//./ . }\n"
	reads_glyph "art in blocks" "$bell" "${art//#/█}"
	reads_glyph "art with spaces for dark pixels" "$bell" '  #\n ###\n ###\n ###\n#####\n\n  #\n'
	reads_glyph "rows of ones and zeros" "$bell" "$(tr '.#' 01 <<<"$art")"
	for separator in ',' ';' '\t'; do
		reads_glyph "a spreadsheet's ones and zeros, between '$separator'" "$bell" \
			"$(tr '.# ' '01\n' <<<"$bell" | sed "s/\B/$separator/g")"
	done
	reads_glyph "bare numbers that are all 0 or 1" "$(echo ....{#,.,#,.,#,.,#,#})" '1,0,1,0,1,\n0,1,1'
	reads_glyph "art of 11 rows" "$bell #.... .#... ....#" "$art\n#....\n.#...\n....#"
	reads_glyph "every way to write a number, among comments" "$bell" \
		'byte b[8] = { // {5x8}\n B00100, /* 1, */ 0b01110, 0x0E,\n0x0e, 31, 0, B100, 0x00,\n};'
	reads_glyph "an array copied from a web page" "$bell" "byte b[] = {\r\n\xc2\xa0 $rows };"
	reads_glyph "bare numbers" "$bell" "$rows"
	reads_glyph "an array that leaves out the cursor's row" "$bell" '{4, 14, 14, 14, 31, 0, 4}'
	reads_glyph "an array of 11 rows" "$bell ....# ...#. ...##" "{ $rows, 1, 2, 3 }"
	reads_glyph "the array in a whole sketch" "$bell" \
		"#include <LiquidCrystal.h>\nvoid setup() {\n lcd.print(\"= {1} //\");\n byte b[8] = {$rows};\n}"

	sketch="int pins[] = {12, 11, 5};\nbyte bell2[8] = {1,1,1,1,1,1,1,1};\nbyte bell[8] PROGMEM = {$rows};"
	save file "$sketch"
	same "glyph --name picks one array" "// slot 3 $bell" "$(lcdctl glyph -n --name bell 3 file | xargs)"
	refuses "glyph names a missing array" 1 "no array called 'ell'" glyph -n --name ell 0 file
	save file "byte two[2][8] = { {$rows}, {$rows}, };"
	same "glyph fills a range of slots" "// slot 6 $bell // slot 7 $bell" \
		"$(lcdctl glyph -n 6-7 file | xargs)"
	refuses "glyph never fills more slots than were named" 1 'there are 2 glyphs' glyph -n 0 file

	refuses_glyph "an array that is no glyph" 'line 1: a glyph has 8 or 11 rows, not 3' "$sketch"
	refuses_glyph "too many rows" 'not 16' "$rows, $rows"
	refuses_glyph "a row that is too wide" "line 2: '0x20' is wider" '{ 0,\n0x20 }'
	refuses_glyph "a leading zero" "'010' could be binary, octal or hex" '{ 010, 0 }'
	refuses_glyph "a wrong digit" "'B01210' is not a row" '{ B01210 }'
	refuses_glyph "a negative row" "'-1' is not a row" '{ -1 }'
	refuses_glyph "a word in quotation marks" "line 2: 'four' is not a row" '{ 0,\n"four" }'
	refuses_glyph "a paste that was cut short" 'never closed' "byte b[8] = { $rows"
	refuses_glyph "art that is too wide" 'line 1: a row has 5 pixels, not 6' "#$art"
	refuses_glyph "art with an unknown pixel" 'line 2, column 3: not a pixel' '.....\n..o..'
	refuses_glyph "an empty file" 'is empty' ''
}

check_arrays() {
	local rows='4, 14, 14, 14, 31, 0, 4, 0' other='1, 1, 1, 1, 1, 1, 1, 1' text name
	local art="\"${bell// /\", \"}\"" matrix

	matrix=$(tr '.# ' '01\n' <<<"$bell" | sed 's/\B/, /g; s/.*/[&],/')
	while IFS='|' read -r name text; do
		reads_glyph "$name" "$bell" "$text"
	done <<-END
		JSON|[${rows// /}]
		JSON with a name|{"size": [5, 8], "bell": [$rows]}
		JSON's strings|["${rows//, /\", \"}"]
		a tuple|bell = (0b00100, 0b0_1110, 0o16, 14, 31, 0, 4, 0,)
		a tuple without brackets|bell = $rows  # it's 5x8
		a bytearray|bytearray([$rows])
		a Python program|"""Rings (twice."""\nlcd = CharLCD(25, 24, 23, 17, 21, 22, 16, 2)\npins = [33, 31, 29, 23]\nlcd.create_char(0, ($rows))
		a string of bytes|bell = b'\\\\x04\\\\x0e\\\\016\\\\x0e\\\\x1f\\\\0\\\\4\\\\x00'
		quoted art|bell = [$art]
		a matrix of pixels|[${matrix//$'\n'/\\n}]
		YAML|- 0b00100\n- 14\n- 14\n- 14\n- 31\n- 0\n- 4\n- 0
		ESPHome's YAML|display:\n  - address: 0x27\n    user_characters:\n      - position: 0\n        data:  # a bell\n          - ${rows//, /\\n          - }\n    id: lcd
		BASIC's binary|%100,%1110,%1110,&B1110,&H1F,%0,%100,%0
		assembler|bell: .byte \$04, \$0e, 0Eh, 01110b ; top, 4 rows\n  db 31, 0, 4, 0
		Rust|const BELL: [u8; 8] = [4u8, 14_u8, ${rows#4, 14, }];
		Go|var bell = [8]byte{$rows}
		Java|byte[] bell = { (byte) ${rows//, /, (byte) } };
		Kotlin|val bell = byteArrayOf($rows)
		C++|std::array<uint8_t, 8> bell{4U, ${rows#4, }};
		a macro|#define BELL {$rows}
		Lua|local bell = {$rows} -- {5, 8}
		the shell|bell=(${rows//,/})
		hex in one run|040e0e0e1f000400\n
		hex in one run, of seven rows|"040E0E0E1F0004"
		real numbers|[${rows//,/.0,}.0]
		a paste with its Markdown fence|\`\`\`yaml\n- ${rows//, /\\n- }\n\`\`\`
		a hex dump|04 0e 0e 0e 1f 00 04 00
	END

	while IFS='|' read -r name text; do
		save file "$text"
		same "glyph reads $name" "// slot 0$(printf ' ....#%.0s' {1..8}) // slot 1 $bell" \
			"$(lcdctl glyph -n 0-1 file | xargs)"
		[[ $text != *bell* ]] || same "and picks one of them by name" "// slot 0 $bell" \
			"$(lcdctl glyph -n --name bell 0 file | xargs)"
	done <<-END
		a list of lists, with comments|glyphs = [\n  # [0], it's {first}\n  [$other],\n  [$rows],  # 2\n]
		two tuples|doorbell = ($other)\nbell = ($rows)
		a dictionary|{'bar': [$other], 'bell': [$rows]}
		Go's array of arrays|g := [][8]byte{{$other}, {$rows}}
		YAML's map|bar:\n- ${other//, /\\n- }\nbell:\n- ${rows//, /\\n- }
		YAML's list of lists|- - ${other//, /\\n  - }\n- - ${rows//, /\\n  - }
		two runs of hex|0101010101010101\n040e0e0e1f000400
	END

	refuses_glyph "a short list" 'a glyph has 8 or 11 rows, not 3' 'up = [4, 14, 31]'
	refuses_glyph "a list that was cut short" 'line 1: the [ is never closed' "[\n[$rows],"
	refuses_glyph "a sum" "'+' is not a row" "[$rows + 1]"
	for text in "[int(4), ${rows#4, }]" "[${rows%0}int(1)]" "[4] + [${rows#4, }]"; do
		refuses_glyph "to drop a row of $text" 'some rows are computed' "$text"
	done
	refuses_glyph "a program with no glyph" 'has no array such as' 'lcd.begin(16, 2);'
}

check_sheets() {
	local sheet separator

	sheet=$(tr '.# ' '01\n' <<<"$bell" | sed 's/\B/,/g')
	for separator in ',' ';' '\t'; do
		reads_glyph "empty cells as dark, between '$separator'" "$bell" \
			"$(tr -d 0 <<<"$sheet" | sed "s/,/$separator/g")"
	done
	reads_glyph "one empty cell" "$bell" "${sheet/0,0,1/0,,1}"
	reads_glyph "an empty row among zeros" "$bell" "${sheet/0,0,0,0,0/,,,,}"
	reads_glyph "quoted cells" "$bell" "$(sed 's/[01]/"&"/g; s/"0"/""/' <<<"$sheet")"
	reads_glyph "a sheet without its empty last rows" "${bell/%..#.. ...../..... .....}" \
		',,x\n,x,x,x\n,x,x,x\n,x,x,x\nx,x,x,x,x'
	reads_glyph "a sheet with a margin" "$bell" "sep=,\n,,,,,,\n,${sheet//$'\n'/,\\n,},\n,,,,,,"
	reads_glyph "cells that a program has made real numbers" "$bell" "$(sed 's/[01]/&.0/g; s/0\.0//' <<<"$sheet")"
	reads_glyph "check boxes" "$bell" "$(sed 's/1/TRUE/g; s/0/FALSE/g' <<<"$sheet")"
	reads_glyph "a sheet's quoted row of numbers" "$bell" '"4","14","14","14","31","0","4","0",,'

	refuses_glyph "a cell that is no pixel" "line 2, cell 2: '7' is not a pixel" "${sheet/0,1,1,1/0,7,1,1}"
	refuses_glyph "a sixth cell" "line 1, cell 6: '1' is beyond" "${sheet/$'\n'/,1\\n}"
	refuses_glyph "an empty cell among numbers" 'line 1, cell 3: it is empty' '4,14,,14,31,0,4,0'
}

check_glyph
check_arrays
check_sheets
all_passed
