#!/bin/sh
# make test: runs the suites in lanes side by side, and adds up their checks.
. tests/lib/check.sh

# Starting programs is most of the time, and a static one starts a third sooner.
# shellcheck disable=SC2086 # lists of words
$CC $CFLAGS -static -o "$work/probe" tests/tools/floor.c 2>/dev/null &&
    "$work/probe" </dev/null >/dev/null && export LINK=-static

# start_lane NAME SUITE...: each suite writes a log, which says if the suite itself broke down.
lanes=''
start_lane() {
    (
        name=$1
        shift
        trap 'kill $! 2>/dev/null; wait; exit 130' TERM
        for suite; do
            log=$work/log.$name.$suite
            sh "tests/suites/$suite.sh" "$name" >"$log" 2>&1 &
            wait # unlike a command in the foreground, this lets the trap run at once
            tail -n 1 "$log" | grep -q '^[1-9][0-9]* passed, ' ||
                echo "FAIL  $suite.sh $name stopped early or passed nothing" >>"$log"
        done
    ) &
    lanes="$lanes $!"
}
# shellcheck disable=SC2086 # a list of process numbers
trap 'kill $lanes 2>/dev/null; wait; exit 130' INT TERM HUP

# What several lanes need is built before they start.
build limit samples/runner/limit.c -O0
build_tools terminal
start_lane project runner finding systems
build_tools damage legal
start_lane elevator answers cases mistakes contract sources
start_lane bus_race answers cases mistakes contract sources
prepare_problem hiring
prepare_lightly_watched >/dev/null
# The reader is one text in all three solutions, as sources.sh shows, so it is tested in one.
start_lane hiring answers contract sources checker reader
start_lane hiring cases mistakes
wait
# Alone, since on a crowded machine a program that computes can look like one that waits.
lanes=''
start_lane project causes
wait

for log in "$work"/log.*; do
    good=$(grep -c '^ok  ' "$log") bad=$(grep -c '^FAIL  ' "$log")
    passed=$((passed + good)) failed=$((failed + bad))
    printf '%-20s %3d of %3d checks\n' "${log##*/log.}" "$good" $((good + bad))
    grep -v -e '^ok  ' -e '^[0-9]* passed, ' "$log"
done
summary
