# shellcheck shell=sh disable=SC2034 # the scripts that source this file read its variables
# What every test script shares: its settings, a work folder and the counting of checks.
# Like the rest of lib/, it is sourced from the project's root.
[ -z "${ZSH_VERSION:-}" ] || emulate sh
set -u
# bash takes options from its caller's SHELLOPTS and BASHOPTS. dash dies of one that it lacks.
for option in allexport errexit keyword monitor noclobber noglob pipefail; do
    if (set +o "$option") 2>/dev/null; then set +o "$option"; fi
done
# shellcheck disable=SC3044 # only bash has shopt, or needs it
shopt -u failglob nocasematch 2>/dev/null
PROBLEMS='elevator bus_race hiring'

# docs/testing.md lists the variables that count. These would change a check unseen.
unset CDPATH CXXFLAGS GNUMAKEFLAGS MAKEFILES MAKEFLAGS NO_COLOR SHELLCHECK_OPTS UBSAN_OPTIONS
export LC_ALL=C LANG=C
export ASAN_OPTIONS=detect_leaks=0 # the solutions allocate nothing, and the search is slow
export MallocNanoZone=0            # or macOS prints a remark when a sanitized program starts

installed() { command -v "$1" >/dev/null; }

if installed cc; then CC=${CC:-cc}; else CC=${CC:-gcc}; fi
CXX=${CXX:-c++}
CFLAGS=${CFLAGS--O2}
LDLIBS=${LDLIBS-}

mkdir -p build
work=build/work.$$
until complaint=$(mkdir "$work" 2>&1); do # another container can have the same process id
    echo "$complaint" | grep -v 'File exists' >&2 && exit 1
    work=build/work.$((${work#*.} + 1))
done
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM HUP PIPE

# ---- Counting ----

passed=0
failed=0

# check NAME COMMAND...: one check. What the command prints is shown only if it fails. It runs in a
# subshell, so it leaves no variable behind, and an exit within it fails just this check.
check() {
    check_name=$1
    shift
    if ("$@") >"$work/check" 2>&1; then
        passed=$((passed + 1))
        printf 'ok    %s\n' "$check_name"
    else
        failed=$((failed + 1))
        printf 'FAIL  %s\n' "$check_name"
        sed 's/^/      /' "$work/check"
    fi
}

# fail REASON: ends a check.
fail() {
    echo "$1"
    exit 1
}

# skip WHAT: says so, and fails if NO_SKIPS is set.
skip() {
    printf 'SKIP  %s\n' "$1"
    [ -z "${NO_SKIPS:-}" ] || check "$1: skipped, though NO_SKIPS is set" false
}

# can_use TOOL WHAT: succeeds if the tool is there, and otherwise skips what needs it.
can_use() {
    installed "$1" && return
    skip "$2: $1 is not installed"
    return 1
}

# Prints the closing line; succeeds if something passed and nothing failed.
summary() {
    echo "$passed passed, $failed failed"
    [ "$passed" -gt 0 ] && [ "$failed" -eq 0 ]
}

# close_log FILE: adds a failure to a suite's log if the suite itself broke down.
close_log() {
    if ! tail -n 1 "$1" | grep -q '^[1-9][0-9]* passed, '; then
        echo 'FAIL  the suite stopped early or passed nothing' >>"$1"
    elif grep -qvE '^(ok    |FAIL  |SKIP  |      |[0-9]+ passed, )' "$1"; then
        echo 'FAIL  the suite had an error outside its checks' >>"$1"
    fi
}

# ---- Commands as a user types them: the runner, make and the compiler ----

# try COMMAND...: runs it, for `gave` to look at. It is no check, and always succeeds.
try() {
    "$@" >"$work/said" 2>&1 </dev/null
    status=$?
}

# holds FILE PATTERN...: each pattern matches some line; one that starts with ! matches none.
holds() {
    text_file=$1
    shift
    cat "$text_file" || exit
    for pattern; do
        case $pattern in
        !*) wanted_code=1 ;;
        *) wanted_code=0 ;;
        esac
        grep -qE -e "${pattern#!}" "$text_file"
        [ $? -eq "$wanted_code" ] || fail "expected: $pattern"
    done
}

# gave STATUS PATTERN...: the last command ended so, and what it said holds the patterns.
gave() {
    wanted_status=$1
    shift
    holds "$work/said" "$@"
    [ "$status" -eq "$wanted_status" ] || fail "expected exit $wanted_status, got $status"
}

# same TEXT WANTED
same() { [ "$1" = "$2" ] || fail "expected '$2', got '$1'"; }

said_once() { same "$(grep -c "$1" "$work/said")" 1; }

# grep counts a line without its end, and wc does not.
said_one_line() { said_once '' && same $(($(wc -l <"$work/said"))) 1; }

# within FOLDER COMMAND...
within() (
    cd "$1" || exit
    shift
    "$@"
)

# script FILE: makes a program of the shell commands on standard input.
script() {
    rm -f "$1"
    { echo '#!/bin/sh' && cat; } >"$1"
    chmod +x "$1"
}

# MSYS2's ln -s copies its target and exits 0, so only a look at the result tells.
ln -s "$PWD/tests/lib/check.sh" "$work/trial_link" 2>/dev/null
links_work() { [ -L "$work/trial_link" ]; }

# link_utilities FOLDER NAME...: for a PATH that holds only what a test puts there. Where there are
# no links, a script stands in: a copy of a utility may not run.
link_utilities() (
    bin_folder=$1
    shift
    mkdir -p "$bin_folder"
    IFS=:
    for name; do
        for place in $PATH; do
            [ -x "$place/$name" ] || continue
            { links_work && ln -s "$place/$name" "$bin_folder" 2>/dev/null; } ||
                echo "exec '$place/$name' \"\$@\"" | script "$bin_folder/$name"
            break
        done
    done
)
