#!/bin/sh
# cases.sh PROBLEM: what make cases writes is legal, reaches every bound and passes right programs.
. tests/lib/check.sh
prepare_problem "$1"
prepare_watched
build_tools legal
cases=$TOOLS/${problem}_cases # mistakes.sh uses them too
mkdir -p "$cases"
for old in 07-trap-gone 43-tiny-36 51-full-gone 01-mine; do : >"$cases/$old.in"; done
check "$problem: the cases are written" sh tests/cases.sh "$problem" "$cases"
check "$problem: they replace an older set, and nothing else" \
    test "$(find "$cases" -type f -size 0)" = "$cases/01-mine.in"
rm "$cases/01-mine.in"
set -- "$cases"/*.in
count=$#
check "$problem: at most 80 cases" test "$count" -le 80
check "$problem: at most 100 MB" test $(($(cat "$cases"/* | wc -c))) -le 100000000

try "$TOOLS/legal" "$problem" "$@"
check "$problem: every input is strictly legal" gave 0
check "$problem: every bound is reached" gave 0 '^reached N = ' '!^missed'
try "$TOOLS/legal" "$problem" "samples/$problem"/[123].in
check "$problem: the examples are legal, and miss bounds" gave 0 '^missed N = [15]0000'
for file in "tests/$problem/cases"/sloppy-*.in; do
    try "$TOOLS/legal" "$problem" "$file" && check "$file is not legal" gave 1 'breaks the statement'
done
check "$problem: the cases run from small to large" \
    test "$(printf '%s\n' "$@" | sed 's,.*/,,' | cut -d - -f 2 | uniq | xargs)" = 'trap tiny wide group full'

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
for file in "$cases"/*-group-*.in "$cases"/*-full-*.in; do
    check "$problem: ${file##*/} within the limits, and watched" repeats_answer "$file"
done
summary
