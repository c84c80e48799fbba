# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Judging bar graphs and large digits by their pixels, whichever slots hold them.

# expect_picture ROW...: like expect_text, but a glyph is the block that it looks like, or "?".
expect_picture() {
	local row column text='' expected='' codes

	for ((row = 0; row < HEIGHT; row++)); do
		pad_row "${*:row + 1:1}"
		expected+=$'\n'$REPLY text+=$'\n'
		sim_line glass $row
		read -ra codes <<<"$REPLY"
		for column in "${!codes[@]}"; do
			case ${codes[column]} in
			0?)
				glyph_at $row "$column"
				REPLY=${shapes[$REPLY]-?}
				;;
			df) REPLY=° ;;
			ff) REPLY=█ ;;
			*) printf -v REPLY %b "\\u${codes[column]}" ;;
			esac
			text+=$REPLY
		done
	done
	expect_equal "${expected#$'\n'}" "${text#$'\n'}" "the picture on $PANEL"
}

declare -A shapes=(
	['#.... #.... #.... #.... #.... #.... #.... #....']=▏
	['##... ##... ##... ##... ##... ##... ##... ##...']=▍
	['###.. ###.. ###.. ###.. ###.. ###.. ###.. ###..']=▌
	['####. ####. ####. ####. ####. ####. ####. ####.']=▊
	['..... ..... ..... ..... ..... ..... ..... #####']=▁
	['..... ..... ..... ..... ..... ..... ##### #####']=▂
	['..... ..... ..... ..... ..... ##### ##### #####']=▃
	['..... ..... ..... ..... ##### ##### ##### #####']=▄
	['..... ..... ..... ##### ##### ##### ##### #####']=▅
	['..... ..... ##### ##### ##### ##### ##### #####']=▆
	['..... ##### ##### ##### ##### ##### ##### #####']=▇
	['##### ##### ##### ##### ##### ##### ##### #####']=█
	['##### ##### ##### ##### ..... ..... ..... .....']=▀
	['##### ##### ..... ..... ..... ..... ..... .....']=▔
	['##### ##### ..... ..... ..... ..... ##### #####']='='
	['..... .###. ##### ##### ##### .###. ..... .....']=●
	['..... ..... .###. .###. .###. ..... ..... .....']=•
)
