#!/bin/sh
# sources.sh PROBLEM: what judges and the design demand of the solution's text.
. tests/lib/build.sh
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
    lacks 'pragma|__attribute__|__int128|%ll|%l[du]|sprintf|system' "$problem.c"
# ejudge's style checker leaves free only the lines within a comment, which here start with a star.
check "$problem.c indents its code by fours" lacks '^( {4})* {1,3}([^ *]|\*[^ /])' "$problem.c"
check 'the checker has no sprintf' lacks sprintf samples/hiring/checker.c

# Only the warning's line differs under ONLINE_JUDGE.
# shellcheck disable=SC2086 # a list of words
judge_difference() {
    $CC -E -P "$problem.c" >"$work/home"
    $CC -E -P -DONLINE_JUDGE "$problem.c" | diff -u "$work/home" - |
        sed 1,2d | grep '^[-+] *[^ ]'
}
try judge_difference
check "$problem.c differs on a judge by its warning alone" gave 0 '^-.*warning: data after' '!^\+'
check 'and by no other line' said_one_line

# Built for a judge that wants files, with the two lines that the manual gives.
grep '^ *freopen(' docs/judges.md >"$work/lines"
sed "/^int main(void) {/r $work/lines" "$problem.c" >"$work/files.c"
build "${problem}_files" "$work/files.c" '-w -DONLINE_JUDGE'
{ cat "samples/$problem/1.in" && echo 5; } >"$work/input.txt"
try within "$work" "$PWD/$tools/${problem}_files"
check "$problem.c gives no warning on a judge" gave 0 '!.'
check "$problem.c works on files" cmp "$work/output.txt" "samples/$problem/1.out"

# guard_stops ADVICE NAME=VALUE...: with these macros the file does not compile, and says why.
guard_stops() {
    advice=$1
    shift
    for setting; do
        echo "s/^#define ${setting%=*} .*/#define ${setting%=*} ${setting#*=}/"
    done >"$work/edit"
    sed -f "$work/edit" "$problem.c" >"$work/raised.c"
    # shellcheck disable=SC2086 # a list of words
    try $CC -E -o "$work/raised.i" "$work/raised.c"
    check "$problem.c does not compile with $*" gave 1 "Widen.*$advice"
}

# Each limit that a narrow type or a trick rests on, and each wrong way to follow the advice.
case $problem in
elevator)
    guard_stops FLOOR_BITS MAX_FLOOR=1048576
    guard_stops LIFT_BITS MAX_LIFTS=4094
    guard_stops costs MAX_PRICE=1074
    for bits in 31 32; do
        guard_stops '30 at most' MAX_FLOOR=1048576 FLOOR_BITS=$bits
        guard_stops '30 at most' MAX_LIFTS=4094 LIFT_BITS=$bits
    done
    ;;
bus_race)
    guard_stops Index MAX_CHECKPOINTS=65536
    guard_stops Index MAX_ROUTES=65536
    guard_stops dial MAX_MINUTES=10241
    for sectors in 9 10 12; do
        guard_stops 'power of two' MAX_MINUTES=12000 SECTORS=$sectors
    done
    guard_stops busy_sectors MAX_MINUTES=12000 SECTORS=32
    ;;
hiring)
    guard_stops thousands MAX_CANDIDATES=10000000
    guard_stops key MAX_WAGE=23171
    guard_stops key_digit MAX_WAGE=23171 DIGIT_BITS=17
    guard_stops census MAX_SKILL=20165
    guard_stops products MAX_BUDGET=23058430093
    ;;
esac
summary
