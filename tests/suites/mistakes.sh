#!/bin/sh
# mistakes.sh PROBLEM: each mistake in the problem's list is caught by the case that it names.
. tests/lib/answer.sh
prepare_problem "$1"
list=tests/$problem/mistakes.txt cases=$tools/${problem}_cases mistake=$tools/${problem}_mistake
[ -d "$cases" ] || sh tests/cases.sh "$problem" "$cases" || exit

# Each row of the editorial's table of traps ends with the names of cases.
lists_the_traps() {
    names=$(sed -n '/^## Traps/,$s/^|.*| \(`.*`\) |$/\1/p' "docs/$problem.md" | tr -d '`,')
    for name in ${names:-none}; do
        grep -qE "^(trap|group|full)-$name " "$list" || { echo "$name is not" && return 1; }
    done
}
check "$problem: the editorial's traps are in the list" lists_the_traps

# plant LINE: builds the reference with the edit that stands under that line of the list.
plant() {
    sed -n "$(($1 + 1)),/^\$/p" "$list" >"$work/edit" && rm -f "$mistake" &&
        sed -f "$work/edit" "tests/$problem/reference.c" >"$work/mistake.c" &&
        (build "${mistake##*/}" "$work/mistake.c" "-O2 -w -Itests/$problem")
}

# shows OUTCOME INPUT
shows() {
    case $1 in
    slow) run_within "$((3 * seconds)) 0 0 0" "$2" "$mistake" && [ "$ending" = time ] ;;
    memory) run_within "$CAPPED" "$2" "$mistake" && [ "$ending" = signal ] ;;
    *) ! prints "$2" "${2%.in}.out" "$mistake" && [ "$ending:$code" = exit:0 ] ;;
    esac
}

# is_caught LINE CASES OUTCOME: by its case, or by three in four of the cases that a * matches.
is_caught() {
    plant "$1" || return
    for file in "samples/$problem"/[123].in; do
        [ "$3" = obvious ] || handles_case "$file" "$mistake" || return
    done
    tried=0 caught=0
    # shellcheck disable=SC2231 # it is a pattern
    for file in "$cases"/??-$2.in; do
        tried=$((tried + 1))
        if shows "$3" "$file"; then caught=$((caught + 1)); else echo "not by $file"; fi
    done
    [ $((4 * caught)) -ge $((3 * tried)) ]
}

grep -n '^[a-z]' "$list" >"$work/entries"
while IFS=': ' read -r line name outcome text <&3; do
    if [ "$outcome" = memory ] && "$tools/limit" 1 0 64 0 | grep -q memory; then
        skip "$problem: $text This system cannot cap memory."
    elif [ "$outcome" != slow ] || [ -n "${SLOW_MISTAKES:-}" ]; then
        check "$problem: $name: $text" is_caught "$line" "$name" "$outcome"
    fi
done 3<"$work/entries"
[ -n "${SLOW_MISTAKES:-}" ] || skip "$problem: the slow mistakes, which SLOW_MISTAKES=1 runs"
summary
