# shellcheck shell=sh disable=SC2034 # the scripts that source this file read its variables
# Building the programs that the tests run.
. tests/lib/check.sh
SANITIZE='-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all'
SANITIZE_LIGHTLY='-O1 -fsanitize=undefined -fsanitize-undefined-trap-on-error'

# A script shares its programs with one that it starts by passing --tools FOLDER first. That is no
# variable, since one that is inherited could lead to old programs.
tools=$work
if [ "${1:-}" = --tools ]; then
    tools=$2
    shift 2
fi

# build NAME SOURCE FLAGS: once. The file `static` says that this system can link so.
build() {
    [ ! -f "$tools/$1" ] || return 0
    link=''
    [ ! -f "$tools/static" ] || link=-static
    case $3 in *-fsanitize=address*) link='' ;; esac
    # shellcheck disable=SC2086 # lists of words
    $CC $3 $link -o "$tools/$1" "$2" $LDLIBS -lm >"$work/messages" 2>&1 && return
    cat "$work/messages" >&2
    exit 1
}

build_tools() { for tool; do build "$tool" "tests/tools/$tool.c" -O2; done; }
# can_cap WHAT: this system can set the limit on memory, or on output.
can_cap() { lost=$("$tools/limit" 1 0 64 0 2>&1) && ! echo "$lost" | grep -q "$1"; }

build_limit() {
    (build limit samples/runner/limit.c -O0) && return
    grep -q 'spawn\.h' "$work/messages" || exit 1
    fail 'The tests need a POSIX system, such as WSL. ./run_samples.sh works without one.'
}

# Fails, and says why, unless sanitized programs run in silence. A program of its own finds this
# out, so that a fault in a solution never turns into a skip. Some hang on only a few of their runs.
try_sanitizers() (
    probe=$tools/sanitized_floor
    (build sanitized_floor tests/tools/floor.c "$SANITIZE") 2>/dev/null
    grep -qs __asan "$probe" || fail "$CC cannot build a sanitized program"
    run=0
    while [ "$run" -lt 40 ]; do
        run=$((run + 1))
        "$tools/limit" 2 60 0 0 "$work/probed" "$probe" </dev/null >/dev/null 2>"$work/remark"
        read -r ending code _ <"$work/probed"
        [ "$ending" != time ] || fail 'a sanitized program hangs'
        [ ! -s "$work/remark" ] || fail "a sanitized program prints '$(head -n 1 "$work/remark")'"
        [ "$ending:$code" = exit:0 ] || fail "a sanitized program ends with $ending $code"
    done
)

# Tries them once, and keeps the reason against them in a file.
can_sanitize() {
    [ -f "$tools/sanitizer_fault" ] || try_sanitizers >"$tools/sanitizer_fault"
    [ ! -s "$tools/sanitizer_fault" ]
}

# choose_problem NAME: builds and sets $solution and $generate, and sets the time limit.
choose_problem() {
    problem=$1
    solution=$tools/$problem
    generate=$tools/${problem}_generate
    case $problem in
    elevator) seconds=1 ;;
    bus_race) seconds=2 ;;
    *) seconds=3 ;;
    esac
    build "$problem" "$problem.c" "$CFLAGS"
    build "${problem}_generate" "tests/$problem/generate.c" -O1
}

# prepare_problem NAME: also builds and sets $reference, $brute and $checker, and names two folders.
prepare_problem() {
    choose_problem "$1"
    reference=$tools/${problem}_reference
    brute=$tools/${problem}_brute
    checker=''
    cases=$tools/${problem}_cases
    groups=$tools/${problem}_groups
    build_limit
    build "${problem}_reference" "tests/$problem/reference.c" -O2
    build "${problem}_brute" "tests/$problem/brute.c" -O1
    [ -f "samples/$problem/checker.c" ] || return 0
    checker=$tools/${problem}_checker
    build "${problem}_checker" "samples/$problem/checker.c" -O2
}

# The suites of a problem share what make cases would write.
write_cases() { sh tests/cases.sh --tools "$tools" "$problem" "$cases" "$groups"; }
provide_cases() { [ -d "$cases" ] || write_cases >/dev/null || exit; }

# Sets $watched to a build of the solution under the sanitizers, or to the plain one without them.
prepare_watched() {
    watched=$tools/${problem}_watched
    if [ -f "$watched" ] || can_sanitize; then
        build "${problem}_watched" "$problem.c" "$SANITIZE"
    else
        watched=$solution
        skip "$problem under AddressSanitizer and UBSan: $(cat "$tools/sanitizer_fault")"
    fi
}

# For suites of many short runs. AddressSanitizer takes ten times as long to start as the run
# itself, so $watched has only UBSan, which also checks indexes, unless ASAN_EVERYWHERE is set.
prepare_lightly_watched() {
    prepare_watched
    if [ -n "${ASAN_EVERYWHERE:-}" ] || [ "$watched" = "$solution" ]; then return; fi
    watched=$tools/${problem}_lightly_watched
    build "${problem}_lightly_watched" "$problem.c" "$SANITIZE_LIGHTLY"
}
