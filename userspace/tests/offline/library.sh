# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The shared library's files, and what it exports and uses.
# shellcheck source=userspace/tests/offline/lib.sh
. "${0%/*}/lib.sh"

library=root/usr/lib/liblcdterm.so.1

make_library() {
	MAKEFLAGS='' make -s -C "$TOP/userspace/lib" O="$BUILD/liblcdterm-bare" CFLAGS='-O2 -Werror' \
		DESTDIR="$scratch/root" PREFIX=/usr "$1"
}

# symbols NM-OPTION
symbols() {
	nm -D "$1" --without-symbol-versions "$library" | awk '$(NF - 1) != "A" { print $NF }' | sort
}

make_library install
same "make install gives the library, its header, its pkg-config file and its manual" \
	'include/lcdterm.h lib/liblcdterm.so lib/liblcdterm.so.1 lib/pkgconfig/lcdterm.pc share/man/man3/liblcdterm.3' \
	"$(find root/usr ! -type d -printf '%P\n' | LC_ALL=C sort | xargs)"
same "the soname is liblcdterm.so.1" liblcdterm.so.1 \
	"$(objdump -p $library | awk '$1 == "SONAME" { print $2 }')"
same "it exports the header's calls and nothing else" \
	"$(grep -oP '^\w.*?\b\Klcdterm_\w+(?=\()' root/usr/include/lcdterm.h | sort)" \
	"$(symbols --defined-only)"
same "the manual names the same calls" "$(symbols --defined-only)" \
	"$(grep -oE 'lcdterm_\w+' root/usr/share/man/man3/liblcdterm.3 | sort -u)"
same "it calls nothing that prints or exits" '' \
	"$(symbols --undefined-only | grep -xE 'std(out|err)|(__)?printf.*|puts|perror|(err|warn)x?|exit|abort')"
same "all that it is made of may be had under the MIT licence" '' \
	"$(cd "$TOP/userspace/lib" && find "$BUILD/liblcdterm-bare" -name '*.d' -exec cat {} + |
		grep -oE '[^ ]+\.[ch]\b' | grep -v /libevdev/ | sort -u |
		xargs awk 'FNR == 1 && !/GPL-2.0 OR MIT/ { print FILENAME }' ||
		echo 'cannot be read')"
check "the header is plain C99" \
	gcc -std=c99 -pedantic-errors -Wall -Werror -fsyntax-only root/usr/include/lcdterm.h
check "the manual is well formed" mandoc -T lint -W warning root/usr/share/man/man3/liblcdterm.3
make_library uninstall
same "make uninstall removes them" '' "$(find root ! -type d)"
all_passed
