#!/bin/sh
# contract.sh PROBLEM: what docs/usage.md promises about input, under the sanitizers.
. tests/lib/check.sh
prepare_judge >/dev/null
prepare_problem "$1"
prepare_watched
build_tools feed terminal damage
lift_limits

# The reader is the same in all three, so each has its input split into pieces of another size.
# Then an example, and for each kind of number in it: its position, its limits and its name.
case $problem in
elevator) piece=1 example=3 fields='1 1 1000000 N
2 0 1000 U
3 0 1000 D
4 0 1000 I
5 0 1000 J
6 0 500 L
7 0 100000 K (at most 100000 in all)
10 0 99998 K (at most 100000 in all)
12 1 1000000 floor' ;;
bus_race) piece=2 example=2 fields='1 1 10000 N
2 0 50000 K
3 1 3 A
8 1 3 B
13 1 10000 C
18 0 10000 D
19 1 50 M
22 1 3 P' ;;
*) piece=3 example=1 fields='1 0 500000 N
2 0 10000000000 W
3 1 20000 S
10 1 20000 Q' ;;
esac
clean=samples/$problem/$example.in right=samples/$problem/$example.out
in=$work/in column=$work/column
tr ' ' '\n' <"$clean" >"$column" # number n stands on line n

# respell BLANK LINE_END: writes standard input with these printf formats for its separators.
# shellcheck disable=SC2059 # the arguments are formats
respell() { printf "$(sed -e 's/ /_/g' -e 's/$/~/' | tr -d '\n' | sed -e "s/_/$1/g" -e "s/~/$2/g")"; }

# widen PATTERN: writes each byte of standard input as the pattern, with @ for a zero byte.
widen() { tr '\n' '~' | sed "s/./$1/g" | tr -d '\n' | tr '@~' '\000\n'; }
utf16le() { printf '\377\376' && widen '&@'; }
utf16be() { printf '\376\377' && widen '@&'; }
crlf() { respell ' ' '\\r\\n'; }

