#!/bin/sh
# Builds the solutions, or your own attempt, and judges them on test cases. See -h.
# This file takes the arguments and leads through the steps, which are in samples/runner/.

# Even as sh, zsh ties the variable `path` to PATH, so the runner has none of that name.
[ -z "${ZSH_VERSION:-}" ] || emulate sh
set -u
# bash takes options from its caller's SHELLOPTS and BASHOPTS. dash dies of one that it lacks.
for option in allexport errexit keyword monitor noclobber noglob pipefail; do
    if (set +o "$option") 2>/dev/null; then set +o "$option"; fi
done
# shellcheck disable=SC3044 # only bash has shopt, or needs it
shopt -u failglob nocasematch 2>/dev/null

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
SANITIZER_TIME_FACTOR=5
FIELD=$(printf '\037') # stands between the entries of a list
export LC_ALL=C LANG=C CDPATH='' # uutils translates its messages by LANG alone

root=$(cd -P -- "$(dirname -- "$0")" && pwd) || exit 1
. "$root/samples/runner/text.sh"
. "$root/samples/runner/build.sh"
. "$root/samples/runner/find.sh"
. "$root/samples/runner/run.sh"
. "$root/samples/runner/judge.sh"
. "$root/samples/runner/opinion.sh"
. "$root/samples/runner/memory.sh"
. "$root/samples/runner/report.sh"

exists() { command -v "$1" >/dev/null; }
is_under_nohup() { sh -c 'kill -HUP $$'; } 2>/dev/null # a throwaway shell survives a hang-up

is_problem() {
    case $1 in
    elevator | bus_race | hiring) return 0 ;;
    *) return 1 ;;
    esac
}

# Sets $problem, and its limit in $seconds of CPU time.
choose_problem() {
    problem=$1
    case $problem in
    elevator) seconds=1 ;;
    bus_race) seconds=2 ;;
    *) seconds=3 ;;
    esac
    if asks_for_sanitizer "$compiler"; then seconds=$((seconds * SANITIZER_TIME_FACTOR)); fi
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
    given=$1
    [ -z "$attempt" ] || misuse '-s is given twice'
    is_readable_file "$given" || misuse "-s $given: not a readable file"
    case $given in # samples/runner/pair.awk lists the same extensions
    *.c) compiler="$CC $(attempt_flags "$CC")" ;;
    *.cpp | *.cc | *.cxx | *.c++ | *.C | *.CPP) compiler="$CXX ${CXXFLAGS-$(cxx_flags)}" ;;
    *) misuse "-s $given: expected a .c or .cpp source" ;;
    esac
    compiler="$compiler -DONLINE_JUDGE"
    attempt=$(absolute "$given")
}

choose_cases() {
    given=$1
    [ -z "$folder$only_input" ] || misuse '-d is given twice'
    if is_readable_folder "$given"; then
        folder=$(cd -P -- "$given" && pwd)
    elif is_readable_file "$given"; then
        only_input=$(absolute "$given")
    else
        misuse "-d $given: not a readable folder or file"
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
    # shellcheck disable=SC2086 # a list of words
    [ -n "$problems" ] || problems=$(printf "%s$FIELD" $PROBLEMS)
}

# ---- From start to end ----

require_utilities() {
    for utility in $UTILITIES; do
        exists "$utility" || give_up "the runner needs $utility, which is missing"
    done
}

# The path is relative, as Windows programs may not open one with the user's name in it.
# Runs in different containers can have one process id, so a folder is ours only if we made it.
make_work_folder() {
    mkdir -p build
    work=build/work.$$
    until complaint=$(mkdir "$work" 2>&1); do
        case $complaint in
        *'File exists'*) work=build/work.$((${work#*.} + 1)) ;;
        *) give_up "$complaint" ;;
        esac
    done
    scratch=$work/scratch
    trap 'rm -rf "$work"' EXIT
    trap 'exit 130' INT QUIT TERM PIPE
    # zsh undoes nohup unless it is told of it.
    if is_under_nohup; then trap '' HUP; else trap 'exit 130' HUP; fi
    mkdir "$scratch" 2>/dev/null || cannot_write
    make_empty "$work/unused"
}

cannot_write() { give_up "cannot write in $work; is the disk full?"; }
make_empty() { true 2>/dev/null >"$1" || cannot_write; } # with `:`, a failure would end the shell
copy_file() { cat "$1" 2>/dev/null >"$2" || cannot_write; }

# A program may not notice that its output was lost. Then, until something is freed, this fails too.
require_room() {
    printf '%65536s' '' | cat >"$work/probe" || cannot_write # zsh's printf would not tell
    make_empty "$work/probe" # frees the room without a process
} 2>/dev/null

# try_case INPUT EXPECTED RIVAL: as listed in pair.awk, so the last two may be empty.
try_case() {
    choose_case "$@"
    if [ -z "$2" ]; then
        report 'BAD CASE' "$name: no expected file goes with $input, as NAME.out does with NAME.in"
    elif ! is_readable_file "$input" || ! is_readable_file "$expected"; then
        report 'BAD CASE' "$name: cannot read $input or $expected"
    elif ! has_answer "$expected"; then
        report 'BAD CASE' "$name: the expected file $expected holds no answer"
        name_rival
    else
        ask_ours
        prepare_input
        run_program "$program" "$memory_mb"
        judge
        report_case
    fi
}

try_problem() {
    build_program
    [ -n "$program" ] || return
    build_checker || return
    build_ours
    choose_deadline
    reported_before=$((passed + failed))
    find_cases
    while IFS=$FIELD read -r _ first second third _; do
        must_stop && break
        if [ -n "$first" ]; then
            try_case "$first" "$second" "$third"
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
cd "$root" || exit 1
start_report
require_utilities
make_work_folder
[ -z "$only_input" ] || find_only_case
build_helper
try_problems
finish_report
