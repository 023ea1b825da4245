#!/bin/sh
# reader.sh PROBLEM: what docs/input.md promises about the form of input.
. tests/lib/answer.sh
prepare_problem "$1"
prepare_lightly_watched
build_tools feed terminal

clean=samples/$problem/1.in
right=samples/$problem/1.out
in=$work/in
column=$work/column
tr ' ' '\n' <"$clean" >"$column" # number n stands on line n
last_position=$(grep -c '' "$column")
case $problem in
elevator) last="$last_position: floor must be a whole number between 1 and 1000000" ;;
bus_race) last="$last_position: P must be a whole number between 1 and 2" ;;
*) last="$last_position: Q must be a whole number between 1 and 20000" ;;
esac

# respell BLANK LINE_END: writes standard input with these printf formats for its separators.
# shellcheck disable=SC2059 # the arguments are formats
respell() {
    marked=$(sed -e 's/ /_/g' -e 's/$/~/' | tr -d '\n')
    printf "$(echo "$marked" | sed -e "s/_/$1/g" -e "s/~/$2/g")"
}

# widen PATTERN: writes each byte of standard input as the pattern, with @ for a zero byte.
widen() { tr '\n' '~' | sed "s/./$1/g" | tr -d '\n' | tr '@~' '\000\n'; }
utf16le() { printf '\377\376' && widen '&@'; }
utf16be() { printf '\376\377' && widen '@&'; }
crlf() { respell ' ' '\\r\\n'; }

# in_any_pieces CHECK ARGUMENT: the check holds for $in as a file and as it trickles in.
in_any_pieces() {
    "$1" "$in" "$2" "$watched" || return
    for piece in 1 2 3; do "$1" "$in" "$2" "$tools/feed" "$piece" "$watched" || return; done
}
accepted() { check "$problem accepts $1" in_any_pieces answers "$right"; }
refused() { check "$problem refuses $1" refuses "$in" "$2" "$watched"; }

# ---- The same answer as the clean file ----

respell ' \\t ' ' \\n\\n\\t' <"$clean" >"$in"
accepted 'spaces, tabs and empty lines'
crlf <"$clean" >"$in"
accepted CRLF
respell ' ' '\\r' <"$clean" >"$in"
accepted CR
printf '%s' "$(cat "$clean")" >"$in"
accepted 'no final line end'
printf '%s\032' "$(cat "$clean")" >"$in"
accepted 'Ctrl-Z after the last digit'
{ crlf <"$clean" && printf '\032'; } >"$in"
accepted 'Ctrl-Z after the last line'
printf '%s\000\000\000' "$(cat "$clean")" >"$in"
accepted 'zero bytes after the last digit'
for last_byte in '\000' '\032'; do
    { printf '%s' "$(cat "$clean")" | utf16be && printf '%b' "$last_byte"; } >"$in"
    accepted "UTF-16 that closes with the single byte $last_byte"
done
sed 's/^/000000000000000000000/' "$column" >"$in"
accepted 'leading zeros'
respell '\\302\\240' '\\302\\240\\n\\302\\240' <"$clean" >"$in"
accepted 'no-break spaces in UTF-8'
respell '\\240' '\\240\\n' <"$clean" >"$in"
accepted 'no-break spaces in a code page'
respell '\\342\\200\\213' '\\342\\200\\213\\n\\342\\200\\213' <"$clean" >"$in"
accepted 'zero-width spaces in UTF-8'
{ printf '\376\377\040\013' && widen '@&' <"$clean" && printf '\040\013'; } >"$in"
accepted 'zero-width spaces in UTF-16'
{ printf '\357\273\277' && cat "$clean"; } >"$in"
accepted 'a UTF-8 byte-order mark'
{ printf 'Входные данные\n\n-- input --\r' && cat "$clean"; } >"$in"
accepted headings
{ printf '\302\365\356\344 \342\200 \342\n\302\n' && cat "$clean"; } >"$in"
accepted 'a heading in a code page'
crlf <"$clean" | utf16le >"$in"
accepted 'UTF-16, little-endian'
respell '\\240' '\\n\\240' <"$clean" | utf16be >"$in"
accepted 'UTF-16, big-endian, no-break spaces'
for pattern in '&@' '@&'; do
    crlf <"$clean" | widen "$pattern" >"$in"
    accepted "UTF-16 without a mark, as $pattern"
