# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Mistakes in a panel's line that show before any device is looked for.
# shellcheck source=userspace/tests/offline/lib.sh
. "${0%/*}/lib.sh"

# wrong SENTENCE MESSAGE WORDS. The last word keeps a line that is let through from any bus.
wrong() {
	refuses "$1" 2 "$2" attach "lcdterm-i2c,$3,unknown"
}

wrong "a backlight is on or off" "backlight must be on or off, not '2'" backlight=2
wrong "a timeout has no unit" "not '30s'" backlight_timeout_ms=30s
wrong "a key code is a number" "from 1 to 767, not 'KEY_UP'" key_up=KEY_UP
wrong "halt_text has no bare #" 'write \x23' 'halt_text=Room #5'
for escape in '\q' '\x2' '\x00' '\400' "\\"; do
	wrong "halt_text has no $escape" 'wrong escape' "halt_text=a$escape"
done
wrong "a greeting swallows no parameter" 'comma is missing before display_width' \
	'greeting=Hi display_width=20'
wrong "but may show an address" "'unknown' is not" 'greeting=My addr=0x27'
refuses "only a plate has keys" 2 'only a plate' attach lcdterm-i2c,bus=none,key_up=1
refuses "no two keys are alike" 2 'the key code 28' attach lcdterm-i2c,bus=none,plate,key_up=28
all_passed
