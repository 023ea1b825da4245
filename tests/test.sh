#!/bin/sh
# make test: runs the suites in lanes side by side, and adds up their checks.
. tests/lib/build.sh

# Starting programs is most of the time, and a static one starts a third sooner.
# shellcheck disable=SC2086 # lists of words
$CC $CFLAGS -static -o "$tools/static" tests/tools/floor.c 2>/dev/null
"$tools/static" </dev/null >/dev/null 2>&1 || rm -f "$tools/static"

# run_suite SUITE ARGUMENT: writes a log, which also says if the suite itself broke down.
run_suite() {
    log=$work/log.$2.$1
    sh "tests/suites/$1.sh" --tools "$tools" "$2" >"$log" 2>&1 &
    wait # unlike a command in the foreground, this lets a trap run at once
    if ! tail -n 1 "$log" | grep -q '^[1-9][0-9]* passed, '; then
        echo "FAIL  $1.sh $2 stopped early or passed nothing" >>"$log"
    elif grep -qvE '^(ok    |FAIL  |SKIP  |      |[0-9]+ passed, )' "$log"; then
        echo "FAIL  $1.sh $2 had an error outside its checks" >>"$log"
    fi
}

# start_lane ARGUMENT SUITE...: the argument is a problem, or the shell for the runner.
start_lane() {
    argument=$1
    shift
    (
        trap 'kill $! 2>/dev/null; wait; exit 130' TERM
        for suite; do run_suite "$suite" "$argument"; done
    ) &
    lanes="$lanes $!"
}
lanes=''
# shellcheck disable=SC2086 # a list of process numbers
trap 'kill $lanes 2>/dev/null; wait; exit 130' INT TERM HUP

# What several lanes need is built before they start.
build_limit
build_tools terminal
start_lane sh deadline
start_lane sh runner building finding verdicts
start_lane sh systems causes opinion
build_tools damage legal
start_lane elevator answers cases mistakes contract sources
start_lane bus_race answers cases mistakes contract sources
prepare_problem hiring
prepare_lightly_watched >/dev/null
# The reader is one text in all three solutions, as sources.sh shows, so it is tested in one.
start_lane hiring answers contract sources checker reader
start_lane hiring cases mistakes
wait

for log in "$work"/log.*; do
    good=$(grep -c '^ok  ' "$log")
    bad=$(grep -c '^FAIL  ' "$log")
    passed=$((passed + good))
    failed=$((failed + bad))
    printf '%-20s %3d of %3d checks\n' "${log##*/log.}" "$good" $((good + bad))
    grep -v -e '^ok  ' -e '^[0-9]* passed, ' "$log"
done
summary
