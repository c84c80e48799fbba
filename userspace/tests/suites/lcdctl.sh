# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# lcdctl's list, show, print and glyph, and how it finds a panel.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"
# shellcheck source=userspace/tests/lib/lcdctl.sh
. "${0%/*}/../lib/lcdctl.sh"

panel small 16x2 alias=0
panel wide 40x4 alias=1 'lcd:sitronix,character-rom = "0t"'
panel old 16x2 alias=2 mainline backpack=common
panel single 16x1 alias=10
needs bsdutils
boot

heart='..... .#.#. ##### ##### .###. ..#.. ..... .....'
bell='..#.. .###. .###. .###. ##### ..... ..#.. .....'
edge=────────────────

# framed ROW...: a screen of 16 columns, as show prints it.
framed() {
	printf -v REPLY '│%s│\n' "$@"
	REPLY="┌$edge┐"$'\n'"$REPLY└$edge┘"
}

it "list gives every panel, in order of number"
expect_output "\
PANEL  SIZE  MODE      ENCODING  ROM  STATUS
lcd0   16x2  terminal  utf-8     0a   ok
lcd1   40x4  terminal  utf-8     0t   ok
lcd2   16x2  charlcd   utf-8     0a   ok
lcd10  16x1  terminal  utf-8     0a   ok" lcdctl list

it "with several panels, lcdctl asks which and touches none"
expect_refusal "there are 4 panels; choose one, as in '--device lcd0'" lcdctl print <<<lost
expect_refusal "'lcd7' is not a panel; 'lcdctl list'" lcdctl print -d lcd7 <<<lost
expect_text 'lcd0 16x2'

it "a panel is chosen by name, number, path, link or environment"
ln -s /dev/lcd1 link
export LCDCTL_DEVICE=lcd10
for name in lcd1 1 /dev/lcd1 ./link; do
	lcdctl print --device $name <<<$name
done
lcdctl print <<<environment
use wide
expect_text lcd1 1 /dev/lcd1 ./link
use single
expect_text environment

it "show frames the screen, and leaves the greeting"
choose small
framed 'lcd0 16x2       ' '                '
expect_output "$REPLY" lcdctl show
expect_text 'lcd0 16x2'

it "show marks glyphs and unknown codes, and keeps its frame around wide characters"
set_attr cgram3 '1 2 3 4 5 6 7 8'
send 'é \3 \xe7\n100円'
framed 'é ③ ▒           ' '100円           '
expect_output "$REPLY" lcdctl show

it "show tells when the display is off or shifted"
send '\fone'
framed 'one             ' '                '
frame=$REPLY
set_attr display 0
expect_output "$frame display off" lcdctl show
set_attr shift 3
expect_output "$frame display off, shifted left by 3" lcdctl show
set_attr display 1
expect_output "$frame shifted left by 3" lcdctl show

it "show --watch draws once for each change, and ends when the panel goes"
send '\fone'
lcdctl show --watch >watched 2>&1 &
sleep 2
send '\ftwo'
sleep 2
unbind_panel
expect_refusal '' wait $!
framed 'one             ' '                '
first=$REPLY
framed 'two             ' '                '
expect_file watched "$first"$'\n'"$REPLY"$'\n'"lcdctl: lcd0 has gone away; 'dmesg' may say why"

it "on a terminal, show --watch draws over its last frame"
choose small
script -qc 'timeout --foreground 3 lcdctl show --watch' /dev/null >watched &
sleep 2
send two
wait $!
slurp watched
[[ $REPLY = *'│lcd0 16x2'*$'┘\r\n\e[4F┌'*'│two '* ]] || complain "it printed: ${REPLY@Q}"

for encoding in UTF-8 UTF-16LE UTF-16BE CP1252; do
	it "print shows a file saved in $encoding"
	send '\fold text'
	{
		[ $encoding = CP1252 ] || printf '\ufeff'
		printf 'Café 21°C\r\n“ok”\r\n'
	} >source
	iconv -f UTF-8 -t $encoding source >note
	capture lcdctl print --clear note
	expect_text 'Caf· 21·C' '"ok"'
	expect_glyph 0 3 '...## ..#.. .###. #...# ##### #.... .###. .....'
	expect_codes 0 7 df
done

it "print reads a Cyrillic code page, which ROM 0T shows with its own letters"
choose wide
printf '\xc6\xf3\xea\r' >note
lcdctl print --encoding cp1251 note
expect_codes 0 0 a3 79 ba 20

it "a file's trailing blanks neither wrap a full row nor scroll it away"
choose small
printf '0123456789abcdef \r\nsecond\r\n\r\n \r\n' >note
lcdctl print note
expect_text 0123456789abcdef second

it "print shows escapes as text"
printf '\e[2J\e[L-\f\n\xc2\x9bH\0' >note
lcdctl print --clear note
expect_text '^[[2J^[[L-^L' '<9B>H^@'
expect_backlight 100

it "print --escapes lets them act"
printf '\f\e[2;3Hhere\e[L-' >note
lcdctl print --escapes note
expect_text '' '  here'
expect_backlight 0

it "a file that is refused leaves the screen as it was"
printf 'é\n\xe9\n' >note
expect_refusal 'note, line 2: byte 0xE9 is not UTF-8' lcdctl print --clear note
expect_text '' '  here'

it "print shows a pipe's lines as they arrive"
mkfifo pipe
lcdctl print --clear pipe &
exec 3>pipe
echo first >&3
sleep 1
expect_text first
echo second >&3
exec 3>&-
wait $!
expect_text first second

