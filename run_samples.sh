#!/bin/sh
# Builds the solutions, or your own attempt, and judges them on test cases. See -h.
# Its sections are its steps, and the last one ties them together. samples/runner/ has its helpers.
# shellcheck disable=SC2086 # compilers, flags and problems are lists of words
set -u

usage() {
    cat <<'END'
Usage: run_samples.sh [-x] [problem ...]
       run_samples.sh [-x] [-s FILE] [-d PATH] problem

Builds each solution and runs it on the cases under samples/<problem>/, within the problem's
time limit and 64 MB. A case is NAME.in with NAME.out or NAME.ans; the names that test
archives use work too. Add your own there.

  -s FILE  judge this C or C++ source in place of ours, with -DONLINE_JUDGE
  -d PATH  take the cases from this folder, or run only the case with this input file
  -x       stop at the first failure

Problems: elevator, bus_race, hiring. With none named, all three run.
Environment: CC, CFLAGS, CXX, CXXFLAGS and LDLIBS set the build; NO_COLOR turns colour off.
Exit code: 0 if every case passed, 1 if not, 2 for misuse.
END
}

PROBLEMS='elevator bus_race hiring'
UTILITIES='awk cat cmp diff find fold grep head sed sort tail tr wc'
HELPERS=samples/runner
MEMORY_MB=64
STACK_KB=$((MEMORY_MB * 1024))
RERUN_MB=512 # the room in which a crashed program's memory is measured
LARGE_STACK_KB=8192
SHOWN_LINES=12
SHOWN_WIDTH=160
SHOWN_INPUT_BYTES=200
SHOWN_NOTES=10
FIELD=$(printf '\037')    # stands between the entries of a list
LINE_END=$(printf '\036') # stands for a line end within a file's name
export LC_ALL=C CDPATH=''

exists() { command -v "$1" >/dev/null; }

is_problem() {
    case $1 in
    elevator | bus_race | hiring) return 0 ;;
    *) return 1 ;;
    esac
}

# Sets $problem, its limit in $seconds of CPU time, and our $patience by the clock, as in limit.c.
choose_problem() {
    problem=$1
    case $problem in
    elevator) seconds=1 ;;
    bus_race) seconds=2 ;;
    *) seconds=3 ;;
    esac
    patience=$((2 * seconds + 2))
}

# ---- Taking the arguments ----

misuse() {
    printf 'run_samples.sh: %s; try -h\n' "$1" >&2
    exit 2
}

is_readable_file() { [ -f "$1" ] && [ -r "$1" ]; }
is_readable_folder() { [ -d "$1" ] && [ -r "$1" ] && [ -x "$1" ]; }
absolute() { printf '%s/%s' "$(cd -P -- "$(dirname -- "$1")" && pwd)" "$(basename -- "$1")"; }

choose_attempt() {
    path=$1
    [ -z "$attempt" ] || misuse '-s is given twice'
    is_readable_file "$path" || misuse "-s $path: not a readable file"
    case $path in
    *.c) compiler="$CC $attempt_flags" ;;
    *.cpp | *.cc | *.cxx | *.c++ | *.C | *.CPP) compiler="$CXX ${CXXFLAGS-$(cxx_flags)}" ;;
    *) misuse "-s $path: expected a .c or .cpp source" ;;
    esac
    compiler="$compiler -DONLINE_JUDGE"
    attempt=$(absolute "$path")
}

choose_cases() {
    path=$1
    [ -z "$folder$only_input" ] || misuse '-d is given twice'
    if is_readable_folder "$path"; then
        folder=$(cd -P -- "$path" && pwd)
    elif is_readable_file "$path"; then
        only_input=$(absolute "$path")
    else
        misuse "-d $path: not a readable folder or file"
    fi
}

