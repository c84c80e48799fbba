# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Finding Debian's kernels, whose package names change with every update.

# shellcheck source=scripts/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

# shellcheck disable=SC2034 # for those who source this
NEWEST_SUITE=trixie-backports

# kernel_release SUITE ARCH [FLAVOUR]: what "uname -r" says on the suite's newest kernel.
kernel_release() {
	# apt lists the highest version first.
	debian_apt "$1" "$2" apt-cache show "linux-headers-${3:-$2}" |
		sed -n 's/^Depends:.* linux-headers-\([0-9][^ ,]*\).*/\1/p' | sed -n 1p | grep . ||
		die "Debian $1 has no linux-headers-${3:-$2}"
}
