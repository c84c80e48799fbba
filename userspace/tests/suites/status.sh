# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcdctl status, on a machine whose facts the suite sets.
# shellcheck source=userspace/tests/lib/newcomer.sh
. "${0%/*}/../lib/newcomer.sh"

needs iproute2
SIZES=(8x1 8x2 16x1 16x2 16x4 20x2 20x4 24x2 40x2 40x4)
for size in "${SIZES[@]}"; do
	panel "p$size" "$size" unbound
done
panel loose 20x4 board=common unbound
socket pack 20x4 board=common
boot
install_in_machine
load i2c-dev
export TZ=UTC

# The kernel has no sensor, and no interface but lo.
mkdir -p class/{thermal/thermal_zone{0,1},hwmon/hwmon{0,1}} disk
for class in /sys/class/*; do
	mkdir "class/${class##*/}"
	mount --bind "$class" "class/${class##*/}"
done
mount --rbind class /sys/class
echo acpitz >class/thermal/thermal_zone0/type
echo 27800 >class/thermal/thermal_zone0/temp
echo cpu-thermal >class/thermal/thermal_zone1/type
echo 48312 >class/thermal/thermal_zone1/temp
echo '0.42 0.30 0.21 1/99 1234' >loadavg
printf '%s: %s kB\n' MemTotal 4000000 MemFree 100000 MemAvailable 2640000 >meminfo
mount --bind loadavg /proc/loadavg
mount --bind meminfo /proc/meminfo
mount -t tmpfs -o size=2000k tmpfs disk
head -c 1220k /dev/zero >disk/used
echo raspberrypi >/proc/sys/kernel/hostname
ip link set lo up
ip address add 192.168.100.20/32 dev lo

# start NAME [OPTION...]: and go to the middle of the first page's first second.
start() {
	choose "$1"
	date -s '2027-03-01 12:34:00' >/dev/null
	lcdctl status --disk disk "${@:2}" &
	shown_by=$!
	sleep 0.5
}

stop() {
	kill "$shown_by"
	wait "$shown_by"
}

# expect_pages PAGE...: each with bars between its rows, and then the first again.
expect_pages() {
	local page rows

	for page in "$@" "$1"; do
		IFS='|' read -ra rows <<<"$page"
		expect_text "${rows[@]}"
		sleep 5
	done
}

# lays_out SIZE PAGE...
lays_out() {
	it "a $1 shows it all, on $(($# - 1)) page(s)"
	start "p$1"
	expect_pages "${@:2}"
	stop
}

lays_out 8x1 raspberr ypi 192.168. 100.20 12:34 48·C 'Load 0.4' 'Mem 34%' 'Disk 61%'
lays_out 8x2 'raspberr|ypi' '192.168.|100.20' '12:34|48·C' 'Load 0.4|Mem 34%' 'Disk 61%'
lays_out 16x1 'raspberrypi 48·C' 192.168.100.20 '12:34   Load 0.4' 'Mem 34% Disk 61%'
lays_out 16x2 'raspberrypi 48·C|192.168.100.20' '12:34   Load 0.4|Mem 34% Disk 61%'
lays_out 16x4 'raspberrypi 48·C|192.168.100.20|12:34   Load 0.4|Mem 34% Disk 61%'
lays_out 20x2 'raspberrypi    12:34|192.168.100.20  48·C' 'Load 0.4     Mem 34%|Disk 61%'
lays_out 24x2 'raspberrypi        12:34|192.168.100.20      48·C' 'Load 0.4         Mem 34%|Disk 61%'
lays_out 40x2 'raspberrypi  192.168.100.20  12:34  48·C|Load 0.4        Mem 34%         Disk 61%'
lays_out 40x4 "\
raspberrypi            lo 192.168.100.20|\
Mon 01 Mar 12:34              CPU 48.3·C|\
Load 0.42 0.30 0.21      Mem 34% of 3.8G|\
Disk 61% of 2.0M"
lays_out 20x4 'raspberrypi    12:34|192.168.100.20  48·C|Load 0.4     Mem 34%|Disk 61%'

it "it clears the glass when it is stopped"
expect_text

it "--interval is the time for a page, and the clock keeps time meanwhile"
start p20x2 --interval 100
expect_codes 1 18 df
sleep 59
expect_row 0 'raspberrypi    12:34'
sleep 0.7
expect_row 0 'raspberrypi    12:35'
sleep 40
expect_row 1 'Disk 61%'
stop

