#!/bin/sh
# Runs the solutions on the pairs under samples/. See -h.
set -u

usage() {
    cat <<'END'
Usage: run_samples.sh [problem ...]

Builds what is out of date, then runs each solution on every samples/<problem>/NAME.in
and compares its output with NAME.out (or NAME.ans), under the problem's time limit and
64 MB. Add your own pairs there.

Problems: elevator, bus_race, hiring. With none named, all three run.
Environment: CC and CFLAGS choose the compiler; NO_COLOR turns colour off.
Exit code: 0 if every case passed, 1 if not, 2 for an unknown option.
END
}

for argument; do
    case $argument in
    -h | --help) usage && exit ;;
    -*) printf 'run_samples.sh: unknown option %s; try -h\n' "$argument" >&2 && exit 2 ;;
    esac
done

CDPATH='' cd -- "$(dirname -- "$0")" || exit 1
. tests/lib/judge.sh

green='' red='' reset=''
if [ -t 1 ] && [ -z "${NO_COLOR:-}" ] && [ "${TERM:-}" != dumb ]; then
    green=$(printf '\033[32m') red=$(printf '\033[31m') reset=$(printf '\033[0m')
fi

# report VERDICT TEXT
report() {
    if [ "$1" = PASS ]; then
        passed=$((passed + 1)) colour=$green
    else
        failed=$((failed + 1)) colour=$red
    fi
    printf '%s%-13s%s %s\n' "$colour" "$1" "$reset" "$2"
}

run_case() {
    stem=${1%.in}
    expected=$stem.out
    [ -f "$expected" ] || expected=$stem.ans
    if [ ! -f "$expected" ]; then
        report 'BAD CASE' "${stem#samples/}: no expected file; add $stem.out or $stem.ans"
    elif [ ! -f "$1" ] || [ ! -r "$1" ] || [ ! -r "$expected" ]; then
        report 'BAD CASE' "${stem#samples/}: cannot read $1 or $expected"
    else
        judge "$1" "$expected" "build/$problem"
        report "$verdict" "${stem#samples/} ($cpu_ms ms)"
        explain_verdict "$expected"
    fi
}

run_problem() {
    if ! choose_problem "$1"; then
        report ERROR "$1: unknown problem; choose from $PROBLEMS"
    elif ! compile "build/$problem" "$problem.c" "$CFLAGS"; then
        report 'COMPILE ERROR' "$problem.c"
        excerpt <"$work/compiler"
    else
        before=$((passed + failed))
        for input in "samples/$problem"/*.in; do
            if [ -e "$input" ] || [ -L "$input" ]; then run_case "$input"; fi
        done
        for stray in "samples/$problem"/*.out "samples/$problem"/*.ans; do
            [ ! -f "$stray" ] || [ -e "${stray%.*}.in" ] ||
                printf 'note: %s is not used: there is no %s\n' "$stray" "${stray%.*}.in"
        done
        [ $((passed + failed)) -gt "$before" ] ||
            report ERROR "$problem: no cases; samples/$problem/ holds no NAME.in"
    fi
}

prepare_judge
# shellcheck disable=SC2086 # a list of words
[ $# -gt 0 ] || set -- $PROBLEMS
for name; do run_problem "${name%.c}"; done
summary
