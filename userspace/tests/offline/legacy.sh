# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcdctl legacy on a virtual panel: each call of i2c-dev, and the program as a process.
# The system suite "legacy" judges the boards against the simulator.
# shellcheck source=userspace/tests/offline/lib.sh
. "${0%/*}/lib.sh"

need_packages python3-smbus python3-smbus2 i2c-tools
# No machine has this bus, so nothing reaches a real chip.
export BUS=9999 BOARD=$TOP/userspace/tests/programs/board.py PATH=$PATH:/usr/sbin

# drive OPTIONS 'ADDRESS BOARD CALL' STEP...: on a 16x2, after start().
drive() {
	# shellcheck disable=SC2016 # for the inner shell
	on_panel 16x2 'lcdctl legacy $1 /usr/bin/python3 "$BOARD" $BUS $2 "start()" "${@:3}"' "$@"
}

# under ARG...: the outcome of lcdctl legacy, with no screen.
under() {
	# shellcheck disable=SC2016
	on_panel 8x1 'lcdctl clear; lcdctl legacy "$@"' "$@"
}

for call in write rdwr smbus smbus2; do
	same "text goes, and the address and RAM come back, by $call" $'42 i\nHi\nﾟC' \
		"$(drive '' "0x27 common $call" 'text("Hi"); do(0xc0); text("\xdfC")' \
			'print("%x" % get(False), end=" "); do(0x81); print(chr(get(True)))')"
done
same "a descriptor works through dup(), fork(), exec() and threads" 'dup fork exec th' \
	"$(drive '' '0x3f common write' 'chip.fd = os.dup(chip.fd); text("dup ")' \
		'os.wait() if os.fork() else (text("fork "), os._exit(0))' \
		'import subprocess; subprocess.run(["printf", r"\155\151\135\131"], stdout=chip.fd)' \
		'text("xec "); import threading; t = threading.Thread(target=text, args=["th"])' \
		't.start(); t.join()')"
same "i2cdetect finds a PCF8574 at each of its addresses" "$(echo 2{0..7} 3{8,9,{a..f}})" \
	"$(under i2cdetect -y $BUS | sed '1d; s/^..://; s/--//g' | xargs)"
same "and a named board only where it is said to be" '3e 62' \
	"$(under --board grove_v4 i2cdetect -y $BUS | sed '1d; s/^..://; s/--//g' | xargs)"
same "with no real bus, another address does not answer" $'Error: Read failed\n[2]' \
	"$(under --board addr=0x27 i2cget -y $BUS 0x26)"
# shellcheck disable=SC2016
same "the board keeps its state from one process to the next" ok \
	"$(under --board aip31068 sh -c 'i2cset -y $BUS 0x3e 0x40 0x6f && i2cset -y $BUS 0x3e 0x40 0x6b')"
# shellcheck disable=SC2016
same "a program that only looks leaves the screen alone" kept \
	"$(on_panel 8x1 'lcdctl text kept; lcdctl legacy i2cget -y $BUS 0x27 >/dev/null')"
same "a key presses a plate's button, and lets it go" '1b 1f' \
	"$(drive '--board plate' '0x20 plate smbus2' 'os.system("lcdctl set press=down")' \
		'while (down := chip.bus.read_byte_data(0x20, 9) & 31) == 31: time.sleep(0.01)' \
		'while (up := chip.bus.read_byte_data(0x20, 9) & 31) == down: time.sleep(0.01)' \
		'print("%x %x" % (down, up))')"
same "a second E that the panel does not need leads nowhere" both \
	"$(drive '--board pin_en2=1' '0x27 common write' 'display.enable = 6; text("both")')"
# shellcheck disable=SC2016
same "on a 40x4 it leads to the lower half" $'up\n\ndown' \
	"$(on_panel 40x4 'lcdctl legacy /usr/bin/python3 "$BOARD" $BUS 0x27 common write "$@"' \
		'start(); text("up"); display.enable = 2; start(); text("down")')"
# shellcheck disable=SC2016
same "it works in the window of lcdctl run" '    inside' \
	"$(on_panel 16x1 'lcdctl run --column 4 lcdctl legacy /usr/bin/python3 "$BOARD" $BUS "$@"
		cat seen' 0x27 common write 'start(); text("inside")' \
		'os.system("until grep inside /dev/lcd0 >seen; do sleep 0.01; done")' |
		sed '2,$d; s/ *$//')"

same "the status is the program's" '[7]' "$(under sh -c 'exit 7')"
# shellcheck disable=SC2016
same "and so are the process and its death by a signal" 'True -15' \
	"$(on_panel 8x1 'lcdctl clear; /usr/bin/python3 -c "$1"' 'from subprocess import *
child = Popen(["lcdctl", "legacy", "sh", "-c", "echo $$; exec sleep 60"], stdout=PIPE)
same = int(child.stdout.readline()) == child.pid
child.terminate()
print(same, child.wait())')"
same "its standard streams are the caller's" in "$(echo in | under cat)"
# shellcheck disable=SC2016
same "a child that outlives the program keeps the board" L \
	"$(on_panel 8x1 'lcdctl clear; mkfifo go
		lcdctl legacy --board aip31068 sh -c "(cat go; i2cset -y $BUS 0x3e 0x40 0x4c) &"
		: >go; await grep -q L /dev/lcd0')"

cc -static -x c -o static - <<<'int main(void) { return 0; }'
echo "#!$PWD/static" >script
cp /bin/true setgid
chmod +x script
refuses "a command is needed" 2 'give a command' legacy --row 1
refuses "a missing one is named" 127 "'no-such': command not found" legacy no-such
refuses "so is one that may not be run" 126 'Permission denied' legacy "$BOARD"
refuses "a static program is refused" 126 'static is statically linked' legacy ./static
refuses "also as a script's interpreter" 126 'static is statically linked' legacy ./script
if chgrp nogroup setgid 2>/dev/null && chmod g+s setgid; then
	refuses "a program that gains rights is refused" 126 'is setuid or the like' legacy ./setgid
fi
same "a wrong board is named" \
	"lcdctl: --board: 'plat' is not a parameter; 'lcdctl attach --help' lists them"$'\n[2]' \
	"$(under --board plat true)"
all_passed
