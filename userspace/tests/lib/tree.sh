# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034 # panel.sh reads what was declared
# A suite's device tree. Panel NAME is the nodes NAME (its simulator) and lcd-NAME, or on an
# I2C or SPI board NAME/lcd@ADDRESS.

# shellcheck source=userspace/tests/lib/transports.sh
. "${BASH_SOURCE[0]%/*}/transports.sh"

tree_panels=() tree_unbound=() tree_source=
declare -A tree_sizes=() tree_modules=() tree_boards=()

nodes() {
	tree_source+="/ { $1 };"$'\n'
}

# tree_amend LABEL SOURCE
tree_amend() {
	tree_source+="&$1 { ${2%;}; };"$'\n'
}

# tree_gpios PROPERTY LINE...: lines of the panel's chip, each with its flags if it has any.
tree_gpios() {
	local property=$1 line cells=

	shift
	for line; do
		[[ $line = *' '* ]] || line+=' 0'
		cells+=", <&$chip $line>"
	done
	tree_amend "$lcd" "$property-gpios = ${cells#, }"
}

tree_offer_lines() {
	tree_amend "$sim" 'gpio-controller; #gpio-cells = <2>'
}

tree_wire_directly() {
	tree_amend "$sim" 'compatible = "lcdterm,sim"'
	tree_offer_lines
	tree_gpios data 4 5 6 7
	tree_gpios rs 8
	tree_gpios enable 10
	((width * height <= 80)) || tree_gpios enable 10 11
	tree_gpios backlight 12
}

# tree_add_expander BUS ADDRESS COMPATIBLE MODULE: its label is NAME_expander.
tree_add_expander() {
	chip=${sim}_expander
	tree_modules[$4]=1
	tree_amend "$sim" "compatible = \"lcdterm,sim-$1\";
		#address-cells = <1>; #size-cells = <0>;
		$chip: gpio@$2 {
			compatible = \"$3\"; reg = <0x$2>;
			gpio-controller; #gpio-cells = <2>;
		}"
}

# tree_wire_adafruit DATA_LINE...
tree_wire_adafruit() {
	tree_gpios rs 1
	tree_gpios enable 2
	tree_gpios data "$@"
	tree_gpios backlight 7
}

tree_wire_backpack() {
	if [ "$1" = 74hc595 ]; then
		tree_add_expander spi 0 fairchild,74hc595 gpio-74x164
		tree_amend "$chip" 'registers-number = <1>; spi-max-frequency = <100000>'
		tree_wire_adafruit 6 5 4 3
		return
	fi
	tree_amend "$sim" "lcdterm,wiring = \"$1\""
	if [ "$1" = mcp23008 ]; then
		tree_add_expander i2c 20 microchip,mcp23008 pinctrl-mcp23s08_i2c
		tree_wire_adafruit 3 4 5 6
		return
	fi
	tree_add_expander i2c 27 nxp,pcf8574 gpio-pcf857x
	if [ "$1" = mjkdz ]; then
		tree_gpios data 0 1 2 3
		tree_gpios enable 4
		tree_gpios rw 5
		tree_gpios rs 6
		tree_gpios backlight '7 1'
		return
	fi
	tree_gpios rs 0
	if [ "$1" = dual ]; then
		tree_gpios enable 2 1
	else
		tree_gpios rw 1
		tree_gpios enable 2
	fi
	tree_gpios backlight 3
	tree_gpios data 4 5 6 7
}

# chip_of WIRING: the chip that answers on such a board, in $REPLY.
chip_of() {
	case $1 in
	common | lcm1602 | mjkdz | lcdxio | dual) REPLY=pcf8574 ;;
	mcp23008 | wide-hk | jeelabs | elecfreaks | mlt-blue) REPLY=mcp23008 ;;
	plate | sainsmart) REPLY=plate ;;
	*) REPLY=$1 ;;
	esac
}

# tree_pins ROLE=PIN...: "data" has four, for DB4 to DB7.
tree_pins() {
	local pin i

	for pin; do
		if [[ $pin = data=* ]]; then
			for i in 4 5 6 7; do
				tree_pins "db$i=${pin:i + 1:1}"
			done
		else
			tree_amend "$lcd" "lcdterm,${pin%=*}-pin = <${pin#*=}>"
		fi
	done
}

# The usual wirings need no property.
tree_describe_pins() {
	case $1 in
	mjkdz) tree_pins rs=6 rw=5 enable=4 data=0123 backlight=7 ;;
	lcdxio) tree_pins rs=4 rw=5 enable=6 data=0123 backlight=7 ;;
	wide-hk) tree_pins rs=4 rw=5 enable=7 data=0123 backlight=6 ;;
	jeelabs) tree_pins rs=4 enable=6 data=0123 ;;
	elecfreaks) tree_pins rs=7 enable=6 data=5432 backlight=1 ;;
	mlt-blue) tree_pins enable=3 data=4567 backlight=0 ;;
	esac
	case $1 in
	lcm1602 | mjkdz | lcdxio) tree_amend "$lcd" lcdterm,backlight-active-low ;;
	esac
}

