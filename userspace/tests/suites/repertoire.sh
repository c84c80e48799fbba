# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Kana, emoji, compatibility forms and Vietnamese, through the device and through lineN.
# shellcheck source=userspace/tests/lib/terminal.sh
. "${0%/*}/../lib/terminal.sh"

panel medium 20x4
boot

CHECK='..... ....# ....# ...#. #.#.. .#... ..... .....'
KA='.#... ##### .#..# .#..# .#..# .#..# #..#. .....'
PERSON='.###. .###. .###. ..#.. .###. ##### ##### .....'

# shows FORMAT EXPECTATION...: of the first row, whichever way the text came.
shows() {
	local text by_device

	printf -v text %b "$1"
	send '\ec%s' "$text"
	"${@:2}"
	look
	by_device=$REPLY
	send '\ec'
	set_attr line0 "$text"
	settle
	expect_look "$by_device"
}

# all_drawn TEXT...: each has up to eight characters, with a picture each and no two alike.
all_drawn() {
	local text

	for text; do
		shows "$text" expect_drawn 0 0 ${#text}
	done
}

it "hiragana are the ROM's katakana of the same sound"
shows おはよう expect_codes 0 0 'b5 ca d6 b3 20'
shows ぁっゃをんゐゖ expect_codes 0 0 'a7 af ac a6 dd b2 b9 20'
shows 'がぱゔか\u3099' expect_codes 0 0 'b6 de ca df b3 de b6 de 20'

it "a ROM without katakana has them drawn, and then their first letters"
for rom in 0b 0t a02; do
	set_attr rom $rom
	all_drawn おはようっ
	for ka in か カ ｶ; do
		shows $ka expect_glyph 0 0 "$KA"
	done
	shows あいうえおかきくさと expect_text ········ST
done
set_attr rom 0a

it "weather, player and status symbols are drawn"
all_drawn ☀⛅☁🌧⛈🌨❄🌡 💧☔🌫💨🌪🌙⚡🔥 ▶⏸⏹⏺⏭⏮⏯⏏ ⏩⏪🔀🔁🎵🔊🔉🔇 ✅❌⭐📶⏰🔋🔌🔒 💡🏠⚙📧💾🌐👍⏳
shows ✅ expect_glyph 0 0 "$CHECK"

it "Serbian, Macedonian and Kazakh are drawn"
all_drawn ЂЉЊЋЏЃЌЍ ђљњћџѓќѝ ӘҒҚҢӨҰҺ әғқңөұү
shows 'Ђак и ћуп' expect_text '·a· · ·y·'

it "so are the kanji of dates, weekdays and times"
all_drawn 月火水木金土日曜 年午前後時分秒
shows 2027年3月1日 expect_text 2027·3·1·

it "every script's digits are 0 to 9"
shows '۱۴:۰۵ २३ ๙ ٣٫٥' expect_text '14:05 23 9 3.5'

it "with no slot left they have stand-ins"
fresh medium
shows 'áéíóúàèì☀❄🌡⏭⏮✅❌⭐♭♯₫' expect_text '········O*T><·x*b#d'

it "selectors, skin tones, keycaps and tags take no cell"
shows '☀\ufe0f|🌡\ufe0f|👍\U1f3fd|1\ufe0f\u20e3|🏴\Ue0067\Ue0062\Ue007f|' expect_text '·|·|·|1|·|'

it "joined emoji take one cell, that of the first"
shows 'a👨\u200d👩\u200d👧b🏳\ufe0f\u200d🌈c' expect_text 'a·b·c'
expect_glyph 0 1 "$PERSON"

it "a flag is its two letters"
shows '🇻🇳 🇦🇿🇩🇪' expect_text 'VN AZDE'

it "compatibility forms are what Unicode says they stand for"
shows 'Ⅱ ﬁ ⑫ ㎞ ₨ 1⅔' expect_text 'II fi 12 km Rs 1 2/3'
shows '𝐁𝐨𝐥𝐝 𝓢 ⓐ① ℓ Ｗ ⅴ' expect_text 'Bold S a1 l W v'

it "a ROM that has such a form keeps it in one cell"
set_attr rom 0t
shows Ⅱ⅓ expect_codes 0 0 'd8 f1 20'
set_attr rom 0a

it "accidentals and currency signs are drawn"
all_drawn ♭♮♯ ₫₹₩₺₪₱₿฿
shows ￥￡ expect_codes 0 0 '5c ed 20'

it "Vietnamese is drawn"
shows 'Mưa rơi trên phố' expect_text 'M·a r·i tr·n ph·'
expect_glyph 0 15 '...## .#... #.#.. .###. #...# #...# .###. .....'

it "each tone of each Vietnamese vowel has its own picture, composed or decomposed"
marks=('\u0300' '\u0301' '\u0309' '\u0303' '\u0323')
for vowel in a:àáảãạ 'a\u0306:ằắẳẵặ' 'a\u0302:ầấẩẫậ' e:èéẻẽẹ 'e\u0302:ềếểễệ' i:ìíỉĩị o:òóỏõọ \
	'o\u0302:ồốổỗộ' 'o\u031b:ờớởỡợ' u:ùúủũụ 'u\u031b:ừứửữự' y:ỳýỷỹỵ; do
	base=${vowel%:*} letters=${vowel#*:}
	for form in "$base $letters" "${base^} ${letters^^}"; do
		all_drawn "${form#* }"
		look
		shows "$(printf %s "${marks[@]/#/"${form% *}"}")" expect_look "$REPLY"
	done
done

it "the Linux console's palette commands swallow no text"
draws '\e]Rhello \e]P1ff00aaface' 'hello face'
