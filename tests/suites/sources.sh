#!/bin/sh
# sources.sh PROBLEM: what judges and the design demand of the solution's text.
. tests/lib/check.sh
problem=$1

reader_of() { sed -n '/^\/\* ---- Input reader/,/^\/\* ---- End of the input reader/p' "$1.c"; }
same_reader() {
    reader_of "$problem" >"$work/reader"
    grep -q read_number "$work/reader" || return
    for other in $PROBLEMS; do reader_of "$other" | diff "$work/reader" - || return; done
}
lacks() { ! grep -nE "$1" "$problem.c"; }

check "$problem.c has the same reader as the others" same_reader
check "$problem.c is under 64 KB" test $(($(wc -c <"$problem.c"))) -lt 64000
check "$problem.c is plain ASCII" lacks '[^ -~]'
check "$problem.c has no heap and no header of ours" lacks 'alloc *\(|include *"'
check "$problem.c has nothing that judges reject" \
    lacks 'pragma|__attribute__|__int128|ONLINE_JUDGE|%ll|%l[du]'
summary