# Sets $problems, and what the options give, each to nothing if it is not given.
take_arguments() {
    problems=''
    attempt=''
    folder=''
    only_input=''
    stop_at_failure=''
    while [ $# -gt 0 ]; do
        case $1 in
        -s | -d)
            [ $# -ge 2 ] || misuse "$1 needs a path"
            if [ "$1" = -s ]; then choose_attempt "$2"; else choose_cases "$2"; fi
            shift
            ;;
        -x) stop_at_failure=yes ;;
        -h | --help)
            usage
            exit
            ;;
        -*) misuse "unknown option $1" ;;
        *) problems=$problems${1%.c}$FIELD ;;
        esac
        shift
    done
    if [ -n "$attempt$folder$only_input" ] && ! is_problem "${problems%"$FIELD"}"; then
        misuse "-s and -d need exactly one problem of: $PROBLEMS"
    fi
    [ -n "$problems" ] || problems=$(printf "%s$FIELD" $PROBLEMS)
}

# ---- Text ----

# tidy [SED_SCRIPT]: words one space apart, on lines that are not empty. A byte that is still not
# ASCII text after the script becomes "?".
tidy() {
    script=${1:-}
    { tr '\r\t\000' '\n \001' && echo; } |
        sed -e "$script" -e 's/[^ -~]/?/g; s/  */ /g; s/^ //; s/ $//; /^$/d'
}

# Takes out of a saved file what editors and web pages put in. The zero bytes of UTF-16 stay, as
# \001, until the last line: they tell a real space from the byte \040 in another character.
TO_ASCII=$(printf '
    # zero-width spaces, in UTF-8 and in either order of UTF-16
    s/\342\200\213//g; s/\013\040//g; s/\040\013//g
    # the minus sign U+2212, likewise
    s/\342\210\222/-/g; s/\022\042/-/g; s/\042\022/-/g
    # en and em dashes, likewise and in Windows code pages
    s/\342\200[\223\224]/-/g; s/[\023\024]\040/-/g; s/\040[\023\024]/-/g; s/[\226\227]/-/g
    # no-break spaces and Ctrl-Z
    s/\302\240/ /g; s/[\240\032]/ /g
    # byte-order marks and zero bytes
    s/\357\273\277//g; s/[\376\377\001]//g')

# What an input needs before that. There a zero-width space parts two numbers. In UTF-16 each
# Russian letter holds the byte \004, beside one that may look like a digit.
INPUT_TO_ASCII=$(printf '
    s/\342\200\213/ /g; s/\013/ /g
    /\004/s/.*/?/')$TO_ASCII

# Prints an input as a judge would hold it: plain text, without heading lines.
clean_input() { tidy "$INPUT_TO_ASCII" | sed -n '/[0-9]/,$p'; }

# holds_more_than BYTES FILE
holds_more_than() {
    tr -d "$1" <"$2" >"$work/others"
    [ -s "$work/others" ]
}

# excerpt PREFIX: indents standard input and cuts it short, in both directions.
excerpt() {
    awk -v prefix="$1" -v most="$SHOWN_LINES" -v width="$SHOWN_WIDTH" '
        NR <= most { print "    " prefix substr($0, 1, width) }
        END { if (NR > most) print "    ... and " NR - most " more lines" }'
}

# ---- Building ----

choose_compilers() {
    if exists cc; then
        CC=${CC:-cc}
        CXX=${CXX:-c++}
    else
        CC=${CC:-gcc}
        CXX=${CXX:-g++}
    fi
    attempt_flags=${CFLAGS--O2 -Wuninitialized}
    CFLAGS=${CFLAGS--O2}
    LDLIBS=${LDLIBS-}
    compiler="$CC $CFLAGS"
}

# has_cxx17 [FLAG]
has_cxx17() {
    echo __cplusplus | $CXX "$@" -x c++ -E - 2>/dev/null | grep -Eq '^20(17|[2-9])'
}

# MinGW's gcc 8.1 and 8.2 cannot compile bits/stdc++.h as C++17.
should_ask_for_cxx17() {
    case $($CXX -dumpmachine 2>/dev/null):$($CXX -dumpversion 2>/dev/null) in
    *mingw*:8.[12]*) return 1 ;;
    esac
    ! has_cxx17 && has_cxx17 -std=gnu++17
}

# Prints what stands in for CXXFLAGS.
cxx_flags() {
    if should_ask_for_cxx17; then printf '%s ' -std=gnu++17; fi
    printf '%s' "$attempt_flags"
}

# Sets $built to the program, or to nothing, and leaves the compiler's messages in a file.
build() {
    target=$work/$1
    file=$2
    command=$3
    # Windows fixes the stack when linking, and may find another compiler's libraries first.
    link=''
    case $command:$($command -dumpmachine 2>/dev/null) in
    *-fsanitize*) ;;
    *mingw* | *cygwin* | *msys* | *windows-gnu*) link="-static -Wl,--stack,$((MEMORY_MB << 20))" ;;
    esac
    built=''
    rm -f "$target" "$target.exe"
    $command -o "$target" "$file" $link $LDLIBS -lm >"$work/messages" 2>&1 || return 0
    built=$target
    [ ! -f "$target.exe" ] || built=$target.exe
}

