#!/bin/sh
# groups.sh PROBLEM: a scoring group's folder holds the cases within its limits, and nothing else.
. tests/lib/answer.sh
prepare_problem "$1"
provide_cases
build_tools legal
export CFLAGS="-O0 -Itests/$problem" # for the copies of the reference

# holds_just GROUP OUTSIDE: the cases that a right partial solution passes. That is the reference,
# but it gives up where the condition holds.
holds_just() {
    sed -E "s/^    (build_graph|qsort\(candidates)/if ($2) return 3; &/" \
        "tests/$problem/reference.c" >"$work/$1.c"
    build "$1" "$work/$1.c" "$CFLAGS"
    mkdir "$work/$1.wanted"
    for file in "$cases"/*.in; do
        prints "$file" "${file%.in}.out" "$tools/$1" && cp "${file%.in}".* "$work/$1.wanted"
    done
    diff -r "$work/$1.wanted" "$groups/$1"
}

# check_group GROUP OUTSIDE MISTAKE: the mistake is an edit. mistakes.sh shows what the cases at the
# group's bounds catch.
check_group() {
    check "$1 holds just what a right partial solution passes" holds_just "$1" "$2"
    try "$tools/legal" "$1" "$groups/$1"/*.in
    check "$1 reaches every bound that it allows" gave 0 '^reached N = ' '!^missed'
    sed "$3" "$work/$1.c" >"$work/wrong.c"
    try ./run_samples.sh -x -s "$work/wrong.c" -d "$groups/$1" "$problem"
    check "$1 fails a wrong one" gave 1 '^(WRONG ANSWER|HALF CREDIT)'
}

NEVER_DOWN='/add_edge(i, i - 1,/d'
case $problem in
elevator)
    check_group floors_100 'floors[floor_count - 1] > 100' "$NEVER_DOWN"
    check_group floors_1000 'floors[floor_count - 1] > 1000' "$NEVER_DOWN"
    check_group stops_1000 'stop_count > 1000' "$NEVER_DOWN"
    ;;
hiring) check_group candidates_5000 'count > 5000' 's/ && cheaper)/)/' ;;
*) check "$problem has no groups" test ! -e "$groups" ;;
esac
summary
