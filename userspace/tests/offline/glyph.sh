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
	refuses_glyph "too many rows" 'not 17' "$rows, $rows, 1"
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

# places SENTENCE EXPECTED ARGUMENTS BYTES: EXPECTED has SLOT=ROW for each glyph's top row.
places() {
	save file "$4"
	# shellcheck disable=SC2086
	same "glyph $1" "$2" "$(lcdctl glyph -n $3 file 2>&1 |
		sed -n "s/^lcdctl: the file's own slot numbers do not fit.*/note/p; /^lcdctl/p
			\|^// slot |{ N; s|// slot ||; s/\n/=/p }" | paste -sd ' ')"
}

check_heights() {
	local cup='#...# #...# #...# #...# .###. ..#.. ..... .....' rows=17,17,17,17,14,4 text

	for text in "byte cup[8]={$rows};" "const byte cup[8] PROGMEM = {$rows};" \
		"byte cups[1][8] = {{$rows}};" "var cup = [8]byte{$rows}"; do
		reads_glyph "the rows left out of $text as blank" "$cup" "$text"
	done
	reads_glyph "a short array of 11" "$cup ..... ..... ....." "byte cup[11]={$rows};"
	refuses_glyph "a short array of no size" 'not 6' "int a[8]; byte cup[]={$rows};"
	refuses_glyph "to lend one array another's size" 'not 6' "byte a[8]={1}, cup[]={$rows};"
	refuses_glyph "a buffer" 'not 1' 'char line[16] = {0};'
	refuses_glyph "more rows than the size" 'not 9' "byte cup[8]={$rows,0,0,0};"
	places "reads sixteen numbers as two" '0=....# 1=...#.' 0-1 \
		'char t[]={1,1,1,1,1,1,1,1,2,2,2,2,2,2,2,2};'
	places "and fills up the second" '0=....# 1=...#.' 0-1 'char t[16]={1,1,1,1,1,1,1,1,2};'
	places "reads 22 as two tall ones" '0=....# 1=...#.' 0-1 "1,$rows,0,0,0,0, 2,$rows,0,0,0,0"
	refuses_glyph "a whole font" 'there are 96 glyphs' "{$(printf '4,%.0s' {1..768})}"
}

check_slots() {
	local a=1,0,0,0,0,0,0,4 b=2,0,0,0,0,0,0,4 name text swapped='0=...#. 1=....#'
	local yaml="- position: 1\n  data: [$a]\n- position: 0\n  data: [$b]\n"
	local sketch="byte a[8]={$a};\nbyte b[8]={$b};\n" dark

	dark=$(printf '\\n.....%.0s' {1..7})
	while IFS='|' read -r name text; do
		places "keeps the slots of $name" "$swapped" 0-1 "$text"
	done <<-END
		ESPHome|$yaml
		YAML that has them last|- data: [$a]\n  position: 1 # up\n# position: 5\n- data: [$b]\n  position: 0
		JSON|[{"slot": 1.0, "rows": [$a]}, {"rows": [$b], "slot": "0"}]
		a sketch|${sketch}void setup() {\n// lcd.createChar(4, a);\nlcd.createChar(0, b); lcd.createChar(1, (byte *)a);\n}
		an array of arrays|byte g[2][8]={{$a},{$b}};\nlcd.createChar(0, g[1]);\nlcd.createChar(1, g[0]);
		Python|lcd.create_char(1, ($a))\nlcd.create_char(0, bytearray([$b]))
		a name that is used twice|g = [$a]\nlcd.create_char(1, g)\ng = [$b]\nlcd.create_char(0, g)
		--show|// slot 1\n....#$dark\n// slot 2 is free\n// slot 0\n...#.$dark
	END
	places "keeps them within a name" "$swapped" '--name mine 0-1' "{slot: 7, mine: [{slot: 1, d: [$a]}, {slot: 0, d: [$b]}]}"
	places "leaves the rest of a range alone" '0=...#. 5=....#' 0-7 "${yaml/1/5}"
	places "says when they are not among the slots" 'note 2=....# 3=...#.' 2-3 "$yaml"
	places "or are the same" 'note 0=....# 1=...#.' 0-1 "${yaml/1/0}"
	places "or too few" 'note 0=....# 1=...#.' 0-1 "${sketch}lcd.createChar(0, b);"
	places "or for unknown arrays" 'note 0=....# 1=...#.' 0-1 "${sketch}createChar(1, c); createChar(0, d);"
	places "takes no variable for a slot" '0=....# 1=...#.' 0-1 "int position = 1;\nint slot = 0;\n$sketch"
}

check_configs() {
	local art="  ${bell// /\\n  }" klipper widget row n=0

	art=${art//#/*}
	klipper="[display_data main fan]\nposition: 0, 10\ntext: { (time // 60) }\n\n[display_glyph big]\ndata:\n"
	klipper+="$(printf '  ....********....\\n%.0s' {1..16})[display_glyph bell]\nhd44780_slot: 0\nhd44780_data:\n$art\n"
	reads_glyph "Klipper's configuration" "$bell" "$klipper##########\n[fan]\npin: PA1"
	reads_glyph "a first row beside its key" "$bell" "[display_glyph b]\nhd44780_data:$art"
	reads_glyph "comments among the rows" "$bell" "hd44780_data:\n${art/\\n/ # top\\n# sides\\n}"
	reads_glyph "rows of ones and zeros under a key" "$bell" "hd44780_data:\n$(tr '.*' 01 <<<"$art")"
	reads_glyph "art in YAML" "$bell" "bell: |\n${art//\*/#}"
	refuses_glyph "a slip in the first row" 'line 2, column 5: not a pixel' "data:\n${art/\*/o}"
	refuses_glyph "a short row" 'line 2: a row has 5 pixels, not 4' "data:\n${art/./}"
	klipper="[display_glyph fan]\nhd44780_data:\n${art/..\*../*...*}\nhd44780_slot: 3\n$klipper"
	places "keeps Klipper's slots" '0=..#.. 3=#...#' 0-7 "$klipper"
	places "picks a section by name" '5=#...#' '--name fan 5' "$klipper"

	widget="Widget Bell {\n class 'Icon'\n speed 100\n Bitmap {\n"
	for row in $bell; do
		widget+="\tRow$((++n)) '${row//#/*}'\n"
	done
	widget+=' }\n}\n'
	reads_glyph "LCD4Linux's configuration" "$bell" "Display LCD {\n Size '20x4'\n}\n$widget"
	places "picks a widget by name" '0=#...#' '--name Other 0' \
		"$widget$(sed 's/Bell/Other/; s/\.\.\*\.\./*...*/' <<<"$widget")"
	places "reads each frame of an icon" '0=..#.. 1=##...' 0-1 "${widget//\'\\n/|**...\'\\n}"
	refuses_glyph "an icon with a frame in one row only" 'line 6: frame 2 is missing' \
		"${widget/..\*../..*..|.....}"
}

check_glyph
check_heights
check_slots
check_configs
check_arrays
check_sheets
all_passed
