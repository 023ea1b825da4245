#!/bin/sh
# make test: runs the suites in lanes side by side, and adds up their checks. They ask little of
# the system; those that ask more are in portability.sh. test.sh PROBLEM leaves out the other two.
. tests/lib/build.sh

# Starting programs is most of the time, and a static one starts a third sooner.
# shellcheck disable=SC2086 # lists of words
$CC $CFLAGS -static -o "$tools/static" tests/tools/floor.c 2>/dev/null
"$tools/static" </dev/null >/dev/null 2>&1 || rm -f "$tools/static"

# start_lane ARGUMENT SUITE...: the argument is a problem, or the shell for the runner.
start_lane() {
    argument=$1
    shift
    (
        trap 'kill $! 2>/dev/null; wait; exit 130' TERM
        for suite; do
            log=$work/log.$argument.$suite
            sh "tests/suites/$suite.sh" --tools "$tools" "$argument" >"$log" 2>&1 &
            wait # unlike a command in the foreground, this lets the trap run at once
            close_log "$log"
        done
    ) &
    lanes="$lanes $!"
}
lanes=''
# shellcheck disable=SC2086 # a list of process numbers
trap 'kill $lanes 2>/dev/null; wait; exit 130' INT TERM HUP

# What several lanes need is built before they start.
build_limit
build_tools damage legal terminal
start_lane sh runner building messages rivals
start_lane sh finding verdicts stderr opinion
prepare_problem hiring
prepare_lightly_watched >/dev/null
# The reader is one text in all three solutions, as sources.sh shows, so it is tested in one.
start_lane hiring checker reader
for name in ${1:-$PROBLEMS}; do
    start_lane "$name" answers cases groups mistakes contract sources
done
wait

for log in "$work"/log.*; do
    good=$(grep -c '^ok  ' "$log")
    bad=$(grep -c '^FAIL  ' "$log")
    passed=$((passed + good))
    failed=$((failed + bad))
    printf '%-20s %3d of %3d checks\n' "${log##*/log.}" "$good" $((good + bad))
    grep -v -e '^ok  ' -e '^[0-9]* passed, ' "$log"
done
lost=$("$tools/limit" 1 0 64 256)
[ -z "$lost" ] || skip "the solutions under a limit on ${lost%, }: this system cannot set it"
summary
