# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Help, completion, the manual, and mistakes on the command line.
# shellcheck source=userspace/tests/offline/lib.sh
. "${0%/*}/lib.sh"

source=$TOP/userspace/lcdctl

# completions WORD...: for a command line with the cursor after the last.
completions() {
	local COMP_WORDS=(lcdctl "$@") COMP_CWORD=$# COMPREPLY

	_lcdctl lcdctl "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
	echo "${COMPREPLY[*]}"
}

check_help() {
	local commands='list show print glyph text clear light get set bar big chart wiretest'
	commands+=' popup run pages keys menu slider'
	commands+=' virtual legacy setup attach detach status'
	local command option unlisted=

	# shellcheck source=userspace/lcdctl/completion.bash
	. "$source/completion.bash"
	same "the commands complete" "--help --version $commands" "$(completions '')"
	same "a command's options complete" '--help --height' "$(completions big --h)"
	same "an option's values complete" '20x2 20x4' "$(completions wiretest --size = 20)"

	for command in $commands; do
		grep -qE "^\.Ss $command( |$)" "$source/lcdctl.1" || unlisted+=" $command"
		same "$command has help" "Usage: lcdctl $command" \
			"$(lcdctl "$command" --help | sed -n '1s/sudo //; 1p' | cut -d ' ' -f 1-3)"
		for option in $(completions "$command" --); do
			grep -qE -- "Fl ${option#-}( |$)" "$source/lcdctl.1" ||
				unlisted+=" $command $option"
		done
	done
	same "the manual has every command and option" '' "$unlisted"
	check "the manual is well formed" silently mandoc -Tlint -Wwarning "$source/lcdctl.1"

	refuses "an unknown command is named" 2 "unknown command 'draw'" draw
	refuses "an unknown option is named" 2 'unknown option --colour' bar --colour 1
	refuses "a missing value is named" 2 '--row needs a value' bar --row
	same "--version is that of the package" \
		"lcdctl $(sed -n '1s/.*(\([^)-]*\).*/\1/p' "$TOP/debian/changelog")" "$(lcdctl --version)"
	refuses "a negative number is no option to bar" 2 "not '-5,5'" bar 1 -5,5 --min -20
	refuses "nor to glyph" 2 "from 0 to 7, not '-1'" glyph -1
	refuses "nor to light" 2 "not '-.5'" light -.5
	refuses "nor to a command without arguments" 2 "unexpected '-5'" show -5 --watch -- -x
	refuses "popup needs a text" 2 'give a text' popup --for 1
	refuses "popup refuses a bar over 100" 2 "from 0 to 100, not '101'" popup --bar 101 x
	refuses "run needs a command" 2 'give a command' run --row 1
	refuses "run refuses depth 10" 2 "from 0 to 9, not '10'" run --depth 10 true
	refuses "pages refuses a 17th" 1 'at most 16 windows' pages {1..17}
	refuses "set needs an =" 2 "'backlight' is not NAME=VALUE" set backlight 0
	refuses "light names a word it does not know" 2 "not 'pink'" light pink
	refuses "light refuses a level over 255" 2 "not '256'" light 0,256,0
	refuses "light refuses on with off" 2 'no more than one' light on off
	refuses "bar refuses a decimal comma" 2 "not '1,5'" bar 1,5
	refuses "bar refuses nan" 2 "not 'nan'" bar nan
	refuses "bar refuses an empty range" 2 'must be above --min' bar --max 0 1
	refuses "a label cannot hold an escape" 2 'control character 0x1B' bar -l $'\e[2J' 1
	refuses "large text cannot hold a C1 control" 2 'control character 0x9B' big $'1\xc2\x9b'
	refuses "big names the sides" 2 "left, center or right, not 'top'" big --align top 1
	refuses "a menu needs items" 2 'give the items' menu </dev/null
	refuses "a menu's timeout is above 0" 2 "not '0'" menu --timeout 0 a
	refuses "slider refuses a step of 0" 2 'must be above 0' slider --step 0
	refuses "slider refuses a value outside its range" 2 'from 0 to 100, not 101' slider 101
	refuses "chart takes its page in hex" 2 "from 10 to FF, not '224'" chart --page 224
	refuses "glyph refuses slot 8" 2 "from 0 to 7, not '8'" glyph 8
}

check_help
all_passed
