# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A Raspberry Pi 3 under QEMU, on Debian's stock kernel. A machine is a directory:
#
#	pi_machine "$dir"			# $dir/root: busybox and /init
#	pi_add_lcdterm "$dir"			# modprobe now finds the driver and the simulator
#	pi_add_panel "$dir" 0 40 4		# a simulated 40x4 as /dev/lcd0
#	cp script "$dir/root/main"		# what /init runs before it powers off
#	pi_boot "$dir" 60			# its output; the kernel's is in $dir/kernel.log

# shellcheck source=scripts/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../scripts/lib.sh"

if [ "$(dpkg --print-architecture)" = arm64 ]; then
	need_packages gcc libc6-dev
else
	need_packages gcc-aarch64-linux-gnu libc6-dev-arm64-cross
fi
need_packages make qemu-system-arm device-tree-compiler cpio kmod xz-utils libelf1

PI=$("$TOP/testing/pi/kernel")
PI_RELEASE=$(cat "$PI/release")
PI_CC=aarch64-linux-gnu-gcc
PI_OURS=$BUILD/pi/modules
# Debugging information takes long to make, and is stripped.
PI_KBUILD_ARGS=("CC=$PI_CC" CONFIG_DEBUG_INFO= CONFIG_DEBUG_INFO_BTF_MODULES=)

# pi_kbuild DIR ARG...: build the modules in DIR for the Pi's kernel.
pi_kbuild() {
	local dir=$1

	shift
	MAKEFLAGS='' make -s -j"$(nproc)" -C "$PI/headers" M="$dir" "${PI_KBUILD_ARGS[@]}" "$@" modules
}

# pi_machine DIR: start afresh, with a root that holds only busybox and /init.
pi_machine() {
	local root=$1/root

	rm -rf "$1"
	mkdir -p "$root"/{bin,sbin,usr/bin,usr/sbin,dev,proc,sys,tmp,etc}
	cp "$PI/busybox" "$root/bin/"
	cp "$TOP/testing/pi/init" "$root/"
	cp "$PI/dtbs/bcm2837-rpi-3-b.dtb" "$1/machine.dtb"
	# Bluetooth sits on the better of the two serial ports, which we want as a terminal.
	fdtput -r "$1/machine.dtb" /soc/serial@7e201000/bluetooth
	# The watchdog is how a Pi resets and powers off; without it QEMU never ends.
	pi_add_modules "$1" "$PI"/modules/kernel/drivers/watchdog/bcm2835_wdt.ko*
}

# pi_add_modules DIR FILE...: have modprobe find these.
pi_add_modules() {
	local modules=$1/root/lib/modules/$PI_RELEASE

	shift
	mkdir -p "$modules"
	cp "$@" "$modules/"
	find "$modules" -name '*.xz' -exec unxz -f {} +
	find "$modules" -name '*.ko' -exec aarch64-linux-gnu-strip --strip-debug {} +
	cp "$PI"/modules/modules.{order,builtin,builtin.modinfo} "$modules/"
	/sbin/depmod -b "${modules%/lib/modules/*}" "$PI_RELEASE"
}

# pi_build_ours FOLDER [MAKE-ARG...]: the modules of a folder of the checkout, in $PI_OURS.
pi_build_ours() {
	locked "$PI_OURS" build_strictly "$@" >&2
}

# One build serves the tests and lint. Kbuild speaks only of what it compiles, so the objects
# of a build that had anything to say are thrown away, to say it again next time.
build_strictly() {
	local output status=0

	link_sources "$PI_OURS" driver testing/sim Makefile
	output=$(pi_kbuild "$PI_OURS/$1" CONFIG_LCDTERM=m W=1 "${@:2}" 2>&1) || status=$?
	[ -n "$output" ] || return $status
	echo "${output//"$PI_OURS/"/}"
	find "$PI_OURS/$1" -name '*.o' -delete
	return $status
}

