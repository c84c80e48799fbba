# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The virtual panel shows the dots that the driver puts on the glass, for each size and ROM.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"

# Each is a size, its ROMs, and what makes the simulated panel the one that has them.
kinds=({8x1,8x2,16x1,16x2,16x4,20x2,20x4,24x2,27x4,40x2,40x4}' 0a,0b,0t,a02'
	'16x2 st7032 board=st7032'
	{8x1,20x2,16x3}' st7036 controller=st7036'
	{16x2,20x3,20x4}' us2066-a,us2066-b,us2066-c controller=us2066'
	'20x4 ws0010-jp,ws0010-w1,ws0010-ru,ws0010-w2 controller=ws0010 bus=8'
	{40x2,20x4}' ks0073 controller=ks0073')
steps=(0 1 2 3 4 5)
program=$TOP/userspace/tests/programs/same-dots.py

# take_kind N: set size, roms and options.
take_kind() {
	local words

	read -ra words <<<"${kinds[$1]}"
	IFS=, read -ra roms <<<"${words[1]}"
	size=${words[0]} options=("${words[@]:2}")
}

# Its half runs on the host, as it needs no driver.
run_virtual_panels() {
	local lcdctl kind rom folder names

	lcdctl=$("$TOP/testing/lib/build-lcdctl" native)
	for kind in "${!kinds[@]}"; do
		take_kind "$kind"
		/usr/bin/python3 "$program" streams "${roms[@]/#/$PREPARED/$size-}"
		names=$(seq -s ' ' -f dots%g 0 $((${size#*x} - 1)))
		for rom in "${roms[@]}"; do
			folder=$PREPARED/$size-$rom
			# shellcheck disable=SC2016 # the last sleep keeps the window for the screenshot
			"$lcdctl" virtual "$size" --rom "$rom" --screenshot "$folder/last.png" bash -c '
				exec 3>/dev/lcd0
				for stream in "$1"/*.in; do
					dd if="$stream" bs=4096 conv=fsync status=none >&3
					"$0" get $2 lit >"${stream%.in}.dots"
				done
				sleep 600 &' "$lcdctl" "$folder" "$names" >/dev/null
		done
	done
}

needs python3
for kind in "${!kinds[@]}"; do
	take_kind "$kind"
	panel "kind$kind" "$size" "${options[@]}"
done
on_host run_virtual_panels
boot

it 'the same seeded streams give the same dots, cursor and light'
triples=()
for kind in "${!kinds[@]}"; do
	take_kind "$kind"
	for rom in "${roms[@]}"; do
		fresh "kind$kind"
		set_attr rom "$rom"
		mkdir -p "${steps[@]/#/$size-$rom/}"
		for step in "${steps[@]}"; do
			# Each frame has a say in which glyphs keep their slots. So here too, there is
			# one after the write and one after the fsync.
			dd if="$PREPARED/$size-$rom/$step.in" bs=4096 status=none
			sleep 0.001
			fsync
			for file in glass cgram cursor registers backlight; do
				slurp "$SIM/$file"
				printf %s "${REPLY:+$REPLY$'\n'}" >"$size-$rom/$step/$file"
			done
		done >"$LCD"
		triples+=("$rom" "$PREPARED/$size-$rom" "$size-$rom")
	done
done
# It remarks on each code that its ROM lacks.
/usr/bin/python3 -B "$program" judge "${triples[@]}" 2>&1 | sed '/left blank$/d' >verdict
expect_file verdict "$((${#triples[@]} * ${#steps[@]} / 3)) screens are the same"
