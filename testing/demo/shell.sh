#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The demo on a terminal: a shell, with the panels drawn live in the six rows above it.

modprobe -a lcdterm-sim lcdterm || exit
read -r rows columns </etc/terminal-size
stty onlcr iutf8 rows $((rows - 6)) cols "$columns"
printf '\033[2J\033[7r\033[?6h'
cat <<'END'
An emulated Raspberry Pi 3 with a simulated 40x4 panel, and a second
panel on an I2C backpack that nobody has set up ("glass 1" shows it). Try:

  lcdctl setup
  echo 'Hello, 21°C' >/dev/lcd0
  dmesg | tail >/dev/lcd0
  tput -T lcdterm-40x4 clear >/dev/lcd0
  echo 1 >/sys/class/lcdterm/lcd0/blink
  radio.sh        (the arrow keys and Enter work it, and Escape ends it)
  lcdctl --help

After setup, the backpack is /dev/lcd1, or "--device lcd1" for lcdctl.
A glyph in CGRAM appears as the character most like it.
END

# So that the manual's commands work as they are written, also once there are two panels.
printf '#!/bin/sh\nexec "$@"\n' >/usr/bin/sudo
chmod +x /usr/bin/sudo
export LCDTERM_DEVICE=lcd0

# In a session of its own, so that Ctrl-C cannot reach it.
setsid glass --live $((columns > 60 ? 2 : 1)) &
viewer=$!
TERM=vt102 LANG=C.UTF-8 HOME=/tmp PS1='pi# ' sh -i
kill $viewer