# Without limit.c, GNU timeout can still stop a hang. Sets $timeout to that command, or to nothing.
# Windows has another program of that name, which refuses these options.
do_without_helper() {
    memory_mb=0
    echo "note: no limits and no timing: $HELPERS/limit.c does not build or run with $CC"
    timeout='timeout --foreground --verbose --signal=KILL'
    if ! $timeout 60 sh -c : </dev/null >/dev/null 2>&1; then
        timeout=''
        echo 'note: there is no GNU timeout either, so stop a program that hangs with Ctrl-C'
    fi
}

# Sets $limit to the helper that limits and times a program, or to nothing, and says what is lost.
# $memory_mb is the cap that is in force, or 0.
build_helper() {
    limit=''
    memory_mb=$MEMORY_MB
    case "$compiler $LDLIBS" in *-fsanitize*) memory_mb=0 ;; esac
    build limit "$HELPERS/limit.c" "$CC"
    if [ -z "$built" ] || ! "$built" 1 "$memory_mb" "$STACK_KB" >"$work/missing" 2>/dev/null; then
        do_without_helper
        return
    fi
    limit=../${built##*/} # as seen from the scratch folder
    missing=$(cat "$work/missing")
    [ "$memory_mb" -gt 0 ] || echo 'note: memory is not limited: sanitizers need more address space'
    [ -z "$missing" ] || echo "note: this system cannot set a judge's limit on ${missing%, }"
    case $missing in *memory*) memory_mb=0 ;; esac
}

