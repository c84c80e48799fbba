# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A stand-in user of "lcdctl setup", who knows only where the current panel is plugged in, and
# answers from its glass. Source it in place of lib.sh.

# shellcheck source=userspace/tests/lib/attach.sh
. "${BASH_SOURCE[0]%/*}/attach.sh"

# The simulator has codes, and no ROM: these are the pictures of E0 to E3.
declare -A ROM_PICTURES=([0a]='α ä β ε' [0b]='β γ δ ε' [0t]='Д Ц Щ д' [a02]='à á â ã')

# menu_number TEXT: of the entry that holds it.
menu_number() {
	local pattern=$'\n''  ([0-9]+)  [^'$'\n'']*'

	[[ $'\n'$question =~ $pattern"$1" ]] || complain "no entry has '$1':" "$question"
	REPLY=${BASH_REMATCH[1]:-0}
}

# A real controller that was never initialised shows blocks, where the simulator's is blank.
read_ruler() {
	local rows row ends=()

	[[ $question != *'Turn it slowly'* ]] || echo 50 >"$SIM/contrast"
	mapfile -t rows <"$SIM/text"
	for row in "${rows[@]}"; do
		[[ $row =~ ^(\ +[0-9]+)+\ *$ ]] && ends+=("${BASH_REMATCH[1]// /}") || ends+=(0)
	done
	slurp "$SIM/backlight"
	if [[ $REPLY = 0 && $question != *'go on without it'* ]]; then
		REPLY=dark
	elif (($(<"$SIM/contrast") < 40)); then
		REPLY=nothing
	elif [ "${ends[0]}" = 0 ]; then
		REPLY=blocks
	else
		REPLY=${ends[*]}
	fi
}

read_letters() {
	sim_line glass 0
	if [[ $REPLY = 'e0 20 e1 20 e2 20 e3 20'* ]]; then
		menu_number "${ROM_PICTURES[${ROM:-0a}]}"
	else
		menu_number 'none of these'
	fi
}

# Holds the picture in the question against the whole glass.
judge_picture() {
	local letters=${ROM_PICTURES[${ROM:-0a}]// /} picture='' line

	while IFS= read -r line; do
		[[ $line != '    |'*'|' ]] || picture+=${line:5:-1}$'\n'
	done <<<"$question"
	sim_line glass 0
	if [[ $question = *'other letters'* && ($picture != *$letters* || $REPLY != *'e0 e1 e2 e3'*) ]]; then
		REPLY=letters
	elif [[ $(<"$SIM/text")$'\n' != "${picture/$letters/····}" ]]; then
		REPLY=size
	elif [[ $(<"$SIM/backlight") = 0 && $said != *'go on without it'* ]]; then
		REPLY=dark
	else
		REPLY=${SAVE:-yes}
	fi
}

# Too much contrast fills the glass, and too little leaves it empty.
judge_contrast() {
	sim_line glass 0
	if [[ $REPLY = ff* ]]; then
		REPLY=less
	elif [[ $(<"$SIM/text") = *[0-9]* ]]; then
		REPLY=yes
	else
		REPLY='more'
	fi
}

yes_if() {
	if "$@"; then REPLY=yes; else REPLY=no; fi
}

watch_light() {
	local before

	counter backlight_changes
	before=$REPLY
	sleep 2
	counter backlight_changes
	yes_if [ $((REPLY - before)) -ge 2 ]
}

# What cannot be seen, such as the wires' pins, comes from the caller's answers in turn.
answer() {
	case $question in
	*"($PANEL): set lcd"*) menu_number "($PANEL): set lcd" ;;
	*'Which is your panel?'*) menu_number "($PANEL)" ;;
	*'last number on each row'*) read_ruler ;;
	*'Which are they?'*) read_letters ;;
	*'Which controller has yours?'*) menu_number "${CONTROLLER:-HD44780}" ;;
	*'How many volts'*) REPLY=${VOLTS:-3.3} ;;
	*'how many rows are there?'*) REPLY=${WIDTH}x$HEIGHT ;;
	*'easy to read?'*) judge_contrast ;;
	*'blinking now?'*) watch_light ;;
	*"module DFRobot's?"*) yes_if [ "${PANEL%-*}" = dfrobot ] ;;
	*'may write there too?'*) REPLY=${CONSENT:-yes} ;;
	*'fill the whole glass'*) judge_picture ;;
	*) REPLY=${known[0]-} known=("${known[@]:1}") ;;
	esac
}

