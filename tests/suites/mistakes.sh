#!/bin/sh
# mistakes.sh PROBLEM: each mistake in the problem's list is caught by the case that it names.
. tests/lib/answer.sh
prepare_problem "$1"
list=tests/$problem/mistakes.txt
mistake=$tools/${problem}_mistake
provide_cases

# ---- The list ----

# are_listed NAME...
are_listed() {
    [ $# -gt 0 ] || fail 'no case is named'
    for name; do
        grep -qE "^(trap|group|full)-$name " "$list" || fail "no mistake is listed for $name"
    done
}

# Each row of the editorial's table of traps ends with the names of cases.
# shellcheck disable=SC2016 # the backquotes are Markdown's
in_editorial=$(sed -n '/^## Traps/,$s/^|.*| \(`.*`\) |$/\1/p' "docs/$problem.md" | tr -d '`,')
in_folder=$(printf '%s\n' "tests/$problem/traps"/*.in | sed 's,.*/,,; s/\.in$//')
# shellcheck disable=SC2086 # a list of words
check "$problem: the editorial's traps are in the list" are_listed $in_editorial
# shellcheck disable=SC2086 # a list of words
check "$problem: so is every trap in traps/" are_listed $in_folder

misplaced_lines() {
    awk '
        BEGIN { HEADING = "^[a-z][^ ]* (wrong|obvious|memory|slow): " }
        { wanted = "^$|^#|" HEADING }
        previous ~ /^[a-z]/ { wanted = "^    [^ ]|" HEADING }
        previous ~ /^ / { wanted = "^$|^    [^ ]" }
        $0 !~ wanted { print "line " NR ": " $0 }
        { previous = $0 }' "$list"
}
try misplaced_lines
check "$problem: each entry has headings, then edits" gave 0 '!.'

# ---- The mistakes ----

# Extra bits hide the mistakes of rounding. ARM keeps them by fusing a product with a sum, and
# 32-bit x86 in its registers.
rounding=-ffp-contract=off
if echo __FLT_EVAL_METHOD__ | $CC -E - | grep -qx 2; then rounding='-msse2 -mfpmath=sse'; fi

# plant LINE: builds the reference with mistakes.c, and the edits under that line of the list.
plant() {
    sed '/textbook\.h/d' tests/lib/textbook.h "tests/$problem/reference.c" >"$work/edited.c"
    sed -e "1,$1d" -e '/^$/q' "$list" | grep '^ ' >"$work/edits"
    while read -r edit; do
        mv "$work/edited.c" "$work/before.c"
        sed -e "$edit" "$work/before.c" >"$work/edited.c" || return
        ! cmp -s "$work/before.c" "$work/edited.c" || fail "this edit changes nothing: $edit"
    done <"$work/edits"
    awk '
        NR == 1 { print "#include <math.h>" }
        /^int main/ { print "#include \"mistakes.c\"" }
        { print }' "$work/edited.c" >"$work/mistake.c"
    rm -f "$mistake"
    build "${mistake##*/}" "$work/mistake.c" "-O2 -w $rounding -Itests/$problem"
}

# shows OUTCOME INPUT
shows() {
    case $1 in
    slow)
        run_within "$((3 * seconds)) 0 0 0" "$2" "$mistake"
        [ "$ending" = time ]
        ;;
    memory)
        run_within "$CAPPED" "$2" "$mistake"
        [ "$ending" = signal ]
        ;;
    *) ! prints "$2" "${2%.in}.out" "$mistake" && [ "$ending:$code" = exit:0 ] ;;
    esac
}

# names_a_case LINE CASES
names_a_case() {
    # shellcheck disable=SC2231 # it is a pattern
    for file in "$cases"/*[0-9]-$2.in; do
        [ -f "$file" ] || fail "line $1 of $list: there is no case $2"
    done
}

# is_caught LINE CASES OUTCOME: by its case, or by three in four of the cases that a * matches.
is_caught() {
    names_a_case "$1" "$2"
    plant "$1" || return
    for file in "samples/$problem"/[123].in; do
        [ "$3" = obvious ] || handles_case "$file" "$mistake" || return
    done
    tried=0
    caught=0
    # shellcheck disable=SC2231 # it is a pattern
    for file in "$cases"/*[0-9]-$2.in; do
        tried=$((tried + 1))
        if shows "$3" "$file"; then caught=$((caught + 1)); else echo "not by $file"; fi
    done
    [ $((4 * caught)) -ge $((3 * tried)) ]
}

grep -n '^[a-z]' "$list" >"$work/entries"
while IFS=': ' read -r line name outcome text <&3; do
    case $text in
    Likewise*) text="$meant $text" ;;
    *) meant=$text ;;
    esac
    if [ "$outcome" = memory ] && ! can_cap memory; then
        skip "$problem: $text This system cannot cap memory."
    elif [ "$outcome" = slow ] && [ -z "${SLOW_MISTAKES:-}" ]; then
        check "$problem: $name is a case" names_a_case "$line" "$name"
    else
        check "$problem: $name: $text" is_caught "$line" "$name" "$outcome"
    fi
done 3<"$work/entries"
[ -n "${SLOW_MISTAKES:-}" ] || skip "$problem: the slow mistakes, which SLOW_MISTAKES=1 runs"
summary
