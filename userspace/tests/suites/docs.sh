# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Every sh block of the README and the docs, in bash and in dash, on a fresh 40x4. A block
# fails if a command of it does, or writes to standard error, or if it breaks a promise.
# shellcheck source=userspace/tests/lib/programs.sh
. "${0%/*}/../lib/programs.sh"
# shellcheck source=userspace/tests/lib/lcdctl.sh
. "${0%/*}/../lib/lcdctl.sh"
# shellcheck source=userspace/tests/lib/picture.sh
. "${0%/*}/../lib/picture.sh"

panel wide 40x4 alias=0
needs dialog icu-devtools
boot

declare -A promises=() kept=()
heart='..... .#.#. ##### ##### .###. ..#.. ..... .....'
bell='..#.. .###. .###. .###. ##### ..... ..#.. .....'

# promise FRAGMENT EXPECTATION...: what the text says of the block that holds FRAGMENT.
promise() {
	local expectation=("${@:2}")

	promises[$1]+="${expectation[*]@Q};"
}

# expect_printed GLOB: the block's standard output.
expect_printed() {
	slurp output
	# shellcheck disable=SC2053 # it is a pattern
	[[ $REPLY = $1 ]] || complain "the block should print '$1', but prints:" "$REPLY"
}

# README.md
promise 'echo hello' expect_text hello
promise 'Hello from lcdterm' expect_row 0 'Hello from lcdterm!                12:47'
promise 'lcd0/backlight' expect_text '' '' 12:47:00
promise 'lcd0/backlight' expect_backlight 0

# docs/escapes.md
promise '4;33H21.5' expect_text one two '' '                                21.5 ·C'
promise '4;33H21.5' expect_printed $'one *\ntwo *\n *\n *21.5 °C '
promise 'uname -r' expect_text 12:47:00 "$(uname -r)"
promise 'Vol 60' expect_printed '12:4Vol 60ay *'
promise 'Vol 60' expect_text '12:47 Monday'
promise 'Lx5y1;' expect_text '' '     · lcdterm'
promise 'Lx5y1;' expect_glyph 1 5 "$heart"

# docs/lcdctl.md
promise 'encoding cp1252' expect_text 'Caf· 21·C'
promise 'encoding cp1252' expect_printed '┌*│Café 21°C *┘'
promise 'lcdctl glyph --show' expect_glyph 0 0 "$heart"
promise 'lcdctl glyph --show' expect_glyph 0 2 "$bell"
promise 'echo Backup' expect_text Backup '20 MB of 90 MB, 4 MB/s'
promise 'title=-ish' expect_text '' '    -ish'
promise 'label CPU' expect_picture 'CPU  ████████████▏' 'Disk ████████████████████████████' \
	'   ▂█▂' '▂▄▆███▆▄▂'
promise 'height 2 21.5' expect_picture \
	' ▄█  ▀▀█   █ █ ▀▀█' \
	'  █  ▄▄█ ● █▄█   █    ==█ ▔█    █==' \
	'  █  █   ●   █   █    █▂▂ ▂█▂ . ▂▂█ °C' \
	' ▄█▄ █▄▄     █   █'

# docs/programs.md
promise 'tput cup 2 10' expect_text '' '' '          middle'
promise 'Backup is done' expect_boxed_text ' Backup is done' ''

# docs/sysfs.md
promise scroll_step_ms expect_text '· Playing' 'Pink Floyd - Shine On You Crazy Diamond'
promise scroll_step_ms expect_glyph 0 0 "$heart"
promise scroll_step_ms expect_cursor '2 0 blink'
promise scroll_step_ms expect_attr scroll_step_ms 300
promise 'echo 1 > repair' expect_counter data_writes -ge 160
promise 'echo 1 > repair' expect_counter clears 0
promise 'echo 1 > repair' expect_printed ok

# docs/windows.md
promise 'bar 60 Volume' expect_picture '' '                 Volume' '████████████████████████'

# docs/text.md
promise 'chart --page' expect_codes 0 0 45 30 20 e0 e1 e2 e3
promise uconv expect_text 'bei jing seoul mrhba slwm'
promise '21\337C' expect_codes 0 0 32 31 df 43 20 df 20

run_block() {
	local block=$1 shell fragment

	for shell in 'bash -o pipefail' dash; do
		fresh
		date -s 12:47:00 >/dev/null
		$shell -ec "$block" </dev/null >output 2>errors || complain "$shell gives status $?"
		expect_file errors ''
		settle
		for fragment in "${!promises[@]}"; do
			[[ $block = *"$fragment"* ]] || continue
			eval "${promises[$fragment]}"
			kept[$fragment]=1
		done
	done
}

# run_page PATH: each block is a case, named after the heading above it.
run_page() {
	local lines number line heading='' fence='' block

	mapfile -t -O 1 lines <"$1"
	for number in "${!lines[@]}"; do
		line=${lines[number]}
		if [[ $line =~ ^\ *\`\`\`(.+) ]]; then
			fence=${BASH_REMATCH[1]} block=
			[ "$fence" != sh ] || it "the example at ${1#"$TOP/"}:$number works ($heading)"
		elif [[ $line =~ ^\ *\`\`\`$ ]]; then
			[ "$fence" != sh ] || run_block "$block"
			fence=
		elif [ -n "$fence" ]; then
			block+=$line$'\n'
		elif [[ $line = '#'* ]]; then
			heading=${line#*'# '}
		fi
	done
	[ "$fence" != sh ] || complain 'the block is never closed'
}

for page in "$TOP"/*.md "$TOP"/docs/*.md "$TOP"/docs/dev/*.md; do
	[ ! -e "$page" ] || run_page "$page"
done

it "every promise has found its example"
for fragment in "${!promises[@]}"; do
	[ -n "${kept[$fragment]-}" ] || complain "no block holds '$fragment' any more"
done
