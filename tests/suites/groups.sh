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

# check_group GROUP OUTSIDE. mistakes.sh shows what the cases at its bounds catch.
check_group() {
    check "$1 holds just what a right partial solution passes" holds_just "$1" "$2"
    try "$tools/legal" "$1" "$groups/$1"/*.in
    check "$1 reaches every bound that it allows" gave 0 '^reached N = ' '!^missed'
}

case $problem in
elevator)
    check_group floors_100 'floors[floor_count - 1] > 100'
    check_group floors_1000 'floors[floor_count - 1] > 1000'
    check_group stops_1000 'stop_count > 1000'
    ;;
hiring) check_group candidates_5000 'count > 5000' ;;
*) check "$problem has no groups" same "$(find "$groups" -type f 2>/dev/null)" '' ;;
esac
summary
