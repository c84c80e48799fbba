# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Building the modules through DKMS, for "make install". Source lib.sh first.

# The kernels that have headers, the running one first.
kernels_with_headers() {
	local folder

	for folder in "${DPKG_ROOT:-}"/lib/modules/{"$(uname -r)",*}; do
		[ ! -f "$folder/build/Makefile" ] || echo "${folder##*/}"
	done | awk '!seen[$0]++'
}

# count_files FOLDER SUFFIX: but for those that kbuild makes up.
count_files() {
	find "$1" -name "[!.]*$2" ! -name 'lcdterm*' 2>/dev/null | wc -l || true
}

# show_progress FOLDER: a line for each tenth of the sources, while this script lives.
show_progress() {
	local sources objects shown=0

	while sleep 1 && kill -0 $$ 2>/dev/null; do
		sources=$(count_files "$1" .c) objects=$(count_files "$1" .o)
		if ((sources && 10 * objects / sources > shown)); then
			shown=$((10 * objects / sources))
			say "lcdterm:     $objects of $sources files compiled"
		fi
	done
}

# build_for VERSION RELEASE: DKMS tells nothing of how far it is, so watch its folder.
build_for() {
	local status=0

	show_progress "${DPKG_ROOT:-}/var/lib/dkms/lcdterm/$1/build/driver" &
	dkms install -m lcdterm -v "$1" -k "$2" >/dev/null || status=$?
	kill $!
	return $status
}

# build_modules VERSION COMMAND...: for every kernel, as the next boot may be into another.
# COMMAND runs after the first that succeeds, so that nobody has to wait for the rest.
build_modules() {
	local version=$1 releases release number=0 built=0

	dkms add -m lcdterm -v "$version" >/dev/null
	mapfile -t releases < <(kernels_with_headers)
	for release in "${releases[@]}"; do
		number=$((number + 1))
		say "lcdterm: building the modules for Linux $release (kernel $number of ${#releases[@]})"
		if build_for "$version" "$release"; then
			((built++)) || "${@:2}"
		elif [ "$release" = "$(uname -r)" ]; then
			break
		else
			say "lcdterm: going on without modules for Linux $release"
		fi
		if [[ $release = "$(uname -r)" && ${#releases[@]} != 1 ]]; then
			say "lcdterm: ready to use. The rest is for the other kernels that are installed."
		fi
	done
	((built)) || die "DKMS did not build the modules, which need Linux 6.1 or later with GPIOLIB"
}
