# shellcheck shell=sh disable=SC2034 # the scripts that source this file read its variables
# The one way to build, run and judge a case. Sourced from the project's root.

PROBLEMS='elevator bus_race hiring'
: "${CC:=cc}" "${CFLAGS=-O2}"
LC_ALL=C
export LC_ALL
passed=0 failed=0

# The limits that run_program applies; 0 lifts the last two.
seconds=1 memory_mb=64 stack_kb=0

work=build/work.$$
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM HUP PIPE
mkdir -p "$work" || exit 1

# compile PROGRAM SOURCE FLAGS: quiet; the compiler's messages are left in $work/compiler.
compile() {
    # shellcheck disable=SC2086 # CC and the flags are lists of words
    sh tests/compile.sh "$1" "$2" $CC $3 >"$work/compiler" 2>&1
}

# must_compile PROGRAM SOURCE FLAGS: for programs that nothing works without.
must_compile() {
    compile "$@" && return
    printf 'cannot build %s:\n' "$2" >&2
    cat "$work/compiler" >&2
    exit 1
}

# Builds the judge's own tools, and lifts the memory limit where it cannot work.
prepare_judge() {
    must_compile build/tools/limit tests/tools/limit.c -O2
    must_compile build/tools/plain tests/tools/plain.c -O2
    case "$CC $CFLAGS" in
    *-fsanitize*) uncapped='sanitizers need more address space' ;;
    *) build/tools/limit --can-cap-memory && return || uncapped='this system cannot cap it' ;;
    esac
    memory_mb=0
    echo "note: memory is not limited: $uncapped"
}

# choose_problem NAME: sets $problem, its time limit and its checker, if it has one.
choose_problem() {
    problem=$1 checker=''
    case $problem in
    elevator) seconds=1 ;;
    bus_race) seconds=2 ;;
    hiring) seconds=3 ;;
    *) return 1 ;;
    esac
    [ -f "samples/$problem/checker.c" ] || return 0
    checker=build/tools/${problem}_checker
    must_compile "$checker" "samples/$problem/checker.c" -O2
}

# run_program INPUT COMMAND...: leaves $work/stdout and $work/stderr, and sets $ending (exit,
# signal, time or output), $code (the exit code or the signal), $cpu_ms and $peak_kb.
run_program() {
    run_input=$1
    shift
    build/tools/limit "$seconds" "$memory_mb" "$stack_kb" "$run_input" "$work/stdout" \
        "$work/stderr" "$@" >"$work/report" || exit
    read -r ending code cpu_ms peak_kb <"$work/report"
}

# same_text EXPECTED: compares it with the last output, leaving both in plain form for a diff.
same_text() {
    build/tools/plain <"$1" >"$work/expected" && build/tools/plain <"$work/stdout" >"$work/got" &&
        cmp -s "$work/expected" "$work/got"
}

# judge_output INPUT EXPECTED: judges the last run. Sets $verdict and $detail; succeeds on PASS.
judge_output() {
    verdict=PASS detail=''
    case $ending:$code in
    time:*) verdict='TIME LIMIT' detail="the limit is $seconds s" ;;
    output:*) verdict='OUTPUT LIMIT' detail="stopped after $code MB of output" ;;
    signal:*) verdict=CRASH detail="killed by signal $code, SIG$(kill -l "$code")" ;;
    exit:0) check_answer "$1" "$2" ;;
    *) verdict=CRASH detail="exit code $code" ;;
    esac
    [ "$verdict" = PASS ]
}

check_answer() {
    if [ -z "$checker" ]; then
        cmp -s "$2" "$work/stdout" || same_text "$2" || verdict='WRONG ANSWER'
        return
    fi
    "$checker" "$1" "$work/stdout" "$2" 2>"$work/remark"
    case $? in
    0) return ;;
    1 | 2) verdict='WRONG ANSWER' ;;
    7) verdict='HALF CREDIT' ;;
    *) verdict='BAD CASE' ;;
    esac
    read -r detail <"$work/remark"
}

# judge INPUT EXPECTED COMMAND...
judge() {
    judge_input=$1 judge_expected=$2
    shift 2
    run_program "$judge_input" "$@"
    judge_output "$judge_input" "$judge_expected"
}

# Indents standard input and cuts it short, in both directions.
excerpt() {
    cut -b 1-160 | awk 'NR <= 12 { print "    " $0 }
        END { if (NR > 12) print "    ... and " NR - 12 " more lines" }'
}

# explain_verdict EXPECTED: the detail, the diff and the standard error of the last judged run.
explain_verdict() {
    [ -z "$detail" ] || printf '    %s\n' "$detail"
    if [ "$verdict" != PASS ] && [ "$ending:$code" = exit:0 ] && ! same_text "$1"; then
        echo '    diff (- expected, + got):'
        diff -u "$work/expected" "$work/got" | sed 1,2d | excerpt
    fi
    [ ! -s "$work/stderr" ] || build/tools/plain <"$work/stderr" | sed 's/^/stderr: /' | excerpt
}

# Prints the closing line; succeeds if something passed and nothing failed.
summary() {
    echo "$passed passed, $failed failed"
    [ "$passed" -gt 0 ] && [ "$failed" -eq 0 ]
}