# Sets $peak to the helper that measures address space, or to nothing. Only a crash needs it.
build_peak() {
    [ -z "${peak+set}" ] || return 0
    build peak "$HELPERS/peak.c" "$CC"
    peak=${built:+../${built##*/}}
}

show_messages() {
    [ -s "$work/messages" ] || return 0
    awk -v name="${source##*/}" -v built="$built" -f "$HELPERS/messages.awk" \
        "$source" "$work/messages" | excerpt ''
    if grep -Eq 'relocation truncated to fit.*(\.bss|COMMON)' "$work/messages"; then
        echo "    the globals are too large to link; the memory limit is $MEMORY_MB MB"
    fi
}

# Sets $program, to nothing if it does not build. Our own is also left in build/.
build_program() {
    source=${attempt:-$problem.c}
    case $source in "$PWD"/*) source=.${source#"$PWD"} ;; esac
    [ -n "$attempt" ] || rm -f "build/$problem" "build/$problem.exe"
    build "$problem" "$source" "$compiler"
    program=$built
    [ -n "$program" ] || report 'COMPILE ERROR' "${source##*/}"
    show_messages
    if [ -n "$program" ] && [ -z "$attempt" ]; then
        ln -f "$program" build 2>/dev/null || cp "$program" build
    fi
}

# Sets $checker, to nothing if the problem has none. Fails if it does not build.
build_checker() {
    checker=''
    [ -f "samples/$problem/checker.c" ] || return 0
    build checker "samples/$problem/checker.c" "$CC -O2"
    checker=$built
    [ -z "$checker" ] || return 0
    report ERROR "$problem: its checker does not build"
    excerpt '' <"$work/messages"
    return 1
}

# ---- Finding the cases ----

# Reads paths that each end in a zero byte, and prints the lines of pair.awk in order. Of two names
# that differ only in letter case, the one in lower case reaches it first, and wins.
pair_files() {
    tr '\n\000' '\036\n' | sort -r | awk -v OFS="$FIELD" -f "$HELPERS/pair.awk" | sort
}

# Prints the files in $folder that could be partners of $within, which is a path in it: those beside
# it, and those whose paths differ from theirs in the first folder.
list_neighbours() (
    cd "$folder/" || exit
    below=${within#*/}
    case $within in
    */*) set -- ./*/"${below%"${below##*/}"}"* ;;
    *) set -- ./* ;;
    esac
    for neighbour; do
        [ -d "$neighbour" ] || printf '%s\0' "$neighbour"
    done
)

# Lists the one case that -d names, and sets its $folder. Its partner may lie in another, as
# output/1 does for input/1, so the search moves up a folder at a time.
find_only_case() {
    folder=$only_input
    : >"$work/list"
    while [ ! -s "$work/list" ]; do
        [ -n "$folder" ] || misuse "-d $only_input: not an input that has an expected file"
        folder=${folder%/*}
        within=${only_input#"$folder"/}
        wanted=$(printf '%s' "$within" | tr '\n' '\036')
        list_neighbours | pair_files |
            WANTED=$wanted awk -F "$FIELD" '$2 "" == ENVIRON["WANTED"] && $3 != ""' >"$work/list"
    done
}

# Sets $cases to the folder of the problem's cases, and lists them in a file.
find_cases() {
    if [ -n "$only_input" ]; then
        cases=$folder
        return
    fi
    cases=${folder:-samples/$problem}
    : >"$work/list"
    [ -d "$cases" ] || return 0
    (cd "$cases" && find -L . -name '.?*' -prune -o ! -type d -exec printf '%s\0' {} +) \
        >"$work/paths" || report ERROR "$problem: cannot list all of $cases"
    pair_files <"$work/paths" >"$work/list"
}

# choose_case INPUT EXPECTED: sets the case's $name, and $input and $expected to its files.
choose_case() {
    name=$problem/${1%.in}
    input=$cases/$1
    expected=$cases/$2
    case $input$expected in
    *"$LINE_END"*)
        input=$(printf '%s' "$input" | tr '\036' '\n')
        expected=$(printf '%s' "$expected" | tr '\036' '\n')
        ;;
    esac
}

# ---- Running ----

# Sets $fed to the file that the program reads. Our own solutions take any file as it is.
prepare_input() {
    fed=$input
    if [ -n "$attempt" ] && holds_more_than ' -~\t\n' "$input"; then
        fed=$work/clean
        clean_input <"$input" >"$fed"
    fi
}

# in_scratch COMMAND...: runs it on the case in an empty folder, and sets its exit $code.
in_scratch() {
    for litter in "$scratch"/* "$scratch"/.[!.]*; do
        [ ! -e "$litter" ] || rm -rf "$litter"
    done
    (cd "$scratch" && exec "$@") <"$fed" >"$work/stdout" 2>"$work/stderr"
    code=$?
    ending='exit'
    timing=''
    resident_kb=0
}

# run_limited MEGABYTES COMMAND...: sets $timing, and what limit.c reports.
run_limited() {
    allowed_mb=$1
    shift
    in_scratch "$limit" "$seconds" "$allowed_mb" "$STACK_KB" ../report "$@"
    [ "$code" -eq 0 ] || return 0
    read -r ending code cpu_ms resident_kb <"$work/report"
    timing=" ($cpu_ms ms)"
}

# A program may exit with any code, so only timeout's own words show that it was stopped.
run_under_timeout() {
    # shellcheck disable=SC2016 # for the inner shell
    in_scratch $timeout "$patience" sh -c 'exec "$0" 2>../own_stderr' "../${program##*/}"
    if grep -q 'sending signal' "$work/stderr"; then ending=timeout; fi
    cat "$work/own_stderr" >"$work/stderr"
}

# Sets $ending and $code.
run_program() {
    if [ -n "$limit" ]; then
        run_limited "$memory_mb" "../${program##*/}"
    elif [ -n "$timeout" ]; then
        run_under_timeout
    else
        in_scratch "../${program##*/}"
    fi
}

# Runs the program again with more room, and sets $peak_kb and $stack_kb. Without peak.c's figures,
# the memory that it touched stands in.
measure_memory() {
    build_peak
    echo 0 0 >"$work/peak_report"
    run_limited "$RERUN_MB" ${peak:+"$peak" ../peak_report} "../${program##*/}"
    read -r peak_kb stack_kb <"$work/peak_report"
    [ "$peak_kb" -gt 0 ] || peak_kb=$resident_kb
}

# Prints the kilobytes of the program's globals, or 0 where there is no `size` to tell them.
measure_globals() {
    size "$program" 2>/dev/null |
        awk 'NR == 2 { bytes = $2 + $3 } END { printf "%.0f", bytes / 1024 }'
}

# ---- Judging ----

# rule VERDICT [DETAIL]
rule() {
    verdict=$1
    detail=${2:-}
}

# Only the expected file is forgiven its dashes and marks: no judge forgives them in an output.
compare_text() {
    cmp -s "$expected" "$work/stdout" && return
    tidy "$TO_ASCII" <"$expected" >"$work/expected"
    tidy <"$work/stdout" | diff -u "$work/expected" - >"$work/diff" && return
    evidence='diff'
    if grep -q '?' "$work/expected"; then
        rule 'BAD CASE' 'the expected file is at fault: it holds more than an answer'
    else
        rule 'WRONG ANSWER'
    fi
}

# On Windows the checker cannot open a path with letters of another alphabet, so it gets copies.
ask_checker() {
    cat "$input" >"$work/input"
    cat "$expected" >"$work/answer"
    "$checker" "$work/input" "$work/stdout" "$work/answer" 2>"$work/remark"
    checker_code=$?
    [ "$checker_code" -ne 0 ] || return 0
    remark=$(tidy <"$work/remark")
    case $checker_code in
    1 | 2) rule 'WRONG ANSWER' "$remark" ;;
    7) rule 'HALF CREDIT' "$remark" ;;
    *) rule 'BAD CASE' "$remark" ;;
    esac
    # Two long lists, in any order, tell nothing; but a malformed output does.
    if [ "$(wc -l <"$expected")" -le "$SHOWN_LINES" ]; then
        evidence=answers
    elif [ "$checker_code" -ne 2 ]; then
        evidence=none
    fi
}