tree_add_board() {
	local address=20 bus=i2c compatible module=lcdterm-i2c

	chip_of "$1"
	case $REPLY in
	pcf8574) address=27 compatible=lcdterm,pcf8574-backpack ;;
	mcp23008) compatible=lcdterm,mcp23008-backpack ;;
	plate) compatible=adafruit,lcd-pi-plate module=lcdterm-plate ;;
	st7032) address=3e compatible=sitronix,st7032 module=lcdterm-aip31068 ;;
	us2066) address=3c compatible=wisechip,us2066 module=lcdterm-aip31068 ;;
	ssd1306) address=3c compatible=solomon,ssd1306 ;;
	st7036) bus=spi address=0 compatible=sitronix,st7036 module=lcdterm-spi ;;
	*) address=3e compatible=icore,aip31068 module=lcdterm-aip31068 ;;
	esac
	tree_boards[$name]=$module chip=
	nodes "$sim: $name {
		compatible = \"lcdterm,sim-$bus\"; lcdterm,wiring = \"$1\";
		#address-cells = <1>; #size-cells = <0>;
		$lcd: lcd@$address { compatible = \"$compatible\"; reg = <0x$address>; };
	};"
	tree_describe_pins "$1"
	[ $bus = spi ] || return 0
	chip=$sim
	tree_offer_lines
	tree_gpios rs 8
}

tree_add_platform_device() {
	nodes "$sim: $name { }; $lcd: lcd-$name { compatible = \"sitronix,st7066u\"; };"
	if [ -n "$1" ]; then
		tree_wire_backpack "$1"
	else
		tree_wire_directly
	fi
}

tree_add_regulator() {
	nodes "${sim}_vdd: vdd-$name {
		compatible = \"regulator-fixed\"; regulator-name = \"vdd-$name\";
		gpio = <&$sim 13 0>; enable-active-high;
	};"
	tree_offer_lines
	tree_amend "$sim" lcdterm,switched-power
	tree_amend "$lcd" "vdd-supply = <&${sim}_vdd>"
}

tree_add_pwm() {
	tree_modules[pwm_bl]=1
	nodes "${sim}_backlight: backlight-$name {
		compatible = \"pwm-backlight\"; pwms = <&$sim 0 1000000 0>;
		brightness-levels = <0 100>; num-interpolated-steps = <100>;
		default-brightness-level = <100>;
	};"
	tree_amend "$sim" '#pwm-cells = <3>'
	tree_amend "$lcd" "/delete-property/ backlight-gpios; backlight = <&${sim}_backlight>"
}

tree_apply_option() {
	local source=${1#*:}

	source=${source//'&@'/'&'$chip}
	case $1 in
	bus=4 | backpack=* | board=*) ;;
	light=*) tree_apply_option "both:lcdterm,light = \"${1#*=}\"" ;;
	model=*) tree_amend "$sim" "lcdterm,model = \"${1#*=}\"" ;;
	controller=*)
		tree_apply_option "model=${1#*=}"
		tree_amend "$lcd" "lcdterm,controller = \"${1#*=}\""
		;;
	reset)
		tree_offer_lines
		tree_amend "$lcd" "reset-gpios = <&$sim 14 1>"
		;;
	bus=8)
		tree_amend "$sim" 'lcdterm,bus-width = <8>'
		tree_gpios data 0 1 2 3 4 5 6 7
		;;
	rw) [ "$chip" != "$sim" ] || tree_gpios rw 9 ;;
	reads)
		tree_apply_option rw
		tree_amend "$lcd" sitronix,read-enable
		;;
	split)
		tree_amend "$sim" lcdterm,split-row
		tree_amend "$lcd" sitronix,split-row
		;;
	posted) tree_amend "$sim" lcdterm,posted-writes ;;
	power) tree_add_regulator ;;
	pwm) tree_add_pwm ;;
	mainline) tree_amend "$lcd" 'compatible = "hit,hd44780"' ;;
	alias=*) nodes "aliases { lcd${1#*=} = &$lcd; };" ;;
	unbound) tree_unbound+=("$name") ;;
	disabled) tree_amend "$lcd" 'status = "disabled"' ;;
	bare) tree_amend "$lcd" '/delete-property/ compatible' ;;
	lcd:*) tree_amend "$lcd" "$source" ;;
	sim:*) tree_amend "$sim" "$source" ;;
	both:*)
		tree_amend "$lcd" "$source"
		tree_amend "$sim" "$source"
		;;
	-*) tree_amend "$lcd" "/delete-property/ ${1#-}" ;;
	*)
		echo "panel $name: there is no option '$1'" >&2
		exit 2
		;;
	esac
}

tree_add_panel() {
	local name=$1 width=${2%x*} height=${2#*x} option board='' backpack=''
	local sim=${name//[^[:alnum:]]/_}
	local lcd=${sim}_lcd chip=$sim

	tree_panels+=("$name")
	tree_sizes[$name]=$2
	shift 2
	for option; do
		case $option in
		board=*) board=${option#*=} ;;
		backpack=*) backpack=${option#*=} ;;
		esac
	done
	if [ -n "$board" ]; then
		tree_add_board "$board"
	else
		tree_add_platform_device "$backpack"
	fi
	tree_apply_option "both:display-width-chars = <$width>; display-height-chars = <$height>"
	for option; do
		tree_apply_option "$option"
	done
}

panel() {
	local name=$1 size=$2 added

	shift 2
	if [ "$size" = largest ]; then
		carries 40x4 "$@" && size=40x4 || size=20x4
	fi
	carries "$size" "$@" || return 0
	transport_options "$size" "$@"
	read -ra added <<<"$REPLY"
	tree_add_panel "$name" "$size" "${added[@]}" "$@"
}

has() {
	[[ -v tree_sizes[$1] ]]
}

tree_print() {
	echo '/dts-v1/;'
	echo '/ { compatible = "lcdterm,test"; #address-cells = <1>; #size-cells = <1>; };'
	echo "$tree_source"
}
