#!/bin/sh
# cases.sh PROBLEM: what make cases writes is legal, passes right programs and fails a wrong one.
. tests/lib/check.sh
prepare_problem "$1"
prepare_watched
build_tools legal
cases=$work/cases
check "$problem: the cases are written" sh tests/cases.sh "$problem" "$cases"
set -- "$cases"/*.in
count=$#

all_legal() {
    for file; do "$TOOLS/legal" "$problem" <"$file" || { echo "in $file" && return 1; }; done
}
none_legal() { for file; do ! all_legal "$file" || return; done; }
check "$problem: every input is strictly legal" all_legal "$@" "samples/$problem"/[123].in
check "$problem: sloppy input is not" none_legal "tests/$problem/cases"/sloppy-*.in

# Each row of the editorial's table of traps ends with the name of a case.
holds_named_traps() {
    names=$(awk -F '`' '/^## Traps/, 0 { if (/` \|$/) print $(NF - 1) }' "docs/$problem.md")
    for name in ${names:-none}; do ls "$cases"/*-"$name.in" || return; done
}
check "$problem: the editorial's traps are there" holds_named_traps
check "$problem: traps come first, then tiny cases, then full-size ones" \
    test "$(printf '%s\n' "$@" | sed 's,.*/,,' | cut -d - -f 2 | uniq | xargs)" = 'trap tiny full'

try ./run_samples.sh -s "tests/$problem/reference.c" -d "$cases" "$problem"
check "$problem: the reference passes them" gave 0 "^$count passed" '!not used'

# The reference has just vouched for these answers, so the very same bytes are right.
repeats_answer() {
    for program in "$solution" "$watched"; do
        run_program "$1" "$program"
        { [ "$ending:$code" = exit:0 ] && [ ! -s "$work/stderr" ]; } || show_run || return
        cmp "${1%.in}.out" "$work/stdout" || return
    done
}
for file in "$cases"/*-full-*.in; do
    check "$problem: ${file##*/} within the limits, and watched" repeats_answer "$file"
done

# The classic mistake is planted in the reference. It runs on the examples and on its trap.
case $problem in
elevator)
    mistake='floors above N dropped' trap=ride-past-and-walk-down
    plant='s/stops\[stop_count\] = /if (floor > goal) continue; &/'
    ;;
bus_race)
    mistake='a 32-bit clock' trap=ring
    plant='s/clock = run_leg/clock = (int32_t)run_leg/'
    ;;
*)
    mistake='costs compared as doubles' trap=near_costs_
    plant='s|pay \* best_per < best_pay \* last.skill|1.0 * pay / last.skill < 1.0 * best_pay / best_per|'
    ;;
esac
sed "$plant" "tests/$problem/reference.c" >"$work/mistake.c"
mkdir "$work/few" && cp "samples/$problem"/[123].* "$cases"/*-"$trap"* "$work/few"
try env CFLAGS="-O2 -Itests/$problem" ./run_samples.sh -s "$work/mistake.c" -d "$work/few" "$problem"
check "$problem: $mistake: passes the examples, fails the cases" \
    gave 1 '^PASS.*/1 ' '^PASS.*/2 ' '^PASS.*/3 ' "^(WRONG ANSWER|HALF CREDIT) .*-$trap"
summary
