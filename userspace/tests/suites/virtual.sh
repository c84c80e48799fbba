# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The virtual panel shows the dots that the driver puts on the glass, for each size and ROM.
# shellcheck source=userspace/tests/lib.sh
. "${0%/*}/../lib.sh"

sizes=(8x1 8x2 16x1 16x2 16x4 20x2 20x4 24x2 27x4 40x2 40x4)
roms=(0a 0b 0t a02)
steps=(0 1 2 3 4 5)
program=$TOP/userspace/tests/programs/same-dots.py

# Its half runs on the host, as it needs no driver.
run_virtual_panels() {
	local lcdctl size rom folder names

	lcdctl=$("$TOP/testing/lib/build-lcdctl" native)
	for size in "${sizes[@]}"; do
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
for size in "${sizes[@]}"; do
	panel "size$size" "$size"
done
on_host run_virtual_panels
boot

it 'the same seeded streams give the same dots, cursor and light'
triples=()
for size in "${sizes[@]}"; do
	for rom in "${roms[@]}"; do
		fresh "size$size"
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
expect_file verdict "$((${#sizes[@]} * ${#roms[@]} * ${#steps[@]})) screens are the same"
