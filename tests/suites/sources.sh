#!/bin/sh
# What judges and the design demand of the solutions' text.
. tests/lib/check.sh

reader_of() { sed -n '/^\/\* ---- Input reader/,/^\/\* ---- End of the input reader/p' "$1.c"; }
same_reader() {
    reader_of elevator >"$work/reader"
    grep -q read_number "$work/reader" && reader_of "$1" | diff "$work/reader" -
}
lacks() { [ -s "$2" ] && ! grep -nE "$1" "$2"; }

check 'bus_race.c has the same reader as elevator.c' same_reader bus_race
check 'hiring.c has the same reader as elevator.c' same_reader hiring
for problem in $PROBLEMS; do
    check "$problem.c is under 64 KB" test $(($(wc -c <"$problem.c"))) -lt 64000
    check "$problem.c is plain ASCII" lacks '[^ -~]' "$problem.c"
    check "$problem.c has no heap and no header of ours" lacks 'alloc *\(|include *"' "$problem.c"
    check "$problem.c has nothing that judges reject" \
        lacks 'pragma|__attribute__|__int128|ONLINE_JUDGE|%ll|%l[du]' "$problem.c"
done
summary
