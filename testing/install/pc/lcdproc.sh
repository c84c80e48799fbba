# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A boot after setup.sh, with Debian's lcdproc and lcd4linux installed: docs/lcdproc.md.

FILES=/usr/share/lcdterm

# shows GLOB
shows() {
	local shown

	shown=$(glass backpack)
	# shellcheck disable=SC2053 # it is a pattern
	[[ $shown = $1 ]] || { echo "$shown" && false; }
}

is_off() {
	! systemctl -q is-active "$1"
}

# put_to_use SERVICE FOLDER
put_to_use() {
	install -m 600 "$2"/*-lcdterm.conf /etc
	install -D -m 644 -t "/etc/systemd/system/$1.service.d" "$2/lcdterm.conf"
	systemctl -q enable "$1"
	systemctl restart "$1"
}

# follows_panel SERVICE GLOB
follows_panel() {
	sim_driver unbind backpack
	check "$1 stops when the panel goes" eventually is_off "$1"
	sim_driver bind backpack
	check "and starts when that is back" eventually shows "$2"
}

put_away() {
	systemctl -q disable --now "$1"
	same "$1 ends cleanly" success "$(systemctl show --value -p Result "$1")"
	rm -r "/etc/systemd/system/$1.service.d" /etc/*-lcdterm.conf
}

systemctl stop lcdproc lcd4linux
systemctl -q disable --now lcdterm-status@lcd0
settle
put_to_use lcdproc $FILES/lcdproc/hd44780
check "LCDd runs as a service, also with no buttons" eventually shows '*|Cli: 0  Scr: 0'

exec 3<>/dev/tcp/127.0.0.1/13666
printf '%s\n' hello 'screen_add s' 'screen_set s -priority foreground -heartbeat off' \
	'widget_add s a string' 'widget_set s a 1 1 Tea' 'widget_add s b hbar' 'widget_set s b 1 2 13' >&3
check "it shows a client's text and bar" eventually shows 'Tea|···'
echo 'backlight off' >&3
check "a client switches the light" eventually grep -qx 0 "$SIM/backpack/backlight"
exec 3>&-

plug usb sim-i2c lcdterm,wiring=plate
check "a plate's buttons get the path that LCDd opens" eventually test -c /dev/input/lcdterm-buttons
follows_panel lcdproc '*|Cli: 0  Scr: 0'
echo left >"$SIM/usb/buttons"
check "Left opens its menu" eventually shows '*|>Options*'
echo >"$SIM/usb/buttons"
put_away lcdproc

put_to_use lcd4linux $FILES/lcd4linux
check "LCD4Linux runs as a service" eventually shows 'pc *:*|CPU*'
follows_panel lcd4linux 'pc *:*|CPU*'
put_away lcd4linux

cp $FILES/lcdproc/LCDd.conf /etc
install -D -m 644 -t /etc/systemd/system/lcdproc.service.d $FILES/lcdproc/lcdterm.conf
systemctl daemon-reload
systemctl start lcdproc
check "the files for its curses driver work too" eventually shows '*|Cli: 0  Scr: 0'
systemctl stop lcdproc
rm -r /etc/systemd/system/lcdproc.service.d
