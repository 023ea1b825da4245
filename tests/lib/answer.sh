# shellcheck shell=sh disable=SC2034 # the scripts that source this file read its variables
# Running one program and judging its answer, for what the runner does not do: refusals, pipes,
# emulators, a small stack, and random cases.
. tests/lib/build.sh
ANY_REFUSAL='[1-9]*: * must be *between *'

# ---- Running ----

# Seconds of CPU time, seconds by the clock, megabytes of memory and kilobytes of stack; 0 is no
# limit. The clock never decides on an answer. Sanitizers and emulators need the roomy limits.
ROOMY='20 0 0 0'
CAPPED='20 0 64 0'
AT_A_TERMINAL='20 120 0 0' # there, to wait for more input is the very fault
TIGHT_SPACE='64 256'       # the last two, for the solution's plain build
case "$CC $CFLAGS" in *-fsanitize*) TIGHT_SPACE='0 0' ;; esac

# run_within LIMITS INPUT COMMAND...: leaves $work/stdout and $work/stderr, and reads the report.
run_within() {
    limits=$1
    run_input=$2
    shift 2
    # shellcheck disable=SC2086 # four words
    "$tools/limit" $limits "$work/report" "$@" <"$run_input" >"$work/stdout" 2>"$work/stderr" ||
        fail "cannot run $1 on $run_input"
    read -r ending code cpu_ms peak_kb <"$work/report"
}

# run_program INPUT COMMAND...
run_program() {
    case $2 in
    "$solution") run_within "$seconds 0 $TIGHT_SPACE" "$@" ;;
    "$tools/terminal") run_within "$AT_A_TERMINAL" "$@" ;;
    *) run_within "$ROOMY" "$@" ;;
    esac
}

# reject INPUT: shows the last run, saves its input where the user can find it, and fails.
reject() {
    echo "got $ending $code and:"
    head -n 5 "$work/stdout" "$work/stderr"
    keep "$1"
    return 1
}

keep() {
    kept=build/failed/$problem-${work#*.}-$failed.in
    mkdir -p build/failed
    [ -f "$1" ] && cp "$1" "$kept" && echo "the input is kept as $kept"
}

# ---- Answers and refusals ----

# was_right INPUT EXPECTED: the last run exited 0 with the right answer. Windows adds a CR.
was_right() {
    [ "$ending:$code" = exit:0 ] || return
    if [ -n "$checker" ]; then
        "$checker" "$1" "$work/stdout" "$2"
    else
        cmp -s "$2" "$work/stdout" || tr -d '\r' <"$work/stdout" | diff "$2" -
    fi
}

# prints INPUT EXPECTED COMMAND...: runs it, and the answer is right.
prints() {
    printed_for=$1
    answer=$2
    shift 2
    run_program "$printed_for" "$@"
    was_right "$printed_for" "$answer"
}

# answers INPUT EXPECTED COMMAND...: the right answer, and nothing on standard error.
answers() {
    prints "$@" && [ ! -s "$work/stderr" ] && return
    reject "$1"
}

was_warned() {
    echo "$problem: warning: data after the last number is ignored" | diff - "$work/stderr"
}

# warns INPUT EXPECTED COMMAND...: the right answer, and the warning.
warns() { prints "$@" && was_warned; }

# was_refused PATTERN: the last run exited 1 with no output and one matching line of complaint.
was_refused() {
    [ "$ending:$code" = exit:1 ] || return
    [ ! -s "$work/stdout" ] || return
    { read -r complaint && ! read -r more; } <"$work/stderr" || return
    [ -z "$more" ] || return
    # shellcheck disable=SC2254 # it is a pattern
    case $complaint in
    "$problem: line "$1) return 0 ;;
    *) return 1 ;;
    esac
}

# refuses INPUT PATTERN COMMAND...
refuses() {
    refused_input=$1
    refusal=$2
    shift 2
    run_program "$refused_input" "$@"
    was_refused "$refusal" && return
    echo "expected exit 1, no output and '$problem: line $refusal'"
    reject "$refused_input"
}

# handles_case FILE.in COMMAND...: a committed case, to be answered or refused as its name says.
handles_case() {
    case_file=$1
    shift
    case $case_file in
    */refuse-*) refuses "$case_file" "$ANY_REFUSAL" "$@" ;;
    *) answers "$case_file" "${case_file%.in}.out" "$@" ;;
    esac
}

# ---- Random cases ----

# make_case SHAPE SEED SIZE: writes $work/in, and the reference's answer to $work/out.
make_case() {
    "$generate" "$@" >"$work/in" || return
    "$reference" <"$work/in" >"$work/out" || return
    [ -s "$work/out" ]
}

# matches_reference SHAPE SEED SIZE: the plain build, then the one under the sanitizers.
matches_reference() {
    echo "made by tests/$problem/generate.c from: $*"
    make_case "$@" || return
    answers "$work/in" "$work/out" "$solution" || return
    answers "$work/in" "$work/out" "$watched"
}

# answer_each PROGRAM: prints a line of output for each input in $work/batch. Memory and stack are
# tight; the seconds are for the whole batch.
answer_each() {
    # shellcheck disable=SC2016 # for the inner shell
    run_within "20 0 $TIGHT_SPACE" /dev/null sh -c 'for input in "$2"/*; do
        "$1" <"$input" 2>&1 || echo failed
        echo ";"
    done' sh "$1" "$work/batch"
    tr '\n;' ' \n' <"$work/stdout"
}

# agrees INPUT PRINTED WANTED: starting processes is most of a batch's cost, so the checker is asked
# only where the words are not the very same.
agrees() {
    case $3 in '' | *failed) return 1 ;; esac
    [ "$2" != "$3" ] || return 0
    [ -n "$checker" ] || return
    echo "$2" >"$work/stdout"
    echo "$3" >"$work/out"
    "$checker" "$1" "$work/stdout" "$work/out" 2>/dev/null
}

# matches_batch SHAPE FIRST_SEED COUNT: tiny cases against the brute force, edges against the
# reference.
matches_batch() {
    rm -rf "$work/batch"
    mkdir "$work/batch"
    "$generate" "$@" >"$work/inputs" || return
    split -a 4 -l 1 "$work/inputs" "$work/batch/" || return
    case $1 in
    tiny) "$brute" <"$work/inputs" >"$work/wanted" ;;
    *) answer_each "$reference" >"$work/wanted" ;;
    esac
    answer_each "$solution" >"$work/printed"

    batch_seed=$2
    for batch_input in "$work/batch"/*; do
        read -r printed <&3
        read -r wanted <&4
        if ! agrees "$batch_input" "$printed" "$wanted"; then
            echo "made by tests/$problem/generate.c from: $1 $batch_seed 1"
            keep "$batch_input"
            fail "expected $wanted, got $printed"
        fi
        batch_seed=$((batch_seed + 1))
    done 3<"$work/printed" 4<"$work/wanted"
    same "$((batch_seed - $2)) cases" "$3 cases"
}
