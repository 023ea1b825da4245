# shellcheck shell=sh disable=SC2034 # the scripts that source this file read its variables
# What the test scripts share. Sourced from the project's root.
set -u
. tests/lib/judge.sh

SANITIZE='-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all'
ASAN_OPTIONS=detect_leaks=0 # the solutions allocate nothing, and the search for leaks is slow
export ASAN_OPTIONS
ANY_REFUSAL='[1-9]*: * must be *between *'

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

build_tools() { for tool; do must_compile "build/tools/$tool" "tests/tools/$tool.c" -O2; done; }

# prepare_problem NAME: chooses it, builds it, and sets $solution, $generate, $brute, $reference.
prepare_problem() {
    choose_problem "$1" || exit 2
    solution=build/$1 stack_kb=256
    generate=build/tools/$1_generate brute=build/tools/$1_brute reference=build/tools/$1_reference
    must_compile "$solution" "$1.c" "$CFLAGS"
    for part in generate brute reference; do
        must_compile "build/tools/$1_$part" "tests/$1/$part.c" -O2
    done
}

# Sets $watched to a build of the solution under the sanitizers, or to a plain one if there are
# none. With COVERAGE set, it is the build in that folder.
prepare_watched() {
    watched=build/sanitized/$problem
    if [ -n "${COVERAGE:-}" ]; then
        watched=$COVERAGE/$problem
    elif compile build/sanitized/floor tests/tools/floor.c "$SANITIZE" &&
        build/sanitized/floor </dev/null >/dev/null 2>&1 && grep -q __asan build/sanitized/floor; then
        must_compile "$watched" "$problem.c" "$SANITIZE"
    else
        skip "$problem under AddressSanitizer and UBSan: $CC cannot build or run them"
        watched=$solution
    fi
}

# Leaves room for a sanitizer or an emulator.
lift_limits() { seconds=20 memory_mb=0 stack_kb=0; }

# unlimited COMMAND...: lifts the limits for one check.
unlimited() {
    saved_seconds=$seconds saved_memory=$memory_mb saved_stack=$stack_kb
    lift_limits
    "$@"
    set -- $?
    seconds=$saved_seconds memory_mb=$saved_memory stack_kb=$saved_stack
    return "$1"
}

# keep INPUT: saves a failing input where the user can find it, and fails.
keep() {
    kept=build/failed/$problem-$$-$failed.in
    mkdir -p build/failed && cp "$1" "$kept" && echo "the input is kept as $kept"
    return 1
}

# answers INPUT EXPECTED COMMAND...: the right answer, and nothing on standard error.
answers() {
    judge "$@" && [ ! -s "$work/stderr" ] && return
    [ "$verdict" = PASS ] || echo "$verdict"
    explain_verdict "$2"
    keep "$1"
}

# was_refused PATTERN: the last run exited 1 with no output and one matching line of complaint.
# shellcheck disable=SC2254 # it is a pattern
was_refused() {
    complaint='' more=''
    { read -r complaint && ! read -r more; } <"$work/stderr" && [ -z "$more" ] &&
        [ "$ending:$code" = exit:1 ] && [ ! -s "$work/stdout" ] &&
        case $complaint in "$problem: line "$1) true ;; *) false ;; esac && return
    echo "expected exit 1, no output and '$problem: line $1'; got $ending $code and:"
    cat "$work/stdout" "$work/stderr" | excerpt
    return 1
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

# make_case SHAPE SEED PERCENT: writes $work/in, and the reference's answer to $work/out.
make_case() {
    "$generate" "$@" >"$work/in" && "$reference" <"$work/in" >"$work/out" && [ -s "$work/out" ]
}

# matches_brute FIRST_SEED COUNT
# Starting processes is most of the cost, so the cases first run as one batch, a line each. Any that
# did not print the brute force's very words, be it a fault or a tie, is then judged on its own.
matches_brute() {
    "$generate" tiny "$1" "$2" >"$work/inputs" && "$brute" <"$work/inputs" >"$work/outputs" || return
    # shellcheck disable=SC2016 # for the inner shell
    run_program "$work/inputs" sh -c 'while read -r numbers; do
        echo "$numbers" >"$2" && echo $("$1" <"$2" 2>&1 || echo failed)
    done' sh "$solution" "$work/in"
    mv "$work/stdout" "$work/batch"
    tiny_seed=$1
    while read -r numbers <&3 && read -r answer <&4; do
        if ! read -r printed <&5 || [ "$printed" != "$answer" ]; then
            echo "$numbers" >"$work/in"
            echo "$answer" >"$work/out"
            answers "$work/in" "$work/out" "$solution" || break
        fi
        tiny_seed=$((tiny_seed + 1))
    done 3<"$work/inputs" 4<"$work/outputs" 5<"$work/batch"
    [ "$tiny_seed" -eq $(($1 + $2)) ] && return
    echo "seed $tiny_seed: $generate tiny $tiny_seed 1"
    return 1
}

# matches_reference SHAPE SEED PERCENT: under the judge's limits, then under the sanitizers.
matches_reference() {
    make_case "$@" && answers "$work/in" "$work/out" "$solution" &&
        unlimited answers "$work/in" "$work/out" "$watched" && return
    echo "seed $2: $generate $*"
    return 1
}
