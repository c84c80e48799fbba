# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcdctl builds on either libgpiod or none, and installs.
# shellcheck source=userspace/tests/offline/lib.sh
. "${0%/*}/lib.sh"

make_bare() {
	make -s -C "$TOP/userspace/lcdctl" O="$BUILD/lcdctl-bare" GPIOD=none \
		DESTDIR="$scratch/root" PREFIX=/usr "$1"
}

check_builds() {
	local program completion=usr/share/bash-completion/completions/lcdctl

	program=$("$TOP/testing/lib/build-lcdctl" gpiod2) || true
	same "lcdctl builds without a warning on libgpiod 2" 1 \
		"$(nm "$program" | grep -c ' T gpiod_chip_request_lines$')"

	program=$("$TOP/testing/lib/build-lcdctl" bare)
	PATH=${program%/*}:$PATH refuses "without libgpiod, wiretest says what to install" \
		1 'Install libgpiod-dev' wiretest

	make_bare install
	same "make install gives the program, its layer, its manual and its completion" \
		"usr/bin/lcdctl usr/lib/lcdterm/lcdterm-preload.so $completion usr/share/man/man1/lcdctl.1" \
		"$(find root -type f -printf '%P\n' | sort | xargs)"
	make_bare uninstall
	same "make uninstall removes them" '' "$(find root -type f)"
}

check_builds
all_passed
