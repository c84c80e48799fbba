# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Completion for lcdctl. Commands and options are read from its own help.

# A virtual panel has no folder, and is asked.
_lcdctl_attributes() {
	if [ -n "${LCDTERM_VIRTUAL:-}" ]; then
		"$program" get 2>/dev/null | sed "s/$/$2/"
	else
		find /sys/class/lcdterm/lcd*/ -maxdepth 1 -type f ! -name uevent -perm "-u=$1" \
			-printf "%f$2\n" 2>/dev/null
	fi
}

_lcdctl() {
	local program=$1 word=$2 previous=$3 command=${COMP_WORDS[1]} words

	# Bash splits --option=value into three words.
	if [ "$word" = = ]; then
		word=
	elif [ "$previous" = = ]; then
		previous=${COMP_WORDS[COMP_CWORD - 2]}
	fi

	if [ "$COMP_CWORD" = 1 ] || [ "$command" = help ]; then
		words="--help --version $("$program" --help | sed -n 's/^  \([a-z]*\) .*/\1/p')"
	else
		case $previous in
		-d | --device) words=$(ls /sys/class/lcdterm 2>/dev/null) ;;
		-e | --encoding) words='utf-8 utf-16le utf-16be cp1250 cp1251 cp1252 cp437 koi8-r' ;;
		-a | --align) words='left center right' ;;
		-k | --keys) words=$(compgen -G '/dev/input/event*') ;;
		--chip) words=$(compgen -G '/dev/gpiochip*') ;;
		--size) words='8x1 8x2 16x1 16x2 16x4 20x2 20x4 24x2 27x4 40x2 40x4' ;;
		*)
			if [[ $word == -* ]]; then
				words="--help $("$program" "$command" --help 2>/dev/null |
					sed -n 's/^  ....\(--[a-z-]*\).*/\1/p')"
			elif [ "$command" = attach ]; then
				words='lcdterm lcdterm-i2c lcdterm-spi'
				compopt -o nospace 2>/dev/null
			elif [ "$command" = get ]; then
				words=$(_lcdctl_attributes r '')
			elif [ "$command" = set ]; then
				if [[ $2 != = && $3 != = ]]; then
					words=$(_lcdctl_attributes w =)
					compopt -o nospace 2>/dev/null
				fi
			elif [ "$command" = detach ]; then
				words=$(ls /sys/class/lcdterm 2>/dev/null)
			elif [ "$command" = light ]; then
				words='on off white red green blue yellow cyan magenta orange purple'
			elif [ "$command $previous" = 'glyph glyph' ]; then
				words='0 1 2 3 4 5 6 7'
			elif [[ $command == print || $command == glyph ]]; then
				compopt -o default 2>/dev/null
			fi
			;;
		esac
	fi
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -F _lcdctl lcdctl
