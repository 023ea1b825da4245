#!/bin/sh
# sources.sh PROBLEM: what judges and the design demand of the solution's text.
. tests/lib/check.sh
problem=$1

reader_of() { sed -n '/^\/\* ---- Input reader/,$p' "$1.c"; }
same_reader() {
    reader_of "$problem" >"$work/reader"
    grep -q read_number "$work/reader" || return
    for other in $PROBLEMS; do reader_of "$other" | diff "$work/reader" - || return; done
}
lacks() { [ -s "$2" ] && ! grep -nE "$1" "$2"; }

check "$problem.c has the same reader as the others" same_reader
check "$problem.c is under 64 KB" test $(($(wc -c <"$problem.c"))) -lt 64000
check "$problem.c is plain ASCII" lacks '[^ -~]' "$problem.c"
check "$problem.c has no heap and no header of ours" lacks 'alloc *\(|include *"' "$problem.c"
check "$problem.c has nothing that judges reject" \
    lacks 'pragma|__attribute__|__int128|%ll|%l[du]|sprintf' "$problem.c"
check 'the checker has no sprintf' lacks sprintf samples/hiring/checker.c

# Only the warning's line differs under ONLINE_JUDGE.
# shellcheck disable=SC2086 # a list of words
judge_difference() {
    $CC -E -P "$problem.c" >"$work/home"
    $CC -E -P -DONLINE_JUDGE "$problem.c" | diff "$work/home" - | grep '^[<>] *[^ ]'
}
try judge_difference
check "$problem.c differs on a judge by its warning alone" gave 0 '^<.*warning: data after' '!^>'
check 'and by no other line' said_once ''

# Built for a judge that wants files, with the two lines that the manual gives.
grep '^ *freopen(' docs/usage.md >"$work/lines"
sed "/^int main(void) {/r $work/lines" "$problem.c" >"$work/files.c"
build "${problem}_files" "$work/files.c" '-w -DONLINE_JUDGE'
{ cat "samples/$problem/1.in" && echo 5; } >"$work/input.txt"
try within "$work" "$PWD/$TOOLS/${problem}_files"
check "$problem.c gives no warning on a judge" gave 0 '!.'
check "$problem.c works on files" cmp "$work/output.txt" "samples/$problem/1.out"

# Each limit that a narrow type or a trick rests on, with a value too large for it.
case $problem in
elevator) too_large='FLOOR 1048576 FLOOR_BITS  LIFTS 4094 LIFT_BITS  PRICE 1074 costs' ;;
bus_race) too_large='CHECKPOINTS 65536 Index  ROUTES 65536 Index  MINUTES 10241 dial' ;;
*) too_large='CANDIDATES 10000000 thousands  WAGE 23171 key  SKILL 20165 census  BUDGET 23058430093 products' ;;
esac
# shellcheck disable=SC2086 # lists of words
{
    set -- $too_large
    while [ $# -gt 0 ]; do
        sed "s/^#define MAX_$1 .*/#define MAX_$1 $2/" "$problem.c" >"$work/raised.c"
        try $CC -E -o "$work/raised.i" "$work/raised.c"
        check "$problem.c does not compile with MAX_$1 = $2" gave 1 "Widen.*$3"
        shift 3
    done
}
summary