# in_any_pieces CHECK ARGUMENT: the check holds for $in as a file and as it trickles in.
in_any_pieces() {
    "$1" "$in" "$2" "$watched" && "$1" "$in" "$2" build/tools/feed "$piece" "$watched"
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
sed 's/^/000000000000000000000/' "$column" >"$in"
accepted 'leading zeros'
respell '\\302\\240' '\\302\\240\\n\\302\\240' <"$clean" >"$in"
accepted 'no-break spaces in UTF-8'
respell '\\240' '\\240\\n' <"$clean" >"$in"
accepted 'no-break spaces in a code page'
{ printf '\357\273\277' && cat "$clean"; } >"$in"
accepted 'a UTF-8 byte-order mark'
{ printf 'Входные данные\n\n-- input --\r' && cat "$clean"; } >"$in"
accepted headings
{ printf '\302\365\356\344 \302\n' && cat "$clean"; } >"$in"
accepted 'a heading in a code page'
crlf <"$clean" | utf16le >"$in"
accepted 'UTF-16, little-endian'
respell '\\240' '\\n\\240' <"$clean" | utf16be >"$in"
accepted 'UTF-16, big-endian, no-break spaces'
# U+041A, U+0431 and U+2031 hold the bytes of Ctrl-Z, of a digit, and of a digit and a space.
{ printf '\377\376\032\0041\0041 \n\000' && widen '&@' <"$clean"; } >"$in"
accepted 'a heading in UTF-16'

for padding in 65530 65533 65534 65535 65536; do
    { printf "%${padding}s" '' && respell '\\302\\240' '\\r\\n' <"$clean"; } >"$in"
    check "$problem accepts input after $padding blanks" answers "$in" "$right" "$watched"
done
make_case random 1 5 && crlf <"$in" | utf16le >"$work/wide"
check "$problem accepts UTF-16 over many buffers" answers "$work/wide" "$work/out" "$watched"
check "$problem answers at a terminal with no end of file" \
    answers "$clean" "$right" build/tools/terminal "$watched"

# ---- Answered with a warning ----

was_warned() {
    echo "$problem: warning: data after the last number is ignored" | diff - "$work/stderr"
}
warns() { judge "$in" "$right" "$@" && was_warned; }
{ cat "$clean" && printf 5; } >"$in"
check "$problem warns of a spare number" warns "$watched"
{ cat "$clean" && echo text; } | utf16be >"$in"
check "$problem warns of spare text in UTF-16" warns "$watched"
{ cat "$clean" && printf '%70000s\n' 5; } >"$in"
check "$problem warns of a spare number far down a file" warns "$watched"
echo "$(cat "$clean") 5" >"$in"
check "$problem warns at a terminal without waiting" warns build/tools/terminal "$watched"

# ---- Refused ----

# replace POSITION TEXT
replace() { sed "$1s/.*/$2/" "$column"; }
while read -r position low high name; do
    range="between $low and $high"
    # The last two wrap round to 1 in 32 and in 64 bits.
    for value in $((low - 1)) $((high + 1)) 12884901889 18446744073709551617; do
        [ "$value" != -1 ] || continue
        replace "$position" "$value" >"$in"
        refused "$name = $value" "$position: $name must be $range"
    done
    sed "$position,\$d" "$column" >"$in"
    refused "an end before $name" "$position: $name is missing; it must be $range"
    last="$position: $name must be a whole number $range" last_position=$position
done <<END
$fields
END

for text in -3 +3 2.5 2,5 1e6 1O x1 'Test 1' ½; do
    replace "$last_position" "$text" >"$in"
    refused "'$text' at the end" "$last"
done
for text in -3 .5 'Test 1' 'Input: 3'; do
    replace 1 "$text" >"$in"
    refused "'$text' at the start" '1: N must be a whole number *'
done
replace "$last_position" '1@' | tr @ '\000' >"$in"
refused 'a zero byte' "$last"
replace "$last_position" '1@' | tr @ '\302' >"$in"
refused 'half a no-break space' "$last"
{ sed '$d' "$column" | utf16le && printf '1\0002'; } >"$in"
refused 'half a character' "$last"
{ sed '$d' "$column" | utf16le && printf '1 \n\000'; } >"$in"
refused U+2031 "$last"
sed '2s/$/@/' "$column" | tr @ '\032' >"$in"
refused 'an early Ctrl-Z' '2: * is missing; *'
echo 'Входные данные' >"$in"
refused 'a heading alone' '2: N is missing; *'
for line_end in '\\r\\n' '\\r'; do
    replace "$last_position" x | respell ' ' "$line_end" >"$in"
    check "$problem counts lines that end in $line_end" in_any_pieces refuses "$last"
done
printf '1\r1\n\nx' >"$in"
refused 'junk after mixed line ends' '4: *'

# fails_with REDIRECTION
fails_with() {
    run_program "$clean" sh -c "exec $watched $1"
    [ "$ending:$code" = exit:1 ] && grep -q "^$problem: " "$work/stderr"
}
check "$problem fails if it cannot read" fails_with '<&-'
check "$problem fails if it cannot write" fails_with '>&-'
if [ -c /dev/full ]; then
    check "$problem fails on a full disk" fails_with '>/dev/full'
else
    skip "$problem on a full disk: there is no /dev/full"
fi

# ---- Damage: a clean refusal, or the answer to the numbers that are there ----

survives_damage() {
    seed=0 refusals=0
    while [ $((seed += 1)) -le "$1" ]; do
        build/tools/damage "$seed" <"$clean" >"$in"
        run_program "$in" "$watched"
        if [ "$code" = 0 ]; then
            tr -c '0-9' ' ' <"$in" >"$work/digits"
            "$reference" <"$work/digits" >"$work/out" && judge_output "$work/digits" "$work/out" &&
                { [ ! -s "$work/stderr" ] || was_warned; }
        else
            refusals=$((refusals + 1))
            was_refused "$ANY_REFUSAL"
        fi || { echo "seed $seed" && keep "$in"; } || return
    done
    echo "$refusals of $1 were refused; both outcomes should occur"
    [ "$refusals" -gt 0 ] && [ "$refusals" -lt "$1" ]
}
check "$problem survives 80 damaged inputs" survives_damage 80
summary