done
# U+041A, U+0431 and U+2031 hold the bytes of Ctrl-Z, of a digit, and of a digit and a space.
{ printf '\377\376\032\0041\0041 \n\000' && widen '&@' <"$clean"; } >"$in"
accepted 'a heading in UTF-16'
{ printf 'Входные данные #1\n#2\rInput # 3 of 4\r\n' && cat "$clean"; } >"$in"
accepted 'numbered headings'
for encode in utf16le utf16be; do
    { echo 'Input # 1' && cat "$clean"; } | "$encode" >"$in"
    accepted "a numbered heading in $encode"
done

for padding in 65530 65533 65534 65535 65536; do
    { printf "%${padding}s" '' && respell '\\302\\240' '\\r\\n' <"$clean"; } >"$in"
    check "$problem accepts input after $padding blanks" answers "$in" "$right" "$watched"
done
make_case random 1 5 || exit
crlf <"$in" | utf16le >"$work/wide"
check "$problem accepts UTF-16 over many buffers" answers "$work/wide" "$work/out" "$watched"
check "$problem answers at a terminal with no end of file" \
    answers "$clean" "$right" "$tools/terminal" "$watched"

# ---- Answered with a warning ----

warned() { check "$problem warns $1" warns "$in" "$right" "$watched"; }
{ cat "$clean" && echo text; } | utf16be >"$in"
warned 'of spare text in UTF-16'
{ cat "$clean" && printf '\032text'; } >"$in"
warned 'of text after Ctrl-Z'
{ cat "$clean" && printf '%70000s\n' 5; } >"$in"
warned 'of a spare number far down a file'
echo "$(cat "$clean") 5" >"$in"
check "$problem warns at a terminal without waiting" \
    warns "$in" "$right" "$tools/terminal" "$watched"

# ---- Refused ----

# replace POSITION TEXT
replace() { sed "$1s/.*/$2/" "$column"; }
for text in -3 +3 2.5 2,5 1e6 1O x1 'Test 1' '#1' ½; do
    replace "$last_position" "$text" >"$in"
    refused "'$text' at the end" "$last"
done
for text in -3 .5 'Test 1' 'Input: 3' 'N = 3' 'Test 1 #2' '3#'; do
    replace 1 "$text" >"$in"
    refused "'$text' at the start" '1: N must be a whole number *'
done
replace "$last_position" '1@#' | tr '@#' '\342\200' >"$in"
refused 'most of a zero-width space' "$last"
replace "$last_position" '1@' | tr @ '\302' >"$in"
refused 'half a no-break space' "$last"
{ sed '$d' "$column" | utf16le && printf '1\0002'; } >"$in"
refused 'half a character' "$last"
{ sed '$d' "$column" | utf16le && printf '1 \n\000'; } >"$in"
refused U+2031 "$last"
for ending_byte in '\032' '\000'; do
    sed '2s/$/@/' "$column" | tr @ "$ending_byte" >"$in"
    refused "an early $ending_byte" '2: * is missing; *'
done
{ printf '\377\376#\004' && widen '&@' <"$clean"; } >"$in"
refused "a number after U+0423, which holds the byte of a '#'" '1: N must be a whole number *'
printf '\377\376x' >"$in"
refused 'half a character in a heading' '1: N is missing; *'
echo 'Входные данные' >"$in"
refused 'a heading alone' '2: N is missing; *'
for line_end in '\\r\\n' '\\r'; do
    replace "$last_position" x | respell ' ' "$line_end" >"$in"
    check "$problem counts lines that end in $line_end" in_any_pieces refuses "$last"
done
printf '1\r1\n\nx' >"$in"
refused 'junk after mixed line ends' '4: *'

# ---- Input without end ----

# endless TEXT PROGRAM: TEXT is one character, which repeats for ever.
# shellcheck disable=SC2016 # for the inner shell
endless() {
    refuses /dev/zero '*: N is not within the first 64 MB; *' \
        sh -c 'tr "\000" "$1" 2>&- | "$2"' sh "$@"
}
check "$problem refuses endless blanks" endless '\n' "$solution"
check "$problem refuses an endless heading" endless x "$watched"

# after_blanks SPARE: the example's last digit is that many bytes past 64 MB.
after_blanks() {
    printf "%$((65536 + $1))s\n%99s" "$(cat "$clean")" '' |
        dd of="$in" obs=65536 seek=1023 2>/dev/null
}
dd if=/dev/zero bs=65536 count=1023 2>/dev/null | tr '\000' ' ' >"$in"
after_blanks 0
check "$problem accepts input that is complete at 64 MB" answers "$in" "$right" env "$solution"
after_blanks 4
check "$problem refuses a number cut off there" \
    refuses "$in" '* the first 64 MB; *' env "$solution"
summary
