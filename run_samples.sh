#!/bin/sh
# Builds the solutions, or your own attempt, and judges them on test cases. See -h.
# Its sections are its steps, and the last one ties them together. samples/runner/ has its helpers.
# shellcheck disable=SC2086 # compilers, flags and problems are lists of words
set -u

usage() {
    cat <<'END'
Usage: run_samples.sh [problem ...]
       run_samples.sh [-s FILE] [-d DIR] problem

Builds each solution and runs it on the cases under samples/<problem>/, within the problem's
time limit and 64 MB. A case is NAME.in with NAME.out or NAME.ans; the names that test
archives use work too. Add your own there.

  -s FILE  judge this C or C++ source in place of ours, with -DONLINE_JUDGE
  -d DIR   take the cases from this folder

Problems: elevator, bus_race, hiring. With none named, all three run.
Environment: CC, CFLAGS, CXX, CXXFLAGS and LDLIBS set the build; NO_COLOR turns colour off.
Exit code: 0 if every case passed, 1 if not, 2 for misuse.
END
}

PROBLEMS='elevator bus_race hiring'
UTILITIES='awk cat cmp diff find fold grep head sed sort tail tr wc'
HELPERS=samples/runner
MEMORY_MB=64
ROOMY_MB=2048
STACK_KB=$((MEMORY_MB * 1024 - 16)) # macOS allows a page less than 64 MB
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

choose_attempt() {
    path=$1
    [ -z "$attempt" ] || misuse '-s is given twice'
    is_readable_file "$path" || misuse "-s $path: not a readable file"
    case $path in
    *.c) compiler="$CC $CFLAGS" ;;
    *.cpp | *.cc | *.cxx | *.c++ | *.C | *.CPP) compiler="$CXX ${CXXFLAGS-$(cxx_flags)}" ;;
    *) misuse "-s $path: expected a .c or .cpp source" ;;
    esac
    compiler="$compiler -DONLINE_JUDGE"
    attempt=$(cd -P -- "$(dirname -- "$path")" && pwd)/$(basename -- "$path")
}

choose_folder() {
    path=$1
    [ -z "$folder" ] || misuse '-d is given twice'
    is_readable_folder "$path" || misuse "-d $path: not a readable folder"
    folder=$(cd -P -- "$path" && pwd)
}

# Sets $problems, and $attempt and $folder, which may be empty.
take_arguments() {
    attempt=''
    folder=''
    problems=''
    while [ $# -gt 0 ]; do
        case $1 in
        -s | -d)
            [ $# -ge 2 ] || misuse "$1 needs a path"
            if [ "$1" = -s ]; then choose_attempt "$2"; else choose_folder "$2"; fi
            shift
            ;;
        -h | --help)
            usage
            exit
            ;;
        -*) misuse "unknown option $1" ;;
        *) problems=$problems${1%.c}$FIELD ;;
        esac
        shift
    done
    if [ -n "$attempt$folder" ] && ! is_problem "${problems%"$FIELD"}"; then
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
    CFLAGS=${CFLAGS--O2}
    LDLIBS=${LDLIBS-}
    compiler="$CC $CFLAGS"
}

# has_cxx17 [FLAG]
has_cxx17() {
    echo __cplusplus | $CXX "$@" -x c++ -E - 2>/dev/null | grep -Eq '^20(17|[2-9])'
}

# Prints what stands in for CXXFLAGS.
cxx_flags() {
    if ! has_cxx17 && has_cxx17 -std=gnu++17; then printf '%s ' -std=gnu++17; fi
    printf '%s' "$CFLAGS"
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

# Sets $limit to the helper that limits and times a program, or to nothing, and says what is lost.
# $memory_mb is the cap that is in force, or 0.
build_helper() {
    memory_mb=$MEMORY_MB
    case "$compiler $LDLIBS" in *-fsanitize*) memory_mb=0 ;; esac
    build limit "$HELPERS/limit.c" "$CC"
    limit=''
    if [ -n "$built" ] && "$built" 1 "$memory_mb" "$STACK_KB" >"$work/missing" 2>/dev/null; then
        limit=../${built##*/} # as seen from the scratch folder
    else
        echo "note: no limits and no timing: $HELPERS/limit.c does not build or run with $CC"
        memory_mb=0
        return
    fi
    missing=$(cat "$work/missing")
    [ "$memory_mb" -gt 0 ] || echo 'note: memory is not limited: sanitizers need more address space'
    [ -z "$missing" ] || echo "note: this system cannot set a judge's limit on ${missing%, }"
    case $missing in *memory*) memory_mb=0 ;; esac
}