# pi_add_lcdterm DIR: the driver's modules and lcdterm-sim, built from this checkout.
pi_add_lcdterm() {
	pi_build_ours driver
	pi_build_ours testing/sim
	pi_add_modules "$1" "$PI_OURS"/driver/*.ko "$PI_OURS/testing/sim/lcdterm-sim.ko" \
		"$PI"/modules/kernel/drivers/leds/led-class-multicolor.ko*
}

# pi_add_mainline DIR: hd44780 and gpio-pcf857x, which Debian's kernel leaves out.
pi_add_mainline() {
	need_kernel_source 6.12
	cached "pi-mainline-$PI_RELEASE" build_mainline >&2
	pi_add_modules "$1" "$CACHE/pi-mainline-$PI_RELEASE"/*.ko
}

build_mainline() {
	cp "$CACHE"/linux-6.12/drivers/{auxdisplay/{charlcd,hd44780}*.[ch],gpio/gpio-pcf857x.c} "$1"
	echo 'obj-m := charlcd.o hd44780_common.o hd44780.o gpio-pcf857x.o' >"$1/Kbuild"
	pi_kbuild "$1" KCFLAGS=-DCONFIG_CHARLCD_BL_FLASH
}

# pi_add_lcdproc DIR: Debian's LCDd, with its hd44780 driver in /usr/lib/lcdproc.
pi_add_lcdproc() {
	local from=$CACHE/pi-lcdproc root=$1/root

	cached pi-lcdproc fetch_lcdproc >&2
	cp "$from/usr/sbin/LCDd" "$root/usr/sbin/"
	install -D -t "$root/usr/lib/lcdproc" "$from/usr/lib/aarch64-linux-gnu/lcdproc/hd44780.so"
	install -D -t "$root/lib" "$from"/lib/aarch64-linux-gnu/{ld-linux-aarch64.so.1,libc.so.6}
	echo 'nobody:x:65534:65534::/:/bin/false' >>"$root/etc/passwd"
	pi_add_modules "$1" "$PI"/modules/kernel/drivers/i2c/i2c-dev.ko*
}

fetch_lcdproc() {
	unpack_debs bookworm arm64 "$1" lcdproc lcdproc-extra-drivers libc6
}

# pi_add_program DIR NAME CC-ARG...: compile a program into /usr/bin.
pi_add_program() {
	local program=$1/root/usr/bin/$2

	shift 2
	$PI_CC -static -s -O2 -Wall -Wextra -Werror -D_GNU_SOURCE -o "$program" "$@"
}

# pi_add_overlay DIR FILE [CPP-ARG...]: apply a .dtbo, or the source of one.
pi_add_overlay() {
	local dir=$1 overlay=$2

	shift 2
	if [[ $overlay != *.dtbo ]]; then
		$PI_CC -E -P -nostdinc -undef -x assembler-with-cpp "$@" \
			-I "$PI"/root/usr/src/linux-headers-*-common/include "$overlay" |
			dtc -q -@ -o "$dir/overlay.dtbo"
		overlay=$dir/overlay.dtbo
	fi
	fdtoverlay -i "$dir/machine.dtb" -o "$dir/machine.dtb" "$overlay"
}

# pi_add_panel DIR N COLUMNS ROWS [OPTION...]: a simulated panel; see panel.dtso.
pi_add_panel() {
	local options=("N=$2" "COLUMNS=$3" "ROWS=$4" "${@:5}")

	pi_add_overlay "$1" "$TOP/testing/pi/panel.dtso" "${options[@]/#/-D}"
}

# pi_boot DIR SECONDS [QEMU-ARG...]: run the machine on stdin and stdout until it
# powers off or reboots. 0 SECONDS is no limit. $PI_CMDLINE goes to the kernel.
#
# The cores take turns on one thread unless PI_THREADS=multi. With a thread each, a host
# that has fewer than four cores can take a minute to boot: the kernel patches its
# ftrace sites one by one, and each waits for all four threads.
pi_boot() {
	local dir=$1 seconds=$2

	shift 2
	(cd "$dir/root" && find . | cpio --quiet -o -H newc -R 0:0) >"$dir/initramfs"
	timeout --foreground "$seconds" qemu-system-aarch64 -M raspi3b -nodefaults \
		-accel "tcg,thread=${PI_THREADS:-single}" -display none -no-reboot \
		-kernel "$PI/Image" -dtb "$dir/machine.dtb" -initrd "$dir/initramfs" \
		-append "console=ttyS1 panic=-1 ${PI_CMDLINE:-}" \
		-chardev stdio,id=tty,signal=off -serial chardev:tty \
		-serial "file:$dir/kernel.log" "$@"
}

# pi_kernel_warnings DIR: print the kernel's complaints; false if it had none.
pi_kernel_warnings() {
	grep -aE -A 25 'WARNING:|BUG[: ]|Oops|Call trace:|Kernel panic|blocked for more than' \
		"$1/kernel.log"
}
