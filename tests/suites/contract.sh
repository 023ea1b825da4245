#!/bin/sh
# contract.sh PROBLEM: its limits, failing streams and damaged input.
. tests/lib/answer.sh
prepare_problem "$1"
prepare_lightly_watched
build_tools damage

# An example, and for each kind of number in it: its position, its limits and its name.
case $problem in
elevator) example=3 fields='1 1 1000000 N
2 0 1000 U
3 0 1000 D
4 0 1000 I
5 0 1000 J
6 0 500 L
7 0 100000 K (at most 100000 in all)
10 0 99998 K (at most 100000 in all)
12 1 1000000 floor' ;;
bus_race) example=2 fields='1 1 10000 N
2 0 50000 K
3 1 3 A
8 1 3 B
13 1 10000 C
18 0 10000 D
19 1 50 M
22 1 3 P' ;;
*) example=1 fields='1 0 500000 N
2 0 10000000000 W
3 1 20000 S
10 1 20000 Q' ;;
esac
clean=samples/$problem/$example.in
in=$work/in
column=$work/column
tr ' ' '\n' <"$clean" >"$column" # number n stands on line n

refused() { check "$problem refuses $1" refuses "$in" "$2" "$watched"; }
while read -r position low high name; do
    range="between $low and $high"
    # The last two wrap round to 1 in 32 and in 64 bits.
    for value in $((low - 1)) $((high + 1)) 12884901889 18446744073709551617; do
        [ "$value" != -1 ] || continue
        sed "${position}s/.*/$value/" "$column" >"$in"
        refused "$name = $value" "$position: $name must be $range"
    done
    sed "$position,\$d" "$column" >"$in"
    refused "an end before $name" "$position: $name is missing; it must be $range"
done <<END
$fields
END

{ cat "$clean" && printf 5; } >"$in"
check "$problem warns of a spare number" warns "$in" "${clean%.in}.out" "$watched"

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

answered_its_numbers() {
    tr -c '0-9' ' ' <"$in" >"$work/digits"
    "$reference" <"$work/digits" >"$work/out" || return
    was_right "$work/digits" "$work/out" || return
    [ ! -s "$work/stderr" ] || was_warned
}

survives_damage() {
    seed=0
    refusals=0
    while [ "$seed" -lt "$1" ]; do
        seed=$((seed + 1))
        "$tools/damage" "$seed" <"$clean" >"$in"
        run_program "$in" "$watched"
        if was_refused "$ANY_REFUSAL"; then
            refusals=$((refusals + 1))
        elif ! answered_its_numbers; then
            reject "$in"
            fail "seed $seed"
        fi
    done
    echo "$refusals of $1 were refused; both outcomes should occur"
    [ "$refusals" -gt 0 ] && [ "$refusals" -lt "$1" ]
}
check "$problem survives 80 damaged inputs" survives_damage 80
summary
