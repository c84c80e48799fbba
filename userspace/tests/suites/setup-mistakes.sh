# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2119,SC2034 # no answer is given beforehand; set_up reads TYPED
# lcdctl setup with a user who errs, with scripts, and with chips that are no panel.
# shellcheck source=userspace/tests/lib/newcomer.sh
. "${0%/*}/../lib/newcomer.sh"

needs i2c-tools
socket pack 20x4 board=common
socket adafruit 20x4 board=mcp23008
socket jeelabs 20x4 board=jeelabs
socket plate 16x2 board=plate
socket grove 16x2 board=aip31068 light=grove-v5
socket mono 16x2 board=aip31068 light=waveshare
socket relays 16x2 board=pca9554
boot
install_in_machine
load i2c-dev

size=display_width=20,display_height=4
pack=lcdterm-i2c,addr=0x27,$size
adafruit=lcdterm-i2c,addr=0x20,mcp23008,$size

use pack
TERMINAL=yes

it "a 20x4 that is taken for a 20x1 is not saved by Enter, and the picture gives it away"
TYPED=([2]=20 [4]='' [5]=no)
set_up
expect_said '|1<------αäβε------>1|*look at the panel*what is wrong*|4<------20x4------>4|'
expect_set_up 9 $pack

it "so it does a light that was called dark by mistake"
TYPED=([2]=dark [3]='20 60 40 80')
set_up
expect_said 'it was right before*needs its contrast set'
expect_set_up 6 $pack

it "and the wrong letters"
TYPED=([3]=3)
set_up
expect_said '|1<------ДЦЩд------>1|'
expect_set_up 6 $pack

it "'back' leads from the last question to the first"
TYPED=([4]=back [5]=back [6]=back)
set_up
expect_said 'Which is your panel?*whole glass*Which are they?*last number*Which is your panel?'
expect_set_up 10 $pack

it "the contrast comes first, and too little or too much of it is put right"
for contrast in 0 100; do
	echo $contrast >"$SIM/contrast"
	set_up
	expect_said 'First the contrast*last number*screw for the contrast'
	expect_set_up 5 $pack
done

# slow_to_turn WORD: the user says that three times, and only then turns the screw.
slow_to_turn() {
	echo 0 >"$SIM/contrast"
	TYPED=([2]=$1 [3]=$1 [4]=$1)
	set_up
}

it "an empty glass does not lead on to a wrong pin order"
use adafruit
echo 0 >"$SIM/contrast"
TYPED=([2]=blank [3]=blank [5]=blank)
set_up
expect_said 'screw for the contrast*Which controller has yours?*never shows blocks'
expect_not_said JeeLabs
expect_set_up 8 $adafruit

it "but 'next' does, and 'back' returns from it"
TYPED=([2]=nothing [3]=next [4]=back)
set_up
expect_said "Adafruit's*JeeLabs'*Adafruit's"
expect_set_up 7 $adafruit

TERMINAL=
use pack

it "a pin order in which the panel has answered is kept, even for a script that sees blocks"
slow_to_turn squares
expect_not_said mjkdz
expect_set_up 7 $pack

it "a size is taken as people write it"
for name in 2004 '20 x 4' 4x20 LCD2004A '20×4' '20 by 4'; do
	pipe_in '(pack)' "$name" 1 once
	expect_said "$pack"$'\n*Not saved'
	lcdctl detach lcd0
done

it "the choices are repeated after an answer that is not understood"
pipe_in '(pack)' what 20x4 which 1 maybe no
expect_said 'blocks   if*> what*blocks   if*Japanese*> which*Japanese*once  *> maybe*once  '
lcdctl detach lcd0

# expect_script NAME PARAMETERS ANSWER...: a script of the first release saves that panel.
expect_script() {
	use "$1"
	pipe_in "($1)" "${@:3}"
	expect_said "dtoverlay=lcdterm-i2c,addr=$2,display_width=$WIDTH*Saved."
	expect_no_harm
	expect_working
	lcdctl detach --forget lcd0
}

it "scripts for earlier versions give the same panels"
expect_script pack 0x27 n b '20 60 40 80' 1 ''
expect_script jeelabs 0x20,mcp23008,pin_rs=4,pin_en=6,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3 \
	nothing nothing 20x4 1 y
expect_script mono 0x3e,waveshare yes '16 56' 1 no yes
pipe_in '(grove)' no '16 56' 1 no
expect_said 'addr=0x3e,aip31068,*Not saved'
lcdctl detach lcd0
use grove
forgive_breaches

it "a plate that was saved with a keyboard's keys keeps them"
use plate
lcdctl attach --save lcdterm-i2c,plate,bus=plate,key_up=17 >/dev/null
set_up
expect_set_up 4 lcdterm-i2c,addr=0x20,plate,display_width=16,display_height=2,key_up=17

it "a PCA9554 is refused, with its registers as they were"
use relays
bus_of relays
bus=$REPLY
i2cset -y "$bus" 0x20 1 0x5a
i2cset -y "$bus" 0x20 2 0x11
i2cset -y "$bus" 0x20 3 0xf0
set_up
expect_said 'this is a PCA9554'
expect_equal 1 "$status"
expect_output 0x5a i2cget -y "$bus" 0x20 1
expect_output 0x11 i2cget -y "$bus" 0x20 2
expect_output 0xf0 i2cget -y "$bus" 0x20 3

# expect_ending GLOB COMMAND...: the last words of a setup that COMMAND starts, as sudo would.
expect_ending() {
	capture "${@:2}" env SUDO_USER=pat lcdctl setup <answers
	[[ $REPLY = *'Saved. The 20x4 is /dev/lcd0'*$1 ]] || complain "${REPLY: -400}"
	lcdctl detach --forget lcd0
}

it "it ends on whether this user may write, and on what to try"
use pack
question=$(lcdctl setup </dev/null 2>&1 || true)
menu_number '(pack)'
printf '%s\n' "$REPLY" 20x4 1 yes >answers
echo pat:x:1000:1000::/: >/etc/passwd
echo gpio:x:77: >/etc/group
expect_ending 'Only root*echo hello | sudo tee /dev/lcd0'

# In place of udev: a node that the kernel did not make is neither replaced nor removed.
lcdctl attach lcdterm-i2c,bus=pack >/dev/null
number=$(</sys/class/lcdterm/lcd0/dev)
lcdctl detach lcd0
mknod -m 660 /dev/lcd0 c "${number%:*}" "${number#*:}"
chgrp 77 /dev/lcd0
expect_ending "You (pat) may not write to it yet. Run 'sudo usermod -aG gpio pat'*sudo tee /dev/lcd0"

# pats_shell GROUPS COMMAND...: COMMAND is root's, and its parent is a shell of pat's.
pats_shell() {
	# shellcheck disable=SC2016 # for that shell
	setpriv --reuid=1000 --regid=1000 --groups="$1" --inh-caps=+setuid --ambient-caps=+setuid \
		bash -c 'setpriv --reuid=0 "$@"; exit' - "${@:2}"
}

echo gpio:x:77:pat >/etc/group
expect_ending 'once you have logged in again*sudo tee /dev/lcd0' pats_shell 1000
expect_ending 'You (pat) may write to it.?Try:  echo hello > /dev/lcd0' pats_shell 1000,77
