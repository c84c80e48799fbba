# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2016 # the scripts are for the inner shell
# Menus and sliders on a virtual panel: their items, odd sizes and odd numbers.
# shellcheck source=userspace/tests/offline/lib.sh
. "${0%/*}/lib.sh"

# pressed SIZE KEYS COMMAND...: its output, with the KEYS pressed beforehand.
pressed() {
	on_panel "$1" 'for key in $1; do lcdctl set press=$key; done; "${@:2}"' "${@:2}"
}

# look SIZE GLOB COMMAND...: the screen once it has GLOB.
look() {
	on_panel "$1" '"${@:2}" & await grep -q "$1" /dev/lcd0; cat /dev/lcd0; kill $!; wait' \
		"${@:2}" | sed '/^$/d'
}

save items 'café\r\n \r\nЖук\r\n' UTF-16
same "items are read however they were saved, and blank lines are none" 'Жук' \
	"$(pressed 16x2 'down down enter' sh -c 'lcdctl menu <items')"
same "items may be far apart in a pipe, and the last needs no newline" 1 \
	"$(pressed 16x2 'down enter' sh -c '{ echo 0; yes "" | head -n 99999; printf 1; } | lcdctl menu')"
same "an item may be empty, or look like an option" $'--x' \
	"$(pressed 16x2 'down enter' lcdctl menu -- '' --x)"
printf 'first item\0second item\0' >nuls
refuses "items between NULs are refused" 1 'NUL' menu <nuls

same "a title has the top row" $'Station \n>Jazz   ' \
	"$(look 8x2 Jazz lcdctl menu --title Station Jazz News)"
same "a slider's label gives way to its value" $'Tempe 21\n        ' \
	"$(look 8x2 21 lcdctl slider --label Temperature --min 21 --max 30)"
same "a slider's last step stops at its end" $'9\n10\n7' \
	"$(pressed 16x1 'up up up down enter' lcdctl slider --max 10 --step 3 6)"
same "a number may be wider than the panel" 1000000001 \
	"$(pressed 8x1 'up enter' lcdctl slider --min 1e9 --max 2e9)"
same "keys ends with its reader" $'up\nlcd0 16x2' \
	"$(pressed 16x2 up sh -c 'lcdctl keys | head -n 1')"
all_passed
