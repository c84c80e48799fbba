# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcdctl print reads text, however it was saved.
# shellcheck source=userspace/tests/offline/lib.sh
. "${0%/*}/lib.sh"

# prints SENTENCE TEXT BYTES [ENCODING]
prints() {
	save file "${@:3}"
	same "print $1" "$(printf '%b[0]' "$2")" "$(outcome lcdctl print --dry-run file)"
}

check_print() {
	local text='Café 21°C “ok”\n€ 5\n' mark='\xef\xbb\xbf' encoding

	prints "reads UTF-8" "$text" "$text"
	for encoding in UTF-8 UTF-16LE UTF-16BE UTF-32LE UTF-32BE; do
		prints "reads $encoding with a mark" "$text" "$mark$text" $encoding
	done
	prints "reads Windows-1252, and says so" \
		"lcdctl: file, line 1: not UTF-8, so read as Windows-1252; --encoding names another\n$text" \
		"$text" CP1252
	prints "takes LF, CRLF, CR, CRCRLF and U+2028 as line ends" 'a\nb\nc\nd\ne\nf' \
		'a\nb\r\nc\rd\r\r\ne\xe2\x80\xa8f'
	prints "keeps empty lines" 'a\n\nb\n\nc\n' 'a\r\rb\r\n\r\nc\r'
	prints "drops a file's trailing blanks and blank lines" '\n a\n\nb\n' '\n a \t\r\n \nb \n\n  \n '
	prints "keeps the space after a prompt" 'Name: ' 'Name: '
	prints "drops a DOS end-of-file mark" 'a\n' 'a\r\n\x1a'
	prints "shows controls as text" '^[[2J^@^G^H^L^?<85><9B>\tx' '\e[2J\0\a\b\f\x7f\xc2\x85\xc2\x9b\tx'
	prints "accepts an empty file" '' ''

	same "print keeps a pipe's blanks" $'a \n\n[0]' "$(printf 'a \n\n' | outcome lcdctl print -n)"
	same "print keeps a pipe's lone CRs" $'1%\r5%\nb\r[0]' \
		"$(printf '1%%\r5%%\r\r\nb\r' | outcome lcdctl print -n)"
	save file 'a\e[K\rb\r\n'
	same "print --escapes keeps escapes and a lone CR" $'a\e[K\rb\n[0]' \
		"$(outcome lcdctl print -n --escapes file)"
	save file 'Жук' CP1251
	same "print takes --encoding" 'Жук[0]' "$(outcome lcdctl print -n -e cp1251 file)"
	save file "${mark}Жук"
	same "a mark outranks --encoding" 'Жук[0]' "$(outcome lcdctl print -n -e cp1251 file)"
	save file "${mark}é🔔\r\nb" UTF-16LE
	same "print does not mind how a pipe splits the bytes" $'é🔔\nb[0]' \
		"$(trickle file | outcome lcdctl print -n)"
	seq -f 'é%g' 30000 >file
	same "print loses nothing of a long pipe" "$(cksum <file)" \
		"$(sed 's/$/\r/' file | lcdctl print -n | cksum)"

	save file 'Жук 1\n' UTF-16LE
	refuses "print names UTF-16 without a mark" 1 '--encoding utf-16le' print -n file
	save file 'é\nb\n\xe9\n'
	refuses "print refuses mixed encodings before printing any" 1 'line 3: byte 0xE9' print -n file
	save file '\xff\xfea\0b'
	refuses "print refuses UTF-16 that is cut short" 1 'is not UTF-16LE' print -n file
	refuses "print names an unknown encoding" 1 "encoding 'klingon'" print -n -e klingon file
	refuses "print tells words from files" 1 'echo WORDS | lcdctl print' print -n Hello
	refuses "print refuses a folder" 1 'Is a directory' print -n .
}

# streams SENTENCE RESULT BYTES [OPTION...]: whole, and a byte at a time. Messages come last.
streams() {
	local feed

	save file "$3"
	for feed in cat trickle; do
		same "print $1 ($feed)" "$(printf '%b' "$2")" \
			"$($feed file | lcdctl print -n "${@:4}" 2>errors && echo '[0]' || echo "[$?]"
			cut -d ';' -f 1 errors)"
	done
}

# peak_kib: the most memory that print takes for its input.
peak_kib() {
	{ ASAN_OPTIONS=quarantine_size_mb=0 /usr/bin/time -f %M lcdctl print -n >/dev/null; } 2>&1
}

check_streams() {
	local at='lcdctl: standard input, line' little byte

	streams "judges each line of a pipe by itself" \
		"é\nés\né\nés\rü\n[0]\n$at 2: not UTF-8, so read as Windows-1252" \
		'é\n\xe9s\né\n\xe9s\rü\n'
	streams "outlives bad bytes, and names their line once" \
		"é�,�\nü\n[1]\n$at 1: byte 0xE9 is not UTF-8" 'é\xe9,\xff\nü\n'
	streams "outlives a byte that Windows-1252 lacks" \
		"�\nü\n[1]\n$at 1: byte 0x81 is not WINDOWS-1252\n$at 1: not UTF-8, so read as Windows-1252" \
		'\x81\nü\n'
	streams "keeps to a named encoding" "�\né\n[1]\n$at 1: byte 0xE9 is not utf-8" \
		'\xe9\né\n' -e utf-8
	streams "stays in step after a bad unit of UTF-16" \
		"�a\n�[1]\n$at 1: byte 0x00 is not UTF-16LE\n$at 2: byte 0x62 is not UTF-16LE" \
		'\xff\xfe\0\xdca\0\n\0b'

	need_packages time
	little=$(echo a | peak_kib)
	for byte in '\r' x; do
		check "print's memory does not grow with a pipe full of $byte" test \
			"$({ head -c 8M /dev/zero | tr '\0' "$byte"; echo x; } | peak_kib)" -lt $((little + 6000))
	done
}

check_print
check_streams
all_passed