for name in old small; do
	it "a pipe's carriage returns keep a progress line in one row ($name)"
	choose $name
	printf 'Copying\r\n10%%\r50%%\r' | lcdctl print
	expect_text Copying 50%
	printf '100%% of it\rdone\r\n' | lcdctl print
	expect_text Copying 'done'
done

it "print starts each line at the left even where LF alone would not"
send '\f\e[20l'
lcdctl print <<<$'one\ntwo'
expect_text one two

it "with encoding raw, print still shows characters, over many steps, and leaves it raw"
choose small
set_attr encoding raw
printf '%d°C\n' {1..1500} >note
lcdctl print note
expect_text '1499·C' '1500·C'
expect_codes 1 4 df 43
expect_attr encoding raw
expect_refusal "lcdctl set -d lcd* encoding=utf-8" lcdctl print --escapes note

it "in charlcd mode, print shows ASCII, and for the rest says how to switch"
choose old
printf 'one\r\n\etwo' >note
lcdctl print note
expect_text one '^[two'
expect_refusal "'é' (standard input, line 1)*lcdctl set -d lcd* mode=terminal" lcdctl print <<<é
expect_refusal "cannot show '~'" lcdctl print <<<'~'
expect_text one '^[two'
expect_attr mode charlcd

it "glyph works in charlcd mode"
lcdctl glyph 0 <<<"${heart// /$'\n'}"
send '\f\0'
expect_glyph 0 0 "$heart"

it "a backpack that does not answer fails print, and shows in list"
fault all silent 1
expect_refusal 'lcd2 does not answer*check its wiring' lcdctl print <<<lost
capture lcdctl list
[[ $REPLY = *'charlcd   utf-8     0a   io-error'* ]] || complain "list says: $REPLY"
fault all silent 0
sleep 2
allow_log 'lcd2: I/O error'

it "glyph defines a sketch's glyphs on both halves of a 40x4"
choose wide
printf '%s\r\n' 'byte heart[8] = { 0, B01010, 0x1f, 31, 0b01110, 4, 0, 0 };' \
	'byte bell[] = { 4, 14, 14, 14, 31, 0, 4 }; // ding' >sketch.ino
lcdctl glyph 2-3 sketch.ino
send '\2\3\e[4H\3\2'
expect_glyph 0 0 "$heart"
expect_glyph 0 1 "$bell"
expect_glyph 3 0 "$bell"
expect_glyph 3 1 "$heart"

it "what glyph --show prints can be read back"
lcdctl glyph --show 3 >art
lcdctl glyph 2 art
expect_glyph 0 0 "$bell"

it "glyph --free gives the slots back"
lcdctl glyph --free 2-3
expect_output $'// slot 2 is free\n// slot 3 is free' lcdctl glyph --show 2-3
expect_codes 0 0 20 20

it "a glyph of 11 rows asks for the tall font, and then is shown whole"
tall="$heart #.... .#... ....#"
echo "${tall// /$'\n'}" >art
expect_refusal 'needs a one-row panel' lcdctl glyph 0 art
choose single
expect_refusal "lcdctl set -d lcd* font=5x11" lcdctl glyph 1 art
set_attr font 5x11
expect_refusal 'only slots 0 to 3' lcdctl glyph 4 art
lcdctl glyph 1 art
send '\1'
expect_glyph 0 0 "$tall"

it "what is no panel is refused, with the reason, and is not written to"
choose small
slurp "$SYS/dev"
numbers=${REPLY/:/ }
mv /dev/lcd0 /dev/kept
echo x >/dev/lcd0
for command in print 'text a' clear 'bar 1' 'big 1' show chart; do
	# shellcheck disable=SC2086 # with its argument
	LCDCTL_DEVICE=0 expect_refusal "/dev/lcd0 is a plain file*mknod /dev/lcd0 c $numbers" \
		lcdctl $command <<<lost
done
expect_file /dev/lcd0 x
capture lcdctl list
[[ $REPLY = *'/dev/lcd0 is a plain file'* ]] || complain "list says: $REPLY"
ln -sf null /dev/lcd0
expect_refusal '/dev/lcd0 is another device' lcdctl print -d 0 <<<lost
rm /dev/lcd0
mkfifo /dev/lcd0
expect_refusal '/dev/lcd0 is no character device' lcdctl print -d 0 <<<lost
mv /dev/kept /dev/lcd0
: >lcd0
expect_refusal './lcd0 is a plain file, not a panel' lcdctl print -d ./lcd0 <<<lost
expect_text 'lcd0 16x2'

it "a user without permission is told how to get it"
choose small
cp "$PREPARED/bin/lcdctl" .
as_nobody=(setpriv --reuid=nobody --regid=nogroup --clear-groups ./lcdctl)
expect_refusal 'no permission for /dev/lcd0; use sudo' "${as_nobody[@]}" print <<<lost
chgrp dialout "$LCD"
chmod 660 "$LCD"
expect_refusal "sudo adduser \$USER dialout" "${as_nobody[@]}" print <<<lost
expect_text 'lcd0 16x2'

it "the only panel needs no --device"
unset LCDCTL_DEVICE
for name in small old single; do
	use $name
	unbind_panel
done
use wide
lcdctl print --clear <<<alone
expect_text alone

it "with no panel, no module or the in-tree driver, lcdctl says which it is"
unbind_panel
expect_refusal 'loaded, but has no panel*dtoverlay=lcdterm' lcdctl list
rmmod lcdterm
expect_refusal 'module is not loaded*modprobe lcdterm' lcdctl show
use old
bind_panel hd44780
expect_refusal "belongs to the kernel's hd44780 driver" lcdctl show
