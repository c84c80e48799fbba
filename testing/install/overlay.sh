# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A system with a gpio group, booted with the installed lcdterm-i2c overlay.

# shellcheck source=testing/install/boot.sh
. ./boot.sh

udevadm wait --timeout=60 /dev/lcd0 /sys/class/backlight/lcd0-backlight
same "udev loads the module, and the panel greets" 'lcd0 16x2|' "$(glass backpack)"
check "that module is the one that DKMS built" grep /updates/dkms/ <<<"$(modinfo -n lcdterm-i2c)"
check "the expander's GPIO driver is not loaded" test ! -e /sys/module/gpio_pcf857x
same "the device belongs to the gpio group" 'root gpio 660' "$(stat -c '%U %G %a' /dev/lcd0)"
udevadm wait --timeout=60 /dev/ttyLCD0
same "so does its tty" 'root gpio 660' "$(stat -c '%U %G %a' /dev/ttyLCD0)"
check "a panel of our own binding does not become /dev/lcd" test ! -e /dev/lcd

as member 'echo Hello >/dev/lcd0; echo world >/dev/lcd0'
same "a member of the group echoes to the panel" 'Hello|world' "$(glass backpack)"
as member "echo there >$LCD/line1"
same "a member writes an attribute" 'Hello|there' "$(glass backpack)"
as member 'echo 40 >/sys/class/backlight/lcd0-backlight/brightness'
same "a member dims the backlight" 40 "$(<$SIM/header/backlight)"
same "a member may write to all that root may, but for uevent" \
	"$(writable_by root | sed 's/ uevent//g')" "$(writable_by member)"

as stranger "echo no >/dev/lcd0; echo no >$LCD/line0" 2>/dev/null
same "another user's text does not reach the glass" 'Hello|there' "$(glass backpack)"
same "another user may write to nothing" '' "$(writable_by stranger)"

as member '{ export TERM=lcdterm; tput clear; tput cup 1 3; printf tput; } >/dev/lcd0'
same "tput finds the terminfo entry" '|   tput' "$(glass backpack)"
as member 'printf "\f" >/dev/lcd0; echo lcdctl | lcdctl print'
same "lcdctl prints for a member" 'lcdctl|' "$(glass backpack)"
as member /var/tmp/own-program
same "a member's program draws through the installed library" 'lcdctl|    library' "$(glass backpack)"
as member 'printf "\flcdctl" >/dev/lcd0'

check "modprobe -r lcdterm is refused while a panel is open" as root '! modprobe -r lcdterm 3>/dev/lcd0'
same "and the backpack is as it was" 'lcdctl|' "$(glass backpack)"
check "modprobe -r lcdterm lets go of the backpack" modprobe -r lcdterm
check "and its device is gone" test ! -e $LCD
modprobe lcdterm
same "modprobe lcdterm takes it up again" 'lcd0 16x2|' "$(glass backpack)"
