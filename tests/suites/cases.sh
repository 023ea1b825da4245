#!/bin/sh
# cases.sh PROBLEM: what make cases writes is legal, reaches every bound and passes right programs.
. tests/lib/answer.sh
prepare_problem "$1"
prepare_watched
build_tools legal
# An older set, files of the user's, and folders with the names of elevator's first two cases.
set -- "$cases/001-trap-no-lifts.in/" "$groups/floors_100/002-trap-free-climb.out/"
mkdir -p "$@"
within "$cases" touch 07-trap-gone.in 43-tiny-gone.out 100-full-gone.in 01-mine.in 07-trap-mine.c
[ "$problem" != elevator ] || touch "$groups/floors_100/07-trap-gone.in"
check "$problem: the cases are written" write_cases
check "$problem: an older set is gone" same "$(find "$cases" "$groups" -name '*-gone.*')" ''
check "$problem: and nothing else" rm -r "$@" "$cases/01-mine.in" "$cases/07-trap-mine.c"
set -- "$cases"/*.in
check "$problem: at most 100 MB" test $(($(cat "$cases"/* | wc -c))) -le 100000000

try "$tools/legal" "$problem" "$@"
check "$problem: every input is strictly legal" gave 0
check "$problem: every bound is reached" gave 0 '^reached N = ' '!^missed'
try "$tools/legal" "$problem" "samples/$problem"/[123].in
check "$problem: the examples are legal, and miss bounds" gave 0 '^missed N = [15]0000'
for file in "tests/$problem/cases"/sloppy-*.in; do
    try "$tools/legal" "$problem" "$file"
    check "$file is not legal" gave 1 'breaks the statement'
done

# A case's name is NUMBER-GROUP-NAME.
run_from_small_to_large() {
    within "$cases" sh -c 'wc -c *.in' | sed '$d' | tr - ' ' | sort -k 2,2n >"$work/sizes"
    same "$(awk '{ print $3 }' "$work/sizes" | uniq | xargs)" 'trap tiny wide group full'
    for group in trap tiny wide group full; do
        awk -v group="$group" '$3 == group { print $1 }' "$work/sizes" | sort -c -n || return
    done
}
check "$problem: the cases run from small to large" run_from_small_to_large

# The checker is slow on the large cases, and is not needed where the bytes are the same.
reference_agrees() {
    for file in "$cases"/*.in; do
        run_within "$CAPPED" "$file" "$reference"
        [ "$ending:$code" = exit:0 ] && cmp -s "${file%.in}.out" "$work/stdout" && continue
        was_right "$file" "${file%.in}.out" || fail "not on $file"
    done
}
check "$problem: the reference agrees with their answers" reference_agrees

try ./run_samples.sh -s "$problem.c" -d "$cases" "$problem"
check "$problem: the runner takes them all" gave 0 "^$# passed" '!not used'

# The reference has just vouched for these answers, so the very same bytes are right.
repeats_answer() {
    for program in "$solution" "$watched"; do
        run_program "$1" "$program"
        same "$ending:$code" exit:0
        holds "$work/stderr" '!^'
        cmp "${1%.in}.out" "$work/stdout" || return
    done
}
for file in "$cases"/*-group-*.in "$cases"/*-full-*.in; do
    check "$problem: ${file##*/} within the limits, and watched" repeats_answer "$file"
done
summary