judge_output() {
    if [ ! -s "$work/stdout" ]; then
        rule 'WRONG ANSWER' 'nothing was printed on standard output'
        return
    fi
    if [ -n "$checker" ]; then ask_checker; else compare_text; fi
    holds_more_than ' -~\t\r\n' "$work/stdout" || return 0
    case $verdict in
    PASS | 'WRONG ANSWER') rule 'WRONG ANSWER' 'the output is not plain ASCII text' ;;
    esac
}

# Sets $verdict and $detail for the last run, and which $evidence a failure is to show.
judge() {
    rule PASS
    evidence=output
    case $ending:$code in
    exit:0) judge_output ;;
    exit:*) rule CRASH "exit code $code" ;;
    signal:*) rule CRASH "killed by signal $code, SIG$(kill -l "$code")" ;;
    time:late) rule 'TIME LIMIT' "it finished late; the limit is $seconds s" ;;
    time:computing) rule 'TIME LIMIT' "stopped while computing; the limit is $seconds s" ;;
    time:waiting) rule 'TIME LIMIT' "still running after $patience s, most of it waiting" ;;
    timeout:*) rule 'TIME LIMIT' "stopped after $patience s by the clock" ;;
    output:*) rule 'OUTPUT LIMIT' "stopped after $code MB of output" ;;
    esac
}

