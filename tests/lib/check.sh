# shellcheck shell=sh disable=SC2034 # the scripts that source this file read its variables
# What the test scripts share. Sourced from the project's root.
set -u
PROBLEMS='elevator bus_race hiring'
SANITIZE='-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all'
ANY_REFUSAL='[1-9]*: * must be *between *'
[ -n "${CC:-}" ] || command -v cc >/dev/null || CC=gcc
: "${CC:=cc}" "${CFLAGS=-O2}" "${LDLIBS=}"
export LC_ALL=C
export ASAN_OPTIONS=detect_leaks=0 # the solutions allocate nothing, and the search for leaks is slow

work=build/work.$$
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM HUP PIPE
{ rm -rf "$work" && mkdir -p "$work"; } || exit 1

# ---- Counting ----

passed=0 failed=0

# check NAME COMMAND...: one check. What the command prints is shown only if it fails.
check() {
    check_name=$1
    shift
    if "$@" >"$work/check" 2>&1; then
        passed=$((passed + 1))
        printf 'ok    %s\n' "$check_name"
    else
        failed=$((failed + 1))
        printf 'FAIL  %s\n' "$check_name"
        sed 's/^/      /' "$work/check"
    fi
}

# skip WHAT: says so, and fails if NO_SKIPS is set.
skip() {
    printf 'SKIP  %s\n' "$1"
    [ -z "${NO_SKIPS:-}" ] || check "$1: skipped, though NO_SKIPS is set" false
}

installed() { command -v "$1" >/dev/null; }

# Prints the closing line; succeeds if something passed and nothing failed.
summary() {
    echo "$passed passed, $failed failed"
    [ "$passed" -gt 0 ] && [ "$failed" -eq 0 ]
}

# ---- Building ----

# The programs last as long as the outermost script, which shares them with those that it starts.
export TOOLS="${TOOLS:-$work}"

# build NAME SOURCE FLAGS
build() {
    case $3 in *-fsanitize=address*) link='' ;; *) link=${LINK:-} ;; esac
    # shellcheck disable=SC2086 # lists of words
    [ -f "$TOOLS/$1" ] || $CC $3 $link -o "$TOOLS/$1" "$2" $LDLIBS -lm || exit 1
}

build_tools() { for tool; do build "$tool" "tests/tools/$tool.c" -O2; done; }

# choose_problem NAME: builds and sets $solution and $generate, and sets the time limit.
choose_problem() {
    problem=$1 solution=$TOOLS/$1 generate=$TOOLS/$1_generate
    case $1 in
    elevator) seconds=1 ;;
    bus_race) seconds=2 ;;
    *) seconds=3 ;;
    esac
    build "$1" "$1.c" "$CFLAGS"
    build "$1_generate" "tests/$1/generate.c" -O1
}

# prepare_problem NAME: also builds and sets $reference, $brute and $checker.
prepare_problem() {
    choose_problem "$1"
    reference=$TOOLS/$1_reference brute=$TOOLS/$1_brute checker=''
    build limit samples/runner/limit.c -O0
    build "$1_reference" "tests/$1/reference.c" -O2
    build "$1_brute" "tests/$1/brute.c" -O1
    [ -f "samples/$1/checker.c" ] || return 0
    checker=$TOOLS/$1_checker
    build "$1_checker" "samples/$1/checker.c" -O2
}

# Sets $watched to a build of the solution under the sanitizers, or to the plain one without them.
# Another program finds out if they work, so that a fault in the solution never turns into a skip.
prepare_watched() {
    watched=$TOOLS/${problem}_watched probe=$TOOLS/${problem}_probe
    [ ! -f "$watched" ] || return 0
    if (build "${problem}_probe" tests/tools/floor.c "$SANITIZE") 2>/dev/null &&
        grep -q __asan "$probe" && "$probe" </dev/null >/dev/null 2>&1; then
        build "${problem}_watched" "$problem.c" "$SANITIZE"
    else
        watched=$solution
        skip "$problem under AddressSanitizer and UBSan: $CC cannot build or run them"
    fi
}

# For suites of many short runs. AddressSanitizer takes ten times as long to start as the run itself,
# so $watched has only UBSan, which also checks indexes, unless ASAN_EVERYWHERE is set.
prepare_lightly_watched() {
    prepare_watched
    if [ -n "${ASAN_EVERYWHERE:-}" ] || [ "$watched" = "$solution" ]; then return; fi
    watched=$TOOLS/${problem}_lightly_watched
    build "${watched##*/}" "$problem.c" '-O1 -fsanitize=undefined -fsanitize-undefined-trap-on-error'
}

# ---- Commands as a user types them: the runner, make and the compiler ----

# try COMMAND...: runs it, for `gave` to look at.
try() {
    "$@" >"$work/said" 2>&1 </dev/null
    status=$?
}

# gave STATUS PATTERN...: each pattern matches some line; one that starts with ! matches none.
gave() {
    echo "exit $status, expected $*" && cat "$work/said"
    [ "$status" -eq "$1" ] || return
    shift
    for pattern; do
        case $pattern in
        !*) ! grep -qE -e "${pattern#!}" "$work/said" ;;
        *) grep -qE -e "$pattern" "$work/said" ;;
        esac || return
    done
}

# orders ORDER...: a case in $cases for each thing that tools/misbehave.c is to do.
# shellcheck disable=SC2154 # the suite sets it
orders() { for order; do echo "$order" >"$cases/$order.in" && echo 7 >"$cases/$order.out"; done; }

