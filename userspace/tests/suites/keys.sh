# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcdctl keys: which devices it hears, and who gets them.
# shellcheck source=userspace/tests/lib/listeners.sh
. "${0%/*}/../lib/listeners.sh"

needs evtest udev bsdutils
panel small 16x2
panel plate 16x2 board=plate
panel pad 16x2 board=plate 'lcd:linux,keycodes = <314 547 545 544 546>'
buttons up down left right enter back power mute=113
knob
knob dial 'rotary-encoder,rollover;'
boot
start_keys
insmod "$UML/drivers/input/misc/uinput.ko"
export LCDTERM_DEVICE=$LCD

push() {
	local button

	for button; do
		echo "$button" >"$SIM/buttons"
		sleep 0.1
		echo >"$SIM/buttons"
		sleep 0.1
	done
}

plug() {
	exec {keypad}> >(exec keyboard 'USB keypad: 1/2')
	keypad_pid=$!
	sleep 0.5
}

unplug() {
	kill "$keypad_pid"
	exec {keypad}>&-
	sleep 0.5
}

type_codes() {
	local code

	for code; do
		printf '%s\n' "$code 1" "$code 0" >&$keypad
		sleep 0.05
	done
}

# A console hears a device just as evtest does: unless it is grabbed.
overhear() {
	node_of "$1"
	start console evtest "$REPLY"
	: >console
}

expect_overheard() {
	expect_output "$1" awk '/EV_KEY.*value [12]/ { count++ } END { print count + 0 }' console
	: >console
}

it 'buttons are heard with no option, each by its name'
start keys lcdctl keys
press up down left right enter back mute
expect_heard keys up down left right enter back KEY_MUTE
expect_greeting

it "a knob's steps are up and down, also past the end of an absolute axis"
turn 2
turn -1
turn -2 dial
turn 3 dial
expect_heard keys down down up up up down down down

it 'no step of a fast knob is lost'
turn 100 knob 0
sleep 0.1
expect_output '    100 down' uniq -c keys
: >keys

it 'a held key repeats after half a second, ten times a second, until it is let go'
hold_key down 0.45
expect_heard keys down
hold_key up 0.85
sleep 1
expect_heard keys up up up up up

it 'while no key comes it sleeps'
expect_asleep keys

it 'a console hears no button meanwhile, but the power button, and all of them afterwards'
overhear button-power
press power
expect_overheard 1
stop console
overhear button-up
press up
expect_overheard 0
expect_heard keys up
stop keys
press up
expect_overheard 1
stop console

it '--keys takes names and paths, also of a power button, and nothing else is heard'
node_of knob
start keys lcdctl keys --keys button-power --keys "$REPLY"
press up power
turn 1
expect_heard keys KEY_POWER down
stop keys

it "a plate's buttons go to its own panel, with a keyboard's codes or a gamepad's"
start keys lcdctl keys
for name in plate pad; do
	use $name
	start own lcdctl keys -d "$LCD"
	push up down left right select
	expect_heard own up down left right enter
	stop own
	push up
done
expect_heard keys

it 'the last program to come has the keys, and they return when it ends or is killed'
start second lcdctl keys
start third lcdctl keys --keys button-up
press up down
expect_heard third up
expect_heard second down
overhear button-up
{ kill -KILL "${pids[third]}" && expect_end third 137; } 2>/dev/null
press up
expect_heard second up
turn 3 dial
expect_heard second down down down
stop second
press up
turn -1 dial
expect_heard keys up up
expect_overheard 0
stop console

it 'a key that is held as it changes hands repeats for neither program'
set_key enter 1
sleep 0.1
start second lcdctl keys
sleep 1
set_key enter 0
stop second
sleep 1
expect_heard keys enter

it 'a button that is unbound and bound again is heard again'
echo button-up >"$PLATFORM/drivers/gpio-keys/unbind"
press down
echo button-up >"$PLATFORM/drivers/gpio-keys/bind"
sleep 0.1
press up
expect_heard keys down up

it 'a keyboard is left alone, unless it is in LCDTERM_KEYS'
plug
type_codes 103
expect_heard keys
stop keys
LCDTERM_KEYS='button-power,USB keypad: 1/2' start keys lcdctl keys
type_codes 103 352 174 14 164
press power down
expect_heard keys up enter back back KEY_PLAYPAUSE KEY_POWER down

it "a keypad's digits are arrows until Num Lock is pressed"
type_codes 72 80 96 69 72 69
expect_heard keys up down enter KEY_NUMLOCK KEY_KP8 KEY_NUMLOCK

it 'one that is unplugged lets go of its key, and is taken again when it returns'
echo '108 1' >&$keypad
sleep 0.1
unplug
sleep 5
expect_heard keys down
plug
type_codes 103
expect_heard keys up
sleep 5
expect_asleep keys
stop keys

