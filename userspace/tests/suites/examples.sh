# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The scripts of userspace/examples.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"
# shellcheck source=userspace/tests/lib/picture.sh
. "${0%/*}/../lib/picture.sh"

panel small 16x2 alias=0
panel wide 40x4 alias=1
panel single 16x1 alias=2 split
boot

PATH=$TOP/userspace/examples:$PATH
echo pi >/proc/sys/kernel/hostname

it "the clock shows the time, and on the last row the load and the machine's name"
fresh wide
date -s '2030-03-09 12:59:58' >/dev/null
LCD=lcd1 clock.sh 3 &
sleep 0.5
expect_row 0 '12:59:58 09 Mar'
sim_line text 3
[[ $REPLY =~ ^[0-9]+\.[0-9]{2}\ pi\ +$ ]] || complain "the status line is '$REPLY'"

it "a tick sends only what changed, and the clock stops when told"
reset_counters
sleep 1
expect_row 0 '12:59:59 09 Mar'
# The second's digit, and at most the three of the load.
expect_counter data_writes -le 4
expect_counter clears 0
wait $!
expect_row 0 '13:00:00 09 Mar'

it "on one row the clock goes without its status line"
fresh single
date -s '2030-03-09 08:00:00' >/dev/null
LCD=lcd2 clock.sh 1
expect_text '08:00:00 09 Mar'

it "the bar graph follows its input to the pixel"
fresh small
for step in '0 ' '2 ▏' '13 █▍' '15 █▌' '99 ██████████▊' '100 ███████████'; do
	bargraph.sh <<<$'50\n'"${step% *}"
	printf -v label %3d%% "${step% *}"
	expect_picture "$label ${step#* }"
done

it "the bar graph refuses what is no percentage, and keeps the last bar"
! capture bargraph.sh <<<$'20\n010' || complain 'it succeeds'
expect_equal "bargraph.sh: '010' is not a whole number from 0 to 100" "$REPLY"
expect_picture ' 20% ██▏'

it "the glyph example shows a battery"
glyph.sh
settle
expect_text '· Battery 50%'
expect_glyph 0 0 '.###. ##.## #...# #...# ##### ##### ##### .....'

it "the marquee enters from the right, a whole character at a time, and leaves the other row"
send '\f\nstill'
marquee.sh '5°C now' 2
expect_picture '              5°' still

it "the marquee leaves on the left and comes round again"
marquee.sh '5°C now' 24 &
sleep 5.55
expect_picture 'C now' still
wait $!
expect_picture '               5' still
