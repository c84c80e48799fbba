# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2016 # the scripts expand under the panel
# lcdctl virtual with no terminal: the command, its device, its attributes and bad input.
# shellcheck source=userspace/tests/offline/lib.sh
. "${0%/*}/lib.sh"

need_packages python3 nodejs
mkdir tmp
export TMPDIR=$scratch/tmp
clients=$TOP/userspace/tests/programs/virtual-clients.py

# example LANGUAGE: the first block of the docs in it that uses /dev/lcd0.
example() {
	cat "$TOP/README.md" "$TOP"/docs/*.md | awk -v fence="\`\`\`$1" '
		$0 == fence { inside = 1; block = ""; next }
		inside && /^```/ { inside = 0; if (block ~ /\/dev\/lcd0/ && !done++) printf "%s", block }
		inside { block = block $0 "\n" }'
}

is_gone() {
	! kill -0 "$1" 2>/dev/null
}

no_panel_is_left() {
	! compgen -G "$TMPDIR/lcdterm-*" >/dev/null
}

check_command() {
	same "the last screen is framed, and the status is the command's" \
		$'said\n┌────────┐\n│hi      │\n└────────┘\n[3]' \
		"$(outcome lcdctl virtual 8x1 sh -c 'echo said; echo hi >/dev/lcd0; exit 3')"
	same "a panel greets, and without a command a shell reads standard input" \
		$'lcd0 16x2\n\nyes' "$(echo 'cat /dev/lcd0; echo yes' | SHELL=/bin/sh lcdctl virtual 16x2 |
			sed -n '1,3s/ *$//p')"
	same "the command's options are its own" '│  x     │' \
		"$(lcdctl virtual --rom 0t 8x1 lcdctl text --column 2 x | sed -n 2p)"
	same "death by a signal gives the shell's status" $'[143]\nlcd0 8x1' \
		"$(on_panel 8x1 'kill $$')"
	same "a real panel that was chosen outside is not used inside" hi \
		"$(LCDCTL_DEVICE=lcd7 on_panel 8x1 'lcdctl text hi')"
	same "one panel inside another does not meet it" $'│inner   │\nouter' \
		"$(on_panel 8x1 'echo outer >/dev/lcd0
			lcdctl virtual 8x1 sh -c "echo inner >/dev/lcd0" | grep inner')"
}

check_ending() {
	local front code=0

	on_panel 8x1 'setsid sh -c "trap \"\" TERM; sleep 600 & echo \$! >pid; wait" &
		await test -s pid' >/dev/null
	check "nothing outlives it, not even a daemon's child" is_gone "$(<pid)"

	rm pid
	lcdctl virtual 8x1 sh -c 'trap "exit 7" TERM; echo $$ >pid; sleep 600 & wait' >/dev/null &
	front=$!
	await test -s pid
	kill $front
	wait $front || code=$?
	same "a signal is passed on" 7 $code

	rm pid
	lcdctl virtual 8x1 sh -c 'echo $$ >pid; exec sleep 600' >/dev/null &
	front=$!
	await test -s pid
	{ kill -KILL $front && wait $front; } 2>/dev/null || true
	check "the command ends even if lcdctl is killed" await is_gone "$(<pid)"
	check "and no file is left" await no_panel_is_left
}

check_device() {
	example c >example.c
	cc -o dynamic example.c
	example python >example.py
	example js | grep -v /sys/ >example.js
	example sh | grep -v /sys/ >example.sh

	same "the docs' shell example runs" drawn \
		"$(on_panel 20x4 '. ./example.sh >/dev/null && ! grep lcd0 /dev/lcd0 &&
			echo drawn' | head -1)"
	same "so does that in C" '21.5 °C' "$(on_panel 16x2 ./dynamic)"
	same "and that in Node" '21.5 °C' "$(on_panel 16x2 'node example.js')"
	same "and that in Python" '21.5 °C' \
		"$(on_panel 16x2 '/usr/bin/python3 example.py & await grep -q 21.5 /dev/lcd0' | tail -1)"
	same "a program without the layer can write to \$LCDTERM_DEVICE" $'one\ntwo' \
		"$(on_panel 16x2 'for word in one two; do
			LD_PRELOAD= sh -c "echo $word >$LCDTERM_DEVICE"; done')"
	same "it is a character device, also as /dev/lcd" ok \
		"$(on_panel 8x1 '[ -c /dev/lcd0 -a -w /dev/lcd0 ] && ls -l /dev/lcd0 >/dev/null &&
			echo ok >>/dev/lcd')"
	same "the C library's streams read it" $'HI\nhi' \
		"$(on_panel 8x1 'echo hi >/dev/lcd0; sed "s/hi */HI/" /dev/lcd0')"
	same "a window lasts until its file's last close" $'aXXd\nabcd' \
		"$(on_panel 4x1 'printf abcd >/dev/lcd0; exec 4>/dev/lcd0 5>&4
			printf "\e[>1;2;1;2wXX" >&4; exec 4>&-; cat /dev/lcd0')"
	same "the write that asks for a 17th window fails" $'17 No space left on device\n16' \
		"$(on_panel 8x1 'for n in {1..17}; do exec {fd}>/dev/lcd0
			error=$(printf "\e[>w$n" 2>&1 >&$fd) || echo $n ${error##*: }; done
			head -c 2 /dev/lcd0' | head -2)"
}

check_clients() {
	local -A cases=(
		[calls]='read, seek, fsync, the size and the errors are those of the device'
		[order]='writes to several files keep their order, though none waits'
		[sharing]='threads and processes share a file'
		[bullies]='a client that floods, stalls or is killed harms no other, and memory stays flat'
	)
	local name

	for name in calls order sharing bullies; do
		# The sanitizer would keep all that is freed.
		same "${cases[$name]}" passed "$(
			ASAN_OPTIONS=quarantine_size_mb=0:thread_local_quarantine_size_kb=0 \
			on_panel 20x4 '/usr/bin/python3 "$@"' "$clients" $name | sed '/^passed/q')"
	done
	same "its folder is its user's alone" $'700\nlcd0 8x1' \
		"$(on_panel 8x1 'stat -c %a "${LCDTERM_DEVICE%/*}"')"
}

check_attributes() {
	same "list shows it" 'lcd0 40x4 terminal utf-8 0t ok' \
		"$(lcdctl virtual 40x4 --rom 0t lcdctl list 2>/dev/null | sed -n 2p | xargs)"
	same "get and set work" $'0 3\nSafe to\nunplug\nabc' \
		"$(on_panel 8x1 'printf abc >/dev/lcd0; lcdctl set halt_text="Safe to
unplug"; lcdctl get position halt_text')"
	same "get lists the attributes that this panel has" 'backlight clear line0' \
		"$(on_panel 8x1 'lcdctl get' | grep -xE 'backlight|clear|contrast|line.' | sort | xargs)"
	same "the remedy in an error works here" '████' \
		"$(on_panel 8x1 'lcdctl set mode=charlcd clear=1
			$(lcdctl bar 50 2>&1 | sed "s/.*switch with: //"); lcdctl bar 50')"
	same "a ROM brings its controller, with that one's ROMs and contrast" \
		$'us2066-c\n50\nlcdctl: lcd0 does not take \'0a\' for rom' \
		"$(lcdctl virtual 20x4 --rom us2066-a sh -c 'lcdctl set rom=us2066-c
			lcdctl get rom contrast; lcdctl set rom=0a 2>&1' | sed 3q)"
	refuses "which the usual controller lacks" 2 'cannot set its contrast' \
		virtual 8x1 lcdctl set contrast=40
	same "a long row scrolls" moved \
		"$(on_panel 4x1 'lcdctl set scroll_step_ms=50 line0=abcdefgh
			await grep -q "^[d-g]" /dev/lcd0 && lcdctl set line0=moved && echo moved' | head -1)"
	same "the light times out, and a button lights it" $'1\nlcd0 8x1' \
		"$(on_panel 8x1 'is_dark() { [ "$(lcdctl get lit)" = 0 ]; }
			lcdctl set backlight_timeout_ms=1; await is_dark
			lcdctl set backlight_timeout_ms=60000 press=up; lcdctl get lit')"
	same "buttons work a menu" two \
		"$(on_panel 16x2 'lcdctl set press=down press=enter; lcdctl menu one two three')"
	same "presses that one menu has not read go to the next" $'b\nz' \
		"$(on_panel 16x2 'lcdctl set press={down,enter,down,down,enter}
			lcdctl menu a b c; lcdctl menu x y z')"
	same "a pop-up and a program's window show" $'ab 1 4 h\npop' \
		"$(on_panel 8x1 'lcdctl text "ab     h"; lcdctl run --column 3 --width 4 sh -c \
			"stty size; sleep 600" & await grep "1 4" /dev/lcd0; lcdctl popup --for 600 pop' |
			sed 's/^ *//')"
	same "the dots show a glyph and the cursor" \
		$'#.... .....\n.#... .....\n..#.. .....\n...#. .....\n....# .....\n..... .....\n..... .....\n..... #####' \
		"$(on_panel 2x1 'lcdctl set cgram0="16 8 4 2 1 0 0 0" cursor=1
			printf "\uf000" >/dev/lcd0; lcdctl get dots0' | head -8)"
	refuses "a wrong value is refused" 2 "does not take '2' for wrap" \
		virtual 8x1 lcdctl set wrap=2
	refuses "so is a row that it lacks" 2 "no attribute 'line1'" virtual 8x1 lcdctl get line1
	refuses "nothing is saved" 1 'has no saved line' virtual 8x1 lcdctl set --save backlight=0
}

check_screenshots() {
	lcdctl virtual 2x1 --screenshot a.svg lcdctl text █- >/dev/null
	same "an SVG has a square for each dot that is off, and each that is on" '35 45' \
		"$(/usr/bin/python3 -c 'import xml.etree.ElementTree as xml
print(*(path.get("d").count("M") for path in xml.parse("a.svg").findall("{*}path")))')"
}

check_mistakes() {
	refuses "a size is needed" 2 'say which size' virtual
	refuses "and comes first" 2 "COLUMNSxROWS, such as 20x4, not 'ls'" virtual ls
	refuses "a width is refused in the driver's words" 2 'display-width-chars must be 1 to 40' \
		virtual 41x2 true
	refuses "and a height" 2 'display-height-chars must be 1 to 4' virtual 20x0 true
	refuses "and a ROM" 2 'sitronix,character-rom must be' virtual 20x4 --rom 0x true
	refuses "and a size beyond the ROM's controller" 2 'an ST7032 drives up to 16x2' \
		virtual 20x4 --rom st7032 true
	refuses "a screenshot's format must be known" 2 "not 'a.jpg'" virtual 8x1 --screenshot a.jpg
	refuses "its path is tried before the command runs" 1 'cannot save no/a.txt' \
		virtual 8x1 --screenshot no/a.txt touch ran
	check "so that has not run" test ! -e ran
	refuses "a missing command is named" 127 "cannot run 'no-such-command'" \
		virtual 8x1 no-such-command
	TMPDIR=$scratch/none refuses "so is a missing TMPDIR" 1 'TMPDIR can name another' \
		virtual 8x1 true
}

export LC_ALL=C.UTF-8
check_command
check_ending
check_device
check_clients
check_attributes
check_screenshots
check_mistakes
all_passed