it 'the key that ends a program does not go on to repeat on a console'
overhear 'USB keypad: 1/2'
start first bash -c 'lcdctl keys --keys "USB keypad: 1/2" | head -n 1'
echo '28 1' >&$keypad
sleep 1
echo '28 0' >&$keypad
expect_end first 0 enter
expect_overheard 0
stop console

it 'the first press on a light that timed out only lights it, and each press keeps it lit'
for name in small plate; do
	use $name
	[ $name = small ] && tap=press || tap=push
	set_attr backlight_timeout_ms 3000
	start keys lcdctl keys -d "$LCD"
	sleep 3
	expect_backlight 0
	$tap up
	expect_backlight 100
	expect_heard keys
	for _ in 1 2 3; do
		sleep 2
		$tap down
	done
	expect_heard keys down down down
	sleep 3
	hold_key up 1
	expect_backlight 100
	expect_heard keys
	set_attr backlight_timeout_ms 0
	stop keys
done

it 'a light that was switched off stays so, and costs no key'
use small
set_attr backlight 0
start keys lcdctl keys
press up
expect_heard keys up
expect_backlight 0
stop keys

it 'a device that cannot be used is named, with the cause'
expect_refusal "no key device is called 'nob'; there are: *'knob'" lcdctl keys --keys nob
expect_refusal 'there is no key device /dev/input/event99' lcdctl keys --keys /dev/input/event99
expect_refusal '/dev/null is not an input device' lcdctl keys --keys /dev/null
expect_refusal '/etc/passwd is not an input device' lcdctl keys --keys /etc/passwd
LCDTERM_KEYS=nob expect_refusal "called 'nob'" lcdctl keys
node_of knob
knob=$REPLY
start grabber evtest --grab "$knob"
expect_refusal "another program keeps the keys of $knob" lcdctl keys --keys knob
kill "${pids[grabber]}"
wait "${pids[grabber]}"

as_member() {
	setpriv --reuid=65534 --regid=65534 --groups=dialout "$@"
}

it "the manual's udev rule opens buttons and knobs to a group, and no keyboard or power button"
expect_refusal "no permission to read keys from $knob" as_member lcdctl keys --keys knob
mkdir -p /run/udev/rules.d
sed -n '/GOTO=/,/^LABEL=/ { s/"gpio"/"dialout"/; p }' "$TOP/docs/keys.md" \
	>/run/udev/rules.d/99-lcdterm-keys.rules
/lib/systemd/systemd-udevd --daemon 2>/dev/null
udevadm trigger --settle --subsystem-match=input
expect_refusal 'no permission' as_member lcdctl keys --keys 'USB keypad: 1/2'
expect_refusal 'no permission' as_member lcdctl keys --keys button-power
start keys lcdctl keys
start member setpriv --reuid=65534 --regid=65534 --groups=dialout lcdctl keys
press up
turn 1
expect_heard member up down
stop member
stop keys
udevadm control --exit
unplug

# on_terminal SCRIPT: what is written to $typing is typed there.
on_terminal() {
	rm -f typed
	mkfifo typed
	exec {typing}<>typed
	: >out
	SHELL=/bin/bash start shown env --default-signal script -qec "stty -g >before; trap : INT
		$1; stty -g | cmp - before" /dev/null <typed
	sleep 0.5
}

it 'the terminal gives keys, and has its modes back after Ctrl-C'
on_terminal 'lcdctl keys >out; echo $? >>out'
printf '\e[A\eOB\r\e\e[Cq\xc3\xa9\e' >&$typing
sleep 0.2
printf '\3' >&$typing
expect_end shown 0
expect_heard out up down enter back right KEY_Q KEY_UNKNOWN back 130

it 'two programs on one terminal take turns too, and what is typed ahead is kept'
on_terminal 'lcdctl keys | { read -r; lcdctl menu -k /dev/tty a b </dev/null; head -n 1; } >out
	lcdctl menu c d >>out; lcdctl menu e f >>out'
for keys in x '\e[B\r' '\e[D' '\r\e[B\r'; do
	printf %b "$keys" >&$typing
	sleep 1
done
expect_end shown 0
expect_heard out b left c f

it "a script's background job leaves the terminal to the script"
on_terminal 'lcdctl keys >out & sleep 0.2; head -n 1 >>out; kill $!'
echo word >&$typing
expect_end shown 0 $'word\r'
expect_heard out word

it 'with nothing to listen to it says so, and takes a device that comes later'
rmmod evdev
start keys lcdctl keys
expect_heard keys 'lcdctl: found no buttons, knob or terminal to take keys from'
expect_refusal 'found no buttons' lcdctl menu a b
load evdev
sleep 0.5
press up
expect_heard keys up

it 'a panel that has gone ends it at the next key'
unbind_panel
press up
expect_end keys 1 "lcdctl: ${LCD#/dev/} has gone away; 'dmesg' may say why"
