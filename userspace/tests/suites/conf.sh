# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# /etc/lcdterm.conf: its format, and saving, restoring and forgetting.
# shellcheck source=userspace/tests/lib/attach.sh
. "${0%/*}/../lib/attach.sh"

build_killer() {
	cc -shared -fPIC -o "$PREPARED/kill-at-fsync.so" -x c - \
		<<<'int raise(int); int fsync(int fd) { return raise(9); }'
}

on_host build_killer
socket pcf 20x4 board=common
socket mcp 16x2 board=mcp23008
socket wired 16x2
boot
install_in_machine
PCF=lcdterm-i2c,bus=pcf,display_width=20,display_height=4
MCP=lcdterm-i2c,bus=mcp,mcp23008
WIRED=lcdterm,chip=wired,$PINS

it 'no file is no panel'
expect_output '' lcdctl attach --saved

it 'a saved line has its N, and the name of its bus or chip'
bus_of pcf
attach pcf 0 --save "dtoverlay=${PCF/pcf/$REPLY}"
chip=("$PLATFORM"/devices/wired/gpiochip*)
attach wired 1 "$WIRED"
attach wired 1 --save "${WIRED/wired/${chip[0]##*/}}"
attach mcp 2 --save "$MCP"
expect_conf "# The panels that lcdterm brings up, one a line: see 'man lcdctl'.
$PCF\n$WIRED,lcd1\n$MCP,lcd2"
expect_output 644 stat -c %a $CONF

it 'restoring twice at once brings each up once, and again changes nothing'
detach_all
lcdctl attach --saved >first &
lcdctl attach --saved >second
wait $!
expect_output $'/dev/lcd0\n/dev/lcd1\n/dev/lcd2' cat first second
expect_up pcf=0 wired=1 mcp=2
send kept
expect_output '' lcdctl attach --saved
expect_text kept

it 'panels come back under their own N, in any order and with other bus numbers'
bus_of pcf
before=$REPLY
for name in pcf mcp wired; do
	unplug $name
done
expect_output '' lcdctl attach --saved
for pair in mcp=2 wired=1 pcf=0; do
	plug "${pair%=*}"
	expect_output "/dev/lcd${pair#*=}" lcdctl attach --saved
done
expect_up pcf=0 wired=1 mcp=2
bus_of pcf
[ "$REPLY" != "$before" ] || complain 'the bus kept its number'

it 'the N of a saved panel is kept for it'
detach_all
printf '%s\n' "$MCP" >$CONF
attach pcf 1 "$PCF"
expect_one_line 1 'line 1 of * has lcd0' lcdctl attach --save "$WIRED,lcd0"
expect_panels 1

# Files like this are out there: it must always mean the same.
FORMAT_1='# comment
format=1

lcdterm-i2c,bus=mcp,mcp23008    # the first with no name, but lcd0 is named below
	dtoverlay=lcdterm-i2c , bus = pcf , display_width = 0x14 , display_height=4 , lcd0
lcdterm,chip=wired,pin_rs=8,pin_en=10,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,split_row=off'
for form in plain bom-crlf cr utf-16; do
	it "format 1 is read ($form)"
	detach_all
	case $form in
	plain) echo "$FORMAT_1" ;;
	bom-crlf) printf '\xef\xbb\xbf%s' "${FORMAT_1//$'\n'/$' \r\n'}" ;;
	cr) printf %s "${FORMAT_1//$'\n'/$'\r'}" ;;
	utf-16) iconv -f UTF-8 -t UTF-16 <<<"$FORMAT_1" ;;
	esac >$CONF
	expect_output $'/dev/lcd1\n/dev/lcd0\n/dev/lcd2' lcdctl attach --saved
	expect_up pcf=0 mcp=1 wired=2
done

it 'a bad line is reported by number, and stops no other'
detach_all
printf '%b\n' '# one' 'lcdterm,colour=red' "$PCF" 'lcd\0term' "$PCF" "$MCP,addr=0x99" \
	'dtparam=pin_bl=12' "$WIRED,lcd5" "$MCP,lcd5" >$CONF
expect_refusal "line 2: 'colour' is not*line 4: this is not text*line 5: line 3 is for the same*\
line 6: *addr*line 7: *dtparam*line 9: line 8 has lcd5" lcdctl attach --saved
expect_up pcf=1 wired=5

it 'a saved board that is absent at boot appears when it is plugged in'
detach_all
echo "$PCF" >$CONF
use pcf
fault all silent 1
capture lcdctl attach --saved
[[ $REPLY = *'line 1: no answer at 0x27'*/dev/lcd0* ]] || complain "lcdctl says: $REPLY"
use_as pcf 0
echo waiting >"$LCD"
fault all silent 0
sleep 2
expect_text waiting
allow_outage_log

