# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For the suites that run lcdctl. Source it after lib.sh, and it is on PATH.

build_lcdctl() {
	cp "$("$TOP/testing/lib/build-lcdctl" native)" "$PREPARED/bin"
}

# choose NAME: a fresh panel, and the one that lcdctl uses.
choose() {
	fresh "$1"
	export LCDCTL_DEVICE=$LCD
}

# expect_refusal GLOB COMMAND...: it fails with status 1, and says GLOB among other things.
expect_refusal() {
	local status=0

	capture "${@:2}" || status=$?
	[[ $status = 1 && $REPLY = *$1* ]] ||
		complain "'${*:2}' should fail and say '$1', but gives $status and says:" "$REPLY"
}

on_host build_lcdctl