# Up to the next prompt, in $question. False at the end.
hear() {
	local part

	question=
	while IFS= read -r -d '>' -u "$from" part; do
		question+=${part//$'\r'/}
		[[ $part != *$'\n' ]] || return 0
		question+='>'
	done
	question+=${part//$'\r'/}
	return 1
}

# set_up [ANSWER...]: leaves $status, $questions and all that was $said. At question number
# $STOP_AT the user sends $SIGNAL, or with none ends the input. Each answer takes $PONDER seconds.
# ${TYPED[N]} is typed at question N, whatever the glass shows. $TERMINAL puts one in between.
# shellcheck disable=SC2120 # not every suite has such answers
set_up() {
	local known=("$@") question from to pid

	status=0 questions=0 said=
	coproc {
		[ -z "${TERMINAL:-}" ] || exec script -qec 'exec lcdctl setup' /dev/null
		exec lcdctl setup 2>&1
	}
	pid=$!
	exec {from}<&"${COPROC[0]}" {to}>&"${COPROC[1]}"
	eval "exec ${COPROC[1]}>&-"
	while hear; do
		said+=$question questions=$((questions + 1))
		if ((questions != ${STOP_AT:-15})); then
			sleep "${PONDER:-0}"
			if [[ -v TYPED[questions] ]]; then REPLY=${TYPED[questions]}; else answer; fi
			echo "$REPLY" >&"$to"
		elif [ -n "${SIGNAL:-}" ]; then
			kill "-$SIGNAL" $pid
		else
			exec {to}>&-
		fi
	done
	said+=$question
	exec {from}<&- {to}>&-
	TYPED=()
	wait $pid || status=$?
}

# pipe_in PLACE ANSWER...: a script, which chooses the entry that holds PLACE. Leaves $said.
pipe_in() {
	local question

	capture lcdctl setup </dev/null || true
	question=$REPLY
	menu_number "$1"
	capture lcdctl setup < <(printf '%s\n' "$REPLY" "${@:2}") || complain "$REPLY"
	said=${REPLY//$'\n'dtparam=/,}
}

expect_not_said() {
	[[ $said != *$1* ]] || complain "setup should not say '$1', but says:" "${said: -1500}"
}

expect_said() {
	[[ $said = *$1* ]] || complain "setup should say '$1', but says:" "${said: -1500}"
}

# Probing strobes a panel whose pins are not known yet, but must never fight it or hang it.
expect_no_harm() {
	expect_counter breach_contention 0
	expect_counter breach_aip_read 0
	forgive_breaches
}

# Every cell of lcd0 is where it should be, and lit.
expect_working() {
	local row rows=() letters=abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGH

	for ((row = 0; row < HEIGHT; row++)); do
		rows+=("${letters:row:WIDTH}")
	done
	LCD=/dev/lcd0 send '\f%s' "$(printf %s "${rows[@]}")"
	expect_text "${rows[@]}"
	expect_backlight 100
}

# expect_set_up QUESTIONS OVERLAY: and that it comes back, from a loss of power.
expect_set_up() {
	local overlay=${said##*dtoverlay=}

	expect_equal "0 $1" "$status $questions" 'the status, and the number of questions,'
	overlay=${overlay//$'\n'dtparam=/,}
	expect_equal "$2" "${overlay%%$'\n'*}" 'the line for config.txt'
	expect_no_harm
	expect_working
	lcdctl detach lcd0
	fault all power-cycle
	capture lcdctl attach --saved
	expect_working
	lcdctl detach --forget lcd0
}