it 'a later format is neither guessed at nor written to'
detach_all
printf '%s\n' format=2 "$PCF" >$CONF
expect_one_line 1 "line 1: the rest is in format '2'*upgrade" lcdctl attach --saved
expect_one_line 1 'has a later format' lcdctl attach --save "$MCP"
expect_panels
expect_conf "format=2\n$PCF"

it 'saving replaces the line for the same wires, and keeps all else, a link and the mode too'
printf '%b' "\xef\xbb\xbf# caf\xe9\r\nlcdterm-i2c,bus=pcf # door\r\nnonsense\r\n# end" >/etc/real
chmod 640 /etc/real
ln -sf real $CONF
exec 3<$CONF
attach pcf 0 --save "$PCF"
attach mcp 1 --save "$MCP"
expect_output '' cmp /etc/real <(printf '%b' \
	"\xef\xbb\xbf# caf\xe9\r\n$PCF # door\r\nnonsense\r\n# end\r\n$MCP,lcd1\r\n")
expect_output 640 stat -c %a /etc/real
# A reader that had it open still has the whole of the old one.
expect_output 1 grep -ac 'bus=pcf # door' <&3

it 'detach keeps the line, and --forget drops it, up or not'
printf '%s\n' "$PCF # door" "$MCP,lcd1" '# end' >$CONF
expect_output '' lcdctl detach lcd1
expect_conf "$PCF # door\n$MCP,lcd1\n# end"
expect_output '' lcdctl detach --forget lcd1
expect_output '' lcdctl detach --forget lcd0
expect_conf '# door\n# end'
expect_panels
expect_one_line 1 'there is no lcd0' lcdctl detach --forget lcd0

it 'a typo in one line moves no other panel'
for typo in "$PCF,colour=red" "${PCF/lcdterm/lcterm}" "${PCF/,/ }" "dtoverly=$PCF" \
	'lcdterm-i2c,bus="pcf"'; do
	printf '%s\n' 'The panels of lcdterm, with no hash' "$MCP,lcd 7" "$typo" "$WIRED" >$CONF
	expect_refusal 'line 3: */dev/lcd1' lcdctl attach --saved
	expect_up wired=1
	detach_all
done

it 'list names each saved panel that is not up, with the reason, and its table is as ever'
printf '%s\n' "$PCF" "$MCP,colour=red" lcdterm-i2c,bus=gone "$WIRED" "$PCF" junk >$CONF
expect_refusal "lcd0 ($CONF, line 1) is not up: it is detached*has no panel" lcdctl list
attach pcf 0 "$PCF"
lcdctl list >table 2>notes
expect_file table 'PANEL  SIZE  MODE      ENCODING  ROM  STATUS
lcd0   20x4  terminal  utf-8     0a   ok'
expect_file notes "lcdctl: lcd1 ($CONF, line 2) is not up: 'colour' is not a parameter; \
'lcdctl attach --help' lists them
lcdctl: lcd2 ($CONF, line 3) is not up: there is no I2C bus 'gone'; 'i2cdetect -l' lists them
lcdctl: lcd3 ($CONF, line 4) is not up: it is detached; run 'sudo lcdctl attach --saved'
lcdctl: lcd4 ($CONF, line 5) is not up: line 1 is for the same wires: remove one
lcdctl: $CONF, line 6: the line must begin with lcdterm, lcdterm-i2c or lcdterm-spi and a comma, not 'junk'"

it 'list tells another user no untruth about a GPIO chip that is closed to them'
cp "$PREPARED/bin/lcdctl" /run
printf '%s\n' "$PCF" "$WIRED" >$CONF
capture setpriv --reuid 1000 /run/lcdctl list
[[ $REPLY = *"lcd1 "*"is not up: 'sudo lcdctl list' says why" ]] || complain "it says: $REPLY"
attach wired 1 "$WIRED"
capture setpriv --reuid 1000 /run/lcdctl list
[[ $REPLY != *'not up'* ]] || complain "it says: $REPLY"

it 'forgetting a panel, or saving it under another name, moves no other'
printf '%s\n' "$PCF" "$MCP # door" "$WIRED" >$CONF
expect_output '' lcdctl detach --forget lcd0
expect_conf "$MCP,lcd1 # door\n$WIRED,lcd2"
detach_all
printf '%s\n' "$PCF" "$MCP" >$CONF
attach pcf 5 --save "$PCF,lcd5"
expect_conf "$PCF,lcd5\n$MCP,lcd1"