# ---- Reporting ----

start_report() {
    passed=0
    failed=0
    green=''
    red=''
    reset=''
    if [ -t 1 ] && [ -z "${NO_COLOR:-}" ] && [ "${TERM:-}" != dumb ]; then
        green=$(printf '\033[32m')
        red=$(printf '\033[31m')
        reset=$(printf '\033[0m')
    fi
}

# Prints a verdict's line, and counts it.
report() {
    outcome=$1
    subject=$2
    if [ "$outcome" = PASS ]; then
        passed=$((passed + 1))
        colour=$green
    else
        failed=$((failed + 1))
        colour=$red
    fi
    printf '%s%-13s%s %s\n' "$colour" "$outcome" "$reset" "$subject"
}

must_stop() { [ -n "$stop_at_failure" ] && [ "$failed" -gt 0 ]; }

show_input() {
    if [ "$(wc -c <"$input")" -le "$SHOWN_INPUT_BYTES" ]; then
        tidy "$INPUT_TO_ASCII" <"$fed" | sed 's/^/    input: /'
    else
        printf '    the input is %s\n' "$input"
    fi
    [ "$fed" = "$input" ] || echo '    the program got it as plain text, as on a judge'
}

show_evidence() {
    case $evidence in
    output) head -n "$SHOWN_LINES" "$work/stdout" | tidy | excerpt 'stdout: ' ;;
    diff)
        echo '    diff (- expected, + got):'
        sed 1,3d "$work/diff" | excerpt ''
        ;;
    answers)
        tidy "$TO_ASCII" <"$expected" | excerpt 'expected: '
        tidy <"$work/stdout" | excerpt 'stdout: '
        ;;
    esac
}

explain_failure() {
    [ -z "$detail" ] || printf '    %s\n' "$detail"
    for written in "$scratch"/*; do
        [ -e "$written" ] || continue
        printf '    it wrote %s, but only standard output is judged\n' "${written##*/}"
        break
    done
    show_input
    show_evidence
}

# The end of standard error, or of a sanitizer's report.
show_last_words() {
    tidy <"$work/stderr" | sed '/^SUMMARY: /q' | fold -s -w "$SHOWN_WIDTH" |
        tail -n "$SHOWN_LINES" | excerpt 'stderr: '
}

megabytes() { echo "$((($1 + 1023) / 1024)) MB"; } # of kilobytes, rounded up
blame_memory() { echo "    over the memory limit of $memory_mb MB: $1"; }

blame_rerun() {
    amount=$(megabytes "$peak_kb")
    [ "$ending:$code" = exit:0 ] || amount="at least $amount"
    blame_memory "a rerun with more room took $amount, touched or not"
    if [ "$stack_kb" -gt "$LARGE_STACK_KB" ]; then
        echo "    $(megabytes "$stack_kb") of that is stack:" \
            'deep recursion, a large local array, or an index far outside one'
    fi
}

# Memory is named only on a measurement. That a crash goes away in a rerun proves nothing.
explain_memory() {
    globals_kb=$(measure_globals)
    if [ "$globals_kb" -gt $((memory_mb * 1024)) ]; then
        blame_memory "its globals alone take $(megabytes "$globals_kb"), touched or not"
        return
    fi
    refusal=$(grep -c 'std::bad_alloc' "$work/stderr")
    measure_memory
    if [ "$peak_kb" -gt $((memory_mb * 1024)) ]; then
        blame_rerun
    elif [ "$refusal" -gt 0 ]; then
        echo "    a request for memory was refused (std::bad_alloc); the limit is $memory_mb MB"
    fi
}