show_messages() {
    [ -s "$work/messages" ] || return 0
    awk -v name="${source##*/}" -f "$HELPERS/messages.awk" "$source" "$work/messages" | excerpt ''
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

# Sets $cases to the folder of the problem's cases, and lists them in a file.
find_cases() {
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

# Runs the program in an empty folder. Sets $timing, and what limit.c reports.
run_program() {
    allowed_mb=$1
    stack_kb=$2
    for litter in "$scratch"/* "$scratch"/.[!.]*; do
        [ ! -e "$litter" ] || rm -rf "$litter"
    done
    set -- "../${program##*/}"
    [ -z "$limit" ] || set -- "$limit" "$seconds" "$allowed_mb" "$stack_kb" ../report "$@"
    (cd "$scratch" && exec "$@") <"$input" >"$work/stdout" 2>"$work/stderr"
    code=$?
    ending='exit'
    timing=''
    peak_kb=0
    if [ -n "$limit" ] && [ "$code" -eq 0 ]; then
        read -r ending code cpu_ms peak_kb <"$work/report"
        timing=" ($cpu_ms ms)"
    fi
}

# ---- Judging ----

# rule VERDICT [DETAIL]
rule() {
    verdict=$1
    detail=${2:-}
}

# Only the expected file is forgiven its dashes and marks: no judge forgives them in an output.
write_diff() {
    tidy "$TO_ASCII" <"$expected" >"$work/expected"
    tidy <"$work/stdout" | diff -u "$work/expected" - >"$work/diff"
}

compare_text() {
    cmp -s "$expected" "$work/stdout" && return
    write_diff && return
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
    [ "$checker_code" -eq 2 ] || show_output=''
    [ "$(wc -l <"$expected")" -gt "$SHOWN_LINES" ] || write_diff
}

judge_output() {
    if [ ! -s "$work/stdout" ]; then
        rule 'WRONG ANSWER' 'nothing was printed on standard output'
        return
    fi
    if [ -n "$checker" ]; then ask_checker; else compare_text; fi
    tr -d ' -~\t\r\n' <"$work/stdout" >"$work/odd"
    [ -s "$work/odd" ] || return 0
    case $verdict in
    PASS | 'WRONG ANSWER') rule 'WRONG ANSWER' 'the output is not plain ASCII text' ;;
    esac
}

# Sets $verdict and $detail for the last run.
judge() {
    rule PASS
    show_output=yes
    : >"$work/diff"
    case $ending:$code in
    exit:0) judge_output ;;
    exit:*) rule CRASH "exit code $code" ;;
    signal:*) rule CRASH "killed by signal $code, SIG$(kill -l "$code")" ;;
    time:late) rule 'TIME LIMIT' "it finished late; the limit is $seconds s" ;;
    time:computing) rule 'TIME LIMIT' "stopped while computing; the limit is $seconds s" ;;
    time:waiting) rule 'TIME LIMIT' "still running after $patience s, most of it waiting" ;;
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

show_input() {
    if [ "$(wc -c <"$input")" -le "$SHOWN_INPUT_BYTES" ]; then
        tidy "$TO_ASCII" <"$input" | sed 's/^/    input: /'
    else
        printf '    the input is %s\n' "$input"
    fi
}

explain_failure() {
    [ -z "$detail" ] || printf '    %s\n' "$detail"
    for written in "$scratch"/*; do
        [ -e "$written" ] || continue
        printf '    it wrote %s, but only standard output is judged\n' "${written##*/}"
        break
    done
    show_input
    if [ -s "$work/diff" ]; then
        echo '    diff (- expected, + got):'
        sed 1,3d "$work/diff" | excerpt ''
    elif [ -n "$show_output" ]; then
        head -n "$SHOWN_LINES" "$work/stdout" | tidy | excerpt 'stdout: '
    fi
}

# The end of standard error, or of a sanitizer's report.
show_last_words() {
    tidy <"$work/stderr" | sed '/^SUMMARY: /q' | fold -s -w "$SHOWN_WIDTH" |
        tail -n "$SHOWN_LINES" | excerpt 'stderr: '
}

# Memory is the cause if, given more, the program uses more than the limit; or if the crash repeats
# at the limit, and stops at a higher one.
explain_memory() {
    crash=$ending:$code
    cap=$memory_mb
    blame="    out of memory: the limit is $memory_mb MB, and it"
    run_program "$ROOMY_MB" $((ROOMY_MB * 1024 / 2))
    if [ "$peak_kb" -gt $((cap * 1024)) ]; then
        if [ "$ending" = exit ]; then amount=about; else amount='at least'; fi
        echo "$blame uses $amount $((peak_kb / 1024)) MB"
    elif [ "$ending:$code" != "$crash" ]; then
        while [ "$cap" -lt "$ROOMY_MB" ]; do
            run_program "$cap" $((STACK_KB * cap / MEMORY_MB))
            [ "$ending:$code" = "$crash" ] || break
            cap=$((cap * 2))
        done
        [ "$cap" -eq "$memory_mb" ] ||
            echo "$blame reserves $((cap / 2)) to $cap MB, untouched globals too"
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
    [ -n "$folder" ] || note_strays
    awk -v most="$SHOWN_NOTES" '
        NR <= most { print }
        END { if (NR > most) print "note: and " NR - most " more files are not used" }
    ' "$work/unused"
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
        run_program "$memory_mb" "$STACK_KB"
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
    while [ -n "$problems" ]; do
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
build_helper
try_problems
finish_report