it "it follows an address that comes late, changes, and gets a second"
ip address del 192.168.100.20/32 dev lo
start p20x4
expect_row 0 'raspberrypi    No IP'
ip address add 192.0.2.7/32 dev lo
sleep 5
expect_row 1 '192.0.2.7       48·C'
ip address del 192.0.2.7/32 dev lo
ip address add 198.51.100.123/32 dev lo
ip address add 203.0.113.200/32 dev lo
sleep 5
expect_row 1 'lo 198.51.100.123'
expect_row 2 'lo 203.0.113.200'
ip address del 203.0.113.200/32 dev lo

it "it shows no address of an interface that is down"
ip link set lo down
sleep 5
expect_row 0 'raspberrypi    No IP'
ip link set lo up

it "it sends nothing while nothing changes"
set_attr repair_interval_ms 0
sleep 5
reset_counters
sleep 30
expect_no_traffic

it "a host name is text, and loses its domain where room is short"
printf '\e[2J\f\1\377x.example.org' >/proc/sys/kernel/hostname
sleep 5
expect_row 0 '?[2J???x       12:34'
echo raspberrypi >/proc/sys/kernel/hostname

it "it works in mode charlcd, and with raw bytes"
set_attr mode charlcd
set_attr clear 1
sleep 5
expect_row 1 '198.51.100.123  48·C'
set_attr encoding raw
sleep 5
expect_row 1 '198.51.100.123  48 C'
set_attr encoding utf-8

it "without the processor's zone it takes its monitor, then the first zone, then nothing"
rm -r class/thermal/thermal_zone1
echo drivetemp >class/hwmon/hwmon0/name
echo 33000 >class/hwmon/hwmon0/temp1_input
echo k10temp >class/hwmon/hwmon1/name
echo -5200 >class/hwmon/hwmon1/temp1_input
sleep 5
expect_row 1 '198.51.100.123  -5·C'
rm -r class/hwmon/hwmon1
sleep 5
expect_row 1 '198.51.100.123  28·C'
rm -r class/thermal/thermal_zone0
sleep 5
expect_row 1 198.51.100.123

it "it outlasts its panel, and goes on with the next of that name"
number=${LCD#/dev/lcd}
unbind_panel
sleep 12
bus_of pack
attach pack "$number" "lcdterm-i2c,lcd$number,bus=$REPLY,display_width=20,display_height=4"
sleep 5
expect_row 1 198.51.100.123
stop
lcdctl detach "lcd$number"

it "it outlasts a board that is silent for a while"
start loose
fault all silent 1
ip address del 198.51.100.123/32 dev lo
ip address add 198.51.100.124/32 dev lo
sleep 12
fault all power-cycle
fault all silent 0
sleep 5
expect_row 1 198.51.100.124
allow_outage_log
stop

it "it says what is wrong at its start"
expect_refusal 'no permission' setpriv --reuid=65534 lcdctl status
expect_refusal 'nowhere: No such file' lcdctl status --disk nowhere
expect_one_line 2 'a second or more' lcdctl status --interval 0.1

it "setup offers it only where systemd runs"
for name in "${SIZES[@]/#/p}" loose; do
	use "$name"
	[ ! -e "$DEVICE/driver" ] || unbind_panel
done
use pack
SAVE=no set_up
[[ $said != *status* ]] || complain "$said"
expect_no_harm
lcdctl detach lcd0

it "there, its fourth question saves the panel and enables the unit"
mkdir -p /run/systemd/system mock
printf '#!/bin/sh\necho "$*" >>/run/asked\n' >mock/systemctl
chmod +x mock/systemctl
PATH=/run/mock:$PATH
SAVE=status set_up
expect_equal '0 4' "$status $questions" 'the status, and the number of questions,'
expect_said '  status   It does*Saved.*disable --now lcdterm-status@lcd0'
expect_file asked '-q enable --now lcdterm-status@lcd0'
grep -q ^lcdterm-i2c $CONF || complain 'the panel is not saved'
expect_no_harm

it "a status that is running keeps off the glass during setup, and a plain yes enables nothing"
LCDCTL_DEVICE=lcd0 lcdctl status &
shown_by=$!
sleep 1
rm asked
PONDER=6 set_up
expect_equal '0 4' "$status $questions" 'the status, and the number of questions,'
[ ! -e asked ] || complain 'systemctl was run'
expect_no_harm
sleep 5
expect_row 1 198.51.100.124
stop