it 'lcd0 is saved by name, unless it is the first line'
attach wired 0 --save "$WIRED"
expect_conf "$PCF,lcd5\n$MCP,lcd1\n$WIRED,lcd0"
detach_all

it 'a bad line keeps its number then too, and stays bad'
printf '%s\n' "$PCF" "$MCP,display_width=" >$CONF
expect_output '' lcdctl detach --forget lcd0
expect_refusal 'lcd1 * is not up: display_width must' lcdctl list

it 'a line that gets a warning keeps its number then too, and the warning'
printf '%s\n' "$PCF" "$MCP,greeting=Room #5,display_width=20" >$CONF
expect_output '' lcdctl detach --forget lcd0
capture lcdctl attach --saved
[[ $REPLY = *'the # in greeting'*/dev/lcd1 ]] || complain "lcdctl says: $REPLY"
detach_all

it 'detach --forget leaves no line that would bring the panel back'
for lines in "$PCF,colour=red" "$PCF,addr=0x3f" "${PCF/pcf/gone}" "$PCF\n$PCF" \
	"$PCF,lcd0\n$PCF,lcd0" "$PCF,lcd3"; do
	: >$CONF
	attach pcf 0 "$PCF"
	printf '%b\n' "$lines" "$MCP,lcd7" >$CONF
	expect_output '' lcdctl detach --forget lcd0
	expect_conf "$MCP,lcd7"
	expect_panels
done

it 'or else it fails, and changes nothing'
attach pcf 0 "$PCF"
printf '%s\n' format=2 "$PCF" >$CONF
expect_one_line 1 'has a later format' lcdctl detach --forget lcd0
expect_panels 0
detach_all

it 'a link to a null device is an empty file, and neither is replaced'
mknod /etc/null c 1 3
ln -sf null $CONF
expect_output '' lcdctl attach --saved
expect_one_line 1 '/etc/null is no plain file' lcdctl attach --save "$PCF"
[[ -c /etc/null && -L $CONF ]] || complain 'one of them was replaced'
expect_panels

it 'a pipe is refused at once'
mkfifo /etc/pipe
ln -sf pipe $CONF
expect_one_line 1 'is no plain file' lcdctl attach --saved

it 'a link that leads nowhere stays, and its file is made if its folder is there'
ln -sf data/step $CONF
expect_one_line 1 'cannot write /etc/data/step: No such' lcdctl attach --save "$PCF"
mkdir /etc/data
ln -s /etc/data/panels /etc/data/step
attach pcf 0 --save "$PCF"
expect_output "$PCF" tail -n 1 /etc/data/panels
[[ -L $CONF && -L /etc/data/step ]] || complain 'a link was replaced'

it 'a save that is killed leaves the old file, and no draft'
LD_PRELOAD=$PREPARED/kill-at-fsync.so lcdctl attach --save "$PCF,lcd0" &
wait $! 2>/dev/null || expect_equal 137 $? 'the status'
expect_output "$PCF" tail -n 1 $CONF
expect_output $'panels\nstep' ls -A /etc/data

it 'a draft that a kill did leave is cleared by the next save'
echo half >/etc/data/.lcdterm-draft
expect_output /dev/lcd0 lcdctl attach --save "$PCF"
expect_output $'panels\nstep' ls -A /etc/data

it 'a save never makes the file too large to be read'
printf '%s\n#%524200s\n' "$PCF" '' >$CONF
expect_one_line 1 'must stay under 512 KiB' lcdctl attach --save "$MCP"
expect_panels 0
expect_output '' lcdctl detach --forget lcd0
rm $CONF

it 'modprobe gets no blocked signal, and is asked about a module that is still loading'
mkdir /run/bin /run/module
# No shell script, which might unblock the signals itself.
echo "#!/usr/bin/env -S awk 'BEGIN { ARGC = 2; ARGV[1] = \"/proc/self/status\" } /SigBlk/'" \
	>/run/bin/modprobe
chmod +x /run/bin/modprobe
echo coming >/run/module/initstate
mount --bind /run/module /sys/module/lcdterm_i2c
PATH=/run/bin:$PATH expect_output $'SigBlk:\t0000000000000000\n/dev/lcd0' lcdctl attach "$PCF"
umount /sys/module/lcdterm_i2c
detach_all

it 'a full disk loses nothing, and leaves no panel and no draft'
mount -t tmpfs -o size=4k tmpfs /etc
echo '# mine' >$CONF
expect_one_line 1 'cannot write*No space' lcdctl attach --save "$PCF"
expect_panels
expect_conf '# mine'
expect_output lcdterm.conf ls -A /etc
