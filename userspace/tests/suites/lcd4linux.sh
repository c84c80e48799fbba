# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian's LCD4Linux with the files of userspace/lcd4linux, against itself on a bare board.
# shellcheck source=userspace/tests/lib/services.sh
. "${0%/*}/../lib/services.sh"

# Unpacked and not installed, as the package would start a service on the host.
unpack_lcd4linux() {
	unpack_debs bookworm amd64 "$1" lcd4linux libftdi1 libjpeg62-turbo libmariadb3 \
		libmpdclient2 libusb-0.1-4 libvncserver1
}

link_lcd4linux() {
	cached lcd4linux unpack_lcd4linux
	ln -sfn "$CACHE/lcd4linux" "$PREPARED/lcd4linux"
	ln -sf "$CACHE/lcd4linux/usr/sbin/lcd4linux" "$PREPARED/bin"
}

panel small 16x2 board=common
twin small 16x2 board=lcdxio
panel medium 20x4
twin medium 20x4 board=lcdxio
# No simulated board has two enable lines in its pin order, so a 20x4 is the twin of the left half.
panel wide 40x4
twin wide 20x4 board=lcdxio
needs libdbus-1-3 libgcrypt20 libgd3 liblzo2-2 libncurses6 libsqlite3-0 libx11-6
on_host link_lcd4linux
boot
load i2c-dev
hostname pi
date -s '2030-01-02 12:47:00' >/dev/null
umask 077

FILES=$TOP/userspace/lcd4linux
LD_LIBRARY_PATH+=$(printf ':%s' "$PREPARED"/lcd4linux/{,usr/}lib/x86_64-linux-gnu)

# configure SIZE [SED-ARG...]: the installed file, with a load that stays at 30%.
configure() {
	sed -e "s/16x2/$1/" -e 's/proc_stat.*/30/' "${@:2}" "$FILES/lcd4linux-lcdterm.conf"
}

# serve PANEL TWIN-SIZE [SED-ARG...]
serve() {
	# It leaves out the waits of a reset by instruction, which the simulator insists on.
	use "$1-bare"
	fault all instruction 0x30
	fault all instruction 0x30
	fresh "$1"
	configure "${WIDTH}x$HEIGHT" "${@:3}" \
		-e "s/Controllers 1/Controllers $CONTROLLERS/" >lcd4linux-lcdterm.conf
	start_service "$FILES/lcdterm.conf"
	find_twin
	configure "${@:2}" -e "s|/dev/i2c-1|$REPLY|" >twin.conf
	start_twin lcd4linux -F -f twin.conf
	# They greet first.
	sleep 6
}

# expect_bar ROW: 30% of twelve cells is 18 dots.
expect_bar() {
	expect_codes "$1" 0 43 50 55 20 ff ff ff
	expect_glyph "$1" 7 '###.. ###.. ###.. ###.. ###.. ###.. ###.. ###..'
}

it 'a 16x2 shows the example, its bar and then the goodbye, as the bare board does'
serve small 16x2
expect_row 0 'pi         12:47'
expect_bar 1
expect_backlight 100
expect_like_twin 'the example'
stop_both
expect_like_twin 'the goodbye'
expect_backlight 100

it 'a 20x4 shows the bar on its last row'
serve medium 20x4 -e s/Row2/Row4/
expect_bar 3
expect_like_twin 'the example'
stop_both

it 'a 40x4 shows it on its second controller, and the clock in its last columns'
serve wide 20x4 -e s/Row2/Row4/ -e s/Col12/Col36/
expect_row 0 'pi                                 12:47'
expect_bar 3
expect_like_twin 'the example'
stop_both
