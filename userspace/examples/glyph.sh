#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A glyph of your own: define slot 0, then print byte 0.
# Usage: [LCD=lcd1] glyph.sh
set -eu
lcd=${LCD:-lcd0}

cat >"/sys/class/lcdterm/$lcd/cgram0" <<END
0b01110
0b11011
0b10001
0b10001
0b11111
0b11111
0b11111
0b00000
END
printf '\f\000 Battery 50%%' >"/dev/$lcd"