# link_utility NAME FOLDER: for a PATH that holds only what a test puts there.
link_utility() (
    IFS=:
    for place in $PATH; do [ ! -x "$place/$1" ] || exec ln -s "$place/$1" "$2"; done
)

said_once() { [ "$(grep -c "$1" "$work/said")" -eq 1 ]; }
within() (cd "$1" && shift && "$@")

# ---- One program, for what the runner does not do: refusals, pipes, emulators, a small stack ----

# Seconds, megabytes of memory and kilobytes of stack. Sanitizers and emulators need the roomy ones.
ROOMY='20 0 0' TIGHT='1 64 256'
case "$CC $CFLAGS" in *-fsanitize*) TIGHT=$ROOMY ;; esac

# run_within LIMITS INPUT COMMAND...: leaves $work/stdout and $work/stderr, and reads the report.
run_within() {
    limits=$1 run_input=$2
    shift 2
    # shellcheck disable=SC2086 # three words
    "$TOOLS/limit" $limits "$work/report" "$@" <"$run_input" >"$work/stdout" 2>"$work/stderr" || exit
    read -r ending code cpu_ms peak_kb <"$work/report"
}

# run_program INPUT COMMAND...: the plain solution gets the tight limits.
run_program() {
    if [ "$2" = "${solution:-}" ]; then run_within "$TIGHT" "$@"; else run_within "$ROOMY" "$@"; fi
}

# keep INPUT: saves a failing input where the user can find it, and fails.
keep() {
    kept=build/failed/$problem-$$-$failed.in
    mkdir -p build/failed && cp "$1" "$kept" && echo "the input is kept as $kept"
    return 1
}

show_run() {
    echo "got $ending $code and:"
    head -n 5 "$work/stdout" "$work/stderr"
    return 1
}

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
    printed_for=$1 answer=$2
    shift 2
    run_program "$printed_for" "$@"
    was_right "$printed_for" "$answer"
}

# answers INPUT EXPECTED COMMAND...: the right answer, and nothing on standard error.
answers() {
    prints "$@" && [ ! -s "$work/stderr" ] && return
    show_run || keep "$1"
}

was_warned() {
    echo "$problem: warning: data after the last number is ignored" | diff - "$work/stderr"
}

# warns INPUT EXPECTED COMMAND...: the right answer, and the warning.
warns() { prints "$@" && was_warned; }

# was_refused PATTERN: the last run exited 1 with no output and one matching line of complaint.
# shellcheck disable=SC2254 # it is a pattern
was_refused() {
    complaint='' more=''
    { read -r complaint && ! read -r more; } <"$work/stderr" && [ -z "$more" ] &&
        [ "$ending:$code" = exit:1 ] && [ ! -s "$work/stdout" ] &&
        case $complaint in "$problem: line "$1) true ;; *) false ;; esac && return
    echo "expected exit 1, no output and '$problem: line $1'"
    show_run
}

# refuses INPUT PATTERN COMMAND...
refuses() {
    refused_input=$1 refusal=$2
    shift 2
    run_program "$refused_input" "$@"
    was_refused "$refusal" || keep "$refused_input"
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
    "$generate" "$@" >"$work/in" && "$reference" <"$work/in" >"$work/out" && [ -s "$work/out" ]
}

# matches_reference SHAPE SEED SIZE: the plain build, then the one under the sanitizers.
matches_reference() {
    make_case "$@" && answers "$work/in" "$work/out" "$solution" &&
        answers "$work/in" "$work/out" "$watched" && return
    echo "made by tests/$problem/generate.c from: $*"
    return 1
}

# answer_each PROGRAM: prints a line of output for each input in $work/batch. Memory and stack are
# tight; the seconds are for the whole batch.
answer_each() {
    # shellcheck disable=SC2016 # for the inner shell
    run_within "20 ${TIGHT#* }" /dev/null sh -c 'for input in "$2"/*; do
        "$1" <"$input" 2>&1 || echo failed
        echo ";"
    done' sh "$1" "$work/batch"
    tr '\n;' ' \n' <"$work/stdout"
}

# matches_batch SHAPE FIRST_SEED COUNT: tiny cases against the brute force, edges against the
# reference. Starting processes is most of the cost, so the checker is asked only where the words
# printed are not the very same.
matches_batch() {
    rm -rf "$work/batch" && mkdir "$work/batch" && "$generate" "$@" >"$work/inputs" &&
        split -a 4 -l 1 "$work/inputs" "$work/batch/" || return
    if [ "$1" = tiny ]; then "$brute" <"$work/inputs"; else answer_each "$reference"; fi >"$work/wanted"
    answer_each "$solution" >"$work/printed"
    batch_seed=$2
    for batch_input in "$work/batch"/*; do
        { read -r wanted <&3 && [ "$wanted" != failed ]; } || break
        if ! read -r printed <&4 || [ "$printed" != "$wanted" ]; then
            echo "$wanted" >"$work/out"
            echo "$printed" >"$work/stdout"
            { [ -n "$checker" ] && "$checker" "$batch_input" "$work/stdout" "$work/out" 2>/dev/null; } ||
                { echo "expected $wanted, got $printed" && keep "$batch_input"; } || break
        fi
        batch_seed=$((batch_seed + 1))
    done 3<"$work/wanted" 4<"$work/printed"
    [ "$batch_seed" -eq $(($2 + $3)) ] && return
    echo "made by tests/$problem/generate.c from: $1 $batch_seed 1"
    return 1
}
