#!/bin/sh
# make cases: writes build/cases/<problem>/, for judging other programs.
# cases.sh PROBLEM FOLDER writes one problem's cases somewhere else.
. tests/lib/check.sh
TINY_CASES=36

# publish GROUP: moves the inputs in $work/group to $folder, numbered from the smallest up. The
# answers are our solution's, which make test holds against the reference.
publish() {
    # shellcheck disable=SC2045 # the names are our own
    for input in $(ls -Sr "$work/group"/*.in); do
        number=$((number + 1))
        case_in=$folder/$((number / 10))$((number % 10))-$1-${input##*/}
        { mv "$input" "$case_in" && "$solution" <"$case_in" >"${case_in%.in}.out"; } || exit 1
    done
}

# write_cases PROBLEM FOLDER
write_cases() {
    choose_problem "$1"
    folder=$2 number=0
    rm -f "$folder"/[0-9][0-9]-trap-* "$folder"/[0-9][0-9]-tiny-* "$folder"/[0-9][0-9]-full-*
    { mkdir -p "$folder" "$work/group" && cp "tests/$1/traps"/*.in "$work/group"; } || exit 1
    publish trap

    seed=1
    while [ "$seed" -le "$TINY_CASES" ]; do
        "$generate" legal "$seed" 1 >"$work/group/$seed.in" || exit 1
        seed=$((seed + 1))
    done
    publish tiny

    "$generate" >"$work/shapes" || exit 1
    while read -r shape kind; do
        [ "$kind" = sloppy ] || "$generate" "$shape" 1 100 >"$work/group/$shape.in" || exit 1
    done <"$work/shapes"
    publish full
    echo "$folder: $number cases"
}

if [ $# -eq 2 ]; then
    write_cases "$1" "$2"
else
    for name in $PROBLEMS; do write_cases "$name" "build/cases/$name"; done
fi
