#!/bin/sh
# cases.sh PROBLEM: what make cases writes is legal, reaches every bound and passes right programs.
. tests/lib/answer.sh
prepare_problem "$1"
prepare_watched
build_tools legal

# An older set, and files of the user's.
mkdir -p "$cases"
within "$cases" touch 07-trap-gone.in 43-tiny-gone.out 100-full-gone.in 01-mine.in 07-trap-mine.c
last_folder=$cases
if [ "$problem" = elevator ]; then
    last_folder=$groups/stops_1000
    mkdir -p "$last_folder"
    touch "$last_folder/07-trap-gone.in"
fi

mkdir "$last_folder/99-trap-mine.in"
touch "$last_folder/99-trap-mine.in/notes"
try write_cases
check "$problem: a folder with a case's name stops the writing" gave 1 'trap-mine.in is a folder'
check "$problem: before anything is deleted" \
    ls "$last_folder/99-trap-mine.in/notes" "$cases/07-trap-gone.in"
rm -r "$last_folder/99-trap-mine.in"

check "$problem: the cases are written" write_cases
check "$problem: an older set is gone" same "$(find "$cases" "$last_folder" -name '*-gone.*')" ''
check "$problem: and nothing else" rm "$cases/01-mine.in" "$cases/07-trap-mine.c"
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