report_case() {
    report "$verdict" "$name$timing"
    [ "$verdict" = PASS ] || explain_failure
    if [ "$verdict" = CRASH ]; then
        show_last_words
        [ "$memory_mb" -eq 0 ] || explain_memory
    elif [ -s "$work/stderr" ]; then
        tidy <"$work/stderr" | excerpt 'stderr: '
    fi
}

# Collects the files that nothing was done with, the sources in use aside.
note_unused() {
    path=${1#"$PWD/"}
    case $path in
    "$HELPERS" | "$HELPERS"/* | samples/*/checker.c | "${attempt#"$PWD/"}") ;;
    *) printf 'note: %s is not used\n' "$path" >>"$work/unused" ;;
    esac
}

# A case saved beside the problems' folders, or in a misspelt one, belongs to no problem.
note_strays() {
    for entry in samples/*; do
        is_problem "${entry#samples/}" || note_unused "$entry"
    done
}

# Succeeds if something passed and nothing failed.
finish_report() {
    [ -n "$folder$only_input" ] || note_strays
    awk -v most="$SHOWN_NOTES" '
        NR <= most { print }
        END { if (NR > most) print "note: and " NR - most " more files are not used" }
    ' "$work/unused"
    if must_stop; then echo 'note: -x stops at the first failure'; fi
    echo "$passed passed, $failed failed"
    [ "$passed" -gt 0 ] && [ "$failed" -eq 0 ]
}

# ---- From start to end ----

require_utilities() {
    for utility in $UTILITIES; do
        exists "$utility" && continue
        report ERROR "the runner needs $utility, which is missing"
        exit 1
    done
}

# The path is relative, as Windows programs may not open one with the user's name in it.
make_work_folder() {
    work=build/work.$$
    scratch=$work/scratch
    trap 'rm -rf "$work"' EXIT
    trap 'exit 130' INT TERM HUP PIPE
    rm -rf "$work"
    mkdir -p "$scratch" || exit 1
    : >"$work/unused"
}

# try_case INPUT EXPECTED: both are paths within $cases.
try_case() {
    choose_case "$1" "$2"
    if [ -z "$2" ]; then
        report 'BAD CASE' "$name: no expected file goes with $input, as NAME.out does with NAME.in"
    elif is_readable_file "$input" && is_readable_file "$expected"; then
        prepare_input
        run_program
        judge
        report_case
    else
        report 'BAD CASE' "$name: cannot read $input or $expected"
    fi
}

try_problem() {
    build_program
    [ -n "$program" ] || return
    build_checker || return
    reported_before=$((passed + failed))
    find_cases
    while IFS=$FIELD read -r _ first second; do
        must_stop && break
        if [ -n "$first" ]; then
            try_case "$first" "$second"
        else
            note_unused "$cases/$second"
        fi
    done <"$work/list"
    if [ $((passed + failed)) -eq "$reported_before" ]; then
        report ERROR "$problem: no cases; $cases/ holds no pair such as NAME.in and NAME.out"
    fi
}

try_problems() {
    while [ -n "$problems" ] && ! must_stop; do
        choose_problem "${problems%%"$FIELD"*}"
        problems=${problems#*"$FIELD"}
        if is_problem "$problem"; then
            try_problem
        else
            report ERROR "$problem: unknown problem; choose from $PROBLEMS"
        fi
    done
}

choose_compilers
take_arguments "$@"
cd -P -- "$(dirname -- "$0")" || exit 1
start_report
require_utilities
make_work_folder
[ -z "$only_input" ] || find_only_case
build_helper
try_problems
finish_report
